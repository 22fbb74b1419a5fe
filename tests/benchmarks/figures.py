import time
from statistics import median
from typing import NamedTuple


class Figure(NamedTuple):
    name: str
    value: float
    unit: str
    target: float | None = None

    def __str__(self):
        digits = 2 if self.unit in ("s", "×") else 0
        verdict = ""
        if self.target is not None:
            verdict = (
                f"{self.target:g} {self.unit}: {'met' if self.value <= self.target else 'MISSED'}"
            )
        return f"| {self.name} | {self.value:.{digits}f} {self.unit} | {verdict} |"


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def medians(runs, *works):
    """The works take turns, so that a slow spell of the machine falls on all of them alike."""
    rounds = [[seconds(work) for work in works] for _ in range(runs)]
    return [median(each) for each in zip(*rounds, strict=True)]
