"""Working out the recitation once for each form gives what running every rule on the text does."""

from dataclasses import replace

import pytest

import engine
from engine.recitation import word_forms
from tests.texts import named, plain, word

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


def test_a_mark_without_a_letter_gives_no_hit_to_the_spelling_before_it():
    def hits(*spellings):
        forms = word_forms.WordForms(engine.HAFS.rules)
        forms.learn(spellings)
        return forms.form(spellings[0], (), True).hits

    assert hits(word("112:1:1"), named("DAGGER")) == hits(word("112:1:1"))


def test_written_hits_on_one_letter_of_a_plain_text_are_in_the_order_of_removal(tmp_path):
    path = tmp_path / "plain.txt"
    path.write_text(f"2|26|{plain('2:26')}\n", encoding="utf-8")
    hits = engine.read_document(path).passage().recite(0).hits
    assert [each.rule.id for each in hits if each.word == 4][-2:] == ["MADD-hmz", "min-y-A"]
