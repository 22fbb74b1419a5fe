"""One question, put to every manuscript; and the answer in each format."""

import csv
import io
import json
from xml.etree import ElementTree

import pytest

import engine
from engine.manuscripts.adding import add_manuscripts
from engine.manuscripts.form_patterns import label_of_print
from engine.manuscripts.place_lists import load_place_list
from engine.manuscripts.reports.formats import answer_report
from engine.script.alphabet import spell
from engine.script.skeleton import rasm
from tests.manuscripts import altered, asked, extra, lacking, letters, lost, transcription, without
from tests.scribe import ALIF, FOREIGN
from tests.texts import word

TEI = {"": "http://www.tei-c.org/ns/1.0"}
pytestmark = pytest.mark.usefixtures("small_library")


def report(cli, *arguments):
    status, output, errors = cli("manuscripts", "at", *arguments, "--format", "json")
    assert status == 0, errors
    return json.loads(output)


def grouped(place):
    return [[(each.manuscript.id, each.state) for each in form.witnesses] for form in place.forms]


@pytest.fixture
def add(tmp_path, monkeypatch):
    """Makes a library of one leaf for each markup of a word, and names them 0, 1 and so on."""
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path))

    def add(reference, *markups):
        for number, markup in enumerate(markups):
            content = transcription(reference.rpartition(":")[0], {reference: markup})
            (path := tmp_path / f"{number}.xml").write_text(content, encoding="utf-8")
            assert add_manuscripts([path]).kept

    return add


def test_a_word_gives_the_manuscripts_that_have_it_grouped_by_form(cli):
    (place,) = report(cli, "7:141:2")["places"]
    assert (place["ref"], place["printed"]) == ("7:141:2", word("7:141:2"))
    agreeing, differing = place["forms"]
    assert (agreeing["form"], agreeing["agrees"], agreeing["kind"]) == (
        rasm(word("7:141:2")),
        True,
        "",
    )
    assert [(e["id"], e["state"]) for e in agreeing["witnesses"]] == [
        ("rewritten", "altered"),
        ("plain", "clear"),
    ]
    short = letters("7:141:2")[:4] + letters("7:141:2")[5:]
    witness = {"id": "syrian", "folio": "f.1r", "line": 1, "state": "clear"}
    assert differing == {
        "form": rasm(short),
        "agrees": False,
        "kind": "letters",
        "readings": [],
        "witnesses": [witness | {"transcription": short, "before": None, "flags": []}],
    }


def test_a_word_that_is_wholly_supplied_is_not_had():
    assert [each.id for each in asked("7:141:5").manuscripts] == ["rewritten", "plain"]
    assert asked("2:255:1").places[0].forms == []


@pytest.mark.parametrize(
    ("arguments", "first", "count"),
    [
        (["7:141:2-4"], "7:141:2", 3),
        (["7:141:18-142:1", "35:3:4"], "7:141:18", 3),
        (["112"], "112:0:1", 19),
        (["page", "1"], "1:1:1", 29),
        ([letters("112:2:2")], "112:2:2", 1),
        (["--search", f"{letters('113:3:4')} {letters('113:3:5')}"], "113:3:4", 2),
        (["--root", spell("SAD MIM DAL")], "112:2:2", 1),
        (["nimah"], "2:231:27", 34),
        (["--list", "ibrahim"], "2:124:3", 69),
    ],
)
def test_ways_to_name_the_places(cli, arguments, first, count):
    places = report(cli, *arguments)["places"]
    assert (places[0]["ref"], len(places)) == (first, count)


def test_the_places_of_a_rule(places):
    rule = min((each for each in places if places[each]), key=lambda each: len(places[each]))
    verse, number, _ = places[rule][0]
    assert asked(rule, "rule").places[0].ref == (*engine.quran().verses[verse][:2], number)


@pytest.mark.parametrize(
    ("filters", "expected"),
    [
        ({"date": "-750"}, ["syrian", "rewritten"]),
        ({"date": "650-750"}, ["syrian"]),
        ({"date": "700-"}, ["plain"]),
        ({"script": "hijazi"}, ["syrian", "other"]),
        ({"script": "Ḥiǧāzī I"}, ["other"]),
        ({"script": "kufi b"}, ["plain"]),
        ({"states": ["altered"]}, ["rewritten"]),
        ({"ids": ["s*", "other"]}, ["syrian", "other"]),
    ],
)
def test_filters(filters, expected):
    assert [each.id for each in asked("7:141:2,35:3:4", **filters).manuscripts] == expected


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "give PLACES"),
        (["7:141", "--root", "x"], "give PLACES"),
        (["7:141:99"], "7:141 has 18 words"),
        (["7:141:4-2"], "ends before it starts"),
        (["--list", "regions"], "choose from ibrahim, nimah, regional"),
        (["ibrahm"], "did you mean the list ibrahim?"),
        (["7:141", "--only", "rian"], "did you mean syrian?"),
        (["7:141", "-o", "a.xlsx"], "there is no format 'xlsx'"),
        (["--rule", "none"], "there is no rule"),
        (["--search", FOREIGN], "has no word for"),
        (["7:141", "--date", "early"], "is no span of years"),
        (["7:141", "--state", "good"], "there is no state 'good'"),
        (["7:141", "--only", "absent"], "has no manuscript 'absent'"),
        (["7:141", "--tally", "--format", "tei"], "choose from text, json, csv"),
    ],
)
def test_a_faulty_question_names_its_fault(cli, arguments, cause):
    status, output, errors = cli("manuscripts", "at", *arguments)
    assert (status, output, cause in errors) == (2, "", True), errors


def test_each_state_and_no_way_of_dotting_makes_a_form(add):
    whole = letters("16:120:2")
    add(
        "16:120:2",
        whole,
        rasm(whole),
        f"<unclear>{whole}</unclear>",
        f"{whole}<del>{ALIF}</del>",
        whole[:3] + lost(whole[3:]),
    )
    (place,) = asked("16:120:2").places
    assert grouped(place) == [
        [("0", "clear"), ("1", "clear"), ("2", "unclear"), ("3", "corrected")],
        [("4", "partial")],
    ]
    assert place.forms[0].witnesses[3].word.before == whole + ALIF
    assert place.forms[1].form == rasm(whole)[:3] + "…"


def test_a_difference_that_the_editors_do_not_mark_is_flagged(add):
    whole = letters("16:120:2")
    add("16:120:2", without("16:120:2", 4), whole[:4] + whole[5:])
    ((form,),) = (each.forms for each in asked("16:120:2").places)
    assert [each.word.flags for each in form.witnesses] == [[], ["unmarked"]]
    assert [each.id for each in asked("16:120:2", skips_unmarked=True).manuscripts] == ["0"]
    assert '<note type="unmarked" corresp="#ms1">' in "".join(
        answer_report(asked("16:120:2"), "tei")
    )


def test_the_editors_mark_may_stand_on_the_space_before(add):
    add("42:30:5", f"</w><pc>{lacking(' ')}</pc><w>{letters('42:30:5')[1:]}")
    (found,) = asked("42:30:5").places[0].attestations
    assert (found.word.kind, found.word.flags) == ("letters", [])


def test_an_omission_lies_where_the_editors_mark_it(tmp_path, monkeypatch):
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path))
    changes = {f"2:74:{number}": lacking(".") for number in range(12, 26)}
    assert letters("2:74:12") == letters("2:74:26")
    (tmp_path / "a.xml").write_text(transcription("2:73-75", changes), encoding="utf-8")
    add_manuscripts([tmp_path / "a.xml"])
    omitted = [
        (p.ref.word, e.word.flags)
        for p in asked("2:74").places
        for e in p.attestations
        if e.word.kind
    ]
    assert omitted == [(number, []) for number in range(12, 26)]


def test_a_tally_names_the_form_of_the_first_hand(add, cli):
    add("7:75:1", f"<del>{spell('WAW')}</del>{letters('7:75:1')}")
    assert (
        "printed\t0\t1\t7:75:1 (corrected from regional)" in cli("manuscripts", "at", "regional")[1]
    )


def test_an_answer_says_what_it_leaves_out(cli):
    output = cli("manuscripts", "at", "35:3:4", "--script", "kufi B")[1]
    assert output.startswith("# Filters: --script 'kufi B'\n")
    assert "None within the filters." in output


def test_an_added_word_is_a_place_of_its_own(add):
    before, min_ = letters("9:100:17"), spell("MIM NUN")
    add("9:100:17", before, f"{before}</w><w>{extra(min_)}")
    _, added, _ = asked("9:100:17-18").places
    assert (added.ref, added.printed) == ((9, 100, 17), "")
    assert [(each.form, each.kind) for each in added.forms] == [
        ("", ""),
        (rasm(min_), "word-added"),
    ]
    assert len(asked("9:100:17-18", ids=["0"]).places) == 2
    listed = next(each for each in asked("regional").places if each.ref == (9, 100, 18))
    assert [(e.manuscript.id, e.label) for e in listed.attestations] == [
        ("0", "printed"),
        ("1", "regional"),
    ]


def test_a_list_judges_only_the_letters_in_question(add, cli):
    stem, ta, ha = letters("35:3:4")[:-1], spell("TA"), spell("HA")
    add(
        "35:3:4",
        lost(stem) + ta,
        f"<unclear>{stem}</unclear>{extra(ha)}",
        stem + altered(ta),
        f"{stem}<del>{ha}</del>{ta}",
        stem + lost(ta),
        stem + ta + ALIF,
    )
    found = report(cli, "nimah")
    assert {each["id"]: (each["clear"], each["uncertain"]) for each in found["tallies"]} == {
        "0": ({"tāʾ": 1}, {}),
        "1": ({"hāʾ": 1}, {}),
        "2": ({}, {"tāʾ": 1}),
        "3": ({}, {"tāʾ": 1}),
        "5": ({"other": 1}, {}),
    }
    assert found["total"]["clear"] == {"tāʾ": 1, "hāʾ": 1, "other": 1}


def test_the_shipped_lists_fit_the_print():
    def labels(name):
        for place in load_place_list(name).places:
            (printed,) = engine.HAFS.corpus.words(range(place.position, place.position + 1))
            yield place.group, label_of_print(printed, place.patterns)

    assert {label for _, label in labels("regional")} == {"printed", "either"}
    assert all(group.endswith(label) and label for group, label in labels("nimah"))
    assert all(
        (group == "Sūrah 2") == (label == "without yāʾ") for group, label in labels("ibrahim")
    )


def test_a_users_list(cli, tmp_path):
    own = tmp_path / "mine.toml"
    own.write_text('[[places]]\nrefs = ["7:141:1-2"]', encoding="utf-16")
    found = report(cli, own)
    assert found["list"]["name"] == "mine"
    assert found["tallies"][0]["clear"] == {"printed": 1, "other": 1}
    for content, cause in (
        ('name = "a"', "it has no [[places]]"),
        ('[[places]]\nrefs = "7:999"', "mine.toml: Al-A"),
        ('[[places]]\nrefs = ["7:1", "7:1:1"]', "7:1:1 is listed twice"),
        ('[[places]]\nrefs = "7:1"\nforms.a = "-t"', "must be written in Arabic letters"),
        ('[[places]]\nref = "7:1"', "there is no key 'ref'"),
    ):
        own.write_text(content, encoding="utf-8")
        status, _, errors = cli("manuscripts", "at", own)
        assert (status, cause in errors) == (1, True), errors


def test_readings_names_the_added_ones_with_that_skeleton(made_up, monkeypatch, small_library):
    monkeypatch.setattr("engine.manuscripts.library.data_folder", lambda: small_library)
    assert [each.readings for each in asked("7:141:2").places[0].forms] == [[made_up.id], []]


def test_text_and_csv(cli, tmp_path):
    output = cli("manuscripts", "at", "regional")[1]
    assert "syrian\t660-700\tThe <b> leaf\n  Syria\tregional\t1\t0\t7:141:2\n" in output
    assert "  Syria\tprinted\t0\t1\t7:141:2 (altered)\n" in output
    assert "CC BY-SA 4.0" in output.splitlines()[-1]
    cli("manuscripts", "at", "7:141:2", "-o", tmp_path / "a.csv")
    rows = list(csv.DictReader(io.StringIO((tmp_path / "a.csv").read_text(encoding="utf-8-sig"))))
    assert [(e["ref"], e["name"], e["agrees"], e["state"]) for e in rows[1:]] == [
        ("Q7:141:2", "'=Plain", "yes", "clear"),
        ("Q7:141:2", "The <b> leaf", "no", "clear"),
    ]
    assert "CC BY-SA 4.0" in rows[0]["source"]


def test_only_variation_is_an_app():
    root = ElementTree.fromstring("".join(answer_report(asked("7:141-142,35:3"), "tei")))
    (app,) = root.findall(".//app", TEI)
    assert [
        (e.tag.rpartition("}")[2], e.get("wit") or e.get("corresp"), e.get("type")) for e in app
    ] == [
        ("lem", "#print #plain", None),
        ("rdg", "#syrian", "letters"),
        ("note", "#rewritten", "altered"),
    ]
    assert root.findall(".//witness", TEI)[1].text.startswith("The <b> leaf. Corpus Coranicum")


def test_the_matrix_has_a_question_mark_for_what_is_lost_or_rewritten():
    nexus = "".join(answer_report(asked("7:141:2,7:141:5,35:3:4"), "nexus"))
    rows = dict(map(str.split, nexus.partition("MATRIX\n")[2].partition("  ;")[0].splitlines()))
    assert rows == {
        "'print'": "000",
        "'syrian'": "1??",
        "'rewritten'": "?0?",
        "'plain'": "00?",
        "'other'": "??0",
    }
    assert "NTAX=5 NCHAR=3;" in nexus
