"""The texts and fonts among a user's files, folders and zips, told by their content."""

import csv
import io
import json
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import regex

from engine.documents.containers.archives import faults_named, member_names
from engine.editions.ayah_records import AyahRecord, without_number
from engine.editions.corpus import AyahLines
from engine.editions.font import drawn_by
from engine.editions.later_releases import text_fields
from engine.errors import InputError
from engine.files import PathLike, decode_text, file_name, read_bytes

# The names that releases give to the fields of an `AyahRecord`, in its order.
_FIELDS = (
    ("sura_no", "sora", "sura"),
    ("aya_no",),
    ("jozz",),
    ("page",),
    ("aya_text", *text_fields()),
)
_SUFFIXES = (".json", ".csv", ".tsv", ".txt", ".ttf", ".otf", ".zip")
_FONT = (b"\0\1\0\0", b"OTTO", b"true")
_FIRST_NUMBER = regex.compile(r"\s*(\d{1,4})(?:\.0|\s*-\s*\d+)?\s*")
_ABOVE_THE_HEADER = regex.compile(r"(?i)\A(?:(?![^\r\n]*aya_text)[^\r\n]*+[\r\n]++)*+")
_MOST_FILES = 2000
_DEEPEST_ZIP = 2


class FoundText(NamedTuple):
    name: str
    records: list[AyahRecord]


class FoundFont(NamedTuple):
    name: str
    data: bytes
    family: str
    characters: frozenset[str]


@dataclass
class FoundFiles:
    texts: list[FoundText] = field(default_factory=list)
    fonts: list[FoundFont] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    """Of files that are damaged. They matter only if no whole copy is there."""


def find(paths: Sequence[PathLike]) -> FoundFiles:
    found = FoundFiles()
    for path in paths:
        if not Path(path).is_dir():
            _look_into(read_bytes(path), file_name(path), found, _DEEPEST_ZIP)
            continue
        for file in _files_in(Path(path)):
            try:
                _look_into(read_bytes(file), file_name(file), found, _DEEPEST_ZIP)
            except InputError as error:
                found.faults.append(str(error))
    return found


def _files_in(folder: Path) -> list[Path]:
    files = []
    for count, each in enumerate(folder.rglob("*")):
        if count == _MOST_FILES:
            raise InputError(
                f"{folder} holds too many files; give the folder of the reading itself"
            )
        if _may_matter(each.name) and each.is_file():
            files.append(each)
    return sorted(files)


def _may_matter(name: str) -> bool:
    """A Mac keeps a file's attributes beside it, under the same name after ._"""
    return name.lower().endswith(_SUFFIXES) and not name.startswith("._")


def _look_into(data: bytes, name: str, found: FoundFiles, depth: int) -> None:
    try:
        if data.startswith(b"PK") and depth:
            for inner, content in _members(data, name):
                _look_into(content, f"{name}/{inner}", found, depth - 1)
        elif data.startswith(_FONT):
            found.fonts.append(_typeface(data, name))
        elif b"aya_text" in data[:4000].replace(b"\0", b"").lower():
            found.texts.append(FoundText(name, _records(decode_text(data, name)[0], name)))
    except InputError as error:
        found.faults.append(str(error))


def _members(data: bytes, name: str) -> Iterator[tuple[str, bytes]]:
    members = {
        each: each.replace("\\", "/").rpartition("/")[2] for each in member_names(data, name)
    }
    with faults_named(name, "zip archive"), zipfile.ZipFile(io.BytesIO(data)) as archive:
        contents = [(last, archive.read(key)) for key, last in members.items() if _may_matter(last)]
    yield from contents


def _typeface(data: bytes, name: str) -> FoundFont:
    from fontTools.ttLib import TTFont

    try:
        font = TTFont(io.BytesIO(data), checkChecksums=2)
        for table in font.reader.tables:
            font.reader[table]
        family, characters = font["name"].getDebugName(1), drawn_by(io.BytesIO(data))
    except Exception:  # fontTools raises errors of every kind, assertions among them.
        raise InputError(f"{name} is a damaged font; download it again") from None
    return FoundFont(name, data, family or "", frozenset(map(chr, characters)))


def _records(text: str, name: str) -> list[AyahRecord]:
    try:
        if text.lstrip()[:1] in "[{":
            rows = json.loads(text)
            if isinstance(rows, dict):
                rows = next((each for each in rows.values() if isinstance(each, list)), [])
        else:
            # A spreadsheet may have put a title or its separator above the header.
            table = _ABOVE_THE_HEADER.sub("", text)
            delimiter = max(",;\t", key=table.partition("\n")[0].count)
            rows = list(csv.DictReader(io.StringIO(table, newline=""), delimiter=delimiter))
    except (ValueError, RecursionError, csv.Error) as error:
        raise InputError(f"{name} is damaged or cut short: {error}") from None
    rows = [row for row in rows if not _is_blank(row)]
    return sorted(_record(row, f"{name}, record {number}") for number, row in enumerate(rows, 1))


def _is_blank(row: object) -> bool:
    return isinstance(row, dict) and not "".join(str(each or "") for each in row.values()).strip()


def _record(row: object, place: str) -> AyahRecord:
    values = {str(k).strip().lower(): v for k, v in row.items()} if isinstance(row, Mapping) else {}
    cells = []
    for keys in _FIELDS:
        if (cell := next((values[key] for key in keys if values.get(key)), None)) is None:
            raise InputError(f"{place}: it has no {keys[0]}")
        cells.append(str(cell))
    numbers = [_FIRST_NUMBER.fullmatch(each) for each in cells[:-1]]
    if not all(numbers):
        raise InputError(f"{place}: sura_no, aya_no, jozz and page must be whole numbers")
    surah, ayah, juz, page = (int(each[1]) for each in numbers if each)
    lines = (_FIRST_NUMBER.fullmatch(str(values.get(key))) for key in ("line_start", "line_end"))
    first, last = (int(each[1]) if each else 0 for each in lines)
    return AyahRecord(surah, ayah, juz, page, without_number(cells[-1]), AyahLines(first, last))
