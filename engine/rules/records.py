"""Between a TOML table and a `Rule`, checking every field on the way in."""

from collections.abc import Mapping
from typing import Any

from engine.errors import RuleError
from engine.rules.lexicon import TAGS
from engine.rules.model import Condition, Family, Rewrite, Rule, RuleSet, Variant
from engine.rules.topics import Topic
from engine.script.patterns import compile_untrusted, parse_replacement

Record = dict[str, Any]

_TEXTS = ("id", "family", "name", "topic", "term", "arabic", "explanation", "example", "after")
_LISTS = ("aliases", "only_with")
_TABLES = ("remove", "restore", "match", "unless", "variant")


def rule_from_record(record: object, base: RuleSet, built_in: bool) -> Rule:
    """Checks all but the patterns. Built-in ones compile on first use, and the tests check them."""
    table = _table(
        record, "a rule", (*_TEXTS, "kind", *_LISTS, *_TABLES), required=("id", "family")
    )
    texts = {key: _text(table, key) for key in _TEXTS} | _names(table, base.topics)
    if not texts["id"] or any(character.isspace() for character in texts["id"]):
        raise RuleError("'id' must be one word")
    rule = Rule(
        **texts | {"name": texts["name"] or texts["id"]},
        remove=_rewrite(table, "remove"),
        restore=_rewrite(table, "restore"),
        match=Rewrite(_text(table, "match")) if "match" in table else None,
        unless=tuple(_condition(each) for each in _list(table, "unless")),
        variants=tuple(_variant(each, base.topics) for each in _list(table, "variant")),
        aliases=text_list(table, "aliases"),
        only_with=text_list(table, "only_with"),
        built_in=built_in,
    )
    _check_shape(rule, base.families)
    return rule


def rule_to_record(rule: Rule) -> Record:
    record: Record = {key: getattr(rule, key) for key in _TEXTS}
    record |= {key: list(getattr(rule, key)) for key in _LISTS}
    for direction, rewrite in rule.rewrites():
        record[direction] = rewrite.pattern if direction == "match" else rewrite._asdict()
    record["unless"] = [_filled(condition._asdict()) for condition in rule.unless]
    record["variant"] = [each._asdict() | _filled({"topic": each.topic}) for each in rule.variants]
    return _filled(record)


def check_patterns(rule: Rule) -> None:
    for direction, rewrite in rule.rewrites():
        groups = _compiled_groups(rewrite.pattern, f"{direction} pattern")
        try:
            parts = parse_replacement(rewrite.replacement)
        except RuleError as error:
            raise RuleError(f"{direction} replacement: {error}") from None
        if missing := [part for part in parts if isinstance(part, int) and part > groups]:
            raise RuleError(f"{direction} replacement: the pattern has no group {missing[0]}")
    for what, pattern in rule.patterns:
        _compiled_groups(pattern, what)


def text_list(table: Record, key: str) -> tuple[str, ...]:
    values = _list(table, key)
    if not all(isinstance(value, str) for value in values):
        raise RuleError(f"{key!r} must be a list of texts in quotes")
    return tuple(values)


def _compiled_groups(pattern: str, what: str) -> int:
    if not pattern:
        raise RuleError(f"{what}: it is empty")
    try:
        return compile_untrusted(pattern).groups
    except RuleError as error:
        raise RuleError(f"{what}: {error}") from None


def _check_shape(rule: Rule, families: Mapping[str, Family]) -> None:
    for family in (rule.family, *rule.only_with):
        if family not in families:
            raise RuleError(f"there is no family {family!r}; choose from {', '.join(families)}")
    directions = [direction for direction, _ in rule.rewrites()]
    if families[rule.family].layer:
        if directions != ["remove", "restore"]:
            raise RuleError(f"a rule of {rule.family!r} needs 'remove' and 'restore', no 'match'")
    elif directions not in (["remove"], ["match"]):
        raise RuleError(f"a rule of {rule.family!r} needs either 'remove' or 'match'")


def _rewrite(table: Record, key: str) -> Rewrite | None:
    if key not in table:
        return None
    fields = _table(table[key], repr(key), Rewrite._fields, required=Rewrite._fields)
    return Rewrite(_text(fields, "pattern"), _text(fields, "replacement"))


def _condition(value: object) -> Condition:
    table = _table(value, "'unless'", Condition._fields, required=("reason",))
    condition = Condition(*(_text(table, key) for key in Condition._fields))
    if bool(condition.when) == bool(condition.lexicon):
        raise RuleError("'unless' needs either 'when' or 'lexicon'")
    if condition.lexicon and condition.lexicon not in TAGS:
        raise RuleError(f"the lexicon has no tag {condition.lexicon!r}, only {', '.join(TAGS)}")
    return condition


def _variant(value: object, topics: Mapping[str, Topic]) -> Variant:
    table = _table(value, "'variant'", (*Variant._fields, "topic", "kind"), required=("when",))
    if "term" not in table and "topic" not in table:
        raise RuleError("'variant' lacks 'topic' or 'term'")
    texts = {key: _text(table, key) for key in Variant._fields} | _names(table, topics)
    return Variant(**texts).about(_text(table, "topic"))


def _names(table: Record, topics: Mapping[str, Topic]) -> dict[str, str]:
    """The names that a record takes from its topic."""
    name, kind = _text(table, "topic"), _text(table, "kind")
    if not name and not kind:
        return {}
    if (topic := topics.get(name)) is None:
        raise RuleError(f"there is no topic {name!r}; `tajweed topics` lists them")
    if kind and kind not in topic.kinds:
        raise RuleError(f"{name} has no kind {kind!r}; it has {', '.join(topic.kinds) or 'none'}")
    term, arabic = topic.kinds[kind] if kind else topic.names[0]
    return (
        {} if _text(table, "term") else {"term": term, "arabic": _text(table, "arabic") or arabic}
    )


def _table(value: object, what: str, keys: tuple[str, ...], required: tuple[str, ...]) -> Record:
    if not isinstance(value, dict):
        raise RuleError(f"{what} must be a table")
    if unknown := [key for key in value if key not in keys]:
        raise RuleError(f"{what} has the unknown key {unknown[0]!r}")
    if missing := [key for key in required if key not in value]:
        raise RuleError(f"{what} lacks {missing[0]!r}")
    return value


def _text(table: Record, key: str) -> str:
    value = table.get(key, "")
    if not isinstance(value, str):
        raise RuleError(f"{key!r} must be a text in quotes")
    return value


def _list(table: Record, key: str) -> list[Any]:
    value = table.get(key, [])
    if not isinstance(value, list):
        raise RuleError(f"{key!r} must be a list")
    return value


def _filled(record: Record) -> Record:
    return {key: value for key, value in record.items() if value}
