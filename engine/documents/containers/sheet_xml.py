"""The cells of a worksheet, and the strings that a workbook shares among them."""

from array import array
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from engine.documents.containers.limits import Budget
from engine.documents.containers.office_xml import Attributes, Part, local

LAST_COLUMN = 16_384


class Run(NamedTuple):
    """An element with text, and where its two tags start."""

    text: str
    start: int
    end: int


class Area(NamedTuple):
    columns: range
    rows: range


@dataclass(slots=True)
class SheetCell:
    row: int
    column: int
    start: int
    type: str
    value: Run | None = None
    runs: list[Run] = field(default_factory=list)
    """Those of a string that stands in the cell itself."""
    formula: str | None = None
    """Empty for a cell that shares another's, or shows a part of another's result."""
    about_formula: Attributes | None = None


@lru_cache(maxsize=LAST_COLUMN)
def column_number(letters: str) -> int:
    number = 0
    for each in letters.upper():
        number = 26 * number + ord(each) - ord("A") + 1
    return number


def area(reference: str) -> Area:
    """As in B2 or B2:D9."""
    corners = reference.replace("$", "").split(":")
    letters = [each.rstrip("0123456789") for each in corners]
    columns = [*map(column_number, letters)]
    rows = [int(each[len(head) :]) for each, head in zip(corners, letters, strict=True)]
    return Area(range(min(columns), max(columns) + 1), range(min(rows), max(rows) + 1))


def scan_cells(part: Part, take: Callable[[SheetCell], object], budget: Budget) -> None:
    """Gives those that are not empty. A row or cell without an address follows the one before."""
    row = column = start = 0
    cell: SheetCell | None = None
    is_guide = False
    results: dict[int, range] = {}  # By column, the rows that an array formula fills.

    def opened(tag: str, attributes: Attributes, at: int) -> None:
        nonlocal row, column, start, cell, is_guide
        name, start = local(tag), at
        if name == "c":
            letters = attributes.get("r", "").rstrip("0123456789")
            column = column_number(letters[:4]) if letters else column + 1
            if not 0 < column <= LAST_COLUMN:
                raise ValueError("a cell lies outside its sheet")
            cell = SheetCell(row, column, at, attributes.get("t", "n"))
        elif name == "row":
            row, column = int(float(attributes.get("r", row + 1))), 0
        elif name == "f" and cell:
            cell.about_formula = attributes
            if attributes.get("t") in ("array", "dataTable") and "ref" in attributes:
                columns, rows = area(attributes["ref"])
                results.update(dict.fromkeys(columns[:LAST_COLUMN], rows))
        elif name == "rPh":
            is_guide = True

    def closed(tag: str, text: str, at: int) -> None:
        nonlocal cell, is_guide
        name = local(tag)
        if cell is None:
            return
        if name == "v":
            cell.value = Run(text, start, at) if text else None
        elif name == "c":
            if cell.formula is None and row in results.get(column, ()):
                cell.formula = ""
            if cell.value or cell.runs or cell.formula is not None:
                take(cell)
            cell = None
        elif name == "t" and text and not is_guide:
            budget.spend(2 * bool(cell.runs))
            cell.runs.append(Run(text, start, at))
        elif name == "f":
            cell.formula = text
        elif name == "rPh":
            is_guide = False

    part.scan(opened, closed)


class SharedStrings:
    def __init__(self, part: Part, budget: Budget) -> None:
        self.texts: list[str] = []
        self.starts, self.ends = array("q"), array("q")
        """Where the two tags of each string start."""
        self.root = self.root_end = 0
        self._runs = array("q")  # The length and the two offsets of each.
        self._first_runs = array("q", [0])
        self._pieces: list[str] = []
        self._budget, self._start, self._is_guide = budget, 0, False
        part.scan(self._opened, self._closed)

    def runs(self, number: int) -> list[Run]:
        runs, done = [], 0
        for at in range(self._first_runs[number], self._first_runs[number + 1], 3):
            length, start, end = self._runs[at : at + 3]
            runs.append(Run(self.texts[number][done : done + length], start, end))
            done += length
        return runs

    def _opened(self, tag: str, _: Attributes, at: int) -> None:
        name, self._start = local(tag), at
        if name == "si":
            self.starts.append(at)
        elif name == "sst":
            self.root = at
        self._is_guide |= name == "rPh"

    def _closed(self, tag: str, text: str, at: int) -> None:
        name = local(tag)
        if name == "t" and text and not self._is_guide:
            self._budget.spend(bool(self._pieces), len(text))
            self._pieces.append(text)
            self._runs.extend((len(text), self._start, at))
        elif name == "si":
            self._budget.spend(1)
            self.texts.append("".join(self._pieces))
            self.ends.append(at)
            self._first_runs.append(len(self._runs))
            self._pieces.clear()
        elif name == "rPh":
            self._is_guide = False
        elif name == "sst":
            self.root_end = at
