import json
from collections import Counter

import pytest
import regex

import engine
from tests.texts import ROOT

RULES = engine.builtin_rules()
EXAMPLE = engine.EXAMPLE_RULES.read_text(encoding="utf-8")
STATED = 'topic = "idgham-mutaqaribayn"'


def topics_of(reference, rules=None):
    exported = engine.export_verses(reference, engine.ExportOptions("json"), rules=rules)
    return [
        (a["rule"], a["topic"]) for v in json.loads(exported)["verses"] for a in v["annotations"]
    ]


def test_every_rule_names_a_topic_and_every_topic_has_a_rule():
    assert {rule.family for rule in RULES if not rule.topic} == {"edge"}
    assert all(variant.topic for rule in RULES for variant in rule.variants)
    assert {topic for rule in RULES for topic in rule.topics} == set(RULES.topics)
    assert all(regex.fullmatch("[a-z-]+", topic) for topic in RULES.topics)


def test_a_traditional_name_is_written_once():
    for path in (ROOT / "resources/rules").rglob("*.toml"):
        assert ("\nterm =" in path.read_text("utf-8")) == (path.stem == "topics")
    terms = Counter(term for topic in RULES.topics.values() for term, _ in topic.names)
    assert max(terms.values()) == 1


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        *((each, "ikhfa") for each in ("ikhfa", "Ikhfaa", "ikhfa'", "iḫfāʾ", "إخفاء", "اخفا")),
        ("ikhfaa shafawi", "ikhfa-shafawi"),
        ("mad mutasil", "madd-muttasil"),
        ("قلقله", "qalqalah"),
        ("ghunna", "ghunnah"),
    ],
)
def test_spellings(typed, first):
    assert RULES.find_topics(typed)[0].id == first


def test_json_tells_the_kinds_of_madd_apart():
    counts = Counter(topic for rule, topic in topics_of("all") if rule.startswith("MADD"))
    assert counts == {
        "madd-muttasil": 1949, "madd-munfasil": 2955, "silah-kubra": 323, "madd-lazim": 133,
    }  # fmt: skip


@pytest.mark.parametrize(
    ("keys", "topic", "term"),
    [
        (STATED, "idgham-mutaqaribayn", "idġām al-mutaqāribayn"),
        ('term = "iqlāb"', "iqlab", "iqlāb"),
        ('term = "mine"', None, "mine"),
        ('topic = "iqlab"\nterm = "mine"', "iqlab", "mine"),
        ('topic = "madd-lazim"\nkind = "letter"', "madd-lazim", "madd lāzim ḥarfī"),
    ],
)
def test_a_users_rule_may_name_a_topic_or_a_term(tmp_path, keys, topic, term):
    (tmp_path / "r.toml").write_text(EXAMPLE.replace(STATED, keys), encoding="utf-8")
    rules = engine.load_rules(tmp_path / "r.toml")
    assert ("MTJNS-ðt", topic) in topics_of("2:51", rules)
    assert rules["MTJNS-ðt"].term == term


@pytest.mark.parametrize(
    ("keys", "cause"),
    [('topic = "x"', "no topic 'x'"), (f'{STATED}\nkind = "x"', "no kind 'x'; it has none")],
)
def test_an_unknown_topic_is_refused(tmp_path, keys, cause):
    (tmp_path / "r.toml").write_text(EXAMPLE.replace(STATED, keys), encoding="utf-8")
    with pytest.raises(engine.RuleError, match=cause):
        engine.load_rules(tmp_path / "r.toml")


def test_the_command(cli):
    assert len(cli("topics")[1].splitlines()) == len(RULES.topics)
    assert "fifteen letters" in cli("topics", "ikhfaa")[1]
    (topic,) = json.loads(cli("topics", "iqlab", "--format", "json")[1])["topics"]
    assert topic["rules"][:4] == ["N3.A", "N3.B", "N3.C", "N3.D"]
    assert cli("topics", "xyz")[0] == 2
