"""The `tajweed` command. Each subcommand loads only what it needs, and none loads Qt."""

import atexit
import gc
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

from engine.cli.arguments import parser
from engine.cli.console import discard, tell, use_utf8
from engine.cli.wildcards import expand_wildcards
from engine.errors import TajweedError, UsageError

_SECONDS_TO_TIDY_UP = 10


def main(argv: Sequence[str] | None = None) -> int:
    use_utf8()
    _tidy_up_on_signals()
    # There are many small records and few cycles. Rare collections save a tenth of `remove`.
    gc.set_threshold(2_000_000)
    atexit.register(gc.freeze)  # And there is no need of one as Python exits.
    try:
        arguments = parser().parse_args(argv)
        expand_wildcards(arguments)
        status: int = import_module(f"engine.cli.{arguments.module}").run(arguments)
    except TajweedError as error:
        tell(str(error))
        return 2 if isinstance(error, UsageError) else 1
    except OSError as error:
        discard(sys.stdout)
        if isinstance(error, BrokenPipeError):
            return 0
        tell(f"cannot write the output: {error.strerror}")
        return 1
    except KeyboardInterrupt:
        return 130
    except MemoryError:
        pass  # The memory is given back only when this block ends.
    else:
        return status
    tell("there is not enough memory for this; close other programs, or split the file")
    return 1


def _tidy_up_on_signals() -> None:
    """Leaves by an exception, so that drafts are deleted and a second process is ended."""
    for name in ("SIGTERM", "SIGHUP", "SIGBREAK"):
        # No system has all three, and a thread has no signals.
        with suppress(AttributeError, ValueError):
            if signal.getsignal(number := getattr(signal, name)) == signal.SIG_DFL:
                signal.signal(number, _leave)


def _leave(caught: int, _: object) -> None:
    """A library may swallow the exception. Then a second signal, or the alarm, ends the process."""
    signal.signal(caught, signal.SIG_DFL)
    if sys.platform != "win32":
        signal.alarm(_SECONDS_TO_TIDY_UP)
    sys.exit(128 + caught)
