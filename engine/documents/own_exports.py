"""Our own JSON and CSV exports. They come back as numbered lines, as their hits would go stale."""

import csv
import io
import json
from collections.abc import Iterator

import regex

from engine.documents.layout import Layout
from engine.documents.lines import read_lines
from engine.editions.corpus import Verse
from engine.errors import InputError
from engine.export.model import JSON_FORMAT

# A spreadsheet may put `sep=;`, a title or empty rows above the header.
_HEADER = regex.compile(
    r'(?im)(?<=^|\r)(?=[^\r\n]*\bsurah\b)(?=[^\r\n]*\bayah\b)[ ,;\t]*+"?\w++"? *+([,;\t])'
    r'(?: *+"?\w*+"? *+\1)*+ *+"?\w*+"? *+(?=\r|$)'
)
_HEADER_WITHIN = 4000


def read_json(text: str, name: str) -> Layout:
    try:
        document = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{name} is broken JSON: {error}") from None
    if not isinstance(document, dict) or not isinstance(document.get("verses"), list):
        raise InputError(f'{name} is JSON, but not an export of ours: it has no list "verses"')
    version = document.get("format")
    if isinstance(version, int) and version > JSON_FORMAT:
        raise InputError(f"{name} has format {version}; this program reads format {JSON_FORMAT}")
    verses = [
        _verse(entry if isinstance(entry, dict) else {}, f"{name}, verse {number}")
        for number, entry in enumerate(document["verses"], 1)
    ]
    return _as_lines("JSON export", verses, str(document.get("source", "")))


def is_csv(text: str) -> bool:
    return _HEADER.search(text, 0, _HEADER_WITHIN) is not None


def read_csv(text: str, name: str) -> Layout:
    try:
        rows = list(_rows(text))
    except csv.Error as error:
        raise InputError(f"{name} is broken CSV: {error}") from None
    of_hits = any("rule" in row for _, row in rows[:1])
    verses = [
        _verse(dict(row), f"{name}, line {line}")
        for line, row in rows
        # In a table of hits, a verse's text stands in its first row alone.
        if not of_hits or row.get("text") or row.get("plain")
    ]
    source = next((row["source"] for _, row in rows if row.get("source")), "")
    return _as_lines("CSV export", verses, source)


def _rows(text: str) -> Iterator[tuple[int, dict[str, str]]]:
    header = _HEADER.search(text, 0, _HEADER_WITHIN)
    assert header is not None
    above = text.count("\n", 0, header.start())
    table = io.StringIO(text[header.start() :], newline="")
    reader = csv.reader(table, delimiter=header[1], skipinitialspace=True)
    keys = [key.strip().lower() for key in next(reader)]
    for row in reader:
        cells = [cell.strip().removeprefix("'") for cell in row]
        if any(cells) and [cell.lower() for cell in cells] != keys:
            yield above + reader.line_num, dict(zip(keys, cells, strict=False))


def _verse(entry: dict[str, object], place: str) -> Verse:
    text = entry.get("text") or entry.get("plain")
    numbers = [str(entry.get(key)).removesuffix(".0") for key in ("surah", "ayah")]
    if not all(number.isdecimal() and len(number) < 5 for number in numbers):
        raise InputError(f"{place}: surah and ayah must be whole numbers")
    if not isinstance(text, str) or regex.search(r"\p{Cs}", text):
        raise InputError(f"{place}: it has no readable text")
    return Verse(int(numbers[0]), int(numbers[1]), " ".join(text.splitlines()))


def _as_lines(kind: str, verses: list[Verse], source: str) -> Layout:
    lines = [f"{surah}|{ayah}|{text}\n" for surah, ayah, text in verses]
    credit = regex.sub(r"[\s\p{Cs}]+", " ", source).strip()
    return read_lines("".join(lines) + f"# {credit}\n" * bool(credit))._replace(kind=kind)
