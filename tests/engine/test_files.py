import os
from contextlib import ExitStack

import pytest

import engine
from tests.systems import held_open, needs_links, needs_modes, only_on_windows
from tests.texts import numbered


def test_a_failed_write_leaves_the_old_file_whole(tmp_path):
    path = tmp_path / "old.txt"
    path.write_text("old")

    def pieces():
        yield "new"
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        engine.write_text(path, pieces())
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("old.txt", "old")]


@needs_modes
@pytest.mark.parametrize("mode", [0o600, 0o640])
def test_a_draft_is_no_more_open_than_its_file(tmp_path, mode):
    path = tmp_path / "private.txt"
    path.touch(mode)
    with engine.replacing(path) as draft:
        assert draft.stat().st_mode & 0o777 & ~mode == 0
    assert path.stat().st_mode & 0o777 == mode


def test_a_name_that_ends_in_a_slash_makes_no_file(tmp_path):
    with pytest.raises(engine.InputError, match="folder"):
        engine.write_text(f"{tmp_path}/new/", "x")
    assert list(tmp_path.iterdir()) == []


@needs_links
def test_a_loop_of_links(tmp_path):
    (tmp_path / "a").symlink_to("b")
    (tmp_path / "b").symlink_to("a")
    with pytest.raises(
        engine.InputError, match=r"cannot write .*(symbolic links|cannot be resolved)"
    ):
        engine.write_text(tmp_path / "a", "x")
    assert (tmp_path / "a").is_symlink()


def test_splitting_hard_links_is_said(cli, tmp_path):
    (path := tmp_path / "a.txt").write_text(numbered("113"), "utf-8")
    (tmp_path / "b.txt").hardlink_to(path)
    assert "a.txt had other names (hard links)" in cli("remove", path, "-o", path)[2]
    assert (tmp_path / "b.txt").read_text("utf-8") == numbered("113")
    assert "hard links" not in cli("restore", path, "-o", path)[2]


@only_on_windows
@pytest.mark.parametrize("may_be_read", [True, False])
def test_a_file_that_another_program_holds_stays_whole(tmp_path, may_be_read):
    (path := tmp_path / "verses.csv").write_text("old")
    with (
        held_open(path, may_be_read=may_be_read),
        pytest.raises(engine.InputError, match=r"cannot write .*another program has it open"),
    ):
        engine.write_text(path, "new")
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [(path.name, "old")]


@only_on_windows
def test_a_held_file_is_read_if_its_program_allows_that(cli, tmp_path):
    (path := tmp_path / "a.txt").write_text(numbered("113"), "utf-8")
    with held_open(path):
        assert cli("check", path)[0] == 0
    with held_open(path, may_be_read=False):
        for command in (("verify", path), ("check", path), ("check", tmp_path)):
            status, _, errors = cli(*command)
            assert (status, "another program has it open" in errors) == (1, True)


@only_on_windows
def test_a_file_that_is_held_for_a_moment_is_replaced(tmp_path, monkeypatch):
    (path := tmp_path / "a.txt").write_text("old")
    with ExitStack() as scanner:
        scanner.enter_context(held_open(path))
        monkeypatch.setattr("time.sleep", lambda _: scanner.close())
        engine.write_text(path, "new")
    assert path.read_text() == "new"


@only_on_windows
@pytest.mark.parametrize("name", ["verse 2:255.txt", "what?.txt"])
def test_a_name_that_windows_forbids(tmp_path, name):
    with pytest.raises(engine.InputError, match="Windows does not allow"):
        engine.write_text(tmp_path / name, "x")
    assert list(tmp_path.iterdir()) == []


def test_output_can_be_thrown_away(cli):
    assert cli("export", "112", "-o", os.devnull) == (0, "", "")
