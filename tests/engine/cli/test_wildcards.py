"""The shells of Windows hand * and ? on as they are."""

import json
from pathlib import Path

import pytest

from tests.engine.documents.test_folders import write
from tests.texts import numbered, plain


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write({"a [1]/112.txt": numbered("112"), "a [1]/113.txt": numbered("113")})
    write({"a [1]/114.md": numbered("114")})


def test_every_match_is_checked(cli):
    status, report, _ = cli("check", Path("a [1]", "*.txt"), "--format", "json")
    files = [file for text in json.loads(report)["texts"] for file in text["files"]]
    assert (status, files) == (0, ["a [1]/112.txt", "a [1]/113.txt"])


def test_every_match_is_collated(cli):
    assert cli("collate", "*/*.txt") == cli("collate", "a [1]/112.txt", "a [1]/113.txt")


def test_a_command_for_one_file_takes_one_match(cli):
    assert plain("114:2") in cli("remove", "*/11?.md")[1]
    status, output, errors = cli("remove", "*/*.txt")
    assert (status, output, "matches several files" in errors) == (2, "", True)


def test_no_match_is_an_error(cli):
    assert cli("check", "*.json") == (1, "", "tajweed: no file matches *.json\n")
