"""Shows and logs the errors that nothing else has caught, and keeps the window alive."""

import sys
import threading
import traceback
from contextlib import suppress
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication, QMainWindow, QMessageBox

from engine import internal
from tajweed_gui.arabic.fonts import RejectedFontError
from tajweed_gui.error_log import write_to_log
from tajweed_gui.widgets.dialogs import show_error

_MESSAGE_TIME = 8000
_MOST_BOXES = 3


class ErrorReporter(QObject):
    _raised = Signal(object)

    def __init__(self, window: QMainWindow | None) -> None:
        super().__init__()
        self.window = window
        self._seen: set[tuple[object, ...]] = set()
        self._open: set[str] = set()
        # An error may come from another thread, in mid-painting, or before the window is made.
        self._raised.connect(self._report, Qt.ConnectionType.QueuedConnection)

    def catch(self, _: object, error: BaseException, __: TracebackType | None) -> None:
        self._raised.emit(error)

    def _report(self, error: BaseException) -> None:
        if self.window is None:
            return
        if isinstance(error, KeyboardInterrupt):
            self.window.close()
            return
        frames = traceback.extract_tb(error.__traceback__)
        is_expected = isinstance(error, internal.TajweedError)
        origin = (type(error), *((each.filename, each.lineno) for each in frames[-1:]))
        origin += (str(error),) if is_expected else ()
        is_new = origin not in self._seen
        self._seen.add(origin)
        details = "".join(traceback.format_exception(error))
        if is_new:
            write_to_log(details)
        if not is_expected:
            if is_new and sys.stderr is not None:
                with suppress(OSError):
                    sys.stderr.write(details)
            said = self.tr("Something went wrong: {}").format(str(error)[:300] or repr(error))
            where = self.tr("Help > Error Log has the details.")
            # What a timer or painting raises comes back for ever, so each fault has one box.
            if not (is_new and self._show("unexpected", f"{said}\n\n{where}", details)):
                self._say(f"{said} · {where}")
        elif is_new or not _comes_back_unasked(error, frames):
            self._show(str(error), str(error))

    def _show(self, kind: str, message: str, details: str = "") -> bool:
        """Only one box of a `kind` is up at a time."""
        assert self.window is not None
        if kind in self._open or len(self._open) >= _MOST_BOXES:
            return False
        in_front = QApplication.activeModalWidget() or QApplication.activeWindow()
        parent = self.window if in_front is None or isinstance(in_front, QMessageBox) else in_front
        box = show_error(parent, message, details)
        self._open.add(kind)
        for signal in (box.finished, box.destroyed):
            signal.connect(lambda: self._open.discard(kind))
        return True

    def _say(self, message: str) -> None:
        assert self.window is not None
        if not self.window.statusBar().currentMessage():
            self.window.statusBar().showMessage(message, _MESSAGE_TIME)


def report_errors_in(window: QMainWindow | None) -> ErrorReporter:
    reporter = ErrorReporter(window)
    sys.excepthook = reporter.catch
    return reporter


def include_threads_and_finalisers() -> None:
    """Python would only print their errors."""

    def pass_on(raised: "threading.ExceptHookArgs | sys.UnraisableHookArgs") -> None:
        if raised.exc_value is not None and raised.exc_type is not SystemExit:
            sys.excepthook(raised.exc_type, raised.exc_value, raised.exc_traceback)

    threading.excepthook = sys.unraisablehook = pass_on


def _comes_back_unasked(error: BaseException, frames: traceback.StackSummary) -> bool:
    return isinstance(error, RejectedFontError) or any(
        e.name in ("paintEvent", "paint") for e in frames
    )
