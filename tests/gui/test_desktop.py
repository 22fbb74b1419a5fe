"""Folders, wheels, keyboards, menus and fonts, as each system has them."""

from types import SimpleNamespace
from unittest.mock import Mock

import pytest
from PySide6.QtCore import QEvent, QLocale, QPoint, QPointF, QStandardPaths, Qt
from PySide6.QtGui import QAction, QFontDatabase, QKeyEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog, QMenu, QStyle, QToolTip

from tajweed_gui.arabic import fonts, joined_captions
from tajweed_gui.arabic_keyboard import ArabicKeyboard
from tajweed_gui.export import drawn
from tajweed_gui.settings_dialog import SettingsDialog
from tajweed_gui.theme import DARK, colours_of
from tajweed_gui.widgets import dialogs
from tajweed_gui.widgets.safe_painting import reporting_errors

CONTROL, SHIFT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.ShiftModifier


def test_file_dialogs_start_in_documents_and_then_where_the_last_one_ended(
    launch, tmp_path, monkeypatch
):
    documents, other = tmp_path / "Documents", tmp_path / "دروس"
    for each in (documents, other):
        each.mkdir()
    monkeypatch.setattr(QStandardPaths, "writableLocation", lambda _: str(documents))

    def starts():
        found = []

        def cancel(dialog):
            found.append(dialog.directory().dirName())
            dialog.reject()

        for ask in (
            lambda: dialogs.file_to_open(user.window, "", "*"),
            lambda: dialogs.files_to_open(user.window, "", "*"),
            lambda: dialogs.folder_to_open(user.window, ""),
            lambda: dialogs.file_to_save(user.window, "", "places.csv"),
        ):
            with user.meeting(QFileDialog, cancel):
                ask()
        return set(found)

    user = launch()
    assert starts() == {documents.name}
    with user.choosing(other / "places.csv"):
        dialogs.file_to_save(user.window, "", "places.csv")
    user.window.close()
    user = launch()
    assert starts() == {other.name}
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)  # The dialogs watch it.
    other.rmdir()
    assert starts() == {documents.name}


def test_small_steps_of_a_trackpad_zoom_as_far_as_a_notch(user):
    def roll(angle, times=1, phase=Qt.ScrollPhase.ScrollUpdate):
        before, at = user.session.look.size, QPointF(50, 50)
        for _ in range(times):
            steps, button = (QPoint(), QPoint(0, angle)), Qt.MouseButton.NoButton
            event = QWheelEvent(at, at, *steps, button, CONTROL, phase, False)
            QApplication.sendEvent(user.view.viewport(), event)
        return user.session.look.size - before

    assert (roll(120), roll(8, 15), roll(-8, 15), roll(8)) == (2, 2, -2, 0)
    assert roll(120, phase=Qt.ScrollPhase.ScrollMomentum) == 0


def test_shortcuts_with_only_an_arabic_layout(user):
    keyboard, handle = ArabicKeyboard(QApplication.instance()), user.window.windowHandle()
    handle.installEventFilter(keyboard)

    def press(scan_code, sign, modifiers):
        event = QKeyEvent(QEvent.Type.KeyPress, ord(sign), modifiers, scan_code, 0, 0, sign)
        QApplication.sendEvent(handle, event)

    t, g, a, m, q = 28, 42, 38, 58, 24
    try:
        press(t, "ف", CONTROL)
        assert user.session.look.view == "plain"
        press(g, "ل", CONTROL)
        press(a, "ش", Qt.KeyboardModifier.NoModifier)
        press(a, "ش", CONTROL)
        assert user.window.toolbar.place.selectedText() == "ش"
        press(q, "'", CONTROL)  # Dvorak
        press(m, "?", CONTROL | SHIFT)  # French
        assert (user.window.isVisible(), user.window.workspace.tabs) == (True, [])
        press(m, "'", CONTROL | SHIFT)
        assert user.window.workspace.tabs == ["manuscripts"]
    finally:
        keyboard.deleteLater()


def test_three_items_have_a_role_and_no_other_can_get_one_by_its_text(user):
    user.window.recent.add("about.txt")
    items = [e for menu in user.window.menuBar().findChildren(QMenu) for e in menu.actions()]
    items += user.window.recent.actions()
    role = QAction.MenuRole
    roles = {
        each.iconText().rstrip("…"): each.menuRole() for each in items if not each.isSeparator()
    }
    assert {text: each for text, each in roles.items() if each != role.NoRole} == {
        "About": role.AboutRole,
        "Quit": role.QuitRole,
        "Settings": role.PreferencesRole,
    }


def test_settings_change_the_theme_and_the_language(user):
    windows = []
    user.window.replaced.connect(windows.append)
    user.menu("Edit > Settings…")
    dialog = user.window.findChild(SettingsDialog)
    user.pick(dialog.theme, "2")
    user.pick(dialog.language, "2")
    QTest.keyClick(dialog, Qt.Key.Key_Return)
    assert (windows[0].isRightToLeft(), colours_of(windows[0])) == (True, DARK)


@pytest.mark.parametrize(("language", "underlines"), [("ar", False), ("en", True)])
def test_keys_are_not_underlined_where_that_would_unjoin_letters(
    launch, monkeypatch, language, underlines
):
    monkeypatch.setattr(joined_captions, "underline_unjoins", lambda: True)
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(language))
    bar = launch().window.menuBar()
    assert bar.style().styleHint(QStyle.StyleHint.SH_UnderlineShortcut, None, bar) == underlines
    assert all("&" in each.text() for each in bar.actions())


def test_a_reading_whose_font_is_rejected_is_not_shown(made_up, user, monkeypatch):
    known = {file: name for file, name in fonts._families.items() if file != made_up.font.file}
    with monkeypatch.context() as rejecting:  # The window must still load its own font to paint.
        rejecting.setattr(fonts, "_families", known)
        rejecting.setattr(QFontDatabase, "addApplicationFontFromData", lambda _: -1)
        user.window.show_reading(made_up.id)
    assert f"rejects the font {made_up.font.file}" in user.message()
    assert user.window.isVisible()


def test_the_way_and_the_place_give_up_room_before_a_button_does(user):
    bar = user.window.toolbar
    holder = next(each for each in bar.actions() if bar.widgetForAction(each) is bar.ways)
    holder.setVisible(True)
    wanted, last = bar.ways.sizeHint().width(), bar.widgetForAction(bar.actions()[-1])
    QApplication.processEvents()
    whole = bar.sizeHint().width()
    user.window.resize(whole - 170, 600)
    user.until(lambda: bar.ways.width() < wanted)
    assert last.isVisible()
    user.go("1:8")
    assert "has 7" in QToolTip.text()
    QToolTip.hideText()
    user.window.resize(whole + 20, 600)
    user.until(lambda: bar.ways.width() == wanted)


def test_an_error_in_painting_a_row_is_reported_and_does_not_reach_qt(monkeypatch):
    caught = []
    monkeypatch.setattr("sys.excepthook", lambda _, error, __: caught.append(error))
    reporting_errors(lambda: 1 / 0)()
    assert [type(each) for each in caught] == [ZeroDivisionError]


def test_printing_without_a_printer_says_so_where_qt_has_no_dialog(user, monkeypatch):
    from PySide6.QtPrintSupport import QPrinter

    dialog = SimpleNamespace(setOption=lambda *_: None, setParent=lambda _: None, exec=lambda: 0)
    kind = Mock(return_value=dialog)
    monkeypatch.setattr("PySide6.QtPrintSupport.QPrintDialog", kind)
    monkeypatch.setattr(QPrinter, "outputFormat", lambda _: QPrinter.OutputFormat.PdfFormat)
    monkeypatch.setattr(drawn, "sys", SimpleNamespace(platform="win32"))
    assert drawn.chosen_printer(user.window, "") is None
    assert "No printer is installed" in user.message()
