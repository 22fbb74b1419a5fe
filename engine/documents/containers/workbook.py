"""Excel workbooks.

openpyxl reads them. Its writer would drop charts, pictures and the values of formulas, so the
changed cells are put into the sheets' own XML.
"""

import html
import io
import warnings
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import regex
from openpyxl.reader.excel import ExcelReader
from openpyxl.xml.constants import SHARED_STRINGS

from engine.documents.containers.archives import edited_runs, faults_named, member, with_members
from engine.documents.containers.cells import Cell, Container, Edits, Record, sheet_cells
from engine.errors import InputError
from engine.script.edits import Edit

_CELL = regex.compile(
    r"""(?s)(<(?:\w+:)?c\s[^>]*?\br=["'](\w+)[^>]*+(?<!/)>)(.*?)(?=</(?:\w+:)?c>)"""
)
_INDEX = regex.compile(r"(?<=<(?:\w+:)?v>)\d+")
_STRING = regex.compile(r"(?s)<(?:\w+:)?si\s*/>|<((?:\w+:)?si)\b.*?</\1>")
# The text of a run, but not of the pronunciation guide beside it.
_RUN = regex.compile(
    r"(?s)<((?:\w+:)?rPh)\b.*?</\1>(*SKIP)(*FAIL)|(?<=<(?:\w+:)?t(?:\s[^>]*)?>)[^<]+"
)


def read_workbook(data: bytes, name: str) -> Container:
    cells: list[Cell] = []
    with faults_named(name, "Excel workbook"), warnings.catch_warnings(action="ignore"):
        reader = ExcelReader(io.BytesIO(data), read_only=True)
        reader.read()
        strings = next(reader.package.findall(SHARED_STRINGS), None)
        paths = {sheet.name: relation.target for sheet, relation in reader.parser.find_sheets()}
        for sheet in reader.wb.worksheets:
            cells += sheet_cells(_rows(sheet, paths[sheet.title]), Record({"sheet": sheet.title}))
    shared = strings.PartName[1:] if strings else ""
    return Container("Excel workbook", cells, partial(_written, data, name, shared, cells))


def _rows(sheet: Any, path: str) -> Iterator[tuple[list[str], list[tuple[str, str]]]]:
    sheet.reset_dimensions()  # Some programs state a wrong size.
    for row in sheet.iter_rows():
        values = [
            "" if each.value is None or each.data_type == "f" else str(each.value) for each in row
        ]
        yield (
            values,
            [(path, value and each.coordinate) for each, value in zip(row, values, strict=True)],
        )


def _written(data: bytes, name: str, shared: str, cells: list[Cell], edits: Edits) -> bytes:
    """A string may be shared by cells that now differ, so each changed cell gets a new one."""
    sheets: dict[str, dict[str, int]] = defaultdict(dict)
    for number in edits:
        sheets[cells[number].place[0]][cells[number].place[1]] = number
    with faults_named(name, "Excel workbook"):
        table = member(data, shared).decode() if shared else ""
        strings = [each[0] for each in _STRING.finditer(table)]
        known = len(strings)

        def rewritten(pending: dict[str, int], cell: regex.Match[str]) -> str:
            opening, coordinate, content = cell.groups()
            if (number := pending.pop(coordinate, None)) is None:
                return cell[0]
            edited = partial(_edited, cells[number].text, edits[number])
            if not regex.search(r"""\bt=["']s["']""", opening):
                return opening + edited(content)
            strings.append(edited(strings[int(_INDEX.findall(content)[0])]))
            return opening + _INDEX.sub(str(len(strings) - 1), content)

        changed = {}
        for path, pending in sheets.items():
            changed[path] = _CELL.sub(
                partial(rewritten, pending), member(data, path).decode()
            ).encode()
            if pending:
                raise InputError(f"{name} has cells without addresses; save it again in Excel")
        if len(strings) > known:
            table = regex.sub(r"""(?<=uniqueCount=["'])\d+""", str(len(strings)), table, count=1)
            end = table.rindex("</")
            changed[shared] = (table[:end] + "".join(strings[known:]) + table[end:]).encode()
        return with_members(data, changed)


def _edited(text: str, edits: Sequence[Edit], xml: str) -> str:
    runs = [html.unescape(each[0].replace("\r\n", "\n")) for each in _RUN.finditer(xml)]
    if "".join(runs) != text:
        raise ValueError("a cell's text is stored in a way that cannot be rewritten")
    new = iter(edited_runs(runs, edits))
    return _RUN.sub(lambda _: html.escape(next(new), quote=False).replace("\r", "&#13;"), xml)
