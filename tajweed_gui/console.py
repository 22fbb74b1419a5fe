"""Says things while there is no window: on the console, or else in a box. It needs only Python."""

import os
import shutil
import stat
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import TextIO

from tajweed_gui.error_log import write_to_log

NAME = "Tajwīd Inspector"
_WARNING_IN_FRONT = 0x30 | 0x10000  # MB_ICONWARNING and MB_SETFOREGROUND

ShowBox = Callable[[str, str], object]
"""Takes a message and its details, and returns when the box is closed."""


def system_box(message: str, details: str = "") -> None:
    """A box without Qt. It has no room for the details, which are in the log."""
    message = (message[:1].upper() + message[1:]).encode(errors="replace").decode()
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.user32.MessageBoxW(None, message, NAME, _WARNING_IN_FRONT)
    else:
        alert = "display alert (item 1 of texts) message (item 2 of texts)"
        commands = (
            ["osascript", "-e", "on run texts", "-e", alert, "-e", "end run", NAME, message],
            ["zenity", "--warning", "--no-markup", f"--title={NAME}", f"--text={message}"],
            ["kdialog", "--title", NAME, "--sorry", message],
            ["xmessage", "-center", message],
        )
        if command := next((each for each in commands if shutil.which(each[0])), None):
            with suppress(OSError):
                subprocess.run(command, check=False, stderr=subprocess.DEVNULL)


def report_failure(message: str, details: str = "", show_box: ShowBox = system_box) -> None:
    """Says why the program cannot start."""
    log = write_to_log(f"{message}\n{details}")
    if not write_for_a_reader(sys.stderr, f"{details}tajweed-gui: {message}\n"):
        show_box(f"{message}\n\n{log}" if log and details else message, details)


def write_for_a_reader(stream: TextIO | None, text: str) -> bool:
    """False if the text may go unseen, so that a box is needed.

    `pythonw` has no streams, and a desktop sends them to a log of its own, or nowhere.
    """
    is_read = os.environ.get("QT_QPA_PLATFORM") == "offscreen"  # Nobody could close a box.
    if stream is not None:
        with suppress(OSError, ValueError):
            stream.write(text)
            stream.flush()
            return is_read or stream.isatty() or stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode)
    return is_read
