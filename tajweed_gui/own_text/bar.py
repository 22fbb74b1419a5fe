"""A user's own text: opening it, and the bar above the reader with Remove, Restore and Save."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QCoreApplication, QMimeData, QSignalBlocker, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QCheckBox, QWidget

from engine import internal
from tajweed_gui.actions import Key, action
from tajweed_gui.arabic.fonts import PRIVATE_STAND_IN
from tajweed_gui.language import say
from tajweed_gui.session import Session
from tajweed_gui.state.open_text import OpenText, SavedText, Step
from tajweed_gui.tasks import Task
from tajweed_gui.variants import isolated
from tajweed_gui.widgets.basics import (
    ERROR,
    MUTED,
    STRETCH,
    button,
    choice,
    choose,
    column,
    label,
    row,
    small,
)
from tajweed_gui.widgets.dialogs import (
    Answer,
    ask,
    file_to_open,
    file_to_save,
    folder_to_open,
    offer,
    show_error,
)
from tajweed_gui.widgets.task_bar import TaskBar

_PATTERNS = "*.txt *.csv *.tsv *.json *.jsonl *.xml *.html *.sql *.db *.sqlite* *.xlsx *.docx"
_SUFFIXES = {"Tanzil XML": ".xml", "XML": ".xml", "JSON": ".json", "CSV": ".csv", "TSV": ".tsv"}


class _Opened(NamedTuple):
    document: internal.Document
    as_written: internal.TextAsWritten | None


def text_file_to_open(parent: QWidget) -> str:
    filters = QCoreApplication.translate("DocumentBar", "Texts ({});;All files (*)")
    title = QCoreApplication.translate("DocumentBar", "Open a text")
    return file_to_open(parent, title, filters.format(_PATTERNS))


class DocumentBar(QWidget):
    opened = Signal()
    file_opened = Signal(str)
    check_requested = Signal()
    paths_given = Signal(object)
    """Folders, with any files that came with them, are to be checked."""
    changes_requested = Signal()
    in_other_reading = Signal(object, object)
    """A document, and its path, that only a window in its own reading can show."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.task = Task(self)
        self.status = TaskBar(self.task)
        self._make_controls()
        self._make_actions()
        self.target.currentIndexChanged.connect(self._choose_target)
        self.source.activated.connect(lambda: self._read_again(self.source.currentData(), None))
        self.field.activated.connect(
            lambda: self._read_again(self._text.source, self.field.currentText())
        )
        self.everything.clicked.connect(
            lambda on: self._read_again(self._text.source, None, everything=on)
        )
        self.print_colours.clicked.connect(
            lambda on: session.update_text(replace(self._text, prefers_rules=not on))
        )
        self.task.failed.connect(partial(show_error, self))
        changes = (session.passage_changed, session.document_changed)
        for signal in (self.task.started, self.task.ended, *changes):
            signal.connect(self._refresh)
        self._refresh()

    @property
    def _text(self) -> OpenText:
        assert self._session.open_text is not None
        return self._session.open_text

    def open_file(self, path: str = "") -> None:
        if self.may_discard() and (path := path or text_file_to_open(self)):
            read = partial(internal.read_document, path, None, self._session.reading)
            self._open(read, Path(path))

    def open_data(self, data: QMimeData | None) -> None:
        """What was dropped or pasted: a folder, a file, or the text itself."""
        files = [url.toLocalFile() for url in data.urls() if url.isLocalFile()] if data else []
        text = data.text() if data else ""
        if any(map(os.path.isdir, files)):
            self.paths_given.emit([*map(Path, files)])
        elif files:
            self.open_file(files[0])
        elif self.may_discard():
            name, reading = self.tr("Pasted text"), self._session.reading
            self._open(partial(internal.parse_document, text, None, name, reading), None)

    def show_document(
        self, document: internal.Document, path: Path | None, insisted: str | None = None
    ) -> None:
        self._show(document, internal.text_as_written(document), path, insisted)

    def _show(
        self,
        document: internal.Document,
        as_written: internal.TextAsWritten | None,
        path: Path | None,
        insisted: str | None,
    ) -> None:
        self._forget_work()
        self._session.set_document(document, path, insisted, as_written)
        self.opened.emit()
        if path:
            self.file_opened.emit(str(path))

    def carry_over(self, text: OpenText | None) -> None:
        """From a session in another reading. A text that does not fit this one stays closed."""
        if text is not None:
            document = text.read_again(None, None, self._session.reading)
            if document.verses and not document.is_refused:
                self.show_document(document, text.path)

    def close_document(self) -> None:
        if self.may_discard():
            self._forget_work()
            self._session.set_document(None)

    def may_discard(self) -> bool:
        """Asks about unsaved changes."""
        if not self._session.has_unsaved_text:
            return True
        question = self.tr("{} has unsaved changes. Save them?").format(self._text.document.name)
        answer = ask(self, question, Answer.Save | Answer.Discard | Answer.Cancel)
        if answer == Answer.Save:
            self.save_as()
            self.task.finish()
        return answer == Answer.Discard or not self._session.has_unsaved_text

    def save_as(self) -> None:
        if (document := self._session.document) is None or not self._settle_target(document):
            return
        suggestion = self._text.path or Path("text")
        if not suggestion.suffix or document.kind.endswith("export"):  # Ours are saved as lines.
            suggestion = suggestion.with_suffix(_SUFFIXES.get(document.kind, ".txt"))
        if not (path := file_to_save(self, self.tr("Save the text"), str(suggestion))):
            return
        target, links = self._text.target, internal.link_notes(path)

        def write(progress: internal.Progress) -> None:
            progress(1)  # The last moment to cancel.
            document.save(path, target)

        def finish(_: None) -> None:
            self._session.update_text(self._text.saved_to(Path(path), SavedText(document, target)))
            notes = [self.tr("Note: {}.").format(say(each)) for each in links]
            self.status.say(" ".join([self.tr("Saved to {}.").format(path), *notes]))

        self.task.start(internal.within_memory(write), finish)

    def _settle_target(self, document: internal.Document) -> bool:
        """Says before saving, not after, that marks would be lost. False if the user gives up."""
        if not document.loses_open_tanwin(self._text.target):
            return True
        question = self.tr(
            "Tanzil's encoding cannot hold open tanwīn, so those marks would not be saved. "
            "Save in an encoding that can?"
        )
        options = {
            "unicode": self.tr("Save as unicode"),
            "tanzil-hints": self.tr("Save as tanzil-hints"),
            self.target.currentData(): self.tr("Save without them"),
        }
        if (answer := offer(self, question, options)) is not None:
            choose(self.target, answer)
        return answer is not None

    def _make_controls(self) -> None:
        self.title, self.details = label(scale=1), label(role=MUTED)
        self.warnings, self.summary = label(role=ERROR), label()
        self.everything = QCheckBox(self.tr("All vowelled Arabic"))
        self.everything.setToolTip(self.tr("Process it, and not only the verses (--everything)"))
        self.print_colours = QCheckBox(self.tr("The print's colours"))
        self.print_colours.setToolTip(
            self.tr("Show the file's own characters, with the rules of the printed words")
        )
        self.about = small(role=None, wrap=True)
        encodings = {name: name for name in self._session.reading.encodings}
        self.source = choice(self.tr("Read as (--from)"), encodings)
        self.field = choice(self.tr("The column or key with the text (--field)"), {})
        self.target = choice(self.tr("Save as (--to)"), {"": self.tr("as it came"), **encodings})
        self.show_text = button(self.tr("Show"), self._session.show_document)
        self.remove = button(self.tr("Remove"), partial(self._change, restoring=False))
        self.restore = button(self.tr("Restore"), partial(self._change, restoring=True))
        self.check = button(self.tr("Check"), self.check_requested.emit)
        self.changes = button(self.tr("Changes"), self.changes_requested.emit)
        self.save = button(self.tr("Save…"), self.save_as)
        self.close_text = button(self.tr("Close"), self.close_document)
        self._controls = QWidget()
        heading = row(self.title, self.print_colours, self.show_text, self.close_text)
        reading = row(
            self.details, self.everything, self.field, label(self.tr("From"), MUTED), self.source
        )
        for line in (heading, reading):
            line.setStretch(0, 1)
        saving = (label(self.tr("To"), MUTED), self.target, self.save)
        actions = row(self.remove, self.restore, self.check, self.changes, STRETCH, *saving)
        column(
            self._controls,
            heading,
            reading,
            actions,
            self.summary,
            self.warnings,
            self.about,
            margin=0,
        )
        column(self, self._controls, self.status)

    def _make_actions(self) -> None:
        self.open_action = action(self, self.tr("&Open Text…"), self.open_file, Key.Open)
        self.save_action = action(self, self.tr("&Save Text As…"), self.save_as, Key.Save)
        self.close_action = action(self, self.tr("&Close Text"), self.close_document)
        self.paste_action = action(self, self.tr("&Paste a Text"), self._paste, Key.Paste)
        self.check_action = action(self, self.tr("Chec&k the Open Text"), self.check_requested.emit)
        self.check_folder_action = action(self, self.tr("Check a &Folder…"), self._choose_folder)
        self.undo = action(self, self.tr("&Undo"), partial(self._move_by, -1))
        self.redo = action(self, self.tr("R&edo"), partial(self._move_by, 1))
        self.undo.setShortcuts(Key.Undo)
        self.redo.setShortcuts(Key.Redo)

    def _choose_folder(self) -> None:
        if folder := folder_to_open(self, self.tr("Check a folder")):
            self.paths_given.emit([Path(folder)])

    def _move_by(self, steps: int) -> None:
        self._forget_work()
        self._session.update_text(self._text.moved(steps))

    def _choose_target(self) -> None:
        self._session.open_text = replace(self._text, target=self.target.currentData() or None)

    def _refresh_undo(self) -> None:
        text = self._session.open_text
        names = {"remove": self.remove.text(), "restore": self.restore.text(), "": ""}
        for command, caption, step in (
            (self.undo, self.tr("&Undo"), text.to_undo if text else ""),
            (self.redo, self.tr("R&edo"), text.to_redo if text else ""),
        ):
            command.setText(f"{caption} {names[step]}".strip())
            command.setEnabled(bool(step))

    def _notes(self, document: internal.Document) -> list[str]:
        return [
            self.tr("Note: {}.").format(say(each)) for each in (*document.warnings, *document.notes)
        ]

    def _forget_work(self) -> None:
        """After Undo, work on the text as it was must not land."""
        self.task.cancel()
        self.status.say("")

    def _paste(self) -> None:
        self.open_data(QGuiApplication.clipboard().mimeData())

    def _open(
        self, read: Callable[..., internal.Document], path: Path | None, insisted: str | None = None
    ) -> None:
        def attempt(_: internal.Progress) -> _Opened | internal.NoVerseError:
            try:
                document = read()
                internal.check_has_verse(document)
            except internal.NoVerseError as error:
                return error
            return _Opened(document, internal.text_as_written(document))

        def show(opened: _Opened | internal.NoVerseError) -> None:
            if isinstance(opened, internal.NoVerseError):
                if offer(self, say(str(opened)), {"all": self.tr("Open all vowelled Arabic")}):
                    self._open(partial(read, everything=True), path, insisted)
                return
            document = opened.document
            if not document.verses:
                said = self.tr("{} has no Arabic text.").format(document.name)
                show_error(self, "\n".join([said, *self._notes(document)]))
            elif document.reading.id != self._session.reading.id:
                self.in_other_reading.emit(document, path)
            else:
                self._show(*opened, path, insisted)

        self.task.start(internal.within_memory(attempt), show)

    def _change(self, restoring: bool) -> None:
        session, before = self._session, self._session.document
        assert before is not None
        change = before.restored if restoring else before.removed
        said = self.tr("Layer restored.") if restoring else self.tr("Layer removed.")

        only, rules = session.passage.only, session.rules

        def run(progress: internal.Progress) -> Step:
            document = change(only, rules, progress)
            summary = tuple(internal.changes_of(document).summary)
            return Step(document, "restore" if restoring else "remove", summary)

        def show(step: Step) -> None:
            if step.document.verses == before.verses:
                left_alone = map(say, step.summary[1:])
                self.status.say(
                    " ".join([self.tr("The rules found nothing to change."), *left_alone])
                )
                return
            session.update_text(self._text.after(step))
            if session.look.view == "plain":  # It would hide what has just been done.
                session.set_look(view="original")
            self.status.say(said + " " + self.tr("The file changes only when you save."))

        self.task.start(internal.within_memory(run), show)

    def _read_again(
        self, source: str | None, field: str | None, everything: bool | None = None
    ) -> None:
        if self.may_discard():
            reading = self._session.reading
            read = partial(self._text.read_again, source, field, reading, everything=everything)
            self._open(read, self._text.path, source)
        self._refresh()

    def _refresh_limits(self, document: internal.Document) -> None:
        """What can be done with a text in another spelling, and what cannot."""
        text = self._text
        self.print_colours.setVisible(text.can_show_as_written and not document.is_refused)
        self.print_colours.setChecked(text.shows_as_written)
        notes, about = self._notes(document), []
        if text.as_written and text.shows_as_written:
            about = self._about(text.as_written, document.is_refused)
        off = self.tr("This is off, because the text is refused.") if document.is_refused else ""
        for each in (self.remove, self.restore, self.changes):
            each.setEnabled(not off)
            each.setToolTip(off)
        self.warnings.setText("\n".join(notes))
        self.about.setText(" ".join(about))
        self.about.setVisible(bool(about))

    def _about(self, text: internal.TextAsWritten, is_refused: bool) -> list[str]:
        said = [self.tr("These are the file's own characters, with the colours of the print.")]
        if is_refused:
            said.append(
                self.tr(
                    "Remove, Restore, the layers and exports are off, "
                    "because the rules would damage this spelling."
                )
            )
        else:
            said.append(self.tr("Untick the print's colours for the layers and exports."))
        if text.private_characters:
            private = self.tr(
                "Characters that only the file's own font can draw, shown as {}: {:,}."
            )
            said.append(private.format(PRIVATE_STAND_IN, text.private_characters))
        if text.unplaced:
            unplaced = self.tr("Verses that were not found in the print, and are not shown: {:,}.")
            said.append(unplaced.format(text.unplaced))
        return said

    def _refresh(self) -> None:
        document, is_idle = self._session.document, not self.task.running
        self.setVisible(document is not None or self.task.running)
        self._controls.setVisible(document is not None)
        self._controls.setEnabled(is_idle)
        for each in (self.save_action, self.close_action, self.check_action):
            each.setEnabled(document is not None and is_idle)
        self._refresh_undo()
        if document is None:
            return
        count = sum(not each.is_basmala for each in document.verses)
        name = document.name if document.name.isascii() else isolated(document.name)
        title = self.tr("{} · verses: {:,}").format(name, count)
        if self._text.is_unsaved:
            title += self.tr(" · unsaved changes")
        self.title.setText(title)
        with QSignalBlocker(self.target):
            choose(self.target, self._text.target or "")
        self.details.setText(self.tr("; ").join(map(say, document.description.split("; "))))
        self._refresh_limits(document)
        self.warnings.setVisible(bool(self.warnings.text()))
        self.summary.setText(" · ".join(map(say, self._text.summary)))
        self.summary.setVisible(bool(self._text.summary))
        self.everything.setChecked(document.everything)
        self.show_text.setVisible(self._session.passage.is_quran)
        choose(self.source, document.encoding_name)
        self.field.clear()
        self.field.addItems(document.fields)
        self.field.setCurrentText(document.field or "")
        self.field.setVisible(len(document.fields) > 1)
