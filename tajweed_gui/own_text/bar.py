"""A user's own text: opening it, and the bar above the reader with Remove, Restore and Save."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QMimeData, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

import engine
from tajweed_gui.actions import Key, action
from tajweed_gui.session import Session
from tajweed_gui.tasks import Task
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
)
from tajweed_gui.widgets.dialogs import file_to_open, file_to_save, show_error
from tajweed_gui.widgets.task_bar import TaskBar


def text_file_to_open(parent: QWidget) -> str:
    filters = parent.tr("Texts (*.txt *.xml *.csv *.json);;All files (*)")
    return file_to_open(parent, parent.tr("Open a text"), filters)


class DocumentBar(QWidget):
    opened = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._path: Path | None = None
        self.task = Task(self)
        self.status = TaskBar(self.task)
        self.title, self.warnings = label(scale=1), label(role=ERROR)
        encodings = {name: name for name in engine.ENCODINGS}
        self.source = choice(self.tr("Read as (--from)"), encodings)
        self.target = choice(self.tr("Save as (--to)"), encodings)
        self.show_text = button(self.tr("Show"), lambda: session.set_document(session.document))
        self.remove = button(self.tr("Remove"), partial(self._change, restoring=False))
        self.restore = button(self.tr("Restore"), partial(self._change, restoring=True))
        self.save = button(self.tr("Save…"), self.save_as)
        self.close_text = button(self.tr("Close"), lambda: session.set_document(None))
        self.open_action = action(self, self.tr("&Open Text…"), self.open_file, Key.Open)
        self.save_action = action(self, self.tr("&Save Text As…"), self.save_as, Key.Save)
        self.close_action = action(self, self.tr("&Close Text"), self.close_text.click)
        self.paste_action = action(self, self.tr("&Paste a Text"), self._paste, Key.Paste)
        self._controls = QWidget()
        heading = row(self.title, self.show_text, self.close_text)
        heading.setStretch(0, 1)
        actions = row(
            *(label(self.tr("From"), MUTED), self.source, self.remove, self.restore, STRETCH),
            *(label(self.tr("To"), MUTED), self.target, self.save),
        )
        column(self._controls, heading, actions, self.warnings, margin=0)
        column(self, self._controls, self.status)
        self.source.activated.connect(self._read_again)
        self.task.started.connect(self._refresh)
        self.task.ended.connect(self._refresh)
        self.task.failed.connect(partial(show_error, self))
        session.passage_changed.connect(self._refresh)
        self._refresh()

    def open_file(self, path: str = "") -> None:
        if path := path or text_file_to_open(self):
            self._open(
                partial(engine.read_document, path, edition=self._session.edition), Path(path)
            )

    def open_data(self, data: QMimeData | None) -> None:
        """What was dropped or pasted: a file, or the text itself."""
        files = [url.toLocalFile() for url in data.urls() if url.isLocalFile()] if data else []
        if files:
            self.open_file(files[0])
        else:
            text = data.text() if data else ""
            name, edition = self.tr("Pasted text"), self._session.edition
            self._open(partial(engine.parse_document, text, None, name, edition), None)

    def save_as(self) -> None:
        if (document := self._session.document) is None:
            return
        suffix = ".xml" if document.kind == "Tanzil XML" else ".txt"
        suggestion = str((self._path or Path("text")).with_suffix(suffix))
        if not (path := file_to_save(self, self.tr("Save the text"), suggestion)):
            return
        target = self.target.currentData()
        said = self.tr("Saved to {}.").format(path)
        if not document.target(target).has_open_tanwin:
            said += " " + self.tr("Tanzil's encoding has no open tanwīn; unicode and kfgqpc do.")

        def write(progress: engine.Progress) -> None:
            text = document.render(target)
            progress(1)  # The last moment to cancel.
            engine.write_text(path, text)

        self.task.start(write, lambda _: self.status.say(said))

    def _paste(self) -> None:
        self.open_data(QGuiApplication.clipboard().mimeData())

    def _open(self, read: Callable[[], engine.Document], path: Path | None) -> None:
        def show(document: engine.Document) -> None:
            if not document.verses:
                show_error(self, self.tr("{} has no Arabic text.").format(document.name))
                return
            self._path = path
            choose(self.target, document.encoding.name)
            self._session.set_document(document)
            self.opened.emit()

        self.task.start(lambda _: read(), show)

    def _change(self, restoring: bool) -> None:
        session = self._session
        assert session.document is not None
        change = session.document.restored if restoring else session.document.removed
        only, rules = session.passage.only, session.rules
        said = self.tr("Layer restored.") if restoring else self.tr("Layer removed.")

        def show(document: engine.Document) -> None:
            session.set_document(document, keep_place=True)
            if session.look.view == "plain":  # It would hide what has just been done.
                session.set_look(view="original")
            self.status.say(said + " " + self.tr("The file changes only when you save."))

        self.task.start(lambda _: change(only, rules), show)

    def _read_again(self) -> None:
        assert self._session.document is not None
        read = partial(self._session.document.read_as, self.source.currentData())
        self._open(read, self._path)

    def _refresh(self) -> None:
        document = self._session.document
        self.setVisible(document is not None or self.task.running)
        self._controls.setVisible(document is not None)
        for each in (self.save_action, self.close_action):
            each.setEnabled(document is not None)
        self._controls.setEnabled(not self.task.running)
        if document is not None:
            summary = self.tr("{} · {} · verses: {:,}")
            self.title.setText(summary.format(document.name, document.kind, len(document.verses)))
            self.warnings.setText(
                "\n".join(self.tr("Note: {}.").format(w) for w in document.warnings)
            )
            self.warnings.setVisible(bool(document.warnings))
            self.show_text.setVisible(self._session.passage.is_quran)
            choose(self.source, document.encoding.name)
