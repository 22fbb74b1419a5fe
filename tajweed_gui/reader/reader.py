"""The reader's answers to mouse and keys."""

from html import escape

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QContextMenuEvent, QHelpEvent, QKeyEvent, QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QMenu, QToolTip

from tajweed_gui.actions import Key, action
from tajweed_gui.language import names, say
from tajweed_gui.reader.blocks import VerseBlock
from tajweed_gui.reader.canvas import Canvas
from tajweed_gui.session import Session

_SHIFT, _CONTROL = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.ControlModifier
_PIXELS_PER_NOTCH = 110


class Reader(Canvas):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.setAccessibleName(self.tr("Text"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.select_all = action(
            self, self.tr("Select &All"), lambda: session.select(self.column.verses), Key.SelectAll
        )
        session.cursor_moved.connect(self._describe)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if found := self._word_at(event.position()):
            verse, word = found[0].verse.index, found[1]
            if event.button() == Qt.MouseButton.LeftButton:
                keys = event.modifiers()
                self.session.move(verse, word, bool(keys & _SHIFT), bool(keys & _CONTROL))
            elif event.button() == Qt.MouseButton.RightButton:
                kept = self.session.selection
                self.session.move(verse, word)
                self.session.select(kept if verse in kept else [verse])
        if event.button() in (Qt.MouseButton.BackButton, Qt.MouseButton.ForwardButton):
            self.session.travel(back=event.button() == Qt.MouseButton.BackButton)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addActions(self.actions())
        menu.popup(event.globalPos())

    def wheelEvent(self, event: QWheelEvent) -> None:
        notches = event.angleDelta().y() / 120
        if event.modifiers() & _CONTROL:
            self.session.zoom(round(notches * 2))
        elif event.pixelDelta().isNull():
            self.glide_by(round(-notches * _PIXELS_PER_NOTCH))
        else:
            self.scroll_by(-event.pixelDelta().y())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        verse, word = self.session.cursor
        last = len(self.session.passage.verses) - 1
        # The text runs from right to left, so Left is the next word.
        targets: dict[int, tuple[int, int]] = {
            Qt.Key.Key_Left: (verse, word + 1),
            Qt.Key.Key_Right: (verse, word - 1),
            Qt.Key.Key_Down: (min(verse + 1, last), 0),
            Qt.Key.Key_Up: (max(verse - 1, 0), 0),
            Qt.Key.Key_Home: (self.column.verses[0], 0),
            Qt.Key.Key_End: (self.column.verses[-1], 0),
            Qt.Key.Key_Escape: (verse, 0),
        }
        if event.key() not in targets:
            super().keyPressEvent(event)
            return
        target = targets[event.key()]
        if event.key() == Qt.Key.Key_Left and word >= self._word_count(verse):
            target = (verse + 1, 1) if verse < last else (verse, word)
        elif event.key() == Qt.Key.Key_Right and word <= 1:
            target = (verse - 1, self._word_count(verse - 1)) if verse else (verse, word)
        self.session.move(*target, extend=bool(event.modifiers() & _SHIFT))

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            QToolTip.showText(event.globalPos(), self._hover_text(QPointF(event.pos())), self)
            return True
        return super().viewportEvent(event)

    def _hover_text(self, point: QPointF) -> str:
        if not (found := self._word_at(point)) or not found[1]:
            return ""
        block, word = found
        written = (each for each in block.verse.touching if each.word <= word <= each.last_word)
        hits = [(each.hit.naming, each.rule) for each in written]
        if recited := self.column.recited(block.verse.index):
            hits = [(each.naming, each.rule) for each in recited.hits if each.word == word]
        titles = [(names(naming, rule.name)[0], rule.id) for naming, rule in hits]
        return "".join(
            f"<p style='white-space:pre; margin:2px'><b>{escape(title)}</b> · {escape(rule)}</p>"
            for title, rule in titles
        )

    def _word_at(self, point: QPointF) -> tuple[VerseBlock, int] | None:
        for block, top in self.visible_blocks():
            if top <= point.y() < top + block.height:
                return block, block.word_at(point - QPointF(0, top))
        return None

    def _word_count(self, verse: int) -> int:
        return len(self.session.passage.annotate(verse).words)

    def _describe(self) -> None:
        self.setAccessibleDescription(self.session.passage.caption(*self.session.cursor, say))
