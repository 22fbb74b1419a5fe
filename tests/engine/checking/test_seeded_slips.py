"""Every slip gives one finding, in its own verse, and nothing else gives any."""

import json

import pytest

from tests import texts
from tests.engine.checking import slips
from tests.engine.checking.slips import Row

KINDS = {
    "mark dropped": {"tajwid", "vowels"},
    "šaddah added": {"tajwid", "vowels"},
    "madd added": {"tajwid", "vowels"},
    "vowel changed": {"vowels"},
    "vowel dropped": {"vowels"},
    "vowel doubled": {"vowels"},
    "space added": {"spacing"},
    "word dropped": {"word-missing"},
    "word doubled": {"word-added"},
    "verse dropped": {"verse-missing"},
    "verse doubled": {"verse-doubled"},
    "verse overwritten": {"verse"},
    "āyah misnumbered": {"number"},
    "sūrah misnumbered": {"number"},
}
RANGE = "36:1-114:6"


def rows_of(lines):
    parts = (line.split("|") for line in lines.splitlines())
    return [Row(int(surah), int(ayah), text) for surah, ayah, text in parts if ayah != "0"]


def as_lines(rows):
    return "".join(f"{surah}|{ayah}|{text}\n" for surah, ayah, text in rows)


def as_json(rows):
    return json.dumps([each._asdict() for each in rows], ensure_ascii=False, indent=1)


@pytest.mark.parametrize(("source", "shape"), [(texts.numbered, as_lines), (texts.tanzil, as_json)])
def test_300_slips_of_every_kind(check, source, shape):
    rows, seeded = slips.with_slips(rows_of(source(RANGE)), 300, seed=1)
    findings = check(shape(rows)).findings
    assert slips.unmatched(findings, seeded) == ([], [])
    of_verse = {slips.verse_of(each): each for each in findings}
    for slip in seeded:
        finding = of_verse[slip.verse]
        assert finding.kind in KINDS.get(slip.name, {"letters", "word"}), (slip, finding)
        if slip.name in (*slips.OF_MARKS, *slips.OF_LETTERS) and source is texts.numbered:
            assert finding.reference == f"{slip.verse}:{slip.word}"


def test_slips_in_lines_without_numbers(check):
    kinds = (*slips.OF_MARKS, *slips.OF_LETTERS, *slips.OF_WORDS, "verse dropped", "verse doubled")
    rows, seeded = slips.with_slips(rows_of(texts.numbered("juz 30")), 72, 2, kinds)
    findings = check("\n".join(each.text for each in rows)).findings
    assert slips.unmatched(findings, seeded) == ([], [])


def test_slips_in_modern_spelling(check):
    kinds = (*slips.OF_LETTERS, *slips.OF_WORDS, *slips.OF_VERSES, *slips.OF_NUMBERS)
    right = rows_of(texts.tanzil("juz 30", texts.TANZIL_MODERN))
    rows, seeded = slips.with_slips(right, 65, 3, kinds)
    findings = check(as_lines(rows)).findings
    assert {slips.verse_of(each) for each in findings} == {each.verse for each in seeded}
