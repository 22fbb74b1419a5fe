"""Writes a changed copy of a folder: the files that were processed, and all others as they are."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from engine.documents.folder_reading.walk import shown
from engine.errors import InputError, UsageError
from engine.files import cause_of, move
from engine.windows_files import is_junction

# Beside a changed database, the log of the old one would damage it.
_LOGS = ("-wal", "-shm", "-journal")


def check_output_folder(source: Path, output: Path) -> None:
    """In a folder that has files, an old one would be lost, or would pass for a new one."""
    if _real(output).is_relative_to(_real(source)):
        raise UsageError(f"the output {shown(output)} may not be {shown(source)}, or lie inside it")
    with _faults_named(output):
        if os.path.lexists(output) and not output.is_dir():
            raise InputError(f"cannot write the folder {shown(output)}: a file has that name")
        if output.is_dir() and any(output.iterdir()):
            raise InputError(f"{shown(output)} is not empty; give a new folder, or empty it first")


class OutputFolder:
    """For an output that was checked. Nothing stays of a `with` block that does not `finish`."""

    def __init__(self, source: Path, output: Path) -> None:
        self._source, self._output = source, output
        self.copied = 0
        self.not_copied: list[str] = []
        """Each with its cause."""
        self._settled: set[Path] = set()
        """What was written or left out, by its path within the folder."""
        self._homes = {_real(source): Path()}
        """For real paths, where they are within the folder. Links are led there."""

    def __enter__(self) -> "OutputFolder":
        with _faults_named(self._output):
            self._is_new = not self._output.is_dir()
            self._output.mkdir(exist_ok=True)
            # Unlike `rmtree`, it also deletes what is read-only on Windows.
            self._scratch = tempfile.TemporaryDirectory(
                ".part", ".", self._output, ignore_cleanup_errors=True
            )
            self._draft = Path(self._scratch.name)
        return self

    def __exit__(self, *_: object) -> None:
        self._scratch.cleanup()
        if self._is_new:
            with suppress(OSError):
                self._output.rmdir()  # Only if it is empty.

    def write(self, path: Path, content: bytes) -> None:
        """`path` is that of the file in the source folder."""
        inner = self._settle(path)
        with _faults_named(self._output / inner):
            (self._draft / inner).write_bytes(content)
            shutil.copymode(path, self._draft / inner)

    def leave_out(self, path: Path) -> None:
        self._settle(path)

    def finish(self) -> None:
        """Copies the rest, and puts all in its place."""
        with _faults_named(self._output):
            self._copy_folder(Path())
            for each in list(self._draft.iterdir()):
                move(each, self._output / each.name)

    def _settle(self, path: Path) -> Path:
        inner = path.relative_to(self._source)
        self._settled.update((inner, *(Path(f"{inner}{log}") for log in _LOGS)))
        self._homes.setdefault(_real(path), inner)
        if not (self._draft / inner.parent).is_dir():
            self._homes |= {_real(self._source / each): each for each in inner.parents}
            with _faults_named(self._output / inner.parent):
                (self._draft / inner.parent).mkdir(parents=True)
        return inner

    def _copy_folder(self, folder: Path) -> None:
        try:
            names = sorted(each.name for each in (self._source / folder).iterdir())
        except OSError as error:
            self.not_copied.append(f"cannot read {shown(self._source / folder)}: {error.strerror}")
            return
        for inner in (folder / name for name in names if folder / name not in self._settled):
            old, new = self._source / inner, self._draft / inner
            # A link to a folder elsewhere becomes a folder, if files in it were processed.
            if (old.is_symlink() or is_junction(old)) and not new.is_dir():
                self._copy_link(inner)
            elif old.is_dir():
                if _real(old) != _real(self._output):
                    new.mkdir(exist_ok=True)
                    self._copy_folder(inner)
            elif not old.is_file():
                self.not_copied.append(f"{shown(old)} is not a regular file")
            elif cause := _why_unreadable(old):
                self.not_copied.append(f"cannot read {shown(old)}: {cause}")
            else:
                shutil.copy2(old, new)
                self.copied += 1

    def _copy_link(self, link: Path) -> None:
        old = self._source / link
        try:
            (self._draft / link).symlink_to(self._target_of(link), old.is_dir())
        except OSError as error:  # Windows lets few users make links, and some disks have none.
            self.not_copied.append(f"cannot copy the link {shown(old)}: {error.strerror}")

    def _target_of(self, link: Path) -> Path:
        """A link must lead to the new file, and not back to the old one."""
        target = _real(self._source / link)
        for above in (target, *target.parents):
            if above in self._homes:
                inner = self._homes[above] / target.relative_to(above)
                return Path(os.path.relpath(self._draft / inner, self._draft / link.parent))
        return target


def _why_unreadable(path: Path) -> str:
    try:
        path.open("rb").close()
    except OSError as error:
        return cause_of(error, path)
    return ""


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))


@contextmanager
def _faults_named(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"cannot write {shown(path)}: {cause_of(error, path)}") from None
