from random import Random

import pytest

import engine
from engine.lessons.practice import Mistake, PracticeRecord, Round, questions_on
from engine.lessons.verdicts import on_a_name, on_a_word
from engine.recitation.stops import parse_stops

QURAN = engine.quran()


def questions(topics, verses="78-80", mistakes=(), stops="ayah", seed=0):
    chosen = parse_stops(stops, QURAN)
    return questions_on(QURAN, QURAN.select(verses), topics.split(), chosen, mistakes, Random(seed))


def finding(topic, verse, stops="ayah"):
    return questions(topic, verse, [Mistake(topic, verse)], stops)[0]


def test_a_round_has_both_kinds_and_no_ayah_twice():
    asked = questions("ikhfa")
    assert [each.kind for each in asked[:2]] == ["find", "name"]
    assert len({each.verse for each in asked}) == 10
    assert {each.topic.id for each in asked if each.kind == "find"} == {"ikhfa"}
    assert len({each.topic.id for each in asked if each.kind == "name"}) > 1


@pytest.mark.parametrize("topics", ["ikhfa ghunnah ghunnah-heavy", "madd-iwad", "rawm", "qalqalah"])
@pytest.mark.parametrize("seed", range(3))
def test_only_one_choice_is_true(topics, seed):
    for question in (each for each in questions(topics, seed=seed) if each.kind == "name"):
        (answer,) = question.answers
        letters = set(range(answer.hit.start, answer.hit.end))
        there = {e.topic for e in answer.recited.possible if letters & set(range(e.start, e.end))}
        assert [each.id for each in question.choices if each.id in there] == [question.topic.id]
        assert 3 <= len(question.choices) <= 4
        assert {"ikhfa", "ghunnah"} - {each.id for each in question.choices}
        assert [on_a_name(question, each).is_right for each in question.choices].count(True) == 1


@pytest.mark.parametrize(
    ("topic", "verse", "word", "is_right", "phrase"),
    [
        ("ikhfa", "113:2", 1, True, "This is iḫfāʾ"),
        ("ikhfa", "113:2", 2, True, "This is iḫfāʾ"),
        ("ikhfa", "113:3", 3, False, "This is iẓhār"),
        ("ikhfa", "113:2", 3, False, "find no iḫfāʾ"),
        ("idgham-ghunnah", "2:85", 38, False, "inside one word"),
        ("qalqalah", "112:3", 4, True, "qalqalah kubrā"),
        ("qalqalah", "113:1", 3, False, "only when stopping"),
    ],
)
def test_each_click_is_explained(topic, verse, word, is_right, phrase):
    verdict = on_a_word(finding(topic, verse), word)
    assert (verdict.is_right, phrase in verdict.reason) == (is_right, True), verdict.reason


def test_a_mistake_comes_back_soon_and_in_the_next_round():
    record, asked = PracticeRecord(), questions("ikhfa")
    first = Round(asked, record)
    first.settle(False)
    assert first.waiting[2] is asked[0]
    while first.waiting:
        first.settle(True)
    assert (first.right, first.given, record.mistakes) == (9, 10, [asked[0].key])
    assert sum(given for _, given in record.scores.values()) == 10
    second = Round(questions("ikhfa", mistakes=record.mistakes, seed=1), record)
    assert second.waiting[0].key == asked[0].key
    second.settle(True)
    assert record.mistakes == []


def test_a_round_ends_although_every_answer_is_wrong():
    current, answers = Round(questions("qalqalah"), PracticeRecord()), 0
    while current.waiting:
        current.settle(False)
        answers += 1
    assert (answers, current.right) == (30, 0)
