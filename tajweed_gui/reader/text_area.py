"""The list of āyāt or the muṣḥaf's pages, whichever the session shows."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QWidget

from engine import internal
from tajweed_gui.actions import Key, action
from tajweed_gui.language import say
from tajweed_gui.reader.reader import Reader
from tajweed_gui.reader.text_view import TextView
from tajweed_gui.session import Session
from tajweed_gui.widgets.basics import column, label, small
from tajweed_gui.widgets.spellings import spelling_fault

if TYPE_CHECKING:
    from tajweed_gui.reader.page_reader import PageReader

_PRESENTED = 1.2


class TextArea(QWidget):
    """Its actions make up the context menu of both views."""

    word_clicked = Signal()
    turning = Signal()

    def __init__(self, session: Session, is_presented: bool = False) -> None:
        super().__init__()
        self._session, self._is_presented = session, is_presented
        self.reader = Reader(session, is_presented)
        self.pages: PageReader | None = None
        """Made on first use."""
        self.note = small(wrap=True)
        self.aid = label(scale=_PRESENTED) if is_presented else small(role=None, wrap=True)
        """It labels the transliteration, or says why there is none."""
        self.aid.setMargin(2)
        for each in (self.note, self.aid):
            each.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.select_all = action(
            self, self.tr("Select &All"), lambda: session.select(self.view.verses), Key.SelectAll
        )
        self._column = column(self, self.reader, self.note, self.aid, margin=0)
        self._column.setSpacing(0)
        self._column.setStretch(0, 1)
        self.setFocusProxy(self.reader)
        self.reader.word_clicked.connect(self.word_clicked)
        session.look_changed.connect(self._switch)
        session.passage_changed.connect(self._switch)
        self._switch()

    @property
    def view(self) -> TextView:
        return self.pages if self.pages and self._session.shows_pages else self.reader

    def _switch(self) -> None:
        session, before = self._session, self.focusProxy()
        if session.shows_pages and self.pages is None:
            # A launch into the list need not wait for these.
            from tajweed_gui.reader.page_layout import line_ends_note
            from tajweed_gui.reader.page_reader import PageReader

            self.pages = PageReader(session, self._is_presented)
            self.pages.word_clicked.connect(self.word_clicked)
            self.pages.turning.connect(self.turning)
            self.note.setText(line_ends_note(session.reading))
            self._column.insertWidget(1, self.pages, 1)
        self.note.setVisible(session.shows_pages and bool(self.note.text()))
        self.aid.setText(self._about_the_transliteration())
        self.aid.setVisible(bool(self.aid.text()))
        if before is not None and before is not self.view:
            had_focus = before.hasFocus()
            self.setFocusProxy(self.view)
            self.view.show()
            if had_focus:
                self.view.setFocus()
            before.hide()
            self.view.reveal_cursor()

    def _about_the_transliteration(self) -> str:
        session = self._session
        if not session.look.transliterates:
            return ""
        if session.is_read_only:
            return self.tr("A text in another spelling gets no transliteration.")
        if session.shows_pages:
            return self.tr(
                "A page keeps the lines of the print. The transliteration is in the list of āyāt."
            )
        return "\n".join(filter(None, (say(internal.AID), spelling_fault(session))))
