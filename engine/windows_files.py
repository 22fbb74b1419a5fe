"""What only Windows can tell about a file. Elsewhere, each answer is no."""

import os
import stat
import sys
from pathlib import Path
from typing import BinaryIO

if sys.platform == "win32":
    import ctypes
    import msvcrt
    from ctypes import wintypes

    _DELETE, _SHARE_NOTHING, _OPEN_EXISTING = 0x10000, 0, 3
    _GENERIC_READ, _FAIL_IMMEDIATELY = 0x80000000, 1
    _SHARING_VIOLATION, _LOCK_VIOLATION = 32, 33

    class _Overlapped(ctypes.Structure):
        _fields_ = (
            ("internal", ctypes.c_void_p * 2),
            ("offset", ctypes.c_uint64),
            ("event", wintypes.HANDLE),
        )

    _kernel = ctypes.WinDLL("kernel32", use_last_error=True)
    _kernel.CreateFileW.restype = wintypes.HANDLE

    def is_held(path: Path) -> bool:
        """Whether any program has the file open, so that it cannot be replaced."""
        access = wintypes.DWORD(_GENERIC_READ | _DELETE)
        handle = _kernel.CreateFileW(
            str(path), access, _SHARE_NOTHING, None, _OPEN_EXISTING, 0, None
        )
        if handle == wintypes.HANDLE(-1).value:
            return ctypes.get_last_error() == _SHARING_VIOLATION
        _kernel.CloseHandle(wintypes.HANDLE(handle))
        return False

    def is_refused_shared_lock(file: BinaryIO, span: range) -> bool:
        """If it is not refused, the lock lasts until the file is closed."""
        handle = wintypes.HANDLE(msvcrt.get_osfhandle(file.fileno()))
        start = ctypes.byref(_Overlapped(offset=span.start))
        is_locked = _kernel.LockFileEx(handle, _FAIL_IMMEDIATELY, 0, len(span), 0, start)
        return not is_locked and ctypes.get_last_error() == _LOCK_VIOLATION

    def is_junction(path: Path) -> bool:
        """A link to a folder, which Python does not count among symbolic links."""
        try:
            return os.lstat(path).st_reparse_tag == stat.IO_REPARSE_TAG_MOUNT_POINT
        except OSError:
            return False

    def has_forbidden_name(path: Path) -> bool:
        """After a colon, Windows would even take the rest for a hidden part of another file."""
        return not set(str(path).removeprefix(path.anchor)).isdisjoint('<>:"|?*')

else:

    def is_held(path: Path) -> bool:
        return False

    def is_junction(path: Path) -> bool:
        return False

    def has_forbidden_name(path: Path) -> bool:
        return False
