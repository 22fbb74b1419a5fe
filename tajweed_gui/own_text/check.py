"""The Check tab: what `tajweed check` finds in the open text, or in a folder."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QFrame, QScrollArea, QSplitter, QWidget

from engine import internal
from tajweed_gui.language import say
from tajweed_gui.own_text.bar import DocumentBar
from tajweed_gui.own_text.findings import FindingDetail, FindingList
from tajweed_gui.session import Session
from tajweed_gui.tasks import Task
from tajweed_gui.variants import isolated
from tajweed_gui.widgets.basics import ERROR, MUTED, STRETCH, button, column, label, row
from tajweed_gui.widgets.dialogs import file_to_save
from tajweed_gui.widgets.task_bar import TaskBar

_FORMATS = {".json": "json", ".sarif": "sarif"}
_MOST_NOTES = 40


class CheckPanel(QWidget):
    text_requested = Signal()
    summoned = Signal()

    def __init__(self, session: Session, documents: DocumentBar) -> None:
        super().__init__()
        self._session, self._state, self._documents = session, session.check, documents
        self._opening: Path | None = None
        self.task = Task(self)
        self.status = TaskBar(self.task)
        self._make_controls()
        self.findings.chosen.connect(self._choose)
        self.findings.activated.connect(self._show_in_text)
        for box in (self.signs, self.complete):
            box.clicked.connect(self.run)
        documents.opened.connect(self._arrive)
        session.document_changed.connect(self._follow_text)
        self._follow_text()
        self._show()

    def check(self, paths: Sequence[Path] = ()) -> None:
        """Without `paths`, the open text."""
        self._state.paths = tuple(each.absolute() for each in paths)
        self.run()

    def run(self) -> None:
        state, text = self._state, self._session.open_text
        state.signs, state.complete = self.signs.isChecked(), self.complete.isChecked()
        signs, complete, paths = state.signs, state.complete, state.paths
        reading = self._session.reading.with_way(None)
        state.forget()
        self._show()

        def of_paths(progress: internal.Progress) -> tuple[internal.CheckReport, None]:
            check = partial(internal.check_paths, signs=signs, complete=complete)
            return check(paths, reading, progress=progress), None

        def of_text(progress: internal.Progress) -> tuple[internal.CheckReport, internal.Document]:
            assert text is not None
            check = partial(internal.check_document, signs=signs, complete=complete)
            document = text.as_it_would_be_saved()
            return check(document, progress=progress), document

        def keep(result: tuple[internal.CheckReport, internal.Document | None]) -> None:
            state.report, state.checked = result
            self._show()

        if paths:
            self.task.start(internal.within_memory(of_paths), keep)
        elif text:
            state.shown = text.document
            self.task.start(internal.within_memory(of_text), keep)

    def _make_controls(self) -> None:
        self.subject = label(scale=1)
        self.signs = QCheckBox(self.tr("Pause signs"))
        self.signs.setToolTip(self.tr("Compare the pause signs too (--signs)"))
        self.signs.setChecked(self._state.signs)
        self.complete = QCheckBox(self.tr("Whole Qurʾān"))
        self.complete.setToolTip(self.tr("Report every verse that is not there (--complete)"))
        self.complete.setChecked(self._state.complete)
        self.again = button(self.tr("Check again"), self.run)
        self.save = button(self.tr("Save the report…"), self._save)
        self.show_text = button(self.tr("Show in the text"), self._show_in_text)
        self.findings, self.detail = FindingList(self.tr("Findings")), FindingDetail()
        self.lost, self.errors, self.notes = label(role=ERROR), label(role=ERROR), label(role=MUTED)
        below = QWidget()
        column(below, self.lost, self.detail, self.errors, self.notes, STRETCH, margin=2)
        scroller = QScrollArea(widgetResizable=True)
        scroller.setAccessibleName(self.tr("The chosen finding, and what was not checked"))
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        scroller.setWidget(below)
        halves = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        halves.addWidget(self.findings)
        halves.addWidget(scroller)
        halves.setSizes([300, 200])
        options = row(self.signs, self.complete, STRETCH, self.again)
        footer = row(self.show_text, STRETCH, self.save)
        column(self, self.subject, options, self.status, halves, footer).setStretch(3, 1)

    def _show(self) -> None:
        state, document = self._state, self._session.document
        report, chosen = state.report, state.row
        names = [*map(str, state.paths)] or ([document.name] if document else [])
        self.subject.setText(say(", ").join(map(isolated, names[:3])) + (" …" if names[3:] else ""))
        self.again.setEnabled(bool(names))
        self.save.setEnabled(report is not None)
        self.show_text.setEnabled(False)
        self.findings.show_report(report)
        for each in (self.detail, self.lost):
            each.hide()
        errors = dict.fromkeys(say(reason) for _, reason in report.errors) if report else {}
        for widget, lines in ((self.errors, [*errors]), (self.notes, [*self._notes()])):
            if more := lines[_MOST_NOTES:]:
                rest = self.tr("More, which a report in JSON has: {:,}").format(len(more))
                lines[_MOST_NOTES:] = [rest]
            widget.setText("\n".join(lines))
            widget.setVisible(bool(lines))
        if report is None:
            return
        self.status.say(self._summary(report))
        if chosen is not None:
            self.findings.blockSignals(True)
            self.findings.setCurrentIndex(self.findings.model().index(chosen, 0))
            self.findings.blockSignals(False)
            self._describe(report.findings[chosen])

    def _summary(self, report: internal.CheckReport) -> str:
        said = self.tr("Findings: {:,}. Files checked: {:,}. Verses: {:,}.").format(
            len(report.findings),
            sum(len(each.files) for each in report.texts),
            sum(each.verses for each in report.texts),
        )
        if report.errors:
            said += " " + self.tr("Could not be checked: {:,}.").format(len(report.errors))
        if any(each.not_checked for each in report.texts):
            said += " " + self.tr("Not everything was checked; see below.")
        return said

    def _notes(self) -> Iterator[str]:
        state = self._state
        if (report := state.report) is None:
            return
        if state.checked is not state.shown:
            yield self.tr("The text was checked as it would be saved now, with your changes.")
        for text in report.texts:
            for note in (*text.not_checked, *text.warnings):
                yield self.tr("Note on {}: {}.").format(isolated(text.name), say(note))
        for reason, count in Counter(reason for _, reason in report.passed_over).items():
            yield self.tr("Passed over, as files {}: {:,}").format(say(reason), count)

    def _follow_text(self) -> None:
        state = self._state
        if not state.paths and state.shown is not self._session.document:
            had_any = state.shown is not None
            self.task.cancel()
            state.forget()
            self._show()
            self.status.say(self.tr("The text has changed. Check it again.") if had_any else "")

    def _describe(self, finding: internal.Finding) -> None:
        self.lost.hide()
        self.detail.show_finding(finding, self.findings.needs_our_font(finding))
        self.show_text.setEnabled(True)

    def _choose(self, number: int) -> None:
        """A click is announced twice, and must ask about unsaved changes only once."""
        if number != self._state.row or self._is_open(self.findings.rows[number]):
            self._state.row = number
            self._describe(self.findings.rows[number])
            self._visit()

    def _show_in_text(self) -> None:
        if self._state.row is None:
            return
        if not self._documents.task.running:
            self._visit()
        self._documents.task.finish()
        if self.lost.isHidden() and self._is_open(self.findings.rows[self._state.row]):
            self.text_requested.emit()

    def _is_open(self, finding: internal.Finding) -> bool:
        text = self._session.open_text
        if text is None or not self._state.paths:
            return text is not None
        return text.path is not None and text.path.absolute() == Path(finding.location.file)

    def _visit(self) -> None:
        assert self._state.row is not None
        finding = self.findings.rows[self._state.row]
        if self._is_open(finding):
            if self._opening:  # The file of the finding before would take this one's place.
                self._opening = None
                self._documents.task.cancel()
            self._move_to(finding)
        elif (path := Path(finding.location.file)).is_file():
            self._opening = path
            self._documents.open_file(str(path))
        else:
            self._say_it_is_lost()

    def _arrive(self) -> None:
        text, wanted, self._opening = self._session.open_text, self._opening, None
        if wanted and text and text.path == wanted and self._state.row is not None:
            self.summoned.emit()
            self._visit()

    def _move_to(self, finding: internal.Finding) -> None:
        session, text = self._session, self._session.open_text
        assert text is not None
        if session.passage.is_quran:
            session.show_document()
        document, place = self._state.checked or text.steps[0].document, None
        if position := internal.position_of(finding, document):
            carried = session.carried
            place = carried.word_at(*position) if carried else internal.word_at(document, *position)
        if place is None or session.is_hidden or place[0] >= len(session.passage.verses):
            self._say_it_is_lost()
        else:
            is_of_a_verse = finding.kind.startswith(("verse", "number"))
            session.move(place[0], 0 if is_of_a_verse else place[1])

    def _say_it_is_lost(self) -> None:
        self.lost.setText(self.tr("The reader has no verse at this place."))
        self.lost.show()

    def _save(self) -> None:
        report, text = self._state.report, self._session.open_text
        filters = self.tr("Text (*.txt);;JSON (*.json);;SARIF (*.sarif)")
        path = file_to_save(self, self.tr("Save the report"), "check.txt", filters)
        if not path or report is None:
            return
        files = [file for each in report.texts for file in each.files] if self._state.paths else []
        files += [file for file, _ in report.errors] + (
            [str(text.path)] if text and text.path else []
        )
        if any(internal.is_same_file(path, each) for each in files):
            said = self.tr("The report was not saved, because it would replace the text in {}.")
            self.status.say(said.format(isolated(path)), ERROR)
            return
        pieces = partial(
            internal.check_report, report, _FORMATS.get(Path(path).suffix.lower(), "text")
        )
        saved = self._summary(report) + " " + self.tr("Saved to {}.").format(isolated(path))
        self.task.start(
            lambda _: internal.write_text(path, pieces()), lambda _: self.status.say(saved)
        )
