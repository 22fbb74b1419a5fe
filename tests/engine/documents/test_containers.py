"""Every kind of file is written back in its own shape, with only the Qurʾānic text changed."""

import io
import sqlite3
import zipfile
from contextlib import closing

import pytest

import engine
from tests.engine.documents import shapes
from tests.engine.documents.shapes import PLAIN, PRINTED
from tests.texts import numbered, plain, text, verses

SHAPES = {
    name: (lambda each, make=make: make(each).encode(), bytes)
    for name, make in shapes.TEXTS.items()
} | shapes.BINARIES


@pytest.mark.parametrize("name", SHAPES)
def test_only_the_text_changes(read, name):
    make, content = SHAPES[name]
    printed, bare = read(make(PRINTED), name), read(make(PLAIN), name)
    assert content(printed.removed().to_bytes()) == content(make(PLAIN))
    assert content(bare.restored().to_bytes()) == content(make(PRINTED))
    assert engine.proofread(printed).faults == []


@pytest.mark.parametrize("name", [each for each in SHAPES if each.endswith(("csv", "json", "sql"))])
def test_a_file_is_known_by_its_content(read, name):
    data = SHAPES[name][0](PRINTED)
    assert read(data, "download").verses == read(data, name).verses


@pytest.mark.parametrize("name", SHAPES)
def test_collation_sees_the_text_and_nothing_else(read, name):
    assert engine.collate(read(SHAPES[name][0](PRINTED), name)).differences == []


@pytest.mark.parametrize("codec", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_the_codec_is_kept_or_taken_from_the_model(read, codec):
    printed, bare = (shapes.TEXTS["wide.csv"](each) for each in (PRINTED, PLAIN))
    model = read(printed.encode(codec))
    assert model.removed().to_bytes() == bare.encode(codec)
    assert read(bare).restored().to_bytes(like=model) == printed.encode(codec)


def test_a_declaration_names_the_codec_that_is_written(read):
    xml = f'<?xml version="1.0" encoding="{{}}"?><q><a>{text("113:2")}</a></q>'
    document = read(xml.format("UTF-16").encode("utf-16"))
    assert document.to_bytes() == xml.format("UTF-16").encode("utf-16")
    assert document.render() == xml.format("utf-8")


def test_the_choice_is_said_and_can_be_made(cli, tmp_path):
    path = tmp_path / "two.csv"
    path.write_text(
        f"n,sura,aya,old,text\n7,113,2,{text('113:2')},{text('113:2')}\n", "utf-8", newline=""
    )
    _, output, errors = cli("remove", path)
    assert output.endswith(f",{text('113:2')},{plain('113:2')}\n")
    assert "text in text; numbers in sura, aya" in errors
    assert "old has the same verses and is left alone" in errors
    assert cli("remove", path, "--field", "old")[1].endswith(f",{plain('113:2')},{text('113:2')}\n")
    assert cli("remove", path, "--field", "x")[::2] == (
        2,
        "tajweed: two.csv has no field 'x' with Arabic; it has old, text\n",
    )


def test_a_table_of_names_has_no_text(read):
    names = "".join(f"{each.number},{each.arabic}\n" for each in engine.surahs())
    with pytest.raises(engine.InputError, match="Arabic in name, but none of it looks Qur"):
        read(f"id,name\n{names}")


def test_rules_do_not_cross_between_chosen_words(read):
    rows = [("s", "a", "word", "text"), *shapes.words(PLAIN)]
    chosen = [row for row in rows if row[:3] != (113, 2, 2)]
    restored = read(shapes.table(chosen)).restored().render()
    assert f"113,2,1,{plain('113:2').split()[0]}" in restored
    assert f"113,3,1,{text('113:3').split()[0]}" in restored


def test_rules_do_not_cross_between_unrelated_quotations(read):
    content = f"\ufd3f{plain('112:1')}\ufd3e\n\ufd3f{plain('113:2')}\ufd3e"
    assert [each.text for each in read(content).restored().verses] == [text("112:1"), text("113:2")]


def test_an_export_with_a_column_of_the_users_keeps_its_shape(read):
    lines = engine.export_verses(
        "113", engine.ExportOptions("csv", "original", rows="verses")
    ).split("\r\n")
    content = "\r\n".join([f"{lines[0]},mine", *(f"{line},x" for line in lines[1:-1])])
    assert read(content).removed().render().count(",x") == 6


def test_an_export_is_read_in_the_encoding_that_it_states(read):
    document = read(engine.export_verses("75:32", engine.ExportOptions("json", target="tanzil")))
    assert (
        document.removed()
        .render()
        .startswith(f"75|32|{engine.from_kfgqpc(plain('75:32'), 'tanzil')}")
    )


def test_the_other_members_of_an_archive_stay_as_they_are(read):
    data = shapes.shared_strings(PRINTED)
    old, new = (
        zipfile.ZipFile(io.BytesIO(each)) for each in (data, read(data).removed().to_bytes())
    )
    assert old.namelist() == new.namelist()
    changed = [name for name in old.namelist() if old.read(name) != new.read(name)]
    assert sorted(changed) == ["xl/sharedStrings.xml", "xl/worksheets/sheet1.xml"]


def test_a_database_that_is_in_use_is_neither_read_nor_replaced(read, tmp_path):
    path = tmp_path / "live.db"
    document = read(shapes.database(PRINTED), path.name)
    with closing(sqlite3.connect(path)) as live:
        live.executescript("PRAGMA journal_mode = WAL; DELETE FROM names")
        for act in (engine.read_document, document.save):
            with pytest.raises(engine.InputError, match="in use"):
                act(path)
    engine.read_document(path).removed().save(path)
    assert engine.read_document(path).verses == PLAIN


def archive(name, size=1):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as zipped:
        zipped.writestr(name, b" " * size)
    return file.getvalue()


UNREAD = {
    "is a PDF": lambda: b"%PDF-1.7\n\x00",
    "Office file; save it as .docx": lambda: b"\xd0\xcf\x11\xe0\xa1\xb1",
    "RTF": lambda: b"{\\rtf1\\ansi",
    "compressed; unpack": lambda: b"\x1f\x8b\x08",
    "zip archive; unpack": lambda: archive("quran.txt"),
    "OpenDocument": lambda: archive("content.xml"),
    "limit of 100 MB": lambda: archive("word/document.xml", 100_000_001),
    "damaged Word document": lambda: archive("word/document.xml"),
    "damaged Excel workbook": lambda: archive("xl/workbook.xml"),
    "damaged zip": lambda: shapes.lesson(PRINTED)[:-900],
    "SQLite database that cannot be used": lambda: shapes.database(PRINTED)[:5000],
    "broken SQL.*line 1": lambda: f"INSERT INTO t VALUES (1, 1, '{text('1:1')}".encode(),
    "nested more than": lambda: b"[" * 200 + b"]" * 200,
}


@pytest.mark.parametrize("cause", UNREAD)
def test_what_cannot_be_read_is_named(read, cause):
    with pytest.raises(engine.InputError, match=cause):
        read(UNREAD[cause]())


def test_text_that_was_decoded_wrongly_and_saved_again(read):
    assert "Latin-1" in read(numbered("113").encode().decode("latin-1")).warnings[0]


def test_a_sakt_in_a_row_of_its_own_is_not_written_twice(read):
    spaced = [
        v._replace(text=engine.from_kfgqpc(v.text, "tanzil")) for v in verses("36:52,69:28-29")
    ]
    content = shapes.table([("sura", "aya", "word", "text"), *shapes.words(spaced)])
    assert read(content).removed().restored().render() == content
