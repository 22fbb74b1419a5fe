"""The manuscripts of the library, each with a map of the parts of the text that it has."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from PySide6.QtCore import QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QHeaderView

from engine import internal
from tajweed_gui.arabic.fonts import plain_font
from tajweed_gui.manuscripts.wording import manuscript_in_words, name_within
from tajweed_gui.theme import Colours, colours_of
from tajweed_gui.variants import isolated
from tajweed_gui.widgets.basics import smaller
from tajweed_gui.widgets.mirroring import strip_of
from tajweed_gui.widgets.rows import RowList

_NAME, _DATE, _SCRIPT, _PROVENANCE, _WORDS = _WIDTHS = 290, 84, 100, 100, 60
_PADDING = 6
_LABEL_ROOM = 24


class Shelved(NamedTuple):
    manuscript: internal.Manuscript
    extent: list[range]


class CoverageList(RowList):
    def __init__(self) -> None:
        super().__init__("", QSize(120, 24))
        self.setAccessibleName(self.tr("The library"))
        self.setSelectionMode(RowList.SelectionMode.ExtendedSelection)
        titles = (
            *(self.tr("Manuscript"), self.tr("Date"), self.tr("Script")),
            *(self.tr("Provenance"), self.tr("Words")),
        )
        self.set_columns([*zip(titles, _WIDTHS, strict=True), ("", 0)], _Ruler(self))

    def describe(self, row: Shelved) -> str:
        return manuscript_in_words(row.manuscript)

    def paint_row(self, painter: QPainter, box: QRectF, row: Shelved, colours: Colours) -> None:
        each, start = row.manuscript, 0
        painter.setFont(font := smaller(self.font()))
        name = name_within(each.name, painter.fontMetrics(), _NAME - 3 * _PADDING)
        texts = (name, each.date.text, each.script, each.provenance, f"{each.word_count:,}")
        for text, width in zip(texts, _WIDTHS, strict=True):
            room = self.cell(box, start + _PADDING, width - 2 * _PADDING)
            self.write(painter, room, isolated(text), colours.ink, font)
            start += width
        whole = self.cell(box, start + _PADDING, max(box.width() - start - 2 * _PADDING, 0))
        for _, tick in _ticks(whole, self.isRightToLeft()):
            painter.fillRect(tick, QColor(colours.line))
        for run in row.extent:
            bar = _stretch(whole, run, self.isRightToLeft())
            painter.fillRect(bar.adjusted(0, 5, 0, -6), QColor(colours.accent))


class _Ruler(QHeaderView):
    """The last heading has the numbers of the sūrahs."""

    def __init__(self, parent: CoverageList) -> None:
        super().__init__(Qt.Orientation.Horizontal, parent)

    def paintSection(self, painter: QPainter, rect: QRect, logicalIndex: int) -> None:
        painter.save()
        super().paintSection(painter, rect, logicalIndex)
        painter.restore()
        if logicalIndex == len(_WIDTHS):
            painter.setFont(plain_font(10))
            painter.setPen(QColor(colours_of(self).muted))
            whole = QRectF(rect).adjusted(_PADDING, 0, -_PADDING, 0)
            for surah, tick in _ticks(whole, self.isRightToLeft()):
                room = tick.adjusted(-_LABEL_ROOM, 0, _LABEL_ROOM, 0)
                painter.drawText(room, Qt.AlignmentFlag.AlignCenter, str(surah))


def _ticks(whole: QRectF, is_mirrored: bool) -> Iterator[tuple[int, QRectF]]:
    """The start of each sūrah whose number has room."""
    last = None
    for surah, start in enumerate(_surah_starts(), 1):
        tick = _stretch(whole, range(start, start), is_mirrored)
        if last is None or abs(tick.left() - last) >= _LABEL_ROOM:
            last = tick.left()
            yield surah, tick


def _stretch(whole: QRectF, words: range, is_mirrored: bool) -> QRectF:
    """A single leaf still gets a pixel."""
    scale = whole.width() / internal.default_reading().corpus.word_starts[-1]
    return strip_of(whole, words.start * scale, max(len(words) * scale, 1), is_mirrored)


@cache
def _surah_starts() -> list[int]:
    corpus = internal.default_reading().corpus
    return [corpus.word_starts[corpus.surah_at(each.number).start] for each in corpus.surahs]
