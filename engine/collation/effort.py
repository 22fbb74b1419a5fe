"""Bounds the work of one collation, and lets its caller cancel it at any point."""

from engine.errors import InputError
from engine.progress import Progress

# A step is one pair of words weighed against each other. Modern spelling from end to end takes a
# third of what this allows.
_MOST_STEPS = 50_000
_STEPS_PER_WORD = 1


class Effort:
    def __init__(self, name: str, words: int, progress: Progress | None) -> None:
        self._name, self._progress = name, progress
        self._left: float = _MOST_STEPS + _STEPS_PER_WORD * words
        self.share = 0.0
        """How much of the collation is done."""

    def spend(self, steps: float) -> None:
        """Call this before the work, so that too large a piece is never begun."""
        self._left -= steps
        if self._left < 0:
            raise InputError(
                f"{self._name} differs too widely from the text to be collated: "
                "its words are not in the order of any passage"
            )
        if self._progress:
            self._progress(self.share)
