"""The sounds of single words, and what must hold for every word of every reading."""

import json
from pathlib import Path

import pytest

import engine
from engine.paths import table_lines
from engine.pronunciation.sound_rules import GLIDE, LENGTH, sound_rules
from engine.pronunciation.spellings import spellings
from engine.pronunciation.verse_sounds import length_of, pronounce
from engine.script.alphabet import LETTER, WORD
from tests.readings import OTHERS, needs_real_files

CASES = [line.split("\t") for line in table_lines(Path(__file__).with_name("said_words.tsv"))]
# The print has a pause sign inside this word, so its last letter is said with the second part.
PARTED = {"qalun": ["20:134:11"]}


def said(name, place, stops="ayah"):
    """The words of a verse, from this one on."""
    verse, _, word = place.rpartition(":")
    quran = engine.quran(reading=name)
    return pronounce(quran.recite(quran.verse(verse).index, stops))[int(word) - 1 :]


def check_case(name, place, stops, spelling, expected):
    words = (each.spelt(spellings()[spelling]) for each in said(name, place, stops))
    assert f"{' '.join(words)} ".startswith(f"{expected} ")


@pytest.mark.parametrize("case", [each for each in CASES if each[0] not in OTHERS], ids=str)
def test_word(case):
    check_case(*case)


@needs_real_files
def test_words_of_the_other_readings(real_readings):
    for case in CASES:
        if case[0] in OTHERS:
            check_case(*case)


def test_a_sound_keeps_its_letters_its_topic_and_its_counts():
    *_, vowel, nun = said("hafs", "1:2:4")[0].sounds
    text = engine.quran().verse("1:2").text
    *_, mim, ya, last = (each.span() for each in LETTER.finditer(text))
    assert (vowel.start, vowel.end) == (mim[0], ya[1])
    assert (vowel.topic, vowel.counts) == ("madd-arid", (2, 4, 6))
    assert (nun.start, nun.end, nun.counts) == (*last, ())


def test_each_sound_of_an_opening_letter_has_its_own_topic():
    sounds = said("hafs", "19:1:1")[0].sounds
    assert [each.topic for each in sounds[3:5]] == ["", "madd-tabii"]
    assert [each.topic for each in sounds[-3:]] == ["istila", "madd-lazim", "qalqalah"]


@needs_real_files
def test_a_word_without_a_sound_of_its_own_is_no_unknown_word(real_readings, cli):
    warsh = ("--reading", "warsh")
    text = cli("export", "11:87", "--pronunciation", *warsh)[1]
    assert "ʾawa n nafʿala" in text
    assert "[?]" not in text
    exported = json.loads(cli("export", "11:87", "--pronunciation", "--format", "json", *warsh)[1])
    word = exported["verses"][0]["pronunciation"][10]
    assert (word["ipa"], word["latin"], word["sounds"]) == ("", "n", [])
    assert cli("export", "11:87", "--pronunciation", "--format", "tei", *warsh)[0] == 0
    assert "not given" not in cli("explain", "11:87:11", *warsh)[1]
    assert engine.reading("warsh").search("awa n nafala", "transliteration")


def test_a_silent_letter_names_its_rule():
    assert [each.topic for each in said("hafs", "1:1:3")[0].silent] == [
        "wasl-silent",
        "lam-shamsiyyah",
    ]


def test_the_length_of_a_verse():
    # Qul hu-wal-lā-hu a-ḥad has six short vowels and one of two counts.
    assert length_of(said("hafs", "112:1:1")) == (7, 8, 8)
    # Ma-li-kin-nās has a hum, and a madd of 2, 4 or 6.
    assert length_of(said("hafs", "114:2:1")) == (4, 7, 11)


@needs_real_files
def test_the_counts_follow_the_way(real_readings):
    for way, counts in ((None, (2, 4, 6)), ("badal-4", (4,))):
        (word, *_) = said(engine.reading("warsh").with_way(way), "2:3:10")
        assert [each.counts for each in word.sounds if each.topic == "madd-badal"] == [counts]


def test_the_rules_of_sounds_name_only_rules_and_topics_that_exist():
    readings = engine.readings()
    known = {rule.id for each in readings for rule in each.rules}
    known |= {topic for each in readings for topic in each.rules.topics}
    rules = sound_rules()
    named = {name for each in (*rules.letters, *rules.changes) for name in each.heard | each.after}
    assert named.union(*(each.unless for each in rules.changes)) <= known


def unaccounted(name):
    """Words with a letter that neither sounds nor is silenced, or with a sound left unsettled.

    A stop after every other word makes each a start or a stop, and then the rest are stopped on.
    """
    quran = engine.quran(reading=name)
    seen, faulty = set(), set()
    for verse in quran.recite_many(quran.select("all"), "none"):
        texts = WORD.findall(verse.text)
        for stops in ((), range(0, len(texts) + 1, 2), range(1, len(texts) + 1, 2)):
            for word, text in zip(pronounce(verse, stops), texts, strict=True):
                if word.said in seen or is_accounted_for(word.said, text):
                    seen.add(word.said)
                else:
                    faulty.add(f"{quran.label(verse.index)}:{word.number}")
    return sorted(faulty)


def is_accounted_for(word, text):
    parts = (*word.sounds, *word.silent)
    covered = {at for each in parts if each.shaped.rule.name for at in range(each.start, each.end)}
    is_settled = not any(each.phone.name in (LENGTH, GLIDE) for each in word.sounds)
    return is_settled and all(each.start() in covered for each in LETTER.finditer(text))


def test_every_letter_of_hafs_gives_a_sound_or_is_silent_by_a_named_rule():
    assert unaccounted("hafs") == []


@needs_real_files
@pytest.mark.parametrize("name", OTHERS)
def test_every_letter_gives_a_sound_or_is_silent_by_a_named_rule(real_readings, name):
    assert unaccounted(name) == PARTED.get(name, [])


def test_the_simple_spelling_is_ascii():
    simple = spellings()["simple"]
    assert "".join((*simple.sounds.values(), *simple.features.values())).isascii()
