"""Starts Qt and the window, and hands the window the files that it is asked to open."""

import gc
import os
import signal
import sys
import traceback
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import (
    QEvent,
    QMessageLogContext,
    QSettings,
    QTimer,
    QtMsgType,
    qInstallMessageHandler,
)
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from engine import internal
from tajweed_gui import advice, language
from tajweed_gui.arabic.fonts import RejectedFontError, load_font
from tajweed_gui.arabic_keyboard import ArabicKeyboard
from tajweed_gui.console import NAME, report_failure
from tajweed_gui.saved_state import last_reading
from tajweed_gui.settings import Settings
from tajweed_gui.targets import place_or_paths
from tajweed_gui.unexpected_errors import include_threads_and_finalisers, report_errors_in
from tajweed_gui.widgets.dialogs import error_box
from tajweed_gui.window import MainWindow

_DESKTOP_NAME = "tajweed-inspector"
_WHILE_BUSY = 200


class Application(QApplication):
    def __init__(self) -> None:
        # macOS sends each argument again as a file to open, and Qt drops those that it was given.
        super().__init__([_DESKTOP_NAME, *(sys.argv if sys.platform == "darwin" else ())])
        self.window: MainWindow | None = None
        self._waiting: list[Path] = []
        self._handing_over = QTimer(self, singleShot=True)
        self._handing_over.timeout.connect(self._hand_over)

    def open_soon(self, paths: Sequence[Path]) -> None:
        """Files that come together are opened together."""
        self._waiting += paths
        self._handing_over.start(0)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent) and event.file():
            self.open_soon([Path(event.file())])
            return True
        return super().event(event)

    def _hand_over(self) -> None:
        if not self._waiting:
            return
        if self.window is None or self.activeModalWidget():  # A dialog may be about the open text.
            self._handing_over.start(_WHILE_BUSY)
        else:
            paths, self._waiting = self._waiting, []
            self.window.workspace.open_paths(paths)


def run(targets: Sequence[str], reading_name: str | None = None, way: str | None = None) -> int:
    # These names say where the settings lie, whatever the application is called.
    store = QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "tajweed", "inspector")
    settings = Settings(store)
    show_box = partial(_show_alone, settings)
    try:
        application = _open_window(settings, targets, reading_name, way)
    except internal.TajweedError as error:
        report_failure(str(error), show_box=show_box)
        return 2
    except Exception as error:
        report_failure(f"the program cannot start: {error}", traceback.format_exc(), show_box)
        return 1
    return application.exec()


def _open_window(
    settings: Settings, targets: Sequence[str], reading_name: str | None, way: str | None
) -> Application:
    reading = internal.reading_named(reading_name) if reading_name else last_reading(settings)
    reading = reading.with_way(way)
    internal.quran(None, reading)  # It raises if the text is not added, or is damaged.
    start, paths = place_or_paths(targets, reading)
    application = create_application()
    reporter = report_errors_in(None)
    include_threads_and_finalisers()
    language.install(settings.get(language.LANGUAGE))
    try:
        load_font(reading)
    except RejectedFontError as error:
        if reading_name or reading.declared.default:
            raise
        # Or the reading of last time would keep the window from ever opening.
        reporter.catch(type(error), error, None)
        reading, before = internal.default_reading(), reading
        start = start and internal.same_place(start, before, reading)
        load_font(reading)

    def watch(window: MainWindow) -> None:
        if application.window is not None:
            application.window.deleteLater()
        application.window = reporter.window = window
        _tidy_up_on_sigterm(window)
        window.replaced.connect(watch)

    watch(window := MainWindow(settings, start, reading, shows_text_first=bool(paths)))
    window.show()
    application.open_soon(paths)
    return application


def _show_alone(settings: Settings, message: str, details: str) -> None:
    if QApplication.instance() is None:
        create_application()
    language.install(settings.get(language.LANGUAGE))
    error_box(None, message, details).exec()


def _tidy_up_on_sigterm(window: MainWindow) -> None:
    """An export that is under way deletes its draft as it is cancelled."""

    def leave(number: int, _: object) -> None:
        window.stop_tasks()
        os._exit(128 + number)

    signal.signal(signal.SIGTERM, leave)
    # Python hears a signal only while it runs, and an idle window runs none.
    pulse = QTimer(window, interval=300)
    pulse.timeout.connect(lambda: None)
    pulse.start()


def create_application() -> Application:
    # Loading the text makes many lists and no cycles. Rare collections save a tenth of the launch.
    gc.set_threshold(100_000)
    said: list[str] = []

    def explain(kind: QtMsgType, _: QMessageLogContext, message: str) -> None:
        if kind != QtMsgType.QtFatalMsg:
            said.append(message)
            return
        cause = said[0] if said else message
        report_failure(f"Qt cannot open a window: {cause}\n{advice.for_no_window()}")
        os._exit(1)  # Qt would abort as soon as this returns.

    QApplication.setApplicationName(NAME)
    QApplication.setApplicationVersion(internal.VERSION)
    QApplication.setDesktopFileName(_DESKTOP_NAME)
    qInstallMessageHandler(explain)
    application = Application()
    qInstallMessageHandler(None)
    application.setStyle("Fusion")
    if application.platformName().startswith(("xcb", "wayland")):
        ArabicKeyboard(application)
    application.setWindowIcon(QIcon(str(internal.ICON_FILE)))
    # Lets the window paint promptly while a worker thread runs Python.
    sys.setswitchinterval(0.001)
    return application
