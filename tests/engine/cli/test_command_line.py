import json
import os
import subprocess
import sys

import pytest

import engine
from tests.texts import ROOT, named, numbered, plain, tajweed, text


def test_utf8_and_line_ends_whatever_the_locale():
    content = f"Title\r\n{text('113:2')} [2]\r\n"
    result = tajweed("remove", stdin=content, LC_ALL="C", PYTHONIOENCODING="ascii", PYTHONUTF8="0")
    assert result.stdout == f"Title\r\n{plain('113:2')} [2]\r\n"
    assert result.stderr.splitlines() == [
        "tajweed: read as kfgqpc (plain text)",
        "tajweed: verses changed: 1 of 1; words changed: 1",
    ]


def test_input_and_output_may_be_one_file(cli, tmp_path):
    path = tmp_path / "verses.txt"
    path.write_text(engine.convert(numbered("113"), "tanzil"), encoding="utf-8")
    assert cli("remove", path, "-o", path)[0] == 0
    assert "--to unicode" in cli("restore", path)[2]
    assert cli("restore", path, "-o", path, "--to", "kfgqpc")[0] == 0
    assert path.read_text(encoding="utf-8") == numbered("113")


def test_export_takes_its_format_from_the_name(cli, tmp_path):
    assert cli("export", "112", "-o", tmp_path / "v.json", "--only", "sila")[0] == 0
    assert json.loads((tmp_path / "v.json").read_text(encoding="utf-8"))["only"] == ["sila"]


def test_verify_passes_and_can_fail(tmp_path):
    result = tajweed("verify")
    assert (result.returncode, result.stderr) == (0, "")
    assert "77,880 of 77,880" in result.stdout
    (tmp_path / "r.toml").write_text('format = 1\ndisable = ["sakt-1"]')
    result = tajweed("verify", "--rules", tmp_path / "r.toml")
    assert result.returncode == 1
    assert "2:245:14" in result.stdout


def test_rules_and_explain(cli):
    assert all(rule.id in cli("rules")[1] for rule in list(engine.builtin_rules())[::20])
    assert cli("rules", "SHMS")[1].startswith("SHAMS")
    assert len(json.loads(cli("explain", "112:4", "--format", "json")[1])["words"]) == 5
    assert "U+06E5  small waw" in cli("explain", "112:4:3", "--code-points")[1]
    modified = cli("explain", "2:51:7", "--rules", engine.EXAMPLE_RULES)[1]
    assert modified.startswith("MODIFIED")
    assert named("DHAL TA SHADDA") in modified


def test_stats(cli, monkeypatch, places):
    monkeypatch.setattr("engine.analysis.statistics.find_occurrences", lambda *_, **__: places)
    assert cli("stats")[1].splitlines()[1].split() == ["nun", "2130", "10262", "12392"]
    assert len(cli("stats", "--per", "juz", "--by", "rule")[1].splitlines()) == 31
    assert len(cli("stats", "--per", "surah", "--format", "csv")[1].splitlines()) == 115
    assert json.loads(cli("stats", "--format", "json")[1])["series"]["sakt"] == [7]
    assert cli("stats", "--per", "0")[0] == 2


def test_collate(cli, tmp_path):
    (tmp_path / "w.txt").write_text(plain("55:13"), encoding="utf-8")
    status, _, errors = cli("collate", tmp_path / "w.txt")
    assert (status, "fits 31 places" in errors, errors.count("\n")) == (1, True, 1)
    status, output, _ = cli("collate", tmp_path / "w.txt", "--at", "55:13", "--format", "json")
    assert (status, json.loads(output)["differences"][0]["ref"]) == (0, "55:13:2")


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        ("", 2, "COMMAND"),
        ("export 1:8", 2, "7 āyāt"),
        ("export 2:5-1", 2, "ends before"),
        ("export 1 --format pdf", 2, "window"),
        ("export 1 --format doc", 2, "no format"),
        ("export 1 --only mad", 2, "no family"),
        ("rules NOPE", 2, "no rule"),
        ("remove --to latin", 2, "invalid choice"),
        ("remove missing.txt", 1, "cannot read missing.txt"),
        ("verify --rules missing.toml", 1, "cannot read missing.toml"),
        ("export 1 -o missing/out.txt", 1, "cannot write"),
        ("export 1 -o .", 1, "folder"),
    ],
)
def test_errors_are_one_line(cli, arguments, status, cause):
    result = cli(*arguments.split())
    assert result[:2] == (status, "")
    assert cause in result[2]
    assert result[2].count("\n") == 1


def test_a_closed_pipe_ends_quietly():
    command = [sys.executable, "-m", "engine", "export", "all"]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as run:
        run.stdout.readline()
        run.stdout.close()
        assert (run.stderr.read(), run.wait()) == (b"", 0)


@pytest.mark.parametrize("command", ["check", "verify"])
def test_a_closed_pipe_does_not_make_a_faulty_file_pass(tmp_path, command):
    path = tmp_path / "a.txt"
    path.write_text(numbered("113").replace(text("113:2"), plain("113:2")), "utf-8")
    reader, writer = os.pipe()
    os.close(reader)
    line = [sys.executable, "-m", "engine", command, path]
    with os.fdopen(writer, "wb") as closed:
        run = subprocess.run(line, cwd=ROOT, stdout=closed, stderr=subprocess.PIPE)
    assert (run.returncode, run.stderr.decode()) == (1, tajweed(command, path).stderr)


def test_the_engine_loads_no_qt_and_no_morphology_unasked():
    code = (
        "import sys, engine; from engine import *; engine.restore(engine.quran().verses[0].text);"
        "print('PySide6' in sys.modules, 'grammar' in vars(engine.HAFS))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT).split() == [
        b"False",
        b"False",
    ]


def test_both_commands_give_their_version():
    assert tajweed("--version").stdout == f"tajweed {engine.__version__}\n"
    said = subprocess.check_output([sys.executable, "-S", "main.py", "--version"], cwd=ROOT)
    assert said.split() == [b"tajweed-gui", engine.__version__.encode()]
