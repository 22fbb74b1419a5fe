"""Every format carries the same pronunciation."""

import json
from itertools import chain
from xml.etree import ElementTree

import pytest
import regex

import engine
from engine import HAFS, ExportOptions
from engine.export.formats import export_pieces, export_range
from engine.pronunciation.spellings import AID, SPELLINGS
from tests.engine.export.test_export import TEI, table
from tests.engine.export.test_recitation import XML_ID
from tests.readings import MADE_UP
from tests.texts import named, numbered, plain, text

RANGE = "2:5,19:1,112"


def exported(name, verses=RANGE, **options):
    return HAFS.export(verses, name, pronunciation=True, **options)


def said(verses, **options):
    return json.loads(exported("json", verses, **options))["verses"][0]["pronunciation"]


@pytest.fixture(scope="module")
def document():
    return json.loads(exported("json"))


@pytest.fixture(scope="module")
def lines(document):
    """For each verse, its line in each spelling."""
    return [
        [" ".join(word[name] for word in verse["pronunciation"]) for name in SPELLINGS]
        for verse in document["verses"]
    ]


def test_json(document):
    verse, letters = document["verses"][:2]
    assert document["aid"].startswith(f"{AID} Recited with a stop at each āyah's end")
    assert (document["stop"], verse["stops"], "recitation" in verse) == ("ayah", [8], False)
    assert letters["pronunciation"][0]["latin"] == "kāf hā yā ʿayn ṣād"
    first, second = verse["pronunciation"][3:5]
    assert list(first) == ["word", "ipa", "latin", "simple", "sounds"]
    assert (first["word"], first["latin"], second["latin"]) == (4, "mir", "rabbihim")
    # The doubled rāʾ is the second word's.
    assert (first["sounds"][-1]["ipa"], second["sounds"][0]["ipa"]) == ("i", "rˤː")
    assert letters["pronunciation"][0]["sounds"][1] == {
        "ipa": "aː", "start": 0, "end": 2, "counts": [6], "topic": "madd-lazim",
    }  # fmt: skip


def test_the_sounds_make_up_the_word_and_their_topics_are_listed(document):
    for word in (each for verse in document["verses"] for each in verse["pronunciation"]):
        assert "".join(sound["ipa"] for sound in word["sounds"]) == word["ipa"] != ""
        assert {sound["topic"] for sound in word["sounds"]} <= {None, *document["topics"]}


@pytest.mark.parametrize("reference", ["1:1", "19:1"])
def test_a_long_vowel_has_the_topic_of_its_madd(reference):
    long = [sound for word in said(reference) for sound in word["sounds"] if sound["counts"]]
    assert {sound["topic"].partition("-")[0] for sound in long} == {"madd"}


@pytest.mark.parametrize("options", [{}, {"target": "tanzil"}, {"layer": "plain"}])
def test_offsets_follow_the_text(options):
    firsts = [
        verse["text"][sound["start"]]
        for verse in json.loads(exported("json", "2:25-26", **options))["verses"]
        for word in verse["pronunciation"]
        for sound in word["sounds"]
        if sound["ipa"].startswith("r")
    ]
    assert set(firsts) == {named("RA")}


def test_it_adds_to_the_recitation_and_changes_nothing_of_it():
    both = json.loads(exported("json", recitation=True))["verses"]
    assert all(verse.pop("pronunciation") for verse in both)
    assert both == json.loads(HAFS.export(RANGE, "json", recitation=True))["verses"]


def test_it_follows_the_stops(cli):
    assert said("112:1")[-1]["latin"] == "ʾaḥad"
    written = json.loads(
        cli(*["export", "112:1", "--format", "json", "--pronunciation", "--stop", "none"])[1]
    )
    (verse,) = written["verses"]
    assert (verse["pronunciation"][-1]["latin"], "recitation" in verse) == ("ʾaḥaduni", False)
    assert "without stopping" in written["aid"]


@pytest.mark.parametrize("count", [2, 4])
def test_it_follows_the_reading_and_its_way(cli, made_up, count):
    asked = f"export 108:1 --format json --pronunciation --reading {MADE_UP} --way munfasil-{count}"
    word = json.loads(cli(*asked.split())[1])["verses"][0]["pronunciation"][0]
    assert word["sounds"][-1]["counts"] == [count]


def test_txt(lines):
    content = exported("txt").splitlines()
    assert [each for each in content if each[0] != "#"] == text(RANGE).splitlines()
    assert content[1:4] == [f"# 2:5 {a}: {b}" for a, b in zip(SPELLINGS, lines[0], strict=True)]
    assert content[-2].startswith(f"# {AID} Recited")


@pytest.mark.parametrize("options", [{}, {"rows": "verses"}, {"recitation": True}])
def test_csv(document, lines, options):
    rows = table(exported("csv", **options))
    assert [[row[name].strip() for name in SPELLINGS] for row in rows if row["text"]] == lines
    assert [row["aid"] for row in rows if row["aid"]] == [document["aid"]]
    assert lines[0][2].startswith("'")
    assert rows[0]["simple"] == f" {lines[0][2]}"


def test_tei(document, lines):
    root = ElementTree.fromstring(exported("tei"))
    by_id = {each.get(XML_ID): each for each in root.iter()}
    assert root.find(".//interpretation/p", TEI).text == document["aid"]
    groups = root.findall(".//spanGrp[@type='pronunciation']", TEI)
    assert [" ".join(span.text for span in each) for each in groups] == [*chain(*lines)]
    sounds = [
        (verse["text"], sound)
        for verse in document["verses"]
        for word in verse["pronunciation"]
        for sound in word["sounds"]
    ]
    spans = root.findall(".//spanGrp[@type='sounds']/span", TEI)
    for span, (verse, sound) in zip(spans, sounds, strict=True):
        word, start, length = regex.findall(r"\((.*),(.*),(.*)\)", span.get("target"))[0]
        letters = "".join(by_id[word].itertext())[int(start) :][: int(length)]
        assert (span.text, letters) == (sound["ipa"], verse[sound["start"] : sound["end"]])
        assert (by_id[span.get("ana")[1:]].get("n") if span.get("ana") else None) == sound["topic"]


def test_a_users_plain_text_has_the_same_sounds_on_its_own_letters(tmp_path):
    path = tmp_path / "plain.txt"
    path.write_text(f"2|5|{plain('2:5')}\n", encoding="utf-8")
    options = ExportOptions("json", pronunciation=True)
    written = "".join(export_pieces(engine.read_document(path).passage(), [0], options))
    (verse,) = json.loads(written)["verses"]
    assert [e["ipa"] for e in verse["pronunciation"]] == [e["ipa"] for e in said("2:5")]
    assert verse["text"][verse["pronunciation"][4]["sounds"][0]["start"]] == named("RA")


@pytest.mark.parametrize("name", ["json", "csv"])
def test_a_table_is_read_back_as_our_own(cli, tmp_path, name):
    path = tmp_path / f"verses.{name}"
    path.write_text(exported(name, "112"), encoding="utf-8")
    status, written, _ = cli("restore", path)
    assert (status, written.startswith(numbered("112")), cli("verify", path)[0]) == (0, True, 0)


@pytest.mark.parametrize(("name", "suffix"), [("txt", "txt"), ("tei", "xml")])
def test_the_rules_leave_a_transliteration_alone(cli, tmp_path, name, suffix):
    def transliteration(content):
        return regex.findall(r"(?m)^(?:# \d|<span ).*", content)

    path, content = tmp_path / f"verses.{suffix}", exported(name, "112", layer="original")
    path.write_text(content, encoding="utf-8")
    assert cli("verify", path)[0] == 0
    for command in ("remove", "restore"):
        before = path.read_text(encoding="utf-8")
        assert cli(command, path, "-o", path)[0] == 0
        after = path.read_text(encoding="utf-8")
        assert after != before
        assert transliteration(after) == transliteration(content) != []


def test_a_transliteration_that_the_user_added_to_an_export_is_kept(cli, tmp_path):
    document, path = json.loads(HAFS.export("112:1", "json", layer="original")), tmp_path / "a.json"
    document["verses"][0]["pronunciation"] = "mine"
    path.write_text(json.dumps(document), encoding="utf-8")
    assert json.loads(cli("remove", path)[1])["verses"][0]["pronunciation"] == "mine"
    header, row = HAFS.export("112:1", "csv", layer="original", rows="verses").splitlines()
    path.with_suffix(".csv").write_text(f"{header},latin\n{row},mine\n", "utf-8", newline="")
    assert cli("remove", path.with_suffix(".csv"))[1].endswith(",mine\n")


def test_two_processes_write_what_one_does():
    options = ExportOptions("json", recitation=True, stops="none", pronunciation=True)
    one, two = (
        "".join(export_range("juz 30", options, None, None, HAFS, in_two=each))
        for each in (False, True)
    )
    assert one == two
