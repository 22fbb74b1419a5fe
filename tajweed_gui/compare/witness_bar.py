"""Opens witnesses, places them, and chooses the one on show."""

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
from tajweed_gui.state.witnesses import OpenWitness
from tajweed_gui.tasks import Task
from tajweed_gui.variants import isolated
from tajweed_gui.widgets.basics import MUTED, button, choice, column, row, small
from tajweed_gui.widgets.profiles import ProfileChoice
from tajweed_gui.widgets.task_bar import TaskBar

_WARNINGS_SHOWN = 3
_CREDIT_SHOWN = 400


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
        self.profile = ProfileChoice()
        line = row(self.open, self.profile, self.use_document, self.example)
        line.addWidget(self.chooser, 3)
        line.addWidget(self.close_witness)
        line.addWidget(self.at, 2)
        line.addWidget(self.places)
        column(self, line, self.status, self.credit, margin=0).setSpacing(3)
        self.at.returnPressed.connect(self._place)
        self.places.textActivated.connect(self._choose_place)
        self.chooser.currentIndexChanged.connect(self._witnesses.choose)
        session.document_changed.connect(self._enable)
        self._witnesses.changed.connect(self._show)
        self._show()

    @property
    def entry(self) -> OpenWitness | None:
        entries = self._witnesses.entries
        return entries[self._witnesses.chosen] if entries else None

    def compare_document(self) -> None:
        if document := self._session.document:
            self._begin(document.name, lambda: document)

    def open_file(self, path: Path) -> None:
        reading, profile = self._session.reading, self.profile.chosen
        read = partial(internal.read_witness, path, None, reading, profile=profile)
        self._begin(str(path.absolute()), read)

    def open_manuscript(self, id: str) -> str:
        """From the library's own copy. Gives the origin that its entry has, or will have."""
        file, reading = internal.Library().file_of(id), self._session.reading
        origin = f"{id} ({hash(file):x})"
        if origin in (origins := [each.origin for each in self._witnesses.entries]):
            self.task.cancel()
            self._witnesses.choose(origins.index(origin))
        else:
            base = internal.default_reading()
            at = file.at and internal.same_place(
                internal.parse_reference(file.at, base), base, reading
            )
            self._begin(origin, partial(internal.stored_witness, file, reading), str(at or ""))
        return origin

    def _open(self) -> None:
        if path := text_file_to_open(self):
            self.open_file(Path(path))

    def _begin(
        self,
        origin: str,
        read: Callable[[], internal.Witness | internal.Document],
        at: str | None = None,
    ) -> None:
        # The place that is typed belongs to the last witness.
        if self._waiting or self.entry or at is not None:
            self.at.setText(at or "")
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
                collation = internal.collate(read(), at, rules, progress)
            except internal.AmbiguousPassage as ambiguity:
                return ambiguity
            return OpenWitness(collation, read, at, origin, rules)

        self.task.start(work, partial(self._placed, Path(origin).name))

    def _placed(self, name: str, outcome: OpenWitness | internal.AmbiguousPassage) -> None:
        if isinstance(outcome, internal.AmbiguousPassage):
            self.places.clear()
            self.places.addItems(outcome.places)
            self.places.show()
            said = self.tr("{} fits {} places. Choose one.")
            self.status.say(said.format(name, len(outcome.places)))
            return
        self._witnesses.add(outcome)

    def _close(self) -> None:
        self.task.cancel()
        self.places.hide()
        self._witnesses.close_chosen()

    def _show(self) -> None:
        witnesses, entry, self._waiting = self._witnesses, self.entry, None
        with QSignalBlocker(self.chooser):
            self.chooser.clear()
            self.chooser.addItems([each.witness.name for each in witnesses.entries])
            self.chooser.setCurrentIndex(witnesses.chosen)
        self.at.setText(entry.at or "" if entry else "")
        self.credit.setText(shorten(entry.witness.credit if entry else "", _CREDIT_SHOWN))
        self.credit.setVisible(bool(self.credit.text()))
        if witnesses.failure:
            self.status.complain(witnesses.failure)
        elif witnesses.are_stale:
            self.status.say(self.tr("Comparing again, with the rules that are now in force…"))
        else:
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
