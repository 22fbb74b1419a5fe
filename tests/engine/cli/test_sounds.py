"""The sounds in `explain` and `Reading.pronounce`, and the tables that spell them."""

import json

import pytest

from engine import HAFS
from engine.pronunciation.spellings import AID, built_in_spelling
from tests.engine.export.test_export import table
from tests.texts import named, text

NAMES = "kāf hā yā ʿayn ṣād"


@pytest.fixture
def own_table(tmp_path, monkeypatch, cli):
    """Copies a built-in table as a user would, changes it, and gives its path."""
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path / "data"))

    def edit(name, old, new):
        path = tmp_path / "data" / "spellings" / f"{name}.toml"
        assert str(path) in cli("spellings", name, "--copy")[1]
        content = path.read_text(encoding="utf-8")
        assert old in content
        path.write_text(content.replace(old, new), encoding="utf-8")
        return path

    return edit


def explained(cli, *arguments):
    return json.loads(cli("explain", *arguments, "--format", "json")[1])["words"][0]


def test_opening_letters_are_pronounced_by_their_names(cli):
    pronounced = cli("explain", "19:1")[1].partition("As pronounced")[2]
    assert f"at a stop    {NAMES}\n" in pronounced
    assert text("19:1") not in pronounced
    assert explained(cli, "19:1")["pronounced"]["stopping"] == NAMES
    assert explained(cli, "19:0:4")["pronounced"]["next"]["starting"] == NAMES
    joined = explained(cli, "3:1", "--stop", "none")["pronounced"]
    assert (joined["stopping"], joined["starting"]) == ("ʾalif lām mīm", "ʾalif lām mīma")


def test_explain_as_text(cli):
    lines = cli("explain", "2:5:4")[1].splitlines()
    assert {"  latin   mir", f"  {AID}"} <= set(lines)
    silent = lines[lines.index("Silent letters:") + 1]
    assert "N2.2.A" in silent
    assert silent.endswith(named("NUN"))
    assert "madd lāzim; 4 or 6 counts" in cli("explain", "19:1")[1]


def test_explain_as_json(cli):
    said = explained(cli, "112:1:4")["pronunciation"]
    assert (said["aid"], said["latin"], said["simple"]) == (AID, "ʾaḥad", "'aHad")
    last = said["sounds"][-1]
    assert (last["ipa"], last["topic"], last["rule"]) == ("dᵊ", "qalqalah", "R-stop-qalqalah")
    assert last["letters"] == text("112:1")[last["start"] : last["end"]]
    assert last["letters"].startswith(named("DAL"))
    (silent,) = explained(cli, "2:5:4")["pronunciation"]["silent"]
    assert (silent["letters"], silent["topic"]) == (named("NUN"), "idgham-no-ghunnah")
    assert silent["reason"]


def test_pronounce_agrees_with_the_export(made_up):
    for reading in (HAFS, made_up):
        (verse,) = json.loads(reading.export("112:4", "json", pronunciation=True))["verses"]
        for word, entry in zip(reading.pronounce("112:4"), verse["pronunciation"], strict=True):
            assert (word.ipa, word.latin) == (entry["ipa"], entry["latin"])
            assert [(each.ipa, each.letters) for each in word.sounds] == [
                (each["ipa"], verse["text"][each["start"] : each["end"]])
                for each in entry["sounds"]
            ]
    assert HAFS.pronounce("112:1:4", "none")[0].latin == "ʾaḥaduni"


def test_a_built_in_table_is_shown(cli):
    assert cli("spellings", "ipa")[1] == built_in_spelling("ipa").read_text(encoding="utf-8")
    assert cli("spellings", "--copy")[0] == 2


def test_a_users_table_takes_the_place_of_the_built_in_one(cli, own_table):
    path = own_table("latin", 'hha = "ḥ"', 'hha = "7"')
    assert f"yours, from {path}" in cli("spellings")[1]
    assert (HAFS.pronounce("112:1:4")[0].latin, HAFS.pronounce("112:1:4")[0].simple) == (
        "ʾa7ad",
        "'aHad",
    )
    status, _, errors = cli("spellings", "latin", "--copy")
    assert (status, "is there already" in errors) == (1, True)
    assert "ʾa7ad" in cli("export", "112:1", "--pronunciation")[1]
    path.unlink()
    assert HAFS.pronounce("112:1:4")[0].latin == "ʾaḥad"


def test_any_symbols_are_safe_in_each_format(cli, own_table):
    own_table("ipa", 'qaf = "q"', r'qaf = "=<\"\\"')
    asked = ("export", "112:1", "--pronunciation", "--format")
    (verse,) = json.loads(cli(*asked, "json")[1])["verses"]
    assert verse["pronunciation"][0]["sounds"][0]["ipa"] == '=<"\\'
    assert table(cli(*asked, "csv")[1])[0]["ipa"].startswith("'=")
    assert ">=&lt;&quot;\\</span>" in cli(*asked, "tei")[1]


def test_the_sounds_make_up_the_word_where_a_table_splits_a_shared_one(own_table):
    own_table("ipa", "splits_shared = false", "splits_shared = true")
    word = json.loads(HAFS.export("2:5", "json", pronunciation=True))["verses"][0]["pronunciation"][
        3
    ]
    assert "".join(each["ipa"] for each in word["sounds"]) == word["ipa"]
    assert word["ipa"].endswith("irˤ")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("format = 1", "format = 2", "`format = 1`"),
        ('ba = "b"', "ba = b", "not valid TOML"),
        ('ba = "b"', "ba = 2", "a text in quotes"),
        ('ba = "b"', "", "the sound 'ba'"),
        ('ba = "b"', 'baa = "b"', "no sound 'baa'"),
        ('"a long"', '"a lengthy"', "no feature 'lengthy'"),
        ("[features]", "[feature]", "unknown key 'feature'"),
        ('"{}-"', '"-"', "'article' lacks the braces"),
        ("splits_shared = true", 'splits_shared = "true"', "without quotes"),
    ],
)
def test_a_bad_table_is_refused_with_its_place_and_fault(cli, own_table, tmp_path, old, new, cause):
    path, output = own_table("latin", old, new), tmp_path / "kept.txt"
    output.write_text("kept")
    for command in (("spellings",), ("export", "1", "--pronunciation", "-o", output)):
        status, _, errors = cli(*command)
        assert (status, str(path) in errors, cause in errors) == (1, True, True)
    assert output.read_text() == "kept"
    assert cli("export", "1")[0] == 0
