"""Verses that are missing, doubled, out of order or under the wrong number."""

import json

import pytest
import regex

import engine
from engine.checking.check import check_paths
from engine.script.alphabet import spell
from tests import texts
from tests.engine.documents.shapes import BINARIES, PRINTED, TEXTS
from tests.texts import numbered

SHAPES = {**TEXTS, **{name: make for name, (make, _) in BINARIES.items()}}


def lines(selection):
    return numbered(selection).splitlines(keepends=True)


def ayat(selection):
    return [each for each in texts.verses(selection) if each.ayah]


@pytest.mark.parametrize("name", SHAPES)
def test_in_every_shape_of_file(found, name):
    make = SHAPES[name]
    assert found(make(PRINTED), name) == []
    faulty = [
        verse._replace(text=verse.text.replace(spell("KASRA"), spell("DAMMA"), 1))
        if verse.label == "113:3"
        else verse
        for verse in PRINTED
        if verse.label != "111:3"
    ]
    assert sorted(set(found(make(faulty), name))) == [
        ("verse-missing", "111:3"),
        ("vowels", "113:3:1"),
    ]


@pytest.mark.parametrize(
    "selection", ["2:1-5", "2:255", "juz 27", "2:1-5,2:255,2:285-286", "1,112,114"]
)
def test_an_excerpt_lacks_nothing(found, selection):
    assert found(numbered(selection)) == found(texts.text(selection)) == []


def test_a_selection_says_that_gaps_are_not_looked_for(check):
    report = check(numbered("2:201,2:286,3:8,3:16,14:38,14:40-41,25:74"))
    assert report.passed
    assert "it is a selection" in report.texts[0].not_checked[0]


def test_a_missing_verse_lies_at_the_next(check):
    (finding,) = check(numbered("113:1-2,113:5")).findings
    assert (finding.kind, finding.reference, finding.location.line) == (
        "verse-missing",
        "113:3-4",
        3,
    )


def test_the_last_verse_is_missing_only_where_the_surah_is_meant_whole(found):
    assert found(numbered("113:1-4")) == []
    assert found(numbered("113:1-4"), "113.txt") == [("verse-missing", "113:5")]
    assert found(numbered("113:1-4,114")) == [("verse-missing", "113:5")]


def test_a_word_is_missing_at_either_end_of_a_numbered_verse(found):
    words = texts.text("113:3").split()
    assert found("113|3|" + " ".join(words[1:])) == [("word-missing", "113:3:1")]
    assert found("113|3|" + " ".join(words[:-1])) == [("word-missing", "113:3:5")]
    assert found(" ".join(texts.text("2:255").split()[5:20])) == []


def test_shifted_numbers(found):
    content = "".join(f"9|{each.ayah - 1}|{each.text}\n" for each in ayat("9:2-5"))
    assert found(content) == [("number", f"9:{n}") for n in range(2, 6)]


def test_a_wrong_number_shows_although_another_column_is_right(check):
    rows = [{"id": n, "sura": 1, "aya": n, "text": v.text} for n, v in enumerate(ayat("1"), 1)]
    rows[3]["aya"] = 40
    (finding,) = check(json.dumps(rows)).findings
    assert (finding.kind, finding.found, finding.expected) == ("number", "1:40", "1:4")


def test_a_wrong_key(found):
    surah = {30 if each.ayah == 3 else each.ayah: each.text for each in ayat("114")}
    assert found(json.dumps({"114": surah})) == [("number", "114:3")]


def test_a_wrong_number_after_the_last_word(found):
    verses = [v.text + v._replace(ayah=9 if v.ayah == 3 else v.ayah).medallion for v in ayat("114")]
    assert found("\n".join(verses)) == [("number", "114:3")]


def test_a_count_of_verses_is_no_number(found):
    rows = [{"surah": 112, "ayah": v.ayah, "verses": 4, "text": v.text} for v in ayat("112")]
    assert found(json.dumps(rows)) == []


def test_a_missing_verse_of_a_list_does_not_make_the_later_ones_misnumbered(found):
    verses = [each.text for each in ayat("87") if each.ayah != 17]
    assert found(json.dumps({"87": verses})) == [("verse-missing", "87:17")]


def test_rows_may_be_in_any_order_but_lines_without_numbers_may_not(found):
    order = [0, 1, 2, 4, 3, 5]
    assert found("".join(lines("114:1-6")[n] for n in order)) == []
    assert found("\n".join(ayat("114")[n].text for n in order)) == [("verse-order", "114:4")]


def test_a_text_that_was_imported_twice(found):
    assert found(2 * numbered("112:1-4")) == [("verse-doubled", f"112:{n}") for n in range(1, 5)]


def test_the_ninth_surah_has_no_basmala(found):
    assert found(f"9|0|{texts.text('1:1')}\n{numbered('9:1-2')}") == [("word-added", "9:0")]


def test_a_row_with_another_text(found):
    content = lines("114:1-6")
    content[3] = "114|4|" + " ".join(texts.word(f"2:282:{n}") for n in (90, 70, 50, 30)) + "\n"
    assert found("".join(content)) == [("verse", "114:4")]


def test_complete_names_what_no_file_has(tmp_path):
    (tmp_path / "first.txt").write_text(numbered("1"), encoding="utf-8")
    (tmp_path / "last.json").write_text(json.dumps(ayat("113:1-2,113:4-114:6")), encoding="utf-8")
    report = check_paths([tmp_path], engine.HAFS, complete=True)
    assert sorted(each.reference for each in report.findings) == ["113:3", "2:1-112:4"]


def test_a_folder_with_a_file_for_each_surah(tmp_path):
    for surah in range(109, 115):
        rows = [{"n": v.ayah, "text": v.text} for v in ayat(str(surah)) if v.label != "114:6"]
        (tmp_path / f"{surah}.json").write_text(json.dumps(rows, indent=1), encoding="utf-8")
    (tmp_path / "111.json").write_text('[{"n": 1, "te', encoding="utf-8")
    (tmp_path / "notes.txt").write_text("Nothing here", encoding="utf-8")
    report = check_paths([tmp_path], engine.HAFS)
    (finding,) = report.findings
    assert (finding.reference, finding.location.file) == (
        "114:6",
        f"{tmp_path.as_posix()}/114.json",
    )
    assert [file for file, _ in report.errors] == [f"{tmp_path.as_posix()}/111.json"]
    assert [len(each.files) for each in report.texts] == [5]


def test_files_in_two_encodings_are_each_right(tmp_path):
    (tmp_path / "101.txt").write_text(numbered("101"), encoding="utf-8")
    content = engine.HAFS.export("104", "txt", target="tanzil", numbered=True)
    (tmp_path / "104.txt").write_text(content, encoding="utf-8")
    assert check_paths([tmp_path], engine.HAFS).passed


def test_a_row_that_has_lost_its_number(found):
    assert found(numbered("114").replace("114|4|", "114||")) == [("number", "114:4")]


def test_a_second_field_with_the_verses_is_named_as_not_checked(check):
    rows = [{"ref": each.label, "old": each.text, "new": each.text} for each in ayat("114")]
    (note,) = check(json.dumps(rows)).texts[0].not_checked
    assert "has the same verses, and was not checked" in note


def test_words_under_the_number_of_the_verse_beside_theirs(found):
    last = texts.word("114:4:4")
    moved = numbered("114").replace(f" {last}\n114|5|", f"\n114|5|{last} ")
    assert found(moved) == [("number", "114:4:4")]
    assert found(numbered("114").replace("\n114|5|", " ")) == [("number", "114:5:1-5")]


def test_a_row_after_the_last_verse(found):
    closing = (
        f"{spell('SAD FATHA DAL FATHA QAF FATHA')} {texts.word('112:2:1')} {texts.word('2:255:50')}"
    )
    assert found(f"{numbered('114')}114|7|{closing}") == [("verse", "114:7")]


def test_a_list_of_words_without_any_number(found):
    words = [word for verse in ayat("1,44:57-45:3") for word in verse.text.split()]
    assert found(json.dumps(words)) == []
    words[4] = texts.word("113:2:4")
    assert found(json.dumps(words)) == [("word", "1:2:1")]


def test_the_lines_of_a_page_may_run_from_verse_to_verse(found):
    words = [(verse.label, word) for verse in ayat("80:1-16") for word in verse.text.split()]
    lines = [words[start : start + 5] for start in range(0, len(words), 5)]
    assert lines[1][-1] == ("80:4", texts.word("80:4:1"))
    rows = [{"ref": each[0][0], "text": " ".join(word for _, word in each)} for each in lines]
    assert found(json.dumps(rows)) == []


def test_the_verse_that_opens_with_the_word_surah_is_no_title(found):
    content = regex.sub(r"\p{M}", "", texts.tanzil("23:118,24:1-2", texts.TANZIL_MODERN))
    assert found(regex.sub(r"\d+\|", "", content)) == []
