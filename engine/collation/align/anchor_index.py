"""The runs of letters that occur only once in the print, and where."""

from array import array
from bisect import bisect_left
from collections.abc import Iterator

ANCHOR = 12
"""So many letters in a row, alifs aside, mostly occur in one place only."""
_DIGITS = "0123456789abcde"
_ANY_OTHER = "f"


class AnchorIndex:
    """There are 14 shapes without the alif, so a run is kept as a number of 12 hexadecimal digits.

    A dict of the runs takes 50 MB, which every process that collates would need.
    """

    def __init__(self, text: str) -> None:
        self._digits = dict(zip(sorted(set(text)), _DIGITS, strict=False))
        numbers = array("q", self._numbers(text))
        self._places = array("l", sorted(range(len(numbers)), key=numbers.__getitem__))
        # Two that no run has stand at the end, so that a search always finds a pair to look at.
        self._sorted = array("q", [*map(numbers.__getitem__, self._places), *[16**ANCHOR] * 2])

    def find(self, text: str) -> Iterator[tuple[int, int]]:
        """Where each anchor in this text starts: in it, and in the print."""
        numbers = self._sorted
        for at, number in enumerate(self._numbers(text)):
            index = bisect_left(numbers, number)
            if numbers[index] == number != numbers[index + 1]:
                yield at, self._places[index]

    def _numbers(self, text: str) -> Iterator[int]:
        digits = text.translate({ord(e): self._digits.get(e, _ANY_OTHER) for e in set(text)})
        return (int(digits[at : at + ANCHOR], 16) for at in range(len(digits) - ANCHOR + 1))
