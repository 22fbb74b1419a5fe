import pytest
import regex

import engine
from engine.files import SIZE_LIMIT
from tests.texts import named, numbered, plain, text, verses

LINES = numbered("112-113")
XML = (
    '<?xml version="1.0" encoding="utf-8"?>\n<quran><sura index="113" name="x">\n'
    + "".join(f'<aya index="{v.ayah}" text="{v.text}"/>\n' for v in verses("113:1-5"))
    + "</sura></quran>\n"
)


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\n\n"])
def test_however_it_was_saved(read, codec, line_end):
    content = f"My verses\n# a comment\n{LINES}".replace("\n", line_end)
    document = read(content.encode(codec))
    assert document.verses == verses("112-113")
    assert document.removed().restored().render() == content


@pytest.mark.parametrize("shape", ["{}\t{}\t{}", "{};{};{}", '"{}","{}","{}"', "{}.0 | {}.0 | {}"])
def test_numbered_lines_that_a_spreadsheet_saved(read, shape):
    assert read("\n".join(shape.format(*v) for v in verses("113"))).verses == verses("113")


def test_a_verse_with_a_damaged_number_is_no_title(read):
    assert read("x" + LINES).removed().verses[0].text == plain("112:0")


def test_an_arabic_title_is_no_verse_but_opening_letters_are(read):
    title = named("ALIF LAM KAF RA YA MIM")
    assert len(read(f"{title}\n{text('113')}").verses) == 6
    assert read(plain("19:1-2")).restored().verses[0].text == text("19:1")


def test_a_copied_reference_gives_the_number_of_the_ayah(read):
    assert read(f"{text('113:2')} [113:2]").verses == [(0, 2, text("113:2"))]


def test_windows_1256(read):
    content = engine.convert(plain("113:2"), "tanzil")
    assert read(content.encode("cp1256")).restored().render("kfgqpc") == text("113:2")


def test_a_basmala_before_ayah_1_becomes_ayah_0(read):
    content = f"113|1|{text('113:0')} {text('113:1')}\n"
    document = read(content)
    assert document.verses == verses("113:0-1")
    assert document.removed().render() == f"113|1|{plain('113:0')} {plain('113:1')}\n"


def test_numbers_say_what_lies_between_two_lines(read):
    across_surahs = read(f"112|4|{plain('112:4')}\n113|1|{plain('113:1')}\n").restored()
    assert across_surahs.verses[0].text == text("112:4")
    across_a_gap = read(f"112|4|{plain('112:4')}\n1|1|{plain('1:1')}\n").restored()
    assert across_a_gap.verses[0].text.endswith(named("TANWIN_U"))


def test_xml_is_written_back_with_only_its_verses_changed(read):
    document = read(XML, "tanzil.xml")
    assert document.verses == verses("113:1-5")
    assert plain("113:2") in document.removed().render()
    assert read(document.removed().render()).restored().render() == XML


@pytest.mark.parametrize("target", engine.ENCODINGS)
@pytest.mark.parametrize(
    "choices",
    [
        {"format": "json"},
        {"format": "csv"},
        {"format": "csv", "rows": "verses", "layer": "plain"},
        {"format": "txt", "numbered": True, "annotations": True},
    ],
    ids=str,
)
def test_our_exports_read_back(read, choices, target):
    document = read(engine.export_verses("2:1-5", engine.ExportOptions(target=target, **choices)))
    assert document.restored().verses == verses("2:1-5")
    assert "KFGQPC" in document.passage().source


def test_a_csv_that_a_spreadsheet_saved_again(read):
    rows = "".join(f'{v.surah};{v.ayah};"{v.text}"\r\n' for v in verses("113"))
    assert read(f"sep=;\r\n;;\r\nSurah;Ayah;Text\r\n{rows};;\r\n").verses == verses("113")
    rows = "".join(f"{v.text},{v.ayah},{v.surah}\n" for v in verses("113"))
    assert read(f"text,ayah,surah\n{rows}").verses == verses("113")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"\x89PNG\r\n\x1a\n\x00\x00", "binary"),
        (LINES.encode()[:-4], "damaged at byte"),
        (XML[:-12], "broken XML"),
        ('<?xml version="1.0"?><!DOCTYPE q [<!ENTITY a "b">]><quran/>', "entities"),
        ('{"verses": [', "broken JSON"),
        ('// note\n{"verses": []}', "broken JSON"),
        ('{"format": 2, "verses": []}', "format 2"),
        ('{"format": 1, "verses": [{"surah": 1}]}', "verse 1"),
        (f'surah,ayah,text\n1,1,"{text("1:1")}\n', "line 2"),
    ],
    ids=range(9),
)
def test_bad_files_get_one_line_that_names_the_cause(read, content, cause):
    with pytest.raises(engine.InputError, match=cause) as caught:
        read(content)
    assert "text.txt" in str(caught.value)
    assert "\n" not in str(caught.value)


def test_the_size_limit(read):
    with pytest.raises(engine.InputError, match="50 MB"):
        read(b"a" * (SIZE_LIMIT + 1))


def test_an_endless_word():
    endless = regex.sub(r"\s", "", text("2:2-5")) * 500
    assert len(engine.restore(engine.remove(endless))) > len(endless) * 0.9


def test_an_endless_word_with_something_between_its_letters():
    endless = (text("1:1")[:2] + ".") * 30_000
    assert engine.remove(endless) == endless


def test_a_title_in_a_row_of_its_own(read):
    assert read(f"113|0|{engine.surahs()[112].arabic}\n{numbered('113')}").verses == verses("113")


def test_a_byte_order_mark_in_pasted_text():
    assert (
        engine.parse_document(engine.export_verses("113", engine.ExportOptions("csv"))).kind
        == "CSV export"
    )
    assert engine.parse_document(f"\ufeff{LINES}").render() == f"\ufeff{LINES}"


def test_a_repeated_verse_does_not_take_the_edge_of_its_first_occurrence():
    """The basmala of sūrah 95 has a šaddah from the word before, and that of 94 has none."""
    printed = text("94-95")
    assert engine.restore(engine.remove(printed), like=printed) == printed
