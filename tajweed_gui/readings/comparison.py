"""The tab that compares two whole readings, as `tajweed collate --against` does."""

from collections import Counter
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLineEdit, QWidget

from engine import internal
from tajweed_gui.language import say
from tajweed_gui.readings.difference_list import DifferenceList
from tajweed_gui.session import Session
from tajweed_gui.state.reading_comparison import Compared
from tajweed_gui.tasks import Task
from tajweed_gui.widgets.basics import MUTED, STRETCH, button, choice, choose, column, label, row
from tajweed_gui.widgets.dialogs import file_to_save
from tajweed_gui.widgets.task_bar import TaskBar

_FORMATS = {".csv": "csv", ".json": "json"}
_LEAST_BOX = 120


class ComparisonPanel(QWidget):
    text_requested = Signal()
    add_requested = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._state = session, session.comparison
        self._asked: Compared | None = self._state.found_for
        """What was last begun. If that was cancelled, it is not begun again unasked."""
        self.task = Task(self)
        self.status = TaskBar(self.task)
        self.first = choice(self.tr("The first reading"), {})
        self.second = choice(self.tr("The second reading"), {})
        self.range = QLineEdit(self._state.range)
        self.range.setPlaceholderText(self.tr("All, or 2:1-5, juz 30"))
        self.range.setAccessibleName(self.tr("Range"))
        self.range.setToolTip(self.tr("A range, in the numbering of the first reading"))
        self.compare = button(self.tr("Compare now"), self._run)
        self.kinds = {kind: QCheckBox() for kind in internal.READING_DIFFERENCES}
        self.list, self.total = DifferenceList(), label(role=MUTED)
        self.in_text = button(self.tr("Show in the text"), self._show_place)
        self.export = button(self.tr("Export…"), self._export)
        self.add = button(self.tr("Add a Reading…"), self.add_requested.emit)
        self._work, self._empty = QWidget(), QWidget()
        self._lay_out()
        for kind, box in self.kinds.items():
            box.setChecked(kind in self._state.kinds)
            box.toggled.connect(self._take_kinds)
        for side in (self.first, self.second):
            side.activated.connect(self._take_readings)
        self.range.textChanged.connect(partial(setattr, self._state, "range"))
        self.range.returnPressed.connect(self._run)
        self.list.chosen.connect(self._go)
        self.list.activated.connect(self.text_requested)
        session.readings_changed.connect(self._offer_readings)

    def showEvent(self, event: QShowEvent) -> None:
        self._show()
        self._offer_readings()

    def _lay_out(self) -> None:
        against = label(self.tr("against"), MUTED, wrap=False)
        choices = row(self.first, against, self.second, self.range, self.compare)
        kinds = QGridLayout()
        kinds.setVerticalSpacing(0)
        others = [each for each in self.kinds if each not in internal.KINDS_OF_WORDING]
        for number, group in enumerate((internal.KINDS_OF_WORDING, others)):
            for line, kind in enumerate(group):
                kinds.addWidget(self.kinds[kind], line, number)
                # Or its caption would keep the whole window from getting narrow.
                self.kinds[kind].setMinimumWidth(_LEAST_BOX)
        below = row(self.total, self.in_text, self.export)
        below.setStretch(0, 1)
        column(self._work, choices, kinds, self.status, self.list, below, margin=0)
        advice = label(
            self.tr(
                "Add another reading to compare it with this one, word by word. Its text and its "
                "font are the King Fahd Complex's, and do not come with the program."
            )
        )
        advice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        column(self._empty, STRETCH, advice, row(STRETCH, self.add, STRETCH), STRETCH, margin=40)
        column(self, self._work, self._empty)

    def _offer_readings(self) -> None:
        """One may have been added since, also on the command line."""
        state = self._state
        added = {each.id: say(each.name) for each in internal.readings() if each.is_added}
        state.keep_among(list(added))
        for side, chosen in ((self.first, state.first), (self.second, state.second)):
            side.clear()
            for key, name in added.items():
                side.addItem(name, key)
            choose(side, chosen)
        self._work.setVisible(bool(state.second))
        self._empty.setVisible(not state.second)
        if state.second and self.isVisible() and self._asked != state.wanted():
            self._run()

    def _take_readings(self) -> None:
        self._state.choose(self.first.currentData(), self.second.currentData())
        self._offer_readings()

    def _take_kinds(self) -> None:
        self._state.kinds = [kind for kind, box in self.kinds.items() if box.isChecked()]
        self._show()

    def _run(self) -> None:
        wanted = self._asked = self._state.wanted()
        self._take(None, [])
        self.task.start(
            lambda progress: list(internal.compare_readings(*wanted, progress)),
            partial(self._take, wanted),
        )

    def _take(self, compared: Compared | None, differences: list[internal.Counterpart]) -> None:
        self._state.found_for, self._state.differences = compared, differences
        self._show()

    def _show(self) -> None:
        state, listed = self._state, self._state.listed()
        counts = Counter(each.kind for each in state.differences)
        for kind, box in self.kinds.items():
            count = f" ({counts[kind]:,})" if state.found_for else ""
            box.setText(say(internal.READING_DIFFERENCES[kind]) + count)
        if self._asked:
            self.list.name_sides(
                [say(each.name) for each in (self._asked.first, self._asked.second)]
            )
        if listed != list(self.list.rows):
            self.list.set_rows(listed)
        said = self.tr("Listed: {:,} of {:,}").format(len(listed), len(state.differences))
        self.total.setText(said if state.found_for else "")
        for each in (self.in_text, self.export):
            each.setEnabled(bool(listed))

    def _go(self, number: int) -> None:
        """To that word of the reading on show, which need not be one of the two."""
        reading, found = self._session.reading.with_way(None), self.list.rows[number]
        side = found.theirs if found.theirs.reading.id == reading.id else found.ours
        self._session.jump_to(internal.same_place(side.ref, side.reading, reading))

    def _show_place(self) -> None:
        if not self.list.selectedIndexes():
            self.list.step(1)
        self.text_requested.emit()

    def _export(self) -> None:
        state = self._state
        assert state.found_for is not None
        first, second, _ = state.found_for
        filters = self.tr("CSV (*.csv);;JSON (*.json);;Text (*.txt)")
        title, name = self.tr("Export the differences"), f"{first.id}-{second.id}.csv"
        if path := file_to_save(self, title, name, filters):
            format = _FORMATS.get(Path(path).suffix.lower(), "text")
            report = internal.readings_report(
                state.differences, (first, second), format, kinds=state.kinds
            )
            internal.write_text(path, report)
