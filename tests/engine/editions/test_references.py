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
        ("1:1, 9:1-2,1:1", "1:1, 9:1-2", 3),
    ],
)
def test_ranges(typed, described, count):
    indexes = engine.quran().select(typed)
    assert (engine.quran().describe(indexes), len(indexes)) == (described, count)
