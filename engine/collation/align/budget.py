"""Bounds the work of one collation, and lets its caller cancel it at any point."""

from engine.errors import InputError
from engine.progress import Progress

# A step is one word weighed against the letters at one place. Modern spelling from end to end
# takes less than a tenth of what this allows.
_MOST_STEPS = 300_000
_STEPS_PER_LETTER = 1


class Budget:
    def __init__(self, name: str, letters: int, progress: Progress | None) -> None:
        self._name, self._progress = name, progress
        self._left: float = _MOST_STEPS + _STEPS_PER_LETTER * letters
        self.share = 0.0
        """How much of the collation is done."""

    def spend(self, steps: float) -> None:
        self._left -= steps
        if self._left < 0:
            raise self.refusal()
        if self._progress:
            self._progress(self.share)

    def refusal(self) -> InputError:
        return InputError(
            f"{self._name} differs too widely from the text to be collated: "
            "its words are not in the order of any passage"
        )
