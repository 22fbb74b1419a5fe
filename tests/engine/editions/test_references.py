import pytest

import engine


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
        ("juz 30", "78:0-114:6", 601),
        ("page 293", "17:105-18:4", 12),
        ("pages 1-2, p. 604", "1:1-2:5, 112:0-114:6", 31),
        ("j 29-30", "67:0-114:6", 1043),
        ("baqara 255, 2:256:5", "2:255-256", 2),
        ("1:1, 9:1-2,1:1", "1:1, 9:1-2", 3),
    ],
)
def test_ranges(typed, described, count):
    indexes = engine.quran().select(typed)
    assert (engine.quran().describe(indexes), len(indexes)) == (described, count)


@pytest.mark.parametrize(
    ("typed", "place"),
    [
        ("baqara 255", "2:255"),
        ("Al-Baqarah:255:3", "2:255:3"),
        ("surah yaseen", "36:1"),
        ("nas 2", "114:2"),
        ("nisa 2", "4:2"),
        ("ikhlas", "112:1"),
        ("al imran 7", "3:7"),
        ("qaf 3", "50:3"),
        ("\u0627\u0644\u0628\u0642\u0631\u0629 \u0662\u0665\u0665", "2:255"),
    ],
)
def test_a_surah_by_name(typed, place):
    assert str(engine.parse_reference(typed)) == place


def test_every_surah_is_reached_by_both_its_names():
    for surah in engine.surahs():
        for name in (surah.name, surah.arabic):
            assert engine.parse_reference(f"{name} 1").surah == surah.number


def test_names_in_ranges_and_names_that_fit_several():
    assert engine.quran().select("al-baqara 1-5, nas") == engine.quran().select("2:1-5, 114")
    with pytest.raises(engine.UsageError, match="fits several"):
        engine.parse_reference("mum 3")
