"""What is drawn around the words of a verse: the cursor, a marked hit, variants and stops."""

from typing import Protocol

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from engine import internal
from tajweed_gui.arabic.phrase import paint_mark
from tajweed_gui.session import Session
from tajweed_gui.theme import Colours


class PlacedVerse(Protocol):
    """A verse that is laid out, in the list or on a page."""

    @property
    def verse(self) -> internal.AnnotatedVerse: ...
    def rects(self, start: int, end: int) -> list[QRectF]: ...
    def word_rects(self, word: int) -> list[QRectF]: ...


def paint_word_marks(
    painter: QPainter, session: Session, placed: PlacedVerse, colours: Colours, has_focus: bool
) -> None:
    index = placed.verse.index
    if index == session.cursor.verse:
        painter.setPen(QColor(colours.accent) if has_focus else Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colours.word))
        for box in placed.word_rects(session.cursor.word):
            painter.drawRoundedRect(box.adjusted(0, 1, 0, -1), 7, 7)
    for start, end in session.marked_spans(index):
        for box in placed.rects(start, end):
            paint_mark(painter, box, colours)
    painter.setPen(QPen(QColor(colours.error), 1.2, Qt.PenStyle.DashLine))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for word in session.variants(index):  # A frame, since a line below could pass for a mark.
        for box in placed.word_rects(word):
            painter.drawRoundedRect(box.adjusted(0, 2, 0, -2), 7, 7)
    for word in session.chosen_stops(index):
        for box in placed.word_rects(word)[:1]:
            paint_stop(painter, box, colours)


def paint_stop(painter: QPainter, word: QRectF, colours: Colours) -> None:
    """A pause button below the end of a word. A mere bar or dot could pass for a part of it."""
    side = word.height() * 0.22
    sign = QRectF(word.left() - side / 2, word.bottom() - side, side, side)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colours.accent))
    painter.drawRoundedRect(sign, side / 5, side / 5)
    for start in (0.25, 0.57):
        bar = QRectF(sign.left() + side * start, sign.top() + side / 4, side * 0.18, side / 2)
        painter.fillRect(bar, QColor(colours.paper))
