"""JSON and JSON Lines: flat, nested or keyed. Python's reader checks them; this finds offsets."""

import json
from collections.abc import Iterator
from typing import TypeAlias

import regex

from engine.documents.containers.cells import Cell, Container, Record, has_arabic
from engine.documents.containers.spans import (
    UNICODE_ESCAPE,
    Escapes,
    Span,
    read_unicode_escape,
    text_container,
)
from engine.errors import InputError

_TOKEN = regex.compile(r'"((?:[^"\\]++|\\.)*+)"|([\[\]{}])|([^\s,:"\[\]{}]++)')
_ESCAPES = Escapes(
    regex.compile(rf"{UNICODE_ESCAPE}|\\."),
    lambda each: read_unicode_escape(each) if each[1] == "u" else json.loads(f'"{each}"'),
)
_DEEPEST = 100
# An object with more keys than this is a list in all but name.
_MOST_KEYS = 50

_Scalar: TypeAlias = tuple[str, Span]
_Node: TypeAlias = "_Scalar | list[_Node] | dict[str, _Node]"


def read_json(text: str, name: str) -> Container:
    count = _count_documents(text, name)
    tokens = _TOKEN.finditer(text, concurrent=False)
    try:
        documents = [_node(token, tokens, 0) for token in tokens]
    except RecursionError:
        raise InputError(f"{name} is JSON nested more than {_DEEPEST} deep") from None
    cells = list(_cells(documents[0] if count == 1 else documents, (), "", Record({})))
    cells.sort(key=lambda cell: cell.place.start)
    return text_container("JSON" if count == 1 else "JSON Lines", text, cells)


def _count_documents(text: str, name: str) -> int:
    decoder = json.JSONDecoder(object_pairs_hook=len, parse_int=len, strict=False)
    count = at = 0
    try:
        while start := regex.compile(r"\S").search(text, at):
            count, at = count + 1, decoder.raw_decode(text, start.start())[1]
    except (ValueError, RecursionError) as error:
        raise InputError(f"{name} is broken JSON: {error}") from None
    return count


def _node(token: regex.Match[str], tokens: Iterator[regex.Match[str]], depth: int) -> _Node:
    string, bracket, other = token.groups()
    if not bracket:
        span = Span(*token.span(1), _ESCAPES)
        return other or (_ESCAPES.unescaped(string) if "\\" in string else string), span
    if depth > _DEEPEST:
        raise RecursionError
    items: list[_Node] = []
    while (token := next(tokens))[2] not in ("]", "}"):
        items.append(_node(token, tokens, depth + 1))
    if bracket == "[":
        return items
    members: dict[str, _Node] = {}
    for key, value in zip(items[::2], items[1::2], strict=True):
        assert isinstance(key, tuple)
        members[f"{key[0]} {len(members)}" if key[0] in members else key[0]] = value
    return members


def _cells(node: _Node, path: tuple[str, ...], column: str, record: Record) -> Iterator[Cell]:
    """`column` is the name that a value has in `record`, to which an object adds its own."""
    if isinstance(node, tuple):
        record.values[column] = node[0]
        if has_arabic(node[0]):
            yield Cell(node[0], path or ("text",), record, node[1])
        return
    members = node if isinstance(node, dict) else {str(n): each for n, each in enumerate(node, 1)}
    is_list = _is_list(node)
    for position, (key, member) in enumerate(members.items(), 1):
        if is_list or (isinstance(node, dict) and _is_index(key)):
            own = Record({"key": key} if isinstance(node, dict) else {}, record)
            own.values["its position"] = str(position)
            yield from _cells(member, path, "", own)
        else:
            yield from _cells(member, (*path, key), f"{column}.{key}".lstrip("."), record)


def _is_list(node: "list[_Node] | dict[str, _Node]") -> bool:
    """False for one record: an object with names, or a row like [2, 255, "…"]."""
    if isinstance(node, dict):
        return len(node) > _MOST_KEYS
    has_number = any(isinstance(each, tuple) and each[0][:1].isdecimal() for each in node[:20])
    return not (has_number and len(node) <= 20)


def _is_index(key: str) -> bool:
    """As in "2", "2:255" or "verse_1", and not "text_v2"."""
    return (
        regex.fullmatch(r"(?i)(?:q|s|v|a|(?:verse|ay|s[uo]r|chap)[a-z]*)?[\W_]*\d.*", key)
        is not None
    )
