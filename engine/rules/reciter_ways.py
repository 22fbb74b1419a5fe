"""The ways of a reading between which a reciter chooses, and to one of which they then keep."""

from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

import tomli

from engine.rules.toml_tables import TomlTable
from engine.rules.word_lists import with_word_lists


@dataclass(frozen=True)
class Way:
    """Lengths and other choices that go together, such as those of Warš's badal and līn."""

    id: str
    name: str
    changes: tuple[TomlTable, ...] = field(default=(), compare=False, repr=False)
    """What it changes in the reading's rules, each like one of the reading's files of rules."""


@cache
def ways_in(path: Path) -> tuple[Way, ...]:
    """Those of a `ways.toml`. Most readings have none."""
    if not path.is_file():
        return ()
    document = tomli.loads(with_word_lists(path.read_text(encoding="utf-8")))
    return tuple(
        Way(each["id"], each["name"], tuple(document["part"][name] for name in each["parts"]))
        for each in document["way"]
    )
