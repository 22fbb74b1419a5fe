"""Every format carries the same recitation."""

import json
from xml.etree import ElementTree

import pytest
import regex

import engine
from engine import ExportOptions, export_verses
from tests.engine.export.test_export import TEI, Page, table
from tests.texts import named, text, verses

RANGE, STOPS = "2:25-26,112", "2:25:3"
XML_ID = "{http://www.w3.org/XML/1998/namespace}id"


def exported(name, **options):
    return export_verses(RANGE, ExportOptions(name, recitation=True, stops=STOPS, **options))


@pytest.fixture(scope="module")
def document():
    return json.loads(exported("json"))


@pytest.fixture(scope="module")
def hits(document):
    return [hit | {"text": v["text"]} for v in document["verses"] for hit in v["recitation"]]


def test_json(document, hits):
    assert (document["stop"], document["verses"][0]["stops"]) == ("ayah,2:25:3", [3, 34])
    assert {
        "topic": "qalqalah", "rule": "R-stop-qalqalah", "word": 5, "start": 32, "end": 35,
        "when": "stopping", "counts": [],
    } in document["verses"][-1]["recitation"]  # fmt: skip
    written = {each["topic"] for verse in document["verses"] for each in verse["annotations"]}
    assert set(document["topics"]) == {hit["topic"] for hit in hits} | written
    assert set(document["topics"]["qalqalah"]) == {"name", "arabic", "colour", "dark_colour"}


def test_the_written_layer_is_as_without(document):
    without = json.loads(export_verses(RANGE, ExportOptions("json")))
    assert "topics" not in without
    for verse, plain in zip(document["verses"], without["verses"], strict=True):
        assert {key: verse[key] for key in plain} == plain


@pytest.mark.parametrize("options", [{"target": "tanzil"}, {"layer": "plain"}])
def test_offsets_follow_the_text(options):
    for verse in json.loads(exported("json", **options))["verses"]:
        for hit in verse["recitation"]:
            if hit["topic"].startswith("ra-"):
                assert verse["text"][hit["start"]] == named("RA")


def test_csv(hits):
    rows = [row for row in table(exported("csv")) if row["view"] == "recitation"]
    assert [(r["topic"], r["start"], r["end"], r["when"], r["counts"]) for r in rows] == [
        (h["topic"], str(h["start"]), str(h["end"]), h["when"], " or ".join(map(str, h["counts"])))
        for h in hits
    ]
    assert "qalqalah (5, stopping)" in table(exported("csv", rows="verses"))[-1]["recitation"]


def test_tei(hits):
    root = ElementTree.fromstring(exported("tei"))
    named_by_id = {each.get(XML_ID): each for each in root.iter() if each.get(XML_ID)}
    for span, hit in zip(root.findall(".//span", TEI), hits, strict=True):
        pointers = [each[1:] for each in span.get("ana").split()]
        assert pointers == [f"topic-{hit['topic']}", pointers[1], f"when-{hit['when']}"]
        assert named_by_id[pointers[1]].get("n") == hit["rule"]
        assert span.get("n", "").split() == list(map(str, hit["counts"]))
        if found := regex.fullmatch(r"#string-range\((.*),(\d+),(\d+)\)", span.get("target")):
            letters = "".join(named_by_id[found[1]].itertext())[int(found[2]) :][: int(found[3])]
            assert hit["text"][hit["start"] : hit["end"]].startswith(letters)
        else:
            assert named_by_id[span.get("target")[1:]].get("n") == str(hit["word"])


def test_html(document, hits):
    content = exported("html")
    page = Page(content)
    assert page.verses == text(RANGE).splitlines()
    listed = {attributes["id"] for tag, attributes in page.tags if tag == "tr" and attributes}
    assert listed == {hit["topic"] for hit in hits}
    assert "qalqalah kubrā (when stopping)" in content
    assert f".as-qalqalah {{ color: {document['topics']['qalqalah']['colour']}; }}" in content
    assert "There is a stop on 2:25:3." in content


@pytest.mark.parametrize(
    ("name", "options"),
    [("json", {}), ("csv", {}), ("csv", {"rows": "verses"}), ("txt", {"numbered": True})],
)
def test_it_opens_again(name, options):
    assert engine.parse_document(exported(name, **options)).verses == verses(RANGE)


def test_the_commands(cli):
    joined = json.loads(cli("export", "112:4", "--stop", "none", "--format", "json")[1])
    assert joined["verses"][0]["recitation"][-1]["topic"] == "iqlab"
    report = json.loads(cli("stats", "--recitation", "--format", "json")[1])
    assert (report["stop"], report["series"]["madd-lin"]) == ("ayah", [8])
    assert cli("stats", "--by", "topic")[0] == 2
