"""Topics: what a teacher teaches under one name. A rule names its topic and adds what is its own.

>>> from engine import builtin_rules
>>> [topic.id for topic in builtin_rules().find_topics("ikhfaa")]
['ikhfa', 'ikhfa-shafawi']
"""

import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import regex

from engine.script.pattern_names import letters_in

# Scholarly letters as people type them.
_TYPED = str.maketrans({"ḫ": "kh", "ġ": "gh", "š": "sh", "ṯ": "th", "ḏ": "dh", "ǧ": "j", "ة": "ه"})


@dataclass(frozen=True)
class Colour:
    """One entry of a legend. Several topics share it."""

    id: str
    name: str
    light: str
    """On a light ground; `dark` is for a dark one."""
    dark: str
    silences: bool = False
    """It means "not pronounced", so it never falls on a letter with a vowel or šaddah."""
    is_ink: bool = False
    """Its letters are left as they are."""
    rank: int = 0
    """Of two on one letter, the lower shows."""
    place: int = 0
    """In the legend."""
    safe: tuple[str, ...] = ()
    """`light` and `dark` for colour-blind readers."""
    topics: tuple[str, ...] = ()
    """With `families`, the hits that take it in the written layer."""
    families: tuple[str, ...] = ()
    doubles: bool = False
    """It is for the letter into which a silent one merges."""
    spare: int = 0
    """Its turn among the colours for topics that have none of their own to show. 0 is never."""

    def on(self, dark_ground: bool) -> str:
        """Its value, as `#rrggbb`, for a dark or a light ground."""
        return self.dark if dark_ground else self.light


@dataclass(frozen=True)
class Topic:
    """What a tajwīd class teaches as one lesson, such as iḫfāʾ. Several rules may share it.

    Attributes:
        arabic: Its name in Arabic.
        lesson: A model-written explanation.
        colour: Its entry in the legend.
        counts: The lengths that are allowed, if it is a madd.
        overrides: The topics that give way to it on the same letter.
    """

    id: str
    """Plain ASCII, and the same in every release."""
    term: str
    """The traditional name in transliteration; `arabic` is the same in Arabic."""
    arabic: str
    lesson: str
    colour: Colour
    spellings: tuple[str, ...] = ()
    """Other ways in which people type it."""
    kinds: Mapping[str, tuple[str, str]] = field(default_factory=dict, hash=False)
    """The `term` and `arabic` of each kind that tradition tells apart."""
    holds: str = ""
    """With `counts` and `overrides`, what its rules have unless they say otherwise."""
    counts: tuple[int, ...] = ()
    overrides: tuple[str, ...] = ()
    letters: str = ""
    """Those that a pupil learns with it. Its file has them by name."""
    letters_follow: bool = False
    """Whether `letters` come after the letter that it is about, and cause it."""
    group: str = ""
    """Topics of one group are easily mistaken for each other."""
    notability: str = "usual"
    """rare, usual or routine. The inspector lists rare hits first, and gathers routine ones."""
    is_optional: bool = False
    """Whether a reciter may choose it in place of the usual way."""
    word_before_decides: bool = False
    """Whether an example that opens with hamzat al-waṣl needs the word before it."""
    source: str = ""
    """Where its lesson or counts were checked, if they are not those of Ḥafṣ."""

    @property
    def names(self) -> list[tuple[str, str]]:
        """Every name under which it is found."""
        return [(self.term, self.arabic), *self.kinds.values()]


def colours_from(document: Mapping[str, Any], legend: str) -> dict[str, Colour]:
    shared = document["colours"]
    return {
        key: Colour(key, **frozen(shared.get(key, {}) | each), place=place)
        for place, (key, each) in enumerate(document[legend].items())
    }


def topics_from(document: Mapping[str, Any], colours: Mapping[str, Colour]) -> dict[str, Topic]:
    return {record["id"]: Topic(**_fields(record, colours)) for record in document["topic"]}


def changed_topic(old: Topic, record: Mapping[str, Any], colours: Mapping[str, Colour]) -> Topic:
    """`record` has only the keys that change. Its kinds are added to the old ones."""
    fields = _fields(record, colours)
    fields["kinds"] = {**old.kinds, **fields["kinds"]}
    return replace(old, **fields)


def _fields(record: Mapping[str, Any], colours: Mapping[str, Colour]) -> dict[str, Any]:
    fields = frozen(record)
    fields["kinds"] = {key: (v["term"], v["arabic"]) for key, v in record.get("kinds", {}).items()}
    if "colour" in record:
        fields["colour"] = colours[record["colour"]]
    if "letters" in record:
        fields["letters"] = letters_in(record["letters"])
    return fields


def frozen(record: Mapping[str, Any]) -> dict[str, Any]:
    return {key: tuple(each) if isinstance(each, list) else each for key, each in record.items()}


def topic_record(topic: Topic) -> dict[str, str]:
    """What JSON says of a topic."""
    colours = {"colour": topic.colour.light, "dark_colour": topic.colour.dark}
    return {"name": topic.term, "arabic": topic.arabic, **colours}


def matching(topics: Iterable[Topic], query: str) -> list[Topic]:
    """The topics that have what was typed in a name; those that it names whole come first."""
    typed = typed_key(query)
    keys = {
        topic: [typed_key(each) for each in (topic.id, *topic.spellings, *sum(topic.names, ()))]
        for topic in topics
    }
    found = [topic for topic, names in keys.items() if any(typed in name for name in names)]
    return sorted(found, key=lambda topic: typed not in keys[topic])


def typed_key(name: str) -> str:
    """A name without what people leave out or double: accents, hamza, spaces, long letters."""
    letters = unicodedata.normalize("NFD", name.lower().translate(_TYPED))
    return regex.sub(r"(.)\1+", r"\1", regex.sub(r"[^\p{Ll}\p{Lo}\d]|ء", "", letters))
