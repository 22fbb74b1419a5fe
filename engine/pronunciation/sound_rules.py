"""The rules that give letters their sounds. `resources/sounds/rules.toml` explains their keys."""

from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

import tomli

from engine.paths import RESOURCES
from engine.script.patterns import expand

LENGTH = "length"
"""Stands for a long vowel's letter, until that is joined to the vowel before it."""
GLIDE = "glide"
"""Stands for a wāw or a yāʾ, until the last vowel of the word before says which."""
OWN = "own"
"""Stands for the consonant that a letter usually has."""


class Phone(NamedTuple):
    """A sound without its place."""

    name: str
    features: frozenset[str] = frozenset()

    def with_features(self, *features: str) -> "Phone":
        return Phone(self.name, self.features.union(features))


@dataclass(frozen=True, eq=False)
class LetterRule:
    """Reads some characters of one letter. If it gives no sound, it says why they are silent."""

    id: str
    name: str
    match: str
    sounds: tuple[Phone, ...]
    where: str = ""
    heard: frozenset[str] = frozenset()
    after: frozenset[str] = frozenset()
    adds: tuple[str, ...] = ()
    names_hit: bool = True


@dataclass(frozen=True, eq=False)
class Change:
    """What a rule of recitation does to the sounds of the letter that it falls on."""

    id: str
    name: str
    sounds: frozenset[str]
    heard: frozenset[str] = frozenset()
    after: frozenset[str] = frozenset()
    unless: frozenset[str] = frozenset()
    vowelless: bool = False
    doubled: bool | None = None
    adds: tuple[str, ...] = ()
    becomes: str = ""
    drops: bool = False
    appends: str = ""


@dataclass(frozen=True, eq=False)
class SoundRules:
    consonants: dict[str, str]
    """For each letter, its usual sound."""
    vowels: frozenset[str]
    glides: dict[str, str]
    heavy_after_heavy: frozenset[str]
    letters: tuple[LetterRule, ...]
    changes: tuple[Change, ...]

    @property
    def names(self) -> set[str]:
        """Of every sound that they can give."""
        given = {phone.name for rule in self.letters for phone in rule.sounds}
        changed = {name for each in self.changes for name in (each.becomes, each.appends)}
        return (given | changed | {*self.consonants.values()}) - {"", LENGTH, GLIDE, OWN}

    @property
    def features(self) -> set[str]:
        given = (phone.features for rule in self.letters for phone in rule.sounds)
        added = [each.adds for each in self.letters] + [each.adds for each in self.changes]
        return {"long"}.union(*given, *added)


@cache
def sound_rules() -> SoundRules:
    document = tomli.loads((RESOURCES / "sounds" / "rules.toml").read_text(encoding="utf-8"))
    consonants = {
        letter: name
        for name, letters in document["consonants"].items()
        for letter in expand(letters)
    }
    groups = {"consonant": {*consonants.values()}, "vowel": {*document["vowels"]}}
    return SoundRules(
        consonants,
        frozenset(document["vowels"]),
        document["glides"],
        frozenset(document["heavy_after_heavy"]),
        tuple(
            LetterRule(sounds=tuple(map(phone_named, each["sounds"])), **_other_fields(each))
            for each in document["letter"]
        ),
        tuple(
            Change(sounds=_members(each["sounds"], groups), **_other_fields(each))
            for each in document["change"]
        ),
    )


def phone_named(words: str) -> Phone:
    """As rules and tables write one: its name, and then its features."""
    name, *features = words.split()
    return Phone(name, frozenset(features))


def _other_fields(record: dict[str, Any]) -> dict[str, Any]:
    fields = {key: each for key, each in record.items() if key != "sounds"}
    fields |= {key: frozenset(record[key]) for key in ("heard", "after", "unless") if key in record}
    return fields | {"adds": tuple(record.get("adds", ()))}


def _members(names: list[str], groups: dict[str, set[str]]) -> frozenset[str]:
    return frozenset(member for name in names for member in groups.get(name, {name}))
