"""A file in which nothing was found says what it holds instead."""

import base64
import io
import zipfile
import zlib
from urllib.parse import quote

import pytest
import xlsxwriter

import engine
from tests.engine.documents import shapes
from tests.engine.documents.test_databases import database, foreign
from tests.engine.documents.test_office_files import run, word_document
from tests.texts import text

VERSE = text("2:10")


def holding(value, script=""):
    return database(script, verses=[(2, 10, value)])


def workbook(fill):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        fill(book.add_worksheet())
    return file.getvalue()


def with_picture():
    file = io.BytesIO(word_document(""))
    with zipfile.ZipFile(file, "a") as archive:
        archive.writestr("word/media/page.png", b"\x89PNG")
    return file.getvalue()


CAUSES = {
    "Arabic in verses.text is stored as blobs": lambda: holding(VERSE.encode()),
    "is stored as blobs": lambda: holding(zlib.compress(VERSE.encode())),
    "verses.text holds blobs": lambda: holding(b"\x89PNG"),
    "read as Latin-1": lambda: holding(VERSE.encode().decode("latin-1")),
    "unknown tokenizer": lambda: foreign(
        holding("", "CREATE VIRTUAL TABLE f USING fts4(x, tokenize=porter)")
    ),
    "hexadecimal": lambda: f"INSERT INTO q VALUES (1, 0x{VERSE.encode('utf-16-le').hex()});",
    "outside the rows": lambda: f"INSERT INTO q VALUES (1); UPDATE q SET t = '{VERSE}';",
    "Base64": lambda: shapes.dumps([base64.b64encode(VERSE.encode()).decode()]),
    "percent signs": lambda: quote(VERSE),
    "tracked deletions": lambda: word_document(
        f"<w:p><w:del>{run(VERSE, 'w:delText')}</w:del></w:p>"
    ),
    "presentation forms": lambda: word_document(f"<w:p>{run(chr(0xFB51) * 5)}</w:p>"),
    "pictures": with_picture,
    "formulas give": lambda: workbook(lambda s: s.write_formula("A1", "=B9", None, VERSE)),
    "xl/comments1.xml": lambda: workbook(lambda s: s.write_comment("A1", VERSE)),
}


@pytest.mark.parametrize("cause", CAUSES)
def test_the_cause_is_named(read, cause):
    assert cause in read(CAUSES[cause]()).warnings[-1]


def test_the_cause_is_named_beside_other_arabic(read):
    names = f"CREATE TABLE t (title); INSERT INTO t VALUES ('{shapes.PROSE}')"
    with pytest.raises(engine.InputError, match="stored as blobs"):
        read(holding(VERSE.encode(), names))


def test_a_file_without_arabic_gets_no_other_cause(read):
    assert read(word_document("")).warnings == ("there is no Arabic text in it",)
