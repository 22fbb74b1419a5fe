"""How the prints of the readings differ in writing the same word."""

from functools import cache
from typing import Any, NamedTuple

import tomli

from engine.paths import EDITIONS
from engine.script.encodings.substitution import Substitution


class Contrast(NamedTuple):
    """Printed forms of a word whose plain forms hide how they differ, or overstate it."""

    kind: str
    """That of the difference between any two of them."""
    forms: tuple[str, ...]


@cache
def convention_steps() -> list[Substitution]:
    """After these, a word is spelt alike in all the prints."""
    return [(each["pattern"], each["replacement"]) for each in _tables("step")]


@cache
def contrasts() -> list[Contrast]:
    return [Contrast(each["kind"], tuple(each["forms"])) for each in _tables("contrast")]


def _tables(name: str) -> list[dict[str, Any]]:
    text = (EDITIONS / "common" / "spelling.toml").read_text(encoding="utf-8")
    return list(tomli.loads(text)[name])
