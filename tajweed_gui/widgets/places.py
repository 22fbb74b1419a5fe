"""Places of the text, each among its neighbouring words."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QPushButton

from engine import internal
from tajweed_gui.arabic.phrase import paint_phrase
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.session import Session
from tajweed_gui.theme import Colours
from tajweed_gui.widgets.basics import button
from tajweed_gui.widgets.dialogs import file_to_save
from tajweed_gui.widgets.rows import RowList

_SIZE = 21
_LABEL_WIDTH, _OTHER_WIDTH = 70, 130
_WIDE = 420


class PlaceList(RowList):
    def __init__(self, name: str, session: Session) -> None:
        super().__init__(name, QSize(120, 46))
        self._session = session
        self._passage, self._subject = session.quran, ""
        self._others: Mapping[internal.Place, str] = {}
        self.chosen.connect(self._jump)

    def show_places(
        self, places: Sequence[internal.Place], passage: internal.Passage, subject: str = ""
    ) -> None:
        """`subject` is the rule or query whose places they are."""
        self._passage, self._others, self._subject = passage, {}, subject
        self.set_rows(places)

    def show_changes(
        self, others: Mapping[internal.Reference, str], passage: internal.Passage
    ) -> None:
        """Words of the Qurʾān, each with another form of it in the margin."""
        self._passage = passage
        self._others = {
            internal.Place(passage.index_of(reference) or 0, reference.word, reference.word): other
            for reference, other in others.items()
        }
        self.set_rows(list(self._others))

    def set_headings(self, other: str, text: str) -> None:
        """For a list of changes: what the form in the margin is, and what the text is."""
        self.set_columns([(self.tr("Place"), _LABEL_WIDTH), (other, _OTHER_WIDTH), (text, 0)])

    def export_button(self) -> QPushButton:
        export = button(self.tr("Export places…"), self._export)
        export.setEnabled(False)
        self.model().modelReset.connect(lambda: export.setEnabled(bool(self.rows)))
        return export

    def describe(self, row: internal.Place) -> str:
        verse = self._passage.verses[row.verse]
        if verse.is_basmala:
            return self.tr("Basmala {}").format(verse.surah)
        return f"{self._passage.label(row.verse)}:{row.word}"

    def paint_row(
        self, painter: QPainter, box: QRectF, row: internal.Place, colours: Colours
    ) -> None:
        self.write(painter, self.cell(box, 6, _LABEL_WIDTH + 14), self.describe(row), colours.muted)
        used = _LABEL_WIDTH
        if other := self._others.get(row):
            cell = self.cell(box, used, _OTHER_WIDTH)
            paint_phrase(painter, cell, Shaped(other, _SIZE), colours, centred=True)
            used += _OTHER_WIDTH
        box = self.cell(box, used, box.width() - used)
        text, start, end = internal.excerpt(self._passage, row, 2 if box.width() > _WIDE else 1)
        marks = [("match", (start, end))]
        paint_phrase(painter, box, Shaped(text, _SIZE), colours, marks, centred=bool(other))

    def _jump(self, number: int) -> None:
        self._session.visit(self._passage, *self.rows[number][:2])

    def _export(self) -> None:
        if path := file_to_save(self, self.tr("Export places"), "places.csv"):
            internal.write_text(path, internal.places_csv(self._passage, self.rows, self._subject))
