"""The text alone on the whole screen, with a rule of the chosen word beneath it."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QPalette, QScreen
from PySide6.QtWidgets import QFrame, QScrollArea, QTabBar, QWidget

from engine import internal
from tajweed_gui.actions import action
from tajweed_gui.icons import swatch
from tajweed_gui.inspector.detail import RuleDetail
from tajweed_gui.inspector.entries import Entries, RuleEntry
from tajweed_gui.language import say
from tajweed_gui.reader.text_area import TextArea
from tajweed_gui.session import Session
from tajweed_gui.theme import colours_of
from tajweed_gui.widgets.basics import ERROR, MUTED, column, label, link, row

_LARGER = 1.5
_SHARE_OF_THE_RULE, _LEAST_ROOM = 0.28, 240


class Presenter(QWidget):
    def __init__(self, session: Session, commands: Sequence[QAction], parent: QWidget) -> None:
        """`commands` are those of the main window whose keys work here too."""
        super().__init__(parent, Qt.WindowType.Window)
        self._session, self._entries = session, Entries(session, self)
        self._shown: list[RuleEntry] = []
        self.setWindowTitle(self.tr("Presenting"))
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.text, self.warning = TextArea(session, is_presented=True), label(role=ERROR, scale=1.2)
        self.place, self.hint = label(scale=_LARGER, wrap=False), label(role=MUTED)
        self.rules = QTabBar(expanding=False, drawBase=False)
        self.rules.setAccessibleName(self.tr("Rules of the word"))
        self.rules.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.detail = RuleDetail(_LARGER)
        self.detail.edit.hide()
        self._lay_out()
        self.addActions([*commands, action(self, "", self.close, "F11", "Escape")])
        self.rules.currentChanged.connect(self._show_rule)
        for signal in (session.cursor_moved, session.stops_changed, session.look_changed):
            signal.connect(self._refresh)

    def begin(self, screen: QScreen) -> None:
        self.setGeometry(screen.geometry())
        self._below.setFixedHeight(
            max(round(screen.size().height() * _SHARE_OF_THE_RULE), _LEAST_ROOM)
        )
        self.showFullScreen()
        self.activateWindow()
        self.text.setFocus()
        self.text.view.reveal_cursor()
        self._refresh()

    def _lay_out(self) -> None:
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * _LARGER)
        for each in (self.rules, self.hint):
            each.setFont(font)
        self._scroller = QScrollArea(widgetResizable=True)
        self._scroller.setFrameShape(QFrame.Shape.NoFrame)
        self._scroller.setAccessibleName(self.tr("The rule"))
        self._scroller.setWidget(self.detail)
        self._below = QWidget(autoFillBackground=True)
        self._below.setBackgroundRole(QPalette.ColorRole.Window)
        top = row(self.place, self.rules, self.hint, link(self.tr("Leave (F11)"), self.close))
        top.setSpacing(16)
        top.setStretch(1, 1)
        top.setStretch(2, 1)
        column(self._below, top, self._scroller).setStretch(1, 1)
        layout = column(self, self.warning, self.text, self._below, margin=0)
        layout.setSpacing(0)
        layout.setStretch(1, 1)

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        if self._session.is_read_only:
            self.close()
            return
        session, word = self._session, self._session.recitation()
        # No toolbar here says that the text is not the printed one.
        self.warning.setText(internal.label_for_readers(session.passage, session.look.view, say))
        self.warning.setVisible(bool(self.warning.text()))
        self.place.setText(session.passage.caption(*session.cursor, say))
        rows = self._entries.rows(session.explanation(), word) if word else []
        entries = (each for each in rows if isinstance(each, RuleEntry))
        self._shown = sorted(entries, key=lambda each: each.is_lost_at_a_stop)
        self.hint.setText(
            self.tr("Each letter of this word is read as it is written.")
            if word and not word.is_doubtful and session.reading.declared.complete_recitation
            else self.tr("Click a word to see its rules.")
        )
        self.hint.setVisible(not self._shown)
        self.rules.setVisible(bool(self._shown))
        self.detail.show_patterns(session.look.shows_patterns)
        self._list_rules()

    def _list_rules(self) -> None:
        self.rules.blockSignals(True)
        while self.rules.count():
            self.rules.removeTab(0)
        for entry in self._shown:
            number = self.rules.addTab(self._entries.titles(entry)[0].replace("&", "&&"))
            if colour := self._entries.colour(entry):
                self.rules.setTabIcon(number, swatch(colour.on(colours_of(self).dark)))
        self.rules.setCurrentIndex(first := self._first_rule())
        self.rules.blockSignals(False)
        self._show_rule(first)

    def _first_rule(self) -> int:
        """The one that is marked, or else one that the teacher has chosen to colour."""
        mark, topics = self._session.mark, self._session.look.colouring.topics
        numbered = list(enumerate(self._shown))
        marked = (number for number, each in numbered if mark and each.is_of(mark))
        chosen = (number for number, each in numbered if each.topic and each.topic.id in topics)
        return next(marked, next(chosen, 0))

    def _show_rule(self, number: int) -> None:
        self.detail.setVisible(bool(self._shown))
        if self._shown:
            entry = self._shown[number]
            self.detail.show_rule(entry.rule, entry.passage.rules, entry)
            self._session.set_mark(entry.annotation)
            facts = self._entries.facts(entry)
            self.detail.explanation.setText(f"{self.detail.explanation.text()} ({facts})")
