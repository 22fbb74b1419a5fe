"""The āyah of a question, whose words can be clicked and then show whether that was right."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from engine import internal
from tajweed_gui.arabic.phrase import paint_mark
from tajweed_gui.reader.blocks import Style, VerseBlock
from tajweed_gui.reader.word_marks import paint_stop
from tajweed_gui.session import Session
from tajweed_gui.theme import colours_of


class QuestionView(QWidget):
    word_chosen = Signal(int)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._verse: internal.AnnotatedVerse | None = None
        self._block: VerseBlock | None = None
        self._marked: Sequence[tuple[int, int]] = ()
        self.judged: Mapping[int, str] = {}
        self._focused = 0
        self.setAccessibleName(self.tr("The āyah"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        policy = QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)
        session.look_changed.connect(self.updateGeometry)
        session.look_changed.connect(self.update)

    def show_verse(
        self,
        verse: internal.AnnotatedVerse | None,
        marked: Sequence[tuple[int, int]],
        judged: Mapping[int, str],
    ) -> None:
        """`marked` are letters to point out. `judged` has a frame for some words."""
        if verse is None or self._verse is None or verse.index != self._verse.index:
            self._focused = 0
        self._verse, self._block, self._marked, self.judged = verse, None, marked, judged
        self._describe()
        self.updateGeometry()
        self.update()

    def word_rect(self, word: int) -> QRectF:
        block = self._laid_out(self.width())
        assert block is not None
        return block.word_rects(word)[0]

    def heightForWidth(self, width: int) -> int:
        block = self._laid_out(width)
        return block.height + 8 if block else 0

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, block = colours_of(self), self._laid_out(self.width())
        if block is None:
            return
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colours.word))
            for box in block.word_rects(self._focused):
                painter.drawRoundedRect(box, 7, 7)
            for box in (box for span in self._marked for box in block.rects(*span)):
                paint_mark(painter, box, colours)
            # The kind of line tells them apart for eyes that cannot tell the colours.
            pens = {
                "asked": QPen(QColor(colours.changed_line), 2),
                "right": QPen(QColor(colours.accent), 2.5),
                "wrong": QPen(QColor(colours.error), 1.5, Qt.PenStyle.DotLine),
                "missed": QPen(QColor(colours.changed_line), 2, Qt.PenStyle.DashLine),
            }
            painter.setBrush(Qt.BrushStyle.NoBrush)
            for word, verdict in self.judged.items():
                painter.setPen(pens[verdict])
                for box in block.word_rects(word):
                    painter.drawRoundedRect(box.adjusted(1, 2, -1, -2), 7, 7)
            for verse, word in self._session.quran_stops.at:
                for box in block.word_rects(word) if verse == block.verse.index else ():
                    paint_stop(painter, box, colours)
            for each in block.rows:
                block.paint_row(painter, each)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if (block := self._laid_out(self.width())) and (word := block.word_at(event.position())):
            self._focused = word
            self.word_chosen.emit(word)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        steps: dict[int, int] = {Qt.Key.Key_Left: 1, Qt.Key.Key_Right: -1}
        if self._verse and event.key() in steps:
            self._focused = min(max(self._focused + steps[event.key()], 1), len(self._verse.words))
            self._describe()
            self.update()
        elif event.key() == Qt.Key.Key_Space and self._focused:
            self.word_chosen.emit(self._focused)
        else:
            super().keyPressEvent(event)

    def _describe(self) -> None:
        verse = self._verse
        text = "" if verse is None else verse.word(self._focused) if self._focused else verse.text
        self.setAccessibleDescription(internal.for_other_programs(text, self._session.reading))

    def _laid_out(self, width: int) -> VerseBlock | None:
        style = Style(width, self._session.look.size, internal.LAYERS["original"], colours_of(self))
        if self._verse and (self._block is None or self._block.style != style):
            label = self._session.quran.label(self._verse.index)
            self._block = VerseBlock(self._verse, label, style)
        return self._block
