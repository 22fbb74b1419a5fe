"""A sūrah that is given alone is not processed as another reading than its own."""

from functools import cache

import pytest

import engine
from engine.documents.recognition.hints import telling_phrases
from engine.script.alphabet import WORD
from tests.readings import OTHERS, needs_real_files
from tests.spelt import given
from tests.telling_phrases import readings_with
from tests.texts import text

# These have few words to tell by. The longer ones take long, and each has many.
SHORT = (1, 49, *range(77, 115))
# The prints of Ibn Kaṯīr differ from that of Ḥafṣ here only by a madd sign that they lack.
HAFS_BUT_FOR_A_MADD = [87, 93, 94, 101, 108]
# The plain text of Nāfiʿ differs from that of Ḥafṣ here only as a file of Ḥafṣ may.
HAFS_BUT_FOR_SPELLING = [99, 108]


@cache
def surah(name, number, plain):
    reading, passage = engine.reading(name), engine.quran(reading=name)
    verses = passage.plain_verses if plain else passage.verses
    ayat = (verses[at] for at in reading.corpus.surah_at(number))
    return reading.encode("\n".join(each.text for each in ayat if each.ayah))


def is_mistaken(name, number, plain):
    """Where two readings have the very same words, nothing can tell them apart."""
    content = surah(name, number, plain)
    document = engine.parse_document(content)
    if document.is_refused:
        return name not in document.warnings[-1].partition("--reading ")[2].split("|")
    taken = document.reading
    words = (WORD.findall(engine.reading(name).decode(content)), surah(taken.id, number, plain))
    return taken.id != name and words[0] != WORD.findall(taken.decode(words[1]))


@needs_real_files
@pytest.mark.parametrize("name", OTHERS)
def test_it_is_recognised_or_its_reading_is_asked_for(real_readings, name):
    printed, plain = ([n for n in SHORT if is_mistaken(name, n, each)] for each in (False, True))
    assert printed == (HAFS_BUT_FOR_A_MADD if name in ("bazzi", "qunbul") else [])
    assert plain == (HAFS_BUT_FOR_SPELLING if name in ("qalun", "warsh") else [])


@needs_real_files
def test_each_telling_phrase_names_the_readings_that_have_it(real_readings):
    phrases = telling_phrases()
    assert {each: readings_with(each.strip()) for each in phrases} == phrases


@pytest.mark.parametrize("plain", [False, True])
def test_a_surah_of_hafs_stays_hafs(plain):
    documents = (engine.parse_document(surah("hafs", number, plain)) for number in SHORT)
    assert {(each.reading.id, each.is_refused) for each in documents} == {("hafs", False)}


def test_a_false_silah_in_hafs_is_a_slip_and_no_other_reading():
    slipped = text("2:2-5").replace(given("fiyhi"), given("fiyhiJ"))
    assert len(engine.proofread(engine.parse_document(slipped)).faults) == 1


def test_a_hint_asks_for_the_reading_and_the_user_may_insist():
    phrase = given("laA rayoba fiyhiJ EalayohiJ")
    with pytest.raises(engine.InputError, match=r"give --reading bazzi\|qunbul"):
        engine.remove(phrase)
    assert engine.remove(phrase, reading="bazzi") == given("laA rayoba fiyhi Ealayohi")
    assert engine.restore(phrase, reading="hafs")


@needs_real_files
@pytest.mark.parametrize("name", ["bazzi", "qunbul"])
def test_a_surah_that_could_be_hafs_without_a_madd_sign_says_so(real_readings, name):
    # Sūrah 108 has no other mark of the layer, so it is the plain text of Ḥafṣ exactly.
    for number in set(HAFS_BUT_FOR_A_MADD) - {108}:
        assert (
            "--reading bazzi|qunbul"
            in engine.parse_document(surah(name, number, False)).warnings[-1]
        )


@pytest.mark.parametrize("plain", [False, True])
def test_no_doubt_is_cast_on_a_surah_of_hafs(plain):
    documents = (engine.parse_document(surah("hafs", number, plain)) for number in SHORT)
    assert [
        each for document in documents for each in document.warnings if "--reading" in each
    ] == []
