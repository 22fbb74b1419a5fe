"""Adding, listing and removing manuscripts."""

import csv
import io
import json
import sqlite3
import zipfile
from contextlib import closing

import pytest

import engine
from engine.manuscripts import library
from engine.manuscripts.adding import add_manuscripts, stored_witness
from engine.manuscripts.library import Library
from tests.manuscripts import asked, made_up_leaves, transcription
from tests.scribe import bare, tei
from tests.texts import numbered, tajweed, text

IDS = ["syrian", "rewritten", "plain", "other"]


@pytest.fixture(autouse=True)
def _own_data_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path / "data"))
    monkeypatch.setattr("engine.processes._core_count", lambda: 1)


@pytest.fixture
def leaves(tmp_path):
    return made_up_leaves(tmp_path / "leaves")


def ids():
    return [each.id for each in Library().manuscripts()]


def test_the_command_adds_a_zip_on_all_cores_and_names_what_it_skips(leaves, tmp_path):
    (leaves / "entry.xml").write_text(transcription(""), encoding="utf-8")
    (leaves / "broken.xml").write_text(transcription("113")[:-9], encoding="utf-8")
    (leaves / "printed.txt").write_text(numbered("113"), encoding="utf-8")
    (leaves / "plate.jpg").write_bytes(b"\xff\xd8")
    with zipfile.ZipFile(tmp_path / "all.zip", "w") as archive:
        for each in leaves.iterdir():
            archive.write(each, f"data/{each.name}")
        archive.writestr("__MACOSX/data/._plain.xml", b"\0")
    result = tajweed("manuscripts", "add", tmp_path / "all.zip")
    assert result.stdout == "Manuscripts: added 4, replaced 0, unchanged 0, skipped 4.\n"
    causes = ("broken XML", "it has no transcription", "does not end in", "not a transcription")
    assert all(map(str.__contains__, result.stderr.splitlines(), causes)), result.stderr
    assert ids() == IDS


def test_the_list(cli, leaves):
    assert "the library is empty" in cli("manuscripts")[2]
    assert not Library().path.exists()
    cli("manuscripts", "add", leaves)
    first = cli("manuscripts")[1].splitlines()[1].split("\t")
    count = str(len(bare("7:141-142").split()) - 1)
    assert first == [
        "syrian",
        "The <b> leaf",
        "660-700",
        "ḥiǧāzī II",
        "Nowhere",
        count,
        "1",
        "7:141-142",
    ]
    listed = json.loads(cli("manuscripts", "--format", "json", "list", "--date", "-750")[1])
    assert [(e["id"], e["latest"]) for e in listed["manuscripts"]] == [
        ("syrian", 700),
        ("rewritten", 750),
    ]
    rows = list(csv.reader(io.StringIO(cli("manuscripts", "--format", "csv")[1])))
    assert (rows[2][2], rows[3][1]) == ("–750", "'=Plain")


def test_only_what_changed_is_done_again(leaves, monkeypatch):
    add_manuscripts([leaves])
    (leaves / "other.xml").write_text(transcription("36:1-9"), encoding="utf-8")
    result = add_manuscripts([leaves, leaves / "plain.xml"])
    assert (result.added, result.replaced, result.skipped) == ([], ["other"], [])
    assert result.unchanged == ["plain", "rewritten", "syrian"]
    assert [len(asked(each).manuscripts) for each in ("35:3", "36:2")] == [0, 1]
    monkeypatch.setattr("engine.manuscripts.adding.VERSION", "99")
    assert len(add_manuscripts([leaves]).replaced) == 4


def test_two_files_of_one_name_never_replace_each_other(leaves):
    for folder, selection in (("a", ""), ("b", "112"), ("c", "113")):
        (leaves / folder).mkdir()
        (leaves / folder / "leaf.xml").write_text(transcription(selection), encoding="utf-8")
    for _ in range(2):
        skipped = add_manuscripts([leaves]).skipped
        assert ["has the same name" in each.text for each in skipped] == [False, True]
        assert [len(asked(each).manuscripts) for each in ("112:2", "113:2")] == [1, 0]


def test_it_can_be_interrupted_and_run_again(leaves):
    def interrupt(_):
        if len(ids()) == 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        add_manuscripts([leaves], progress=interrupt)
    result = add_manuscripts([leaves])
    assert (len(result.unchanged), len(result.added), ids()) == (2, 2, IDS)


def test_a_manuscript_is_whole_or_absent(leaves, monkeypatch):
    add_manuscripts([leaves])
    before = asked("35:3").places
    (leaves / "other.xml").write_text(transcription("36:1-9"), encoding="utf-8")
    insertion = library._insertion
    monkeypatch.setattr(
        library, "_insertion", lambda t, row: insertion(t, row) if t != "words" else "?"
    )
    with pytest.raises(engine.InputError, match="cannot use the library"):
        add_manuscripts([leaves])
    assert (asked("35:3").places, asked("36:2").manuscripts) == (before, [])


def test_removing(cli, leaves):
    add_manuscripts([leaves])
    assert cli("manuscripts", "remove", "plain", "nothing")[0] == 2
    assert cli("manuscripts", "remove", "plain", "*r")[1] == "Removed other.\nRemoved plain.\n"
    assert ids() == IDS[:2]
    assert [each.id for each in asked("7:141,35:3").manuscripts] == IDS[:2]


def test_the_library_needs_the_files_no_more(cli, tmp_path):
    (leaf := tmp_path / "leaf.txt").write_text(f"# Date: 700-800\nf. 2v\n{bare('55:16')}", "utf-8")
    status, _, errors = cli("manuscripts", "add", leaf)
    assert (status, "fits 31 places" in errors, ids()) == (1, True, [])
    assert cli("manuscripts", "add", leaf, "--at", "55:16")[0] == 0
    leaf.unlink()
    file = Library().file_of("leaf")
    collation = engine.collate(stored_witness(file, engine.HAFS), file.at)
    assert (collation.loci[0].ref, Library().manuscripts()[0].date.latest) == ((55, 16, 1), 800)


def test_a_newer_or_damaged_library_is_left_alone(cli, leaves):
    add_manuscripts([leaves / "plain.xml"])
    path = Library().path
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("PRAGMA user_version").fetchone() == (1,)
        database.execute("PRAGMA user_version = 2")
    for content, cause in (
        (path.read_bytes(), "needs a newer release"),
        (b"x" * 999, "is damaged"),
    ):
        path.write_bytes(content)
        for command in ((), ("add", leaves), ("at", "7:141"), ("remove", "plain")):
            status, _, errors = cli("manuscripts", *command)
            assert (status, cause in errors) == (1, True)
        assert path.read_bytes() == content


def test_a_path_that_is_not_there_stops_it_before_any_work(cli, leaves):
    status, _, errors = cli("manuscripts", "add", leaves, leaves / "absent")
    assert (status, "No such file" in errors, ids()) == (1, True, [])


def test_a_book_that_quotes_the_print_is_no_manuscript(cli, tmp_path):
    (book := tmp_path / "commentary.xml").write_text(tei(text("113")), encoding="utf-8")
    status, _, errors = cli("manuscripts", "add", book)
    assert (status, "if it is a manuscript, choose its profile" in errors, ids()) == (1, True, [])
    assert (cli("manuscripts", "add", book, "--profile", "tei")[0], ids()) == (0, ["commentary"])


def test_a_date_that_gives_no_years_is_named(cli, tmp_path):
    (leaf := tmp_path / "leaf.xml").write_text(transcription("113", date="2nd century"), "utf-8")
    assert "it counts as undated, since '2nd century'" in cli("manuscripts", "add", leaf)[2]
