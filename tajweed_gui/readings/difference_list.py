"""The places where two readings differ, with each word in its own reading's font."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter

from engine import internal
from tajweed_gui.arabic.phrase import paint_phrase
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.language import say
from tajweed_gui.theme import Colours
from tajweed_gui.variants import isolated
from tajweed_gui.widgets.basics import smaller
from tajweed_gui.widgets.rows import RowList

_ROW, _SIZE, _PLACE_WIDTH = 50, 24, 70
_COLUMNS = 3


class DifferenceList(RowList):
    def __init__(self) -> None:
        super().__init__("", QSize(120, _ROW))
        self.setAccessibleName(self.tr("Differences"))
        self.name_sides(["", ""])

    def name_sides(self, names: Sequence[str]) -> None:
        self.set_columns([(each, 0) for each in (*names, self.tr("Kind"))], self._header)

    def describe(self, row: internal.Counterpart) -> str:
        sides = (
            f"{say(side.reading.name)} {side.ref} {side.printed or '—'}"
            for side in (row.ours, row.theirs)
        )
        return " · ".join((*sides, say(internal.READING_DIFFERENCES[row.kind])))

    def paint_row(
        self, painter: QPainter, box: QRectF, row: internal.Counterpart, colours: Colours
    ) -> None:
        width, font = box.width() / _COLUMNS, smaller(self.font())
        for number, side in enumerate((row.ours, row.theirs)):
            start = number * width
            place = self.cell(box, start + 6, _PLACE_WIDTH)
            self.write(painter, place, isolated(side.ref), colours.muted, font)
            word = Shaped(side.printed or "—", _SIZE, reading=side.reading)
            cell = self.cell(box, start + _PLACE_WIDTH, width - _PLACE_WIDTH)
            paint_phrase(painter, cell, word, colours, centred=True)
        kind = say(internal.READING_DIFFERENCES[row.kind])
        ink = colours.ink if row.layer == "wording" else colours.muted
        self.write(painter, self.cell(box, 2 * width + 6, width - 8), kind, ink, font)
