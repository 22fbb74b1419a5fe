"""Puts changed cells into a workbook's own XML, so that charts, pictures and formats stay."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from engine.documents.containers.archives import Package, faults_named
from engine.documents.containers.cells import Cell, Edits
from engine.documents.containers.formulas import Formulas
from engine.documents.containers.limits import Budget
from engine.documents.containers.office_xml import Part, Patch, local, run_edits, spliced_bytes
from engine.documents.containers.sheet_xml import Run, SharedStrings, SheetCell, area, scan_cells
from engine.errors import InputError
from engine.script.edits import Edit, applied

KIND = "Excel workbook"
_BEFORE_CALCULATION = ("sheets", "functionGroups", "externalReferences", "definedNames")

_SheetEdits = dict[tuple[int, int], Sequence[Edit]]
"""By row and column."""


class Book(NamedTuple):
    package: Package
    main: str
    strings: str
    """The path of the shared strings, if there are any."""
    sheets: dict[str, str]
    """The path of each, by its name."""
    formulas: Formulas


class _NewStrings:
    """A string may be shared by cells that now differ, so a changed cell gets a new one."""

    def __init__(self, part: Part) -> None:
        self._part, self._old = part, SharedStrings(part, Budget(part.name))
        self.added: dict[bytes, int] = {}

    def number_of(self, old: int, edits: Sequence[Edit]) -> int:
        part, strings = self._part, self._old
        patches = _run_patches(part, strings.runs(old), edits)
        xml = spliced_bytes(
            part.data, patches, strings.starts[old], part.tag_end(strings.ends[old])
        )
        return self.added.setdefault(xml, len(strings.texts) + len(self.added))

    def written(self) -> bytes:
        part, strings = self._part, self._old
        count, end = len(strings.texts) + len(self.added), part.tag_end(strings.root)
        root = re.sub(rb"(?<=uniqueCount=.)\d+", b"%d" % count, part.data[strings.root : end])
        last = part.tag_end(strings.ends[-1]) if strings.texts[-1] else strings.root_end
        return part.patched([(strings.root, end, root), (last, last, b"".join(self.added))])


def written(book: Book, cells: list[Cell], edits: Edits) -> bytes:
    package = book.package
    sheets: dict[str, _SheetEdits] = defaultdict(dict)
    for number, each in edits.items():
        path, row, column = cells[number].place
        sheets[path][row, column] = each
    stale = book.formulas.stale({(cells[n].field[0].lower(), cells[n].place[2]) for n in edits})
    with faults_named(package.name, KIND):
        strings = _NewStrings(package.part(book.strings)) if book.strings and edits else None
        changed = {}
        for title, path in book.sheets.items():
            columns = {column for sheet, column in stale if sheet == title.lower()}
            if sheets[path] or columns:
                _check_headers(package, path, sheets[path])
                changed[path] = _sheet(package.part(path), sheets[path], columns, strings)
        if strings and strings.added:
            changed[book.strings] = strings.written()
        if stale:
            changed[book.main] = _calculated_on_load(package.part(book.main))
        return package.with_members(changed)


def _sheet(part: Part, edits: _SheetEdits, stale: set[int], strings: _NewStrings | None) -> bytes:
    """The formulas in the `stale` columns lose their values."""
    patches: list[Patch] = []

    def take(cell: SheetCell) -> None:
        value = cell.value
        if cell.formula is not None:
            if value and cell.column in stale:
                patches.append((value.start, part.tag_end(value.end), b""))
        elif each := edits.get((cell.row, cell.column)):
            if cell.runs or not value:
                patches.extend(_run_patches(part, cell.runs, each))
                return
            if cell.type == "s" and strings:
                text = str(strings.number_of(int(value.text), each))
            else:
                text = applied(value.text, each)
            patches.append(part.with_text(value.start, value.end, text, keep_space=False))

    scan_cells(part, take, Budget(part.name))
    return part.patched(patches)


def _run_patches(part: Part, runs: list[Run], edits: Sequence[Edit]) -> Iterator[Patch]:
    for number, each in run_edits([run.text for run in runs], edits):
        text, start, end = runs[number]
        yield part.with_text(start, end, applied(text, each))


def _check_headers(package: Package, path: str, edits: _SheetEdits) -> None:
    """A table repeats its headers in its own part, and Excel calls any difference damage."""
    for table in package.related_paths(path, "table"):
        for _, each in package.part(table).elements("table"):
            if "ref" in each and each.get("headerRowCount") != "0":
                columns, rows = area(each["ref"])
                if any(row == rows[0] and column in columns for row, column in edits):
                    raise InputError(
                        f"{package.name} cannot be changed: a verse in row {rows[0]} is the "
                        "header of a table; give that table a header of its own"
                    )


def _calculated_on_load(part: Part) -> bytes:
    """We cannot calculate, so the workbook asks the next program that opens it to."""
    starts: dict[str, int] = {}
    ends: dict[str, int] = {}
    part.scan(
        lambda tag, _, at: starts.setdefault(local(tag), at),
        lambda tag, _, at: ends.setdefault(local(tag), at),
    )
    if "calcPr" in starts:
        start, end = starts["calcPr"], part.tag_end(starts["calcPr"])
        tag = re.sub(rb"""\sfullCalcOnLoad\s*=\s*["']\w*["']""", b"", part.data[start:end])
        return part.patched([(start, end, re.sub(rb"\s*(/?>)\Z", rb' fullCalcOnLoad="1"\1', tag))])
    # The schema fixes its place.
    last = max((each for each in _BEFORE_CALCULATION if each in starts), key=starts.__getitem__)
    opening = part.data[starts[last] : part.tag_end(starts[last])]
    at = part.tag_end(starts[last] if opening.endswith(b"/>") else ends[last])
    prefix = opening[: opening.index(last.encode())]
    return part.patched([(at, at, prefix + b'calcPr fullCalcOnLoad="1"/>')])
