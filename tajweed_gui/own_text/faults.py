"""The Check tab: the words of a user's text whose marks are not what the rules write."""

from __future__ import annotations

from functools import partial

from PySide6.QtWidgets import QWidget

from engine import internal
from tajweed_gui.language import say
from tajweed_gui.own_text.word_pairs import WordPairList
from tajweed_gui.session import Session
from tajweed_gui.tasks import Task
from tajweed_gui.theme import Colours
from tajweed_gui.widgets.basics import column
from tajweed_gui.widgets.task_bar import TaskBar


class _FaultList(WordPairList):
    def describe(self, row: internal.Fault) -> str:
        return f"{row.reference}\n{row.rule} {say(row.reason)}".replace("\n ", "\n")

    def words(self, row: internal.Fault, colours: Colours) -> list[tuple[str, str]]:
        return [(row.expected, colours.ink), (row.found, colours.error)]


class CheckPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.task = Task(self)
        self.status = TaskBar(self.task)
        headings = self.tr("Place and rule"), self.tr("The rules write"), self.tr("Found")
        self.faults = _FaultList(self.tr("Words to look at"), headings)
        column(self, self.status, self.faults)
        self.faults.chosen.connect(self._visit)
        for signal in (session.document_changed, session.quran_changed):
            signal.connect(self._forget)

    def run(self) -> None:
        def show(result: internal.Proofreading) -> None:
            self.faults.set_rows(result.faults)
            said = self.tr("Words checked: {:,}. Not as the rules write them: {:,}.")
            self.status.say(said.format(result.words, len(result.faults)))

        self.faults.set_rows([])
        if document := self._session.document:
            self.task.start(partial(internal.proofread, document, self._session.rules), show)

    def _forget(self) -> None:
        self.task.cancel()
        self.faults.set_rows([])
        self.status.say(self.tr("The text or the rules have changed. Check it again."))

    def _visit(self, number: int) -> None:
        session, fault = self._session, self.faults.rows[number]
        if session.passage.is_quran:
            session.show_document()
        session.move(fault.verse, fault.word)
