"""The texts and fonts that the user has added, in their data folder.

A reading's files are named after their content, and count only once its index names them. So
replacing the index adds it whole, or not at all.
"""

import hashlib
import json
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from engine.editions.ayah_records import AyahRecord
from engine.editions.corpus import AyahLines, Reference
from engine.errors import InputError
from engine.files import read_bytes, write_bytes, write_text
from engine.paths import data_folder

# A text of a later release has a format of its own, so that a program which does not know its
# codes takes it for not added.
_FORMAT, _LATER_FORMAT = 1, 2
_INDEX = "index.json"


class StoredFiles(NamedTuple):
    text: Path
    font: Path
    irregular: tuple[Reference, ...]
    """The words that did not come back when it was added, beyond those that are listed."""
    lines: Path | None = None
    """The first and last line of each āyah. A reading may have been stored without them."""
    release: str = ""
    """The name of the later release that the text is in, if it is in one."""
    odd_words: tuple[str, ...] = ()
    """The words that the text spells otherwise than the steps of its release do."""


def readings_folder() -> Path:
    return data_folder() / "readings"


def stored(reading: str) -> StoredFiles | None:
    """None if it was never added, or its files are gone. Adding it again mends both."""
    folder = readings_folder() / reading
    with suppress(OSError, ValueError, LookupError, TypeError):
        index = json.loads((folder / _INDEX).read_bytes())
        text, font = (folder / Path(index[key]).name for key in ("text", "font"))
        if index["format"] in (_FORMAT, _LATER_FORMAT) and text.is_file() and font.is_file():
            irregular = tuple(Reference(*each) for each in index["irregular"])
            lines = folder / Path(index.get("lines", "")).name
            release = str(index.get("release", "")), tuple(map(str, index.get("odd_words", ())))
            return StoredFiles(text, font, irregular, lines if lines.is_file() else None, *release)
    return None


def keep(
    reading: str,
    records: Sequence[AyahRecord],
    font: bytes,
    irregular: Sequence[Reference],
    release: str = "",
    odd_words: Sequence[str] = (),
) -> None:
    folder, old = readings_folder() / reading, stored(reading)
    text = json.dumps([each[:-1] for each in records], ensure_ascii=False).encode()
    lines = json.dumps([each.lines for each in records]).encode()
    contents = {"text": (text, "json"), "font": (font, "ttf"), "lines": (lines, "json")}
    names = {key: _name(*each) for key, each in contents.items()}
    files = {folder / names[key]: data for key, (data, _) in contents.items()}
    index = {"format": _FORMAT, **names, "irregular": irregular}
    if release:
        index |= {"format": _LATER_FORMAT, "release": release, "odd_words": odd_words}
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot write {folder}: {error.strerror}") from None
    kept = set(filter(None, (old.text, old.font, old.lines))) if old else set()
    unwanted = files.keys() - kept
    try:
        for path, data in files.items():
            write_bytes(path, data)
        write_text(folder / _INDEX, json.dumps(index))
        unwanted = kept - files.keys()
    finally:
        for path in unwanted:
            with suppress(OSError):
                path.unlink()


def read_checked(path: Path) -> bytes:
    """A stored file, checked against its name."""
    if _name(data := read_bytes(path), path.suffix[1:]) != path.name:
        raise InputError(f"{path} is damaged; add the reading again")
    return data


def records_in(path: Path, lines: Path | None) -> list[AyahRecord]:
    rows = json.loads(read_checked(path))
    pairs = json.loads(read_checked(lines)) if lines else [()] * len(rows)
    return [
        AyahRecord._make((*row, AyahLines(*pair))) for row, pair in zip(rows, pairs, strict=True)
    ]


def _name(data: bytes, suffix: str) -> str:
    return f"{hashlib.sha256(data).hexdigest()[:16]}.{suffix}"
