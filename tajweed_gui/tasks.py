"""The one way to run long work off the UI thread."""

from collections.abc import Callable
from functools import partial
from threading import Event
from typing import TypeVar

from PySide6.QtCore import QEventLoop, QObject, Qt, QThreadPool, Signal

from engine import internal

_Result = TypeVar("_Result")


class _Cancelled(Exception):
    pass


class Task(QObject):
    """Runs one piece of work at a time: starting another cancels the one before."""

    started = Signal()
    progressed = Signal(int)
    ended = Signal()
    failed = Signal(str)
    _posted = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._cancelled: Event | None = None
        self._pool = QThreadPool(self, maxThreadCount=4)
        self._posted.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def running(self) -> bool:
        return self._cancelled is not None

    def start(
        self, work: Callable[[internal.Progress], _Result], done: Callable[[_Result], object]
    ) -> None:
        self.cancel()
        cancelled = self._cancelled = Event()
        percent = -1

        def post(action: Callable[[], object]) -> None:
            self._posted.emit(lambda: None if cancelled.is_set() else action())

        def progress(share: float) -> None:
            nonlocal percent
            if cancelled.is_set():
                raise _Cancelled
            if percent != (percent := int(share * 100)):
                post(partial(self.progressed.emit, percent))

        def run() -> None:
            try:
                progress(0)
                post(partial(self._finish, partial(done, work(progress))))
            except _Cancelled:
                pass
            except Exception as error:
                post(partial(self._finish, partial(self._fail, error)))

        self.started.emit()
        self._pool.start(run)

    def cancel(self) -> None:
        if self._cancelled is not None:
            self._cancelled.set()
            self._finish(lambda: None)

    def finish(self) -> None:
        """Returns when the work is done and its result is delivered. The window keeps painting."""
        loop = QEventLoop()
        self.ended.connect(loop.quit)
        if self.running:
            loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)

    def wait(self) -> None:
        """Returns when cancelled work has tidied up."""
        self._pool.waitForDone()

    def _deliver(self, action: Callable[[], object]) -> None:
        action()

    def _finish(self, then: Callable[[], object]) -> None:
        self._cancelled = None
        self.ended.emit()
        then()

    def _fail(self, error: Exception) -> None:
        if not isinstance(error, internal.TajweedError):
            raise error
        self.failed.emit(str(error))
