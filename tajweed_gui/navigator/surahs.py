"""The sūrahs, with a forgiving filter."""

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QLineEdit, QWidget

import engine
from tajweed_gui.arabic.phrase import paint_phrase
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.reader.blocks import drawn_name
from tajweed_gui.session import Session
from tajweed_gui.theme import Colours
from tajweed_gui.widgets.basics import column
from tajweed_gui.widgets.rows import RowList


class _SurahList(RowList):
    def describe(self, row: engine.Surah) -> str:
        return f"{row.number} {row.name} {row.arabic}"

    def paint_row(
        self, painter: QPainter, box: QRectF, row: engine.Surah, colours: Colours
    ) -> None:
        middle = Qt.AlignmentFlag.AlignVCenter
        painter.setPen(QColor(colours.muted))
        number = QRectF(box.left(), box.top(), 30, box.height())
        painter.drawText(number, middle | Qt.AlignmentFlag.AlignRight, str(row.number))
        painter.setPen(QColor(colours.ink))
        painter.drawText(box.adjusted(40, 0, 0, 0), middle, row.name)
        paint_phrase(painter, box, Shaped(drawn_name(row), 18), colours)


class SurahPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.filter = QLineEdit(clearButtonEnabled=True)
        self.filter.setPlaceholderText(self.tr("Filter by name or number"))
        self.filter.setAccessibleName(self.tr("Filter the sūrahs"))
        self.list = _SurahList(self.tr("Sūrahs"), QSize(200, 34))
        self.list.setLayoutMode(RowList.LayoutMode.SinglePass)
        column(self, self.filter, self.list, margin=6)
        self.setFocusProxy(self.filter)
        self.filter.textChanged.connect(self._narrow)
        self.filter.returnPressed.connect(lambda: self._open(0))
        self.list.chosen.connect(self._open)
        session.cursor_moved.connect(self._follow)
        self._narrow()

    def _narrow(self) -> None:
        self.list.set_rows(engine.find_surahs(self.filter.text(), self._session.edition))
        self._follow()

    def _open(self, row: int) -> None:
        if self.list.rows:
            self._session.jump_to(engine.Reference(self.list.rows[row].number, 1))

    def _follow(self) -> None:
        numbers = [surah.number for surah in self.list.rows]
        if (surah := self._session.reference.surah) in numbers:
            self.list.blockSignals(True)
            self.list.setCurrentIndex(self.list.model().index(numbers.index(surah), 0))
            self.list.blockSignals(False)
