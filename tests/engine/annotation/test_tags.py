"""Tags go around whole letters, in a file that stays valid and is otherwise the same."""

import csv
import html
import io
import json
import re
import sqlite3
from xml.etree import ElementTree

import pytest
import regex

import engine
from engine.documents.load import bytes_document
from engine.script.alphabet import LETTER, spell
from tests import texts
from tests.engine.annotation.spellings import INDOPAK_112, other
from tests.engine.documents import shapes

TAGS = {
    "quran-com": r"</?tajweed\b[^>]*>",
    "quran-com-words": r"</?rule\b[^>]*>",
    "alquran-cloud": r"\[[a-z]\[|\]",
    "html": r"<span class=tj-[\w-]+>|</span>",
}
VERSES = shapes.PRINTED[5:]


def tagged(text, markup="quran-com", stops=None):
    return engine.HAFS.annotate(text, stops=stops).with_tags(markup).decode()


def tagged_file(data, name, markup="quran-com"):
    document = bytes_document(data, None, name, engine.HAFS, None)
    return engine.HAFS.annotate(document).with_tags(markup)


def covered(text):
    return re.findall(r"<(?:tajweed|rule|span) class=([\w-]+)>([^<]*)</", text)


def letters(reference, first, last):
    return "".join(LETTER.findall(texts.word(reference))[first:last])


def test_each_class_covers_the_letters_that_its_source_covers():
    assert covered(tagged(texts.numbered("113:2,113:4"))) == [
        ("ikhafa", f"{letters('113:2:1', 1, 2)} {letters('113:2:2', 0, 1)}"),
        ("qalaqah", letters("113:2:4", 2, 3)),
        ("ikhafa", f"{letters('113:4:1', 2, 3)} {letters('113:4:2', 0, 1)}"),
        ("ham_wasl", spell("WASLA")),
        ("laam_shamsiyah", spell("LAM")),
        ("ghunnah", letters("113:4:3", 2, 3)),
        ("madda_normal", letters("113:4:3", 3, 4)),
        ("madda_normal", letters("113:4:3", 4, 5)),
        ("ham_wasl", spell("WASLA")),
        ("qalaqah", letters("113:4:5", 4, 5)),
    ]


def test_the_sources_mark_neither_the_lam_of_allah_nor_a_long_vowel_with_its_full_letter():
    assert [name for name, _ in covered(tagged(texts.numbered("112:1,112:3")))] == [
        "ham_wasl",
        *["qalaqah"] * 3,
    ]


def test_the_stops_decide_the_tags():
    text = texts.numbered("1:2-3")
    assert "madda_permissible" in tagged(text).splitlines()[0]
    assert "madda_permissible" not in tagged(text, stops="none").splitlines()[0]


def test_the_markup_of_words_ends_each_tag_with_its_word():
    found = covered(tagged(texts.numbered("113:2,108:1"), "quran-com-words"))
    assert found[:2] == [("ikhafa", letters("113:2:1", 1, 2)), ("ikhafa", letters("113:2:2", 0, 1))]
    assert "madda_obligatory_monfasel" in dict(found)


def test_the_number_of_an_ayah_gets_the_span_of_quran_com():
    assert tagged(f"{texts.text('112:3')} \u0663").endswith(" <span class=end>\u0663</span>")


def test_indopak_gets_tags_on_its_own_letters():
    found = covered(tagged("\n".join(INDOPAK_112)))
    assert [letter for name, letter in found if name == "madda_normal"] == [other("h6")]


def test_a_sounded_letter_is_not_greyed_in_html_and_each_class_has_a_style():
    result = engine.HAFS.annotate(texts.numbered("2:1-7,104"))
    found = dict(covered(result.with_tags("html").decode()))
    assert found["tj-idgham-no-ghunnah"] == spell("NUN")
    assert {"tj-idgham-no-ghunnah-tanwin", "tj-madd-badal"} <= set(found)
    assert all(f".{name} {{" in result.style_sheet for name in found)


@pytest.mark.parametrize("markup", TAGS)
def test_tags_are_flat_and_part_no_letter_from_its_marks(markup):
    original = texts.numbered("2:1-20,7:206,19:1") + "\n".join(INDOPAK_112)
    result = tagged(original, markup)
    tags = re.findall(TAGS[markup], result)
    assert len(tags) > 300
    assert [each == tags[1] for each in tags] == [False, True] * (len(tags) // 2)
    assert not regex.search(rf"(?:{TAGS[markup]})\p{{M}}", result)
    assert re.sub(TAGS[markup], "", result) == original


@pytest.mark.parametrize("name", shapes.TEXTS)
def test_every_shape_of_text_comes_back_without_its_tags(name):
    data = shapes.TEXTS[name](VERSES).encode()
    result = tagged_file(data, name).decode()
    bare = re.sub(r"</?tajweed\b[^>]*>|&lt;/?tajweed\b.*?&gt;", "", result)
    assert bare.encode() == data
    assert result.count("class=qalaqah") >= 10
    if name.endswith(".json"):
        assert "<tajweed class=ghunnah>" in str(json.loads(result))
    if name.endswith(".xml"):
        ElementTree.fromstring(result)
    if name.endswith(".csv"):
        widths = [[*map(len, csv.reader(io.StringIO(each)))] for each in (result, bare)]
        assert widths[0] == widths[1]


def test_escaped_text_gets_the_same_tags_as_plain():
    text = texts.text("113:4")
    plain, numbers = tagged(text), text.encode("ascii", "xmlcharrefreplace").decode()
    assert json.loads(tagged_file(json.dumps([text]).encode(), "a.json")) == [plain]
    for content in (numbers, f"<![CDATA[{text}]]>"):
        result = tagged_file(f"<quran><aya>{content}</aya></quran>".encode(), "a.xml")
        assert ElementTree.fromstring(result)[0].text == plain
    page = tagged_file(f"<html><title>{text}</title><p>{numbers}</p>".encode(), "a.html").decode()
    assert html.unescape(page) == f"<html><title>{text}</title><p>{plain}</p>"
    assert "<tajweed" in page
    dump = f"INSERT INTO verses VALUES (113, 4, X'{text.encode().hex()}');"
    assert plain.encode().hex() in tagged_file(dump.encode(), "a.sql").decode()


@pytest.mark.parametrize("codec", ["utf-8-sig", "utf-16"])
def test_the_codec_and_the_line_ends_stay(codec):
    data = texts.numbered("113").replace("\n", "\r\n").encode(codec)
    result = tagged_file(data, "a.txt").decode(codec)
    assert re.sub(TAGS["quran-com"], "", result).encode(codec) == data != result.encode(codec)


def test_a_tag_never_crosses_the_markup_of_the_file():
    first, second, rest = texts.text("113:2").split(" ", 2)
    result = tagged(f"113|2|<b>{first}</b> {second[0]}<i>{second[1:]}</i> {rest}")
    assert covered(result)[0] == ("ikhafa", spell("NUN"))
    assert f"</tajweed></b> {second[0]}<i>" in result


def test_a_database_and_a_workbook_hold_the_tags_as_values():
    with sqlite3.connect(":memory:") as database:
        database.deserialize(tagged_file(shapes.database(VERSES), "a.db"))
        rows = [text for (text,) in database.execute("SELECT text FROM words")]
    database.close()
    assert all(each.count("<tajweed") == each.count("</tajweed>") for each in rows)
    assert ("ikhafa", spell("NUN")) in covered(" ".join(rows))
    book = shapes.workbook(VERSES)
    cells = str(shapes.cells(tagged_file(book, "a.xlsx")))
    assert re.sub(TAGS["quran-com"], "", cells) == str(shapes.cells(book)) != cells


@pytest.mark.parametrize("markup", TAGS)
def test_a_text_with_tags_gets_no_more(markup):
    with pytest.raises(engine.InputError, match=r"has tajwīd tags already, as in 113:0"):
        tagged(tagged(texts.numbered("113"), markup), "html")


def test_tags_are_refused_where_they_make_no_sense():
    with pytest.raises(engine.UsageError, match="Word document"):
        tagged_file(shapes.lesson(VERSES), "a.docx")
    with pytest.raises(engine.UsageError, match="export with offsets"):
        tagged(engine.HAFS.export("113", "json"))
    with pytest.raises(engine.InputError, match="square bracket in 113:2"):
        tagged(texts.numbered("113:2").replace(" ", " [1] ", 1), "alquran-cloud")
