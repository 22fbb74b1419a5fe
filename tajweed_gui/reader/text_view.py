"""What every view of the text does with mouse and keys, and says to a screen reader."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QHelpEvent, QKeyEvent, QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QMenu, QToolTip

from engine import internal
from tajweed_gui.language import names, say
from tajweed_gui.session import Cursor, Session
from tajweed_gui.widgets.wheel_zoom import WheelZoom

_SHIFT, _CONTROL = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.ControlModifier
_LONGEST_SPOKEN = 2000


class TextView(QAbstractScrollArea):
    word_clicked = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self._zoom = WheelZoom(session)
        self.setAccessibleName(self.tr("Text"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setFrameShape(QFrame.Shape.NoFrame)
        for signal in (session.selection_changed, session.mark_changed, session.witnesses.changed):
            signal.connect(self.viewport().update)
        session.cursor_moved.connect(self._describe)
        session.look_changed.connect(self._describe)
        self._describe()

    @property
    def verses(self) -> Sequence[int]:
        """The indexes of those that it has without going elsewhere."""
        raise NotImplementedError

    def word_at(self, point: QPointF) -> tuple[int, int] | None:
        """The index of a verse and the number of a word, which is 0 between words."""
        raise NotImplementedError

    def word_rect(self, verse: int, word: int) -> QRectF | None:
        """Where a word is in the view; for word 0, the verse's first line. None if far outside."""
        raise NotImplementedError

    def reveal_cursor(self) -> None:
        raise NotImplementedError

    def scroll_with(self, event: QWheelEvent) -> None:
        super().wheelEvent(event)

    def recited(self, index: int) -> internal.RecitedVerse | None:
        """None unless the colours are those of the recitation."""
        session = self.session
        is_recited = session.look.colouring.by == "recitation"
        return session.passage.recite(index, session.stops) if is_recited else None

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if found := self.word_at(event.position()):
            verse, word = found
            if event.button() == Qt.MouseButton.LeftButton:
                keys = event.modifiers()
                self.session.move(verse, word, bool(keys & _SHIFT), bool(keys & _CONTROL))
                self.word_clicked.emit()
            elif event.button() == Qt.MouseButton.RightButton:
                kept = self.session.selection
                self.session.move(verse, word)
                self.session.select(kept if verse in kept else [verse])
        if event.button() in (Qt.MouseButton.BackButton, Qt.MouseButton.ForwardButton):
            self.session.travel(back=event.button() == Qt.MouseButton.BackButton)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if (area := self.parentWidget()) and area.actions():
            menu = QMenu(self)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            menu.addActions(area.actions())
            menu.popup(event.globalPos())

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not self._zoom.takes(event):
            self.scroll_with(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        verse, word = self.session.cursor
        last = len(self.session.passage.verses) - 1
        # The text runs from right to left, so Left is the next word.
        targets: dict[int, tuple[int, int]] = {
            Qt.Key.Key_Left: (verse, word + 1),
            Qt.Key.Key_Right: (verse, word - 1),
            Qt.Key.Key_Down: (min(verse + 1, last), 0),
            Qt.Key.Key_Up: (max(verse - 1, 0), 0),
            Qt.Key.Key_Home: (self.verses[0], 0),
            Qt.Key.Key_End: (self.verses[-1], 0),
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
        if not (found := self.word_at(point)) or not found[1]:
            return ""
        session = self.session
        if (inspected := session.inspected_at(Cursor(*found))) is None:
            return ""
        passage, (index, word) = inspected
        written = (e for e in passage.annotate(index).touching if e.word <= word <= e.last_word)
        hits = [(each.hit.naming, each.rule) for each in written]
        if session.look.colouring.by == "recitation":
            recited = passage.recite(index, session.stops)
            hits = [(each.naming, each.rule) for each in recited.hits if each.word == word]
        titles = [(names(naming, rule.name)[0], rule.id) for naming, rule in hits]
        return "".join(
            f"<p style='white-space:pre; margin:2px'><b>{escape(title)}</b> · {escape(rule)}</p>"
            for title, rule in titles
        )

    def _word_count(self, verse: int) -> int:
        return len(self.session.passage.annotate(verse).words)

    def _describe(self) -> None:
        """The place, the chosen word, and its verse, in the encoding that other programs know."""
        passage, (index, word) = self.session.passage, self.session.cursor
        verse, plain = passage.annotate(index), self.session.view == "plain"
        texts = [verse.word(word, plain)] if 1 <= word <= len(verse.words) else []
        texts.append((verse.plain if plain else verse.text)[:_LONGEST_SPOKEN])
        if self.session.carried is None:
            texts = [internal.for_other_programs(each, passage.reading) for each in texts]
        self.setAccessibleDescription("\n".join([passage.caption(index, word, say), *texts]))
