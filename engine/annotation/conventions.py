"""The formats in which apps already have tajwīd, and which letters each of their classes covers."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import regex

from engine.annotation.carried_verse import CarriedHit, CarriedVerse
from engine.annotation.letters import letters_in
from engine.data_files import DataTable, read_table
from engine.paths import RESOURCES
from engine.script.offsets import Span
from engine.script.patterns import compile_pattern

_FOLDER = RESOURCES / "markup"


@dataclass(frozen=True)
class MarkupClass:
    name: str
    rank: int
    """Of two on one letter, the lower gets the tag."""
    letters: str
    """Those of a hit that it covers: all, first, last, or to-cause for all and up to the cause."""
    in_print: regex.Pattern[str] | None
    """It must match in the printed word, where the hit begins."""
    in_text: regex.Pattern[str] | None
    """It must match in the file's text, at the first letter that is covered."""


class Marked(NamedTuple):
    """The letters that one hit gives a class."""

    rank: int
    name: str
    letters: list[Span]
    own: int
    """How many of them it is about. The rest only cause it, and give way to any other hit."""
    topic: str


class Tags(NamedTuple):
    opening: str
    """`{}` stands for the name of a class."""
    closing: str
    is_by_word: bool = False
    """Whether a tag ends with its word."""
    around_number: tuple[str, ...] = ()
    """The two tags for the number at the end of an āyah, if the text has one."""
    reserved: str = ""
    """Characters that its readers take for tags, wherever they stand."""


@dataclass(frozen=True)
class Convention:
    classes: dict[str, MarkupClass]
    """By the topics that have one."""
    tags: Tags
    from_mark: regex.Pattern[str] | None
    """For offsets: a long vowel, or a hit with a cause, begins at any such mark on its letter."""

    def marked(self, verse: CarriedVerse, left_out: Counter[str]) -> Iterator[Marked]:
        """What is heard in a verse. Hits that have no class are counted in `left_out`."""
        for hit in verse.recitation:
            kind = self.classes.get(hit.kind.topic)
            if kind and (letters := _covered(kind, hit, verse.text)):
                own = 1 if kind.letters == "to-cause" else len(letters)
                yield Marked(kind.rank, kind.name, letters, own, hit.kind.topic)
            else:
                left_out[hit.kind.topic or hit.kind.rule.id] += 1


@cache
def convention(name: str) -> Convention:
    table, shared = read_table(_FOLDER / f"{name}.toml"), read_table(_FOLDER / "classes.toml")
    names, classes = table.table("names"), dict[str, MarkupClass]()
    for rank, key in enumerate(shared):
        each = shared.table(key)
        patterns = _pattern(each, "in_print"), _pattern(each, "in_text")
        kind = MarkupClass(names.text(key), rank, each.text("letters"), *patterns)
        classes |= dict.fromkeys(each.texts("topics"), kind)
    tags = Tags(
        table.text("opening", ""),
        table.text("closing", ""),
        table.flag("is_by_word"),
        tuple(table.texts("around_number", [])),
        table.text("reserved", ""),
    )
    return Convention(classes, tags, _pattern(table, "from_mark"))


def _pattern(table: DataTable, key: str) -> regex.Pattern[str] | None:
    return compile_pattern(table.text(key)) if key in table else None


def _covered(kind: MarkupClass, hit: CarriedHit, text: str) -> list[Span]:
    if kind.in_print and not kind.in_print.match(hit.printed_word, hit.printed_start):
        return []
    letters = letters_in(text, hit.start, hit.reach if kind.letters == "to-cause" else hit.end)
    if kind.letters in ("first", "last"):
        letters = letters[:1] if kind.letters == "first" else letters[-1:]
    is_refused = kind.in_text and letters and not kind.in_text.match(text, letters[0][0])
    return [] if is_refused else letters
