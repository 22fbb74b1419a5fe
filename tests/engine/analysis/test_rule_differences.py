import json
from dataclasses import replace
from types import SimpleNamespace

import pytest

import engine
from engine.analysis.rule_differences import Change, Difference, RuleComparison
from engine.rules.model import Condition, Rewrite

BASE = engine.reading("hafs")
OTHER_PATTERN = Rewrite("{ALIF}", "{ALIF}")


def compared(rules=(), topics=(), without=()):
    """A reading that is its base, but for these."""
    own = {each.id: each for each in (*BASE.rules, *rules) if each.id not in without}
    taught = {topic for each in own.values() for topic in each.topics}
    topics = BASE.rules.topics | {each.id: each for each in topics}
    topics = {key: each for key, each in topics.items() if key in taught}
    changed = replace(BASE.rules, rules=tuple(own.values()), topics=topics)
    return RuleComparison(SimpleNamespace(base=BASE, rules=changed, declared=BASE.declared))


def test_without_a_change_all_is_the_same():
    comparison = compared()
    found = [comparison.of_rule(each.id) for each in BASE.rules]
    assert {*found, *map(comparison.of_topic, BASE.rules.topics)} == {Difference("same")}


@pytest.mark.parametrize(
    ("id", "changes", "concerns", "said"),
    [
        ("SHAMS", {"restore": OTHER_PATTERN}, "print", "only the pattern differs"),
        ("SHAMS", {"explanation": "Bare."}, "print", "another explanation"),
        ("SHAMS", {"restore": OTHER_PATTERN, "source": "A book"}, "recitation", "another pattern"),
        ("R-tabii", {"match": Rewrite("{ALIF}")}, "print", "only the pattern differs"),
        ("R-tabii", {"explanation": "Long."}, "recitation", "another explanation"),
        ("R-tabii", {"counts": (4, 6)}, "recitation", "4 or 6 counts (Ḥafṣ: 2 counts)"),
        ("R-arid", {"holds": "always"}, "recitation", "always (Ḥafṣ: when stopping)"),
        ("R-arid", {"spoken": "{ALIF}"}, "recitation", "another effect"),
        ("N4.A", {"unless": (Condition("No.", lexicon="verb"),)}, "recitation", "other exceptions"),
    ],
)
def test_a_changed_rule_and_its_topic(id, changes, concerns, said):
    comparison = compared([rule := replace(BASE.rules[id], **changes)])
    found = comparison.of_rule(id)
    assert (found.status, found.concerns) == ("changed", concerns)
    assert comparison.in_words(found).startswith(said)
    assert comparison.of_topic(rule.topic).concerns == concerns


def test_the_counts_of_a_topic_reach_only_its_own_share_of_a_rule():
    comparison = compared(topics=[replace(BASE.rules.topics["madd-munfasil"], counts=(2,))])
    shorter = (Change("counts", (2,), (4, 5)),)
    assert comparison.of_topic("madd-munfasil").changes == shorter
    assert comparison.of_rule("MADD-hmz").changes == shorter
    assert comparison.of_rule("MADD-hmz", "madd-muttasil").status == "same"


def test_what_only_one_of_them_has():
    heard, written = (
        replace(BASE.rules["SHAMS"], id=id, topic="", variants=(), heard=id == "a") for id in "ab"
    )
    sakts = [each.id for each in BASE.rules if "sakt" in each.topics]
    comparison = compared([heard, written], without=["MADD-lzm", *sakts])
    assert comparison.of_rule("a") == Difference("own", (), "recitation")
    assert comparison.of_rule("b") == Difference("own", (), "print")
    assert comparison.of_topic("sakt") == Difference("absent", (), "recitation")
    assert comparison.of_topic("madd-lazim") == Difference("changed", (Change("rules"),))
    assert "another rule" in comparison.caution(comparison.of_rule("MADD-lzm"))


def test_the_commands(cli):
    asked = ("--reading", "warsh", "--differences")
    assert "6 counts (Ḥafṣ: 4 or 5 counts)" in cli("topics", "muttasil", *asked)[1]
    rules = json.loads(cli("rules", *asked, "--format", "json")[1])["rules"]
    found = {each["id"]: each for each in rules}
    assert len(found) == len({e.id for n in ("hafs", "warsh") for e in engine.reading(n).rules})
    assert [found[id]["status"] for id in ("NAQL-a", "sakt-2")] == ["own", "absent"]
    assert found["N4.A"]["concerns"] == "print"
    assert {"aspect": "counts", "value": [6], "base": [4, 5]} in found["MADD-hmz"]["changes"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("rules", "name one with --reading"),
        ("rules nothing --reading warsh", "there is no rule"),
        ("topics nothing --reading warsh", "there is no topic"),
        ("rules --reading warsh --format markdown", "text or json"),
    ],
)
def test_what_cannot_be_compared(cli, arguments, cause):
    status, _, errors = cli(*arguments.split(), "--differences")
    assert (status, cause in errors) == (2, True)


def test_a_source_is_given_only_where_there_is_one(cli, tmp_path):
    rule = replace(BASE.rules["SHAMS"], source="A book, 12")
    engine.RuleFile().with_rule(rule).save(path := tmp_path / "cited.toml")
    for command in ("explain 1:1:3", "explain 1:1:3 --format json", "rules SHAMS"):
        assert "A book, 12" in cli(*command.split(), "--rules", path)[1]
        assert "source" not in cli(*command.split())[1]
