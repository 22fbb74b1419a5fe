"""Work in other processes, which never outlive their caller and whose death is no error."""

import gc
import multiprocessing
import os
import signal
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import chain, islice
from multiprocessing import connection
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from typing import TypeVar

_Job = TypeVar("_Job")
_Result = TypeVar("_Result")
_BYTES_FOR_A_PROCESS = 400_000_000
_SECONDS_BETWEEN_CALLS = 0.1
_MOST_PROCESSES = 60  # Windows cannot wait on many more at once.


def side_by_side(
    here: Callable[[], _Result], there: Callable[[], _Result]
) -> tuple[_Result, _Result]:
    """Both results. If no second process can start, or it dies, this one does its work too."""
    with meanwhile(there) as result:
        return here(), result()


@contextmanager
def meanwhile(work: Callable[[], _Result]) -> Iterator[Callable[[], _Result]]:
    """Begins work in a second process, and gives a function that waits for its result."""

    def result() -> _Result:
        try:
            answer: _Result = answers.recv()
        except (EOFError, OSError):
            return work()
        return answer

    try:
        answers, sender = multiprocessing.Pipe(duplex=False)
        worker = multiprocessing.Process(target=_answer, args=(work, answers, sender), daemon=True)
        with sender:
            worker.start()
    except OSError:
        yield work
        return
    try:
        yield result
    finally:
        worker.kill()
        worker.join()
        answers.close()


def _answer(work: Callable[[], object], answers: Connection, sender: Connection) -> None:
    answers.close()  # Or a large answer to a caller that was killed would wait for ever.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(BaseException):  # The caller repeats the work, and meets the error itself.
        sender.send(work())


def on_all_cores(
    work: Callable[[_Job], _Result], jobs: Iterable[_Job], wait: Callable[[], None]
) -> Generator[_Result, None, None]:
    """The results as they come. `wait` is called ten times a second, and may raise to cancel.

    A job is taken only when a process is free. One whose process dies is done in this one.
    """
    pending = iter(jobs)
    first = list(islice(pending, _core_count()))
    if len(first) < 2:
        yield from map(work, chain(first, pending))
        return
    workers: list[BaseProcess] = []
    busy: dict[Connection, _Job] = {}
    try:
        for job in first:
            if (line := _start_worker(work, workers)) is None:
                yield work(job)
            else:
                busy[line] = job
        for line, job in busy.items():
            _send(line, job)
        while busy:
            wait()
            ready = connection.wait(list(busy), _SECONDS_BETWEEN_CALLS)
            for line in [each for each in busy if each in ready]:
                job = busy.pop(line)
                try:
                    result = line.recv()
                except (EOFError, OSError):
                    line.close()
                    yield work(job)
                    continue
                for following in islice(pending, 1):
                    busy[line] = following
                    _send(line, following)
                if line not in busy:
                    line.close()
                yield result
        yield from map(work, pending)
    finally:
        for worker in workers:
            worker.kill()
            worker.join()
        for line in busy:
            line.close()


def can_fork() -> bool:
    """Whether a second process would have a core, and begin with all that this one has loaded."""
    return multiprocessing.get_start_method() == "fork" and _core_count() > 1


def _core_count() -> int:
    """Those that this process may use, and for which there is memory."""
    import psutil

    allowed = getattr(os, "sched_getaffinity", None)
    cores = len(allowed(0)) if allowed else os.cpu_count() or 1
    return min(
        cores, _MOST_PROCESSES, int(psutil.virtual_memory().available // _BYTES_FOR_A_PROCESS)
    )


def _start_worker(work: Callable[[_Job], object], workers: list[BaseProcess]) -> Connection | None:
    # A fork would copy the window's threads in the middle of their work.
    context = multiprocessing.get_context("spawn")
    try:
        ours, theirs = context.Pipe()
        worker = context.Process(target=_serve, args=(work, theirs), daemon=True)
        with theirs:
            worker.start()
    except OSError:
        return None
    workers.append(worker)
    return ours


def _send(line: Connection, job: object) -> None:
    with suppress(OSError):  # The process has died, which the next `recv` shows.
        line.send(job)


def _serve(work: Callable[[_Job], object], line: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.disable()  # A job makes many small records and few cycles, so it is collected at its end.
    with suppress(BaseException):  # The caller repeats the work, and meets the error itself.
        while True:
            line.send(work(line.recv()))
            gc.collect(0)
