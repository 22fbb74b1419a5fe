import warnings

from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

import engine
from engine.script.alphabet import spell
from tests.texts import numbered, plain, verses, word


def paste(user, content):
    QApplication.clipboard().setText(content)
    user.press("Ctrl+V")
    user.finish(user.window.workspace.documents.task)


def test_open_remove_restore_save(user, tmp_path):
    path, bar = tmp_path / "tanzil.txt", user.window.workspace.documents
    path.write_text(engine.convert(numbered("2:1-5"), "tanzil"), encoding="utf-16")
    with user.choosing(path):
        user.menu("File > Open Text…")
    user.finish(bar.task)
    assert bar.source.currentText() == "tanzil"
    user.click(bar.remove)
    user.finish(bar.task)
    assert user.session.passage.verses[1].text == plain("2:2")
    user.click(bar.restore)
    user.finish(bar.task)
    user.click_word("2:2:6")
    assert user.inspector.heading.original.text == word("2:2:6")
    user.pick(bar.target, "kfgqpc")
    with user.choosing(path):
        user.click(bar.save)
    user.finish(bar.task)
    assert path.read_text(encoding="utf-8") == numbered("2:1-5")
    user.go("3:1")
    user.click(bar.show_text)
    assert user.session.passage.verses == verses("2:1-5")
    user.click(bar.close_text)
    assert (user.place, bar.isVisible()) == ("3:1", False)


def test_drop(user, tmp_path):
    (tmp_path / "v.txt").write_text(numbered("113"), encoding="utf-8")
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(tmp_path / "v.txt"))])
    how = (
        Qt.DropAction.CopyAction,
        data,
        Qt.MouseButton.LeftButton,
        Qt.KeyboardModifier.NoModifier,
    )
    at = user.window.rect().center()
    with warnings.catch_warnings(action="ignore"):  # Qt 6.12 retires the one form that 6.8 has.
        enter = QDragEnterEvent(at, *how)
    for event in (enter, QDropEvent(QPointF(at), *how)):
        QApplication.sendEvent(user.window, event)
    user.until(lambda: user.session.document)
    assert user.session.passage.verses == verses("113")


def test_paste_warns_and_the_encoding_can_be_settled(user):
    bar = user.window.workspace.documents
    paste(user, word("2:5:1"))
    assert "sukūn or a rounded zero" in user.texts(bar)
    user.pick(bar.source, "unicode")
    user.finish(bar.task)
    assert spell("SUKUN") in user.session.passage.verses[0].text
    assert "rounded zero" not in user.texts(bar)


def test_odd_text_is_shown_as_text(user):
    paste(user, f"{word('1:1:1')} <b>\U0001f600</b> {word('1:1:2')} " + word("1:1:1") * 5000)
    user.press("Left", "Left")
    assert user.inspector.heading.original.text == word("1:1:2")
    user.press("Left")
    assert user.place == "§1:3"
    assert not user.window.grab().isNull()


def test_bad_input_gets_a_message_and_the_text_stays(user, tmp_path):
    (tmp_path / "image.txt").write_bytes(b"\x00\x01\x02\xff")
    with user.choosing(tmp_path / "image.txt"):
        user.press("Ctrl+O")
    assert "binary file" in user.message()
    user.window.activateWindow()
    user.until(user.window.isActiveWindow)
    paste(user, "hello")
    assert "no Arabic" in user.message()
    assert user.place == "2:2:6"
