"""One line of a muṣḥaf page, justified by its spaces and by scaling it a little.

The print stretches letters with kashidas, but those would be characters that the text lacks.
"""

from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from engine import internal
from tajweed_gui.arabic.shaping import Shaped

SIZE = 32
"""A page is laid out with text of this size, and scaled as it is painted."""
LINE_WIDTH = 17 * SIZE
"""Near the median of the lines' natural widths, in every reading."""
LINE_PITCH = 1.8 * SIZE
_SPACE, _LEAST_SPACE = 0.22 * SIZE, 0.15 * SIZE
_MOST_STRETCH = 1.15
# A line is centred if it would fill less than this share; the last of a sūrah, less than that.
_SHORT, _SHORT_AT_THE_END = 0.58, 0.68


class PageWord(NamedTuple):
    """One layer of a word with its signs, or a medallion."""

    shaped: Shaped
    verse: int
    word: int
    """0 for a medallion."""
    plain: bool
    start: int
    """In the text of its layer."""
    box: QRectF = QRectF()
    """Its place on the page, as high as a line."""

    def rects(self, start: int, end: int) -> list[QRectF]:
        """The box around those characters of its layer that it has."""
        scale, box = self.box.width() / self.shaped.width, self.box
        return [
            QRectF(box.left() + each.left() * scale, box.top(), each.width() * scale, box.height())
            for each in self.shaped.rects(max(start - self.start, 0), end - self.start)
        ]

    def paint(self, painter: QPainter, ink: str) -> None:
        shaped, box = self.shaped, self.box
        painter.save()
        painter.translate(box.left(), box.center().y())
        painter.scale(box.width() / shaped.width, 1)
        shaped.paint(painter, QPointF(0, -shaped.height / 2), ink)
        painter.restore()


Column = Sequence[PageWord]
"""The layers of one word, which stand above each other."""


def _natural_width(columns: Sequence[Column]) -> float:
    return sum(map(_width, columns)) + _SPACE * (len(columns) - 1)


def is_short(columns: Sequence[Column], ends_surah: bool) -> bool:
    return _natural_width(columns) < (_SHORT_AT_THE_END if ends_surah else _SHORT) * LINE_WIDTH


def justified(columns: Sequence[Column], corner: QPointF) -> list[PageWord]:
    """`corner` is the top left of the line."""
    if len(columns) == 1:
        return centred(columns, corner)
    ink, gaps = sum(map(_width, columns)), len(columns) - 1
    natural = _natural_width(columns)
    if natural < LINE_WIDTH:
        scale = min(LINE_WIDTH / natural, _MOST_STRETCH)
    else:
        scale = min((LINE_WIDTH - _LEAST_SPACE * gaps) / ink, 1)
    return _placed(columns, corner, scale, (LINE_WIDTH - ink * scale) / gaps)


def centred(columns: Sequence[Column], corner: QPointF) -> list[PageWord]:
    scale = min(LINE_WIDTH / _natural_width(columns), 1)
    indent = (LINE_WIDTH - _natural_width(columns) * scale) / 2
    return _placed(columns, corner - QPointF(indent, 0), scale, _SPACE * scale)


@cache
def mushaf_of(reading: internal.Reading) -> internal.Mushaf:
    """It is measured on the printed text, so no word changes its line when the layer is toggled."""

    @lru_cache(maxsize=200)
    def widths(index: int) -> list[float]:
        verse = reading.corpus.verses[index]
        words = [verse.text[start:end] for start, end in internal.word_pieces(verse.text)]
        words[-1] += verse.medallion
        return [Shaped(each, SIZE, reading=reading).width + _SPACE for each in words]

    return internal.Mushaf(reading.corpus, widths)


def _width(column: Column) -> float:
    return max(each.shaped.width for each in column)


def _placed(columns: Sequence[Column], corner: QPointF, scale: float, gap: float) -> list[PageWord]:
    words, right = [], corner.x() + LINE_WIDTH
    for column in columns:
        room = _width(column) * scale
        for layer, word in enumerate(column):
            width = word.shaped.width * scale
            top = corner.y() + layer * LINE_PITCH
            box = QRectF(right - (room + width) / 2, top, width, LINE_PITCH)
            words.append(word._replace(box=box))
        right -= room + gap
    return words
