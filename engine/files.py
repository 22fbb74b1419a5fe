"""The one place where users' files are read and written."""

import codecs
import errno
import os
import shutil
import stat
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, NamedTuple

import regex

from engine import open_databases, windows_files
from engine.charsets import AS_IN_BROWSERS, Declaration, declarations
from engine.errors import InputError, UnreadKindError

SIZE_LIMIT = 50_000_000

_MARKED = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_CONTROL = regex.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_UTF8_ARABIC = regex.compile(rb"(?:[\xd8-\xdb][\x80-\xbf]){2}")
_WORD_IN_CODE_PAGE = regex.compile(rb"[\xc1-\xfa]{3}|(?<![A-Za-z])[\xc1-\xfa]{2}(?![A-Za-z])")
_FORBIDDEN_NAME = "its name has a character that Windows does not allow, such as : or ?"
_SAMPLE, _HEAD = 4096, 400_000
_MOST_LINKS = 40
_PAUSES_FOR_A_SCANNER = (0.02, 0.1, 0.3)

PathLike = str | os.PathLike[str]


class Codec(NamedTuple):
    """How a text was saved."""

    name: str = "utf-8"
    marks: int = 0
    """How many byte-order marks it opens with."""
    label: str = ""
    """What the file itself calls its encoding, if it is HTML or XML and says so."""

    def encode(self, text: str) -> bytes:
        """What a code page lacks is written as character references."""
        errors = "strict" if self.name.startswith("utf") else AS_IN_BROWSERS
        return ("\ufeff" * self.marks + text).encode(self.name, errors)


def file_name(path: PathLike) -> str:
    """The last part of a path, as text that can be written anywhere."""
    return regex.sub(r"\p{Cs}", "\ufffd", Path(path).name)


def read_bytes(path: PathLike, limit: int = SIZE_LIMIT) -> bytes:
    """A database is refused if it is being written, or has changes in a log."""
    try:
        if (data := open_databases.read_through_connection(Path(path), limit + 1)) is not None:
            check_size(len(data), str(path), limit)
            open_databases.check_whole(Path(path), str(path))
            return data
        with Path(path).open("rb") as file:
            if file.seekable() and file.peek(1).startswith(open_databases.SQLITE):
                open_databases.lock(file, str(path), to_write=False)
                open_databases.check_whole(Path(path), str(path))
                file.seek(0, os.SEEK_END)  # Forgets what was read before the lock.
                file.seek(0)
            return read_stream(file, str(path), limit)
    except OSError as error:
        raise InputError(f"cannot read {path}: {cause_of(error, path)}") from None


def cause_of(error: OSError, path: PathLike) -> str:
    """For several causes, Windows says only that access is denied, or an argument invalid."""
    if sys.platform == "win32":
        if windows_files.has_forbidden_name(Path(path)):
            return _FORBIDDEN_NAME
        if isinstance(error, PermissionError) and windows_files.is_held(Path(path)):
            return "another program has it open; close it there, and try again"
        if isinstance(error, PermissionError) and os.path.isdir(path):  # noqa: PTH112
            return os.strerror(errno.EISDIR)
        if isinstance(error, FileNotFoundError):  # It has several wordings, in Windows' language.
            return os.strerror(errno.ENOENT)
    return error.strerror or str(error)


def read_stream(file: BinaryIO, name: str, limit: int = SIZE_LIMIT) -> bytes:
    try:
        data = file.read(limit + 1)
    except OSError as error:
        raise InputError(f"cannot read {name}: {error.strerror or error}") from None
    check_size(len(data), name, limit)
    return data


def check_size(size: int, name: str, limit: int = SIZE_LIMIT) -> None:
    if size > limit:
        raise InputError(f"{name} is larger than the limit of {limit // 1_000_000} MB")


def decode_text(data: bytes, name: str) -> tuple[str, Codec]:
    """Text in UTF-8, UTF-16, UTF-32 or a code page, with its line ends as they are."""
    codec = _codec(data)
    is_settled = codec != "utf-8" or data.startswith(codecs.BOM_UTF8)
    head = data[:_HEAD].decode(codec if is_settled else "latin-1", "replace").lstrip("\ufeff")
    stated = next(iter(declarations(head)), None)
    if stated and not is_settled:
        codec = _declared_codec(data, stated, name)
    try:
        text = data.decode(codec, "strict" if codec.startswith("utf") else AS_IN_BROWSERS)
    except UnicodeDecodeError as error:
        if is_settled or codec != "utf-8" or _is_mostly_utf8(data):
            raise InputError(
                f"{name} is not valid {codec.upper()}: it is damaged at byte {error.start}"
            ) from None
        # Arabic fills whole words with such bytes. Accented letters stand among plain ones.
        codec = "cp1256" if _WORD_IN_CODE_PAGE.search(data) else "cp1252"
        text = data.decode(codec, AS_IN_BROWSERS)
    if _CONTROL.search(text):
        raise UnreadKindError(f"{name} is a binary file, not text")
    body = text.lstrip("\ufeff")
    return body, Codec(codec, len(text) - len(body), stated.label if stated else "")


def is_binary(head: bytes) -> bool:
    """Whether the first bytes of a file show that it is no text."""
    return _CONTROL.search(head.decode(_codec(head), "replace")) is not None


def _codec(data: bytes) -> str:
    for mark, codec in _MARKED:
        if data.startswith(mark):
            return codec
    # Without a mark, UTF-16 shows in its high bytes: 0 for Latin, 6 or 8 for Arabic.
    for codec, high in (("utf-16-le", data[1:_SAMPLE:2]), ("utf-16-be", data[0:_SAMPLE:2])):
        if high and sum(map(high.count, (0, 6, 8))) > 0.8 * len(high):
            return codec
    return "utf-8"


def _declared_codec(data: bytes, stated: Declaration, name: str) -> str:
    """Many files were saved again as UTF-8 under their old declaration."""
    if (stated.codec or "").startswith("utf") or (
        _UTF8_ARABIC.search(data) and _is_mostly_utf8(data)
    ):
        return "utf-8"
    if stated.codec in (None, "ascii") and not data.isascii() and _is_utf8(data):
        return "utf-8"
    if not stated.codec and not data.isascii():
        raise InputError(f"{name} declares the encoding {stated.label}, which is not known")
    return stated.codec or "ascii"


def _is_utf8(data: bytes) -> bool:
    return len(data.decode("utf-8", "ignore").encode()) == len(data)


def _is_mostly_utf8(data: bytes) -> bool:
    """A damaged UTF-8 file must not be misread as a code page, which accepts any bytes."""
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - broken > broken


@contextmanager
def replacing(path: PathLike) -> Iterator[Path]:
    """A context manager that replaces a file only if the block ends without an error.

    Args:
        path: The file to replace or create.

    Yields:
        A temporary file to write.

    Raises:
        InputError: The file cannot be written.
    """
    try:
        if os.path.basename(path) in ("", ".", "..") or Path(path).is_dir():  # noqa: PTH119
            raise InputError(f"cannot write {path}: it names a folder, not a file")
        if windows_files.has_forbidden_name(Path(path)):
            raise InputError(f"cannot write {path}: {_FORBIDDEN_NAME}")
        if (descriptor := _descriptor(Path(path))) is not None:
            yield from _into_stream(descriptor)
        elif Path(path).exists() and not Path(path).is_file():
            yield Path(path)  # A device or a pipe can only be written to.
        else:
            yield from _in_place_of(Path(os.path.realpath(path)), str(path))
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"cannot write {path}: {cause_of(error, path)}") from None


def write_text(path: PathLike, pieces: Iterable[str] | str) -> None:
    """Writes a file in UTF-8. If that fails, an existing file stays whole.

    Args:
        path: The file.
        pieces: Its content, whole or in pieces.

    Raises:
        InputError: The file cannot be written.
    """
    with replacing(path) as draft, draft.open("w", encoding="utf-8", newline="") as file:
        file.writelines([pieces] if isinstance(pieces, str) else pieces)


def write_bytes(path: PathLike, data: bytes) -> None:
    with replacing(path) as draft:
        draft.write_bytes(data)


def is_same_file(first: PathLike, second: PathLike) -> bool:
    try:
        return Path(first).samefile(second)
    except OSError:
        return False


def link_notes(path: PathLike) -> list[str]:
    """What a user should know if this file is replaced. Ask before it is written."""
    with suppress(OSError):
        old = Path(path).stat()
        if stat.S_ISREG(old.st_mode) and old.st_nlink > 1 and _descriptor(Path(path)) is None:
            return [f"{file_name(path)} had other names (hard links), which keep the old content"]
    return []


def _descriptor(path: Path) -> int | None:
    """The open stream that a name like /dev/stdout stands for."""
    if sys.platform == "win32":
        return None
    for _ in range(_MOST_LINKS):
        folder = os.path.realpath(path.parent)
        if folder == os.path.realpath("/dev/fd") and path.name.isdecimal():
            return int(path.name[:9])
        if not path.is_symlink():
            break
        path = Path(folder) / path.readlink()
    return None


def _into_stream(descriptor: int) -> Iterator[Path]:
    """Opening such a name again would empty the file behind it, which may be a log."""
    with os.fdopen(os.dup(descriptor), "wb") as stream, tempfile.TemporaryDirectory() as folder:
        draft = Path(folder) / "draft"
        draft.touch()
        yield draft
        with draft.open("rb") as file:
            shutil.copyfileobj(file, stream)


def _in_place_of(target: Path, name: str) -> Iterator[Path]:
    try:
        old = target.stat()  # It fails on a loop of links, where `exists` says no.
    except FileNotFoundError:
        old = None
    if old and not os.access(target, os.W_OK):
        raise InputError(f"cannot write {name}: it is read-only")
    draft = target.with_name(f".{os.urandom(6).hex()}.part")
    try:
        draft.touch(0o600 if old else 0o666, exist_ok=False)
        yield draft
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        if old:
            with suppress(OSError, AttributeError):
                os.chown(draft, old.st_uid, old.st_gid)
            draft.chmod(stat.S_IMODE(old.st_mode))
        with open_databases.unused(target, draft, name):
            move(draft, target)
    finally:
        with suppress(OSError):
            draft.unlink()


def move(source: Path, target: Path) -> None:
    """On Windows, a virus scanner holds a new file for a moment, and nothing can move it then."""
    for pause in _PAUSES_FOR_A_SCANNER if sys.platform == "win32" else ():
        with suppress(PermissionError):
            source.replace(target)
            return
        time.sleep(pause)
    source.replace(target)
