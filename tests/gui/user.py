"""Drives a window by mouse and keys."""

import sys
from contextlib import contextmanager
from unittest.mock import patch

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QApplication,
    QDialog,
    QFileDialog,
    QLabel,
    QLineEdit,
    QListView,
    QMessageBox,
)

import engine

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
PATIENCE = 60_000


class _PlainPrintDialog(QDialog):
    """Outside Linux, the dialog is the system's own, which a test cannot answer."""

    PrintDialogOption = QPrintDialog.PrintDialogOption

    def __init__(self, printer, parent):
        super().__init__(parent)
        self.printer, self.setOption = lambda: printer, lambda *_: None


class User:
    def __init__(self, qtbot, window):
        self.qtbot, self.window = qtbot, window
        self.session, self.inspector = window.session, window.inspector
        self.reader = window.workspace.reader

    @property
    def place(self):
        self.until(lambda: self.inspector.is_complete)
        return self.inspector.reference.text()

    @property
    def view(self):
        """The list or the pages, whichever is on show."""
        return self.window.workspace.text.view

    @property
    def tab(self):
        return self.window.workspace.currentWidget()

    @property
    def rules(self):
        """The inspector's rows."""
        self.until(lambda: self.inspector.is_complete)
        QApplication.processEvents()
        return self.inspector.list.entries

    def row_text(self, rule):
        return self.inspector.list.describe(next(e for e in self.rules if e.rule.id == rule))

    def open_rule(self, rule):
        """Clicks a row of the inspector, and gives what opens below it."""
        view = self.inspector.list
        index = view.model().index(
            view.rows.index(next(e for e in self.rules if e.rule.id == rule))
        )
        view.scrollTo(index, view.ScrollHint.PositionAtTop)
        self.click(view.viewport(), view.visualRect(index).topLeft() + QPoint(40, 10))
        return view.detail

    def tool(self, bar, action):
        self.click(bar.widgetForAction(action))

    def press(self, *keys):
        for each in keys:
            QTest.keySequence(QApplication.focusWidget() or self.window, QKeySequence(each))
            QApplication.processEvents()

    def type(self, field, text, enter=False):
        field.setFocus()
        field.selectAll()
        QTest.keyClick(field, Qt.Key.Key_Delete)
        if text.isascii():
            QTest.keyClicks(field, text)
        else:  # QTest has no keys for Arabic.
            QApplication.clipboard().setText(text)
            field.paste()
        if enter:
            QTest.keyClick(field, Qt.Key.Key_Return)
        QApplication.processEvents()

    def go(self, text):
        self.press("Ctrl+G")
        self.type(QApplication.focusWidget(), text, enter=True)

    def click(self, widget, at=None, modifier=PLAIN):
        assert widget.isVisible()
        assert widget.isEnabled()
        QTest.mouseClick(widget, LEFT, modifier, at or widget.rect().center())
        QApplication.processEvents()

    def tick(self, box):
        self.click(box, QPoint(8, box.height() // 2))

    def pick(self, combo, value):
        """Walks a drop-down list to a value with the arrow keys."""
        steps = combo.findData(value) - combo.currentIndex()
        assert combo.findData(value) >= 0
        for _ in range(abs(steps)):
            QTest.keyClick(combo, Qt.Key.Key_Down if steps > 0 else Qt.Key.Key_Up)

    def click_row(self, view, row):
        index = view.model().index(row, 0) if isinstance(row, int) else row
        self.until(lambda: view.visualRect(index).isValid())
        view.scrollTo(index)
        self.click(view.viewport(), view.visualRect(index).center())

    def word_centre(self, reference):
        place = engine.parse_reference(reference)
        box = self.view.word_rect(self.session.passage.index_of(place), place.word)
        assert self.view.viewport().rect().contains(box.center().toPoint())
        return box.center().toPoint()

    def click_word(self, reference, modifier=PLAIN):
        self.click(self.view.viewport(), self.word_centre(reference), modifier)

    def menu(self, path):
        menu = self.window.menuBar()
        for caption in path.split(" > "):
            (action,) = [each for each in menu.actions() if each.text().replace("&", "") == caption]
            assert action.isEnabled()
            self.click(menu, menu.actionGeometry(action).center())
            self.until(lambda parent=menu: QApplication.activePopupWidget() is not parent)
            menu = QApplication.activePopupWidget()
        # The offscreen platform makes a popup the active window, and may not hand that back.
        if QApplication.activeModalWidget() is None:
            QApplication.processEvents()
            self.window.activateWindow()
            # A message box may open meanwhile, and keep the focus.
            handle = self.window.windowHandle()
            self.until(
                lambda: QApplication.focusWindow() is handle or QApplication.activeModalWidget()
            )

    def until(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE)

    def finish(self, task):
        self.until(lambda: not task.running)

    def texts(self, widget):
        return "\n".join(each.text() for each in widget.findChildren(QLabel) if each.isVisible())

    def message(self):
        """Reads the message box that is up, and dismisses it."""
        self.until(lambda: isinstance(QApplication.activeModalWidget(), QMessageBox))
        box = QApplication.activeModalWidget()
        text = box.text()
        box.accept()
        return text

    @contextmanager
    def printing_to(self, path):
        def answer(dialog):
            dialog.printer().setOutputFileName(str(path))
            QDialog.accept(dialog)

        kind = QPrintDialog if sys.platform == "linux" else _PlainPrintDialog
        with patch("PySide6.QtPrintSupport.QPrintDialog", kind), self.meeting(kind, answer):
            yield

    def choosing(self, path):
        def answer(dialog):
            dialog.setOption(QFileDialog.Option.DontConfirmOverwrite)
            # Typing would clear it, and a selected file goes before a name that is only set.
            dialog.findChild(QListView, "listView").clearSelection()
            dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
            dialog.accept()

        return self.meeting(QFileDialog, answer)

    def answering(self, button):
        """`button` is a standard one, or a caption."""

        def answer(box):
            named = (each for each in box.buttons() if each.text() == button)
            (next(named) if isinstance(button, str) else box.button(button)).click()

        return self.meeting(QMessageBox, answer)

    @contextmanager
    def meeting(self, kind, answer):
        answered = []

        def look():
            if isinstance(dialog := QApplication.activeModalWidget(), kind):
                timer.stop()
                answered.append(answer(dialog))

        timer = QTimer(interval=5)
        timer.timeout.connect(look)
        timer.start()
        yield
        timer.stop()
        assert answered, f"no {kind.__name__} appeared"
        self.window.activateWindow()
        QApplication.processEvents()
