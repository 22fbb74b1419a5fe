"""Files that are text. A cell is a span of it, in which the format may escape characters."""

import html
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import regex

from engine.documents.containers.cells import Cell, Container, Edits, Record, has_arabic
from engine.script.edits import Edit, applied, edits_between, spliced

UNICODE_ESCAPE = r"\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|\\u[0-9a-fA-F]{4}"
_ARABIC_REFERENCE = r"&#(?:1[5-7]\d\d|22\d\d|8[12]\d\d|160|173|[xX]0?[68][0-9a-fA-F]{2});"
_NUMERIC = regex.compile(r"(\\u|&#[xX]?)([0-9a-fA-F]+)(;?)")


class Escapes(NamedTuple):
    pattern: regex.Pattern[str]
    read: Callable[[str], str]
    """Gives the one character, or none, that an escape stands for."""

    def unescaped(self, raw: str) -> str:
        return self.pattern.sub(lambda each: self.read(each[0]), raw)


class Span(NamedTuple):
    start: int
    end: int
    escapes: Escapes | None = None

    def value(self, text: str) -> str:
        raw = text[self.start : self.end]
        return self.escapes.unescaped(raw) if self.escapes else raw


def read_unicode_escape(escape: str) -> str:
    return bytes.fromhex(escape.replace("\\u", "")).decode("utf-16-be", "replace")[:1]


def text_container(kind: str, text: str, cells: list[Cell]) -> Container:
    """Each cell's `place` is a `Span`."""
    return Container(kind, cells, partial(_written, text, cells), text)


def running_text(kind: str, text: str) -> Container:
    """Source code and web pages may write their Arabic as numbers."""
    escapes = Escapes(
        regex.compile(rf"\\u0[68][0-9a-fA-F]{{2}}|{_ARABIC_REFERENCE}"),
        lambda each: html.unescape(each) if each[0] == "&" else read_unicode_escape(each),
    )
    span = Span(0, len(text), escapes)
    cell = Cell(span.value(text), (), Record({}), span)
    return text_container(kind, text, [cell] if has_arabic(cell.text) else [])


def _written(text: str, cells: list[Cell], edits: Edits) -> str:
    changes = (
        Edit(cells[n].place.start, cells[n].place.end, _edited(text, cells[n], each))
        for n, each in edits.items()
    )
    return applied(text, sorted(changes))


def _edited(text: str, cell: Cell, edits: Sequence[Edit]) -> str:
    start, end, escapes = cell.place
    raw = text[start:end]
    if raw == cell.text:
        return applied(raw, edits)
    units = regex.findall(rf"(?s){escapes.pattern.pattern}|.", raw)
    places = [n for n, unit in enumerate(units) if len(unit) == 1 or escapes.read(unit)]
    upper = regex.search(r"(?:\\u|&#[xX])[0-9]*[A-F]", raw) is not None
    fine = [
        each._replace(text=_like(each.text, units[places[max(each.end - 1, 0)]], upper))
        for start, end, new in edits
        for each in edits_between(cell.text[start:end], new, start)
    ]
    return "".join(spliced(units, places, fine))


def _like(text: str, neighbour: str, upper: bool) -> str:
    """New characters are escaped if the one that they follow is, and in its way."""
    if not (escape := _NUMERIC.fullmatch(neighbour)):
        return text
    opening, digits, closing = escape.groups()
    shape = "d" if opening == "&#" else f"0{len(digits)}{'X' if upper else 'x'}"
    return "".join(f"{opening}{ord(each):{shape}}{closing}" for each in text)
