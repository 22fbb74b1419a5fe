"""Whether the texts that were checked hold the whole Qurʾān."""

from engine.checking.coverage import numbered_verses, runs_among
from engine.checking.findings import Finding
from engine.checking.text_check import TextCheck
from engine.editions.reading import Reading


class Completeness:
    """A text with most of the Qurʾān must have all of it. Smaller ones may complete each other."""

    def __init__(self) -> None:
        self._findings: list[Finding] = []
        self._has_whole: set[Reading] = set()
        self._largest: dict[Reading, TextCheck] = {}
        self._accounted: dict[Reading, set[int]] = {}

    def add(self, reading: Reading, check: TextCheck) -> None:
        coverage, accounted = check.coverage, check.coverage.accounted
        if len(coverage.present) > 0.9 * len(numbered_verses(reading.corpus)):
            self._has_whole.add(reading)
            self._findings += _lacking(reading, check, accounted)
            return
        self._accounted.setdefault(reading, set()).update(accounted)
        largest = self._largest.get(reading)
        if largest is None or len(coverage.present) > len(largest.coverage.present):
            self._largest[reading] = check

    def findings(self) -> list[Finding]:
        """For the verses that no other finding names."""
        parts = ((r, check) for r, check in self._largest.items() if r not in self._has_whole)
        return self._findings + [
            finding for r, check in parts for finding in _lacking(r, check, self._accounted[r])
        ]


def _lacking(reading: Reading, check: TextCheck, accounted: set[int]) -> list[Finding]:
    numbered = numbered_verses(reading.corpus)
    runs = runs_among(numbered, set(numbered) - accounted)
    return check.findings([check.coverage.missing(run) for run in runs])
