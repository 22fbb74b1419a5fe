"""Where file dialogs start: in Documents at first, and then where the last choice was made."""

import os
from pathlib import Path

from PySide6.QtCore import QDir, QStandardPaths

from tajweed_gui.settings import Option, Settings

_FOLDER = Option("files/folder", "")

_settings: Settings | None = None


def keep_last_folder_in(settings: Settings) -> None:
    """Like the theme, it holds for the whole application."""
    global _settings
    _settings = settings


def last_folder() -> str:
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    last = _settings.get(_FOLDER) if _settings else ""
    return next(filter(os.path.isdir, (last, documents)), QDir.homePath())


def remember_folder_of(path: str) -> None:
    if _settings:
        _settings.put(_FOLDER, str(Path(path).parent))
