"""Keeps SQLite files safe from us while a program has them open.

A connection goes on with the file that it opened, but finds its logs by name. So it would
corrupt a new file of that name, and so would a log that it left behind.

Closing any descriptor of a file drops all the locks that this process has on it. So a database
that this process has open is never opened again here, but read through the descriptor it has.
"""

import errno
import os
import stat
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from engine import windows_files
from engine.errors import InputError

SQLITE = b"SQLite format 3\0"
_LOGS = ("-wal", "-shm", "-journal")
# SQLite locks these bytes. In WAL mode, a connection holds its lock for as long as it is open.
_ALL_LOCKS, _READERS_LOCKS = range(0x40000000, 0x40000200), range(0x40000002, 0x40000200)


def read_through_connection(path: Path, size: int) -> bytes | None:
    """The start of a database that this process has open. None for any other file."""
    for descriptor in _own_descriptors(path):
        with suppress(OSError):
            if os.pread(descriptor, len(SQLITE), 0) == SQLITE:
                return os.pread(descriptor, size, 0)
    return None


def check_whole(path: Path, name: str) -> None:
    """Refuses a database whose latest state is partly in a log."""
    wal, _, journal = _logs(path.resolve())
    # A journal that is kept after its transaction is empty, or begins with zeros.
    for log, is_pending in ((wal, bool(_start(wal))), (journal, any(_start(journal)))):
        if is_pending:
            raise InputError(
                f"{name} is in use or was not closed, and has changes in {log.name}; "
                "close its program, or open and close it once with SQLite"
            )


def lock(file: BinaryIO, name: str, *, to_write: bool) -> None:
    """Takes the lock that a connection would, until the file is closed."""
    if sys.platform == "win32":
        # Windows itself refuses to replace a file that is open, so only a reader needs a lock.
        if windows_files.is_refused_shared_lock(file, _READERS_LOCKS):
            raise _in_use(name)
        return
    import fcntl

    try:
        kind, locks = (fcntl.LOCK_EX, _ALL_LOCKS) if to_write else (fcntl.LOCK_SH, _READERS_LOCKS)
        fcntl.lockf(file, kind | fcntl.LOCK_NB, len(locks), locks.start)
    except OSError as error:
        if error.errno in (errno.EACCES, errno.EAGAIN):  # Others mean a disk without locks.
            raise _in_use(name) from None


@contextmanager
def unused(target: Path, draft: Path, name: str) -> Iterator[None]:
    """For the moment in which `draft` replaces `target`. Logs that hold nothing are deleted."""
    for ending in _LOGS:
        owner = Path(str(target).removesuffix(ending))
        if owner != target and _is_database(owner):
            raise InputError(f"cannot write {name}: that is the name of a log of {owner.name}")
    logs = [each for each in _logs(target) if os.path.isfile(each)]  # noqa: PTH113 (any length)
    # An encrypted database has no header, but its logs show it.
    if not (_is_database(target) or (logs and (_is_database(draft) or any(map(_is_log, logs))))):
        yield
        return
    if _are_open([target, *logs]):
        raise _in_use(name)
    with ExitStack() as stack:
        if sys.platform != "win32" and target.is_file():
            lock(stack.enter_context(target.open("rb+")), name, to_write=True)
        check_whole(target, name)
        for log in logs:
            log.unlink(missing_ok=True)
        yield


def _in_use(name: str) -> InputError:
    return InputError(f"{name} is a database that is in use; close its program first")


def _logs(path: Path) -> list[Path]:
    return [Path(f"{path}{ending}") for ending in _LOGS]


def _start(path: Path) -> bytes:
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return file.read(len(SQLITE))
    return b""


def _is_database(path: Path) -> bool:
    if os.path.isfile(path) and not path.stat().st_size:  # noqa: PTH113
        return path.suffix.lower().startswith((".db", ".sqlite"))  # A new one has no header yet.
    return (read_through_connection(path, len(SQLITE)) or _start(path)) == SQLITE


def _is_log(path: Path) -> bool:
    """As against a user's file with such a name. The -shm file has locks, and is not opened."""
    marks = (b"\x37\x7f\x06", b"\xd9\xd5\x05\xf9", bytes(8))
    return path.name.endswith("-shm") or _start(path).startswith(marks)


def _own_descriptors(path: Path) -> list[int]:
    found: list[int] = []
    if sys.platform == "win32":  # A drive may have a folder of that name.
        return found
    with suppress(OSError):  # There is no such file.
        wanted = path.stat()
        for each in Path("/dev/fd").iterdir() if stat.S_ISREG(wanted.st_mode) else ():
            with suppress(OSError):
                if os.path.samestat(os.fstat(int(each.name)), wanted):
                    found.append(int(each.name))
    return found


def _are_open(paths: list[Path]) -> bool:
    """An idle connection in rollback mode holds no lock. Other users' processes cannot be seen."""
    if sys.platform == "win32":
        return any(map(windows_files.is_held, paths))
    if any(map(_own_descriptors, paths)):
        return True
    import psutil

    wanted = [each.stat() for each in paths if each.exists()]
    for process in psutil.process_iter():
        with suppress(psutil.Error, OSError):
            for file in process.open_files():
                with suppress(OSError):
                    if any(os.path.samestat(Path(file.path).stat(), each) for each in wanted):
                        return True
    return False
