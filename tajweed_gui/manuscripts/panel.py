"""The Manuscripts tab."""

from __future__ import annotations

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QLineEdit, QTabWidget, QWidget

from engine import internal
from tajweed_gui.manuscripts.coverage import Shelved
from tajweed_gui.manuscripts.library_page import LibraryPage
from tajweed_gui.manuscripts.question_page import QuestionPage
from tajweed_gui.session import Session
from tajweed_gui.widgets.basics import column, row


class ManuscriptsPanel(QWidget):
    compare_requested = Signal(str, object)
    """With the id of a manuscript, and the `WrittenWord` to go to or None."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.library, self.question = LibraryPage(session), QuestionPage(session)
        self.date, self.script = QLineEdit(), QLineEdit()
        filters = QWidget()
        column(filters, row(self.date, self.script), margin=0)
        for field, name in (
            (self.date, self.tr("Dated within, as in 650-750")),
            (self.script, self.tr("Script, as in hijazi")),
        ):
            field.setAccessibleName(name)
            field.setPlaceholderText(name)
            field.setClearButtonEnabled(True)
            field.setMinimumWidth(200)
            field.editingFinished.connect(self._filter)
            field.textChanged.connect(lambda text: None if text else self._filter())
        self.pages = QTabWidget()
        self.pages.tabBar().setAccessibleName(self.tr("The library, or a question to it"))
        self.pages.addTab(self.library, self.tr("Library"))
        self.pages.addTab(self.question, self.tr("Question"))
        self.pages.setCornerWidget(filters, Qt.Corner.TopRightCorner)
        column(self, self.pages, margin=4)
        self.library.manuscript_requested.connect(lambda id: self.compare_requested.emit(id, None))
        self.question.folio_requested.connect(
            lambda each: self.compare_requested.emit(each.manuscript.id, each.word)
        )
        session.library_changed.connect(self._refresh)
        session.asked_changed.connect(self._refresh)
        self._refresh()

    def show_question(self) -> None:
        self.pages.setCurrentWidget(self.question)

    def _filter(self) -> None:
        typed = self.date.text().strip(), self.script.text().strip()
        if typed != (self._session.asked.date, self._session.asked.script):
            self._session.ask(date=typed[0], script=typed[1])

    def _refresh(self) -> None:
        asked, library = self._session.asked, internal.Library()
        for field, text in ((self.date, asked.date), (self.script, asked.script)):
            field.setText(text)
        try:
            manuscripts, extents = library.manuscripts(), library.extents()
            admitted = filter(asked.filters().admits, manuscripts)
        except internal.TajweedError as error:
            self.library.show_manuscripts([], is_empty=False)
            self.question.refresh(has_manuscripts=True)
            self.library.status.complain(str(error))
            return
        self.library.status.forget_complaint()
        rows = [Shelved(each, extents.get(each.id, [])) for each in admitted]
        self.library.show_manuscripts(rows, is_empty=not manuscripts)
        self.question.refresh(bool(manuscripts))
