"""Writes rules into the text of their file, so that its comments and layout stay."""

from collections.abc import MutableMapping, Sequence
from typing import Any

import tomlkit
from tomlkit.items import AoT, Table

from engine.rules.loader import FORMAT
from engine.rules.model import Rule, RuleSet
from engine.rules.toml_tables import TomlTable, rule_from_record, rule_to_record


def rewritten(text: str, rules: Sequence[Rule], disabled: Sequence[str], base: RuleSet) -> str:
    """`text` is the file as it was read, and is empty for a new one."""
    document = tomlkit.parse(text or f"format = {FORMAT}\n")
    _update(document, {"disable": list(document.get("disable", []))}, {"disable": list(disabled)})
    tables = list(document.get("rule", []))
    old = [rule_from_record(each.unwrap(), base, built_in=False) for each in tables]
    kept, new = _partners(old, rules), []
    for rule in rules:
        record = rule_to_record(rule)
        if rule.id in kept:
            table = tables[kept[rule.id]]
            # Twice, since a new id or topic changes what the keys that are left out stand for.
            for _ in range(2):
                _update(
                    table, rule_to_record(rule_from_record(table.unwrap(), base, False)), record
                )
        else:
            _update(table := tomlkit.table(), {}, record)
        new.append(table)
    if list(map(id, new)) == list(map(id, tables)):
        return tomlkit.dumps(document)
    if not isinstance(document.get("rule"), AoT):
        document.pop("rule", None)
        return tomlkit.dumps(document).rstrip("\n") + "\n" + "".join(map(_section, new))
    # A comment above a rule is parsed as the end of the rule before it, which may be dropped.
    del document["rule"]
    pieces, waiting = [tomlkit.dumps(document)], iter(new)
    for number, table in enumerate(tables):
        pieces.append(_section(next(waiting)) if number in kept.values() else _last_comments(table))
    return _joined([*pieces, *map(_section, waiting)])


def _partners(old: Sequence[Rule], new: Sequence[Rule]) -> dict[str, int]:
    """For each rule, the table that it came from: by its id, or, if renamed, by its place."""
    places = {rule.id: number for number, rule in enumerate(old)}
    gone = {number for name, number in places.items() if all(name != each.id for each in new)}
    return {
        rule.id: places.get(rule.id, number)
        for number, rule in enumerate(new)
        if rule.id in places or number in gone
    }


def _update(table: MutableMapping[str, Any], old: TomlTable, new: TomlTable) -> None:
    """Only what differs is written, so a key that the file leaves to its topic stays unwritten."""
    for key in {**old, **new}:
        if old.get(key) == new.get(key):
            continue
        if key not in new or new[key] == []:
            table.pop(key, None)
        elif isinstance(new[key], dict) and key in table:
            _update(table[key], old[key], new[key])
        elif key == "disable" and key in table:  # In place: its items may have comments.
            for number in reversed(range(len(old[key]))):
                if old[key][number] not in new[key]:
                    del table[key][number]
            table[key].extend(each for each in new[key] if each not in old[key])
        else:
            table[key] = _item(new[key])


def _item(value: Any) -> Any:
    """Tables are inline, to stand among plain keys. Patterns keep their single backslashes."""
    if isinstance(value, dict):
        table = tomlkit.inline_table()
        table.update({key: _item(each) for key, each in value.items()})
        return table
    if isinstance(value, list):
        array = tomlkit.array()
        array.extend(map(_item, value))
        return array.multiline(any(isinstance(each, dict) for each in value))
    is_literal = (
        isinstance(value, str) and "\\" in value and value.isprintable() and "'" not in value
    )
    return tomlkit.string(value, literal=True) if is_literal else value


def _section(table: Any) -> str:
    if not isinstance(table, Table):
        table, inline = tomlkit.table(), table
        table.update({key: _item(each) for key, each in inline.unwrap().items()})
    document = tomlkit.document()
    document["rule"] = AoT([table], name="rule", parsed=True)
    return "\n" + tomlkit.dumps(document).lstrip("\n")


def _last_comments(table: Any) -> str:
    lines = _section(table).splitlines(keepends=True)
    last = max(n for n, line in enumerate(lines) if line.strip() and line.lstrip()[0] != "#")
    return "".join(lines[last + 1 :])


def _joined(pieces: list[str]) -> str:
    """A rule stays directly under its comment, and is else one blank line from the one before."""
    text = ""
    for piece in filter(str.strip, pieces):
        is_under_comment = text.endswith("\n") and text.splitlines()[-1].lstrip().startswith("#")
        gap = "" if not text or (is_under_comment and piece.lstrip().startswith("[[")) else "\n\n"
        text = (text.rstrip("\n") if gap else text) + gap + piece.lstrip("\n")
    return text.rstrip("\n") + "\n"
