"""The summary of a change, and the list that --dry-run gives."""

import pytest

import engine
from tests.engine.documents.mixtures import prose
from tests.texts import numbered, plain, word


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "a.txt"
    odd = numbered("113:2-4").replace(word("113:4:3"), word("113:4:3") + "\u0618")
    path.write_text(f"{numbered('112:3')}{odd}{prose(1)}\n", encoding="utf-8")
    return path


def test_the_summary_counts_what_changed_and_what_did_not(cli, path):
    errors = cli("remove", path)[2]
    assert "verses changed: 3 of 4; words changed: 3\n" in errors
    assert "prose left alone: 1" in errors
    assert "words left alone because it has a character that is not understood: 1" in errors


def test_a_dry_run_lists_the_changes_and_writes_nothing(cli, path):
    before = path.read_bytes()
    status, output, errors = cli("remove", path, "-o", path, "--dry-run")
    rows = [line.split("\t") for line in output.splitlines()]
    assert (status, path.read_bytes(), "nothing was written" in errors) == (0, before, True)
    assert rows[0] == ["113:2:1", word("113:2:1"), plain("113:2").split()[0]]
    assert [each[0] for each in rows] == ["113:2:1", "113:3:1", "113:4:1", "113:4:3"]
    assert rows[3][1] == rows[3][2]
    assert rows[3][3].startswith("left alone: ")
    assert cli("remove", path, "-o", path.with_name("b.txt"), "--dry-run")[0] == 0
    assert not path.with_name("b.txt").exists()


def test_the_list_is_in_the_encoding_that_would_be_written(cli, path):
    rows = cli("remove", path, "--to", "tanzil", "--dry-run")[1].splitlines()
    first = engine.from_kfgqpc(word("112:3:1"), "tanzil")
    assert rows[0].split("\t") == ["112:3:1", word("112:3:1"), first]
