"""How the prints of the readings differ in writing the same word."""

from functools import cache

import tomli

from engine.paths import EDITIONS
from engine.script.encodings.substitution import Substitution


@cache
def convention_steps() -> list[Substitution]:
    """After these, a word is spelt alike in all the prints."""
    steps = tomli.loads((EDITIONS / "common" / "spelling.toml").read_text(encoding="utf-8"))["step"]
    return [(each["pattern"], each["replacement"]) for each in steps]
