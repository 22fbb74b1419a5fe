"""Runs the paper's two checks, and shows the result."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem, QWidget

from engine import internal
from tajweed_gui.language import say
from tajweed_gui.session import Session
from tajweed_gui.tasks import Task
from tajweed_gui.widgets.basics import MUTED, STRETCH, button, column, label, row
from tajweed_gui.widgets.places import PlaceList
from tajweed_gui.widgets.task_bar import TaskBar


class VerifyPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.followed: Callable[[], internal.RuleSet] | None = None
        self._checked: internal.RuleSet | None = None
        session.quran_changed.connect(self._run_if_stale)
        self.task = Task(self)
        self.status = TaskBar(self.task)
        self.verdict, self.subject, self.checks = label(scale=1.3), label(role=MUTED), label()
        self.counts = QTreeWidget()
        self.counts.setRootIsDecorated(False)
        self.counts.setAccessibleName(self.tr("Hits by family"))
        self.counts.setHeaderLabels([self.tr("Family"), self.tr("Hits")])
        self.counts.header().setDefaultSectionSize(200)
        self.words = PlaceList(self.tr("Words that failed"), session)
        self.words.set_headings(self.tr("It became"), self.tr("As printed"))
        self.words.hide()
        self.again = button(self.tr("Run again"), self.run)
        parts = (self.verdict, self.subject, self.status, self.checks, self.counts, self.words)
        column(self, *parts, row(self.again, STRETCH), margin=14)

    def follow(self, rules: Callable[[], internal.RuleSet] | None) -> None:
        """Checks the rules that this gives, now and when they change. None is those in force."""
        self.followed = rules
        self.run()

    def showEvent(self, event: QShowEvent) -> None:
        self._run_if_stale()

    def _current(self) -> internal.RuleSet:
        return self.followed() if self.followed else self._session.rules

    def _run_if_stale(self) -> None:
        if self.isVisible() and self._checked != self._current():
            self.run()

    def run(self) -> None:
        checked = self._checked = self._current()
        reading = self._session.reading
        self.verdict.setText(self.tr("Verification"))
        self.subject.setText(
            self.tr(
                "The layer comes off the whole printed text and goes back on. Rules: {}."
            ).format(say(checked.label) or self.tr("built-in"))
            + (" " + self.tr("Reading: {}.").format(say(reading.name)) if reading.label else "")
        )
        self.checks.clear()
        self.counts.clear()
        self.words.hide()
        self.task.start(partial(internal.verify, reading, checked, None), self._show)

    def _show(self, report: internal.Report) -> None:
        self.verdict.setText(say(report.verdict))
        lines = [f"{'✓' if passed else '✗'}  {say(text)}" for passed, text in report.checks]
        lines += [
            f"      \u2066{at}\u2069  {say(e.reason)}" for at, e in [*report.listed.items()][:12]
        ]
        unequal = self.tr("      {}: {:,} in removing, {:,} in restoring")
        lines += [unequal.format(rule, *hits) for rule, hits in list(report.unequal.items())[:6]]
        self.checks.setText("\n".join(lines))
        for family, count in report.families.items():
            name = say(self._session.rules.families[family].name)
            QTreeWidgetItem(self.counts, [name, f"{count:,}"])
        QTreeWidgetItem(self.counts, [self.tr("Total"), f"{sum(report.families.values()):,}"])
        failures = {each.reference: each.after for each in (*report.traces, *report.mismatches)}
        self.words.show_changes(failures, self._session.printed)
        self.words.setVisible(bool(failures))
