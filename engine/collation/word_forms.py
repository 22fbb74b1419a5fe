"""A word at each layer, from its full spelling down to the shapes of its letters."""

from functools import lru_cache
from typing import NamedTuple

from engine.script.alphabet import from_bundled, spell
from engine.script.skeleton import (
    SAME_LETTER,
    letters_of,
    shapes,
    table,
)

ALIF, WAW = spell("ALIF"), spell("WAW")
RETURNING_YA = spell("RETURNING_YA")

_SAME_SPELLING = SAME_LETTER | table({spell("TATWEEL"): "", "\u0622": spell("ALIF MADD")})


class WordForms(NamedTuple):
    text: str
    """In KFGQPC encoding."""
    full: str
    plain: str
    letters: str
    shapes: str


@lru_cache(maxsize=16384)
def word(text: str, plain: str) -> WordForms:
    full, plain = (from_bundled(each).translate(_SAME_SPELLING) for each in (text, plain))
    return WordForms(text, full, plain, letters_of(text), shapes(text))


@lru_cache(maxsize=16384)
def letter_starts(text: str) -> tuple[int, ...]:
    """Where each letter of the skeleton starts, with what precedes the first; then the end."""
    starts = [at for at, each in enumerate(text) if letters_of(each)]
    return (0, *starts[1:], len(text)) if starts else (0,)


def clusters(text: str) -> list[str]:
    """Each letter of the skeleton with its marks, and with any hamza on the line after it."""
    starts = letter_starts(text)
    return [text[starts[at] : starts[at + 1]] for at in range(len(starts) - 1)]
