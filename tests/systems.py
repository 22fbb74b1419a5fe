"""What some systems lack, for the tests that need it."""

import subprocess
import sys
import tempfile
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

IS_WINDOWS = sys.platform == "win32"
MARKUP = "&lt;" if IS_WINDOWS else "<i>"
"""What rich text would not show as it is, and the name of a file may have."""


def _can_make_links():
    """Wine says that it has made one, and makes none."""
    with tempfile.TemporaryDirectory() as folder, suppress(OSError):
        (link := Path(folder, "link")).symlink_to("target")
        return link.is_symlink()
    return False


needs_links = pytest.mark.skipif(not _can_make_links(), reason="no symbolic link can be made here")
needs_modes = pytest.mark.skipif(IS_WINDOWS, reason="Windows has no POSIX permissions")
only_on_windows = pytest.mark.skipif(not IS_WINDOWS, reason="only Windows does this")


def with_a_console():
    """Options for `subprocess`. Without a console on Windows, Qt fails in a box that waits."""
    if not IS_WINDOWS:
        return {}
    hidden = subprocess.STARTUPINFO(dwFlags=subprocess.STARTF_USESHOWWINDOW)
    return {"creationflags": subprocess.CREATE_NEW_CONSOLE, "startupinfo": hidden}


@contextmanager
def held_open(path, *, may_be_read=True):
    """As Excel holds a workbook on Windows."""
    import _winapi

    access = _winapi.GENERIC_READ | _winapi.GENERIC_WRITE
    handle = _winapi.CreateFile(str(path), access, int(may_be_read), 0, _winapi.OPEN_EXISTING, 0, 0)
    try:
        yield
    finally:
        _winapi.CloseHandle(handle)
