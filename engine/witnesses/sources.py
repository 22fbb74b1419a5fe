"""The files that paths stand for: themselves, or those in a folder or a zip archive."""

import errno
import os
import zipfile
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from engine.documents.containers.archives import faults_named
from engine.errors import InputError
from engine.files import SIZE_LIMIT, PathLike, check_size, file_name, read_bytes

_ENDINGS = (".xml", ".tei", ".txt", ".docx")
_ZIP = "zip archive"


class SourceFile(NamedTuple):
    name: str
    """Without its folders."""
    path: str
    """To be shown. For a member of an archive, the two paths in one."""
    size: int
    read: Callable[[], bytes]

    @property
    def id(self) -> str:
        return PurePosixPath(self.name).stem


def is_collection(path: PathLike) -> bool:
    return Path(path).is_dir() or Path(path).suffix.lower() == ".zip"


def source_files(paths: Sequence[PathLike]) -> Iterator[SourceFile]:
    """A file that cannot be a transcription is listed too. Reading it raises, and says why."""
    for path in map(Path, paths):
        if not os.path.exists(path):  # noqa: PTH110 (`Path.exists` raises for a folder that is locked)
            raise InputError(f"cannot read {path}: {os.strerror(errno.ENOENT)}")
        if path.is_dir():
            yield from _in_folder(path)
        elif is_collection(path):
            yield from _in_archive(path)
        else:
            yield _file(path)


def _file(path: Path) -> SourceFile:
    size = path.stat().st_size if path.is_file() else 0
    return SourceFile(file_name(path), _shown(path), size, partial(read_bytes, path))


def _in_folder(folder: Path) -> Iterator[SourceFile]:
    unreadable: list[OSError] = []
    for parent, folders, names in os.walk(folder, onerror=unreadable.append):
        folders[:] = sorted(each for each in folders if not _is_hidden(each))
        for path in (Path(parent, each) for each in sorted(names) if not _is_hidden(each)):
            if not path.is_file():
                yield _refused(path, "it is not a regular file")
            elif is_collection(path):
                yield from _in_archive(path)
            else:
                yield _if_text(_file(path))
    for error in unreadable:
        yield _refused(Path(error.filename), error.strerror or "")


def _in_archive(path: Path) -> Iterator[SourceFile]:
    try:
        with faults_named(file_name(path), _ZIP), zipfile.ZipFile(path) as archive:
            members = archive.infolist()
    except InputError as error:
        yield _refused(path, str(error))
        return
    for member in members:
        parts = PurePosixPath(member.filename.replace("\\", "/")).parts
        if parts and not member.is_dir() and not any(map(_is_hidden, parts)):
            shown, read = _shown(path.joinpath(*parts[-1:])), partial(_member, path, member)
            yield _if_text(SourceFile(parts[-1], shown, member.file_size, read))


def _member(path: Path, member: zipfile.ZipInfo) -> bytes:
    check_size(member.file_size, member.filename)
    with (
        faults_named(file_name(path), _ZIP),
        zipfile.ZipFile(path) as archive,
        archive.open(member) as file,
    ):
        return file.read(SIZE_LIMIT)


def _if_text(file: SourceFile) -> SourceFile:
    if file.name.lower().endswith(_ENDINGS):
        return file
    cause = f"its name does not end in {', '.join(_ENDINGS)}"
    return file._replace(size=0, read=partial(_refuse, cause))


def _refused(path: Path, cause: str) -> SourceFile:
    return SourceFile(file_name(path), _shown(path), 0, partial(_refuse, cause))


def _refuse(cause: str) -> bytes:
    raise InputError(cause)


def _is_hidden(name: str) -> bool:
    """Also what macOS puts into archives, and the files by which Word locks a document."""
    return name.startswith((".", "~$")) or name == "__MACOSX"


def _shown(path: Path) -> str:
    return path.as_posix().encode(errors="replace").decode()
