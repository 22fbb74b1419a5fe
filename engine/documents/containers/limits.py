"""How much a file may hold, so that it and a model for it can be processed in 2 GB of memory.

Its size alone does not tell: a value of two bytes takes a hundred, and a word takes more.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from typing import TypeVar

from engine.errors import InputError

_Argument = TypeVar("_Argument")
_Result = TypeVar("_Result")

MOST_VALUES = 3_000_000
MOST_CHARACTERS = 50_000_000
MOST_COLUMNS = 20_000
MOST_FIELDS = 5_000
MOST_PHRASES = 800_000
MOST_LINES = 1_000_000
MOST_IN_ONE_TEXT = 2_000_000
MOST_WORDS = 900_000
MOST_IN_VERSES = 9_000_000
MOST_VERSE_PIECES = 350_000

_ARABIC = "\u0621-\u065f\u066e-\u06d3\u06d5-\u06ed\u0870-\u0888\u08c9\u08cc\u08f0-\u08f3"
_WORD = f"[{_ARABIC}]+"
_PHRASE = f"[{_ARABIC}][{_ARABIC} \u00a0]*"
_LINE = "[^\r\n\x0b\x0c\x85\u2028\u2029]+"


class Budget:
    """Counts what a reader keeps of one file, and stops it at a limit."""

    def __init__(self, name: str) -> None:
        self.name = name
        self._values = self._characters = self._cells = 0

    def spend(self, values: int, characters: int = 0, cells: int = 0) -> None:
        self._values += values + cells  # A cell takes as much again as its value.
        self._characters += characters
        self._cells += cells
        if self._values > MOST_VALUES:
            raise beyond(self.name, f"{MOST_VALUES:,} values or elements")
        if self._characters > MOST_CHARACTERS:
            raise beyond(self.name, f"{MOST_CHARACTERS:,} characters of text")
        if self._cells > MOST_PHRASES:
            raise _too_many_phrases(self.name)


def beyond(name: str, limit: str) -> InputError:
    return InputError(f"{name} has more than the limit of {limit}; split it")


def too_wide(name: str) -> InputError:
    return beyond(name, f"{MOST_COLUMNS:,} values in a row")


def check_cells(texts: Sequence[str], field_count: int, name: str) -> None:
    """For all that has Arabic in a file, before the verses are looked for."""
    if field_count > MOST_FIELDS:
        raise beyond(name, f"{MOST_FIELDS:,} columns or keys with Arabic")
    if _has_more(_PHRASE, texts, MOST_PHRASES):
        raise _too_many_phrases(name)
    if _has_more(_LINE, texts, MOST_LINES):
        raise beyond(name, f"{MOST_LINES:,} lines of text")
    # Each tag is masked by itself, and takes as much as a word.
    if _has_more(f"{_WORD}|<[^<]|\\[[a-z]", [max(texts, key=len, default="")], MOST_IN_ONE_TEXT):
        raise beyond(name, f"{MOST_IN_ONE_TEXT:,} Arabic words and tags in one text")


def check_verses(texts: Sequence[str], name: str) -> None:
    """For what was taken for verses, before it is decoded."""
    if len(texts) > MOST_VERSE_PIECES:
        raise beyond(name, f"{MOST_VERSE_PIECES:,} cells, lines or phrases with verses")
    if sum(map(len, texts)) > MOST_IN_VERSES:
        raise beyond(name, f"{MOST_IN_VERSES:,} characters in verses")
    if _has_more(_WORD, texts, MOST_WORDS):
        raise beyond(name, f"{MOST_WORDS:,} words in verses")


def within_memory(work: Callable[[_Argument], _Result]) -> Callable[[_Argument], _Result]:
    """The same work, for which a lack of memory is an error to show to the user."""

    def guarded(argument: _Argument) -> _Result:
        try:
            return work(argument)
        except MemoryError:
            pass  # The memory is given back only when this block ends.
        raise InputError(
            "there is not enough memory for this; close other programs, or split the file"
        )

    return guarded


def count_up_to(matches: Iterable[object], limit: int) -> int:
    """One more than `limit` at most."""
    return sum(1 for _ in islice(matches, limit + 1))


def _too_many_phrases(name: str) -> InputError:
    return beyond(name, f"{MOST_PHRASES:,} Arabic cells, lines or phrases")


def _has_more(pattern: str, texts: Sequence[str], limit: int) -> bool:
    # Two matches need a character between them, so a text of usual size is not searched.
    if sum(map(len, texts)) + len(texts) <= 2 * limit:
        return False
    return count_up_to(re.finditer(pattern, "\n".join(texts)), limit) > limit
