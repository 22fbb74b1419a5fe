"""Puts tags into the cells of a file, escaped as its format needs.

A container would write a new character as its neighbour is written, so after `&#1602;` a tag
would become text. Here a tag is always written in the plainest way that the format allows.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from html import escape
from operator import itemgetter

from engine.annotation.tag_places import Insertion
from engine.documents.containers.detect_format import OpenedFile
from engine.documents.containers.spans import Escapes, Span
from engine.script.edits import Edit

_XHTML = re.compile(r"<\?xml|http://www\.w3\.org/1999/xhtml")
_UNQUOTED = re.compile(r"(?<=class=)[\w-]++")
# A browser shows a tag in these as text.
_TEXT_ONLY = re.compile(r"(?is)<(title|textarea|option)\b[^<>]*+>.*?(?:</\1|(?=<option)|\Z)")
_escaped = cache(escape)


def written_with(opened: OpenedFile, in_cells: Mapping[int, Sequence[Insertion]]) -> bytes:
    """The insertions of each cell come in pairs, an opening and its closing."""
    container = opened.container
    ordered = {cell: sorted(each, key=itemgetter(0)) for cell, each in in_cells.items()}
    if container.text is None:
        content = container.write({cell: _edits(each) for cell, each in ordered.items()})
        assert isinstance(content, bytes)
        return content
    container.write(dict.fromkeys(ordered, ()))  # It refuses to change a text that has an index.
    text, cells, in_file = container.text, container.cells, list[Insertion]()
    for number in sorted(ordered, key=lambda each: cells[each].place.start):
        in_file += _in_file(text, cells[number].place, ordered[number], "XML" in container.kind)
    pieces, done = list[str](), 0
    for at, tag in _for_a_page(text, in_file) if container.kind == "HTML" else in_file:
        pieces += text[done:at], tag
        done = at
    return opened.codec.encode("".join(pieces) + text[done:])


def _edits(insertions: Sequence[Insertion]) -> list[Edit]:
    return [Edit(at, at, tag) for at, tag in insertions]


def _in_file(
    text: str, span: Span, insertions: Sequence[Insertion], is_xml: bool
) -> Iterator[Insertion]:
    start, end, notation = span
    raw = text[start:end]
    if notation is not None and not isinstance(notation, Escapes):
        value = notation.unescaped(raw)  # It is in hex, two digits to a byte.
        for at, tag in insertions:
            digits = notation.edited(raw, "", [Edit(0, 0, tag)])
            yield start + 2 * len(value[:at].encode()), digits
        return
    if notation is None:
        yield from ((start + at, tag) for at, tag in insertions) if start else insertions
        return
    escapes = notation.pattern.finditer(raw)
    following, shift, is_literal = next(escapes, None), start, False
    for number, (at, tag) in enumerate(insertions):
        while following:
            read, place = notation.read(following[0]), start + following.start()
            # What stands for nothing, as the edge of CDATA does, stays outside a tag.
            if place > at + shift or (place == at + shift and (read or number % 2)):
                break
            shift += len(following[0]) - len(read)
            is_literal = is_literal if read else following[0].startswith("<")
            following = next(escapes, None)
        yield at + shift, _escaped(tag) if is_xml and not is_literal else tag


def _for_a_page(text: str, insertions: list[Insertion]) -> list[Insertion]:
    for each in _TEXT_ONLY.finditer(text):
        start, end = each.span()
        insertions = [(at, tag) for at, tag in insertions if not start < at <= end]
    if _XHTML.search(text, 0, 2000):
        return [(at, _UNQUOTED.sub(r'"\g<0>"', tag)) for at, tag in insertions]
    return insertions
