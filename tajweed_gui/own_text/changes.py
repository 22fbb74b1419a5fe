"""The Changes tab: each word that saving would change, and each that the rules left alone."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QWidget

from engine import internal
from tajweed_gui.language import say
from tajweed_gui.own_text.word_pairs import WordPairList
from tajweed_gui.session import Session
from tajweed_gui.tasks import Task
from tajweed_gui.theme import Colours
from tajweed_gui.variants import isolated
from tajweed_gui.widgets.basics import column
from tajweed_gui.widgets.task_bar import TaskBar


class _ChangeList(WordPairList):
    def describe(self, row: internal.WordChange) -> str:
        place = isolated(row.reference)
        if not row.left_because:
            return place
        return place + "\n" + self.tr("Left alone: {}").format(say(row.left_because))

    def words(self, row: internal.WordChange, colours: Colours) -> list[tuple[str, str]]:
        old, new = row.shown
        return [(old, colours.ink), (new, colours.muted if row.left_because else colours.ink)]


class ChangesPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._words: list[internal.WordChange] = []
        self.task = Task(self)
        self.status = TaskBar(self.task)
        self.only_left = QCheckBox(self.tr("Only the words left alone"))
        headings = self.tr("Place"), self.tr("As opened"), self.tr("As it will be saved")
        self.changes = _ChangeList(self.tr("Changes"), headings)
        column(self, self.status, self.only_left, self.changes)
        self.only_left.toggled.connect(self._filter)
        self.changes.chosen.connect(self._visit)
        session.document_changed.connect(self._follow)

    def run(self) -> None:
        self._forget()
        if (text := self._session.open_text) is None:
            return

        def list_changes(_: internal.Progress) -> tuple[list[str], list[internal.WordChange]]:
            changes = internal.changes_of(text.document, text.target)
            return changes.summary, list(changes.words())

        def show(result: tuple[list[str], list[internal.WordChange]]) -> None:
            summary, self._words = result
            self._filter()
            self.status.say(" · ".join(map(say, summary)))

        self.task.start(list_changes, show)

    def _follow(self) -> None:
        if self.isVisible():
            self.run()
        else:
            self._forget()
            self.status.say(self.tr("The text has changed. Press Changes again."))

    def _forget(self) -> None:
        self.task.cancel()
        self.status.say("")
        self._words = []
        self._filter()

    def _filter(self) -> None:
        only_left = self.only_left.isChecked()
        self.changes.set_rows([each for each in self._words if each.left_because or not only_left])

    def _visit(self, number: int) -> None:
        session, change = self._session, self.changes.rows[number]
        if (text := session.open_text) and text.shows_as_written:  # Its verses are other ones.
            session.update_text(replace(text, prefers_rules=True))
        if session.passage.is_quran:
            session.show_document()
        session.move(change.verse, change.word)
