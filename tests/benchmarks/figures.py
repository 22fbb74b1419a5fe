import time
from statistics import median
from typing import NamedTuple


class Figure(NamedTuple):
    name: str
    value: float
    unit: str
    before: float | None = None
    """The same figure for the release that this run is compared with."""

    def __str__(self):
        digits = 2 if self.unit in ("s", "×") else 0
        now, before = (
            "" if each is None else f"{each:.{digits}f} {self.unit}"
            for each in (self.value, self.before)
        )
        return f"| {self.name} | {now} | {before} |"


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def medians(runs, *works):
    """The works take turns, so that a slow spell of the machine falls on all of them alike."""
    rounds = [[seconds(work) for work in works] for _ in range(runs)]
    return [median(each) for each in zip(*rounds, strict=True)]
