"""Says above the text that a user's rules are in force, or offers those of last time again."""

from functools import partial

from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QWidget

from engine import internal
from tajweed_gui.language import say
from tajweed_gui.session import Session
from tajweed_gui.tasks import Task
from tajweed_gui.widgets.basics import ERROR, button, column, label, row
from tajweed_gui.widgets.dialogs import show_error


class RulesBanner(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__(autoFillBackground=True)
        self._session = session
        self.task = Task(self)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.modified, self.offer = label(role=ERROR, scale=1), label()
        self.revert = button(self.tr("Revert"), session.revert)
        self.apply = button(self.tr("Apply again"), self._apply)
        self.decline = button(self.tr("No"), partial(session.offer_rules, None))
        notice = row(self.modified, self.offer, self.revert, self.apply, self.decline)
        notice.setStretch(0, 1)
        notice.setStretch(1, 1)
        column(self, notice)
        self.task.failed.connect(partial(show_error, self))
        for signal in (session.passage_changed, session.offer_changed):
            signal.connect(self._refresh)
        self._refresh()

    def _apply(self) -> None:
        session = self._session
        if file := session.offered_rules:
            preview = partial(internal.preview_rules, file.applied(), session.reading)
            self.task.start(preview, lambda result: session.set_quran(result.passage, file))

    def _refresh(self) -> None:
        session = self._session
        name, offered = say(session.modified_by), session.offered_rules
        notice = self.tr("MODIFIED by the rules of {}. This is not the printed text.").format(name)
        in_force = self.tr("The rules of {} are in force. They have not changed this text.")
        self.modified.setText(notice if name else in_force.format(say(session.rules.label)))
        is_modified = bool(name or session.rules.label)
        self.modified.setVisible(is_modified)
        self.revert.setVisible(bool(session.rules.label))
        if offered:
            said = self.tr("Last time the rules of {} were applied. They are not applied now.")
            self.offer.setText(said.format(say(offered.name)))
        for each in (self.offer, self.apply, self.decline):
            each.setVisible(offered is not None)
        self.setHidden(not (is_modified or offered))
