"""Which formulas of a workbook may depend on changed cells. It is judged by whole columns."""

import re
from collections import defaultdict
from collections.abc import Iterator

from engine.documents.containers.sheet_xml import LAST_COLUMN, SheetCell, area, column_number

Column = tuple[str, int]
"""A sheet's name in small letters, and the number of a column."""

_CORNER = r"\$?([A-Za-z]{1,3})(?:\$?\d++)"
_TOKEN = re.compile(
    r'"(?:[^"]|"")*+"|(?i:TRUE|FALSE)\b'
    r"|(?:(?P<sheet>'(?:[^':\[]|'')++'|[\w.]++)!)?"
    rf"(?:{_CORNER}(?::{_CORNER})?|\$?([A-Za-z]{{1,3}}):\$?([A-Za-z]{{1,3}}))(?![\w(.!:])"
    r"|(?P<function>[\w.]++)\(|\d[\d.]*+(?:[eE][+-]?\d++)?(?![:\w])|(?P<other>[\w\[':!])"
)
# What these read is not written in the formula. SUMIF may read on past the range that it is given.
_ROAMING = re.compile(r"(?i)INDIRECT|OFFSET|GETPIVOTDATA|ANCHORARRAY|(?:SUM|AVERAGE)IF$|_xludf")
_EVERYWHERE = ("", 0, LAST_COLUMN)


class Formulas:
    def __init__(self) -> None:
        self._reads: dict[tuple[str, int, int], set[Column]] = defaultdict(set)
        """For a sheet with a first and last column, the columns whose formulas read it."""

    def add(self, sheet: str, cell: SheetCell) -> None:
        about = cell.about_formula or {}
        if not cell.formula and about.get("t") != "dataTable":
            return
        columns = area(about["ref"]).columns if "ref" in about else [cell.column]
        # A shared formula is shifted for each of its cells.
        left, right = columns[0] - cell.column, columns[-1] - cell.column
        for name, first, last in _read_by(cell.formula, sheet) if cell.formula else [_EVERYWHERE]:
            self._reads[name, first + left, last + right].update(
                (sheet, each) for each in columns[:LAST_COLUMN]
            )

    def stale(self, changed: set[Column]) -> set[Column]:
        """The columns whose formulas may now have other values."""
        found, pending, reads = set[Column](), list(changed), dict(self._reads)
        while pending:
            sheet, column = pending.pop()
            for key in [k for k in reads if not k[0] or (k[0] == sheet and k[1] <= column <= k[2])]:
                new = reads.pop(key) - found
                found |= new
                pending += new
        return found


def _read_by(formula: str, sheet: str) -> Iterator[tuple[str, int, int]]:
    """A name, a table or a range of rows or sheets is taken to reach everywhere."""
    for token in _TOKEN.finditer(formula):
        if token["other"] or _ROAMING.search(token["function"] or ""):
            yield _EVERYWHERE
            return
        if columns := [column_number(each) for each in token.groups()[1:5] if each]:
            named = re.sub("^'|'$", "", token["sheet"] or "").replace("''", "'").lower()
            yield named or sheet, min(columns), max(columns)
