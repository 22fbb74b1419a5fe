"""A file in its own shape with tags around its letters, and with no other change."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from engine.annotation.carried_text import CarriedText
from engine.annotation.carried_verse import CarriedVerse
from engine.annotation.conventions import Marked, Tags, convention
from engine.annotation.html_classes import HTML_TAGS, PREFIX, marked_by_topic
from engine.annotation.tag_places import Insertion, tags_in
from engine.annotation.tag_writing import written_with
from engine.documents.document import Document
from engine.documents.tokens import HAS_RULE_MARKUP
from engine.errors import InputError, UsageError

MARKUPS = ("quran-com", "quran-com-words", "alquran-cloud", "html")
_HTML = "html"
_TAJWID_TAG = re.compile(rf"<(?:tajweed|rule)\b|<span class=[\"']?{PREFIX}")


class TaggedFile(NamedTuple):
    content: bytes
    tag_count: int
    left_out: Counter[str]
    """By topic, the hits for which the markup has no class."""
    hidden: Counter[str]
    """By topic, those whose letter has another tag, or cannot take one."""


def check_taggable(document: Document, markup: str) -> None:
    if markup not in MARKUPS:
        raise UsageError(f"there is no markup {markup!r}; choose from {', '.join(MARKUPS)}")
    if document.kind.startswith("Word"):
        raise UsageError(
            f"{document.name} is a Word document, which would show tags as text; use --format json"
        )
    if document.kind.endswith(" export"):
        raise UsageError(
            f"{document.name} is an export with offsets, which tags would make wrong; "
            "export numbered lines, and give those"
        )


def tagged_file(carried: CarriedText, markup: str) -> TaggedFile:
    """Raises `UsageError` for a file that takes no tags, and `InputError` if it has some."""
    document = carried.document
    check_taggable(document, markup)
    tags = HTML_TAGS if markup == _HTML else convention(markup).tags
    left_out, hidden = Counter[str](), Counter[str]()
    in_cells: dict[int, list[Insertion]] = defaultdict(list)
    for verse in carried.verses:
        _check_untagged(verse, tags, document.name)
        marked: Iterable[Marked] = (
            marked_by_topic(verse, carried.printed.rules, left_out)
            if markup == _HTML
            else convention(markup).marked(verse, left_out)
        )
        _share_out(verse, tags_in(verse, marked, tags, hidden), in_cells)
    count = sum(map(len, in_cells.values())) // 2
    return TaggedFile(written_with(document._layout.opened, in_cells), count, left_out, hidden)


def _check_untagged(verse: CarriedVerse, tags: Tags, name: str) -> None:
    place = f"{verse.surah}:{verse.ayah}"
    if _TAJWID_TAG.search(verse.text) or HAS_RULE_MARKUP.search(verse.text):
        raise InputError(
            f"{name} has tajwīd tags already, as in {place}; "
            "give the file that it was made from, or use --format json"
        )
    # Source code has brackets around its strings, which are no part of them.
    words = verse.text[verse.words[0].start : verse.words[-1].end] if verse.words else ""
    if any(each in words for each in tags.reserved):
        raise InputError(
            f"{name} has a square bracket in {place}, which would be read as a tag; "
            "choose another markup"
        )


def _share_out(
    verse: CarriedVerse, insertions: list[Insertion], in_cells: dict[int, list[Insertion]]
) -> None:
    """Adds each to the cell that it falls in, with its offset there."""
    parts, last, shift, own = iter(verse.parts), -1, 0, list[Insertion]()
    for at, tag in insertions:
        while at > last:
            cell, start, end = next(parts)
            shift, last = start - last - 1, last + 1 + end - start
            own = in_cells[cell] if at <= last else own
        own.append((at + shift, tag))
