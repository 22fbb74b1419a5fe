"""SQL dumps: the values of INSERT statements, and PostgreSQL's COPY. Nothing is run."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import islice

import regex

from engine.documents.containers.cells import Cell, Container, Edits, Record, Table, has_arabic
from engine.documents.containers.limits import MOST_COLUMNS, Budget, too_wide
from engine.documents.containers.spans import Span, text_container
from engine.documents.containers.sql_values import BACKSLASHES, COMMENT, Dialect
from engine.errors import InputError

# MySQL Workbench leaves the name of the table empty.
_NAME = r"""(?:`[^`]*+`|"[^"]*+"|'[^']++'|\[[^\]]++\]|\w++)"""
_TABLE = rf"(?:{_NAME}\.)*(?P<table>{_NAME})\s*+"
_COLUMNS = rf"(?:\((?:\s*+(?P<column>{_NAME})\s*+,?)++\s*+\))?\s*+"
INSERT = (
    r"(?i:\b(?:INSERT|REPLACE)\s++(?:(?:IGNORE|DELAYED|(?:LOW|HIGH)_PRIORITY|OR\s++\w++)\s++)*+"
    rf"(?:INTO\s++)?{_TABLE}{_COLUMNS}(?:OVERRIDING \w++ VALUE\s++)?"
    r"VALUES?(?=\s*+(?:\(|--|#|/\*|ROW\b)))"
)
COPY = rf"(?im:^COPY\s++{_TABLE}{_COLUMNS}FROM stdin[^\n]*+\n)"
_CREATE = rf"(?i:\bCREATE\s++TABLE\s++(?:IF NOT EXISTS\s++)?{_TABLE}\()"
_COMMENT = rf"{COMMENT}|#[^\r\n]*+"
_ROW = re.compile(rf"(?:[\s,]++|{_COMMENT})*+(?i:ROW\s*+)?\(")
_COLUMN = re.compile(rf"(?:\s++|{COMMENT})*+({_NAME})")
_MYSQL = re.compile(
    r"(?i:INTO|TABLE|EXISTS) `|\)\s*ENGINE\s*=|/\*!\d|standard_conforming_strings = '?off"
)
_NOT_MYSQL = re.compile(r"NO_BACKSLASH_ESCAPES|(?m:^(?:PRAGMA |BEGIN TRANSACTION;))")
# PHP stores the length of each string before it, and could not read one that has changed.
_COUNTED = re.compile(r'\bs:\d+:\\?"')


class _BrokenRow(Exception):
    """Its argument is where the row starts."""


def read_sql(text: str, name: str) -> Container:
    """A dump need not name its dialect, so the other way with backslashes is tried too."""
    likely = bool(_MYSQL.search(text)) and not _NOT_MYSQL.search(text, 0, 5000)
    broken = []
    for has_backslashes in (likely, not likely) if "\\" in text else (likely,):
        try:
            return _container(text, name, *_cells(text, name, Dialect(has_backslashes)))
        except _BrokenRow as error:
            broken.append(error.args[0])
    line = text.count("\n", 0, max(broken)) + 1
    raise InputError(f"{name} is broken SQL: the row in line {line} does not end")


def _container(text: str, name: str, found: list[Cell], filled: set[str]) -> Container:
    cells = [each for each in found if "s:" not in each.text or not _COUNTED.search(each.text)]
    container = text_container("SQL", text, cells)
    counted = "values that PHP has serialised are left alone, as they state their length"

    def write(edits: Edits) -> str | bytes:
        indexed = _indexed(text, filled)
        for table in {cells[number].field[0] for number in edits}:
            if table.lower() in indexed:
                raise InputError(
                    f"{name} holds a full-text index of {table}, which cannot be rebuilt in a "
                    "dump; give the database itself"
                )
        return container.write(edits)

    warnings = (counted,) if len(cells) < len(found) else ()
    return container._replace(write=write, warnings=warnings, unread=partial(_unread, text, found))


def _cells(text: str, name: str, dialect: Dialect) -> tuple[list[Cell], set[str]]:
    """Also the names of the tables that get rows."""
    statement = regex.compile(
        rf"{_COMMENT}|{dialect.string}|`[^`\n]*+`"
        rf"|(?P<insert>{INSERT})|(?P<copy>{COPY})|(?P<create>{_CREATE})"
    )
    created: dict[str, list[str]] = {}
    tables: dict[tuple[str, ...], Table] = {}
    cells, budget, at = list[Cell](), Budget(name), 0
    while found := statement.search(text, at):
        at = found.end()
        if not found["table"]:
            continue
        title = _bare(found["table"])
        if found["create"]:
            created[title] = _column_names(text, at, dialect)
            budget.spend(len(created[title]) + 1)
            continue
        names = [*map(_bare, found.captures("column"))] or created.get(title, [])
        if (key := (title, *names)) not in tables:
            budget.spend(len(key) + 10)
            tables[key] = Table(names, budget, Record({"table": title}))
        rows = _copied_rows(text, at) if found["copy"] else _inserted_rows(text, at, dialect)
        for spans, end in rows:
            if len(spans) > MOST_COLUMNS:
                raise too_wide(name)
            cells += tables[key].cells([each.value(text) for each in spans], spans)
            at = end
    return cells, {key[0].lower() for key in tables}


def _column_names(text: str, at: int, dialect: Dialect) -> list[str]:
    names: list[str] = []
    while (column := _COLUMN.match(text, at)) and len(names) < MOST_COLUMNS:
        names.append(_bare(column[1]))
        if not (found := dialect.expression(text, column.end())) or text[found[1] - 1] != ",":
            break
        at = found[1]
    return names


def _inserted_rows(text: str, at: int, dialect: Dialect) -> Iterator[tuple[list[Span], int]]:
    while opening := _ROW.match(text, at):
        if not (row := dialect.row(text, opening.end())):
            raise _BrokenRow(opening.end())
        yield row
        at = row[1]


def _copied_rows(text: str, start: int) -> Iterator[tuple[list[Span], int]]:
    field = re.compile(r"(?<![^\t\r\n])[^\t]*")
    for line in re.compile(r"[^\r\n]+").finditer(text, start):
        if line[0] == "\\.":
            return
        fields = islice(field.finditer(text, *line.span()), MOST_COLUMNS + 1)
        yield [Span(*each.span(), BACKSLASHES) for each in fields], line.end()


def _indexed(text: str, filled: set[str]) -> set[str]:
    """The tables whose full-text index SQLite has dumped as it is stored."""
    indexed = set()
    for each in re.finditer(r"CREATE VIRTUAL TABLE (?i:IF NOT EXISTS )?\W*(\w+)([^;]*)", text):
        index = each[1].lower()
        if filled & {f"{index}_segdir", f"{index}_data"}:
            content = re.search(r"(?i)\bcontent\s*=\s*['\"`\[]*(\w+)", each[2])
            indexed.add(content[1].lower() if content else f"{index}_content")
    return indexed


def _unread(text: str, cells: list[Cell]) -> Iterator[str]:
    ends = [0, *(each.place.end for each in cells)]
    starts = [*(each.place.start for each in cells), len(text)]
    if any(has_arabic(text[a:b]) for a, b in zip(ends, starts, strict=True)):
        yield "it has Arabic outside the rows of INSERT and COPY, which alone are read"


def _bare(name: str) -> str:
    return name.strip("`\"'[]")
