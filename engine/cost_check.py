"""Tries a user's patterns or TOML in a small process first, where their cost can be stopped.

No timeout stops `regex` while it compiles, nor a TOML parser, and the shapes that make them costly
cannot all be listed.
"""

import json
import sys
import time
from collections.abc import Sequence
from contextlib import suppress
from threading import Thread
from typing import IO, TYPE_CHECKING, Literal

from engine import cost_trial
from engine.errors import RuleError

if TYPE_CHECKING:
    import psutil

_SECONDS = 5
_SECONDS_TO_START = 60  # A virus scanner may hold up a program, which is no fault of the source.
_SECONDS_BETWEEN_LOOKS = 0.01


def first_too_costly(kind: Literal["regex", "toml"], sources: Sequence[str]) -> int | None:
    """The index of the source at which memory or time ran out. All are held at once."""
    said = b""
    with suppress(OSError):
        said = _run_trial(json.dumps([sys.path, kind, sources], default=str).encode())
    if not said:
        raise RuleError("the process that tries rules and patterns before use could not be started")
    passed = len(said) - 1
    return passed if passed < len(sources) else None


def _command() -> list[str]:
    if getattr(sys, "frozen", False):
        return [sys.executable, cost_trial.ARGUMENT]
    python = sys.executable
    if sys.platform == "win32":
        # That of a virtual environment only starts the real one, which is the one to watch.
        python = getattr(sys, "_base_executable", python)
    return [python or "", "-I", "-S", cost_trial.__file__, cost_trial.ARGUMENT]


def _run_trial(request: bytes) -> bytes:
    """What the process wrote before it ended or was stopped."""
    import subprocess  # Most commands have nothing to try.

    import psutil

    said = bytearray()
    with psutil.Popen(
        _command(),
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    ) as trial:
        # Windows cannot wait on a pipe with a timeout.
        exchange = Thread(target=_exchange, args=(trial.stdin, trial.stdout, request, said))
        exchange.start()
        try:
            _watch(trial, exchange, said)
        finally:
            with suppress(psutil.NoSuchProcess):
                trial.kill()
            exchange.join()
    return bytes(said)


def _exchange(to_trial: IO[bytes], from_trial: IO[bytes], request: bytes, said: bytearray) -> None:
    with suppress(OSError):
        with to_trial:
            to_trial.write(request)
        while byte := from_trial.read(1):
            said += byte


def _watch(trial: "psutil.Process", exchange: Thread, said: bytearray) -> None:
    """Returns when the trial is over, or has had its time or its memory."""
    deadline = time.monotonic() + _SECONDS_TO_START
    while exchange.is_alive() and not said and time.monotonic() < deadline:
        exchange.join(_SECONDS_BETWEEN_LOOKS)
    deadline = time.monotonic() + _SECONDS
    while exchange.is_alive() and time.monotonic() < deadline:
        if _memory_of(trial) > cost_trial.MEMORY:
            return
        exchange.join(_SECONDS_BETWEEN_LOOKS)


def _memory_of(trial: "psutil.Process") -> int:
    import psutil

    try:
        memory = trial.memory_info()
    except (psutil.Error, OSError):
        return 0
    # Windows sets memory aside as soon as it is asked for. Elsewhere, `vms` counts mere addresses.
    return int(memory.vms if sys.platform == "win32" else memory.rss)
