"""Work in a second process, which never outlives its caller and whose death is no error."""

import multiprocessing
import signal
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import TypeVar

_Result = TypeVar("_Result")


def side_by_side(
    here: Callable[[], _Result], there: Callable[[], _Result]
) -> tuple[_Result, _Result]:
    """Both results. If no second process can start, or it dies, this one does its work too."""
    try:
        answers, sender = multiprocessing.Pipe(duplex=False)
        worker = multiprocessing.Process(target=_answer, args=(there, answers, sender), daemon=True)
        with sender:
            worker.start()
    except OSError:
        return here(), there()
    try:
        first = here()
        try:
            return first, answers.recv()
        except (EOFError, OSError):
            return first, there()
    finally:
        worker.kill()
        worker.join()
        answers.close()


def _answer(work: Callable[[], object], answers: Connection, sender: Connection) -> None:
    answers.close()  # Or a large answer to a caller that was killed would wait for ever.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(BaseException):  # The caller repeats the work, and meets the error itself.
        sender.send(work())
