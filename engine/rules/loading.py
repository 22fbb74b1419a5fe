"""Reading rule files, and the built-in set that they make."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import tomli

from engine.errors import RuleError
from engine.paths import RESOURCES
from engine.rules.model import Family, Rule, RuleSet
from engine.rules.records import Record, rule_from_record, text_list
from engine.rules.topics import topics_from

FORMAT = 1


def builtin_rules() -> RuleSet:
    """The rules of Ḥafṣ, as shipped."""
    return rules_in(RESOURCES / "rules")


@cache
def rules_in(folder: Path) -> RuleSet:
    """The rules of an edition: its topics, its families, and a file for each family."""

    def read(name: str) -> str:
        return (folder / f"{name}.toml").read_text(encoding="utf-8")

    families = {each["id"]: _family(each) for each in tomli.loads(read("families"))["family"]}
    base = RuleSet((), families, topics=topics_from(tomli.loads(read("topics"))))
    files = (parse_rules(read(name), f"{name}.toml", base, built_in=True) for name in families)
    return replace(base, rules=tuple(rule for rules, _ in files for rule in rules))


def parse_rules(
    text: str, name: str, base: RuleSet, built_in: bool
) -> tuple[tuple[Rule, ...], tuple[str, ...]]:
    """The rules of one file, and the ids that it disables. Errors name the file and the rule."""
    try:
        document = tomli.loads(text)
        _check_heading(document)
        disabled = text_list(document, "disable")
    except (tomli.TOMLDecodeError, RecursionError) as error:
        raise RuleError(f"{name}: not valid TOML: {error}") from None
    except RuleError as error:
        raise RuleError(f"{name}: {error}") from None
    rules: dict[str, Rule] = {}
    for number, record in enumerate(document.get("rule", []), 1):
        try:
            rule = rule_from_record(record, base, built_in)
            if rule.id in rules:
                raise RuleError("the file defines it twice")
        except RuleError as error:
            label = record.get("id", number) if isinstance(record, dict) else number
            raise RuleError(f"{name}: rule {label}: {error}") from None
        rules[rule.id] = rule
    return tuple(rules.values()), disabled


def _check_heading(document: Record) -> None:
    version = document.get("format")
    if type(version) is not int or version < 1:
        raise RuleError(f"a rule file must begin with `format = {FORMAT}`")
    if version > FORMAT:
        raise RuleError(f"format {version} is newer than this program, which reads format {FORMAT}")
    if unknown := [key for key in document if key not in ("format", "disable", "rule")]:
        raise RuleError(f"unknown key {unknown[0]!r}; a rule file has format, disable and [[rule]]")
    if not isinstance(document.get("rule", []), list):
        raise RuleError("each rule must begin with [[rule]], in double brackets")


def _family(record: Record) -> Family:
    lists: Record = {key: text_list(record, key) for key in ("needs", "carries")}
    return Family(**record | lists)
