"""Follows every character of a text through a series of edits."""

from array import array
from bisect import bisect_left
from collections.abc import Iterable
from difflib import SequenceMatcher
from functools import lru_cache

import regex

from engine.script.alphabet import CLASSES, COMBINING, LETTER_SET

Span = tuple[int, int]

# No letter has more marks. The bound keeps the time linear on an endless run of them.
_MOST_MARKS = 8
# Shifting so few offsets in place, and not copying them all, saves a fifth of a traced round trip.
_FEW_CHANGES = 24
_WORDS = regex.compile(f"([{CLASSES['IN_WORD']}]+)")


def whole_letters(text: str, start: int, end: int) -> Span:
    """Widens a span to letters with all their marks. An empty one takes the letter before it."""
    if start == end and start:
        start -= 1
    first, last, length = start, end, len(text)
    while first and text[first] in COMBINING and start - first < _MOST_MARKS:
        first -= 1
    while last < length and text[last] in COMBINING and last - end < _MOST_MARKS:
        last += 1
    return first, last


@lru_cache(maxsize=16384)
def _resizings(old: str, new: str) -> tuple[tuple[int, int], ...]:
    """Where in `old` characters come (a positive number of them) or go (a negative one)."""
    olds, news = _WORDS.split(old), _WORDS.split(new)
    # Word by word, or a vowel that moves to the word before would take its letter along.
    pieces = zip(olds, news, strict=True) if olds[::2] == news[::2] else [(old, new)]
    found, offset = [], 0
    for before, after in pieces:
        for _, start, end, new_start, new_end in SequenceMatcher(None, before, after).get_opcodes():
            if growth := (new_end - new_start) - (end - start):
                at = min(end, start + new_end - new_start)
                # A new first letter belongs to its own word, and not to what comes before.
                opens = bool(before) and at == 0 < growth and after[0] in LETTER_SET
                found.append((offset + at + opens, growth))
        offset += len(before)
    return tuple(found)


class OffsetMap:
    """For each character of the edited text, the offset in the source that it stems from.

    An inserted character stems from the one before it, as a mark belongs to its letter.
    """

    def __init__(self, length: int) -> None:
        self.origins = array("I", range(length + 1))

    def apply(self, edits: Iterable[tuple[int, str, str]]) -> None:
        """Takes (offset, old, new) in rising order, with offsets in the text as it now stands."""
        origins = self.origins
        changes = [
            (start + offset, growth)
            for start, old, new in edits
            for offset, growth in _resizings(old, new)
        ]
        if len(changes) <= _FEW_CHANGES:
            for at, growth in reversed(changes):
                origins[at : at - min(growth, 0)] = array("I", [origins[max(at - 1, 0)]] * growth)
            return
        self.origins = result = array("I")
        done = 0
        for at, growth in changes:
            result += origins[done:at]
            if growth < 0:
                done = at - growth
            else:
                result.extend([origins[at - 1 if at else 0]] * growth)
                done = at
        result += origins[done:]

    def forward(self, offset: int) -> int:
        """Where an offset of the source lies in the edited text."""
        return bisect_left(self.origins, offset)
