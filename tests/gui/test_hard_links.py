from tests.gui.test_own_text import paste
from tests.texts import numbered


def test_saving_says_that_hard_links_are_split(user, tmp_path):
    path, bar = tmp_path / "a.txt", user.window.workspace.documents
    path.write_text(numbered("113"), encoding="utf-8")
    (tmp_path / "b.txt").hardlink_to(path)
    paste(user, numbered("112"))
    with user.choosing(path):
        user.click(bar.save)
    user.finish(bar.task)
    assert "a.txt had other names (hard links)" in user.texts(bar)
