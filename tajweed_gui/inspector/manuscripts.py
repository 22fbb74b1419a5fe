"""How the manuscripts of the library write the word under the cursor."""

from collections import Counter

from PySide6.QtCore import QRectF, QSize, Signal
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QSizePolicy

from engine import internal
from tajweed_gui.arabic.phrase import paint_phrase
from tajweed_gui.language import say
from tajweed_gui.session import Session
from tajweed_gui.theme import Colours
from tajweed_gui.variants import form_in_words, shaped_form
from tajweed_gui.widgets.basics import smaller
from tajweed_gui.widgets.rows import RowList

_ROW, _WORD_WIDTH, _SIZE = 36, 110, 21
_ROWS_IN_VIEW = 3


class WordInManuscripts(RowList):
    """A row for each form; or one row with a sentence, if there is no form to show."""

    table_requested = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__("", QSize(120, _ROW))
        self.setAccessibleName(self.tr("This word in the manuscripts"))
        self.setToolTip(self.tr("Double-click to see each manuscript."))
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Maximum)
        self._session, self._rows_in_view = session, _ROWS_IN_VIEW
        self.activated.connect(self._ask)
        self.hide()

    def set_compact(self, is_compact: bool) -> None:
        self._rows_in_view = 1 if is_compact else _ROWS_IN_VIEW
        self.updateGeometry()

    def sizeHint(self) -> QSize:
        """It is the same for every word. Laying out the rules anew would double its time."""
        return QSize(120, self._rows_in_view * _ROW + 2 * self.frameWidth())

    def minimumSizeHint(self) -> QSize:
        return QSize(120, _ROW + 2 * self.frameWidth())

    def show_word(self, is_word: bool) -> None:
        rows: list[internal.AttestedForm | str]
        try:
            rows = self._forms() if is_word and self._session.passage.is_quran else []
        except internal.TajweedError as error:
            rows = [say(str(error))]
        if rows or self.rows:
            self.set_rows(rows)
            self.setVisible(bool(rows))

    def describe(self, row: internal.AttestedForm | str) -> str:
        return row if isinstance(row, str) else " · ".join((row.form, *self._lines(row)))

    def paint_row(
        self, painter: QPainter, box: QRectF, row: internal.AttestedForm | str, colours: Colours
    ) -> None:
        font = smaller(self.font())
        if isinstance(row, str):
            self.write(painter, self.cell(box, 8, box.width() - 12), row, colours.muted, font)
            return
        word = shaped_form(row.form, _SIZE)
        marks = [] if row.agrees else [("match", (0, len(word.text)))]
        paint_phrase(painter, self.cell(box, 4, _WORD_WIDTH), word, colours, marks, centred=True)
        text = self.cell(box, _WORD_WIDTH + 12, box.width() - _WORD_WIDTH - 16)
        text.adjust(0, 2, 0, -box.height() / 2)
        for line, ink in zip(self._lines(row), (colours.ink, colours.muted), strict=True):
            self.write(painter, text, line, ink, font)
            text.translate(0, text.height())

    def _reference(self) -> internal.Reference:
        """In the numbering of the print with which the library is collated."""
        session = self._session
        return internal.same_place(session.reference, session.reading, internal.default_reading())

    def _forms(self) -> list[internal.AttestedForm | str]:
        if not (library := internal.Library()).path.exists():
            return []
        found = internal.answer(
            internal.question("places", str(self._reference())), with_readings=False
        )
        word, *after = found.places
        added = (form for place in after for form in place.forms if not form.agrees)
        forms: list[internal.AttestedForm | str] = [*word.forms, *added]
        if forms or library.is_empty():
            return forms
        return [self.tr("No manuscript of the library has this word.")]

    def _lines(self, row: internal.AttestedForm) -> tuple[str, str]:
        states = Counter(each.state for each in row.witnesses if each.state != "partial")
        uncertain = (
            f"{say(name).lower()} {states[state]}"
            for state, name in internal.WORD_STATES.items()
            if states[state] and state != "clear"
        )
        count = self.tr("Manuscripts: {:,}").format(len({e.manuscript.id for e in row.witnesses}))
        kind, base = form_in_words(row.kind, row.form), internal.default_reading()
        if row.kind and self._session.reading is not base:
            kind = self.tr("Against {}: {}").format(say(base.name), kind)
        return " · ".join([count, *uncertain]), kind

    def _ask(self) -> None:
        self._session.ask(kind="places", text=str(self._reference()), date="", script="", state="")
        self.table_requested.emit()
