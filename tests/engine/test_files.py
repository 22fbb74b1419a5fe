import pytest

import engine


def test_a_failed_write_leaves_the_old_file_whole(tmp_path):
    path = tmp_path / "old.txt"
    path.write_text("old")

    def pieces():
        yield "new"
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        engine.write_text(path, pieces())
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("old.txt", "old")]
