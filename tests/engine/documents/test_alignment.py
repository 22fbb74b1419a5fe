"""A file's words are paired with the print's, whatever its spelling and its numbers."""

import json

import engine
from engine.documents.alignment.aligned_verses import aligned
from tests import texts


def pairs_of(content):
    """For each verse, each pair as the references of its printed words and the count of its own."""
    return [
        [
            ([str(verse.printed.corpus.reference_at(at)) for at in ours], len(theirs))
            for ours, theirs in verse.pairs
        ]
        for verse in aligned(engine.parse_document(content))
    ]


def first_words(content):
    return [verse[0][0][0] for verse in pairs_of(content)]


def test_modern_spelling_parts_the_vocative():
    (verse,) = pairs_of(texts.tanzil("109:1", texts.TANZIL_MODERN))
    assert verse == [(["109:1:1"], 1), (["109:1:2"], 2), (["109:1:3"], 1)]


def test_a_missing_word_is_not_joined_to_its_neighbour():
    words = texts.text("2:5").split()
    (verse,) = pairs_of("2|5|" + " ".join(words[:3] + words[4:]))
    assert [pair for pair in verse if pair[1] != 1] == [(["2:5:4"], 0)]
    assert all(len(ours) == 1 for ours, _ in verse)


def test_a_refrain_is_placed_by_its_neighbours():
    assert first_words(texts.text("55:28-30")) == ["55:28:1", "55:29:1", "55:30:1"]


def test_a_verse_under_a_wrong_number_is_placed_by_its_words():
    lines = [f"55|{verse.ayah - 1}|{verse.text}" for verse in texts.verses("55:27-30")]
    assert first_words("\n".join(lines)) == ["55:27:1", "55:28:1", "55:29:1", "55:30:1"]


def test_one_line_may_run_through_several_surahs_without_their_basmalas():
    verses = [verse for verse in texts.verses("109-114") if verse.ayah]
    (verse,) = pairs_of(" ".join(each.text for each in verses))
    assert all(len(ours) == count == 1 for ours, count in verse)
    assert (verse[0][0], verse[-1][0]) == (["109:1:1"], ["114:6:3"])


def test_a_json_list_of_words_may_end_with_the_number_of_its_verse():
    surah = {v.ayah: [*v.text.split(), v.medallion[2:]] for v in texts.verses("113:1-5")}
    assert first_words(json.dumps({"113": surah})) == [f"113:{n}:1" for n in range(1, 6)]
