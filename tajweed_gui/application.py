"""Starts Qt and the window, and keeps it alive through an unexpected error."""

import gc
import os
import signal
import sys
import traceback
from types import TracebackType

from PySide6.QtCore import (
    QCoreApplication,
    QMessageLogContext,
    QSettings,
    QTimer,
    QtMsgType,
    qInstallMessageHandler,
)
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication, QWidget

from engine import internal
from tajweed_gui.advice import NO_DISPLAY, SYSTEM_LIBRARIES
from tajweed_gui.saved_state import last_reading
from tajweed_gui.settings import Settings
from tajweed_gui.widgets.dialogs import show_error
from tajweed_gui.window import MainWindow


def run(reference: str | None, reading_name: str | None = None, way: str | None = None) -> int:
    store = QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "tajweed", "inspector")
    settings = Settings(store)
    try:
        reading = internal.reading_named(reading_name) if reading_name else last_reading(settings)
        reading = reading.with_way(way)
        internal.quran(None, reading)  # It raises if the text is not added, or is damaged.
        start = internal.parse_reference(reference, reading) if reference else None
    except internal.TajweedError as error:
        print(f"tajweed-gui: {error}", file=sys.stderr)
        return 2
    application = create_application()
    windows: list[MainWindow] = []

    def watch(window: MainWindow) -> None:
        for old in windows:
            old.deleteLater()
        windows[:] = [window]
        report_errors_in(window)
        _tidy_up_on_sigterm(window)
        window.replaced.connect(watch)

    watch(MainWindow(settings, start, reading))
    windows[0].show()
    return application.exec()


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


def create_application() -> QApplication:
    # Loading the text makes many lists and no cycles. Rare collections save a tenth of the launch.
    gc.set_threshold(100_000)
    said: list[str] = []

    def explain(kind: QtMsgType, _: QMessageLogContext, message: str) -> None:
        if kind != QtMsgType.QtFatalMsg:
            said.append(message)
            return
        cause = said[0] if said else message
        advice = f"{NO_DISPLAY}\n{SYSTEM_LIBRARIES}"
        print(f"tajweed-gui: Qt cannot open a window: {cause}\n{advice}", file=sys.stderr)
        sys.stderr.flush()
        os._exit(1)  # Qt would abort as soon as this returns.

    qInstallMessageHandler(explain)
    application = QApplication(["tajweed-gui"])
    qInstallMessageHandler(None)
    application.setStyle("Fusion")
    application.setWindowIcon(QIcon(str(internal.ICON_FILE)))
    # Lets the window paint promptly while a worker thread runs Python.
    sys.setswitchinterval(0.001)
    return application


def report_errors_in(window: QWidget) -> None:
    shown: set[str] = set()

    def report(
        kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        if isinstance(error, KeyboardInterrupt):
            window.close()
            return
        details = "".join(traceback.format_exception(kind, error, trace))
        if details in shown:  # An error in painting would open boxes without end.
            return
        shown.add(details)
        if isinstance(error, internal.TajweedError):
            box = show_error(window, str(error))
        else:
            said = QCoreApplication.translate("MainWindow", "Something went wrong: {}")
            box = show_error(window, said.format(error), details)
        box.finished.connect(lambda: shown.discard(details))

    sys.excepthook = report
