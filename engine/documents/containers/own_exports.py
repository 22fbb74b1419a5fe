"""Our own JSON and CSV exports. They come back as numbered lines, as their hits would go stale.

A file with any key or column of its own is a user's, and keeps its shape.
"""

import json
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import regex

from engine.documents.containers.cells import Container
from engine.documents.containers.spans import running_text
from engine.errors import InputError
from engine.export import to_csv, to_json
from engine.export.model import JSON_FORMAT
from engine.pronunciation.spellings import AID, SPELLINGS
from engine.verses.labels import CREDIT, one_of_both

# A spreadsheet may have given it a point or an exponent.
_NUMBER = regex.compile(r"\d{1,4}(?:\.\d{1,20})?(?:[eE]\+?\d{1,2})?")


class OwnExport(NamedTuple):
    container: Container
    encoding: str | None = None


def own_json(text: str, name: str) -> OwnExport | None:
    """`text` is known to be JSON."""
    if '"format"' not in text or '"verses"' not in text:
        return None
    try:
        document = json.loads(text)
    except ValueError:
        return None
    if not isinstance(document, dict) or not isinstance(document.get("verses"), list):
        return None
    version, verses = document.get("format"), document["verses"]
    if type(version) is not int:
        return None
    if version > JSON_FORMAT and (not verses or CREDIT.match(str(document.get("source")))):
        raise InputError(f"{name} has format {version}; this program reads format {JSON_FORMAT}")
    keys, verse_keys = to_json.KEYS, to_json.VERSE_KEYS
    if _is_our_aid(document.get("aid")):
        keys, verse_keys = keys | {"aid"}, verse_keys | {"pronunciation"}
    is_ours = all(isinstance(each, dict) and set(each) <= verse_keys for each in verses)
    if not (is_ours and version == JSON_FORMAT and set(document) <= keys):
        return None
    lines = [_line(each, f"{name}, verse {number}") for number, each in enumerate(verses, 1)]
    stated = document.get("encoding")
    container = _as_lines("JSON export", lines, str(document.get("source", "")), verses)
    return OwnExport(container, stated if isinstance(stated, str) else None)


def own_csv(table: Container, name: str) -> OwnExport | None:
    records = {id(cell.record): cell.record.values for cell in table.cells}.values()
    rows = [
        {
            key.lower(): value.strip().removeprefix("'")
            for key, value in values.items()
            if value.strip()
        }
        for values in records
    ]
    source = next((row["source"] for row in rows if "source" in row), "")
    columns = to_csv.COLUMNS
    if any(_is_our_aid(row.get("aid")) for row in rows):
        columns |= {*SPELLINGS, "aid"}
    if not CREDIT.match(source) or not all(set(row) <= columns for row in rows):
        return None
    lines = [
        _line(row, f"{name}, row {number}")
        for number, row in enumerate(rows, 1)
        # In a table of hits, a verse's text stands in its first row alone.
        if "rule" not in row or "text" in row or "plain" in row
    ]
    return OwnExport(_as_lines("CSV export", lines, source, rows))


def _is_our_aid(value: object) -> bool:
    """Without our sentence, a transliteration is one that the user has added."""
    return isinstance(value, str) and value.startswith(AID)


def _line(entry: Mapping[str, object], place: str) -> str:
    text = entry.get("text") or entry.get("plain")
    cells = [str(entry.get(key)) for key in ("surah", "ayah")]
    numbers = [float(each) if _NUMBER.fullmatch(each) else -1.0 for each in cells]
    if not all(number.is_integer() and 0 <= number < 10_000 for number in numbers):
        raise InputError(f"{place}: surah and ayah must be whole numbers")
    if not isinstance(text, str) or regex.search(r"\p{Cs}", text):
        raise InputError(f"{place}: it has no readable text")
    return f"{int(numbers[0])}|{int(numbers[1])}|{' '.join(text.splitlines())}\n"


def _as_lines(
    kind: str, lines: list[str], source: str, entries: Sequence[Mapping[str, object]]
) -> Container:
    is_plain = any(each.get("plain") and not each.get("text") for each in entries)
    credit = one_of_both(regex.sub(r"[\s\p{Cs}]+", " ", source).strip(), is_plain)
    return running_text(kind, "".join(lines) + (f"# {credit}\n" if credit else ""))
