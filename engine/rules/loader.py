"""Reading rule files, and the built-in set that they make."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from pathlib import Path

import tomli

from engine.cost_check import first_too_costly
from engine.errors import RuleError
from engine.paths import RESOURCES
from engine.rules.model import Family, Rule, RuleSet
from engine.rules.toml_tables import TomlTable, check_patterns, rule_from_record, text_list
from engine.rules.topics import Colour, colours_from, topics_from
from engine.rules.word_lists import with_word_lists
from engine.script.patterns import TOO_LARGE, first_too_large

FORMAT = 1
# In so few characters, no keys can be nested deeply enough to be costly.
_HARMLESS_TOML = 20_000


def builtin_rules() -> RuleSet:
    """Gives the rules of Ḥafṣ. Any reading has its own in `Reading.rules`.

    Returns:
        The rules as they come with the program.
    """
    return rules_in(RESOURCES / "rules")


@cache
def rules_in(folder: Path) -> RuleSet:
    """The rules of a reading: its topics, its families, and a file or folder for each family."""

    def read(path: Path) -> str:
        return path.read_text(encoding="utf-8")

    listed = tomli.loads(read(folder / "families.toml"))["family"]
    families = {each["id"]: family_from(each) for each in listed}
    topics = topics_from(tomli.loads(read(folder / "topics.toml")), colours_in(folder))
    base = RuleSet((), families, "", topics, tuple(colours_in(folder, "written").values()))
    paths = (
        path
        for name in families
        for path in sorted((folder / name).glob("*.toml")) or [folder / f"{name}.toml"]
    )
    files = (parse_rules(read(path), path.name, base, built_in=True) for path in paths)
    return replace(base, rules=tuple(rule for rules, _ in files for rule in rules))


@cache
def colours_in(folder: Path, legend: str = "colours") -> dict[str, Colour]:
    return colours_from(tomli.loads((folder / "colours.toml").read_text(encoding="utf-8")), legend)


def parse_rules(
    text: str, name: str, base: RuleSet, built_in: bool
) -> tuple[tuple[Rule, ...], tuple[str, ...]]:
    """The rules of one file, and the ids that it disables. Errors name the file and the rule."""
    try:
        document = _toml(text, built_in)
        _check_heading(document)
        disabled = text_list(document, "disable")
    except RuleError as error:
        raise RuleError(f"{name}: {error}") from None
    rules: dict[str, Rule] = {}
    for number, record in enumerate(document.get("rule", []), 1):
        with _naming(name, record.get("id", number) if isinstance(record, dict) else number):
            rule = rule_from_record(record, base, built_in)
            if rules.setdefault(rule.id, rule) is not rule:
                raise RuleError("the file defines it twice")
    if not built_in:
        _check_all_patterns(list(rules.values()), name)
    return tuple(rules.values()), disabled


@contextmanager
def _naming(name: str, rule: object) -> Iterator[None]:
    try:
        yield
    except RuleError as error:
        raise RuleError(
            f"{name}: rule {rule if isinstance(rule, str | int) else '?'}: {error}"
        ) from None


def _toml(text: str, built_in: bool) -> TomlTable:
    if not built_in and len(text) > _HARMLESS_TOML and first_too_costly("toml", [text]) is not None:
        raise RuleError(TOO_LARGE)
    # Python refuses to read or print a very long integer, and no rule has a use for one.
    try:
        document = tomli.loads(with_word_lists(text) if built_in else text)
        if not built_in:
            repr(document)
    except (tomli.TOMLDecodeError, RecursionError) as error:
        raise RuleError(f"not valid TOML: {error}") from None
    except ValueError:
        raise RuleError("not valid TOML: it has a number that is too long") from None
    return document


def _check_all_patterns(rules: list[Rule], name: str) -> None:
    patterns = [(rule.id, *each) for rule in rules for each in rule.patterns]
    if (index := first_too_large([pattern for _, _, pattern in patterns])) is not None:
        with _naming(name, patterns[index][0]):
            raise RuleError(f"{patterns[index][1]}: {TOO_LARGE}")
    for rule in rules:
        with _naming(name, rule.id):
            check_patterns(rule)


def _check_heading(document: TomlTable) -> None:
    version = document.get("format")
    if type(version) is not int or version < 1:
        raise RuleError(f"a rule file must begin with `format = {FORMAT}`")
    if version > FORMAT:
        raise RuleError(f"format {version} is newer than this program, which reads format {FORMAT}")
    if unknown := [key for key in document if key not in ("format", "disable", "rule")]:
        raise RuleError(f"unknown key {unknown[0]!r}; a rule file has format, disable and [[rule]]")
    if not isinstance(document.get("rule", []), list):
        raise RuleError("each rule must begin with [[rule]], in double brackets")


def family_from(record: TomlTable) -> Family:
    lists: TomlTable = {key: text_list(record, key) for key in ("needs", "carries")}
    return Family(**record | lists)
