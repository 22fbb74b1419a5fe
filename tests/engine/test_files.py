import pytest

import engine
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


def test_a_loop_of_links(tmp_path):
    (tmp_path / "a").symlink_to("b")
    (tmp_path / "b").symlink_to("a")
    with pytest.raises(engine.InputError, match=r"cannot write .*symbolic links"):
        engine.write_text(tmp_path / "a", "x")
    assert (tmp_path / "a").is_symlink()


def test_splitting_hard_links_is_said(cli, tmp_path):
    (path := tmp_path / "a.txt").write_text(numbered("113"), "utf-8")
    (tmp_path / "b.txt").hardlink_to(path)
    assert "a.txt had other names (hard links)" in cli("remove", path, "-o", path)[2]
    assert (tmp_path / "b.txt").read_text("utf-8") == numbered("113")
    assert "hard links" not in cli("restore", path, "-o", path)[2]
