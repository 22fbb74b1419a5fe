"""The standard streams: UTF-8 whatever the locale, and line ends as they are."""

import io
import json
import sys
from collections.abc import Iterable

from engine.files import write_text


def use_utf8() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace", newline="")


def tell(message: str) -> None:
    print("tajweed:", *message.splitlines(), file=sys.stderr)


def emit(pieces: Iterable[str], output: str | None) -> None:
    if output in (None, "-"):
        sys.stdout.writelines(pieces)
        sys.stdout.flush()
    else:
        write_text(output, pieces)


def emit_lines(lines: Iterable[str], output: str | None) -> None:
    emit((f"{line}\n" for line in lines), output)


def emit_json(value: object, output: str | None) -> None:
    emit_lines([json.dumps(value, ensure_ascii=False, indent=1)], output)
