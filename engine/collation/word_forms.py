"""A word at each layer, from its full spelling down to the shapes of its letters."""

from functools import lru_cache
from typing import NamedTuple

from engine.script.alphabet import from_bundled, spell
from engine.script.skeleton import BARE_NUN, BARE_QAF, FARSI_YA, UNDOTTED, letters, table

ALIF, WAW = spell("ALIF"), spell("WAW")
RETURNING_YA = spell("RETURNING_YA")
YAS = spell("YA MAQSURA") + FARSI_YA + RETURNING_YA
"""At the end of a word they are one letter, which the print leaves undotted."""

# Forms of other scripts and hands, which transcribers use for their looks.
_SAME_LETTER = table(
    {
        "\u06a9\u06aa": spell("KAF"),
        "\u06be\u06c1\u06d5": spell("HA"),
        "\u06c3": spell("TA_MARBUTA"),
        "\u06a2": spell("FA"),
        "\u06a7": spell("QAF"),
        "\u06d3": RETURNING_YA,
    }
)
_SAME_SPELLING = _SAME_LETTER | table({spell("TATWEEL"): "", "\u0622": spell("ALIF MADD")})
_FINAL_SHAPES = UNDOTTED | table(
    {spell("NUN") + BARE_NUN: BARE_NUN, YAS: spell("MAQSURA"), spell("QAF") + BARE_QAF: BARE_QAF}
)


class WordForms(NamedTuple):
    text: str
    """In KFGQPC encoding."""
    full: str
    plain: str
    letters: str
    shapes: str


@lru_cache(maxsize=65536)
def word(text: str, plain: str) -> WordForms:
    full, plain = (from_bundled(each).translate(_SAME_SPELLING) for each in (text, plain))
    return WordForms(text, full, plain, letters_of(text), shapes(text))


@lru_cache(maxsize=65536)
def letters_of(text: str) -> str:
    return letters(text).translate(_SAME_LETTER)


@lru_cache(maxsize=65536)
def shapes(text: str) -> str:
    """The undotted letters as they look inside a word, so that spacing makes no difference."""
    return letters_of(text).translate(UNDOTTED)


def final_shape(letter: str) -> str:
    """Nūn, yāʾ and qāf have a shape of their own at the end of a word."""
    return letter.translate(_FINAL_SHAPES)


def without_alifs(text: str) -> str:
    """Shapes that are the same in most spellings."""
    return text.replace(ALIF, "")


@lru_cache(maxsize=65536)
def letter_starts(text: str) -> tuple[int, ...]:
    """Where each letter of the skeleton starts, with what precedes the first; then the end."""
    starts = [at for at, each in enumerate(text) if letters_of(each)]
    return (0, *starts[1:], len(text)) if starts else (0,)


def clusters(text: str) -> list[str]:
    """Each letter of the skeleton with its marks, and with any hamza on the line after it."""
    starts = letter_starts(text)
    return [text[starts[at] : starts[at + 1]] for at in range(len(starts) - 1)]
