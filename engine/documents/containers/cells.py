"""What every kind of file is read into."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import PurePath
from typing import Any, NamedTuple

import regex

from engine.documents.containers.limits import Budget
from engine.documents.containers.location import Location
from engine.script.edits import Edit

Edits = Mapping[int, Sequence[Edit]]
"""For the index of each cell that changes, its edits in rising order."""

FILE_NAME, FOLDER_NAME = "file name", "folder name"
"""The values of the record above all others of a file."""

_ARABIC = re.compile(r"[\u0621-\u064a\u0671\u06d6-\u06ed]")
_HEADER_WITHIN = 12


def has_arabic(text: str) -> bool:
    return not text.isascii() and _ARABIC.search(text) is not None


class Record(NamedTuple):
    """A row, an object or an element: the values among which a text may find its numbers."""

    values: dict[str, str]
    parent: "Record | None" = None


def file_record(name: str) -> Record:
    """A file of one sūrah or āyah may have its number nowhere but in its path."""
    path = PurePath(name)
    return Record({FILE_NAME: path.stem, FOLDER_NAME: path.parent.name})


class Cell(NamedTuple):
    text: str
    field: tuple[str, ...]
    """The path to its column or key. Empty for running text."""
    record: Record
    place: Any
    """Where it is, in the terms of its container."""


class Container(NamedTuple):
    kind: str
    """What the file is, in words for the user."""
    cells: list[Cell]
    """Those that have Arabic, in the file's order."""
    write: Callable[[Edits], str | bytes]
    text: str | None = None
    """The whole file, if it is text."""
    warnings: tuple[str, ...] = ()
    unread: Callable[[], Iterable[str]] = tuple
    """Says what else it holds that may be the text. It is asked only if no verse is found."""
    sample: str = ""
    """Some of its text without Arabic, if it is no text file."""
    locate: Callable[[Cell, int], Location] | None = None
    """Where an offset in a cell is. None if the cells are spans of `text`."""


class Table:
    """Makes the cells of rows. A column without a name has its number."""

    def __init__(self, names: Sequence[str], budget: Budget, title: Record | None = None) -> None:
        """`title` holds the name of the table or sheet."""
        self.names, self._budget, file = list(names), budget, file_record(budget.name)
        self._title = title._replace(parent=file) if title else file
        self._path = tuple(title.values.values()) if title else ()
        self._fields = [(*self._path, name) for name in names]

    def cells(self, values: Sequence[str], places: Sequence[Any]) -> list[Cell]:
        found = [
            at for at, each in enumerate(values) if not each.isascii() and _ARABIC.search(each)
        ]
        if not found:
            return []
        self._budget.spend(len(values), len("".join(values)), len(found))
        while len(self.names) < len(values):
            self.names.append(str(len(self.names) + 1))
            self._fields.append((*self._path, self.names[-1]))
        record = Record(dict(zip(self.names, values, strict=False)), self._title)
        return [Cell(values[at], self._fields[at], record, places[at]) for at in found]

    def cells_of_rows(self, rows: Sequence[Sequence[str]], places: Sequence[Any]) -> list[Cell]:
        """For full rows, with one place a row. Going by columns saves a third of the time."""
        columns = ["".join(each) for each in zip(*rows, strict=True)]
        arabic = [(at, self._fields[at]) for at, each in enumerate(columns) if has_arabic(each)]
        cells, kept = [], 0
        for values, place in zip(rows, places, strict=True) if arabic else ():
            record = None
            for at, field in arabic:
                if _ARABIC.search(values[at]):
                    if record is None:
                        record = Record(dict(zip(self.names, values, strict=True)), self._title)
                        kept += 1
                    cells.append(Cell(values[at], field, record, place))
        self._budget.spend(kept * len(columns), sum(map(len, columns)) * bool(kept), len(cells))
        return cells


def sheet_cells(
    rows: Iterable[tuple[Sequence[str], Sequence[Any]]], budget: Budget, title: Record | None = None
) -> list[Cell]:
    """The cells of rows that people made: a title or empty rows may stand above a header."""
    names: list[str] = []
    table, cells = Table(names, budget, title), list[Cell]()
    has_begun = False
    for number, (values, places) in enumerate(rows):
        if not has_begun and number < _HEADER_WITHIN:
            labels = [each.strip() for each in values]
            if _is_header(labels) and _width(labels) > _width(names):
                names = [
                    label if label and label not in labels[:at] else str(at + 1)
                    for at, label in enumerate(labels)
                ]
                table, cells = Table(names, budget, title), []
                continue
            # A title may have numbers or Arabic too, but does not fill its row.
            has_begun = any(map(has_arabic, labels)) and sum(map(bool, labels)) > 1
        if values != names:
            cells += table.cells(values, places)
    return cells


def _width(labels: Sequence[str]) -> int:
    return sum(bool(each) and not each.isdecimal() for each in labels)


def _is_header(labels: Sequence[str]) -> bool:
    """No number, and no Arabic but for short names without vowels."""
    return not any(
        regex.fullmatch(r"[\d.:]+", each)
        or (has_arabic(each) and (len(each) > 30 or regex.search(r"\p{M}", each)))
        for each in labels
    )
