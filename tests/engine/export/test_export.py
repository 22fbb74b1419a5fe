import csv
import io
import json
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest

import engine
from engine import ExportOptions, export_verses
from engine.script.alphabet import WORD
from tests.texts import named, numbered, plain, text, word

TEI = {"": "http://www.tei-c.org/ns/1.0"}
HOSTILE = '=cmd() <script>alert("x")</script> & '


def table(content):
    assert content.startswith("\ufeff")
    return list(csv.DictReader(io.StringIO(content[1:], newline="")))


class Page(HTMLParser):
    """`verses` has each layer of each verse as a line, without the medallion."""

    def __init__(self, content):
        super().__init__()
        self.tags, self.verses, self._layers, self._open = [], [], {}, []
        self.feed(content)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        if tag == "span":
            self._open.append(dict(attributes).get("class"))
            if self._open[-1] in ("original", "plain"):
                self._layers.setdefault(self._open[-1], []).append("")

    def handle_endtag(self, tag):
        if tag == "span":
            self._open.pop()
        elif tag == "p":
            self.verses += map(" ".join, self._layers.values())
            self._layers = {}

    def handle_data(self, data):
        for layer in self._layers.keys() & set(self._open):
            self._layers[layer][-1] += data


def test_txt():
    credit = f"# {engine.quran().source}\n"
    assert export_verses("112") == text("112") + "\n" + credit
    assert export_verses("112", ExportOptions(numbered=True)) == numbered("112") + credit
    both = export_verses("112:4", ExportOptions(layer="both")).splitlines()
    assert both[:2] == [text("112:4"), plain("112:4")]


def test_json_schema():
    document = json.loads(export_verses("112:4-113:0", ExportOptions("json")))
    assert document["format"] == 1
    assert "KFGQPC" in document["source"]
    verse, basmala = document["verses"]
    assert (verse["text"], verse["plain"]) == (text("112:4"), plain("112:4"))
    assert verse["annotations"][0] == {
        "rule": "N2.2.A", "family": "nun", "topic": "idgham-no-ghunnah",
        "word": 2, "boundary": True, "start": 11, "end": 16,
    }  # fmt: skip
    assert verse["annotations"][-1]["end"] == len(verse["text"])
    assert basmala["ayah"] == 0
    assert [each["rule"] for each in basmala["annotations"]] == ["SHAMS"] * 3


@pytest.mark.parametrize("layer", ["original", "plain"])
@pytest.mark.parametrize("target", engine.ENCODINGS)
def test_json_offsets_follow_the_text_that_is_written(layer, target):
    verses = json.loads(export_verses("2:1-40", ExportOptions("json", layer, target)))["verses"]
    firsts = {
        (each["rule"], verse["text"][each["start"]])
        for verse in verses
        for each in verse["annotations"]
        if each["rule"] in ("N4.A", "SHAMS", "HU", "M2")
    }
    expected = {"N4.A": "NUN", "SHAMS": "LAM", "HU": "HA", "M2": "MIM"}
    assert firsts == {(rule, named(letter)) for rule, letter in expected.items()}


def test_json_of_everything_lists_each_hit_once():
    verses = json.loads(export_verses("all", ExportOptions("json")))["verses"]
    assert "\n".join(verse["plain"] for verse in verses) == plain("all")
    hits = [(verse, each) for verse in verses for each in verse["annotations"]]
    assert len(hits) == 31244
    for verse, hit in hits:
        assert 0 <= hit["start"] < hit["end"] <= len(verse["text"])
        assert len(WORD.findall(verse["text"][: hit["start"] + 1])) == hit["word"]


def test_csv_of_hits():
    rows = table(export_verses("112:4", ExportOptions("csv")))
    assert [row["reference"] for row in rows] == ["Q112:4:2", "Q112:4:3", "Q112:4:5"]
    assert rows[0]["before"] == word("112:4:2", 2)
    assert rows[1]["after"] == named("LAM FATHA HA DAMMA")
    assert rows[1]["regex"] == engine.builtin_rules()["HU"].remove.pattern
    assert "[" in rows[1]["context"]


def test_csv_of_verses():
    (row,) = table(export_verses("112:4", ExportOptions("csv", rows="verses")))
    assert (row["text"], row["plain"]) == (text("112:4"), plain("112:4"))
    assert row["rules"] == "N2.2.A (2); HU (3); N3.C (5)"


@pytest.mark.parametrize("target", engine.ENCODINGS)
def test_html_holds_the_exact_text(target):
    content = export_verses("2:1-26,32:15", ExportOptions("html", "both", target))
    page = Page(content)
    assert "\n".join(page.verses[::2]) == engine.convert(text("2:0-26,32:15"), target)
    assert "\n".join(page.verses[1::2]) == engine.convert(plain("2:0-26,32:15"), target)
    assert ("data:font/ttf" in content) == (target == "kfgqpc")
    assert not [tag for tag, attributes in page.tags if {"src", "href"} & set(attributes)]
    assert any("iqlāb (N3.C)" in attributes.get("title", "") for _, attributes in page.tags)
    assert ("li", {"class": "swatch as-madd-6"}) in page.tags
    assert ("span", {"class": "as-madd-4-5 apart"}) in page.tags


def test_tei():
    root = ElementTree.fromstring(export_verses("2:26,112:4", ExportOptions("tei")))
    words = root.findall(".//w", TEI)
    assert [each.find(".//orig", TEI).text for each in words] == WORD.findall(text("2:26,112:4"))
    assert [each.find(".//reg", TEI).text for each in words] == WORD.findall(plain("2:26,112:4"))
    assert words[-3].get("ana") == "#rule-N2.2.A #rule-HU"
    ids = {each.get("{http://www.w3.org/XML/1998/namespace}id") for each in root.iter()}
    assert {pointer[1:] for each in words for pointer in each.get("ana", "").split()} <= ids
    assert root.find(".//pc", TEI).text == "\u06de"


@pytest.mark.parametrize("name", engine.EXPORT_FORMATS)
def test_every_format_credits_its_source_and_can_leave_the_rules_out(name):
    assert "N2.2.A" in export_verses("112", ExportOptions(name, annotations=True))
    bare = export_verses("112", ExportOptions(name, annotations=False))
    assert "N2.2.A" not in bare
    assert "https://github.com/quran-ws/quran-text" in bare
    assert "terms. Numbering: quran-text" in bare


def test_users_text_stays_text():
    line = f"{word('112:1:1')} {HOSTILE}{word('112:1:2')}"
    passage = engine.Passage(
        [engine.Verse(0, 0, HOSTILE + line)], engine.builtin_rules(), credit=HOSTILE
    )

    def exported(name):
        return "".join(engine.export_pieces(passage, [0], ExportOptions(name, "original")))

    page = Page(exported("html"))
    assert page.verses == [HOSTILE + line]
    assert "script" not in [tag for tag, _ in page.tags]
    assert (
        "".join(ElementTree.fromstring(exported("tei")).find(".//ab", TEI).itertext())
        == HOSTILE + line
    )
    (row,) = table(exported("csv"))
    assert (row["text"], row["source"]) == (f"'{HOSTILE}{line}", f"'{HOSTILE}")
