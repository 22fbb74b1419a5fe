"""A word's location leads to that word in the file as it is written."""

import html
import io
import json
import re
import sqlite3
from contextlib import closing

import docx
import openpyxl
import pytest

import engine
from engine.documents.folders import read_texts
from engine.documents.locations import Locator
from tests.engine.documents.shapes import BINARIES, PRINTED, TEXTS, by_surah, each, saved


def _export(name):
    return lambda vs: "".join(engine.HAFS.export(",".join(v.label for v in vs), name, layer="both"))


SHAPES = TEXTS | {
    "crlf.txt": lambda vs: "\ufeff" + each("{v.surah}|{v.ayah}|{v.text}", vs, "\r\n"),
    "cr.txt": lambda vs: each("{v.text}", vs, "\r"),
    "escaped.js": lambda vs: "\n".join(f"v = {json.dumps(v.text)};" for v in vs),
    "hex.sql": lambda vs: "\n".join(
        f"INSERT INTO q VALUES ({v.surah}, {v.ayah}, 0x{v.text.encode().hex()});" for v in vs
    ),
    "export.json": _export("json"),
    "export.csv": _export("csv"),
}


def located(document, locator):
    for index in range(len(document.verses)):
        for cell, offset, token in document._layout.tokens(index):
            yield locator.location(cell, offset), token


def as_read(raw):
    if digits := re.match("(?:[0-9a-f]{2})+", raw):
        return bytes.fromhex(digits[0]).decode()
    return html.unescape(re.sub(r"\\u(\w{4})", lambda each: chr(int(each[1], 16)), raw))


@pytest.mark.parametrize("shape", SHAPES)
def test_each_word_is_at_its_line_and_column(shape, tmp_path):
    lines = {}
    for number, some in by_surah(PRINTED):
        path, content = tmp_path / f"{number} {shape}", SHAPES[shape](some)
        path.write_bytes(content.encode())
        lines[path.as_posix()] = content.lstrip("\ufeff").splitlines()
    (text,) = read_texts([tmp_path], None, engine.HAFS)
    found = list(located(text.document, text))
    assert len({place for place, _ in found}) == len(found) > 60
    for place, token in found:
        assert as_read(lines[place.file][place.line - 1][place.column - 1 :]).startswith(token)
        assert str(place) == f"{place.file}:{place.line}:{place.column}"


def test_a_database_gives_the_table_and_the_rowid_or_the_key(read):
    data = BINARIES["words.db"][0](PRINTED)
    document = read(data, "q.db")
    with closing(sqlite3.connect(":memory:")) as file:
        file.deserialize(data)
        for place, token in located(document, Locator(document)):
            query = f"SELECT {place.field} FROM {place.table} WHERE rowid = ?"
            assert file.execute(query, [place.row]).fetchone() == (token,)
    document = read(BINARIES["keyed.db"][0](PRINTED), "q.db")
    place, _ = next(located(document, Locator(document)))
    assert str(place) == "q.db (table words, row 111, 1, 1)"


def test_a_workbook_gives_the_sheet_and_the_row(read):
    data = BINARIES["sheets.xlsx"][0](PRINTED)
    document, book = read(data, "q.xlsx"), openpyxl.load_workbook(io.BytesIO(data))
    found = list(located(document, Locator(document)))
    assert all(token in book[place.sheet].cell(place.row, 2).value for place, token in found)
    assert str(found[-1][0]) == "q.xlsx (sheet Surah 113, row 6)"


def test_a_word_document_gives_the_paragraph_which_a_line_break_does_not_end(read):
    file = docx.Document()
    for text in ("A title", "", f"{PRINTED[0].text}\n{PRINTED[1].text}", PRINTED[2].text):
        file.add_paragraph(text)
    file.sections[0].header.paragraphs[0].text = PRINTED[3].text
    document = read(saved(file), "q.docx")
    places = [place.within_file() for place, _ in located(document, Locator(document))]
    assert [*dict.fromkeys(places)] == ["paragraph 3", "paragraph 4", "header1, paragraph 1"]
