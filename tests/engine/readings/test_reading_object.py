"""`engine.reading(name)` works alike for every reading, in that reading's own encoding."""

import dataclasses
import json
import pickle
from dataclasses import replace

import pytest
import regex

import engine
from engine.script.alphabet import spell
from tests.readings import MADE_UP, OTHERS, needs_real_files, real_texts
from tests.texts import numbered, text, word

REAL = [pytest.param(name, marks=needs_real_files) for name in OTHERS]


@pytest.fixture(params=["hafs", "made up", *REAL])
def reading(request):
    if request.param == "made up":
        return request.getfixturevalue("made_up")
    if request.param in OTHERS:
        request.getfixturevalue("real_readings")
    return engine.reading(request.param)


def surah(reading, layer="text", number="109"):
    return "\n".join(getattr(each, layer) for each in reading.quran().select(number))


def test_what_it_gives_it_takes_without_encoding(reading):
    printed, plain = surah(reading, number="87"), surah(reading, "plain", "87")
    assert printed != plain
    assert (reading.remove(printed), reading.restore(plain)) == (plain, printed)
    assert reading.restore(printed) == printed
    assert reading.verify(printed).passed
    assert printed in reading.export("87")


@pytest.mark.parametrize("name", REAL)
def test_its_text_is_that_of_the_complex_file(real_readings, name):
    records = json.loads(real_texts()[name].read_text(encoding="utf-8-sig"))
    ayat = [each for each in engine.reading(name).quran().verses if each.ayah]
    for record, ayah in zip(records, ayat, strict=True):
        # The file has the number too, other spaces, and a few invisible controls.
        in_file = regex.sub(r"[\p{Cf}\p{Nd}\ufb50-\ufdff]", "", record["aya_text"])
        assert in_file.split() == ayah.text.split()


def test_a_trace_has_both_texts_and_the_letters_of_each_hit(reading):
    printed, plain = surah(reading), surah(reading, "plain")
    for traced in (reading.trace(printed), reading.trace(plain, restoring=True)):
        assert (traced.original, traced.plain) == (printed, plain)
        assert traced.hits
        for hit in traced.hits:
            assert printed[hit.start : hit.end].replace("\n", " ") in hit.context


def test_results_are_dataclasses_that_know_their_reading(reading):
    ayah = reading.quran().verse("109:3")
    explained, recited = reading.explain("109:3:3")[0], reading.recite("109:3:3")[0]
    assert explained.word == recited.word == ayah.words[2]
    found = reading.search(ayah.words[2])[0]
    assert found.text == ayah.words[2]
    checked = reading.verify(surah(reading, "plain", "87"))
    assert not checked.passed
    assert checked.faults[0].expected in surah(reading, number="87")
    results = (reading.quran(), ayah, recited.hits[0], reading.trace(ayah.text), explained)
    for each in (*results, recited, found, checked, checked.faults[0]):
        assert dataclasses.is_dataclass(each)
        assert each.reading is reading


def test_a_word_copied_from_its_text_is_found_by_regex(reading):
    for copied in reading.quran().verse("2:5").words:
        assert "2:5" in [
            f"{e.surah}:{e.ayah}" for e in reading.search(regex.escape(copied), "original")
        ]


def test_the_printed_text_is_verified_and_counted(made_up):
    assert made_up.verify().passed
    counts = made_up.count(per="surah")
    assert (counts.reading, len(counts.sections)) == (made_up, 114)
    assert counts.sections[0].words == sum(len(e.words) for e in made_up.quran().select("1"))
    assert counts.to_csv().count("\n") == 115


def test_a_text_of_another_reading_is_refused_by_every_method(made_up):
    hafs = engine.reading("hafs")
    for method in (hafs.remove, hafs.restore, hafs.trace, hafs.verify):
        with pytest.raises(engine.InputError, match="Dūrī"):
            method(surah(made_up, number="18"))


def test_only_a_reading_that_declares_it_is_respelt_for_a_stop(made_up, monkeypatch):
    for reading in (engine.reading("hafs"), made_up):
        assert reading.recite("112:1:4")[0].at_stop.endswith(spell("DAL SUKUN"))
    monkeypatch.setitem(vars(made_up), "declared", replace(made_up.declared, pronunciation=False))
    assert made_up.recite("112:1:4")[0].at_stop is None


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda hafs: hafs.count("colour"), "cannot count by 'colour'"),
        (lambda hafs: hafs.search("x", "fuzzy"), "cannot search by 'fuzzy'"),
        (lambda hafs: hafs.explain("2:999"), "286"),
        (lambda hafs: hafs.export("1", "doc"), "doc"),
        (lambda hafs: hafs.quran(rules=engine.reading(MADE_UP).rules), "another reading"),
    ],
)
def test_a_wrong_argument_is_named(call, cause):
    with pytest.raises(engine.UsageError, match=cause):
        call(engine.reading("hafs"))


def test_released_functions_take_the_numbering_of_the_places_and_rules(made_up):
    passage = engine.quran(reading=MADE_UP)
    places = engine.find_occurrences(passage, unmarked=False)
    right = engine.count_hits(places, passage.rules, per="surah", passage=passage)
    for given in (places, dict(places), pickle.loads(pickle.dumps(places))):
        assert engine.count_hits(given, passage.rules, per="surah") == right
    rule = passage.rules["SHAMS"].id
    assert engine.try_rule(passage.rules, rule, "2:1") == engine.try_rule(
        passage.rules, rule, "2:1", made_up
    )
    with pytest.raises(engine.UsageError, match="another reading"):
        engine.try_rule(engine.builtin_rules(), rule, "2:1", made_up)


def test_a_collation_keeps_its_witness_when_a_field_is_replaced():
    collation = engine.collate(engine.read_witness(engine.EXAMPLE_WITNESS))
    renamed = collation._replace(source="mine")
    assert (renamed.witness, renamed.loci) == (collation.witness, collation.loci)
    assert renamed.reading is engine.reading("hafs")
    assert collation._replace(pairings=collation.pairings[:3]).loci == collation.loci[:3]


@pytest.mark.parametrize("mode", ["text", "original"])
def test_a_search_does_not_cross_verses_that_a_file_leaves_out(mode):
    def found(selection, last, first):
        query = f"{word(last)} {word(first)}".replace(" ", r"\s" if mode == "original" else " ")
        return engine.search(query, mode, engine.parse_document(numbered(selection)).passage())

    assert found("1:2,112:1", "1:2:4", "112:1:1") == []
    assert found("1:2-3", "1:2:4", "1:3:1") == [engine.Place(0, 4, 5)]
    assert text("1:2").endswith(word("1:2:4"))
