from PySide6.QtWidgets import QApplication

from tests.engine.documents import shapes
from tests.engine.documents.mixtures import prose
from tests.gui.test_own_text import paste
from tests.texts import numbered, plain, word


def test_the_bar_counts_the_changes_and_the_tab_lists_them(user):
    bar = user.window.workspace.documents
    odd = numbered("113:2-4").replace(word("113:4:3"), word("113:4:3") + "\u0618")
    paste(user, odd + prose(1))
    assert "prose left alone: 1" in user.texts(bar)
    user.click(bar.remove)
    user.finish(bar.task)
    assert "verses changed: 3 of 3" in user.texts(bar)
    assert "not understood: 1" in user.texts(bar)
    user.click(bar.changes)
    user.finish(user.tab.task)
    assert user.tab.changes.rows[0].shown == (word("113:2:1"), plain("113:2").split()[0])
    user.tick(user.tab.only_left)
    assert [each.reference for each in user.tab.changes.rows] == ["113:4:3"]
    user.tab.changes.step(1)
    assert user.place == "113:4:3"
    user.press("Ctrl+Z")
    assert "verses changed" not in bar.summary.text()


def test_all_vowelled_arabic_can_be_chosen(user):
    bar = user.window.workspace.documents
    paste(user, numbered("113:2") + prose(1))
    assert len(user.session.passage.verses) == 1
    user.tick(bar.everything)
    user.finish(bar.task)
    assert (len(user.session.passage.verses), bar.everything.isChecked()) == (2, True)


def test_a_table_without_a_verse_is_opened_only_on_request(user):
    bar = user.window.workspace.documents
    QApplication.clipboard().setText(shapes.table([("id", "text"), (1, prose(1))]))
    with user.answering("Open all vowelled Arabic"):
        user.press("Ctrl+V")
        user.until(lambda: user.session.document)
    assert bar.everything.isChecked()
