"""Which two readings are compared, and what was found. No widgets."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from engine import internal


class Compared(NamedTuple):
    """All that the differences depend on."""

    first: internal.Reading
    second: internal.Reading
    range: str
    """In the numbering of the first."""


@dataclass
class ReadingComparison:
    first: str
    """The id of a reading."""
    second: str = ""
    range: str = ""
    """Empty for the whole text."""
    kinds: Sequence[str] = internal.KINDS_OF_WORDING
    """Those that are listed. At first not the layer and the spelling, which would bury the rest."""
    differences: Sequence[internal.Counterpart] = ()
    found_for: Compared | None = None

    def choose(self, first: str, second: str) -> None:
        """A reading that is chosen for both sides changes places with the other."""
        if first == second:
            first, second = self.second, self.first
        self.first, self.second = first, second

    def keep_among(self, added: Sequence[str]) -> None:
        """Makes the sides two of these readings. With only one, the second is empty."""
        if self.first not in added:
            self.first = added[0]
        if self.second not in added or self.second == self.first:
            self.second = next((each for each in added if each != self.first), "")

    def wanted(self) -> Compared:
        first, second = map(internal.reading_named, (self.first, self.second))
        return Compared(first, second, self.range.strip() or "all")

    def listed(self) -> list[internal.Counterpart]:
        return [each for each in self.differences if each.kind in self.kinds]
