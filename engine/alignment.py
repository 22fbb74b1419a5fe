"""Follows every character of a text through a series of edits."""

from array import array
from bisect import bisect_left
from collections.abc import Iterable
from difflib import SequenceMatcher
from functools import lru_cache

from engine.alphabet import COMBINING

Span = tuple[int, int]

# No letter has more marks. The bound keeps the time linear on an endless run of them.
_MOST_MARKS = 8


def whole_letters(text: str, start: int, end: int) -> Span:
    """Widens a span to letters with all their marks. An empty one takes the letter before it."""
    if start == end and start:
        start -= 1
    first, last = start - _MOST_MARKS, end + _MOST_MARKS
    while start > 0 and start > first and text[start] in COMBINING:
        start -= 1
    while end < last and text[end : end + 1] in COMBINING:
        end += 1
    return start, end


@lru_cache(maxsize=16384)
def _resizings(old: str, new: str) -> tuple[tuple[int, int], ...]:
    """Where in `old` characters come (a positive number of them) or go (a negative one)."""
    return tuple(
        (min(end, start + new_end - new_start), growth)
        for _, start, end, new_start, new_end in SequenceMatcher(None, old, new).get_opcodes()
        if (growth := (new_end - new_start) - (end - start))
    )


class Alignment:
    """For each character of the edited text, the offset in the source that it stems from.

    An inserted character stems from the one before it, as a mark belongs to its letter.
    """

    def __init__(self, length: int) -> None:
        self.origins = memoryview(array("I", range(length + 1)))

    def apply(self, edits: Iterable[tuple[int, str, str]]) -> None:
        """Takes (offset, old, new) in rising order, with offsets in the text as it now stands."""
        origins = self.origins
        pieces = []
        done = 0
        for start, old, new in edits:
            for offset, growth in _resizings(old, new):
                at = start + offset
                pieces.append(origins[done:at])
                if growth < 0:
                    done = at - growth
                else:
                    host = at - 1 if at else 0
                    pieces += [origins[host : host + 1]] * growth
                    done = at
        if pieces:
            pieces.append(origins[done:])
            self.origins = memoryview(b"".join(pieces)).cast("I")

    def forward(self, offset: int) -> int:
        """Where an offset of the source lies in the edited text."""
        return bisect_left(self.origins, offset)
