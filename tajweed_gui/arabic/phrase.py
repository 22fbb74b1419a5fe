"""A few words on one line, with some letters marked: as a painting function and as a widget."""

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from tajweed_gui.arabic.shaping import LINE_HEIGHT, Shaped
from tajweed_gui.theme import Colours, colours_of

Span = tuple[int, int]
_MARGIN = 6


def paint_mark(painter: QPainter, box: QRectF, colours: Colours) -> None:
    """A tinted ground with a bar below, so that the mark does not rest on colour alone."""
    box = box.adjusted(-1, box.height() * 0.08, 1, -box.height() * 0.04)
    painter.fillRect(box, QColor(colours.mark))
    painter.fillRect(QRectF(box.left(), box.bottom() - 2, box.width(), 2), QColor(colours.accent))


def paint_phrase(
    painter: QPainter,
    box: QRectF,
    shaped: Shaped,
    colours: Colours,
    mark: Span = (0, 0),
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
    for rect in shaped.rects(*mark):
        paint_mark(painter, rect, colours)
    shaped.paint(painter, QPointF(), colours.ink)
    painter.restore()


class Phrase(QWidget):
    def __init__(self, size: int, text: str = "", mark: Span = (0, 0), centred: bool = False):
        super().__init__()
        self._size, self._centred = size, centred
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.set_text(text, mark)

    def set_text(self, text: str, mark: Span = (0, 0)) -> None:
        self.text, self.mark = text, mark
        self._shaped: Shaped | None = None
        self.setAccessibleName(text[:200])
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(self._size * 3, round(self._size * LINE_HEIGHT))

    def paintEvent(self, event: QPaintEvent) -> None:
        self._shaped = self._shaped or Shaped(self.text, self._size)
        with QPainter(self) as painter:
            box = QRectF(self.rect())
            paint_phrase(painter, box, self._shaped, colours_of(self), self.mark, self._centred)
