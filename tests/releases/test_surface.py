"""A program written against a release keeps working."""

import json
from pathlib import Path

import pytest

from tests.releases import surface

RELEASES = {
    path.parent.name: json.loads(path.read_text(encoding="utf-8"))
    for path in Path(__file__).parent.glob("*/surface.json")
}
# Null for a reading that does not declare `pronunciation`, and now every one does.
FILLED_SINCE = {"/words[]/pronounced: NoneType"}
pytestmark = pytest.mark.usefixtures("stored_reading")
each_release = pytest.mark.parametrize("released", RELEASES.values(), ids=RELEASES)


def accepts_the_same_calls(now, then):
    def positional(parameters):
        return [each for each in parameters if not each.startswith("*")]

    added = set(now) - set(then)
    return (
        positional(now)[: len(positional(then))] == positional(then)
        and set(then) <= set(now)
        and all("=" in each for each in added)
    )


@pytest.mark.parametrize(
    ("now", "accepts"),
    [
        (["a", "b=1", "c=2", "*d=3", "*e=4"], True),
        (["a", "c=2", "b=1", "*d=3"], False),
        (["a", "b=2", "*d=3"], False),
        (["a", "b=1"], False),
        (["a", "b=1", "*d=3", "*e"], False),
    ],
)
def test_the_comparison_of_signatures(now, accepts):
    assert accepts_the_same_calls(now, ["a", "b=1", "*d=3"]) == accepts


@each_release
def test_names_and_signatures(released):
    names = surface.names()
    for name, then in released["names"].items():
        now = names[name]
        assert accepts_the_same_calls(now.get("parameters", []), then.get("parameters", [])), name
        assert now.get("unpacks_to") == then.get("unpacks_to"), name
        for key in ("items", "bases", "members"):
            assert set(then.get(key, ())) <= set(now.get(key, ())), name
        for member, parameters in then.get("members", {}).items():
            assert accepts_the_same_calls(now["members"][member] or [], parameters or []), member


@each_release
def test_commands_and_flags(released):
    flags = surface.flags()
    for command, then in released["flags"].items():
        for flag, choices in then.items():
            assert set(choices) <= set(flags[command][flag]), (command, flag)


def test_json_keys_and_their_types():
    keys = surface.json_keys()
    for release, released in RELEASES.items():
        for command, then in released["json"].items():
            assert set(then) - set(keys[command]) - FILLED_SINCE == set(), (release, command)
