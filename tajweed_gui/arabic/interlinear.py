"""Words in lines from right to left, each above its transliteration."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from engine import internal
from tajweed_gui.arabic.latin import Latin, size_under
from tajweed_gui.arabic.shaping import ColouredSpan, Shaped

WORD_GAP = 0.42
"""In multiples of the font size."""


class _Word(NamedTuple):
    shaped: Shaped
    start: int
    origin: QPointF
    latin: Latin


class Interlinear:
    """It stands in for a `Shaped`. Without a `width`, it is one line as wide as its text."""

    def __init__(
        self,
        text: str,
        words: Sequence[tuple[int, int, str]],
        size: int,
        width: float | None,
        reading: internal.Reading,
        latin_ink: str,
    ) -> None:
        """`words` have the span of each in `text`, and its transliteration."""
        self._latin_ink, gap = latin_ink, size * WORD_GAP
        shapes = [Shaped(text[start:end], size, reading=reading) for start, end, _ in words]
        latins = [Latin(each, size_under(size)) for _, _, each in words]
        widths = [max(a.width, b.width) for a, b in zip(shapes, latins, strict=True)]
        self.width = width or sum(widths) + gap * (len(widths) - 1)
        self.height = 0
        self._words: list[_Word] = []
        for line in broken(widths, gap, self.width + 1):
            right = self.width
            for n in line:
                origin = QPointF(right - (widths[n] + shapes[n].width) / 2, self.height)
                self._words.append(_Word(shapes[n], words[n][0], origin, latins[n]))
                right -= widths[n] + gap
            self.height += shapes[0].height + latins[0].height

    def colour(self, spans: Iterable[ColouredSpan]) -> None:
        spans = list(spans)
        for word in self._words:
            word.shaped.colour(spans, word.start)

    def rects(self, start: int, end: int) -> list[QRectF]:
        return [
            box.translated(word.origin)
            for word in self._words
            for box in word.shaped.rects(max(start - word.start, 0), end - word.start)
        ]

    def paint(self, painter: QPainter, origin: QPointF, ink: str) -> None:
        for shaped, _, at, latin in self._words:
            shaped.paint(painter, origin + at, ink)
            below = QPointF((shaped.width - latin.width) / 2, shaped.height)
            latin.paint(painter, origin + at + below, self._latin_ink)
        join_sajdah_lines(painter, [(e.shaped, origin + e.origin) for e in self._words], ink)


def broken(widths: Sequence[float], gap: float, room: float) -> list[list[int]]:
    """The numbers of the items on each line."""
    lines: list[list[int]] = []
    left = 0.0
    for number, width in enumerate(widths):
        if not lines or width > left:
            lines.append([])
            left = room
        lines[-1].append(number)
        left -= width + gap
    return lines


def join_sajdah_lines(painter: QPainter, words: Sequence[tuple[Shaped, QPointF]], ink: str) -> None:
    """The print has one line over such words, and each alone draws only its own part."""
    for (first, right), (second, left) in pairwise(words):
        if first.has_sajdah_line and second.has_sajdah_line and right.y() == left.y():
            start, top = left.x() + second.width - 1, right.y() + first.sajdah_top
            bar = QRectF(start, top, right.x() + 1 - start, first.sajdah_thickness)
            painter.fillRect(bar, QColor(ink))
