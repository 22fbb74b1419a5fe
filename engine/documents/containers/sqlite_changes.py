"""Writes changed cells into an SQLite database, with every index true to them or not at all."""

import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from engine.documents.containers.cells import Cell, Edits
from engine.documents.containers.full_text import finds_any, indexed_state, quoted, rebuild
from engine.documents.containers.sqlite_copy import LOG_FLAGS, Copy, opened
from engine.errors import InputError
from engine.script.edits import applied

_Change = tuple[Cell, str]


class _Harm(Exception):
    """Why the change cannot be made."""


def written(data: bytes, name: str, cells: list[Cell], copies: list[Cell], edits: Edits) -> bytes:
    """`copies` are the cells that triggers have copied into a full-text table."""
    if not edits:
        return data
    changes = [(cells[n], applied(cells[n].text, each)) for n, each in edits.items()]
    with opened(data, name) as copy:
        try:
            if copies:
                kept = [(cell, cell.text) for n, cell in enumerate(cells) if n not in edits]
                changes += _followed(copy, changes + kept, copies)
            _change(copy, changes)
        except (_Harm, sqlite3.Error) as error:
            raise InputError(f"{name} cannot be changed: {error}") from None
        result = bytearray(copy.database.serialize())
    result[LOG_FLAGS] = data[LOG_FLAGS]
    return bytes(result)


def _change(copy: Copy, changes: list[_Change]) -> None:
    database = copy.database
    _check_indexes_of_their_own(copy, changes)
    before = [(each, indexed_state(database, each)) for each in copy.virtual if each.content]
    loose_keys = _loose_keys(database)
    for trigger in copy.triggers:
        database.execute(f"DROP TRIGGER {quoted(trigger.name)}")
    _update(copy, changes)
    for index, state in before:
        if state is None or state != indexed_state(database, index):
            with _index_named(index.name):
                rebuild(database, index)
    if _loose_keys(database) > loose_keys:
        raise _Harm("its text is a foreign key, which would no longer match")
    for trigger in copy.triggers:
        database.execute(trigger.definition)
    database.commit()


def _update(copy: Copy, changes: list[_Change]) -> None:
    updates = defaultdict(list)
    for (_, field, _, (where, keys)), text in changes:
        updates[field, where].append((text, *keys))
    for ((table, column), where), rows in updates.items():
        update = f"UPDATE OR ABORT {quoted(table)} SET {quoted(column)} = ? WHERE {where}"
        copy.guessed.clear()
        try:
            count = copy.database.executemany(update, rows).rowcount if where else 0
        finally:
            if copy.guessed:
                raise _Harm(
                    f"an index of {table} is sorted by the collation {min(copy.guessed)}, which "
                    "only its own program has; drop that index, and make it again there"
                )
        if count != len(rows):
            raise _Harm(f"the rows of {table} have no key by which they can be found")


def _check_indexes_of_their_own(copy: Copy, changes: list[_Change]) -> None:
    """Those that cannot be rebuilt from a table must not depend on what changes."""
    tables = {cell.field[0].lower() for cell, _ in changes}
    for each in copy.virtual:
        with _index_named(each.name):
            if each.content is None and tables & copy.feeders(each):
                copy.database.execute(f"SELECT * FROM {quoted(each.name)} LIMIT 0")
            if each.content == "" and finds_any(copy.database, each, [c.text for c, _ in changes]):
                raise _Harm(
                    f"the full-text index {each.name} has these verses but keeps no text, so it "
                    "cannot be rebuilt; drop it, and make it again afterwards"
                )


def _followed(copy: Copy, cells: list[_Change], copies: list[Cell]) -> Iterator[_Change]:
    """A copy is known by its text, and where that is not enough, by the number of its row.

    `cells` has all of them, each with the text that it is to have.
    """
    for index in copy.virtual:
        feeders, by_text, by_row = copy.feeders(index), defaultdict(set), defaultdict(set)
        for cell, text in cells:
            if cell.field[0].lower() in feeders:
                by_text[cell.text].add(text)
                by_row[cell.text, cell.place[1]].add(text)
        for cell in (each for each in copies if each.field[0] == index.name):
            text, *others = by_row.get((cell.text, cell.place[1])) or by_text[cell.text]
            if others:
                raise _Harm(f"the rows of the index {index.name} cannot be matched to the text")
            if text != cell.text:
                yield cell, text


@contextmanager
def _index_named(index: str) -> Iterator[None]:
    try:
        yield
    except sqlite3.Error as error:
        raise _Harm(
            f"the index {index} would go stale, and cannot be rebuilt here ({error})"
        ) from None


def _loose_keys(database: sqlite3.Connection) -> int:
    with suppress(sqlite3.OperationalError):  # A key that names no unique column is never checked.
        return sum(1 for _ in database.execute("PRAGMA foreign_key_check"))
    return 0
