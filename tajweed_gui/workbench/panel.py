"""The workbench tab: edit, preview, apply, save."""

from dataclasses import replace
from functools import partial
from itertools import count
from pathlib import Path

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QFrame, QScrollArea, QSplitter, QWidget

from engine import internal
from tajweed_gui.session import Session
from tajweed_gui.tasks import Task
from tajweed_gui.widgets.basics import MUTED, STRETCH, button, choice, choose, column, label, row
from tajweed_gui.widgets.dialogs import Answer, ask, file_to_open, file_to_save, show_error
from tajweed_gui.widgets.places import PlaceList
from tajweed_gui.widgets.task_bar import TaskBar
from tajweed_gui.workbench.form import RuleForm
from tajweed_gui.workbench.trial_phrase import TrialPhrase


class Workbench(QWidget):
    applied = Signal()
    verify_requested = Signal()
    file_opened = Signal(str)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.draft = session.draft
        self._preview: internal.Preview | None = None
        self.task = Task(self)
        self.opening, self.checking = Task(self), Task(self)
        self.opening.failed.connect(partial(show_error, self))
        self.status = TaskBar(self.task)
        self.title = label(scale=1)
        self.open = button(self.tr("Open…"), self.open_file)
        self.example = button(self.tr("Example"), partial(self.open_file, internal.EXAMPLE_RULES))
        self.save = button(self.tr("Save"), self.save_file)
        self.save_as = button(self.tr("Save as…"), partial(self.save_file, ask_where=True))
        self.rules = choice(self.tr("The rules that this file changes"), {})
        self.new = button(self.tr("New rule"), self._new_rule)
        self.forget = button(self.tr("Drop from file"), self._forget)
        self.form = RuleForm(session.rules.families)
        self._hint = label(
            self.tr(
                "Choose “Edit a copy” on any rule in the inspector or the catalogue, "
                "start a new rule, or open the example."
            ),
            MUTED,
        )
        self.changes = PlaceList(self.tr("Words that change"), session)
        self.changes.set_headings(self.tr("As printed"), self.tr("With your rules"))
        self.trial = TrialPhrase(self.draft, session.reading)
        self.apply = button(self.tr("Apply"), self._apply)
        self.revert = button(self.tr("Revert to the printed text"), session.revert)
        self.verify = button(self.tr("Verify"), self.verify_requested.emit)
        self._lay_out()
        self._pause = QTimer(self, singleShot=True, interval=350)
        self._pause.timeout.connect(self._start_preview)
        self.form.edited.connect(self._take_edit)
        self.rules.activated.connect(lambda: self.edit(self.rules.currentData()))
        session.quran_changed.connect(self._refresh)
        self._show_draft()

    def edit(self, rule_id: str) -> None:
        if self._may_drop_edit():
            self._show_rule(self.draft.rule(rule_id))
        self._refresh()

    def open_file(self, path: Path | None = None) -> None:
        if not self.may_discard():
            return
        name = path or file_to_open(self, self.tr("Open rules"), self.tr("Rule files (*.toml)"))
        if not name:
            return
        read = partial(internal.read_rule_file, name, self.draft.file.base)

        def show(file: internal.RuleFile) -> None:
            self.draft.load(file, Path(name))
            if file.unfinished:
                self._show_draft()
            else:
                self._show_first_rule()
            if self.draft.path:
                self.file_opened.emit(str(name))

        if path == internal.EXAMPLE_RULES:
            show(read())
        else:
            self.opening.start(lambda _: read(), show)

    def save_file(self, ask_where: bool = False) -> bool:
        name = None if ask_where else self.draft.path
        if not (path := name or file_to_save(self, self.tr("Save rules"), "my-rules.toml")):
            return False
        try:
            self.draft.save(Path(path))
        except internal.TajweedError as error:
            show_error(self, str(error))
            return False
        if self.draft.error:
            self.status.say(
                self.tr("The unfinished rule is saved as a comment. It is not applied.")
            )
        self.file_opened.emit(str(path))
        self._refresh()
        return True

    def may_discard(self) -> bool:
        """Asks about unsaved edits."""
        if not self.draft.is_unsaved:
            return True
        question = self.tr("Your rules have unsaved edits. Save them?")
        answer = ask(self, question, Answer.Save | Answer.Discard | Answer.Cancel)
        return self.save_file() if answer == Answer.Save else answer == Answer.Discard

    def _lay_out(self) -> None:
        editor = QWidget()
        column(editor, self._hint, self.form, STRETCH, margin=2)
        scroller = QScrollArea(widgetResizable=True)
        scroller.setAccessibleName(self.tr("The rule"))
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        scroller.setWidget(editor)
        outcome = QWidget()
        column(outcome, self.trial, self.status, self.changes, margin=0)
        halves = QSplitter()
        halves.addWidget(scroller)
        halves.addWidget(outcome)
        halves.setSizes([620, 620])
        files = row(self.title, self.open, self.example, self.save, self.save_as)
        rules = row(self.rules, self.new, self.forget)
        for line in (files, rules):
            line.setStretch(0, 1)
        actions = row(self.verify, STRETCH, self.revert, self.apply)
        column(self, files, rules, halves, actions).setStretch(2, 1)

    def _show_draft(self) -> None:
        """The session may come from another window or another day, in the middle of an edit."""
        draft = self.draft
        if draft.error and draft.typed:
            self.form.show_rule(*draft.typed)
            self._take_edit()
        elif draft.current:
            self._show_rule(draft.rule(draft.current))
        else:
            self._refresh()

    def _may_drop_edit(self) -> bool:
        question = self.tr("This rule has an error, so your last edits to it will be lost.")
        answers = Answer.Discard | Answer.Cancel
        return not self.draft.error or ask(self, question, answers) == Answer.Discard

    def _show_rule(self, rule: internal.Rule) -> None:
        self.checking.cancel()
        self.draft.current, self.draft.error = rule.id, ""
        self.form.show_rule(rule, rule.id in self.draft.file.disabled)
        self._changed()

    def _show_first_rule(self) -> None:
        if ids := self.draft.changed_ids:
            self._show_rule(self.draft.rule(ids[0]))
        else:
            self._changed()

    def _new_rule(self) -> None:
        if self._may_drop_edit():
            names = (f"my-rule-{number}" for number in count(1))
            name = next(name for name in names if name not in self.draft.changed_ids)
            blank = internal.Rewrite("", "")
            self._show_rule(internal.Rule(name, "idgham", name, remove=blank, restore=blank))
            self._take_edit()

    def _forget(self) -> None:
        self.draft.forget_current()
        self._show_first_rule()

    def _take_edit(self) -> None:
        rule, file = self.form.rule(), self.draft.file
        self.draft.typed = rule, self.form.disabled.isChecked()

        def take(error: str = "") -> None:
            if error:
                self.draft.error = error
            else:
                self.draft.edit(rule, self.form.disabled.isChecked())
            self.form.show_error(self.draft.error)
            self._changed()

        def check(_: internal.Progress) -> str:
            try:
                file.without(rule.id).with_rule(rule)
            except internal.TajweedError as error:
                return str(error)
            return ""

        self.checking.cancel()
        if rule.is_quick_to_check:
            take()
        else:
            self.draft.error = self.tr("its patterns are still being checked")
            self._changed()
            self.checking.start(check, take)

    def _changed(self) -> None:
        self._preview = None
        self.task.cancel()
        self._pause.stop()
        self.status.say("")
        self.changes.set_rows([])
        self.trial.refresh()
        if not self.draft.error:
            self._pause.start()
        self._refresh()

    def _start_preview(self, then_apply: bool = False) -> None:
        def show(preview: internal.Preview) -> None:
            self._preview = preview
            self.status.say(self._summary(preview))
            printed = {change.reference: change.before for change in preview.changes}
            self.changes.show_changes(printed, preview.passage)
            if then_apply:
                self._apply()

        self._pause.stop()
        rules, reading = self.draft.file.applied(), self._session.reading
        # A built-in rule that only matches is counted when it is the one in the form.
        unmarked = any(r.id == self.draft.current and r.match and r.built_in for r in rules)
        preview = partial(internal.preview_rules, rules, reading, unmarked=unmarked)
        self.task.start(preview, show)

    def _summary(self, preview: internal.Preview) -> str:
        rule, parts = self.draft.current, []
        if rule in preview.restored:
            matches = self.tr("Matches: {:,} in restoring, {:,} in removing.")
            parts.append(matches.format(preview.restored[rule], preview.removed[rule]))
        elif rule in preview.removed:
            parts.append(self.tr("Matches: {:,}.").format(preview.removed[rule]))
        parts.append(self.tr("Words that change: {:,}.").format(len(preview.changes)))
        if not preview.reversible:
            parts.append(self.tr("Removing does not undo what restoring writes."))
        return " ".join(parts)

    def _apply(self) -> None:
        if self._preview is None:
            self._start_preview(then_apply=True)
            return
        # Saving may have renamed the rules since the preview.
        file = self.draft.file
        self._session.set_quran(replace(self._preview.passage, rules=file.applied()), file)
        self.applied.emit()

    def _refresh(self) -> None:
        draft = self.draft
        name = (
            draft.file.name
            if draft.file.name != internal.RuleFile().name
            else self.tr("New rule file")
        )
        self.title.setText(name + (" *" if draft.is_unsaved else ""))
        self.rules.clear()
        for rule_id in filter(None, dict.fromkeys((*draft.changed_ids, draft.current))):
            state = self.tr(" (disabled)") if rule_id in draft.file.disabled else ""
            self.rules.addItem(rule_id + state, rule_id)
        choose(self.rules, draft.current)
        self.form.setVisible(bool(draft.current))
        self.trial.setVisible(bool(draft.current))
        self._hint.setVisible(not draft.current)
        self.forget.setEnabled(bool(draft.current))
        for widget in (self.apply, self.verify):
            widget.setEnabled(not draft.error)
        self.revert.setEnabled(bool(self._session.rules.label))
