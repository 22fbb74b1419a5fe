"""A database that anyone has open is never replaced, and no old log meets a new file."""

import sqlite3
import subprocess
import sys
from contextlib import closing, contextmanager

import psutil
import pytest

import engine
from tests.engine.documents import shapes
from tests.engine.documents.shapes import PLAIN, PRINTED

STATES = {
    "idle": "SELECT 1",
    "idle with a log": "PRAGMA journal_mode = WAL; SELECT * FROM names",
    "reading": "BEGIN; SELECT * FROM names",
    "writing": "BEGIN IMMEDIATE",
}
HOLDER = (
    "import os, sqlite3, sys; file = sqlite3.connect(sys.argv[1], timeout=0);"
    "file.executescript(sys.argv[2]); print(flush=True); sys.stdin.read(); os._exit(0)"
)


@pytest.fixture
def path(tmp_path):
    (path := tmp_path / "live.db").write_bytes(shapes.database(PRINTED))
    return path


@contextmanager
def elsewhere(path, script):
    """Gives whether the script ran. The process ends without closing the database."""
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-c", HOLDER, path, script], **pipes) as process:
        yield bool(process.stdout.readline())


@contextmanager
def here(path, script):
    with closing(sqlite3.connect(path)) as file:
        file.executescript(script)
        yield


def assert_not_replaced(path):
    before = path.stat().st_ino, sorted(path.parent.iterdir())
    with pytest.raises(engine.InputError, match="in use"):
        engine.write_text(path, "any text")
    assert (path.stat().st_ino, sorted(path.parent.iterdir())) == before


@pytest.mark.parametrize("holder", [here, elsewhere])
@pytest.mark.parametrize("state", STATES)
def test_an_open_database_is_read_but_not_replaced(path, holder, state):
    with holder(path, STATES[state]):
        assert engine.read_document(path).verses == PRINTED
        assert_not_replaced(path)


@pytest.mark.parametrize("state", list(STATES)[1:])
def test_locks_show_a_process_that_cannot_be_seen(path, state, monkeypatch):
    monkeypatch.setattr(psutil, "process_iter", list)
    with elsewhere(path, STATES[state]):
        assert_not_replaced(path)


def test_a_new_database_that_is_still_empty(tmp_path):
    with here(tmp_path / "new.db", "SELECT 1"):
        assert_not_replaced(tmp_path / "new.db")


def test_the_locks_of_this_process_stay(path):
    with here(path, STATES["writing"]):
        engine.read_document(path)
        assert_not_replaced(path)
        with elsewhere(path, STATES["writing"]) as has_lock:
            assert not has_lock


def test_a_database_that_is_being_written_is_not_read(path):
    with elsewhere(path, "BEGIN EXCLUSIVE"), pytest.raises(engine.InputError, match="in use"):
        engine.read_document(path)


@pytest.mark.parametrize(
    "script", ["PRAGMA journal_mode = PERSIST; DELETE FROM names", STATES["idle with a log"]]
)
def test_logs_that_hold_nothing_go_with_the_old_file(path, script):
    with elsewhere(path, script):
        pass
    assert len([*path.parent.iterdir()]) > 1
    engine.read_document(path).removed().save(path)
    assert [*path.parent.iterdir()] == [path]
    assert engine.read_document(path).verses == PLAIN


def test_a_log_with_changes_is_kept_from_a_new_file(path):
    document = engine.read_document(path)
    with elsewhere(path, "PRAGMA journal_mode = WAL; DELETE FROM names"):
        pass
    with pytest.raises(engine.InputError, match="name of a log"):
        document.save(f"{path}-wal")
    path.unlink()
    with pytest.raises(engine.InputError, match=r"changes in live\.db-wal"):
        document.save(path)
    assert not path.exists()


def test_a_text_with_the_name_of_a_log_is_none(tmp_path):
    (diary := tmp_path / "travel-journal").write_text("kept")
    engine.write_text(tmp_path / "travel", "new")
    assert diary.read_text() == "kept"
