"""A word of a text in another spelling, and whose rules the inspector shows for it."""

from PySide6.QtWidgets import QWidget

from tajweed_gui.arabic.phrase import Phrase
from tajweed_gui.language import say
from tajweed_gui.session import Session
from tajweed_gui.variants import isolated
from tajweed_gui.widgets.basics import column, row, small


class AlignedWord(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.word = Phrase(28, centred=True, as_written=True)
        self.note = small(role=None, wrap=True)
        line = row(self.word, self.note)
        line.setStretch(0, 2)
        line.setStretch(1, 3)
        column(self, line, margin=2)
        self.hide()

    def refresh(self) -> None:
        session = self._session
        self.setVisible(session.is_read_only)
        if session.is_read_only:
            self.word.set_text(session.own_word)
            self.word.setVisible(bool(self.word.text))
            self.note.setText(self._about())

    def _about(self) -> str:
        session = self._session
        if session.carried is None:
            return self.tr("Nothing is said of a text that is refused.")
        if (inspected := session.inspected) is None:
            return self.tr("The print has no partner for this, so nothing is said of it.")
        passage, place = inspected
        if place.word:
            said = self.tr("As in the file. The rules below are those of the printed word {}.")
        else:
            said = self.tr("The rules below are those of the printed āyah {}, not of the file.")
        return said.format(isolated(passage.caption(*place, say)))
