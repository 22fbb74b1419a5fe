"""The likeliest changes that lead from the letters of a printed word to those of a witness."""

from collections.abc import Collection
from functools import lru_cache
from typing import NamedTuple

from engine.collation.word_forms import ALIF, WAW
from engine.script.skeleton import TOOTH

# Costs, in the unit of `word_search`: one omitted word.
LOST_LETTER = 0.03
_ALIF_MORE_OR_LESS = 0.3
_LETTER_MORE_OR_LESS = 0.6
_OTHER_LONG_VOWEL = 0.5
_OTHER_LETTER = 0.65
_OTHER_DOTS = 0.01
_SAVED_ON_A_SEAT_OF_HAMZA = 0.05
# Letters that editors supplied are weaker evidence, so an edit there costs this share.
_SUPPLIED_AND_CHANGED = 0.7
_DROPPED_BESIDE_SUPPLIED = 0.9
_SUPPLIED_AND_ADDED = 0.5
_LONG_VOWELS = (ALIF, WAW, TOOTH)


class LetterEdit(NamedTuple):
    """A printed letter and the witness's, by index. A missing one has the index of the next."""

    printed: int
    written: int
    kind: str
    """same, changed, dropped, added or lost."""


@lru_cache(maxsize=4096)
def letter_edits(
    printed: str,
    written: str,
    gaps: Collection[int] = (),
    supplied: Collection[int] = (),
    seats: Collection[int] = (),
    clashes: Collection[tuple[int, int]] = (),
) -> tuple[float, tuple[LetterEdit, ...]]:
    """The cheapest edits between two words without their dots, and what they cost.

    `gaps` are the written letters that follow a lacuna, and `supplied` those that editors supplied.
    `seats` are the printed letters that bear a hamza. `clashes` are pairs of a printed and a
    written letter that have the same shape but other dots.
    """
    best: dict[tuple[int, int], tuple[float, LetterEdit | None]] = {(0, 0): (0.0, None)}
    for i in range(len(printed) + 1):
        for j in range(len(written) + 1):
            ways = []
            if i and j:
                a, b = printed[i - 1], written[j - 1]
                cost = _price_of_change(a, b)
                if (i - 1, j - 1) in clashes:
                    cost += _OTHER_DOTS
                if j - 1 in supplied:
                    cost *= _SUPPLIED_AND_CHANGED
                step = LetterEdit(i - 1, j - 1, "same" if a == b else "changed")
                ways.append((best[i - 1, j - 1][0] + cost, step))
            if i:
                cost = _price(printed[i - 1])
                if i - 1 in seats:
                    cost -= _SAVED_ON_A_SEAT_OF_HAMZA
                if j in gaps:
                    cost = LOST_LETTER
                elif j in supplied or j - 1 in supplied:
                    cost *= _DROPPED_BESIDE_SUPPLIED
                step = LetterEdit(i - 1, j, "lost" if j in gaps else "dropped")
                ways.append((best[i - 1, j][0] + cost, step))
            if j:
                cost = _price(written[j - 1])
                if j - 1 in supplied:
                    cost *= _SUPPLIED_AND_ADDED
                ways.append((best[i, j - 1][0] + cost, LetterEdit(i, j - 1, "added")))
            if ways:
                best[i, j] = min(ways, key=lambda way: round(way[0], 6))
    steps: list[LetterEdit] = []
    at = len(printed), len(written)
    while (last := best[at][1]) is not None:
        steps.append(last)
        at = last.printed, last.written
    return best[len(printed), len(written)][0], tuple(reversed(steps))


def _price(shape: str) -> float:
    return _ALIF_MORE_OR_LESS if shape == ALIF else _LETTER_MORE_OR_LESS


def _price_of_change(printed: str, written: str) -> float:
    if printed == written:
        return 0.0
    are_long_vowels = printed in _LONG_VOWELS and written in _LONG_VOWELS
    return _OTHER_LONG_VOWEL if are_long_vowels else _OTHER_LETTER
