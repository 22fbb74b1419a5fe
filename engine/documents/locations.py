"""Where an offset in a document's cell lies in the file that the cell came from."""

import re
from bisect import bisect_right
from collections.abc import Callable
from functools import cached_property

from engine.documents.containers.cells import Cell, Container
from engine.documents.containers.detect_format import JoinedFile
from engine.documents.containers.joined import parts_of
from engine.documents.containers.location import Location
from engine.documents.document import Document

__all__ = ["Location", "Locator"]

_LINE_END = re.compile(r"\r\n?|\n")


class Locator:
    """For a document of one file or of many. It does no work until it is asked."""

    def __init__(self, document: Document) -> None:
        self._parts = parts_of(document._layout.opened, document.name)
        self._first_cells = [each.first_cell for each in self._parts]
        self._locators: dict[int, Callable[[Cell, int], Location]] = {}

    def file_index(self, cell: int) -> int:
        """Which of the document's files has this cell."""
        return bisect_right(self._first_cells, cell) - 1

    def file_name(self, cell: int) -> str:
        return self._parts[self.file_index(cell)].name

    def location(self, cell: int, offset: int) -> Location:
        index = self.file_index(cell)
        part = self._parts[index]
        if index not in self._locators:
            self._locators[index] = _locator(part)
        return self._locators[index](part.opened.container.cells[cell - part.first_cell], offset)


def _locator(file: JoinedFile) -> Callable[[Cell, int], Location]:
    if file.opened.as_written:
        return _OwnExport(file.name, file.opened.container, file.opened.as_written()).location
    return file.opened.container.locate or _TextFile(file.name, file.opened.container).location


class _TextFile:
    def __init__(self, name: str, container: Container) -> None:
        self._name, self._text = name, container.text or ""
        self._line_starts = [0, *(each.end() for each in _LINE_END.finditer(self._text))]
        self._raw_offsets: dict[int, Callable[[int], int]] = {}

    def location(self, cell: Cell, offset: int) -> Location:
        start, end, escapes = cell.place
        if escapes:
            if start not in self._raw_offsets:
                self._raw_offsets[start] = escapes.raw_offsets(self._text[start:end])
            offset = self._raw_offsets[start](offset)
        line = bisect_right(self._line_starts, start + offset)
        return Location(self._name, line, start + offset - self._line_starts[line - 1] + 1)


class _OwnExport:
    """It was read as numbered lines, each of which has the text of one of the file's cells."""

    def __init__(self, name: str, as_lines: Container, as_written: Container) -> None:
        self._name, self._as_lines, self._as_written = name, as_lines, as_written
        self._in_lines, self._in_file = _TextFile(name, as_lines), _TextFile(name, as_written)

    def location(self, cell: Cell, offset: int) -> Location:
        found = self._in_lines.location(cell, offset)
        if found.line not in self._sources:
            return Location(self._name)
        source, numbers_width = self._sources[found.line]
        return self._in_file.location(source, max((found.column or 1) - 1 - numbers_width, 0))

    @cached_property
    def _sources(self) -> dict[int | None, tuple[Cell, int]]:
        cells, sources = self._as_written.cells, dict[int | None, tuple[Cell, int]]()
        start = 0
        for number, line in enumerate((self._as_lines.text or "").split("\n"), 1):
            text = line.split("|", 2)[-1].strip()
            same = (n for n in range(start, len(cells)) if _as_one_line(cells[n]) == text)
            if text and (found := next(same, None)) is not None:
                sources[number], start = (cells[found], line.find(text)), found + 1
        return sources


def _as_one_line(cell: Cell) -> str:
    return " ".join(cell.text.splitlines()).strip().removeprefix("'")
