import csv
import io
import json
from collections import Counter

import pytest

import engine
from engine.analysis.sound_counts import find_sounds
from engine.pronunciation.spellings import AID, spellings
from engine.pronunciation.verse_sounds import length_of, pronounce
from engine.script.skeleton import bare_letters
from tests.texts import abridged, numbered, word


def passage_of(content):
    return engine.parse_document(content).passage()


def test_the_sounds_of_a_verse_counted_by_hand():
    # qul huwa llāhu ʾaḥad
    said = find_sounds(passage_of(numbered("112:1")))
    assert {name: figure for name, (figure,) in said.count("sound").series.items()} == {
        **{"hamza": 1, "hha": 1, "dal": 1, "qaf": 1, "lam": 2, "ha": 2, "waw": 1},
        **{"a": 3, "a-long": 1, "u": 3},
    }
    assert said.count("ipa").series["l"] == [1]
    assert said.count("sound", rate=True).series["a"] == [750]
    assert said.sounds("sound")["hha"] == {"ipa": "ħ", "latin": "ḥ", "simple": "H"}


def test_lengths_follow_the_stops():
    passage = passage_of(numbered("1:2-3"))
    # ʾal-ḥamdu lillāhi rabbi l-ʿālamīn has two long vowels, and a last one of 2, 4 or 6 counts.
    stopping = find_sounds(passage).count("length", "verse").series
    assert {name: each[0] for name, each in stopping.items()} == {
        "syllables": 11,
        "least_counts": 14,
        "most_counts": 18,
    }
    joining = find_sounds(passage, "none").count("length", "verse").series
    assert [each[0] for each in joining.values()] == [12, 15, 15]


def test_counting_by_form_gives_what_counting_each_word_does():
    passage, ipa = passage_of(numbered("2:1-40,19:1-9")), spellings()["ipa"]
    said = find_sounds(passage, "signs")
    sounds, lengths = (said.count(by, "verse").series for by in ("ipa", "length"))
    for index in range(len(passage.verses)):
        words = pronounce(passage.recite(index, "signs"))
        each_sound = Counter(ipa.of_phone(e.phone).strip() for w in words for e in w.sounds)
        assert {name: each[index] for name, each in sounds.items() if each[index]} == each_sound
        assert tuple(each[index] for each in lengths.values()) == length_of(words)


def test_a_word_without_sounds_is_left_out_and_that_is_said():
    verses = numbered("112:1-4")
    whole = find_sounds(passage_of(verses))
    said = find_sounds(passage_of(verses.replace(word("112:2:2"), bare_letters(word("112:2:2")))))
    assert whole.count("sound").series["sad"] == [1]
    assert "sad" not in said.count("sound").series
    assert said.remarks("sound")[-1].endswith("nothing can be said of them: 1.")
    assert whole.remarks("sound")[-1] == AID


@pytest.fixture
def stats(cli, monkeypatch):
    monkeypatch.setattr("engine.cli.stats.reading_asked_for", lambda _: abridged())
    return lambda *arguments: cli("stats", *arguments)


def test_the_command_gives_a_row_for_each_verse(stats):
    _, output, _ = stats("--by", "length", "--format", "csv")
    rows = list(csv.DictReader(io.StringIO(output.lstrip("\ufeff"))))
    assert len(rows) == len(abridged().corpus.verses)
    assert list(rows[1].values())[:6] == ["Q1:2", "Q1:2:1", "4", "11", "14", "18"]
    assert "a stop at each āyah's end" in rows[0]["source"]


def test_the_command_counts_sounds_as_text_and_json(stats):
    _, output, _ = stats("--by", "sound", "--per", "surah", "--stop", "none", "--format", "json")
    report = json.loads(output)
    assert (report["stop"], len(report["sections"])) == ("none", 114)
    assert report["series"]["sad"][111] == 1
    assert report["sounds"]["sad"]["latin"] == "ṣ"
    assert AID in report["note"]
    _, output, _ = stats("--by", "sound")
    assert AID in output
    rows = [line.split() for line in output.splitlines()]
    assert ["sad", "sˤ", "ṣ", "S", str(sum(report["series"]["sad"]))] in rows


def test_sounds_have_no_scope(stats):
    status, _, errors = stats("--by", "sound", "--scope", "across")
    assert status == 2
    assert "--scope" in errors
