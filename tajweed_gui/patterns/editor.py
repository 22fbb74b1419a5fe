"""A pattern that can be typed, in the colours of the inspector."""

from PySide6.QtCore import QEvent, QMimeData, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFocusEvent,
    QHelpEvent,
    QKeyEvent,
    QSyntaxHighlighter,
    QTextCharFormat,
    QTextOption,
)
from PySide6.QtWidgets import QPlainTextEdit, QToolTip

from engine import internal
from tajweed_gui.arabic.fonts import pattern_font
from tajweed_gui.patterns.styling import hint_of, ink_of
from tajweed_gui.theme import colours_of

_LONGEST_COLOURED = 5000


class _Highlighter(QSyntaxHighlighter):
    def __init__(self, edit: "PatternEdit") -> None:
        super().__init__(edit.document())
        self._edit = edit

    def highlightBlock(self, text: str) -> None:
        edit, offset = self._edit, self.currentBlock().position()
        colours, fault = colours_of(edit), edit.fault
        for token in edit.tokens:
            style = QTextCharFormat()
            style.setForeground(QColor(ink_of(token, colours)))
            if token == fault:
                style.setForeground(QColor(colours.paper))
                style.setBackground(QColor(colours.error))
            elif edit.is_pattern:
                style.setBackground(QColor(colours.tint(token.role)))
            if token.end > offset:
                start = max(token.start - offset, 0)
                self.setFormat(start, token.end - offset - start, style)


class PatternEdit(QPlainTextEdit):
    """Arabic that is typed or pasted turns into names, which bidi cannot scramble."""

    entered = Signal()

    def __init__(self, name: str, lines: int, is_pattern: bool) -> None:
        super().__init__(tabChangesFocus=True)
        self.is_pattern = is_pattern
        self.setAccessibleName(name)
        self.setFont(pattern_font())
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.setWordWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        self.setFixedHeight(self.fontMetrics().lineSpacing() * lines + 12)
        self._highlighter = _Highlighter(self)

    @property
    def tokens(self) -> tuple[internal.PatternToken, ...]:
        return internal.pattern_tokens(self.toPlainText()[:_LONGEST_COLOURED])

    @property
    def fault(self) -> internal.PatternToken | None:
        if self.is_pattern and len(self.toPlainText()) <= _LONGEST_COLOURED:
            return internal.pattern_fault(self.toPlainText())
        return next((each for each in self.tokens if each.kind == "unknown"), None)

    def insertFromMimeData(self, source: QMimeData) -> None:
        self.insertPlainText(internal.readable(source.text().strip("\r\n")))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not event.text().isascii():
            self.insertPlainText(internal.readable(event.text()))
        elif event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.entered.emit()
        super().focusInEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.blockSignals(True)  # A new colour is no edit.
            self._highlighter.rehighlight()
            self.blockSignals(False)
        super().changeEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            at = self.cursorForPosition(event.pos()).position()
            hints = (hint_of(each) for each in self.tokens if each.start <= at < each.end)
            QToolTip.showText(event.globalPos(), next(hints, ""), self)
            return True
        return super().viewportEvent(event)
