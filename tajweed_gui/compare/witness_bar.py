"""Opens witnesses, places them, and keeps them collated with the text in force."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from textwrap import shorten

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from engine import internal
from tajweed_gui.language import say
from tajweed_gui.own_text.bar import text_file_to_open
from tajweed_gui.session import Session
from tajweed_gui.tasks import Task
from tajweed_gui.variants import isolated
from tajweed_gui.widgets.basics import MUTED, button, choice, column, row, small
from tajweed_gui.widgets.task_bar import TaskBar
from tajweed_gui.witnesses import OpenWitness

_WARNINGS_SHOWN = 3
_CREDIT_SHOWN = 300


class WitnessBar(QWidget):
    shown = Signal()
    """Another witness, or the same one collated anew."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._witnesses = session, session.witnesses
        self._waiting: tuple[str, Callable[[], internal.Witness | internal.Document]] | None = None
        """A witness that has yet to find its place, with its origin."""
        self.task = Task(self)
        self.status, self.credit = TaskBar(self.task), small(role=MUTED, wrap=True)
        self.open = button(self.tr("Open a witness…"), self._open)
        self.use_document = button(self.tr("Use the open text"), self.compare_document)
        self.example = button(self.tr("Example"), partial(self.open_file, internal.EXAMPLE_WITNESS))
        self.chooser = choice(self.tr("Open witnesses"), {})
        self.chooser.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.close_witness = button(self.tr("Close"), self._close)
        self.at = QLineEdit()
        self.at.setPlaceholderText(self.tr("Begins at, as in 2:255 (optional)"))
        self.at.setAccessibleName(self.tr("Where the witness begins"))
        self.places = choice(self.tr("Places that fit"), {})
        self.places.setPlaceholderText(self.tr("Choose a place"))
        self.places.hide()
        line = row(self.open, self.use_document, self.example)
        line.addWidget(self.chooser, 3)
        line.addWidget(self.close_witness)
        line.addWidget(self.at, 2)
        line.addWidget(self.places)
        column(self, line, self.status, self.credit, margin=0).setSpacing(3)
        self.at.returnPressed.connect(self._place)
        self.places.textActivated.connect(self._choose_place)
        self.chooser.currentIndexChanged.connect(self._show)
        session.document_changed.connect(self._enable)
        session.quran_changed.connect(self._collate_all)
        self._list(0)

    @property
    def entry(self) -> OpenWitness | None:
        index, entries = self.chooser.currentIndex(), self._witnesses.entries
        return entries[index] if 0 <= index < len(entries) else None

    def compare_document(self) -> None:
        if document := self._session.document:
            self._begin(document.name, lambda: document)

    def open_file(self, path: Path) -> None:
        self._begin(
            str(path.absolute()), partial(internal.read_witness, path, None, self._session.reading)
        )

    def _open(self) -> None:
        if path := text_file_to_open(self):
            self.open_file(Path(path))

    def _begin(self, origin: str, read: Callable[[], internal.Witness | internal.Document]) -> None:
        if self._waiting or self.entry:  # The place that is typed belongs to the last witness.
            self.at.clear()
        self._waiting = origin, read
        self.places.hide()
        self._place()

    def _choose_place(self, place: str) -> None:
        self.at.setText(place)
        self._place()

    def _place(self) -> None:
        entry = self.entry
        if not (wanted := self._waiting or (entry and (entry.origin, entry.read))):
            return
        (origin, read), at, rules = wanted, self.at.text().strip() or None, self._session.rules

        def work(progress: internal.Progress) -> OpenWitness | internal.AmbiguousPassage:
            try:
                return OpenWitness(internal.collate(read(), at, rules, progress), read, at, origin)
            except internal.AmbiguousPassage as ambiguity:
                return ambiguity

        self.task.start(work, partial(self._placed, Path(origin).name))

    def _placed(self, name: str, outcome: OpenWitness | internal.AmbiguousPassage) -> None:
        if isinstance(outcome, internal.AmbiguousPassage):
            self.places.clear()
            self.places.addItems(outcome.places)
            self.places.show()
            said = self.tr("{} fits {} places. Choose one.")
            self.status.say(said.format(name, len(outcome.places)))
            return
        entries = list(self._witnesses.entries)
        # A witness that is opened again takes its own place.
        same = [each.origin == outcome.origin for each in entries]
        index = same.index(True) if any(same) else len(entries)
        entries[index : index + 1] = [outcome]
        self._witnesses.replace(entries)
        self._list(index)

    def _collate_all(self) -> None:
        entries, rules, index = (
            self._witnesses.entries,
            self._session.rules,
            self.chooser.currentIndex(),
        )

        def work(progress: internal.Progress) -> list[OpenWitness]:
            return [
                e._replace(collation=internal.collate(e.witness, e.at, rules, progress))
                for e in entries
            ]

        def done(collated: list[OpenWitness]) -> None:
            self._witnesses.replace(collated)
            self._list(index)

        if entries:
            self.task.start(work, done)

    def _close(self) -> None:
        self.task.cancel()
        self.places.hide()
        self._witnesses.replace([e for e in self._witnesses.entries if e is not self.entry])
        self._list(0)

    def _list(self, index: int) -> None:
        with QSignalBlocker(self.chooser):
            self.chooser.clear()
            self.chooser.addItems([each.witness.name for each in self._witnesses.entries])
            self.chooser.setCurrentIndex(index)
        self._show()

    def _show(self) -> None:
        entry, self._waiting = self.entry, None
        self.at.setText(entry.at or "" if entry else "")
        self.credit.setText(shorten(entry.witness.credit if entry else "", _CREDIT_SHOWN))
        self.credit.setVisible(bool(self.credit.text()))
        self.status.say(self._summary(entry) if entry else "")
        self._enable()
        self.shown.emit()

    def _summary(self, entry: OpenWitness) -> str:
        collation = entry.collation
        warnings = [say(each) for each in (*collation.warnings, *entry.witness.warnings)]
        lines = [self.tr("Note: {}").format(each) for each in warnings[:_WARNINGS_SHOWN]]
        if more := len(warnings[_WARNINGS_SHOWN:]):
            lines.append(self.tr("A saved JSON report has {} more notes.").format(more))
        if collation.pairings:
            first, last = (isolated(collation.pairings[at].ref) for at in (0, -1))
            said = self.tr("From {} to {}. Words compared: {:,}. Variants: {:,}.")
            lines.insert(
                0, said.format(first, last, len(collation.pairings), len(collation.variants))
            )
        return "\n".join(lines)

    def _enable(self) -> None:
        self.use_document.setEnabled(self._session.document is not None)
        for each in (self.chooser, self.close_witness):
            each.setEnabled(self.entry is not None)
