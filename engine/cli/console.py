"""The standard streams: UTF-8 whatever the locale, and line ends as they are. Any may be closed."""

import errno
import io
import json
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import TextIO

from engine.errors import InputError
from engine.files import read_stream, write_text
from engine.progress import Progress

# A bar for less than this many seconds would only flicker.
_PATIENCE = 0.1


def use_utf8() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace", newline="")


def tell(message: str) -> None:
    if sys.stderr is not None:  # `print` would fall back on standard output.
        try:
            print("tajweed:", *message.splitlines(), file=sys.stderr)
        except OSError:
            discard(sys.stderr)


def agrees(question: str) -> bool:
    """Only a terminal is asked. A script has said what it wants by its command."""
    if not (sys.stdin and sys.stdin.isatty() and sys.stderr and sys.stderr.isatty()):
        return True
    print(f"{question} [y/N] ", end="", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip().lower() in ("y", "yes")


def standard_input() -> bytes:
    if sys.stdin is None:
        raise InputError("cannot read standard input: it is closed; give a FILE")
    return read_stream(sys.stdin.buffer, "standard input")


def standard_output() -> TextIO:
    if sys.stdout is None:
        raise InputError("cannot write standard output: it is closed; give -o OUT")
    return sys.stdout


def names_a_file(argument: str | None) -> bool:
    return argument not in (None, "-")


def emit(pieces: Iterable[str], output: str | None) -> None:
    if output is not None and names_a_file(output):
        with suppress(BrokenPipeError):
            write_text(output, pieces)
    else:
        with _until_the_reader_leaves() as stream:
            stream.writelines(pieces)


def emit_bytes(content: bytes) -> None:
    with _until_the_reader_leaves() as stream:
        stream.buffer.write(content)


@contextmanager
def _until_the_reader_leaves() -> Iterator[TextIO]:
    """A closed pipe, as after `head`, is no error. The command goes on to its own exit status."""
    stream = standard_output()
    try:
        yield stream
        stream.flush()
    except OSError as error:
        is_closed_on_windows = sys.platform == "win32" and error.errno == errno.EINVAL
        if not (isinstance(error, BrokenPipeError) or is_closed_on_windows):
            raise
        discard(stream)


def discard(stream: TextIO) -> None:
    """Python flushes again as it exits, and would complain there and change the exit status."""
    with suppress(OSError, AttributeError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
        os.dup2(nowhere.fileno(), stream.fileno())


def emit_lines(lines: Iterable[str], output: str | None) -> None:
    emit((f"{line}\n" for line in lines), output)


def emit_json(value: object, output: str | None) -> None:
    emit_lines([json.dumps(value, ensure_ascii=False, indent=1)], output)


@contextmanager
def progress_bar(title: str, wanted: bool = True) -> Iterator[Progress | None]:
    """A bar on standard error, if that is a terminal. It leaves no trace."""
    if not (wanted and sys.stderr is not None and sys.stderr.isatty()):
        yield None
        return
    from tqdm import tqdm

    tqdm.monitor_interval = 0  # Its thread would make a fork unsafe.
    shape = "{desc} {percentage:3.0f}% |{bar:30}|"
    with tqdm(desc=title, total=1, bar_format=shape, leave=False, delay=_PATIENCE) as bar:

        def report(share: float) -> None:
            bar.update(max(share - bar.n, 0))

        yield report
