"""The Practice tab: a round of questions, each answer explained at once."""

from functools import partial
from random import Random

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QPalette, QShowEvent
from PySide6.QtWidgets import QApplication, QFrame, QGridLayout, QPushButton, QScrollArea, QWidget

from engine import internal
from tajweed_gui.language import names, say
from tajweed_gui.session import Session
from tajweed_gui.settings import Settings
from tajweed_gui.state.teaching import Attempt
from tajweed_gui.tasks import Task
from tajweed_gui.teaching.choices import TeachingChoices
from tajweed_gui.teaching.progress_list import ProgressList
from tajweed_gui.teaching.question_view import QuestionView
from tajweed_gui.teaching.saved_record import recall_record, remember_record
from tajweed_gui.widgets.basics import (
    ERROR,
    MUTED,
    STRETCH,
    button,
    column,
    label,
    link,
    row,
    small,
)
from tajweed_gui.widgets.dialogs import Answer, ask
from tajweed_gui.widgets.task_bar import TaskBar

_MOST_CHOICES = 4


class PracticePanel(QWidget):
    def __init__(self, session: Session, settings: Settings) -> None:
        super().__init__()
        self._session, self._settings, self._teaching = session, settings, session.teaching
        self._record = self._teaching.record or recall_record(settings, session.reading)
        self._teaching.record = self._record
        self.task = Task(self)
        self.status, self.choices = TaskBar(self.task), TeachingChoices(session)
        self.question, self.way, self.label = label(scale=1.15), small(wrap=True), label(role=ERROR)
        self.view = QuestionView(session)
        self.answers = [button("", partial(self._name, n)) for n in range(_MOST_CHOICES)]
        self.outcome, self.reason = label(scale=1), label()
        self.score = label(role=MUTED)
        self.go_on = button("", self._go_on)
        self.progress = ProgressList(self.tr("Progress by rule"))
        self.forget = link(self.tr("Forget my progress"), self._forget)
        self._lay_out()
        self.view.word_chosen.connect(self._click)
        self.choices.changed.connect(self._follow)
        for signal in (session.stops_changed, session.quran_changed):
            signal.connect(self._follow)
        self._show()

    @property
    def attempt(self) -> Attempt | None:
        return self._teaching.attempt

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter presses the answer that has the focus, or else goes on."""
        focus = self.focusWidget()
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif focus is None or not self.choices.isAncestorOf(focus):
            (focus if isinstance(focus, QPushButton) else self.go_on).click()

    def _lay_out(self) -> None:
        grid, card = QGridLayout(), QWidget()
        for number, each in enumerate(self.answers):
            each.setAccessibleName(self.tr("Answer {}").format(number + 1))
            grid.addWidget(each, *divmod(number, 2))
        parts = (self.question, self.way, self.label, self.view, grid, self.outcome, self.reason)
        column(card, *parts, STRETCH)
        card.setBackgroundRole(QPalette.ColorRole.Base)
        scroller = QScrollArea(widgetResizable=True)
        scroller.setAccessibleName(self.tr("The question"))
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        scroller.setWidget(card)
        self.progress.setMaximumHeight(100)
        below = row(self.score, self.forget, self.go_on)
        below.setStretch(0, 1)
        column(self, self.choices, self.status, scroller, below, self.progress).setStretch(2, 1)

    def _follow(self) -> None:
        if self.isVisible() and self._teaching.practised_for != self.choices.inputs:
            self._begin()

    def _begin(self) -> None:
        session, teaching, inputs = self._session, self._teaching, self.choices.inputs
        self.task.cancel()
        teaching.round, teaching.attempt, teaching.practised_for = None, None, ()
        self._show()
        if (chosen := self.choices.checked(self.status)) is None:
            return

        def take(questions: list[internal.Question]) -> None:
            teaching.round, teaching.practised_for = internal.Round(questions, self._record), inputs
            self._ask()

        mistakes = list(self._record.mistakes)
        self.task.start(
            partial(internal.questions_on, session.quran, *chosen, mistakes, Random()), take
        )

    def _ask(self) -> None:
        current = self._teaching.round
        question = current.waiting[0] if current and current.waiting else None
        self._teaching.attempt = None
        if current and question:
            self._teaching.attempt = Attempt(question, current.was_asked(question))
        self._show()
        # The user may still be ticking rules, or have gone to another tab.
        if self.isVisible() and QApplication.activePopupWidget() is None:
            self.setFocus()

    def _click(self, word: int) -> None:
        attempt = self.attempt
        assert attempt is not None
        if attempt.question.kind == "find":
            verdict = internal.on_a_word(attempt.question, word, say)
            attempt.take_word(word, verdict)
            self._inspect(word, verdict.hit)
        else:
            self._inspect(word, None)
        self._show()

    def _name(self, number: int) -> None:
        attempt = self.attempt
        assert attempt is not None
        chosen = attempt.question.choices[number]
        attempt.verdict = internal.on_a_name(attempt.question, chosen, say)
        if not attempt.is_settled:  # A later choice is only explained.
            attempt.chosen = chosen
            self._settle(attempt, attempt.verdict.is_right)
        self._show()
        self._inspect(attempt.question.answers[0].hit.word, attempt.verdict.hit)
        self.go_on.setFocus()

    def _go_on(self) -> None:
        attempt = self.attempt
        if attempt is None:
            self._begin()
        elif attempt.is_settled:
            self._ask()
        else:
            self._settle(attempt, attempt.reveal_missed())

    def _settle(self, attempt: Attempt, is_right: bool) -> None:
        assert self._teaching.round is not None
        attempt.is_settled, attempt.is_right = True, is_right
        self._teaching.round.settle(is_right)
        remember_record(self._settings, self._session.reading, self._record)
        self._show()

    def _inspect(self, word: int, hit: internal.Annotation | None) -> None:
        assert self.attempt is not None
        self.view.setFocus()  # The tab stays only while it has the focus.
        self._session.jump(self.attempt.question.verse, word)
        self._session.set_mark(hit)

    def _forget(self) -> None:
        question = self.tr("Forget the scores and the mistakes of every rule?")
        if ask(self, question, Answer.Yes | Answer.No) == Answer.Yes:
            self._record.scores.clear()
            self._record.mistakes.clear()
            remember_record(self._settings, self._session.reading, self._record)
            self._show()

    def _show(self) -> None:
        session, attempt, current = self._session, self.attempt, self._teaching.round
        self.progress.show_record(self._record, session.rules)
        for each in (self.progress, self.forget):
            each.setVisible(bool(self.progress.rows))
        said = self.tr("Score: {} of {} · Questions left: {}")
        self.score.setText(
            said.format(current.right, current.given, len(current.waiting)) if current else ""
        )
        self.go_on.setVisible(current is not None)
        self._show_answers(attempt)
        if attempt:
            self._show_question(attempt)
        else:
            ended = self.tr("The round is over: {} of {} right.")
            self.question.setText(ended.format(current.right, current.total) if current else "")
            self.view.show_verse(None, (), {})
            self.go_on.setText(self.tr("New round"))
            self.go_on.setEnabled(True)
            for text in (self.way, self.label, self.outcome, self.reason):
                text.clear()
        self.label.setVisible(bool(self.label.text()))
        if attempt and not attempt.is_settled:
            self.setFocusProxy(self.view if attempt.question.kind == "find" else self.answers[0])
        else:
            self.setFocusProxy(self.go_on if current else self.choices.button)

    def _show_question(self, attempt: Attempt) -> None:
        question, passage = attempt.question, self._session.quran
        if question.kind == "find":
            asked = self.tr("Click every {} in this āyah.").format(names(question.topic)[0])
        else:
            asked = self.tr("Which rule is this?")
        self.question.setText(
            self.tr("Once more: {}").format(asked) if attempt.is_repeat else asked
        )
        self.way.setText(self._session.quran_stops.among({question.verse}).in_words(passage, say))
        self.label.setText(internal.label_for_readers(passage, "original", say))
        self.view.show_verse(passage.annotate(question.verse), attempt.marked, attempt.frames)
        outcome, reason, is_good = self._said(attempt)
        self.outcome.setText(outcome)
        self.outcome.setForegroundRole(QPalette.ColorRole.Link if is_good else ERROR)
        self.reason.setText(reason)
        self.go_on.setText(
            self.tr("That is all")
            if question.kind == "find" and not attempt.is_settled
            else self.tr("Next")
        )
        self.go_on.setEnabled(attempt.is_settled or question.kind == "find")

    def _said(self, attempt: Attempt) -> tuple[str, str, bool]:
        """A word on the last answer, its reason, and whether it was right."""
        if verdict := attempt.verdict:
            outcome = self.tr("Right.") if verdict.is_right else self.tr("No.")
            return outcome, verdict.reason, verdict.is_right
        if not attempt.is_settled:
            return "", "", True
        if attempt.missed:
            reasons = dict.fromkeys(internal.explained(each.hit, say) for each in attempt.missed)
            outcome = self.tr("Missed, in dashed frames: {}.").format(len(attempt.missed))
            return outcome, "\n".join(reasons), False
        if attempt.is_right:
            return self.tr("You found them all."), "", True
        return self.tr("You found them all, but clicked another word too."), "", False

    def _show_answers(self, attempt: Attempt | None) -> None:
        choices = attempt.question.choices if attempt else ()
        for number, answer in enumerate(self.answers):
            answer.setVisible(number < len(choices))
            if attempt and number < len(choices):
                self._show_answer(answer, choices[number], attempt)

    @staticmethod
    def _show_answer(answer: QPushButton, topic: internal.Topic, attempt: Attempt) -> None:
        sign = ""
        if attempt.is_settled and topic in (attempt.question.topic, attempt.chosen):
            sign = "✓ " if topic is attempt.question.topic else "✗ "
        answer.setText(sign + names(topic)[0])
        answer.setAccessibleName(answer.text())
