"""Places of the text, each among its neighbouring words."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter

import engine
from tajweed_gui.arabic.phrase import paint_phrase
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.session import Session
from tajweed_gui.theme import Colours
from tajweed_gui.widgets.rows import RowList

_SIZE = 21
_LABEL_WIDTH = 62
_WIDE = 420


class PlaceList(RowList):
    def __init__(self, name: str, session: Session) -> None:
        super().__init__(name, QSize(120, 46))
        self._session = session
        self._passage = session.quran
        self._others: Mapping[engine.Place, str] = {}
        self.chosen.connect(self._jump)

    def show_places(self, places: Sequence[engine.Place], passage: engine.Passage) -> None:
        self._passage, self._others = passage, {}
        self.set_rows(places)

    def show_changes(self, others: Mapping[engine.Reference, str], passage: engine.Passage) -> None:
        """Words of the Qurʾān, each with another form of it in the margin."""
        self._passage = passage
        self._others = {
            engine.Place(passage.index_of(reference) or 0, reference.word, reference.word): other
            for reference, other in others.items()
        }
        self.set_rows(list(self._others))

    def describe(self, row: engine.Place) -> str:
        return f"{self._passage.label(row.verse)}:{row.word}"

    def paint_row(
        self, painter: QPainter, box: QRectF, row: engine.Place, colours: Colours
    ) -> None:
        painter.setPen(QColor(colours.muted))
        painter.drawText(
            box.adjusted(6, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, self.describe(row)
        )
        box = box.adjusted(_LABEL_WIDTH, 0, 0, 0)
        if other := self._others.get(row):
            corner = QRectF(box.left(), box.top(), 130, box.height())
            paint_phrase(painter, corner, Shaped(other, _SIZE), colours._replace(ink=colours.muted))
            box = box.adjusted(corner.width(), 0, 0, 0)
        text, start, end = engine.excerpt(self._passage, row, 2 if box.width() > _WIDE else 1)
        paint_phrase(painter, box, Shaped(text, _SIZE), colours, (start, end))

    def _jump(self, number: int) -> None:
        self._session.jump(*self.rows[number][:2])
