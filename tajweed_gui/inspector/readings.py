"""How each other reading that is added prints the word under the cursor."""

from __future__ import annotations

from PySide6.QtCore import QRectF, QSize, Signal
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QSizePolicy

from engine import internal
from tajweed_gui.arabic.phrase import paint_phrase
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.language import say
from tajweed_gui.session import Session
from tajweed_gui.tasks import Task
from tajweed_gui.theme import Colours
from tajweed_gui.variants import isolated
from tajweed_gui.widgets.basics import link, smaller
from tajweed_gui.widgets.rows import RowList

_ROW, _WORD_WIDTH, _SIZE = 40, 100, 22
_BUTTON_WIDTH = 32


class OtherReadings(RowList):
    """One row with the form that differs most, which leaves the rules their room; or a row each."""

    reading_chosen = Signal(str)

    def __init__(self, session: Session) -> None:
        super().__init__("", QSize(120, _ROW))
        self.setAccessibleName(self.tr("This word in other readings"))
        self.setToolTip(self.tr("Double-click a reading to go to it."))
        self._session = session
        self._found: list[internal.Counterpart] = []
        self.more = link("+", self._fold)
        """Its owner places it."""
        self.more.setCheckable(True)
        self.more.setChecked(session.look.lists_readings)
        self.more.setFixedSize(_BUTTON_WIDTH, _ROW)
        self.more.setToolTip(self.tr("List every reading"))
        self.more.setAccessibleName(self.more.toolTip())
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Maximum)
        # The first word loads each reading's text and rules.
        self.task = Task(self)
        self.task.failed.connect(lambda: self.show_word(False))
        self.activated.connect(
            lambda index: self.reading_chosen.emit(self.rows[index.row()].theirs.reading.id)
        )
        self.count_readings()
        self.show_word(False)

    def count_readings(self) -> None:
        self._count = sum(each.is_added for each in internal.readings()) - 1
        self.updateGeometry()

    def sizeHint(self) -> QSize:
        rows = self._count if self.more.isChecked() else 1
        return QSize(120, rows * _ROW + 2 * self.frameWidth())

    def minimumSizeHint(self) -> QSize:
        return QSize(120, _ROW + 2 * self.frameWidth())

    def show_word(self, is_word: bool) -> None:
        session = self._session
        is_shown = is_word and session.passage.is_quran and self._count > 0
        self.setVisible(is_shown)
        self.more.setVisible(is_shown and self._count > 1)
        if self._found:
            self._take([])
        if is_shown:
            reference, reading = session.reference, session.reading
            self.task.start(lambda _: internal.across(reference, reading), self._take)
        else:
            self.task.cancel()

    def describe(self, row: internal.Counterpart) -> str:
        return " · ".join((self._heading(row), row.theirs.printed, self._kind(row)))

    def paint_row(
        self, painter: QPainter, box: QRectF, row: internal.Counterpart, colours: Colours
    ) -> None:
        reading, _, printed, _ = row.theirs
        word = Shaped(printed or "—", _SIZE, reading=reading)
        marks = [("match", (0, len(printed)))] if row.layer == "wording" else []
        paint_phrase(painter, self.cell(box, 4, _WORD_WIDTH), word, colours, marks, centred=True)
        text = self.cell(box, _WORD_WIDTH + 12, box.width() - _WORD_WIDTH - 16)
        text.adjust(0, 2, 0, -box.height() / 2)
        self.write(painter, text, self._heading(row), colours.ink, smaller(self.font()))
        text.translate(0, text.height())
        ink = colours.ink if row.layer == "wording" else colours.muted
        self.write(painter, text, self._kind(row), ink, smaller(self.font()))

    def _kind(self, row: internal.Counterpart) -> str:
        return say(internal.READING_DIFFERENCES[row.kind]) if row.kind else self.tr("The same")

    def _heading(self, row: internal.Counterpart) -> str:
        """A folded row speaks for all that print the word alike, whose references may differ."""
        alike = self._alike(row)
        names = say(", ").join(say(each.theirs.reading.name) for each in alike)
        return names if len(alike) > 1 else f"{names} · {isolated(row.theirs.ref)}"

    def _alike(self, row: internal.Counterpart) -> list[internal.Counterpart]:
        if self.more.isChecked():
            return [row]
        return [each for each in self._found if each.theirs.printed == row.theirs.printed]

    def _take(self, found: list[internal.Counterpart]) -> None:
        self._found = found
        if self.more.isChecked():
            self.set_rows(found)
            self.more.setText("−")
            return
        self.set_rows(sorted(found, key=_weight, reverse=True)[:1])
        left_out = len(found) - len(self._alike(self.rows[0])) if found else 0
        self.more.setText(isolated(f"+{left_out or ''}"))

    def _fold(self) -> None:
        self._session.set_look(lists_readings=self.more.isChecked())
        self._take(self._found)
        self.updateGeometry()


def _weight(found: internal.Counterpart) -> int:
    """Any wording counts for more than the tajwīd, and that for more than a spelling."""
    return ["", "spelling", "misprint", "tajwid", *internal.KINDS_OF_WORDING].index(found.kind)
