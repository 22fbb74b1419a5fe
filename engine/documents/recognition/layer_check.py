"""Checks that the rules have changed nothing in a word but marks of the layer."""

from collections.abc import Collection, Iterable
from functools import cache
from typing import NamedTuple

import tomli

from engine.editions.reading import Reading
from engine.paths import RESOURCES
from engine.script.alphabet import SIGNS
from engine.script.encodings.substitution import Substitution, substitute
from engine.script.patterns import compile_pattern


class _Step(NamedTuple):
    substitution: Substitution
    where: str = ""
    """A pattern that one of the two words must have. Empty for a step that always runs."""


def without_layer(words: Iterable[str], reading: Reading) -> list[str]:
    """For each word in the working encoding, what is the same with its layer and without."""
    always = (step.substitution for step in _steps(reading) if not step.where)
    return substitute("\n".join(words), always).split("\n")


def beyond_the_layer(
    changes: Collection[tuple[str, str]], reading: Reading
) -> set[tuple[str, str]]:
    """Those pairs of an old and a new word that differ in more than the layer."""
    if not changes:
        return set()
    olds, news = (without_layer(words, reading) for words in zip(*changes, strict=True))
    return {
        change
        for change, old, new in zip(changes, olds, news, strict=True)
        if old != new and not _agree_in_the_end(old, new, reading)
    }


def _agree_in_the_end(old: str, new: str, reading: Reading) -> bool:
    for substitution, where in _steps(reading):
        if where and any(map(compile_pattern(where).search, (old, new))):
            old, new = substitute(old, [substitution]), substitute(new, [substitution])
    return old == new


@cache
def _steps(reading: Reading) -> list[_Step]:
    listed = tomli.loads((RESOURCES / "layer-marks.toml").read_text(encoding="utf-8"))["step"]
    return [_Step((f"[{SIGNS}{{HIZB}}]", ""))] + [
        _Step((f"(?m){each['pattern']}", each["replacement"]), each.get("where", ""))
        for each in listed
        if each["family"] in reading.rules.families
    ]
