"""Both texts word under word, flowing from right to left."""

from __future__ import annotations

from collections.abc import Collection

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QListView

import engine
from tajweed_gui.arabic.fonts import plain_font
from tajweed_gui.arabic.phrase import paint_phrase
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.language import say
from tajweed_gui.theme import Colours
from tajweed_gui.widgets.rows import RowList

_CELL = QSize(116, 122)
_CAPTION = 18
_SIZE = 23
_HUES = {"tajwid": 140, "vowels": 205, "dots": 40, "rasm": 0, "added": 275, "omitted": 320}


def layer_colour(layer: str, alpha: int = 255) -> QColor:
    return QColor.fromHsv(_HUES[layer], 200, 215, alpha)


class Interlinear(RowList):
    def __init__(self, name: str) -> None:
        super().__init__(name, _CELL)
        self.layers: Collection[str] = engine.DIFFERENCE_LAYERS
        """Differences at other layers are drawn as agreement."""
        self.setLayoutDirection(Qt.LayoutDirection.RightToLeft)
        self.setFlow(QListView.Flow.LeftToRight)
        self.setWrapping(True)
        self.setResizeMode(QListView.ResizeMode.Adjust)

    def describe(self, row: engine.Pairing) -> str:
        return f"{row.ref} {row.layer} {row.reference} {row.witness}"

    def paint_row(
        self, painter: QPainter, box: QRectF, row: engine.Pairing, colours: Colours
    ) -> None:
        differs = row.layer in self.layers
        if differs:
            painter.fillRect(box.adjusted(2, 2, -2, -3), layer_colour(row.layer, 46))
        painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        painter.setFont(plain_font(11, bold=differs))
        painter.setPen(QColor(colours.ink if differs else colours.muted))
        caption = QRectF(box.left(), box.top() + 3, box.width(), _CAPTION)
        painter.drawText(
            caption, Qt.AlignmentFlag.AlignCenter, f"{row.ref}" + f" {say(row.layer)}" * differs
        )
        line = QRectF(box.left(), caption.bottom(), box.width(), (box.height() - _CAPTION - 6) / 2)
        for text in (row.reference, row.witness):
            paint_phrase(painter, line, Shaped(text or "—", _SIZE), colours, centred=True)
            line.translate(0, line.height())
