"""Files that are text. A cell is a span of it, in which the format may escape characters."""

import html
import io
import re
from array import array
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from typing import NamedTuple, Protocol

from engine.documents.containers.cells import (
    Cell,
    Container,
    Edits,
    Record,
    file_record,
    has_arabic,
)
from engine.script.edits import Edit, applied, edits_between

UNICODE_ESCAPE = r"\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|\\u[0-9a-fA-F]{4}"
_ARABIC_REFERENCE = (
    r"&#(?:0{0,4}(?:1[5-7]\d\d|22\d\d|8[12]\d\d|160|173)"
    r"|[xX]0{0,5}(?:(?:[68][0-9a-fA-F]|20[02])[0-9a-fA-F]|[aA][0dD]));"
)
_NUMERIC = re.compile(r"(\\[uU+]?|&#[xX]?)([0-9a-fA-F]{2,})(;?)")
_IN_CODE_PAGE = frozenset(map(chr, range(0x0621, 0x0653)))
_LONG = 100_000


class Notation(Protocol):
    """How a format writes a value."""

    def unescaped(self, raw: str) -> str: ...

    def edited(self, raw: str, value: str, edits: Sequence[Edit]) -> str: ...

    def raw_offsets(self, raw: str) -> Callable[[int], int]:
        """For an offset in the value, where that character is written."""


class Escapes(NamedTuple):
    pattern: re.Pattern[str]
    read: Callable[[str], str]
    """Gives the one character, or none, that an escape stands for."""

    def unescaped(self, raw: str) -> str:
        if len(raw) < _LONG:
            return self.pattern.sub(lambda each: self.read(each[0]), raw)
        # `sub` would hold a string for each of millions of escapes.
        value, done, read = io.StringIO(newline=""), 0, lru_cache(4096)(self.read)
        for each in self.pattern.finditer(raw):
            value.write(raw[done : each.start()] + read(each[0]))
            done = each.end()
        return value.getvalue() + raw[done:] if done else raw

    def edited(self, raw: str, value: str, edits: Sequence[Edit]) -> str:
        return applied(raw, edits if raw == value else _raw_edits(self, raw, value, edits))

    def raw_offsets(self, raw: str) -> Callable[[int], int]:
        counts, ends, read = array("q", [0]), array("q", [0]), lru_cache(4096)(self.read)
        for match in self.pattern.finditer(raw):
            counts.append(counts[-1] + match.start() - ends[-1] + len(read(match[0])))
            ends.append(match.end())

        def raw_offset(offset: int) -> int:
            before = bisect_right(counts, offset) - 1
            return ends[before] + offset - counts[before]

        return raw_offset


class Span(NamedTuple):
    start: int
    end: int
    escapes: Notation | None = None

    def value(self, text: str) -> str:
        raw = text[self.start : self.end]
        return self.escapes.unescaped(raw) if self.escapes else raw


def read_unicode_escape(escape: str) -> str:
    return bytes.fromhex(escape.replace("\\u", "")).decode("utf-16-be", "replace")[:1]


def text_container(kind: str, text: str, cells: list[Cell]) -> Container:
    """Each cell's `place` is a `Span`."""
    return Container(kind, cells, partial(_written, text, cells), text)


def running_text(kind: str, text: str, name: str = "") -> Container:
    """Source code and web pages may write their Arabic as numbers."""
    escapes = Escapes(
        re.compile(rf"\\u0[68][0-9a-fA-F]{{2}}|{_ARABIC_REFERENCE}"),
        lambda each: html.unescape(each) if each[0] == "&" else read_unicode_escape(each),
    )
    span = Span(0, len(text), escapes if "&#" in text or "\\u" in text else None)
    cell = Cell(span.value(text), (), Record({}, file_record(name)), span)
    return text_container(kind, text, [cell] if has_arabic(cell.text) else [])


def _written(text: str, cells: list[Cell], edits: Edits) -> str:
    def changes() -> Iterator[Edit]:
        for number in sorted(edits, key=lambda each: cells[each].place.start):
            value, _, _, (start, end, escapes) = cells[number]
            if escapes:
                yield Edit(start, end, escapes.edited(text[start:end], value, edits[number]))
            else:
                yield Edit(start, end, applied(value, edits[number]))

    return applied(text, changes())


def _raw_edits(escapes: Escapes, raw: str, value: str, edits: Sequence[Edit]) -> Iterator[Edit]:
    """What is new goes straight after the character before it, as a mark belongs to its letter."""
    # For each escape: how much of the value has been read after it, and its span.
    counts, starts, ends = array("q", [0]), array("q", [0]), array("q", [0])
    read, escaped = lru_cache(4096)(escapes.read), set[str]()
    for match in escapes.pattern.finditer(raw):
        escaped.add(character := read(match[0]))
        counts.append(counts[-1] + match.start() - ends[-1] + len(character))
        starts.append(match.start() if character else -1)
        ends.append(match.end())
    # A page in Windows-1256 escapes only what that lacks.
    is_in_code_page = escaped.isdisjoint(_IN_CODE_PAGE) and not _IN_CODE_PAGE.isdisjoint(raw)
    never_escaped = _IN_CODE_PAGE if is_in_code_page else ()
    upper = re.search(r"(?:\\[uU+]?|&#[xX])[0-9]+[A-F]", raw) is not None

    def span(at: int) -> tuple[int, int]:
        n = bisect_right(counts, at)
        if n < len(counts) and counts[n] == at + 1 and starts[n] >= 0:
            return starts[n], ends[n]
        start = ends[n - 1] + at - counts[n - 1]
        return start, start + 1

    for edit in edits:
        for start, end, new in edits_between(value[edit.start : edit.end], edit.text, edit.start):
            left, right = span(max(end - 1, 0))
            like = partial(_like, neighbour=raw[left:right], upper=upper)
            new = "".join(each if each in never_escaped else like(each) for each in new)
            if start == end:
                yield Edit(right, right, new) if start else Edit(left, left, new)
            for at in range(start, end):
                yield Edit(*span(at), new if at == start else "")


def _like(character: str, neighbour: str, upper: bool) -> str:
    """A new character is escaped if the one that it follows is, and in its way."""
    if not (escape := _NUMERIC.fullmatch(neighbour)):
        return character
    opening, digits, closing = escape.groups()
    shape = "d" if opening == "&#" else f"0{len(digits)}{'X' if upper else 'x'}"
    return f"{opening}{ord(character):{shape}}{closing}"
