"""A database is changed with all its indexes, or not at all."""

import sqlite3
from contextlib import closing, contextmanager

import pytest

import engine
from tests.engine.documents.shapes import PLAIN, PRINTED

TABLE = "CREATE TABLE verses (sura, aya, text, note DEFAULT 'some words')"
FILL = "INSERT INTO f(rowid, text) SELECT rowid, {} FROM verses"
REBUILD = "INSERT INTO f(f) VALUES ('rebuild')"
COPYING = (
    "CREATE TRIGGER t AFTER UPDATE ON verses BEGIN "
    "UPDATE f SET text = new.text WHERE rowid = new.rowid; END"
)


@contextmanager
def connected(data=None):
    with closing(sqlite3.connect(":memory:")) as file:
        file.create_collation("LOCALIZED", lambda a, b: (a < b) - (a > b))
        if data:
            file.deserialize(data)
        yield file


def database(script="", table=TABLE, verses=PRINTED):
    with connected() as file:
        file.execute(table)
        file.executemany("INSERT INTO verses (sura, aya, text) VALUES (?, ?, ?)", verses)
        file.executescript(script)
        return file.serialize()


def rows(data, query="SELECT text FROM verses ORDER BY sura, aya"):
    with connected(data) as file:
        assert file.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        return [each for (each,) in file.execute(query)]


def foreign(data):
    """With a tokenizer that only its own program has."""
    return data.replace(b"porter", b"theirs")


BARE = [each.text for each in PLAIN]
INDEXES = {
    "fts5": f"CREATE VIRTUAL TABLE f USING fts5(text, content='verses'); {REBUILD}",
    "fts4": f"CREATE VIRTUAL TABLE f USING FTS4(`text` TEXT, content=`Verses`); {REBUILD}",
    "all columns": f"CREATE VIRTUAL TABLE f USING fts4(content=verses); {REBUILD}",
    "a view": (
        "CREATE VIEW v AS SELECT rowid AS id, text AS body FROM verses;"
        f"CREATE VIRTUAL TABLE f USING fts5(body, content=v, content_rowid=id); {REBUILD}"
    ),
    "a copy": f"CREATE VIRTUAL TABLE f USING fts4(text); {FILL.format('text')}; {COPYING}",
}


@pytest.mark.parametrize("name", INDEXES)
def test_a_full_text_index_follows_the_text(read, name):
    data = read(database(INDEXES[name])).removed().to_bytes()
    assert rows(data) == BARE
    for number, text in enumerate(BARE, 1):
        assert number in rows(data, f"""SELECT rowid FROM f WHERE f MATCH '"{text}"'""")


def test_the_text_may_be_in_a_full_text_table(read):
    data = database(table="CREATE VIRTUAL TABLE verses USING fts3(sura, aya, text)")
    assert rows(read(data).removed().to_bytes()) == BARE


UNHARMED = {
    "a table named like an index": lambda: database(
        "CREATE VIRTUAL TABLE q USING fts4(x); ALTER TABLE verses RENAME TO q_text;"
        "CREATE VIEW verses AS SELECT * FROM q_text"
    ),
    "an index without content, of another column": lambda: database(
        f"CREATE VIRTUAL TABLE f USING fts5(text, content=''); {FILL.format('note')}"
    ),
    "a foreign index of another column": lambda: foreign(
        database(
            f"CREATE VIRTUAL TABLE f USING fts4(note, content=verses, tokenize=porter); {REBUILD}"
        )
    ),
    "a foreign table": lambda: foreign(
        database("CREATE VIRTUAL TABLE f USING fts4(x, tokenize=porter)")
    ),
    "a foreign module": lambda: database("CREATE VIRTUAL TABLE f USING fts5(x)").replace(
        b"USING fts5", b"USING vec0"
    ),
    "a collation without an index": lambda: database(
        table="CREATE TABLE verses (sura, aya, text COLLATE LOCALIZED)"
    ),
    "a collation in an index of another column": lambda: database(
        "CREATE INDEX i ON verses (note COLLATE LOCALIZED)"
    ),
    "a column named as the row's number": lambda: database(
        table="CREATE TABLE verses (sura, aya, text, _rowid_ DEFAULT 1)"
    ),
    "text that is not UTF-8": lambda: database("UPDATE verses SET note = CAST(x'ff' AS TEXT)"),
}


@pytest.mark.parametrize("name", UNHARMED)
def test_what_does_not_depend_on_the_text_is_no_obstacle(read, name):
    data = read(UNHARMED[name]()).removed().to_bytes()
    # From 3.44 on, SQLite needs the tokenizer to check the file.
    assert rows(data.replace(b"theirs", b"porter")) == BARE


HARMED = {
    "index f has these verses but keeps no text": lambda: database(
        f"CREATE VIRTUAL TABLE f USING fts5(text, content=''); {FILL.format('text')}"
    ),
    "index f would go stale.*tokenizer: theirs": lambda: foreign(
        database("CREATE VIRTUAL TABLE f USING fts4(text, content=verses, tokenize=porter)")
    ),
    "index f would go stale": lambda: foreign(
        database(f"CREATE VIRTUAL TABLE f USING fts4(text, tokenize=porter); {COPYING}")
    ),
    "collation LOCALIZED": lambda: database("CREATE INDEX i ON verses (text COLLATE LOCALIZED)"),
    "foreign key": lambda: database(
        "CREATE UNIQUE INDEX i ON verses (text); CREATE TABLE t (note REFERENCES verses (text));"
        "INSERT INTO t SELECT text FROM verses"
    ),
}


@pytest.mark.parametrize("cause", HARMED)
def test_what_would_be_harmed_is_read_but_not_changed(read, cause):
    document = read(HARMED[cause]())
    assert document.verses == PRINTED
    with pytest.raises(engine.InputError, match=f"cannot be changed: .*{cause}"):
        document.removed().to_bytes()
