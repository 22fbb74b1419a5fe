"""The Check tab: the words of a user's text whose marks are not what the rules write."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QWidget

import engine
from tajweed_gui.arabic.phrase import paint_phrase
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.session import Session
from tajweed_gui.tasks import Task
from tajweed_gui.theme import Colours
from tajweed_gui.widgets.basics import MUTED, column, label
from tajweed_gui.widgets.rows import RowList
from tajweed_gui.widgets.task_bar import TaskBar

_WORD_WIDTH = 150


class _FaultList(RowList):
    def describe(self, row: engine.Fault) -> str:
        return f"{row.reference}\n{row.rule} {row.reason}".replace("\n ", "\n")

    def paint_row(
        self, painter: QPainter, box: QRectF, row: engine.Fault, colours: Colours
    ) -> None:
        painter.setPen(QColor(colours.ink))
        caption = box.adjusted(8, 0, -2 * _WORD_WIDTH, 0)
        painter.drawText(caption, Qt.AlignmentFlag.AlignVCenter, self.describe(row))
        cell = QRectF(box.right() - _WORD_WIDTH, box.top(), _WORD_WIDTH, box.height())
        for word, ink in ((row.found, colours.error), (row.expected, colours.ink)):
            paint_phrase(painter, cell, Shaped(word, 26), colours._replace(ink=ink), centred=True)
            cell.translate(-_WORD_WIDTH, 0)


class CheckPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.task = Task(self)
        self.status = TaskBar(self.task)
        self.faults = _FaultList(self.tr("Words to look at"), QSize(360, 58))
        key = label(
            self.tr("On the right, the word found; beside it, what the rules write."), MUTED
        )
        column(self, self.status, key, self.faults)
        self.faults.chosen.connect(self._visit)
        for signal in (session.document_changed, session.quran_changed):
            signal.connect(self._forget)

    def run(self) -> None:
        def show(result: engine.Proofreading) -> None:
            self.faults.set_rows(result.faults)
            said = self.tr("Words checked: {:,}. Not as the rules write them: {:,}.")
            self.status.say(said.format(result.words, len(result.faults)))

        self.faults.set_rows([])
        if document := self._session.document:
            self.task.start(partial(engine.proofread, document, self._session.rules), show)

    def _forget(self) -> None:
        self.task.cancel()
        self.faults.set_rows([])
        self.status.say(self.tr("The text or the rules have changed. Check it again."))

    def _visit(self, number: int) -> None:
        session, fault = self._session, self.faults.rows[number]
        if session.passage.is_quran:
            session.show_document()
        session.move(fault.verse, fault.word)
