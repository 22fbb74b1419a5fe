"""References, search and statistics."""

import csv
import io

import pytest

import engine
from engine.alphabet import bare_letters, spell
from tests.texts import RUNAWAY, word


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("2:255", "2:255"),
        (" Q2:255:3 ", "2:255:3"),
        ("\u200f\u0662:\u0662\u0665\u0665", "2:255"),
        ("36", "36:1"),
        ("juz 30", "78:1:1"),
        ("page 2", "2:1:1"),
    ],
)
def test_references(typed, expected):
    assert str(engine.parse_reference(typed)) == expected


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("1:8", "Al-Fātiḥah has 7 āyāt"),
        ("115", "the Qurʾān has 114"),
        ("9:0", "no basmala"),
        ("112:1:5", "has 4 words"),
        ("page 605", "604 pages"),
        ("two", "not a reference"),
    ],
)
def test_wrong_references(typed, message):
    with pytest.raises(engine.UsageError, match=message):
        engine.parse_reference(typed)


@pytest.mark.parametrize(
    ("typed", "described", "count"),
    [
        ("2:1-5", "2:1-5", 5),
        ("2:285-3:2", "2:285-3:2", 5),
        ("112", "112:0-4", 5),
        ("1:1, 9:1-2,1:1", "1:1, 9:1-2", 3),
    ],
)
def test_ranges(typed, described, count):
    indexes = engine.quran().select(typed)
    assert (engine.quran().describe(indexes), len(indexes)) == (described, count)


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        *((each, 2) for each in ("baqara", "Al-Baqarah", "2", "\u0662")),
        (spell("ALIF LAM BA QAF RA TA_MARBUTA"), 2),
        ("yaseen", 36),
        ("tawba", 9),
        ("al-nisa", 4),
    ],
)
def test_the_surah_filter(typed, number):
    assert engine.find_surahs(typed)[0].number == number


def labels(places):
    return [f"{engine.quran().label(place.verse)}:{place.word}" for place in places]


def test_search_in_modern_spelling():
    assert labels(engine.search(spell("ALIF LAM SAD LAM ALIF TA_MARBUTA")))[0] == "2:3:5"
    calling = " ".join(map(spell, ("YA ALIF", "ALIF_HAMZA YA HA ALIF", "ALIF LAM NUN ALIF SIN")))
    assert labels(engine.search(calling))[0] == "2:21:1"


def test_search_with_pasted_text_and_without_vowels():
    assert "112:2:2" in labels(engine.search(word("112:2:2")))
    assert labels(engine.search(bare_letters(word("112:2:2")))) == ["112:2:2"]


def test_search_by_root():
    assert labels(engine.search(" ".join(spell("SAD MIM DAL")), "root")) == ["112:2:2"]


def test_search_by_regex_on_either_layer():
    assert len(engine.search("{NUN}{SMALL_MIM}", "original")) == 270
    assert engine.search("{NUN}{SMALL_MIM}", "plain") == []
    assert engine.search("{NUN}{SUKUN} {BA}", "plain")[0][1:] == (5, 6)


def test_a_runaway_search_is_stopped(monkeypatch):
    monkeypatch.setattr("engine.rules.patterns.TIME_LIMIT", 0.05)
    with pytest.raises(engine.RuleError, match="too slow"):
        engine.search(RUNAWAY, "original")


@pytest.mark.parametrize(("per", "sections"), [("surah", 114), ("juz", 30), (1000, 78)])
def test_sections_share_out_all_hits_and_words(places, per, sections):
    table = engine.count_hits(places, engine.builtin_rules(), per=per)
    assert len(table.sections) == sections
    assert sum(section.words for section in table.sections) == 77880
    assert sum(map(sum, table.series.values())) == 31244


def test_statistics_by_rule_scope_and_rate(places):
    rules = engine.builtin_rules()
    assert engine.count_hits(places, rules, by="rule", scope="inside").series["N3.A"] == [71]
    assert engine.count_hits(places, rules, by="rule", scope="across").series["N3.A"] == [199]
    table = engine.count_hits(places, rules, per="surah", rate=True)
    # Sūrah 112 has 19 words with its basmala, and one ṣilah.
    assert table.series["sila"][111] == round(1000 / 19, 2)
    assert "N1" not in engine.count_hits(places, rules, by="rule").series
    rows = list(csv.DictReader(io.StringIO(table.to_csv("").lstrip("\ufeff"))))
    assert (rows[111]["start"], rows[111]["sila"]) == ("Q112:0:1", "52.63")
