"""The files that some paths stand for."""

import os
import re
from collections import deque
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from engine.errors import InputError
from engine.files import PathLike
from engine.windows_files import is_junction

# Other people's packages, and what tools leave behind.
_NOT_THE_USERS = frozenset(
    ("node_modules", "bower_components", "Pods", "site-packages", "__pycache__", "__MACOSX")
)


class GivenBytes(NamedTuple):
    """A file that is not on disk, such as standard input."""

    name: str
    data: bytes


class FoundFile(NamedTuple):
    name: str
    """Its path as the user would write it, in text that can be shown anywhere."""
    path: Path | None
    is_named: bool
    """Whether the user named it, and not only a folder above it."""
    data: bytes | None = None
    error: InputError | None = None
    """Set for a folder that cannot be listed."""


def found_files(paths: Iterable[PathLike | GivenBytes]) -> list[FoundFile]:
    """In natural order. A file that is reached in two ways, as through a link, is there once."""
    given, found = list[FoundFile](), dict[str, FoundFile]()
    folders: deque[Path] = deque()
    for each in paths:
        if isinstance(each, GivenBytes):
            given.append(FoundFile(each.name, None, True, each.data))
        elif os.path.isdir(each):  # noqa: PTH112 (`Path.is_dir` raises below a locked folder)
            folders.append(Path(each))
        else:
            found.setdefault(os.path.realpath(each), FoundFile(shown(each), Path(each), True))
    for real_path, file in _in_folders(folders):
        found.setdefault(real_path, file)
    return given + sorted(found.values(), key=lambda file: natural_key(file.name))


def natural_key(name: str) -> list[list[str | int]]:
    """Puts 2 before 10."""
    return [
        [int(each) if n % 2 else each for n, each in enumerate(re.split(r"(\d+)", part))]
        for part in Path(name).parts
    ]


def shown(path: PathLike) -> str:
    """With / on every system, so that a report is the same wherever it was made."""
    return Path(path).as_posix().encode(errors="replace").decode()


def is_passed_by(name: str) -> bool:
    """Hidden files and folders, installed packages, and the files by which Word locks another."""
    return name.startswith((".", "~$")) or name in _NOT_THE_USERS


def _in_folders(folders: deque[Path]) -> Iterator[tuple[str, FoundFile]]:
    """Links come last, so that a file is known by its own name if it has one here."""
    seen, links = set[str](), deque[Path]()
    while folders or links:
        path = (folders or links).popleft()
        if (real_path := os.path.realpath(path)) in seen:
            continue
        seen.add(real_path)
        if not os.path.isdir(path):  # noqa: PTH112
            yield real_path, FoundFile(shown(path), path, False)
            continue
        try:
            with os.scandir(path) as listing:
                entries = sorted(listing, key=lambda each: each.name)
        except OSError as error:
            cause = InputError(f"cannot read {shown(path)}: {error.strerror}")
            yield real_path, FoundFile(shown(path), path, False, error=cause)
            continue
        for entry in (each for each in entries if not is_passed_by(each.name)):
            inner = path / entry.name
            if entry.is_symlink() or (entry.is_dir() and is_junction(inner)):
                # A link to a folder above would bring in all that stands beside this one.
                if not Path(real_path).is_relative_to(os.path.realpath(inner)):
                    links.append(inner)
            elif entry.is_dir():
                folders.append(inner)
            else:
                yield f"{real_path}{os.sep}{entry.name}", FoundFile(shown(inner), inner, False)
