"""A user's text in the window: its changes, its labels, its fields and its check."""

import pytest
from PySide6.QtWidgets import QApplication, QMessageBox

import engine
from engine.script.alphabet import spell
from tests.texts import numbered, plain, text, verses, word

Answer = QMessageBox.StandardButton


@pytest.fixture
def bar(user):
    return user.window.workspace.documents


@pytest.fixture
def open_text(user, bar, tmp_path):
    def open_text(content, name="mine.txt"):
        (tmp_path / name).write_text(content, encoding="utf-8")
        with user.choosing(tmp_path / name):
            user.press("Ctrl+O")
        user.finish(bar.task)
        return tmp_path / name

    return open_text


def press(user, bar, button):
    user.click(button)
    user.finish(bar.task)


def test_a_change_is_marked_and_can_be_undone(user, bar, open_text):
    open_text(numbered("113"))
    assert not user.window.isWindowModified()
    press(user, bar, bar.remove)
    assert (user.window.isWindowModified(), "unsaved" in bar.title.text()) == (True, True)
    user.press("Ctrl+Z")
    assert (user.session.passage.verses, user.window.isWindowModified()) == (verses("113"), False)
    user.menu("Edit > Redo Remove")
    assert user.session.passage.verses[2].text == plain("113:2")


@pytest.mark.parametrize("way", ["Ctrl+Q", "Ctrl+O", "Ctrl+V", "File > Close Text"])
def test_unsaved_changes_are_asked_about(user, bar, open_text, way):
    open_text(numbered("113"))
    press(user, bar, bar.remove)
    QApplication.clipboard().setText(text("1"))
    with user.answering(Answer.Cancel):
        (user.menu if ">" in way else user.press)(way)
    assert (user.window.isVisible(), user.session.has_unsaved_text, bar.task.running) == (
        True,
        True,
        False,
    )


def test_saving_on_the_way_out(user, bar, open_text):
    path = open_text(numbered("113"))
    press(user, bar, bar.remove)
    with user.answering(Answer.Save), user.choosing(path):
        assert user.window.close()
    assert plain("113:2") in path.read_text(encoding="utf-8")


def test_open_tanwin_is_not_lost_unasked(user, bar, open_text):
    path = open_text(engine.convert(numbered("2:2"), "tanzil"))
    press(user, bar, bar.restore)
    with user.answering(Answer.Cancel):
        user.click(bar.save)
    assert user.session.has_unsaved_text
    with user.answering("Save as unicode"), user.choosing(path):
        user.click(bar.save)
    user.finish(bar.task)
    assert (path.read_text(encoding="utf-8"), user.session.has_unsaved_text) == (
        numbered("2:2"),
        False,
    )


def test_only_a_text_that_modified_rules_changed_is_labelled(user, bar, open_text):
    space = user.window.workspace
    user.session.set_quran(engine.quran(engine.load_rules(engine.EXAMPLE_RULES)))
    open_text(numbered("2:51"))
    assert "MODIFIED" not in user.texts(space) + user.session.passage.source
    press(user, bar, bar.restore)
    user.click(space.banner.revert)
    assert "MODIFIED" not in user.texts(space)
    user.click(bar.show_text)
    assert "MODIFIED" in user.texts(space)
    user.press("Ctrl+L", "Ctrl+C")
    assert "MODIFIED by the rules of dhal" in QApplication.clipboard().text()
    user.press("Ctrl+Z")
    assert "MODIFIED" not in user.texts(space)


def test_the_field_is_named_and_can_be_chosen(user, bar, open_text):
    open_text(f"sura,aya,text,bare\n113,2,{text('113:2')},{plain('113:2')}\n", "mine.csv")
    assert "text in text; numbers in sura, aya" in user.texts(bar)
    bar.field.setFocus()
    user.press("Down")
    user.finish(bar.task)
    assert user.session.passage.verses == [(113, 2, plain("113:2"))]


def test_check_lists_a_wrong_word_and_leads_to_it(user, bar, open_text):
    open_text(numbered("113").replace(text("113:2"), plain("113:2")))
    user.click(bar.check)
    panel = user.tab
    user.finish(panel.task)
    (fault,) = panel.findings.rows
    assert (fault.expected, fault.rule) == (word("113:2:1"), "N4.A")
    user.click_row(panel.findings, 0)
    assert user.place == "113:2:1"
    user.press("Ctrl+L")
    press(user, bar, bar.restore)
    assert panel.findings.rows == []
    user.click(bar.check)
    user.finish(panel.task)
    assert user.session.check.report.passed
    assert "with your changes" in user.texts(panel)


def test_another_reading_is_refused_until_its_encoding_is_chosen(user, bar, open_text):
    open_text(
        numbered("1")
        .replace(spell("MIM SUKUN"), spell("MIM DAMMA SMALL_WAW"))
        .replace(spell("HA KASRA MIM"), spell("HA DAMMA MIM"))
    )
    assert not bar.remove.isEnabled()
    assert "al-Bazzī" in user.texts(bar)
    bar.source.activated.emit(0)
    user.finish(bar.task)
    assert not user.session.document.is_refused
