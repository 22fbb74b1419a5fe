"""The sign for what a manuscript has at a place. Its shape says as much as its colour."""

from collections.abc import Iterator
from math import cos, pi, sin
from typing import NamedTuple

from PySide6.QtCore import QCoreApplication, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from engine import internal
from tajweed_gui.arabic.fonts import plain_font
from tajweed_gui.language import say
from tajweed_gui.theme import Colours
from tajweed_gui.widgets.mirroring import strip_of

_RADIUS = 5.5
KEY_LINE = 20


class Shape(NamedTuple):
    corners: int
    turn: float
    """Where its first corner points, as a share of the full circle from the top."""
    light: str
    dark: str


_OF_FORMS = (
    Shape(24, 0, "#0072b2", "#6cb8ec"),
    Shape(4, 1 / 8, "#d55e00", "#ffa05c"),
    Shape(3, 0, "#6f6f6f", "#b5b5b5"),
    Shape(5, 0, "#007a5a", "#5cc9a3"),
    Shape(3, 1 / 2, "#8a6d00", "#e3c84f"),
)
_OF_ANY_OTHER = Shape(4, 0, "#a8327d", "#f09ad0")
_OF_LOST_LETTERS = Shape(2, 1 / 4, "#8a8a8a", "#9a9a9a")


class Signs:
    """Filled where the letters are clear, and hollow where they are not."""

    def __init__(self, labels: list[str]) -> None:
        """`labels` end with the one for any other form."""
        self.labels = labels
        named = {each: _OF_FORMS[at % len(_OF_FORMS)] for at, each in enumerate(labels[:-1])}
        last = _OF_ANY_OTHER if len(labels) > 2 else _OF_FORMS[1]
        self._shapes = named | {labels[-1]: last, "": _OF_LOST_LETTERS}

    def colour(self, label: str, colours: Colours) -> QColor:
        shape = self._shapes[label]
        return QColor(shape.dark if colours.dark else shape.light)

    def paint(
        self, painter: QPainter, at: QPointF, label: str, is_clear: bool, colours: Colours
    ) -> None:
        corners, turn, *_ = self._shapes[label]
        radius = _RADIUS * (1.15 if corners in (3, 4) else 0.92)
        angles = (2 * pi * (turn + each / corners) for each in range(corners))
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(self.colour(label, colours), 1.4))
        painter.setBrush(self.colour(label, colours) if is_clear else Qt.BrushStyle.NoBrush)
        painter.drawPolygon(QPolygonF([at + QPointF(sin(e), -cos(e)) * radius for e in angles]))
        painter.restore()

    def paint_key(
        self, painter: QPainter, box: QRectF, colours: Colours, is_mirrored: bool
    ) -> None:
        """It goes on to a second line where the box is too narrow."""
        painter.setFont(plain_font(12))
        start, top = 0.0, box.top()
        for label, is_clear, caption in self._key():
            width = painter.fontMetrics().horizontalAdvance(caption) + 34
            if start and start + width > box.width():
                start, top = 0, top + KEY_LINE
            line = QRectF(box.left(), top, box.width(), KEY_LINE)
            entry = strip_of(line, start, width, is_mirrored)
            x = entry.right() - 8 if is_mirrored else entry.left() + 8
            self.paint(painter, QPointF(x, entry.center().y()), label, is_clear, colours)
            painter.setPen(QColor(colours.ink))
            painter.drawText(entry, Qt.AlignmentFlag.AlignCenter, caption)
            start += width

    def _key(self) -> Iterator[tuple[str, bool, str]]:
        translate = QCoreApplication.translate
        yield from ((each, True, say(each)) for each in self.labels)
        yield self.labels[0], False, translate("Signs", "hollow: unclear, altered or corrected")
        yield "", True, say(internal.WORD_STATES["partial"]).lower()
