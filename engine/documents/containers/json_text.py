"""JSON and JSON Lines: flat, nested or keyed. Python's reader checks them; this finds offsets."""

import json
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import count
from typing import TypeAlias

from engine.documents.containers.cells import Cell, Container, Record, file_record, has_arabic
from engine.documents.containers.limits import MOST_VALUES, Budget, count_up_to
from engine.documents.containers.spans import (
    UNICODE_ESCAPE,
    Escapes,
    Span,
    read_unicode_escape,
    text_container,
)
from engine.errors import InputError

_TOKEN = re.compile(r'"((?:[^"\\]++|\\.)*+)"|([\[\]{}])|([^\s,:"\[\]{}]++)')
_VALUE = re.compile(r'"(?:[^"\\]++|\\.)*+"?+\s*+(:)?|[\[{]|[^\s,:"\[\]{}]++')
_ESCAPES = Escapes(
    re.compile(rf"{UNICODE_ESCAPE}|\\."),
    lambda each: read_unicode_escape(each) if each[1] == "u" else json.loads(f'"{each}"'),
)
_DEEPEST = 100
# An object with more keys than this is a list in all but name.
_MOST_KEYS = 50
_LONGEST_NAME = 200

# Only a string with Arabic has its span.
_Node: TypeAlias = "str | tuple[str, Span] | list[_Node] | dict[str, _Node]"


def read_json(text: str, name: str) -> Container:
    budget = Budget(name)
    if sum(map(text.count, ',[{ \t\n"')) > MOST_VALUES:  # Or else there is no need to count.
        values = (each for each in _VALUE.finditer(text) if not each[1])
        budget.spend(count_up_to(values, MOST_VALUES))
    is_one = _count_documents(text, name) == 1
    tokens = _TOKEN.finditer(text)
    try:
        documents = [_node(token, tokens, 0) for token in tokens]
    except RecursionError:
        raise InputError(f"{name} is JSON nested more than {_DEEPEST} deep") from None
    root = Record({}, file_record(name))
    cells = list(_cells(documents[0] if is_one else documents, (), "", root, budget))
    cells.sort(key=lambda cell: cell.place.start)
    return text_container("JSON" if is_one else "JSON Lines", text, cells)


def _count_documents(text: str, name: str) -> int:
    decoder = json.JSONDecoder(object_pairs_hook=len, parse_int=len, strict=False)
    found = at = 0
    try:
        while start := re.compile(r"\S").search(text, at):
            found, at = found + 1, decoder.raw_decode(text, start.start())[1]
    except (ValueError, RecursionError) as error:
        raise InputError(f"{name} is broken JSON: {error}") from None
    return found


def _node(token: re.Match[str], tokens: Iterator[re.Match[str]], depth: int) -> _Node:
    string, bracket, other = token.groups()
    if not bracket:
        value = _shared(other or (_ESCAPES.unescaped(string) if "\\" in string else string))
        return (value, Span(*token.span(1), _ESCAPES)) if has_arabic(value) else value
    if depth > _DEEPEST:
        raise RecursionError
    items: list[_Node] = []
    while (token := next(tokens))[2] not in ("]", "}"):
        items.append(_node(token, tokens, depth + 1))
    if bracket == "[":
        return items
    members: dict[str, _Node] = {}
    for key, item in zip(items[::2], items[1::2], strict=True):
        name = _text(key)
        members[f"{name} {len(members)}" if name in members else name] = item
    return members


def _shared(text: str) -> str:
    """Keys and small numbers come back in every row, and one copy of each halves the memory."""
    return _first_copy(text) if len(text) < 80 else text


@lru_cache(maxsize=4096)
def _first_copy(text: str) -> str:
    return text


def _text(node: _Node) -> str:
    return node if isinstance(node, str) else node[0] if isinstance(node, tuple) else ""


def _cells(
    node: _Node, path: tuple[str, ...], column: str, record: Record, budget: Budget
) -> Iterator[Cell]:
    """`column` is the name that a value has in `record`, to which an object adds its own."""
    if isinstance(node, str):
        record.values[column] = node
        return
    if isinstance(node, tuple):
        record.values[column] = node[0]
        budget.spend(0, cells=1)
        yield Cell(node[0], path or ("text",), record, node[1])
        return
    members = (
        node.items() if isinstance(node, dict) else zip(map(str, count(1)), node, strict=False)
    )
    is_list = _is_list(node)
    for position, (key, member) in enumerate(members, 1):
        if is_list or (isinstance(node, dict) and _is_index(key)):
            own = Record({"key": key} if isinstance(node, dict) else {}, record)
            own.values["its position"] = str(position)
            yield from _cells(member, path, "", own, budget)
        else:
            inner = _shared(f"{column[-_LONGEST_NAME:]}.{key}".lstrip("."))
            yield from _cells(member, (*path, key), inner, record, budget)


def _is_list(node: "list[_Node] | dict[str, _Node]") -> bool:
    """False for one record: an object with names, or a row like [2, 255, "…"]."""
    if isinstance(node, dict):
        return len(node) > _MOST_KEYS
    values = [*map(_text, node[:20])]
    numbers = [each for each in values if each[:1].isdecimal()]
    # The words of a verse, and then its number in Arabic digits.
    are_words = len(numbers) == 1 and not numbers[0].isascii() and has_arabic(values[0])
    return not numbers or are_words or len(node) > 20


@lru_cache(maxsize=1024)
def _is_index(key: str) -> bool:
    """As in "2", "2:255" or "verse_1", and not "text_v2"."""
    return (
        re.fullmatch(r"(?i)(?:q|s|v|a|(?:verse|ay|s[uo]r|chap)[a-z]*)?[\W_]*\d.*", key) is not None
    )
