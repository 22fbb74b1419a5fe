"""SQLite databases. All work is on a copy in memory."""

import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import partial
from pathlib import Path

from engine.documents.containers.cells import Cell, Container, Edits, Record, Table
from engine.errors import InputError
from engine.files import PathLike
from engine.script.edits import applied

# Two bytes of the header say that a database keeps a write-ahead log, which memory cannot.
_LOG_FLAGS, _NO_LOG = slice(18, 20), b"\x01\x01"
_MOST_STEPS = 500


def check_not_in_use(path: PathLike) -> None:
    """Its latest rows would be in the log, which a new file must never meet."""
    for ending in ("-wal", "-journal"):
        log = Path(f"{Path(path).resolve()}{ending}")
        if log.is_file() and log.stat().st_size:
            raise InputError(f"{path} is in use, with changes in {log.name}; close it first")


def read_sqlite(data: bytes, name: str) -> Container:
    cells: list[Cell] = []
    with _opened(data, name) as database:
        for table in _tables(database):
            cells += _cells(database, table)
        has_triggers = bool(_triggers(database))
    warnings = (
        ("its triggers are kept, but are not run for the changed rows",) if has_triggers else ()
    )
    return Container("SQLite", cells, partial(_written, data, name, cells), warnings=warnings)


@contextmanager
def _opened(data: bytes, name: str) -> Iterator[sqlite3.Connection]:
    copy = bytearray(data)
    copy[_LOG_FLAGS] = _NO_LOG
    # A generated column or an index may compute anything, so their work is bounded.
    steps = iter(range(_MOST_STEPS))
    try:
        with closing(sqlite3.connect(":memory:")) as database:
            database.deserialize(copy)
            database.set_progress_handler(lambda: next(steps, None) is None, 1_000_000)
            database.execute("PRAGMA trusted_schema = OFF")
            yield database
    except sqlite3.Error as error:
        raise InputError(f"{name} is an SQLite database that cannot be used: {error}") from None


def _tables(database: sqlite3.Connection) -> list[str]:
    """Without those in which a full-text table keeps its own copy."""
    rows = database.execute("SELECT name, rootpage FROM sqlite_master WHERE type = 'table'")
    pages = dict(rows.fetchall())
    shadows = ("sqlite_", *(f"{name}_" for name, page in pages.items() if not page))
    return [name for name in pages if not name.startswith(shadows)]


def _triggers(database: sqlite3.Connection) -> list[tuple[str, str]]:
    return database.execute("SELECT name, sql FROM sqlite_master WHERE type = 'trigger'").fetchall()


def _cells(database: sqlite3.Connection, table: str) -> list[Cell]:
    columns = database.execute(f"PRAGMA table_info({_quoted(table)})").fetchall()
    names = [column[1] for column in columns]
    keys: tuple[str, ...] = ("_rowid_",)
    try:
        database.execute(f"SELECT _rowid_ FROM {_quoted(table)} LIMIT 0")
    except sqlite3.OperationalError:
        keys = tuple(_quoted(column[1]) for column in columns if column[5])
    rows = Table(names, Record({"table": table}))
    texts = (
        f"iif(typeof({c}) IN ('blob', 'null'), '', CAST({c} AS TEXT))" for c in map(_quoted, names)
    )
    cells, count, width = list[Cell](), len(keys), len(names)
    for row in database.execute(f"SELECT {', '.join((*keys, *texts))} FROM {_quoted(table)}"):
        cells += rows.cells(row[count:], [(keys, row[:count])] * width)
    return cells


def _written(data: bytes, name: str, cells: list[Cell], edits: Edits) -> bytes:
    if not edits:
        return data
    with _opened(data, name) as database:
        triggers = _triggers(database)
        for trigger, _ in triggers:
            database.execute(f"DROP TRIGGER {_quoted(trigger)}")
        updates = defaultdict(list)
        for number, each in edits.items():
            text, field, _, (keys, values) = cells[number]
            updates[field, keys].append((applied(text, each), *values))
        for ((table, column), keys), rows in updates.items():
            where = " AND ".join(f"{key} = ?" for key in keys)
            update = f"UPDATE OR ABORT {_quoted(table)} SET {_quoted(column)} = ? WHERE {where}"
            database.executemany(update, rows)
        for _, definition in triggers:
            database.execute(definition)
        database.commit()
        result = bytearray(database.serialize())
    result[_LOG_FLAGS] = data[_LOG_FLAGS]
    return bytes(result)


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
