"""Between a TOML table and a `Rule`, checking every field on the way in."""

from collections.abc import Mapping
from typing import Any

from engine.errors import RuleError
from engine.rules.lexicon import TAGS, word_lists
from engine.rules.model import Condition, Family, Rewrite, Rule, RuleSet, Variant
from engine.rules.topics import Topic
from engine.rules.ways import HOLDS
from engine.script.patterns import compile_untrusted, parse_replacement

TomlTable = dict[str, Any]

_NAMES = ("id", "family", "name", "topic", "term", "arabic")
_TEXTS = (*_NAMES, "holds", "explanation", "example", "after", "words", "source")
_LISTS = ("aliases", "only_with", "counts", "overrides")
_OTHERS = ("kind", "remove", "restore", "match", "spoken", "heard", "unless", "variant")
_LONGEST_MADD = 12


def rule_from_record(record: object, base: RuleSet, built_in: bool) -> Rule:
    """Checks all but the patterns. Built-in ones compile on first use, and the tests check them."""
    table = _table(record, "a rule", (*_TEXTS, *_LISTS, *_OTHERS), required=("id", "family"))
    texts: TomlTable = {key: _text(table, key) for key in _TEXTS} | _names(table, base.topics)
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
        counts=tuple(_list(table, "counts")),
        overrides=text_list(table, "overrides"),
        spoken=_text(table, "spoken") if "spoken" in table else None,
        heard=table.get("heard", True),
    )
    _check_tag(rule.words)
    _check_shape(rule, base.families)
    _check_recitation(rule, base.topics)
    return rule


def rule_to_record(rule: Rule) -> TomlTable:
    record: TomlTable = {key: getattr(rule, key) for key in _TEXTS}
    record |= {key: list(getattr(rule, key)) for key in _LISTS}
    for direction, rewrite in rule.rewrites():
        record[direction] = rewrite.pattern if direction == "match" else rewrite._asdict()
    record["unless"] = [_filled(condition._asdict()) for condition in rule.unless]
    record["variant"] = [each._asdict() | _filled({"topic": each.topic}) for each in rule.variants]
    record = _filled(record)
    if rule.spoken is not None:
        record["spoken"] = rule.spoken
    return record if rule.heard else record | {"heard": False}


def check_patterns(rule: Rule) -> None:
    for direction, rewrite in rule.rewrites():
        groups = _compiled_groups(rewrite.pattern, f"{direction} pattern")
        what = "spoken" if direction == "match" else f"{direction} replacement"
        try:
            parts = parse_replacement(rule.spoken or rewrite.replacement)
        except RuleError as error:
            raise RuleError(f"{what}: {error}") from None
        if missing := [part for part in parts if isinstance(part, int) and part > groups]:
            raise RuleError(f"{what}: the pattern has no group {missing[0]}")
    for what, pattern in rule.patterns:
        _compiled_groups(pattern, what)


def text_list(table: TomlTable, key: str) -> tuple[str, ...]:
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


def _check_recitation(rule: Rule, topics: Mapping[str, Topic]) -> None:
    if rule.holds and rule.holds not in HOLDS:
        raise RuleError(f"'holds' must be one of {', '.join(HOLDS)}")
    if not all(type(each) is int and 0 <= each <= _LONGEST_MADD for each in rule.counts):
        raise RuleError(f"'counts' must be a list of whole numbers up to {_LONGEST_MADD}")
    if unknown := [each for each in rule.overrides if each not in topics]:
        raise RuleError(f"overrides: there is no topic {unknown[0]!r}; `tajweed topics` lists them")
    if rule.spoken is not None and (not rule.match or len(rule.spoken) > 200):
        raise RuleError("'spoken' goes with 'match', and has at most 200 characters")
    if type(rule.heard) is not bool or (rule.match and not rule.heard):
        raise RuleError("'heard' is true or false, and false only in a rule of the layer")


def _rewrite(table: TomlTable, key: str) -> Rewrite | None:
    if key not in table:
        return None
    fields = _table(table[key], repr(key), Rewrite._fields, required=Rewrite._fields)
    return Rewrite(_text(fields, "pattern"), _text(fields, "replacement"))


def _condition(value: object) -> Condition:
    table = _table(value, "'unless'", Condition._fields, required=("reason",))
    condition = Condition(*(_text(table, key) for key in Condition._fields))
    if bool(condition.when) == bool(condition.lexicon):
        raise RuleError("'unless' needs either 'when' or 'lexicon'")
    _check_tag(condition.lexicon)
    return condition


def _check_tag(tag: str) -> None:
    if tag and tag not in TAGS and tag not in word_lists():
        known = sorted(word_lists()) if "/" in tag else TAGS
        raise RuleError(f"the lexicon has no tag {tag!r}, only {', '.join(known)}")


def _variant(value: object, topics: Mapping[str, Topic]) -> Variant:
    table = _table(value, "'variant'", (*Variant._fields, "topic", "kind"), required=("when",))
    if "term" not in table and "topic" not in table:
        raise RuleError("'variant' lacks 'topic' or 'term'")
    texts = {key: _text(table, key) for key in Variant._fields} | _names(table, topics)
    return Variant(**texts).about(_text(table, "topic"))


def _names(table: TomlTable, topics: Mapping[str, Topic]) -> dict[str, str]:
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


def _table(value: object, what: str, keys: tuple[str, ...], required: tuple[str, ...]) -> TomlTable:
    if not isinstance(value, dict):
        raise RuleError(f"{what} must be a table")
    if unknown := [key for key in value if key not in keys]:
        raise RuleError(f"{what} has the unknown key {unknown[0]!r}")
    if missing := [key for key in required if key not in value]:
        raise RuleError(f"{what} lacks {missing[0]!r}")
    return value


def _text(table: TomlTable, key: str) -> str:
    value = table.get(key, "")
    if not isinstance(value, str):
        raise RuleError(f"{key!r} must be a text in quotes")
    return value


def _list(table: TomlTable, key: str) -> list[Any]:
    value = table.get(key, [])
    if not isinstance(value, list):
        raise RuleError(f"{key!r} must be a list")
    return value


def _filled(record: TomlTable) -> TomlTable:
    return {key: value for key, value in record.items() if value}
