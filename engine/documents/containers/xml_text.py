"""XML, with the text in attributes or in elements. Expat checks it; this finds offsets."""

import html
import re
import sys
from dataclasses import dataclass, field
from functools import lru_cache
from xml.parsers import expat

import regex

from engine.documents.containers.cells import Cell, Container, Record, file_record, has_arabic
from engine.documents.containers.limits import Budget
from engine.documents.containers.spans import Escapes, Span, text_container
from engine.errors import InputError

_NODE = regex.compile(
    r"""<!--.*?-->|<\?.*?\?>|<!DOCTYPE[^\[>]*+(?:\[.*?\])?\s*+>|(?P<text><!\[CDATA\[.*?\]\]>|[^<]++)"""
    r"""|</(?P<end>)[^>]*+>|<(?P<tag>[^\s/>]++)"""
    r"""(?:\s++(?P<key>[^\s=/>]++)\s*+=\s*+(?P<value>"[^"]*+"|'[^']*+'))*+\s*+(?P<end>/)?>""",
    regex.DOTALL,
)
_ESCAPES = Escapes(
    re.compile(r"&(?:#\w++|lt|gt|amp|quot|apos);|<!\[CDATA\[|\]\]>"),
    lambda each: html.unescape(each)[:1] if each[0] == "&" else "",
)
_DEEPEST = 100


@dataclass
class _Open:
    path: tuple[str, ...]
    record: Record
    start: int = 0
    first_cell: int = 0
    has_text: bool = False
    has_arabic: bool = False
    children: dict[str, int] = field(default_factory=dict)


def read_xml(text: str, name: str) -> Container:
    check_xml(text, name)
    cells: list[Cell] = []
    budget, counted = Budget(name), 0
    stack = [_Open((), Record({}, file_record(name)))]
    for node in _NODE.finditer(text, concurrent=False):
        if node["text"] and not node["text"].isspace():
            stack[-1].has_text = True
            stack[-1].has_arabic |= has_arabic(_ESCAPES.unescaped(node["text"]))
        elif node["tag"]:
            stack.append(_opened(node, stack[-1], cells))
            if len(stack) > _DEEPEST:
                raise InputError(f"{name} is XML nested more than {_DEEPEST} deep")
        if node["end"] is not None:
            _close(stack.pop(), node, stack[-1], cells)
        if len(cells) > counted:
            # Each level above a text keeps a record for it.
            budget.spend(len(stack) // 2, cells=len(cells) - counted)
            counted = len(cells)
    is_tanzil = any(cell.field == ("quran", "sura", "aya", "text") for cell in cells[:5])
    return text_container("Tanzil XML" if is_tanzil else "XML", text, cells)


def _opened(node: regex.Match[str], parent: _Open, cells: list[Cell]) -> _Open:
    tag = sys.intern(node["tag"].rpartition(":")[2])  # One copy of each name saves a third.
    parent.children[tag] = parent.children.get(tag, 0) + 1
    record = Record({sys.intern(f"{tag}.position"): str(parent.children[tag])}, parent.record)
    path = (*parent.path, tag)
    for key, (start, end) in zip(node.captures("key"), node.spans("value"), strict=True):
        span = Span(start + 1, end - 1, _ESCAPES)
        value = record.values[sys.intern(f"{tag}.{key}")] = span.value(node.string)
        if has_arabic(value):
            cells.append(Cell(value, (*path, key), record, span))
    return _Open(path, record, node.end(), len(cells))


def _close(element: _Open, node: regex.Match[str], parent: _Open, cells: list[Cell]) -> None:
    if not (element.has_arabic or (element.has_text and not element.children)):
        return
    span = Span(element.start, node.start(), _ESCAPES)
    value = span.value(node.string)
    parent.record.values.setdefault(element.path[-1], value)
    if element.has_arabic:
        path, values = _shared(element.path, tuple(element.record.values.items()))
        # Elements among its words are markup of this text, and no texts of their own.
        cells[element.first_cell :] = [Cell(value, path, Record(values, parent.record), span)]


@lru_cache(maxsize=256)
def _shared(
    path: tuple[str, ...], values: tuple[tuple[str, str], ...]
) -> tuple[tuple[str, ...], dict[str, str]]:
    """These are alike in each row of a table, and one copy of them saves a tenth of the memory."""
    return path, dict(values)


def check_memory(error: Exception) -> None:
    """Expat reports a lack of memory as a fault of the file."""
    if getattr(error, "code", None) == expat.errors.codes[expat.errors.XML_ERROR_NO_MEMORY]:
        raise MemoryError from None


def check_xml(text: str, name: str) -> None:
    def refuse(*_: object) -> None:
        raise InputError(f"{name} declares XML entities, which are not read")

    elements = text.count("<") - text.count("</")
    Budget(name).spend(elements + text.count('="') + text.count("='"))
    parser = expat.ParserCreate()
    parser.EntityDeclHandler = refuse
    try:
        parser.Parse(text.lstrip(), True)
    except (expat.ExpatError, UnicodeError) as error:
        check_memory(error)
        raise InputError(f"{name} is broken XML: {error}") from None
