"""One verse or title, laid out. The reader, the PDF and the PNG all paint these."""

from collections.abc import Mapping
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

import engine
from tajweed_gui.arabic.fonts import plain_font
from tajweed_gui.arabic.shaping import LINE_HEIGHT, LONGEST, Shaped
from tajweed_gui.theme import Colours

PADDING = 6
_MARKER = "\u00a0\u06dd"
_LAST_MARKER = 286
_ARABIC_DIGITS = {ord("0") + digit: 0x660 + digit for digit in range(10)}


class Style(NamedTuple):
    width: int
    size: int
    layers: tuple[bool, ...]
    families: Mapping[str, engine.Family]
    """Those to colour."""
    colours: Colours
    stops: engine.Stops | None = None
    """If given, the colours are those of the recitation with these stops."""

    @property
    def left(self) -> int:
        """Room for the verse's number."""
        return max(56, self.size)

    @property
    def text_width(self) -> int:
        """Marks reach beyond their word, so the margins grow with the zoom."""
        return max(self.width - self.left - self.size, self.size * 4)


class Row(NamedTuple):
    """One printed line of a block."""

    shaped: Shaped
    plain: bool
    line: int
    top: float
    """Of its paragraph, within the block."""


class VerseBlock:
    def __init__(
        self,
        verse: engine.AnnotatedVerse,
        label: str,
        style: Style,
        recited: engine.RecitedVerse | None = None,
    ) -> None:
        self.verse, self.label, self.style = verse, label, style
        self.recited = recited
        self.rows: list[Row] = []
        marker = _MARKER + str(verse.ayah).translate(_ARABIC_DIGITS)
        marker *= 0 < verse.ayah <= _LAST_MARKER
        is_basmala = verse.surah > 0 and verse.ayah == 0
        top = PADDING
        for plain in style.layers:
            text = verse.plain if plain else verse.text
            shaped = Shaped(text + marker, style.size, style.text_width, centred=is_basmala)
            tints = self._tints(plain)
            shaped.colour([*tints, (len(text), len(shaped.text), style.colours.accent)])
            self.rows += [Row(shaped, plain, line, top) for line in range(shaped.line_count)]
            top += shaped.height
        self.height = top + PADDING

    def _tints(self, plain: bool) -> list[tuple[int, int, str]]:
        verse, families, on_dark = self.verse, self.style.families, self.style.colours.dark
        if self.recited:
            return [
                (*(verse.plain_span(a, b) if plain else (a, b)), each.on(on_dark))
                for a, b, each in self.recited.colours()
            ]
        return [
            (start, end, families[family].colour(on_dark, doubled))
            for start, end, family, doubled in verse.tints(families, plain)
        ]

    @staticmethod
    def estimated_height(text: str, style: Style) -> int:
        lines = 1 + int(min(len(text), LONGEST) * style.size * 0.235 / style.text_width)
        return round(len(style.layers) * lines * style.size * LINE_HEIGHT) + 2 * PADDING

    def row_box(self, row: Row) -> QRectF:
        height = row.shaped.line_height
        return QRectF(0, row.top + row.line * height, self.style.width, height)

    def rects(self, start: int, end: int) -> list[QRectF]:
        """The boxes of a span of the original, in every layer on show."""
        return [
            box.translated(self.style.left, row.top)
            for row in self.rows
            if row.line == 0
            for box in row.shaped.rects(
                *(self.verse.plain_span(start, end) if row.plain else (start, end))
            )
        ]

    def word_rects(self, word: int) -> list[QRectF]:
        if not 1 <= word <= len(self.verse.words):
            return []
        slack = self.style.size * 0.1
        boxes = self.rects(*self.verse.words[word - 1])
        return [box.adjusted(-slack, 0, slack, 0) for box in boxes]

    def word_at(self, point: QPointF) -> int:
        """0 between words."""
        words = range(1, len(self.verse.words) + 1)
        return next((n for n in words if any(b.contains(point) for b in self.word_rects(n))), 0)

    def paint_ground(self, painter: QPainter, row: Row) -> None:
        """Sets the plain lines apart where both layers are on show."""
        if row.plain and len(self.style.layers) > 1:
            tint = QColor(self.style.colours.muted)
            tint.setAlpha(22)
            painter.fillRect(self.row_box(row).adjusted(self.style.left - 6, 0, -12, 0), tint)

    def paint_row(self, painter: QPainter, row: Row) -> None:
        colours = self.style.colours
        if row == self.rows[0]:
            painter.setPen(QColor(colours.muted))
            painter.setFont(plain_font(11))
            box = self.row_box(row).adjusted(10, 0, 0, 0)
            painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, self.label)
        row.shaped.paint(painter, QPointF(self.style.left, row.top), colours.ink, [row.line])


class TitleBlock:
    def __init__(self, surah: engine.Surah, style: Style) -> None:
        self._caption = f"{surah.number} · {surah.name}"
        self._style = style
        self._name = Shaped(drawn_name(surah), style.size, style.text_width, centred=True)
        self.height = self.height_in(style)

    @staticmethod
    def height_in(style: Style) -> int:
        return round(style.size * LINE_HEIGHT) + 40

    def paint(self, painter: QPainter) -> None:
        colours = self._style.colours
        frame = QRectF(self._style.left, 10, self._name.width, self.height - 16)
        painter.setPen(QColor(colours.line))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(frame, 10, 10)
        self._name.paint(painter, frame.topLeft(), colours.accent)
        painter.setPen(QColor(colours.muted))
        painter.setFont(plain_font(13))
        below = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom
        painter.drawText(frame.adjusted(0, 0, 0, -7), below, self._caption)


def drawn_name(surah: engine.Surah) -> str:
    """The font has no alif with madda as one character."""
    return surah.arabic.replace("\u0622", "\u0627\u0653")


def title_before(passage: engine.Passage, index: int, previous: int | None) -> engine.Surah | None:
    """The sūrah whose title stands above a verse, given the verse shown before it."""
    number = passage.verses[index].surah
    if previous is not None and passage.verses[previous].surah == number:
        return None
    return next((surah for surah in engine.surahs(passage.edition) if surah.number == number), None)
