import pytest

import engine
from engine.script.alphabet import spell
from engine.script.skeleton import bare_letters
from tests.texts import RUNAWAY, numbered, text, word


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
    monkeypatch.setattr("engine.script.patterns.TIME_LIMIT", 0.05)
    with pytest.raises(engine.RuleError, match="too slow"):
        engine.search(RUNAWAY, "original")


def test_a_users_text_is_searched_and_its_places_exported():
    own = engine.parse_document(numbered("112-113")).passage()
    for query, mode in ((spell("SAD MIM DAL"), "text"), (spell("SAD MIM DAL"), "root")):
        assert engine.search(query, mode, own) == [(2, 2, 2)]
    places = engine.search("{SMALL_WAW}", "original", own)
    header, row = engine.places_csv(own, places, "=x").splitlines()
    assert header == "\ufeffreference,subject,words,context,source"
    assert row.split(",")[:3] == ["Q112:4:3", "'=x", word("112:4:3")]
    with pytest.raises(engine.UsageError, match="numbers"):
        engine.search(spell("SAD MIM DAL"), "root", engine.parse_document(text("112")).passage())


@pytest.mark.parametrize(
    ("verses", "found"), [("2:2,2:3", [(0, 7, 8)]), ("2:2,2:9", []), ("113:5,114:1", [])]
)
def test_a_pattern_does_not_reach_over_what_a_file_leaves_out(verses, found):
    own = engine.parse_document(numbered(verses)).passage()
    assert engine.search("{IN_WORD}{GAP}*{IN_WORD}(?<=\\n.)", "original", own) == found


def test_a_basmala_that_a_file_leaves_out_moves_no_place():
    own = engine.parse_document(numbered("113:5,114:1")).passage()
    assert engine.search("{QAF}", "original", own) == [(1, 1, 1)]
