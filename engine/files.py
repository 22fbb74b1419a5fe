"""The one place where users' files are read and written."""

import codecs
import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

import regex

from engine.errors import InputError

SIZE_LIMIT = 50_000_000

_MARKED = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = regex.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_SAMPLE = 4096

PathLike = str | os.PathLike[str]


def read_text(path: PathLike) -> str:
    try:
        with Path(path).open("rb") as file:
            return read_stream(file, str(path))
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None


def read_stream(file: BinaryIO, name: str) -> str:
    """Text saved as UTF-8, UTF-16 or Windows-1256, with its line ends as they are."""
    data = file.read(SIZE_LIMIT + 1)
    if len(data) > SIZE_LIMIT:
        raise InputError(f"{name} is larger than the limit of {SIZE_LIMIT // 1_000_000} MB")
    codec = _codec(data)
    try:
        text = data.decode(codec)
    except UnicodeDecodeError as error:
        if codec != "utf-8" or _is_mostly_utf8(data):
            raise InputError(
                f"{name} is not valid {error.encoding.upper()}: it is damaged at byte {error.start}"
            ) from None
        text = data.decode("cp1256")
    if _CONTROL.search(text):
        raise InputError(f"{name} is a binary file, not text")
    return text.lstrip("\ufeff")


def _codec(data: bytes) -> str:
    for mark, codec in _MARKED:
        if data.startswith(mark):
            return codec
    # Without a mark, UTF-16 shows in its high bytes: 0 for Latin, 6 or 8 for Arabic.
    for codec, high in (("utf-16-le", data[1:_SAMPLE:2]), ("utf-16-be", data[0:_SAMPLE:2])):
        if high and sum(map(high.count, (0, 6, 8))) > 0.8 * len(high):
            return codec
    return "utf-8"


def _is_mostly_utf8(data: bytes) -> bool:
    """A damaged UTF-8 file must not be misread as a code page, which accepts any bytes."""
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - broken > broken


@contextmanager
def replacing(path: PathLike) -> Iterator[Path]:
    """Yields a file to write, which takes the place of `path` only if the block ends well."""
    try:
        if Path(path).exists() and not Path(path).is_file() and not Path(path).is_dir():
            yield Path(path)  # A device or a pipe can only be written to.
            return
        target = Path(path).resolve()
        if target.is_dir():
            raise InputError(f"cannot write {path}: it is a folder")
        if target.exists() and not os.access(target, os.W_OK):
            raise InputError(f"cannot write {path}: it is read-only")
        draft = target.with_name(f".{os.urandom(6).hex()}.part")
        draft.touch(exist_ok=False)
        try:
            yield draft
            with draft.open("rb+") as file:
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            with suppress(OSError):
                draft.unlink()
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror or error}") from None


def write_text(path: PathLike, pieces: Iterable[str] | str) -> None:
    """Writes UTF-8 atomically: a failure leaves an existing file whole."""
    with replacing(path) as draft, draft.open("w", encoding="utf-8", newline="") as file:
        file.writelines([pieces] if isinstance(pieces, str) else pieces)
