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
from tajweed_gui.widgets.basics import smaller
from tajweed_gui.widgets.rows import RowList

_ROW, _WORD_WIDTH, _SIZE = 40, 110, 22


class OtherReadings(RowList):
    reading_chosen = Signal(str)

    def __init__(self, session: Session) -> None:
        super().__init__("", QSize(120, _ROW))
        self.setAccessibleName(self.tr("This word in other readings"))
        self.setToolTip(self.tr("Double-click a reading to go to it."))
        self._session, self._is_compact = session, False
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Maximum)
        # The first word loads each reading's text and rules.
        self.task = Task(self)
        self.task.failed.connect(self.hide)
        self.activated.connect(
            lambda index: self.reading_chosen.emit(self.rows[index.row()].theirs.reading.id)
        )
        self.count_readings()
        self.hide()

    def count_readings(self) -> None:
        self._count = sum(each.is_added for each in internal.readings()) - 1
        self.updateGeometry()

    def set_compact(self, is_compact: bool) -> None:
        """It then shows one row at a time, to leave room for the rules."""
        self._is_compact = is_compact
        self.updateGeometry()

    def sizeHint(self) -> QSize:
        return QSize(120, (1 if self._is_compact else self._count) * _ROW + 2 * self.frameWidth())

    def minimumSizeHint(self) -> QSize:
        return QSize(120, _ROW + 2 * self.frameWidth())

    def show_word(self, is_word: bool) -> None:
        session = self._session
        is_shown = is_word and session.passage.is_quran and self._count > 0
        self.setVisible(is_shown)
        if self.rows:
            self.set_rows(())
        if is_shown:
            reference, reading = session.reference, session.reading
            self.task.start(lambda _: internal.across(reference, reading), self.set_rows)
        else:
            self.task.cancel()

    def describe(self, row: internal.Counterpart) -> str:
        reading, reference, printed, _ = row.theirs
        return " · ".join((say(reading.name), str(reference), printed, self._kind(row)))

    def paint_row(
        self, painter: QPainter, box: QRectF, row: internal.Counterpart, colours: Colours
    ) -> None:
        reading, reference, printed, _ = row.theirs
        word = Shaped(printed or "—", _SIZE, reading=reading)
        marks = [("match", (0, len(printed)))] if row.layer == "wording" else []
        paint_phrase(painter, self.cell(box, 4, _WORD_WIDTH), word, colours, marks, centred=True)
        text = self.cell(box, _WORD_WIDTH + 12, box.width() - _WORD_WIDTH - 16)
        text.adjust(0, 2, 0, -box.height() / 2)
        place = f"{say(reading.name)} · {isolated(reference)}"
        self.write(painter, text, place, colours.ink, smaller(self.font()))
        text.translate(0, text.height())
        ink = colours.ink if row.layer == "wording" else colours.muted
        self.write(painter, text, self._kind(row), ink, smaller(self.font()))

    def _kind(self, row: internal.Counterpart) -> str:
        return say(internal.READING_DIFFERENCES[row.kind]) if row.kind else self.tr("The same")
