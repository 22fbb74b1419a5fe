import csv
import io

import pytest

import engine
from tests.texts import numbered


@pytest.mark.parametrize(("per", "sections"), [("surah", 114), ("juz", 30), (1000, 78)])
def test_sections_share_out_all_hits_and_words(places, per, sections):
    table = engine.count_hits(places, engine.builtin_rules(), per=per)
    assert len(table.sections) == sections
    assert sum(section.words for section in table.sections) == 77880
    assert sum(map(sum, table.series.values())) == 31244


def test_statistics_by_rule_scope_and_rate(places):
    rules = engine.builtin_rules()
    assert engine.count_hits(places, rules, by="rule", scope="inside").series["N3.A"] == [71]
    assert engine.count_hits(places, rules, by="rule", scope="across").series["N3.A"] == [199]
    table = engine.count_hits(places, rules, per="surah", rate=True)
    # Sūrah 112 has 19 words with its basmala, and one ṣilah.
    assert table.series["sila"][111] == round(1000 / 19, 2)
    assert "N1" not in engine.count_hits(places, rules, by="rule").series
    rows = list(csv.DictReader(io.StringIO(table.to_csv("").lstrip("\ufeff"))))
    assert (rows[111]["start"], rows[111]["sila"]) == ("Q112:0:1", "52.63")


def test_a_users_text_is_counted_by_its_own_verses():
    own = engine.parse_document(numbered("2:255,112")).passage()
    places = engine.find_occurrences(own, unmarked=False)
    for per, labels in (("surah", ["2", "112"]), ("juz", ["3", "30"])):
        table = engine.count_hits(places, own.rules, per=per, passage=own)
        assert [(each.label, each.words) for each in table.sections] == [
            *zip(labels, (50, 19), strict=True)
        ]
        assert table.series["sila"][1] == 1


def test_places_from_word_forms_are_those_of_each_hit():
    passage = engine.parse_document(numbered("2:1-30,112:1-4")).passage()
    for stops in ("none", "signs"):
        wanted = {}
        for verse in passage.recite_many(range(len(passage.verses)), stops):
            for hit in verse.hits:
                place = verse.index, hit.word, hit.last_word
                wanted.setdefault((hit.topic, hit.rule.id), []).append(place)
        assert engine.find_recited(passage, stops) == wanted
