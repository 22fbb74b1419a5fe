"""What users stored with release 525f07d opens whole."""

import tomllib
from pathlib import Path

import pytest

import engine
from tests.texts import named, plain, text, verses

FOLDER = Path(__file__).with_name("525f07d")
RANGE = "2:5,112:4-113:2"


@pytest.mark.parametrize("name", ["verses.json", "hits.csv", "verses.csv", "numbered.txt"])
def test_exports(name):
    document = engine.read_document(FOLDER / name)
    assert document.verses == verses(RANGE)
    assert "KFGQPC" in document.passage().source
    lines = document.removed().render().splitlines()
    assert [line.split("|")[2] for line in lines if line[0] != "#"] == plain(RANGE).splitlines()


def test_a_plain_export_in_another_encoding():
    document = engine.read_document(FOLDER / "plain-tanzil.json")
    assert document.encoding.name == "tanzil"
    assert document.restored().verses == verses(RANGE)


def test_a_rule_file_does_all_that_it_did():
    rules = engine.load_rules(FOLDER / "rules.toml")
    assert "sakt-1" not in rules
    assert (rules["HU"].name, rules["lin"].id) == ("My ṣilah", "my-lin")
    assert named("DHAL TA SHADDA") in engine.restore(plain("2:51"), rules=rules)
    assert engine.restore(plain("112"), rules=rules).startswith(text("112")[:-2])

    def titles(reference, kind):
        found = getattr(engine.explain(reference, rules)[0], kind)
        return [each.hit.title for each in found if not each.rule.built_in]

    assert titles("1:7:4", "recited") == ["ḥarf līn"]
    assert titles("2:2:4", "recited") == ["līn before bāʾ"]
    assert titles("2:20:24", "blocked") == ["ḥarf līn"]
    assert titles("2:255:24", "fired") == ["ṣilah kubrā"]


def test_a_rule_file_is_saved_again_with_the_same_keys(tmp_path):
    engine.read_rule_file(FOLDER / "rules.toml").save(tmp_path / "rules.toml")
    then, now = (tomllib.loads((f / "rules.toml").read_text("utf-8")) for f in (FOLDER, tmp_path))
    assert now == then


def test_its_rules_gain_their_topics():
    rules = engine.load_rules(FOLDER / "rules.toml")
    assert rules["HU"].topics == ["silah-sughra", "silah-kubra"]
    assert (rules["MTJNS-ðt"].topics, rules["lin"].topics) == (["idgham-mutaqaribayn"], [])
