"""The likeliest changes that lead from the letters of a printed word to those of a witness."""

from collections.abc import Collection
from functools import lru_cache
from typing import NamedTuple

from engine.collation.keys import ALIF, WAW
from engine.script.skeleton import TOOTH

LOST_LETTER = 0.03
_LONG_VOWELS = (ALIF, WAW, TOOTH)


class Step(NamedTuple):
    """A letter of ours and one of theirs, by index. One that is missing has the index that it
    would stand before."""

    ours: int
    theirs: int
    kind: str
    """same, changed, dropped, added or lost."""


@lru_cache(maxsize=65536)
def edits(
    ours: str,
    theirs: str,
    gaps: Collection[int] = (),
    supplied: Collection[int] = (),
    seats: Collection[int] = (),
    clashes: Collection[tuple[int, int]] = (),
) -> tuple[float, tuple[Step, ...]]:
    """Both are shapes. `gaps` lie before letters of theirs, `seats` are ours that bear a hamza,
    and `clashes` are pairs whose dots tell them apart."""
    best: dict[tuple[int, int], tuple[float, Step | None]] = {(0, 0): (0.0, None)}
    for i in range(len(ours) + 1):
        for j in range(len(theirs) + 1):
            ways = []
            if i and j:
                a, b = ours[i - 1], theirs[j - 1]
                cost = 0.0 if a == b else 0.5 if a in _LONG_VOWELS and b in _LONG_VOWELS else 0.65
                cost += 0.01 * ((i - 1, j - 1) in clashes)
                if j - 1 in supplied:
                    cost *= 0.7
                step = Step(i - 1, j - 1, "same" if a == b else "changed")
                ways.append((best[i - 1, j - 1][0] + cost, step))
            if i:
                cost = _price(ours[i - 1]) - 0.05 * (i - 1 in seats)
                if j in gaps:
                    cost = LOST_LETTER
                elif j in supplied or j - 1 in supplied:
                    cost *= 0.9
                step = Step(i - 1, j, "lost" if j in gaps else "dropped")
                ways.append((best[i - 1, j][0] + cost, step))
            if j:
                cost = _price(theirs[j - 1]) * (0.5 if j - 1 in supplied else 1)
                ways.append((best[i, j - 1][0] + cost, Step(i, j - 1, "added")))
            if ways:
                best[i, j] = min(ways, key=lambda way: round(way[0], 6))
    steps: list[Step] = []
    at = len(ours), len(theirs)
    while (last := best[at][1]) is not None:
        steps.append(last)
        at = last.ours, last.theirs
    return best[len(ours), len(theirs)][0], tuple(reversed(steps))


def _price(shape: str) -> float:
    return 0.3 if shape == ALIF else 0.6
