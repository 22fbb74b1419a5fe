import pytest

import engine
from tests.questions import QUESTIONS


@pytest.mark.parametrize(("reference", "shown", "absent", "phrase"), QUESTIONS)
def test_questions(cli, reference, shown, absent, phrase):
    (word,) = engine.explain(reference)
    applied = {each.rule.id for each in (*word.fired, *word.recited)}
    assert shown <= applied
    assert not absent & applied
    assert phrase in cli("explain", reference)[1]


@pytest.mark.parametrize(
    ("reference", "rule", "name"),
    [
        ("2:6:4", "MADD-hmz", "madd muttaṣil"),
        ("2:4:3", "MADD-hmz", "madd munfaṣil"),
        ("2:31:12", "MADD-hmz", "madd munfaṣil"),
        ("69:19:7", "MADD-hmz", "madd muttaṣil"),
        ("2:255:24", "HU", "ṣilah kubrā"),
        ("112:4:3", "HU", "ṣilah ṣuġrā"),
    ],
)
def test_traditional_names(reference, rule, name):
    (word,) = engine.explain(reference)
    own = [e for e in word.fired if e.rule.id == rule and e.word == int(reference.split(":")[2])]
    assert own[0].hit.title == name


@pytest.mark.parametrize(("first", "second"), [("2:2:6", "2:2:7"), ("112:4:5", "113:0:1")])
def test_a_rule_across_a_boundary_shows_on_both_words(first, second):
    hits = [[each.hit.matched for each in engine.explain(r)[0].fired] for r in (first, second)]
    assert hits[0] == hits[1] != []


def test_nun_stays_clear_inside_125_words():
    quran = engine.quran()
    verses = quran.blocked(range(len(quran.verses)))
    blocked = [e for verse in verses for e in verse if e.hit.blocked and e.rule.id == "N2.1.2.A"]
    assert len(blocked) == 125


def test_unwritten_gives_what_holds_when_joining():
    quran = engine.quran()
    index = quran.index_of(engine.Reference(112, 3))
    (found,) = quran.unwritten(range(index, index + 1), with_blocked=True)
    assert [each.rule.id for each in found if each.word == 4] == ["R-tabii", "QALQALAH"]


@pytest.mark.parametrize(("stops", "is_denied"), [("none", True), ("2:256:5", False)])
def test_a_rule_that_a_stop_brings_is_not_denied_too(stops, is_denied):
    quran = engine.quran()
    word = engine.explain_word(quran, quran.select("2:256")[0], 5, stops)
    assert ("qalqalah" in [each.hit.topic for each in word.blocked]) is is_denied
