"""The rule in the form, tried on a phrase."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QLineEdit, QWidget

from engine import internal
from tajweed_gui.arabic.phrase import Phrase
from tajweed_gui.language import say
from tajweed_gui.state.rule_draft import Draft
from tajweed_gui.tasks import Task
from tajweed_gui.widgets.basics import ERROR, MUTED, column, label, row, small


class TrialPhrase(QWidget):
    def __init__(self, draft: Draft, reading: internal.Reading) -> None:
        super().__init__()
        self._draft, self._reading = draft, reading
        self.task = Task(self)
        self.phrase = QLineEdit(clearButtonEnabled=True)
        self.phrase.setAccessibleName(self.tr("Test phrase"))
        self.phrase.setPlaceholderText(self.tr("Vowelled Arabic, or an āyah such as 2:51"))
        self.plain, self.written, self.outcome = Phrase(20), Phrase(20), label()
        self._forms = QWidget()
        forms = (
            row(small(self.tr("Plain")), self.plain),
            row(small(self.tr("With your rules")), self.written),
        )
        column(self._forms, *forms, margin=0).setSpacing(0)
        typing = row(label(self.phrase.accessibleName(), wrap=False), self.phrase, self.outcome)
        typing.setSpacing(6)
        column(self, typing, self._forms, margin=0).setSpacing(0)
        self._pause = QTimer(self, singleShot=True, interval=200)
        self._pause.timeout.connect(self._run)
        self.phrase.textChanged.connect(self.refresh)
        self.task.failed.connect(lambda error: self._say(say(error), is_error=True))
        self.refresh()

    def refresh(self) -> None:
        """What was shown is void at once, and what is true now follows."""
        self.task.cancel()
        self._pause.stop()
        self._say("")
        for form in (self.plain, self.written):
            form.set_text("")
        self._forms.setVisible(bool(self.phrase.text().strip()))
        if self.phrase.text().strip() and self._draft.current and not self._draft.error:
            self._pause.start()

    def _run(self) -> None:
        rules, rule = self._draft.file.applied(), self._draft.current
        attempt = partial(internal.try_rule, rules, rule, self.phrase.text(), self._reading)
        self.task.start(lambda _: attempt(), self._show)

    def _show(self, attempt: internal.Attempt) -> None:
        self.plain.set_text(attempt.plain)
        self.written.set_text(attempt.written, [("match", each) for each in attempt.spans])
        blocked = [self.tr("Blocked: {}").format(say(each)) for each in attempt.blocked[:1]]
        self._say(" ".join([self.tr("Matches: {:,}.").format(len(attempt.spans)), *blocked]))

    def _say(self, text: str, is_error: bool = False) -> None:
        self.outcome.setText(text)
        self.outcome.setForegroundRole(ERROR if is_error else MUTED)
