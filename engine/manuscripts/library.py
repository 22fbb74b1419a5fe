"""The collated manuscripts, in one SQLite file in the user's data folder.

Each manuscript is written in one transaction, so it is there whole or not at all.
"""

import json
import sqlite3
import zlib
from collections.abc import Collection, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from engine.errors import InputError
from engine.manuscripts.records import Manuscript, WrittenWord
from engine.paths import data_folder
from engine.witnesses.catalogue import Dating

_FORMAT = 1
_SECONDS_TO_WAIT = 30
_WITH_SOURCES = "(manuscripts JOIN sources ON manuscript = key)"
_TABLES = (
    """CREATE TABLE manuscripts (
        key INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, name TEXT, credit TEXT, read_as TEXT,
        date TEXT, earliest INTEGER, latest INTEGER, script TEXT, provenance TEXT,
        word_count INTEGER, page_count INTEGER)""",
    # Apart from the above, so that a question need not read past the files.
    """CREATE TABLE sources (
        manuscript INTEGER PRIMARY KEY, fingerprint TEXT, extent TEXT,
        file_name TEXT, profile TEXT, begins_at TEXT, compressed BLOB)""",
    # In the order of the print, so that the time for a word does not grow with the library.
    """CREATE TABLE words (
        manuscript INTEGER, number INTEGER, position INTEGER, is_added INTEGER, form TEXT,
        kind TEXT, state TEXT, transcription TEXT, before TEXT, has_other_dots INTEGER,
        is_unmarked INTEGER, folio TEXT, line INTEGER, letters TEXT, letter_states BLOB,
        PRIMARY KEY (position, manuscript, number)) WITHOUT ROWID""",
)


class StoredFile(NamedTuple):
    """A copy of the transcription, with the choices that it was read by."""

    name: str
    profile: str
    """The text of a profile that the user chose."""
    at: str | None
    data: bytes


class Entry(NamedTuple):
    manuscript: Manuscript
    fingerprint: str
    extent: Sequence[range]
    file: StoredFile
    words: Sequence[WrittenWord]


class Library:
    """Each call opens the file anew, so any thread may call, and sees what others have added."""

    def __init__(self) -> None:
        self.path: Path = data_folder() / "manuscripts.sqlite"

    def manuscripts(self) -> list[Manuscript]:
        """In the order of their dates."""
        rows = self._rows("SELECT * FROM manuscripts")
        return sorted(map(_manuscript, rows), key=lambda each: each.order)

    def is_empty(self) -> bool:
        return not self._rows("SELECT 1 FROM manuscripts LIMIT 1")

    def fingerprints(self) -> dict[str, str]:
        return dict(self._rows(f"SELECT id, fingerprint FROM {_WITH_SOURCES}"))

    def extents(self) -> dict[str, list[range]]:
        """For each manuscript, the runs of printed words that it has."""
        rows = self._rows(f"SELECT id, extent FROM {_WITH_SOURCES}")
        return {id: [range(*run) for run in json.loads(extent)] for id, extent in rows}

    def file_of(self, id: str) -> StoredFile:
        query = (
            f"SELECT file_name, profile, begins_at, compressed FROM {_WITH_SOURCES} WHERE id = ?"
        )
        for name, profile, at, compressed in self._rows(query, id):
            try:
                return StoredFile(name, profile, at, zlib.decompress(compressed))
            except zlib.error as error:
                raise self._damaged(error) from None
        raise InputError(f"the library has no manuscript {id!r}")

    def words_at(self, runs: Sequence[range]) -> list[tuple[Manuscript, WrittenWord]]:
        """Every manuscript's words for these printed ones, and what it adds after them."""
        with self._reading() as database:
            if database is None:
                return []
            query = "SELECT * FROM words WHERE position >= ? AND position < ?"
            rows = [row for run in runs for row in database.execute(query, (run.start, run.stop))]
            query = "SELECT * FROM manuscripts WHERE key = ?"
            manuscripts = {
                key: _manuscript(database.execute(query, (key,)).fetchone())
                for key in {row[0] for row in rows}
            }
        return [(manuscripts[row[0]], WrittenWord._make(row[2:])) for row in rows]

    def keep(self, entry: Entry) -> None:
        """It takes the place of one with the same id."""
        manuscript, file = entry.manuscript, entry.file
        extent = json.dumps([(run.start, run.stop) for run in entry.extent])
        source = (entry.fingerprint, extent, *file[:3], zlib.compress(file.data))
        with self._writing() as database:
            _delete(database, [manuscript.id])
            described = (None, *manuscript[:4], *manuscript.date, *manuscript[5:])
            key = database.execute(_insertion("manuscripts", described), described).lastrowid
            database.execute(_insertion("sources", (key, *source)), (key, *source))
            rows = ((key, number, *word) for number, word in enumerate(entry.words))
            database.executemany(_insertion("words", ("key", "number", *WrittenWord._fields)), rows)

    def remove(self, ids: Collection[str]) -> None:
        with self._writing() as database:
            _delete(database, ids)

    def _rows(self, query: str, *values: str) -> list[Any]:
        with self._reading() as database:
            return database.execute(query, values).fetchall() if database else []

    @contextmanager
    def _reading(self) -> Iterator[sqlite3.Connection | None]:
        """None while nothing was ever added. Reading never makes the file."""
        if not self.path.exists():
            yield None
            return
        with self._connection() as database:
            database.execute("BEGIN")
            yield database if self._has_tables(database) else None

    @contextmanager
    def _writing(self) -> Iterator[sqlite3.Connection]:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"cannot write {self.path.parent}: {error.strerror}") from None
        with self._connection() as database:
            if not self._has_tables(database):
                database.execute("PRAGMA auto_vacuum = FULL")  # So that removing frees the space.
            database.execute("BEGIN IMMEDIATE")
            if not self._has_tables(database):
                for table in _TABLES:
                    database.execute(table)
                database.execute(f"PRAGMA user_version = {_FORMAT}")
            yield database
            database.execute("COMMIT")

    @contextmanager
    def _connection(self) -> Iterator[sqlite3.Connection]:
        try:
            with closing(
                sqlite3.connect(self.path, _SECONDS_TO_WAIT, isolation_level=None)
            ) as each:
                yield each
        except sqlite3.OperationalError as error:
            raise InputError(f"cannot use the library {self.path}: {error}") from None
        except sqlite3.DatabaseError as error:
            raise self._damaged(error) from None

    def _has_tables(self, database: sqlite3.Connection) -> bool:
        (version,) = database.execute("PRAGMA user_version").fetchone()
        if version > _FORMAT:
            raise InputError(
                f"the library {self.path} has format {version}, and needs a newer release"
            )
        return bool(version)

    def _damaged(self, error: Exception) -> InputError:
        return InputError(
            f"the library {self.path} is damaged ({error}); "
            "move it away, and add the manuscripts again"
        )


def _manuscript(row: Sequence[Any]) -> Manuscript:
    return Manuscript._make((*row[1:5], Dating(*row[5:8]), *row[8:]))


def _insertion(table: str, row: Sequence[object]) -> str:
    return f"INSERT INTO {table} VALUES ({', '.join('?' * len(row))})"


def _delete(database: sqlite3.Connection, ids: Collection[str]) -> None:
    query = "SELECT key FROM manuscripts WHERE id = ?"
    if keys := ", ".join(str(key) for id in ids for (key,) in database.execute(query, (id,))):
        database.execute(f"DELETE FROM words WHERE manuscript IN ({keys})")
        database.execute(f"DELETE FROM sources WHERE manuscript IN ({keys})")
        database.execute(f"DELETE FROM manuscripts WHERE key IN ({keys})")
