"""The likeliest changes that lead from the letters of a printed word to those of a witness."""

from collections.abc import Collection
from functools import lru_cache
from typing import NamedTuple

from engine.collation.word_forms import ALIF, WAW
from engine.script.skeleton import TOOTH

LOST_LETTER = 0.03
_LONG_VOWELS = (ALIF, WAW, TOOTH)


class LetterEdit(NamedTuple):
    """A printed letter and the witness's, by index. A missing one has the index of the next."""

    printed: int
    written: int
    kind: str
    """same, changed, dropped, added or lost."""


@lru_cache(maxsize=65536)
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
                cost = 0.0 if a == b else 0.5 if a in _LONG_VOWELS and b in _LONG_VOWELS else 0.65
                cost += 0.01 * ((i - 1, j - 1) in clashes)
                if j - 1 in supplied:
                    cost *= 0.7
                step = LetterEdit(i - 1, j - 1, "same" if a == b else "changed")
                ways.append((best[i - 1, j - 1][0] + cost, step))
            if i:
                cost = _price(printed[i - 1]) - 0.05 * (i - 1 in seats)
                if j in gaps:
                    cost = LOST_LETTER
                elif j in supplied or j - 1 in supplied:
                    cost *= 0.9
                step = LetterEdit(i - 1, j, "lost" if j in gaps else "dropped")
                ways.append((best[i - 1, j][0] + cost, step))
            if j:
                cost = _price(written[j - 1]) * (0.5 if j - 1 in supplied else 1)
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
    return 0.3 if shape == ALIF else 0.6
