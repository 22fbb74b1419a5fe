"""The variants of a witness as a list."""

from __future__ import annotations

from typing import NamedTuple

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter

from engine import internal
from tajweed_gui.theme import Colours
from tajweed_gui.variants import MarkedWord, in_words, isolated
from tajweed_gui.widgets.basics import smaller
from tajweed_gui.widgets.rows import RowList

_SIZE, _PLACE_WIDTH, _CAPTION = 21, 84, 18


class Item(NamedTuple):
    number: int
    """The index of its locus."""
    division: internal.Division | None = None


class VariantList(RowList):
    def __init__(self) -> None:
        super().__init__("", QSize(120, 62))
        self.setAccessibleName(self.tr("Variants"))
        self.set_columns(
            [
                (self.tr("Place"), _PLACE_WIDTH),
                (self.tr("Printed text"), 0),
                (self.tr("Witness"), 0),
            ]
        )
        self.collation: internal.Collation | None = None

    def caption(self, row: Item) -> str:
        if row.division is None:
            return " · ".join(in_words(self._locus(row)))
        if "erased" in row.division.flags:
            return self.tr("A verse divider after this word was erased")
        if row.division.kind == "added":
            return self.tr("The witness ends a verse after this word")
        return self.tr("The witness ends no verse after this word")

    def describe(self, row: Item) -> str:
        locus = self._locus(row)
        parts = (locus.ref, locus.line, locus.reference, locus.transcription, self.caption(row))
        return " ".join(filter(None, map(str, parts)))

    def paint_row(self, painter: QPainter, box: QRectF, row: Item, colours: Colours) -> None:
        assert self.collation is not None
        assert self.collation.witness is not None
        locus, font, differs = self._locus(row), smaller(self.font()), row.division is None
        words = box.adjusted(0, 0, 0, -_CAPTION)
        width = (box.width() - _PLACE_WIDTH) / 2
        self.write(painter, self.cell(words, 6, _PLACE_WIDTH), isolated(locus.ref), colours.ink)
        printed = MarkedWord.printed(locus, _SIZE, differs)
        printed.paint(painter, self.cell(words, _PLACE_WIDTH, width), colours)
        written = MarkedWord.written(self.collation.witness, locus.segments(), _SIZE, differs)
        written.paint(painter, self.cell(words, _PLACE_WIDTH + width, width), colours)
        below = box.adjusted(0, words.height() - 2, 0, -2)
        self.write(
            painter,
            self.cell(below, 6, _PLACE_WIDTH - 8),
            isolated(locus.line),
            colours.muted,
            font,
        )
        self.write(
            painter,
            self.cell(below, _PLACE_WIDTH, 2 * width - 4),
            self.caption(row),
            colours.muted,
            font,
        )

    def _locus(self, row: Item) -> internal.Locus:
        assert self.collation is not None
        return self.collation.loci[row.number]
