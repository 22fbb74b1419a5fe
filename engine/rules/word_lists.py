"""Fills the lists of `resources/word-lists.toml` into the built-in files of rules."""

from functools import cache

import regex
import tomli

from engine.errors import RuleError
from engine.paths import RESOURCES


def with_word_lists(file_text: str) -> str:
    """Each `{list:NAME}` becomes the entries of that list as alternatives."""
    return regex.sub(r"\{list:([\w-]+)\}", _alternatives, file_text)


def _alternatives(named: regex.Match[str]) -> str:
    if named[1] not in _lists():
        raise RuleError(f"word-lists.toml has no list {named[1]}")
    return "|".join(_lists()[named[1]])


@cache
def _lists() -> dict[str, list[str]]:
    return tomli.loads((RESOURCES / "word-lists.toml").read_text(encoding="utf-8"))
