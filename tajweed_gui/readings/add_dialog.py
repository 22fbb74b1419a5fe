"""The dialog that adds a reading, and says where to get its files."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from textwrap import shorten

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QDialog, QLabel, QPlainTextEdit, QWidget

from engine import internal
from tajweed_gui.language import say
from tajweed_gui.tasks import Task
from tajweed_gui.variants import isolated
from tajweed_gui.widgets.basics import MUTED, STRETCH, button, choice, choose, column, label, row
from tajweed_gui.widgets.dialogs import files_to_open, folder_to_open, offer
from tajweed_gui.widgets.task_bar import TaskBar

_LONGEST_LIST = 200


class AddReading(QDialog):
    added = Signal()
    show_requested = Signal(str)

    def __init__(self, parent: QWidget, why: str = "", wanted: str = "") -> None:
        """`why` says what the user did that needs a reading, and `wanted` is its id."""
        super().__init__(parent)
        self.setWindowTitle(self.tr("Add a Reading"))
        self.setAcceptDrops(True)
        self.setMinimumWidth(560)
        self._first = ""
        self.task = Task(self)
        self.status, self.states, self.why = (
            TaskBar(self.task),
            label(role=MUTED),
            label(why, scale=1),
        )
        self.why.setVisible(bool(why))
        how = self.tr(
            "The texts and fonts of the other readings are the King Fahd Complex's, and do not "
            "come with this program. Download one from a mirror with the button below. Or get its "
            "zip from the Complex's site, and choose that zip, the unpacked folder, or the text "
            "and the font together, or drop them here."
        )
        address = QLabel(f'<a href="{internal.READINGS_SOURCE}">{internal.READINGS_SOURCE}</a>')
        address.setOpenExternalLinks(True)
        address.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
        self.words = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.words.setAccessibleName(self.tr("Words that do not come back"))
        self.words.hide()
        self.files = button(self.tr("Choose a zip or files…"), self._choose_files)
        self.folder = button(self.tr("Choose a folder…"), self._choose_folder)
        offered = {e.id: say(e.name) for e in internal.readings() if e.declared.download}
        self.wanted = choice(self.tr("The reading to download"), offered)
        choose(
            self.wanted,
            wanted or next((e for e in offered if not internal.reading_named(e).is_added), ""),
        )
        self.download = button(self.tr("Download…"), self._download)
        self.go = button("", self._go)
        self.go.hide()
        buttons = row(
            self.files, self.folder, STRETCH, self.go, button(self.tr("Close"), self.reject)
        )
        getting = row(self.wanted, self.download, STRETCH)
        parts = (self.why, label(how), address, self.states, getting, self.status, self.words)
        column(self, *parts, STRETCH, buttons, margin=14).setSpacing(10)
        self.finished.connect(self.task.cancel)
        self.finished.connect(self.task.wait)
        self._list()

    def add(self, paths: Sequence[str]) -> None:
        if paths:
            self.task.start(partial(internal.add_readings, paths), self._show)

    def event(self, event: QEvent) -> bool:
        # Qt does not make a window taller for text that wraps, and would cut the list short.
        if event.type() == QEvent.Type.LayoutRequest:
            self.resize(self.width(), max(self.height(), self.heightForWidth(self.width())))
        return super().event(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(event.mimeData().hasUrls())

    def dropEvent(self, event: QDropEvent) -> None:
        self.add([url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()])
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()

    def _download(self) -> None:
        wanted = [internal.reading_named(self.wanted.currentData())]
        notice = "\n\n".join(map(say, internal.download_notice(wanted)))
        if offer(self, notice, {"download": self.tr("Download")}):
            self.task.start(partial(internal.download_readings, wanted), self._show)

    def _choose_files(self) -> None:
        filters = self.tr("A reading ({});;All files (*)").format("*.zip *.json *.csv *.ttf")
        self.add(files_to_open(self, self.windowTitle(), filters))

    def _choose_folder(self) -> None:
        self.add([*filter(None, [folder_to_open(self, self.windowTitle())])])

    def _list(self) -> None:
        states = {True: self.tr("{}: added"), False: self.tr("{}: not added")}
        others = (each for each in internal.readings() if not each.declared.bundled)
        self.states.setText("\n".join(states[e.is_added].format(say(e.name)) for e in others))

    def _show(self, added: list[internal.Added]) -> None:
        said = self.tr("Added {} from {} and {}.")
        lines = [
            said.format(say(e.reading.name), isolated(e.text), isolated(e.font)) for e in added
        ]
        words = [
            f"{say(each.reading.name)}: {', '.join(str(e.reference) for e in each.irregular)}"
            for each in added
            if each.irregular
        ]
        lines += [
            self.tr("Words with unusual codes, to check against the print: {}").format(
                isolated(shorten(", ".join(map(str, places)), _LONGEST_LIST))
            )
            for each in added
            if (places := each.unusual)
        ]
        if words:
            lines.append(self.tr("These words do not come back, and are shown as printed:"))
        self.status.say("\n".join(lines))
        self.words.setPlainText("\n".join(words))
        self.words.setVisible(bool(words))
        self._first = added[0].reading.id
        self.go.setText(self.tr("Show {}").format(say(added[0].reading.name)))
        self.why.hide()
        self.go.show()
        self.go.setFocus()
        self._list()
        self.added.emit()

    def _go(self) -> None:
        self.accept()
        self.show_requested.emit(self._first)
