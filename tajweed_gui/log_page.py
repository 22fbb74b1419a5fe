"""Shows the log of errors, to be copied into a report."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QGuiApplication, QTextCursor
from PySide6.QtWidgets import QDialog, QPlainTextEdit, QWidget

from tajweed_gui.arabic.fonts import pattern_font
from tajweed_gui.error_log import log_file, read_log
from tajweed_gui.widgets.basics import MUTED, STRETCH, button, column, label, row, within_the_screen


class LogPage(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Error log"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(within_the_screen(self, QSize(760, 480)))
        log = read_log()
        self.text = QPlainTextEdit(log, readOnly=True)
        self.text.setAccessibleName(self.windowTitle())
        self.text.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.text.setFont(pattern_font())
        self.text.moveCursor(QTextCursor.MoveOperation.End)
        about = self.tr(
            "The newest error is last. The log may name your files, and is sent nowhere."
        )
        place = label(str(log_file()), MUTED)
        place.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.copy = button(self.tr("Copy"), lambda: QGuiApplication.clipboard().setText(log))
        self.copy.setEnabled(bool(log))
        column(
            self,
            label(about if log else self.tr("No error has been logged.")),
            self.text,
            place,
            row(STRETCH, self.copy, button(self.tr("Close"), self.accept)),
        )
        self.show()
