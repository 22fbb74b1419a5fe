"""What `check` says of marks, letters and words, and what it lets pass."""

import unicodedata

import pytest

import engine
from engine.script.alphabet import SIGN_NAMES, spell
from tests import texts
from tests.readings import needs_real_files
from tests.texts import numbered, word

# Verses in which editions differ, or that have a rare mark.
ODD = "2:72,2:245,11:41,12:11,15:7,17:7,18:1,21:88,27:20,36:22,52:37,72:16,75:27"


def changed(selection, reference, old, new):
    right = word(reference)
    assert spell(old) in right
    return numbered(selection).replace(right, right.replace(spell(old), spell(new), 1), 1)


@pytest.mark.parametrize("encoding", engine.ENCODING_NAMES)
@pytest.mark.parametrize("form", [None, "NFC", "NFD"])
def test_no_encoding_or_order_of_marks_is_a_fault(found, encoding, form):
    content = engine.HAFS.export(texts.every_spelling(), "txt", target=encoding, numbered=True)
    assert found(unicodedata.normalize(form, content) if form else content, signs=True) == []


def test_tanzil_differs_only_as_an_edition_does(check):
    report = check(texts.TANZIL_UTHMANI.read_bytes(), complete=True)
    assert (report.passed, report.texts[0].verses, report.texts[0].not_checked) == (True, 6236, ())


def test_a_mark_of_the_layer_names_its_rule_and_code_point(check):
    (finding,) = check(changed("2:18", "2:18:1", "SMALL_MIM", "")).findings
    assert (finding.kind, finding.reference, finding.rule) == ("tajwid", "2:18:1", "N3.C")
    assert (finding.expected, finding.code_points) == (word("2:18:1"), ("", "U+06E2"))


def test_the_expected_word_is_spelt_as_the_file_spells(check):
    right = texts.tanzil("113")
    first = right.split("|")[2].split()[0]
    (finding,) = check(right.replace(first, first.replace(spell("DAMMA"), spell("KASRA")))).findings
    assert (finding.kind, finding.expected) == ("vowels", first)
    assert finding.code_points == ("U+0650", "U+064F")


def test_a_wrong_mark_does_not_blame_the_word_beside_it(found):
    assert found(changed("113", "113:2:2", "SHIN", "HHA")) == [("letters", "113:2:2")]


def test_the_last_word_may_lack_a_mark_that_the_next_verse_causes(found):
    alone = engine.HAFS.restore(texts.plain("112:4"))
    assert alone != texts.text("112:4")
    assert found(f"112|4|{alone}") == []
    assert found(f"112|4|{alone}\n{numbered('113')}") == [("tajwid", "112:4:5")]
    assert found(changed("112:4", "112:4:5", "SMALL_MIM", "")) == [("tajwid", "112:4:5")]


def test_a_basmala_needs_no_shadda(found):
    assert found(numbered("94-95").replace(texts.text("95:0"), texts.text("1:1"))) == []


@pytest.mark.parametrize("stranger", ["x", "\u0659", "\ue001"])
def test_a_foreign_character_in_a_word(found, stranger):
    right = word("114:4:3")
    content = numbered("114").replace(right, right[:5] + stranger + right[5:])
    assert found(content) == [("character", "114:4:3")]


def test_a_space_that_tears_a_mark_off(found):
    right = word("114:1:1")
    assert found(numbered("114").replace(right, f"{right[:-1]} {right[-1]}")) == [
        ("character", "114:1:1")
    ]


def test_tags_and_joiners_in_a_word_are_no_fault(found):
    right = word("114:4:3")
    assert found(numbered("114").replace(right, f"<b>{right[:5]}</b>\u200d{right[5:]}")) == []


def test_pause_signs_are_compared_only_if_asked(found):
    either, better = SIGN_NAMES["PAUSE_EITHER"], SIGN_NAMES["PAUSE_BETTER"]
    for content in (numbered("110").replace(either, new) for new in (better, "", f" {better}")):
        assert found(content) == []
        assert found(content, signs=True) == [("sign", "110:3:4")]
    assert found(numbered("110").replace(either, f" {either}"), signs=True) == []
    assert found(numbered("110").replace(f"{either} ", f" {either}")) == []


def test_a_text_without_its_layer_does_not_pass(found):
    assert {kind for kind, _ in found(texts.plain("111"))} == {"tajwid"}


def test_many_slips_do_not_make_it_another_spelling(check):
    content = numbered("114").replace(spell("SUKUN"), "")
    report = check(content)
    count = sum(spell("SUKUN") in each for each in numbered("114").split())
    assert (len(report.findings), report.texts[0].not_checked) == (count, ())


def test_modern_spelling_is_checked_by_its_consonants_and_says_so(check):
    report = check(texts.tanzil(f"{ODD},92,109", texts.TANZIL_MODERN))
    assert report.passed
    assert "modern spelling, so only its verses, words and" in report.texts[0].not_checked[0]


def test_a_missing_wa_shows_in_modern_spelling(found):
    content = texts.tanzil("113", texts.TANZIL_MODERN).replace("|3|" + spell("WAW FATHA"), "|3|")
    assert found(content) == [("letters", "113:3:1")]


def test_a_fonts_own_character_is_not_guessed_at(check):
    right = texts.tanzil("113", texts.TANZIL_MODERN)
    last = right.split()[-1]
    report = check(right.replace(last, last[:2] + "\uf664"))
    assert report.passed
    assert report.texts[0].not_checked[1].endswith("were not checked: 1")


def test_a_quotation_may_be_shortened_with_dots(check):
    words = texts.text("2:255").split()
    report = check(" ".join([*words[:30], "...", *words[32:]]))
    assert report.passed
    assert "shortened with dots" in report.texts[0].not_checked[0]


def test_another_reading_is_compared_with_its_own_print(made_up, found):
    content = made_up.export("2:21-29", "txt", numbered=True)
    assert found(content) == []
    assert [kind for kind, _ in found(content.replace(spell("KHA"), spell("HHA"), 1))] == [
        "letters"
    ]


def test_without_its_print_only_the_layer_of_a_reading_is_checked(
    made_up, check, monkeypatch, tmp_path
):
    content = made_up.export("2:21-29", "txt", numbered=True).replace(spell("MADD"), "", 1)
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path / "nothing"))
    report = check(content)
    assert [each.kind for each in report.findings] == ["tajwid"]
    assert "is not added, so only the marks" in report.texts[0].not_checked[0]


@needs_real_files
@pytest.mark.parametrize(
    ("name", "odd"), [("warsh", "2:123,4:18"), ("qalun", "20:134"), ("duri", "6:144")]
)
def test_the_oddities_of_a_print_are_no_faults_of_its_copy(real_readings, found, name, odd):
    assert found(engine.reading(name).export(odd, "txt", numbered=True), signs=True) == []


def test_a_foreign_character_against_a_word(found):
    right = word("114:4:3")
    assert found(numbered("114").replace(right, f"x{right}")) == [("character", "114:4:3")]
    assert found(numbered("114").replace(right, f"{right}é")) == [("character", "114:4:3")]
    assert found(numbered("114").replace(f" {right}", f"\\n{right}")) == []


def test_the_hamza_of_2_72_in_unicodes_order(found):
    assert found(unicodedata.normalize("NFC", texts.tanzil("2:72"))) == []


def test_a_displaced_mark_shows_the_code_points_in_their_order(check):
    (finding,) = check(changed("112", "112:4:4", "TANWIN_A ALIF", "ALIF TANWIN_A")).findings
    assert finding.code_points == ("U+0627 U+064B", "U+064B U+0627")
