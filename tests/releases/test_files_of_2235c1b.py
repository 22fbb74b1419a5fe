"""What users stored with release 2235c1b opens whole, and is still written the same way."""

import tomllib
from pathlib import Path

import pytest

import engine
from engine.cli import main
from tests.texts import plain, text, verses

FOLDER = Path(__file__).with_name("2235c1b")
RANGE = "2:5,112:4-113:2"
RECITED = ["export", RANGE, "--recitation"]
COLLATED = ["collate", str(engine.EXAMPLE_WITNESS), "--layers", "rasm", "--format"]
COMMANDS = {
    "recitation.json": [*RECITED, "--stop", "signs,2:5:3"],
    "recitation-hits.csv": RECITED,
    "recitation-verses.csv": [*RECITED, "--rows", "verses"],
    "recitation.txt": [*RECITED, "--numbered"],
    "reading.json": ["export", "112", "--reading", "shubah", "--layer", "plain"],
    "collation.json": [*COLLATED, "json"],
    "collation.csv": [*COLLATED, "csv"],
    "collation.xml": [*COLLATED, "tei"],
    "two-readings.csv": ["collate", "--against", "shubah", "--range", "2:1", "--format", "csv"],
}


@pytest.mark.usefixtures("stored_reading")
@pytest.mark.parametrize("name", COMMANDS)
def test_the_same_command_writes_the_same_file(name, tmp_path):
    assert main([*COMMANDS[name], "-o", str(tmp_path / name)]) == 0
    assert (tmp_path / name).read_bytes() == (FOLDER / name).read_bytes()


@pytest.mark.parametrize("name", [each for each in COMMANDS if each.startswith("recitation")])
def test_exports_of_the_recitation(name):
    assert engine.read_document(FOLDER / name).verses == verses(RANGE)


def test_a_plain_export_keeps_its_reading():
    document = engine.read_document(FOLDER / "reading.json")
    assert document.edition.id == "shubah"
    assert [each.text for each in document.verses] == plain("112").splitlines()


@pytest.mark.usefixtures("stored_reading")
def test_the_data_folder():
    assert [each.id for each in engine.readings() if each.is_added] == ["hafs", "shubah"]
    passage = engine.quran(reading="shubah")
    assert passage.verse("112:2").text == text("112:2")
    assert engine.juz_and_page(engine.Reference(112, 2), passage.edition) == (30, 604)
    assert passage.edition.font.file.parent == FOLDER / "data" / "readings" / "shubah"
    assert "This release" in engine.as_printed_because(passage, passage.verse("2:1").index, 1)


def test_a_rule_file_with_the_keys_of_the_recitation():
    rules = engine.load_rules(FOLDER / "rules.toml")
    (word,) = engine.recite("2:2:4", "2:2:4", rules)
    (hit,) = [each for each in word.hits if each.rule.id == "my-lin"]
    assert (hit.topic, hit.when, hit.counts) == ("madd-lin", "stopping", (2, 4))
    assert hit.rule.overrides == ("madd-tabii",)
    assert "\u0653" in word.at_stop
    assert "SHAMS" not in [each.rule.id for each in engine.recite("1:1:3", None, rules)[0].hits]
    assert rules["HU"].topics == ["silah-sughra", "silah-kubra"]


def test_a_rule_file_with_the_word_lists_of_a_reading():
    built_in = engine.reading("warsh").rules
    rules = engine.load_rules(FOLDER / "warsh-rules.toml", built_in)
    assert rules["YA-added"].words == "warsh/added-ya"
    assert "warsh/no-taqlil" in [each.lexicon for each in rules["TAQLIL-ya"].unless]
    verse = plain("2:186")
    written = engine.restore(verse, rules=rules, reading="warsh", source="kfgqpc")
    assert written == engine.restore(verse, reading="warsh", source="kfgqpc") != verse


@pytest.mark.parametrize(
    ("name", "reading"), [("rules.toml", "hafs"), ("warsh-rules.toml", "warsh")]
)
def test_a_rule_file_is_saved_again_with_the_same_keys(name, reading, tmp_path):
    engine.read_rule_file(FOLDER / name, engine.reading(reading).rules).save(tmp_path / name)
    then, now = (tomllib.loads((f / name).read_text("utf-8")) for f in (FOLDER, tmp_path))
    assert now == then
