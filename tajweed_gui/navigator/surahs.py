"""The sūrahs, with a forgiving filter."""

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QLineEdit, QWidget

from engine import internal
from tajweed_gui.arabic.phrase import paint_phrase
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.language import is_arabic, surah_name
from tajweed_gui.session import Session
from tajweed_gui.theme import Colours
from tajweed_gui.variants import isolated
from tajweed_gui.widgets.basics import MUTED, column, label
from tajweed_gui.widgets.rows import RowList


class _SurahList(RowList):
    def describe(self, row: internal.Surah) -> str:
        return f"{row.number} {surah_name(row)}"

    def paint_row(
        self, painter: QPainter, box: QRectF, row: internal.Surah, colours: Colours
    ) -> None:
        self.write(painter, self.cell(box, 6, 30), str(row.number), colours.muted)
        rest = self.cell(box, 36, box.width() - 36)
        if is_arabic():
            count = self.tr("Āyāt: {}").format(row.ayah_count)
            self.write(painter, self.cell(box, box.width() - 70, 66), count, colours.muted)
        else:
            self.write(painter, rest, row.name, colours.ink)
        paint_phrase(painter, rest, Shaped(row.drawn, 18), colours)


class SurahPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.filter = QLineEdit(clearButtonEnabled=True)
        self.filter.setPlaceholderText(self.tr("Filter by name or number"))
        self.filter.setAccessibleName(self.tr("Filter the sūrahs"))
        self.list = _SurahList(self.tr("Sūrahs"), QSize(200, 34))
        self.list.setLayoutMode(RowList.LayoutMode.SinglePass)
        self._hint = label(role=MUTED)
        column(self, self.filter, self._hint, self.list, margin=6)
        self.setFocusProxy(self.filter)
        self.filter.textChanged.connect(self._narrow)
        self.filter.returnPressed.connect(lambda: self._open(0))
        self.list.chosen.connect(self._open)
        session.cursor_moved.connect(self._follow)
        session.text_changed.connect(self._narrow)
        self._narrow()

    def _narrow(self) -> None:
        """A user's text lists the sūrahs that it has."""
        passage, surahs = (
            self._session.passage,
            internal.find_surahs(self.filter.text(), self._session.reading),
        )
        if not passage.is_quran:
            own = {verse.surah for verse in passage.verses}
            surahs = [each for each in surahs if each.number in own]
        self._hint.setText(self.tr("In {}").format(isolated(self._session.text_name)))
        self._hint.setVisible(not passage.is_quran)
        self.list.set_rows(surahs)
        self._follow()

    def _open(self, row: int) -> None:
        if not self.list.rows:
            return
        session, number = self._session, self.list.rows[row].number
        if session.passage.is_quran:
            session.jump_to(internal.Reference(number, 1))
        else:
            session.move([verse.surah for verse in session.passage.verses].index(number))

    def _follow(self) -> None:
        numbers = [surah.number for surah in self.list.rows]
        surah = self._session.passage.verses[self._session.cursor.verse].surah
        self.list.blockSignals(True)
        if surah in numbers:
            self.list.setCurrentIndex(self.list.model().index(numbers.index(surah), 0))
        else:
            self.list.clearSelection()
        self.list.blockSignals(False)
