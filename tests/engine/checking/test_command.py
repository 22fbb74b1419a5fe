"""`tajweed check`: its output, its exit code and its baseline."""

import json
from pathlib import Path

import pytest

from engine.script.alphabet import spell
from tests.engine.documents.shapes import database
from tests.texts import numbered, verses, word

RIGHT = word("114:2:1")
WRONG = RIGHT.replace(spell("FATHA"), spell("DAMMA"))


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("my data").mkdir()
    write(numbered("114").replace(RIGHT, WRONG))


def write(content, name="my data/a.txt"):
    Path(name).write_text(content, encoding="utf-8")


def test_a_right_file_is_silent(cli):
    write(numbered("114"))
    assert cli("check", "my data") == (0, "", "")
    assert "verses: 6; words: 24" in cli("check", "my data", "-v")[2]


def test_text(cli):
    status, output, _ = cli("check", "my data")
    assert (status, output) == (
        1,
        f"my data/a.txt:3:7: 114:2:1 a vowel or another mark differs; found {WRONG}; "
        f"expected {RIGHT}; that is, U+064F for U+064E [vowels]\n",
    )


def test_json_gives_the_row_of_a_database(cli):
    faulty = [each._replace(text=each.text.replace(RIGHT, WRONG)) for each in verses("114:1-6")]
    Path("a.db").write_bytes(database(faulty))
    report = json.loads(cli("check", "a.db", "--format", "json")[1])
    (finding,) = report["findings"]
    assert (report["format"], report["passed"], finding["table"]) == (1, False, "words")
    assert (finding["ref"], finding["found"], finding["expected"]) == ("114:2:1", WRONG, RIGHT)
    assert finding["code_points"] == {"found": ["U+064F"], "expected": ["U+064E"]}


def test_sarif(cli, tmp_path):
    assert cli("check", tmp_path / "my data", "--format", "sarif", "-o", "out.sarif")[0] == 1
    (run,) = json.loads(Path("out.sarif").read_text(encoding="utf-8"))["runs"]
    (result,) = run["results"]
    assert run["tool"]["driver"]["rules"][result["ruleIndex"]]["id"] == result["ruleId"] == "vowels"
    assert result["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "my%20data/a.txt"},
        "region": {"startLine": 3, "startColumn": 7},
    }


def test_a_baseline_accepts_old_findings_wherever_their_lines_move(cli, monkeypatch):
    assert cli("check", "my data", "--write-baseline", "known.json")[:2] == (0, "")
    write("# A new line\n" + numbered("113-114").replace(RIGHT, WRONG))
    monkeypatch.chdir("my data")
    assert cli("check", "a.txt", "--baseline", "../known.json") == (0, "", "")
    write(numbered("114").replace(RIGHT, WRONG + spell("SUKUN")), "a.txt")
    status, output, errors = cli("check", "a.txt", "--baseline", "../known.json")
    assert (status, output.count("\n")) == (1, 1)
    assert "no longer found: 1" in errors


def test_a_baseline_keeps_what_it_has_for_other_files(cli):
    write(numbered("113:1-2,113:4-5"), "b.txt")
    for path in ("my data", "b.txt"):
        cli("check", path, "--write-baseline", "known.json")
    assert cli("check", "my data", "b.txt", "--baseline", "known.json")[0] == 0


def test_its_own_reports_in_the_folder_are_not_checked(cli):
    write(numbered("2:1-3,2:5-7,114").replace(RIGHT, WRONG))
    for name in ("json", "sarif", "text"):
        cli("check", "my data/a.txt", "--format", name, "-o", f"report.{name}")
    assert cli("check", ".", "--write-baseline", "known.json")[0] == 0
    report = json.loads(cli("check", ".", "--baseline", "known.json", "--format", "json")[1])
    assert (report["passed"], len(report["texts"])) == (True, 1)


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        (["nowhere.json"], 1, "No such file"),
        (["notes.txt"], 1, "has no verse to check"),
        (["empty"], 1, "no file in empty has a verse"),
        (["my data", "--baseline", "notes.txt"], 1, "is broken JSON"),
        (["my data", "--write-baseline", "package.json"], 1, "is no baseline"),
        (["my data/a.txt", "-o", "my data/a.txt"], 2, "would be overwritten"),
        (["my data", "-o", "my data/a.txt"], 2, "would be overwritten"),
    ],
)
def test_nothing_passes_unchecked_and_nothing_is_lost(cli, arguments, status, cause):
    Path("empty").mkdir()
    write("Nothing here", "notes.txt")
    write("{}", "package.json")
    before = {path: path.read_bytes() for path in Path().rglob("*.*")}
    result = cli("check", *arguments)
    assert (result[0], cause in result[2]) == (status, True), result
    assert {path: path.read_bytes() for path in Path().rglob("*.*")} == before
