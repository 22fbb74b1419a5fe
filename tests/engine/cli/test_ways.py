import json

import pytest

import engine
from tests.readings import MADE_UP

READING = ("--reading", MADE_UP)
SHORT, LONG = "munfasil-2", "munfasil-4"


def test_the_ways_are_listed_without_any_text(cli):
    ways = engine.reading(MADE_UP).ways
    listed = json.loads(cli("ways", "--format", "json")[1])["ways"]
    assert [e["id"] for e in listed if e["reading"] == MADE_UP] == [each.id for each in ways]
    assert all(f"--way {each.id}" in cli("ways", *READING)[1] for each in ways)
    assert cli("ways", "--reading", "hafs")[1] == "Ḥafṣ has no ways to choose from.\n"


def test_an_unknown_way_is_refused_with_the_known_ones(cli):
    status, _, errors = cli("rules", *READING, "--way", "long")
    assert (status, LONG in errors) == (2, True)
    assert "Ḥafṣ has no way" in cli("explain", "1:1", "--way", LONG)[2]


@pytest.mark.parametrize(("way", "counts"), [(SHORT, [2]), (LONG, [4])])
def test_the_counts_follow_the_way(cli, made_up, way, counts):
    asked = (*READING, "--way", way, "--format", "json")
    (word,) = json.loads(cli("explain", "108:1:1", *asked)[1])["words"]
    (verse,) = json.loads(cli("export", "108:1", "--recitation", *asked)[1])["verses"]
    for hits in (word["recitation"], verse["recitation"]):
        assert [each["counts"] for each in hits if each["topic"] == "madd-munfasil"] == [counts]


@pytest.mark.parametrize(
    "command",
    ["explain 108:1:1", "export 108", "stats", "lesson madd-munfasil --range 108-109"],
)
def test_json_names_the_way_only_if_one_is_chosen(cli, made_up, command):
    asked = (*command.split(), *READING, "--format", "json")
    assert json.loads(cli(*asked, "--way", LONG)[1])["way"] == LONG
    assert "way" not in json.loads(cli(*asked)[1])


def test_explain_names_the_way(cli, made_up):
    said = cli("explain", "108:1:1", *READING, "--way", LONG)[1]
    assert f"The way is: {made_up.with_way(LONG).way.name}." in said


def test_an_export_with_a_way_is_read_back_as_ours(made_up):
    document = engine.parse_document(made_up.with_way(LONG).export("2:1-20", "json"), name="a.json")
    assert document.kind.endswith("export")
