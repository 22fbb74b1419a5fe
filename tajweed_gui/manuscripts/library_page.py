"""Adds manuscripts to the library, shows what it has, and removes them."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from textwrap import shorten

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from engine import internal
from tajweed_gui.language import say
from tajweed_gui.manuscripts.coverage import CoverageList, Shelved
from tajweed_gui.manuscripts.wording import manuscript_in_words
from tajweed_gui.session import Session
from tajweed_gui.tasks import Task
from tajweed_gui.variants import isolated
from tajweed_gui.widgets.basics import STRETCH, button, column, label, link, row, small
from tajweed_gui.widgets.dialogs import Answer, ask, files_to_open, folder_to_open, show_error
from tajweed_gui.widgets.profiles import ProfileChoice
from tajweed_gui.widgets.task_bar import TaskBar

_REMARKS_SHOWN = 2
_LONGEST_LINE = 340


class LibraryPage(QWidget):
    manuscript_requested = Signal(str)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._remarks: list[str] = []
        self.task = Task(self)
        self.status, self.list = TaskBar(self.task), CoverageList()
        self.add_files = button(self.tr("Add files or zips…"), self._add_files)
        self.add_folder = button(self.tr("Add a folder…"), self._add_folder)
        self.profile = ProfileChoice()
        self.compare = button(self.tr("Open in Compare"), self._open)
        self.remove = button(self.tr("Remove"), self._remove)
        self.all_remarks = link(self.tr("Show all remarks"), self._show_remarks)
        self.all_remarks.hide()
        self.detail, self.credit = label(), small(wrap=True)
        top = row(self.add_files, self.add_folder, self.profile, STRETCH, self.compare, self.remove)
        said = row(self.all_remarks)
        said.insertWidget(0, self.status, 1)
        layout = column(self, top, said, self.list, self.detail, self.credit, margin=6)
        layout.setStretch(2, 1)
        layout.setSpacing(4)
        self.task.started.connect(self._enable)
        # What was finished before an error or Cancel is in the library too.
        self.task.ended.connect(session.library_changed)
        self.list.selectionModel().selectionChanged.connect(self._enable)
        self.list.doubleClicked.connect(self._open)
        self._is_empty = True

    def show_manuscripts(self, rows: Sequence[Shelved], is_empty: bool) -> None:
        self._is_empty = is_empty
        self.list.set_rows(rows)
        self._enable()

    def add(self, paths: Sequence[str]) -> None:
        profile = self.profile.chosen
        self.all_remarks.hide()
        self.task.start(
            lambda progress: internal.add_manuscripts(paths, profile, None, progress), self._added
        )

    def _add_files(self) -> None:
        filters = self.tr("Transcriptions (*.xml *.tei *.txt *.docx *.zip);;All files (*)")
        if paths := files_to_open(self, self.tr("Add manuscripts"), filters):
            self.add(paths)

    def _add_folder(self) -> None:
        if path := folder_to_open(self, self.tr("Add manuscripts")):
            self.add([path])

    def _added(self, result: internal.Additions) -> None:
        counts = *map(len, (result.added, result.replaced, result.unchanged)), len(result.skipped)
        said = self.tr("Added: {:,}. Replaced: {:,}. Unchanged: {:,}. Skipped: {:,}.")
        self._remarks = [
            f"{isolated(Path(file).name)}: {say(text)}"
            for file, text in (*result.skipped, *result.warnings)
        ]
        self.status.say("\n".join([said.format(*counts), *self._remarks[:_REMARKS_SHOWN]]))
        self.all_remarks.setVisible(len(self._remarks) > _REMARKS_SHOWN)

    def _show_remarks(self) -> None:
        said = self.tr("The details name each file that was skipped or has a warning.")
        show_error(self, said, "\n".join(self._remarks))

    def _chosen(self) -> list[Shelved]:
        return [self.list.rows[each.row()] for each in self.list.selectedIndexes()]

    def _open(self) -> None:
        if chosen := self._chosen():
            self.manuscript_requested.emit(chosen[0].manuscript.id)

    def _remove(self) -> None:
        ids = [each.manuscript.id for each in self._chosen()]
        question = self.tr(
            "Remove the chosen manuscripts ({:,}) from the library? Your files stay."
        )
        if ask(self, question.format(len(ids)), Answer.Yes | Answer.No) == Answer.Yes:
            self.task.start(lambda _: internal.Library().remove(ids), lambda _: None)

    def _enable(self) -> None:
        chosen, is_idle = self._chosen(), not self.task.running
        self.add_files.setEnabled(is_idle)
        self.add_folder.setEnabled(is_idle)
        self.remove.setEnabled(is_idle and bool(chosen))
        self.compare.setEnabled(len(chosen) == 1)
        self.credit.setText(shorten(chosen[0].manuscript.credit, _LONGEST_LINE) if chosen else "")
        self.credit.setVisible(bool(self.credit.text()))
        if chosen:
            extent = shorten(", ".join(internal.verse_ranges(chosen[0].extent)), _LONGEST_LINE)
            self.detail.setText(f"{manuscript_in_words(chosen[0].manuscript)}\n{isolated(extent)}")
        elif self._is_empty:
            self.detail.setText(
                self.tr(
                    "No transcription comes with the program. Add your own, or the zip of Corpus "
                    "Coranicum's from github.com/telota/corpus-coranicum-tei."
                )
            )
        else:
            said = self.tr("Manuscripts: {:,}. The map shows which sūrahs each of them has.")
            self.detail.setText(said.format(len(self.list.rows)))
