"""A text in other codes, with the place that each of its characters comes from.

>>> recoded("abc", [("ab", "X"), ("c", "cd")])
Recoded(text='Xcd', origins=[0, 2, 2, 3])
"""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from rapidfuzz.distance import Postfix, Prefix

from engine.script.encodings.substitution import Substitution
from engine.script.patterns import compile_pattern, expand


class Recoded(NamedTuple):
    text: str
    origins: Sequence[int]
    """For each character, and then for the end, the offset in the source that it stems from."""

    @property
    def is_moved(self) -> bool:
        return not isinstance(self.origins, range)

    def offset(self, at: int) -> int:
        """Where an offset of the source lies in `text`."""
        beyond = max(at - self.origins[-1], 0)
        return bisect_left(self.origins, at - beyond) + beyond

    def spread(self, values: list[str]) -> list[str]:
        """Carries a value for each character of the source, such as a colour, over to `text`.

        A character that stands for several has the first value that is not empty.
        """
        if not self.is_moved:
            return values
        return [
            next(filter(None, values[start : max(end, start + 1)]), "")
            for start, end in pairwise(self.origins)
        ]


def recoded(text: str, substitutions: Iterable[Substitution] = ()) -> Recoded:
    """`substitute`, which also follows the characters."""
    origins: Sequence[int] = range(len(text) + 1)
    for pattern, replacement in substitutions:
        pieces: list[str] = []
        moved: list[int] = []
        done = 0
        for match in compile_pattern(pattern).finditer(text, concurrent=False):
            new = replacement(match) if callable(replacement) else match.expand(expand(replacement))
            pieces += (text[done : match.start()], new)
            moved += origins[done : match.start()]
            moved += _origins_of(new, match[0], origins[match.start() : match.end()])
            done = match.end()
        if pieces:
            text, origins = "".join((*pieces, text[done:])), [*moved, *origins[done:]]
    return Recoded(text, origins)


def _origins_of(new: str, old: str, origins: Sequence[int]) -> list[int]:
    """What both end with keeps its place. What is added stems from the character before it."""
    same_start = max(Prefix.similarity(old, new), 1)
    same_end = Postfix.similarity(old[same_start:], new[same_start:])
    last = len(old) - same_end - 1
    return [origins[min(at, last)] for at in range(len(new) - same_end)] + [*origins[last + 1 :]]
