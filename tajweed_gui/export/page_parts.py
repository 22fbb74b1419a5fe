"""What a page has besides its verses. Each is a strip across it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QTextLayout, QTextOption

from engine import internal
from tajweed_gui.arabic.fonts import plain_font
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.language import is_arabic, say
from tajweed_gui.theme import LIGHT

_GAP, _SWATCH = 6, 9
_NAME_SHARE, _WORD_SIZE = 0.24, 20
_LEFT, _RIGHT, _CENTRE = (
    Qt.AlignmentFlag.AlignLeft,
    Qt.AlignmentFlag.AlignRight,
    Qt.AlignmentFlag.AlignHCenter,
)


class Strip(NamedTuple):
    height: float
    paint: Callable[[QPainter], None]


class Paragraph:
    """Laid out once, so that it breaks alike on screen and on paper."""

    def __init__(
        self,
        text: str,
        font: QFont,
        width: float,
        align: Qt.AlignmentFlag | None = None,
        in_arabic: bool | None = None,
    ) -> None:
        """By default it runs as the window's language does, and is aligned where that begins."""
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        self._layout = layout = QTextLayout(text, font)
        in_arabic, way = is_arabic() if in_arabic is None else in_arabic, Qt.LayoutDirection
        align = align or (_RIGHT if in_arabic else _LEFT)
        option = QTextOption(align | Qt.AlignmentFlag.AlignAbsolute)
        option.setTextDirection(way.RightToLeft if in_arabic else way.LeftToRight)
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout.setTextOption(option)
        layout.beginLayout()
        self.height = 0.0
        while text and (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            line.setPosition(QPointF(0, self.height))
            self.height += line.height()
        layout.endLayout()

    def paint(self, painter: QPainter, x: float, y: float, ink: str = LIGHT.ink) -> None:
        painter.setPen(QColor(ink))
        self._layout.draw(painter, QPointF(x, y))


def centred(text: str, width: float, size: int, bold: bool, in_arabic: bool | None = None) -> Strip:
    block = Paragraph(text, plain_font(size, bold), width, _CENTRE, in_arabic)
    return Strip(block.height + _GAP, lambda painter: block.paint(painter, 0, 0))


def warning(label: str, width: float, in_arabic: bool | None = None) -> Strip:
    block = Paragraph(label.strip(), plain_font(12, bold=True), width - 2 * _GAP, None, in_arabic)

    def paint(painter: QPainter) -> None:
        painter.setPen(QPen(QColor(LIGHT.error), 1.5))
        painter.drawRect(QRectF(0, 0, width, block.height + 2 * _GAP))
        block.paint(painter, _GAP, _GAP, LIGHT.error)

    return Strip(block.height + 3 * _GAP, paint)


def legend(colours: Sequence[internal.Colour], width: float) -> Strip:
    font = plain_font(12)
    metrics = QFontMetricsF(font)
    lines: list[list[tuple[internal.Colour, float]]] = [[]]
    for colour in colours:
        needed = metrics.horizontalAdvance(say(colour.name)) + _SWATCH + 4 * _GAP
        if lines[-1] and sum(each for _, each in lines[-1]) + needed > width:
            lines.append([])
        lines[-1].append((colour, needed))
    height = metrics.height() + 2

    def paint(painter: QPainter) -> None:
        for number, line in enumerate(lines):
            start = (width - sum(each for _, each in line)) / 2 + 1.5 * _GAP
            for colour, needed in line:
                _named_swatch(
                    painter,
                    colour,
                    say(colour.name),
                    font,
                    QRectF(start, number * height, needed, height),
                    width,
                )
                start += needed

    return Strip(len(lines) * height + _GAP, paint)


def footer(credit: str, caption: str, width: float) -> Strip:
    text = Paragraph(credit, plain_font(9), width - 70, _LEFT, in_arabic=False)
    number = Paragraph(caption, plain_font(10), width, _RIGHT)

    def paint(painter: QPainter) -> None:
        _rule(painter, width, _GAP)
        text.paint(painter, 0, 2 * _GAP, LIGHT.muted)
        number.paint(painter, 0, 2 * _GAP)

    return Strip(text.height + 2 * _GAP, paint)


def lesson(row: internal.Lesson, width: float) -> Strip:
    names, body = width * _NAME_SHARE, width * (1 - _NAME_SHARE) - _GAP
    name, other = row.names(is_arabic())
    bold, indent = plain_font(13, bold=True), _SWATCH + _GAP
    title = Paragraph(name, bold, names - indent)
    count = say("Places: {}").format(row.count)
    notes = [Paragraph(each, plain_font(11), names - indent) for each in (other, count)]
    text = Paragraph(row.text, plain_font(13), body)
    words = _words(row.words, body)
    top, left = 2 * _GAP, 0 if is_arabic() else width - body
    height = max(title.height + sum(each.height for each in notes), text.height + words.height)

    def paint(painter: QPainter) -> None:
        _rule(painter, width, _GAP)
        if row.colour:
            _named_swatch(painter, row.colour, "", bold, QRectF(0, top, names, 18), width)
        y: float = top
        for each in (title, *notes):
            each.paint(painter, _mirrored(indent, names - indent, width), y)
            y += each.height
        text.paint(painter, left, top)
        painter.translate(left, top + text.height)
        words.paint(painter)

    return Strip(height + top, paint)


def _words(words: Sequence[tuple[str, str]], width: float) -> Strip:
    """From right to left, each with its verse's number."""
    font, placed = plain_font(10), []
    right, top, height = width, 0.0, 0.0
    for number, text in words:
        shaped, room = (
            Shaped(text, _WORD_SIZE),
            QFontMetricsF(font).horizontalAdvance(number) + _GAP,
        )
        if right < width and shaped.width + room > right:
            right, top = width, top + shaped.line_height
        placed.append(
            (shaped, Paragraph(number, font, room, _LEFT), room, QPointF(right - shaped.width, top))
        )
        right, height = right - shaped.width - room - 2 * _GAP, top + shaped.line_height

    def paint(painter: QPainter) -> None:
        for shaped, number, room, at in placed:
            shaped.paint(painter, at, LIGHT.ink)
            number.paint(painter, at.x() - room, at.y() + _WORD_SIZE * 0.8, LIGHT.muted)

    return Strip(height, paint)


def _named_swatch(
    painter: QPainter, colour: internal.Colour, name: str, font: QFont, box: QRectF, width: float
) -> None:
    square = QRectF(
        _mirrored(box.left(), _SWATCH, width), box.center().y() - _SWATCH / 2, _SWATCH, _SWATCH
    )
    painter.fillRect(square, QColor(colour.light))
    room = box.width() - _SWATCH - _GAP
    Paragraph(name, font, room).paint(
        painter, _mirrored(box.right() - room, room, width), box.top()
    )


def _mirrored(start: float, length: float, width: float) -> float:
    return width - start - length if is_arabic() else start


def _rule(painter: QPainter, width: float, y: float) -> None:
    painter.setPen(QColor(LIGHT.line))
    painter.drawLine(QPointF(0, y), QPointF(width, y))
