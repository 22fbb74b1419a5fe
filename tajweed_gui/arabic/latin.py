"""A transliteration as it is drawn: from left to right, whatever the window's language."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QTextLayout, QTextOption

from tajweed_gui.arabic.fonts import plain_font

# In multiples of the font size.
_HEIGHT, _BASELINE = 1.5, 1.05
_SHARE_OF_THE_ARABIC, _SMALLEST = 0.44, 11


def size_under(arabic: int) -> int:
    return max(round(arabic * _SHARE_OF_THE_ARABIC), _SMALLEST)


class Latin:
    """One line, laid out once. Coordinates start at the top left."""

    def __init__(self, text: str, size: int, room: float = float("inf")) -> None:
        """It shrinks to fit the `room`, since a cut word would be a wrong one."""
        self.text, self.height = text, self.height_at(size)
        font = plain_font(size)
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        self._layout = layout = QTextLayout(text, font)
        option = QTextOption(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignAbsolute)
        option.setTextDirection(Qt.LayoutDirection.LeftToRight)
        option.setFlags(QTextOption.Flag.IncludeTrailingSpaces)
        layout.setTextOption(option)
        layout.setCacheEnabled(True)
        layout.beginLayout()
        line = layout.createLine()
        line.setNumColumns(2 * len(text) + 1)
        line.setPosition(QPointF(0, size * _BASELINE - line.ascent()))
        layout.endLayout()
        self._scale = min(room / max(line.naturalTextWidth(), 1), 1)
        self.width = line.naturalTextWidth() * self._scale

    @staticmethod
    def height_at(size: int) -> int:
        return round(size * _HEIGHT)

    def paint(self, painter: QPainter, origin: QPointF, ink: str) -> None:
        painter.save()
        painter.translate(origin)
        painter.scale(self._scale, self._scale)
        painter.setPen(QColor(ink))
        self._layout.draw(painter, QPointF())
        painter.restore()
