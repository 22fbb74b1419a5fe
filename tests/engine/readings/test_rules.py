"""Each rule of another reading where it fires, and in a near case. These need none of its text."""

from pathlib import Path

import pytest

import engine
from engine.cascade import pass_lists
from engine.cascade.runner import counted
from engine.paths import EDITIONS, table_lines
from engine.rules.lexicon import word_lists
from engine.rules.toml_tables import check_patterns
from engine.script.alphabet import WORD, from_bundled
from tests.readings import OTHERS, needs_real_files
from tests.spelt import spelt
from tests.texts import ROOT

CASES = [line.split("\t") for line in table_lines(Path(__file__).with_name("rule_cases.tsv"))]
each_case = pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case[0]}-{case[1]}")


def behaviour(rule):
    conditions = tuple(each[1:] for each in rule.unless)
    return rule.id, rule.remove, rule.restore, rule.match, conditions, rule.words


def test_every_written_rule_that_hafs_has_not_has_both_cases():
    known = set(map(behaviour, engine.builtin_rules()))
    known |= {behaviour(engine.reading(name).rules[rule]) for name, rule, *_ in CASES}
    rules = ((name, rule) for name in OTHERS for rule in engine.reading(name).rules)
    written = ((name, rule) for name, rule in rules if rule.restore)
    assert [(name, rule.id) for name, rule in written if behaviour(rule) not in known] == []


@each_case
def test_rule(case):
    name, rule_id, _, plain, printed, _, near_plain, near_printed = case
    rules = engine.reading(name).rules
    rule = rules[rule_id]
    check_patterns(rule)
    assert rule.explanation
    for fires, without, within in ((True, plain, printed), (False, near_plain, near_printed)):
        restored, put_on = counted(pass_lists.restoration(rules), spelt(without))
        removed, taken_off = counted(pass_lists.removal(rules), spelt(within))
        assert (restored, removed) == (spelt(within), spelt(without))
        found = counted(pass_lists.recitation(rules), spelt(within))[1]
        runs = [found] if rule.match else [put_on, taken_off]
        assert {hits[rule_id] > 0 for hits in runs} == {fires}


@needs_real_files
def test_the_cases_are_those_of_the_prints(real_readings):
    words = {
        name: WORD.findall(
            from_bundled(" ".join(v.text for v in engine.quran(reading=name).verses))
        )
        for name in OTHERS
    }
    for name, _, *places in CASES:
        for at, printed in ((places[0], places[2]), (places[3], places[5])):
            if at != "-":
                start = engine.reading(name).corpus.position_of(
                    engine.parse_reference(at, reading=name)
                )
                assert words[name][start:][: printed.count(" ") + 1] == spelt(printed).split()


@pytest.mark.parametrize("name", OTHERS)
def test_nothing_is_said_to_be_of_hafs(name):
    rules = engine.reading(name).rules
    said = [each.lesson for each in rules.topics.values()]
    said += [
        text for rule in rules for text in (rule.explanation, *(e.reason for e in rule.unless))
    ]
    assert [each for each in said if "Ḥafṣ" in each] == []


@pytest.mark.parametrize("name", OTHERS)
def test_every_hit_has_a_colour(name):
    rules = engine.reading(name).rules
    written = (rule for rule in rules if rule.restore)
    assert [rule.id for rule in written if not rules.written_colour(rule, rule.topic)] == []


def test_every_word_list_is_used():
    rules = [rule for name in OTHERS for rule in engine.reading(name).rules]
    used = {rule.words for rule in rules} | {e.lexicon for rule in rules for e in rule.unless}
    assert word_lists().keys() <= used


def test_no_code_names_a_reading():
    sources = [*(ROOT / "engine").rglob("*.py"), *(ROOT / "tajweed_gui").rglob("*.py")]
    code = "".join(path.read_text(encoding="utf-8") for path in sources)
    assert [name for name in OTHERS if f'"{name}"' in code] == []


def test_no_text_or_font_is_shipped():
    files = [path for path in EDITIONS.rglob("*") if path.is_file()]
    assert {path.suffix for path in files} == {".toml", ".txt"}


@pytest.mark.parametrize(
    ("name", "plain", "printed"),
    [
        ("qalun", "Haiya", "Ha_Giya"),
        ("qalun", "'aAtay`nia", "'aAtay`niJa"),
        ("duri", "'aAtaY`nia", "'aAtaY`niJa"),
    ],
)
def test_a_plain_word_with_two_vowels_on_one_letter_is_still_restored(name, plain, printed):
    restoration = pass_lists.restoration(engine.reading(name).rules)
    assert counted(restoration, spelt(plain))[0] == spelt(printed)
