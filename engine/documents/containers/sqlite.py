"""Reads SQLite databases. All work is on a copy in memory."""

import re
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from engine.documents.containers.cells import Cell, Container, Record, Table
from engine.documents.containers.full_text import quoted
from engine.documents.containers.limits import Budget
from engine.documents.containers.location import Location
from engine.documents.containers.sqlite_changes import written
from engine.documents.containers.sqlite_copy import opened

_ARABIC_BYTES = re.compile(
    rb"(?:[\xd8\xd9][\x80-\xbf]){4}|(?:[\x21-\x52]\x06){6}"  # In UTF-8, and in UTF-16.
)
_SAMPLED_ROWS = 50
_ROWS_AT_ONCE = 200


def read_sqlite(data: bytes, name: str) -> Container:
    cells, copies, warnings, budget = list[Cell](), list[Cell](), list[str](), Budget(name)
    with opened(data, name) as copy:
        for table in copy.tables:
            cells += _cells(copy.database, table, budget)
        for each in copy.virtual:
            if each.is_known and not (each.is_full_text and each.content is None):
                continue
            try:
                found = _cells(copy.database, each.name, budget)
            except sqlite3.OperationalError as error:
                warnings.append(f"the table {each.name} cannot be read here ({error})")
                continue
            # What triggers copy into an index is no text of its own, and follows its source.
            feeders = copy.feeders(each) - {each.name.lower()}
            fed = {cell.text for cell in cells if cell.field[0].lower() in feeders}
            copies += (cell for cell in found if cell.text in fed)
            cells += (cell for cell in found if cell.text not in fed)
        skipped = tuple(warnings)
        if copy.triggers:
            warnings.append("its triggers are kept, but are not run for the changed rows")
        sample = "" if cells else "\n".join(_sample(copy.database, copy.tables))
    write = partial(written, data, name, cells, copies)
    unread, locate = partial(_unread, data, name, skipped), partial(_location, name)
    return Container("SQLite", cells, write, None, tuple(warnings), unread, sample, locate)


def _location(name: str, cell: Cell, _: int) -> Location:
    _, key = cell.place
    is_number = len(key) == 1 and isinstance(key[0], int)
    row = key[0] if is_number else ", ".join(map(str, key))
    return Location(name, table=cell.field[0], row=row, field=cell.field[-1])


def _cells(database: sqlite3.Connection, table: str, budget: Budget) -> list[Cell]:
    """A cell's place is the condition that finds its row, and the values for it."""
    columns = database.execute(f"PRAGMA table_info({quoted(table)})").fetchall()
    names = [column[1] for column in columns]
    taken = {each.lower() for each in names}
    keys = [each for each in ("_rowid_", "rowid", "oid") if each not in taken][:1]
    try:
        database.execute(f"SELECT {keys[0]} FROM {quoted(table)} LIMIT 0")
    except (sqlite3.OperationalError, IndexError):
        keys = [quoted(column[1]) for column in columns if column[5]]
    where = " AND ".join(f"{key} = ?" for key in keys)
    # Blobs sort after all else, and asking so is quicker than asking for the type.
    texts = (f"CASE WHEN +{c} < x'' THEN CAST({c} AS TEXT) ELSE '' END" for c in map(quoted, names))
    query = f"SELECT {', '.join((*keys, *texts))} FROM {quoted(table)} NOT INDEXED"

    def read() -> list[Cell]:
        rows = Table(names, budget, Record({"table": table}))
        cells, count, cursor = list[Cell](), len(keys), database.execute(query)
        while some := cursor.fetchmany(_ROWS_AT_ONCE):
            places = [(where, row[:count]) for row in some]
            cells += rows.cells_of_rows([row[count:] for row in some], places)
        return cells

    try:
        return read()
    except sqlite3.OperationalError as error:
        if "decode" not in str(error):
            raise
    database.text_factory = _text_or_nothing  # It is slower, so it is not the rule.
    return read()


def _text_or_nothing(data: bytes) -> str:
    try:
        return data.decode()
    except UnicodeDecodeError:
        return ""


def _values(database: sqlite3.Connection, table: str, kind: str) -> Iterator[tuple[str, bytes]]:
    """The starts of some values of one type, each with its column."""
    for _, column, *_ in database.execute(f"PRAGMA table_info({quoted(table)})").fetchall():
        query = (
            f"SELECT substr(CAST({quoted(column)} AS BLOB), 1, 2000) FROM {quoted(table)} "
            f"WHERE typeof({quoted(column)}) = ? LIMIT {_SAMPLED_ROWS}"
        )
        yield from ((column, value or b"") for (value,) in database.execute(query, [kind]))


def _sample(database: sqlite3.Connection, tables: list[str]) -> Iterator[str]:
    for table in tables[:_SAMPLED_ROWS]:
        yield from (
            each[:200].decode(errors="ignore") for _, each in _values(database, table, "text")
        )


def _unread(data: bytes, name: str, skipped: tuple[str, ...]) -> Iterator[str]:
    yield from skipped
    with opened(data, name) as copy:
        blobs = {
            (f"{table}.{column}", _has_arabic(value))
            for table in copy.tables
            for column, value in _values(copy.database, table, "blob")
        }
        if arabic := ", ".join(sorted(column for column, is_arabic in blobs if is_arabic)[:4]):
            yield f"the Arabic in {arabic} is stored as blobs, which are not read"
        elif blobs:
            yield f"{min(blobs)[0]} holds blobs, which are not read"
        for each in copy.virtual:
            if each.content == "":
                yield f"the full-text index {each.name} keeps no text"


def _has_arabic(blob: bytes) -> bool:
    with suppress(zlib.error):
        blob = zlib.decompressobj(wbits=47).decompress(blob, 2000)  # With either kind of header.
    return _ARABIC_BYTES.search(blob) is not None
