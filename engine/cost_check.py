"""Tries a user's patterns or TOML in a small process first, where their cost can be stopped.

No timeout stops `regex` while it compiles, nor a TOML parser, and the shapes that make them costly
cannot all be listed. This file is also that process, so it imports nothing of ours.
"""

import json
import sys
from collections.abc import Sequence
from contextlib import suppress
from typing import Literal

_MEMORY = 200_000_000
_SECONDS = 5
_SAMPLE = "\u0645\u0650\u0646 \u0628\u064e\n" * 20


def first_too_costly(kind: Literal["regex", "toml"], sources: Sequence[str]) -> int | None:
    """The index of the source at which memory or time ran out. All are held at once."""
    import subprocess  # Most commands have nothing to try.

    request = json.dumps([sys.path, kind, sources], default=str).encode()
    try:
        command = [sys.executable, "-I", "-S", __file__]
        said = subprocess.run(command, input=request, capture_output=True, timeout=_SECONDS).stdout
    except subprocess.TimeoutExpired as stop:
        said = stop.stdout or b""
    except OSError:  # What cannot be tried is not run.
        said = b""
    return len(said) if len(said) < len(sources) else None


def _try() -> None:
    """Writes one byte for each source that it gets through."""
    sys.path[:], kind, sources = json.load(sys.stdin)
    with suppress(ImportError, ValueError, OSError):  # Only Linux is sure to have this limit.
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
    held = []
    for source in sources:
        try:
            held.append(_load(kind, source))
        except MemoryError:
            return
        except Exception:  # The caller meets any other fault itself, and names it.
            pass
        print(end=".", flush=True)


def _load(kind: str, source: str) -> object:
    if kind == "toml":
        import tomli

        return tomli.loads(source)
    import regex

    pattern = regex.compile(source)
    with suppress(TimeoutError):
        pattern.findall(_SAMPLE, timeout=0.5)  # A recursion without end shows on any text.
    return pattern


if __name__ == "__main__":
    _try()
