"""A list whose rows each have a place, and two forms of the word there."""

from typing import Any

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter

from tajweed_gui.arabic.phrase import paint_phrase
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.theme import Colours
from tajweed_gui.widgets.rows import RowList

_WORD_WIDTH = 150


class WordPairList(RowList):
    def __init__(self, name: str, headings: tuple[str, str, str]) -> None:
        super().__init__(name, QSize(360, 58))
        self.set_columns(list(zip(headings, (0, _WORD_WIDTH, _WORD_WIDTH), strict=True)))

    def words(self, row: Any, colours: Colours) -> list[tuple[str, str]]:
        """Each of the two, with its ink."""
        raise NotImplementedError

    def paint_row(self, painter: QPainter, box: QRectF, row: Any, colours: Colours) -> None:
        start = box.width() - 2 * _WORD_WIDTH
        painter.setPen(QColor(colours.ink))
        painter.drawText(
            self.cell(box, 8, start - 8),
            Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextWordWrap,
            self.describe(row),
        )
        for word, ink in self.words(row, colours):
            cell = self.cell(box, start, _WORD_WIDTH)
            paint_phrase(painter, cell, Shaped(word, 26), colours._replace(ink=ink), centred=True)
            start += _WORD_WIDTH
