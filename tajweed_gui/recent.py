"""The files that were opened last."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QMenu, QWidget

from tajweed_gui.actions import action
from tajweed_gui.settings import Option, Settings

_RECENT: Option[list[str]] = Option("files/recent", [])
_MOST = 10


class RecentFiles(QMenu):
    chosen = Signal(str)

    def __init__(self, settings: Settings, parent: QWidget) -> None:
        super().__init__(parent)
        self._settings = settings
        self.setTitle(self.tr("Open Re&cent"))
        self._refresh()

    def add(self, path: str) -> None:
        self._keep([str(Path(path).absolute()), *self._settings.get(_RECENT)])

    def _keep(self, paths: list[str]) -> None:
        self._settings.put(_RECENT, list(dict.fromkeys(paths))[:_MOST])
        self._refresh()

    def _refresh(self) -> None:
        for old in self.actions():  # One of them may be what is running.
            self.removeAction(old)
            old.deleteLater()
        paths = self._settings.get(_RECENT)
        for path in paths:
            caption = f"{Path(path).name} — {Path(path).parent}".replace("&", "&&")
            self.addAction(action(self, caption, partial(self.chosen.emit, path)))
        self.addSeparator()
        self.addAction(action(self, self.tr("Clear the List"), partial(self._keep, [])))
        self.menuAction().setEnabled(bool(paths))
