"""Opens a file that was found, or tells quickly that it cannot hold a text."""

import re
import stat
from pathlib import Path, PurePath

from engine.documents.containers.cells import has_arabic
from engine.documents.containers.detect_format import OpenedFile, check_kind, open_bytes, open_text
from engine.documents.folder_reading.walk import FoundFile
from engine.errors import InputError, UnreadKindError
from engine.files import cause_of, check_size, decode_text, is_binary, read_bytes
from engine.open_databases import SQLITE

_HEAD = 4096
_OFFICE = (".docx", ".docm", ".xlsx", ".xlsm")
# Such a file is never rightly empty or binary. A source file or a note may be.
_DATA = (".json", ".xml", ".csv", ".tsv", *_OFFICE)
_MAY_BE_ESCAPED = re.compile(r"\\(?:u|U0000|\+00)?0[68]|&#|(?i:0x|')[0-9a-fA-F]*?[dD][89][89abAB]")
_ARABIC_IN_UTF8 = re.compile(rb"(?:[\xd8-\xdb][\x80-\xbf]){4}")


def open_found(file: FoundFile, in_full: bool = False) -> OpenedFile | None:
    """None for a file of a folder that shows no Arabic. Unless `in_full`, that is not parsed.

    Raises `UnreadKindError` for what is no text and need be none, and `InputError` for the rest.
    """
    if file.error:
        raise file.error
    suffix = PurePath(file.name).suffix.lower()
    if file.path is None:
        data = file.data or b""
    else:
        if not file.is_named:
            _check_head(file.path, file.name, suffix)
        data = read_bytes(file.path)
    if not data.strip() and (file.is_named or in_full or suffix in _DATA):
        raise InputError(f"{file.name} is empty")
    if file.is_named or in_full or data.startswith((SQLITE, b"PK")) or suffix in _OFFICE:
        return open_bytes(data, file.name)
    try:
        text, codec = decode_text(data, file.name)
    except InputError as error:
        if suffix in _DATA or (_ARABIC_IN_UTF8.search(data) and b"\0" not in data[:_HEAD]):
            raise InputError(str(error)) from None
        raise UnreadKindError(str(error)) from None
    if not (has_arabic(text) or _MAY_BE_ESCAPED.search(text)):
        return None
    return open_text(text, file.name)._replace(codec=codec)


def _check_head(path: Path, name: str, suffix: str) -> None:
    """Spares the reading of sound, images and the like, which may be of any size."""
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):  # Opening a pipe would wait for ever.
            raise UnreadKindError(f"{name} is not a regular file")
        with path.open("rb") as file:
            head = file.read(_HEAD)
    except OSError as error:
        raise InputError(f"cannot read {name}: {cause_of(error, path)}") from None
    if not (head.startswith(SQLITE) or suffix in _OFFICE):
        check_kind(head, name)
        if suffix not in _DATA and b"\0" in head and is_binary(head):
            raise UnreadKindError(f"{name} is a binary file, not text")
    check_size(status.st_size, name)
