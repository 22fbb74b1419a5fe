import json
from dataclasses import replace

import pytest

import engine
from tests.texts import RUNAWAY, named, plain, text, word

EXAMPLE = engine.EXAMPLE_RULES.read_text(encoding="utf-8")
MERGED = named("DHAL TA SHADDA")
RULE = """format = 1
[[rule]]
id = "mine"
family = "idgham"
remove = {{ pattern = '{pattern}', replacement = '{replacement}' }}
restore = {{ pattern = '{pattern}', replacement = '{replacement}' }}
"""


@pytest.fixture
def load(tmp_path):
    def load(content):
        path = tmp_path / "mine.toml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return engine.load_rules(path)

    return load


def test_the_example_writes_an_alternative_text_and_says_so():
    rules = engine.load_rules(engine.EXAMPLE_RULES)
    preview = engine.preview_rules(rules)
    assert preview.restored["MTJNS-ðt"] == preview.removed["MTJNS-ðt"] == len(preview.changes) == 18
    assert preview.reversible
    assert preview.changes[0][:2] == ((2, 51, 7), word("2:51:7"))
    exported = json.loads(engine.export_verses("2:51", engine.ExportOptions("json"), rules=rules))
    assert exported["source"].startswith("MODIFIED by the rules of dhal-into-ta.toml")
    (verse,) = exported["verses"]
    assert MERGED in verse["text"]
    assert verse["plain"] == plain("2:51")
    assert engine.quran().verse("2:51").text == text("2:51")


@pytest.mark.parametrize("codec", ["utf-8-sig", "utf-16"])
def test_a_rule_file_however_it_was_saved(load, codec):
    rules = load(EXAMPLE.replace("\n", "\r\n").encode(codec))
    assert MERGED in engine.restore(plain("2:51"), rules=rules)


def test_a_disabled_rule_neither_writes_nor_removes(load):
    rules = load('format = 1\ndisable = ["N4.A", "SHMS"]')
    assert engine.restore(plain("113:2"), rules=rules) == plain("113:2")
    assert engine.remove(text("113:2"), rules=rules) == text("113:2")
    assert "SHAMS" not in rules


def test_a_replacement_keeps_its_place_and_a_new_rule_follows_its_family_or_after(load):
    ids = [rule.id for rule in engine.builtin_rules()]
    replaced = load(EXAMPLE.replace('"MTJNS-ðt"', '"t-assim"'))
    assert [rule.id for rule in replaced] == ids
    assert not replaced["MTJNS-Tt"].built_in
    added = [rule.id for rule in load(EXAMPLE)]
    assert added[added.index("MTJNS-ðt") - 1] == "MTJNS-Tt"
    assert list(load(EXAMPLE + f'after = "{ids[0]}"'))[1].id == "MTJNS-ðt"


def test_every_built_in_rule_survives_saving_and_opening(tmp_path):
    file = engine.RuleFile().with_disabled("HU")
    for rule in engine.builtin_rules():
        file = file.with_rule(rule)
    file.save(tmp_path / "all.toml")
    opened = engine.read_rule_file(tmp_path / "all.toml")
    assert opened == file
    assert opened.rules == engine.builtin_rules().rules


def test_built_in_files_are_never_written():
    with pytest.raises(engine.InputError, match="never written"):
        engine.RuleFile().save(engine.EXAMPLE_RULES)
    assert engine.EXAMPLE_RULES.read_text(encoding="utf-8") == EXAMPLE


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("format = ", "not valid TOML"),
        ("", "format = 1"),
        ("format = 2", "format 2 is newer"),
        ('format = 1\ndisable = ["nope"]', "no rule 'nope'"),
        (EXAMPLE + 'after = "nope"', "rule MTJNS-ðt: after"),
        (EXAMPLE + 'code = "import os"', "rule MTJNS-ðt: .*unknown key 'code'"),
        (EXAMPLE.replace('"idgham"', '"nope"'), "rule MTJNS-ðt: there is no family"),
        (RULE.format(pattern="(", replacement=""), "rule mine: remove pattern: missing"),
        (RULE.format(pattern="{NOPE}", replacement=""), "rule mine: .*unknown name {NOPE}"),
        (RULE.format(pattern="a", replacement=r"\2"), "rule mine: .*no group 2"),
        (RULE.format(pattern="a", replacement="{0.__class__}"), "rule mine: .*stray"),
        (RULE.format(pattern="(a{9999}){9999}", replacement=""), "too large"),
    ],
    ids=range(12),
)
def test_a_bad_file_gets_its_name_the_rule_and_the_cause(load, content, cause):
    with pytest.raises(engine.RuleError, match=f"^mine.toml: .*{cause}"):
        load(content)


def test_a_runaway_pattern_is_stopped(load, monkeypatch):
    monkeypatch.setattr("engine.script.patterns.TIME_LIMIT", 0.05)
    rules = load(RULE.format(pattern=RUNAWAY, replacement=""))
    with pytest.raises(engine.RuleError, match=r"rule mine.*too slow"):
        engine.restore(plain("2"), rules=rules)


@pytest.mark.parametrize(
    ("pattern", "replacement"),
    [("{KASRA} ", "{KASRA}"), ("{START}{FA}{KASRA}{YA}{END}", ""), ("(?<= )(?=\u06de)", "{BA}")],
)
def test_a_rule_may_not_change_the_division_into_words(load, pattern, replacement):
    rules = load(RULE.format(pattern=pattern, replacement=replacement))
    with pytest.raises(engine.RuleError, match="rule mine"):
        engine.restore(plain("2:1-27").replace("\n", " "), rules=rules)


def test_a_preview_can_be_cancelled():
    def cancel(share):
        raise InterruptedError

    rules = engine.RuleFile().with_rule(replace(engine.builtin_rules()["HU"], unless=())).applied()
    with pytest.raises(InterruptedError):
        engine.preview_rules(rules, cancel)
