"""One witness's report, the table of several, and the apparatus."""

import csv
import io
import json
from xml.etree import ElementTree

import pytest

import engine
from tests.scribe import ALIF, FOREIGN, WAW, bare, collated
from tests.texts import tajweed, word

TEI = {"": "http://www.tei-c.org/ns/1.0"}


@pytest.fixture(scope="module")
def leaf():
    return engine.collate(engine.read_witness(engine.EXAMPLE_WITNESS))


@pytest.fixture(scope="module")
def other():
    """It has 87:14 to the end, with one word added and the end of another supplied."""
    words = bare("87:14-19").split()
    words[1] += f" {FOREIGN}"
    words[10] = f"{words[10][:3]}[{words[10][3:]}]"
    return collated("# Witness: =B & <b>\n# Credit: C\n" + " ".join(words))


def test_json_has_the_place_kind_and_flags_of_each_difference(leaf):
    report = json.loads("".join(engine.collation_report(leaf, "json", ["rasm"])))
    assert [
        (e["ref"], e["kind"], e["folio"], e["line"], e["flags"]) for e in report["differences"]
    ] == [
        ("87:4:3", "alif-for-ya", "1r", 4, []),
        ("87:12:3", "alif-omitted", "1v", 2, ["doubtful", "unclear"]),
        ("87:14:1", "mended", "1v", 3, ["corrected"]),
        ("87:16:3", "alif-for-waw", "1v", 4, []),
        ("87:19:2", "mended", "1v", 5, ["corrected"]),
    ]
    assert report["differences"][2]["before"] == WAW + report["differences"][2]["witness"]
    assert (report["kinds"]["mended"], report["kinds"]["other-dots"]) == (2, 1)
    assert sum(report["kinds"].values()) == sum(report["counts"].values())
    assert report["lacunae"] == [{"from": "87:7:8", "to": "87:8:1", "folio": "1r", "line": 6}]
    assert [(each["after"], each["kind"], each["line"]) for each in report["divisions"]] == [
        ("87:0:4", "added", 1),
        ("87:6:3", "omitted", 5),
        ("87:7:4", "added", 5),
    ]


def test_a_collation_that_a_program_made_is_still_reported(leaf):
    pairings, source = leaf
    made = engine.Collation(pairings[:12], source)
    assert "".join(engine.collation_report(made)).count("\n") == len(made.differences) + 2


def test_the_table_has_a_row_a_place_and_a_column_a_witness(leaf, other):
    report = json.loads("".join(engine.witnesses_report([leaf, other], "json")))
    assert [
        (each["ref"], *(cell["status"] for cell in each["witnesses"].values()))
        for each in report["places"]
    ] == [
        ("87:4:3", "variant", "not extant"),
        ("87:12:3", "variant", "not extant"),
        ("87:14:1", "variant", "agrees"),
        ("87:14:2", "agrees", "variant"),
        ("87:16:2", "variant", "agrees"),
        ("87:16:3", "variant", "agrees in part"),
        ("87:19:2", "variant", "agrees"),
    ]
    header, *rows = csv.reader(io.StringIO("".join(engine.witnesses_report([leaf, other], "csv"))))
    assert header[2:] == ["A: A made-up leaf", "B: =B & <b>", "source"]
    assert rows[3][:4] == ["Q87:14:2", "", "agrees", f"{FOREIGN} (word-added, 1)"]
    assert rows[0][4].endswith("Witness B: =B & <b>. C")


def test_the_apparatus(leaf, other):
    root = ElementTree.fromstring("".join(engine.witnesses_report([leaf, other], "tei")))
    listed = root.findall(".//listWit/witness", TEI)
    assert listed[2].text == "=B & <b>. C"
    sigla = {"#" + each.get("{http://www.w3.org/XML/1998/namespace}id") for each in listed}
    assert {e for each in root.iter() for e in each.get("wit", "").split()} == sigla

    def entry(reference):
        return [
            (each.get("wit"), each.get("type"), "".join(each.itertext()))
            for each in root.find(f".//app[@n='{reference}']", TEI)
        ]

    first, last = (e for each in leaf.variants[2:3] for e in (each.before, each.witness))
    assert entry("87:14:1") == [
        ("#print #B", None, word("87:14:1")),
        ("#A", "mended", first),
        ("#A", "mended", WAW + last),
    ]
    assert root.find(".//app[@n='87:14:1']/rdg[@varSeq='2']/del", TEI).text == WAW
    assert entry("87:14:2") == [("#print #A", None, ""), ("#B", "word-added", FOREIGN)]
    assert entry("87:4:3")[1][2].endswith(ALIF)
    assert [
        e[0][0].tag.rpartition("}")[2] for e in root.iterfind(".//app[@type='extent']", TEI)
    ] == [*("witStart", "lacunaStart", "lacunaEnd", "witStart", "witEnd", "witEnd")]
    assert len(root.findall(".//app[@type='verse-division']", TEI)) == 3


def test_the_command_takes_several_files_and_kinds(tmp_path):
    (tmp_path / "b.txt").write_text(bare("87:14-19"), encoding="utf-8")
    files = engine.EXAMPLE_WITNESS, tmp_path / "b.txt"
    result = tajweed("collate", "--kinds", "mended", *files)
    rows = [line.split("\t") for line in result.stdout.splitlines() if line[0] != "#"]
    assert [(row[0], row[3]) for row in rows] == [("87:14:1", "agrees"), ("87:19:2", "agrees")]
    assert "there is no kind 'alif'" in tajweed("collate", *files, "--kinds", "alif").stderr
    result = tajweed("collate", files[1], "--at", "2:30", "--format", "tei")
    assert (result.returncode, "warning: the text does not fit at 2:30" in result.stderr) == (
        0,
        True,
    )
    assert ElementTree.fromstring(result.stdout).findall(".//app", TEI) == []
