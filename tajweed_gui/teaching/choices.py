"""The rules and the range that a lesson and the practice share."""

from contextlib import suppress

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QLineEdit, QMenu, QPushButton, QSizePolicy, QWidget

from engine import internal
from tajweed_gui.language import names, say
from tajweed_gui.session import Session
from tajweed_gui.widgets.basics import MUTED, column, label, row
from tajweed_gui.widgets.task_bar import TaskBar
from tajweed_gui.widgets.topics import TopicList


class TeachingChoices(QWidget):
    changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._teaching = session, session.teaching
        self._teaching.topics = self._teaching.topics or session.look.colouring.topics
        self.topics, self.button, menu = TopicList(session.rules), QPushButton(), QMenu(self)
        menu.addAction(self.topics.as_action(self))
        menu.aboutToShow.connect(self.topics.setFocus)
        self.button.setMenu(menu)
        self.button.setAccessibleName(self.tr("Rules"))
        self.button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.range = QLineEdit(placeholderText=self.tr("2:1-5, 112, juz 30, page 293"))
        self.range.setAccessibleName(self.tr("Range"))
        line = row(self.button, label(self.tr("Range"), MUTED, wrap=False), self.range)
        line.setStretch(0, 3)
        line.setStretch(2, 2)
        column(self, line, margin=0)
        self.topics.changed.connect(self._take)
        self.range.editingFinished.connect(self._take)
        self._show()

    @property
    def inputs(self) -> tuple[object, ...]:
        """All that a lesson or a round depends on. A stop outside the range is no part of that."""
        session, teaching = self._session, self._teaching
        stops = session.quran_stops
        with suppress(internal.TajweedError):
            stops = stops.among({n for index in self._indexes() for n in (index - 1, index)})
        return teaching.topics, teaching.range, session.quran, stops

    def checked(self, status: TaskBar) -> tuple[list[int], tuple[str, ...], internal.Stops] | None:
        """The verses, the topics and the stops. If one is lacking or wrong, `status` says so."""
        session, teaching = self._session, self._teaching
        if not teaching.topics:
            status.say(self.tr("Choose a rule, or several to contrast, and a range."))
            return None
        try:
            indexes = self._indexes()
        except internal.TajweedError as error:
            status.complain(str(error))
            return None
        return indexes, teaching.topics, session.quran_stops

    def showEvent(self, event: QShowEvent) -> None:
        """The other tab may have changed them."""
        self._show()

    def _indexes(self) -> list[int]:
        return self._session.quran.select(self._teaching.range.strip() or "all")

    def _take(self) -> None:
        teaching, chosen = self._teaching, (self.topics.chosen, self.range.text())
        if chosen != (teaching.topics, teaching.range):
            teaching.topics, teaching.range = chosen
            teaching.edits = []
            self._show()
            self.changed.emit()

    def _show(self) -> None:
        teaching, topics = self._teaching, self._session.rules.topics
        self.topics.show_chosen(teaching.topics)
        self.range.setText(teaching.range)
        caption = say(", ").join(names(topics[each])[0] for each in teaching.topics)
        self.button.setToolTip(caption)
        shown = self.fontMetrics().elidedText(caption, Qt.TextElideMode.ElideRight, 260)
        self.button.setText(shown or self.tr("Choose rules…"))
