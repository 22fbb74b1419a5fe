"""A copy in memory of an SQLite database, and what its schema holds."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import pairwise
from typing import NamedTuple

from engine.documents.containers.full_text import VirtualTable, unquoted, virtual_table, words_in
from engine.errors import InputError
from engine.files import SIZE_LIMIT

# Two bytes of the header say that a database keeps a write-ahead log, which memory cannot.
LOG_FLAGS, _NO_LOG = slice(18, 20), b"\x01\x01"
_MOST_STEPS = 500


class Trigger(NamedTuple):
    name: str
    table: str
    definition: str


class Copy(NamedTuple):
    database: sqlite3.Connection
    tables: list[str]
    """The ordinary ones, without those in which a virtual table keeps its data."""
    virtual: list[VirtualTable]
    triggers: list[Trigger]
    guessed: set[str]
    """The collations of its own program in whose place we have had to compare something."""

    def feeders(self, index: VirtualTable) -> set[str]:
        """The tables whose triggers name a virtual table, in small letters."""
        return {
            each.table.lower()
            for each in self.triggers
            if index.name.lower() in (unquoted(word).lower() for word in words_in(each.definition))
        }


@contextmanager
def opened(data: bytes, name: str) -> Iterator[Copy]:
    copy = bytearray(data)
    copy[LOG_FLAGS] = _NO_LOG
    # A generated column or an index may compute anything, so their work is bounded.
    steps = iter(range(_MOST_STEPS))
    try:
        with closing(sqlite3.connect(":memory:")) as database:
            database.deserialize(copy)
            del copy
            database.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, 2 * SIZE_LIMIT)
            database.set_progress_handler(lambda: next(steps, None) is None, 1_000_000)
            database.execute("PRAGMA trusted_schema = OFF")
            yield _described(database)
    except (sqlite3.Error, UnicodeDecodeError) as error:
        raise InputError(f"{name} is an SQLite database that cannot be used: {error}") from None


def _described(database: sqlite3.Connection) -> Copy:
    rows = database.execute(
        "SELECT type, name, tbl_name, rootpage, sql FROM sqlite_master WHERE sql IS NOT NULL"
    ).fetchall()
    tables = [(name, page, sql) for kind, name, _, page, sql in rows if kind == "table"]
    virtual = [virtual_table(name, sql) for name, page, sql in tables if not page]
    ordinary = [
        name
        for name, page, _ in tables
        if page and not name.startswith("sqlite_") and not any(v.owns(name) for v in virtual)
    ]
    triggers = [
        Trigger(name, table, sql) for kind, name, table, _, sql in rows if kind == "trigger"
    ]
    guessed: set[str] = set()
    pairs = (pair for *_, sql in rows for pair in pairwise(words_in(sql)))
    for each in {unquoted(name).upper() for word, name in pairs if word.upper() == "COLLATE"}:
        if each not in ("BINARY", "NOCASE", "RTRIM"):
            _stand_in(database, each, guessed)
    return Copy(database, ordinary, virtual, triggers, guessed)


def _stand_in(database: sqlite3.Connection, collation: str, used: set[str]) -> None:
    """Such as Android's LOCALIZED. Without one, a column that names it cannot even be read."""

    def compare(first: str, second: str) -> int:
        used.add(collation)
        return (first > second) - (first < second)

    database.create_collation(collation, compare)
