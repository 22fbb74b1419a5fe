"""The Check tab: the words of a user's text whose marks are not what the rules write."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QWidget

from engine import internal
from tajweed_gui.arabic.phrase import paint_phrase
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.language import say
from tajweed_gui.session import Session
from tajweed_gui.tasks import Task
from tajweed_gui.theme import Colours
from tajweed_gui.widgets.basics import column
from tajweed_gui.widgets.rows import RowList
from tajweed_gui.widgets.task_bar import TaskBar

_WORD_WIDTH = 150


class _FaultList(RowList):
    def describe(self, row: internal.Fault) -> str:
        return f"{row.reference}\n{row.rule} {say(row.reason)}".replace("\n ", "\n")

    def paint_row(
        self, painter: QPainter, box: QRectF, row: internal.Fault, colours: Colours
    ) -> None:
        start = box.width() - 2 * _WORD_WIDTH
        painter.setPen(QColor(colours.ink))
        painter.drawText(
            self.cell(box, 8, start), Qt.AlignmentFlag.AlignVCenter, self.describe(row)
        )
        for word, ink in ((row.expected, colours.ink), (row.found, colours.error)):
            cell = self.cell(box, start, _WORD_WIDTH)
            paint_phrase(painter, cell, Shaped(word, 26), colours._replace(ink=ink), centred=True)
            start += _WORD_WIDTH


class CheckPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.task = Task(self)
        self.status = TaskBar(self.task)
        self.faults = _FaultList(self.tr("Words to look at"), QSize(360, 58))
        words = (self.tr("The rules write"), _WORD_WIDTH), (self.tr("Found"), _WORD_WIDTH)
        self.faults.set_columns([(self.tr("Place and rule"), 0), *words])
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
