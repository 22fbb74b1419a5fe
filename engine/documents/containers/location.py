"""A place in a file, as its user would look for it."""

from dataclasses import dataclass

from engine.translation import Say


@dataclass(frozen=True)
class Location:
    """Each kind of file has only some of these. All numbers count from 1."""

    file: str
    line: int | None = None
    column: int | None = None
    """In characters of the file as it is written, so that an escape counts with all its own."""
    table: str = ""
    sheet: str = ""
    row: int | str | None = None
    """In a database it is the rowid, or else the values of the primary key."""
    field: str = ""
    """The name of the column, in a database or a workbook."""
    part: str = ""
    """In a Word document, what holds the paragraph if the body does not, as in `footnotes`."""
    paragraph: int | None = None

    def within_file(self, say: Say = str) -> str:
        if self.line is not None:
            return say("line {}, column {}").format(self.line, self.column)
        if self.table:
            return say("table {}, row {}").format(self.table, self.row)
        if self.sheet:
            return say("sheet {}, row {}").format(self.sheet, self.row)
        if self.part:
            return say("{}, paragraph {}").format(self.part, self.paragraph)
        return "" if self.paragraph is None else say("paragraph {}").format(self.paragraph)

    def __str__(self) -> str:
        """A line and a column are written as editors and build tools expect them."""
        if self.line is not None:
            return f"{self.file}:{self.line}:{self.column}"
        return f"{self.file} ({within})" if (within := self.within_file()) else self.file
