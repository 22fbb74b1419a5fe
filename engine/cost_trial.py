"""The small process in which `cost_check` tries a user's patterns or TOML.

It is run as a script, so it imports nothing of ours.
"""

import json
import os
import sys
from collections.abc import Callable
from contextlib import suppress

ARGUMENT = "--cost-trial"
MEMORY = 200_000_000
_SAMPLE = "\u0645\u0650\u0646 \u0628\u064e\n" * 20
# On Windows, the clock of `regex` also runs while other programs have the processor.
_SECONDS_FOR_THE_SAMPLE = 3 if sys.platform == "win32" else 0.5


def run_if_asked() -> None:
    """A frozen program has no Python to start, so it starts itself. It must call this first."""
    if sys.argv[1:] == [ARGUMENT]:
        _run()
        sys.exit()


def _run() -> None:
    """Writes one byte when it is ready, and one for each source that it gets through."""
    # By descriptor, since a program without a console may have no `sys.stdin`.
    with os.fdopen(0, "rb", closefd=False) as request:
        sys.path[:], kind, sources = json.load(request)
    load = _loader(kind)
    _limit_memory()
    os.write(1, b".")
    held = []
    for source in sources:
        try:
            held.append(load(source))
        except MemoryError:
            return
        except Exception:  # The caller meets any other fault itself, and names it.
            pass
        os.write(1, b".")


def _limit_memory() -> None:
    """Only Linux enforces this. It holds even while the caller, which watches too, is held up."""
    if sys.platform == "linux":
        import resource

        with suppress(ValueError, OSError), open("/proc/self/statm", "rb") as sizes:  # noqa: PTH123
            limit = int(sizes.read().split()[0]) * resource.getpagesize() + MEMORY
            resource.setrlimit(resource.RLIMIT_AS, (limit, limit))


def _loader(kind: str) -> Callable[[str], object]:
    if kind == "toml":
        import tomli

        return tomli.loads
    import regex

    def load(source: str) -> object:
        pattern = regex.compile(source)
        with suppress(TimeoutError):
            # A recursion without end shows on any text.
            pattern.findall(_SAMPLE, timeout=_SECONDS_FOR_THE_SAMPLE)
        return pattern

    return load


if __name__ == "__main__":
    run_if_asked()
