"""What the other readings recite. Each case has its own words, so it needs none of their texts."""

from collections import Counter
from functools import cache
from pathlib import Path

import pytest
import regex

import engine
from engine.paths import table_lines
from engine.recitation.matcher import HeardText
from engine.recitation.recited_verse import RecitedVerse
from engine.recitation.word_forms import WordForms
from engine.rules.toml_tables import check_patterns
from engine.script.alphabet import WORD, from_bundled
from engine.verses.stream import Stream
from tests.readings import OTHERS, needs_real_files
from tests.spelt import given, spelt

MANNERS = {"joined": (False, False), "stop": (False, True), "start": (True, False)}


def rows(name):
    return [line.split("\t") for line in table_lines(Path(__file__).with_name(name))]


WORDS, RULE_CASES = rows("recited_words.tsv"), rows("recited_rule_cases.tsv")


def reading_of(name):
    """`name` is a reading, or a reading and a way, as in warsh/badal-4."""
    reading, _, way = name.partition("/")
    return engine.reading(reading).with_way(way or None)


def every_way(name):
    reading = engine.reading(name)
    return [reading, *(reading.with_way(way.id) for way in reading.ways)]


def recited(reading, words):
    """The word after * among some others, where | ends an āyah. Gives its verse and its number."""
    lines = spelt(words.replace("*", "")).replace(" | ", "\n")
    before = words.partition("*")[0].split(" | ")
    line, number = len(before) - 1, len(before[-1].split()) + 1
    (hits,) = HeardText(Stream(lines, [line]), WordForms(reading.rules), completing=False).verses
    text, none = lines.split("\n")[line], frozenset()
    return RecitedVerse(0, text, hits, none, none, none, reading.rules.topics), number


@pytest.mark.parametrize("case", WORDS, ids=lambda case: "-".join(case[:3]))
def test_word(case):
    name, _, manner, words, expected = case
    verse, word = recited(reading_of(name), words)
    hits = [each for each in verse.possible if each.word == word and each.holds(*MANNERS[manner])]
    found = {each.topic for each in hits}
    found |= {f"{each.topic}:{''.join(map(str, each.counts))}" for each in hits}
    for sign, value in ((each[0], each[1:]) for each in expected.split()):
        if sign == "=":
            assert verse.spoken(word, *MANNERS[manner]) == given(value)
        else:
            assert (value in found) == (sign == "+"), (value, found)


@pytest.mark.parametrize("case", RULE_CASES, ids=lambda case: "-".join(case[:2]))
def test_rule(case):
    name, rule_id, _, fires, _, near = case
    reading = reading_of(name)
    check_patterns(reading.rules[rule_id])
    assert reading.rules[rule_id].explanation
    for words, is_heard in ((fires, True), (near, False)):
        verse, word = recited(reading, words)
        assert any(e.rule.id == rule_id and e.word == word for e in verse.possible) == is_heard


def test_every_pattern_that_hafs_has_not_has_a_case():
    def behaviour(rule):
        return rule.id, rule.match, tuple(each[1:] for each in rule.unless), rule.words

    known = set(map(behaviour, engine.builtin_rules()))
    known |= {behaviour(reading_of(name).rules[rule]) for name, rule, *_ in RULE_CASES}
    rules = (rule for name in OTHERS for each in every_way(name) for rule in each.rules)
    assert {rule.id for rule in rules if rule.match and behaviour(rule) not in known} == set()


@needs_real_files
def test_the_cases_are_those_of_the_prints(real_readings):
    cases = [(name, at, words) for name, at, _, words, _ in WORDS]
    cases += [(name, *places[n : n + 2]) for name, _, *places in RULE_CASES for n in (0, 2)]
    for name, at, words in cases:
        corpus = reading_of(name).corpus
        reference = engine.parse_reference(at, reading=reading_of(name))
        printed = WORD.findall(from_bundled(corpus.verses[corpus.index[reference[:2]]].text))
        word = WORD.findall(spelt(words.partition("*")[2]))[0]
        assert printed[reference.word - 1] == word, (name, at)


@pytest.mark.parametrize("name", OTHERS)
def test_each_rule_of_its_own_names_a_source(name):
    """A rule that has a name of Ḥafṣ's says what that one says, for another spelling."""
    of_hafs = {rule.name for rule in engine.builtin_rules()}
    of_the_print = {"R-sign-stop", "R-sign-hizb", "R-tabii-allati"}
    for reading in every_way(name):
        own = (rule for rule in reading.rules if rule.match and rule.name not in of_hafs)
        assert {rule.id for rule in own if not rule.source} <= of_the_print


@pytest.mark.parametrize(
    ("name", "muttasil", "munfasil", "badal"),
    [
        ("shubah", (4, 5), (4, 5), (2,)),
        ("qalun", (4,), (2, 4), (2,)),
        ("qalun/munfasil-4-sukun", (4,), (4,), (2,)),
        ("warsh", (6,), (6,), (2, 4, 6)),
        ("warsh/badal-4", (6,), (6,), (4,)),
        ("duri", (4,), (2, 4), (2,)),
        ("duri/munfasil-2", (4,), (2,), (2,)),
        ("susi", (4,), (2,), (2,)),
        ("bazzi", (4,), (2,), (2,)),
        ("qunbul", (4,), (2,), (2,)),
    ],
)
def test_counts(name, muttasil, munfasil, badal):
    topics = reading_of(name).rules.topics
    names = ("madd-muttasil", "madd-munfasil", "silah-kubra", "madd-badal")
    assert [topics[each].counts for each in names] == [muttasil, munfasil, munfasil, badal]


@pytest.mark.parametrize("name", OTHERS)
def test_a_madd_of_one_length_has_the_colour_of_that_length(name):
    colours = {(2,): "madd-2", (4,): "madd-4-5", (6,): "madd-6"}
    for reading in every_way(name):
        topics = (each for each in reading.rules.topics.values() if each.counts in colours)
        assert [each.id for each in topics if each.colour.id != colours[each.counts]] == []


def test_the_rules_that_hafs_lacks_have_colours_of_their_own():
    topics = engine.reading("warsh").rules.topics | engine.reading("susi").rules.topics
    names = ["naql", "taqlil", "ibdal", "tashil", "idgham-kabir"]
    assert [topics[each].colour.id for each in names] == names
    assert engine.builtin_rules().topics["tashil"].colour.id == "special"


@cache
def whole_text(reading):
    passage = engine.quran(reading=reading)
    return list(passage.recite_many(passage.select("all")))


@needs_real_files
@pytest.mark.parametrize("name", OTHERS)
def test_the_whole_text(real_readings, name):
    """Few words have nothing to show, each rāʾ has one weight, and no stop ends on a vowel."""
    words = without_rules = 0
    weightless, unfinished = [], []
    for verse in whole_text(engine.reading(name)):
        spans = [each.span() for each in WORD.finditer(verse.text)]
        words += len(spans)
        without_rules += len(spans) - len({each.word for each in verse.hits})
        weights = Counter(e.start for e in verse.hits if e.topic in ("ra-heavy", "ra-light"))
        for letter in regex.finditer(spelt("r"), verse.text):
            merges = any(end == letter.end() for _, end in spans) and not weights[letter.start()]
            if weights[letter.start()] != 1 and not merges:
                weightless.append(verse.index)
        if regex.search(spelt("[aiuFNK123]$"), verse.spoken(len(spans), False, True)):
            unfinished.append(verse.spoken(len(spans), False, True))
    assert without_rules < 0.07 * words
    assert weightless == []
    assert unfinished == []
