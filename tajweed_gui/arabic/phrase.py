"""A few words on one line, with some letters marked: as a painting function and as a widget."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from tajweed_gui.arabic.shaping import LINE_HEIGHT, Shaped
from tajweed_gui.theme import Colours, colours_of

Marks = Sequence[tuple[str, tuple[int, int]]]
"""Spans, each after its role in a pattern."""
_MARGIN = 6


def paint_mark(painter: QPainter, box: QRectF, colours: Colours, role: str = "match") -> None:
    """A tinted ground. That of a match has a bar below, so that it does not rest on colour."""
    box = box.adjusted(-1, box.height() * 0.08, 1, -box.height() * 0.04)
    painter.fillRect(box, QColor(colours.tint(role)))
    if role == "match":
        bar = QRectF(box.left(), box.bottom() - 2, box.width(), 2)
        painter.fillRect(bar, QColor(colours.changed_line))


def paint_phrase(
    painter: QPainter,
    box: QRectF,
    shaped: Shaped,
    colours: Colours,
    marks: Marks = (),
    centred: bool = False,
) -> None:
    """Shrinks the phrase if it must, since a cut word would be a wrong one."""
    scale = min(1.0, max(box.width() - 2 * _MARGIN, 1) / max(shaped.width, 1))
    spare = box.width() - shaped.width * scale
    painter.save()
    painter.translate(
        box.left() + (spare / 2 if centred else spare - _MARGIN),
        box.center().y() - shaped.height * scale / 2,
    )
    painter.scale(scale, scale)
    for role, span in sorted(marks):  # So the match comes last.
        for rect in shaped.rects(*span):
            paint_mark(painter, rect, colours, role)
    shaped.paint(painter, QPointF(), colours.ink)
    painter.restore()


class Phrase(QWidget):
    def __init__(self, size: int, text: str = "", centred: bool = False, as_written: bool = False):
        super().__init__()
        self._size, self._centred, self._as_written = size, centred, as_written
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.set_text(text)

    def set_text(self, text: str, marks: Marks = ()) -> None:
        self.text, self.marks = text, marks
        self._shaped: Shaped | None = None
        self.setAccessibleName(text[:200])
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(self._size * 3, round(self._size * LINE_HEIGHT))

    def paintEvent(self, event: QPaintEvent) -> None:
        self._shaped = self._shaped or Shaped(self.text, self._size, as_written=self._as_written)
        with QPainter(self) as painter:
            box = QRectF(self.rect())
            paint_phrase(painter, box, self._shaped, colours_of(self), self.marks, self._centred)
