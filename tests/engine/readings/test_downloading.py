"""`tajweed readings get`, against a server of the tests' own."""

import io
import sys

import pytest
import regex

import engine
from engine.reading_import.download import download_readings
from tests.readings import MADE_UP, OTHERS


def is_added():
    return engine.reading(MADE_UP).is_added


def test_it_names_the_host_and_the_terms_and_adds_the_reading(cli, mirror):
    cli("readings")
    assert mirror.requests == []
    status, output, errors = cli("readings", "get", MADE_UP)
    assert (status, mirror.requests, is_added()) == (0, ["/made-up.zip"], True)
    assert f"downloaded from {mirror.host}" in errors
    assert "reserves all rights" in errors
    assert output.startswith("Added al-Dūrī")


@pytest.mark.parametrize(("typed", "is_wanted"), [("\n", False), ("", False), ("Y\n", True)])
def test_a_terminal_is_asked_first(cli, mirror, monkeypatch, typed, is_wanted):
    monkeypatch.setattr(sys, "stdin", io.StringIO(typed))
    for stream in (sys.stdin, sys.stderr):
        monkeypatch.setattr(stream, "isatty", lambda: True)
    mirror.status = 404
    assert "Download? [y/N]" in cli("readings", "get", MADE_UP)[2]
    assert bool(mirror.requests) == is_wanted


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ({"body": b"another file"}, "is not the file that was expected"),
        ({"status": 404}, "the server answered with 404"),
        ({"withheld": 1}, "it broke off"),
    ],
)
def test_anything_but_the_known_file_is_refused(cli, mirror, fault, cause):
    vars(mirror).update(fault)
    status, _, errors = cli("readings", "get", MADE_UP)
    assert (status, cause in errors, is_added()) == (1, True, False), errors


def test_it_shows_progress_and_can_be_cancelled(mirror):
    shares = []

    def progress(share):
        shares.append(share)
        if share > 0.25:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        download_readings([engine.reading(MADE_UP)], progress)
    assert (len(shares) > 10, shares == sorted(shares), shares[-1] < 0.3) == (True,) * 3
    assert not is_added()


@pytest.mark.parametrize("names", [["hafs"], [MADE_UP, "nobody"], []])
def test_a_wrong_name_fetches_nothing(cli, mirror, names):
    assert (cli("readings", "get", *names)[0], mirror.requests) == (2, [])


def test_each_reading_has_a_secure_address_and_a_hash_of_its_own():
    downloads = [*filter(None, (engine.reading(each).declared.download for each in OTHERS))]
    assert all(each.address.startswith("https://") for each in downloads)
    assert len({e.sha256 for e in downloads if regex.fullmatch("[0-9a-f]{64}", e.sha256)}) == 5
