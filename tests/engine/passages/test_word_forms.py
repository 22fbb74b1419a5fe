"""Working out the recitation once for each form gives what running every rule on the text does."""

from dataclasses import replace

import pytest

import engine
from engine.recitation import word_forms

RANGE = "1,2:1-25,3:1-3,11:41,12:11,18:1-2,19:1-3,36:1-2,69:28-29,108-114"


def possible(passage):
    """In a copy, which has met no form yet."""
    verses = replace(passage).recite_many(passage.select(RANGE), "none")
    return [[(each.annotation, each.when) for each in verse.possible] for verse in verses]


def test_no_rule_that_runs_on_single_words_sees_beyond_one(monkeypatch):
    passage = engine.quran()
    by_form = possible(passage)
    monkeypatch.setattr(word_forms, "_sees_one_word", lambda _: False)
    assert possible(passage) == by_form


@pytest.mark.parametrize("stops", ["none", "signs"])
def test_the_quick_list_of_hits_is_that_of_the_full_ones(stops):
    passage = engine.quran()
    for verse in passage.recite_many(passage.select(RANGE), stops):
        assert [(hit.teaching.rule, *place) for hit, *place in verse.heard.placed(verse.stops)] == [
            (each.rule, each.word, each.start, each.end) for each in verse.hits
        ]
