"""The sounds of one letter, from its characters and the rules that are heard on it."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from engine.pronunciation.sound_rules import OWN, Change, LetterRule, Phone, sound_rules
from engine.rules.model import Teaching
from engine.script.patterns import compile_pattern

Teachings = tuple[Teaching, ...]


class Shaped(NamedTuple):
    """A sound, with the rule of sounds that last shaped it and the hit that this rule used."""

    phone: Phone
    rule: LetterRule | Change
    teaching: Teaching | None = None


class LetterSounds(NamedTuple):
    sounds: tuple[Shaped, ...]
    silenced: Shaped | None
    """If it has no sound, the rule that says why."""


class _Reading(NamedTuple):
    rule: LetterRule
    start: int
    end: int
    teaching: Teaching | None


_NOTHING = Phone("")


def letter_sounds(
    word: str, start: int, letter: str, heard: Teachings, after: Teachings
) -> LetterSounds | None:
    """`letter` lies at `start` of `word`. None if no rule reads it.

    `heard` are the hits on it, and `after` those of the word before that reach it.
    """
    if fixed := _in_any_word(letter, heard, after):
        return fixed
    readings, done = [], 0
    while done < len(letter):
        for each in _candidates(letter, done, heard, after):
            if not each.rule.where or compile_pattern(each.rule.where).match(word, start + done):
                readings.append(each)
                done = each.end
                break
        else:
            return None
    return _sounds(letter, tuple(readings), heard, after)


@cache
def _in_any_word(letter: str, heard: Teachings, after: Teachings) -> LetterSounds | None:
    """Most letters are read without a look at their word."""
    readings, done = [], 0
    while done < len(letter):
        first = next(iter(_candidates(letter, done, heard, after)), None)
        if first is None or first.rule.where:
            return None
        readings.append(first)
        done = first.end
    return _sounds(letter, tuple(readings), heard, after)


@cache
def _candidates(letter: str, at: int, heard: Teachings, after: Teachings) -> list[_Reading]:
    return [
        _Reading(rule, at, end, teaching if rule.names_hit else None)
        for rule, end in _matching(letter, at)
        for teaching in [_named(rule.heard, heard) or _named(rule.after, after)]
        if teaching or not (rule.heard or rule.after)
    ]


@cache
def _matching(letter: str, at: int) -> list[tuple[LetterRule, int]]:
    matches = ((e, compile_pattern(e.match).match(letter, at)) for e in sound_rules().letters)
    return [(rule, match.end()) for rule, match in matches if match]


@cache
def _sounds(
    letter: str, readings: tuple[_Reading, ...], heard: Teachings, after: Teachings
) -> LetterSounds:
    rules, sounds = sound_rules(), list[Shaped]()
    for rule, start, _, teaching in readings:
        if rule.adds and sounds:
            sounds[-1] = sounds[-1]._replace(phone=sounds[-1].phone.with_features(*rule.adds))
        for phone in rule.sounds:
            if phone.name == OWN:
                phone = Phone(rules.consonants[letter[start]], phone.features)
            sounds.append(Shaped(phone, rule, teaching))
    silenced = Shaped(_NOTHING, readings[0].rule, readings[0].teaching)
    for change, teaching in _changes(heard, after):
        count, sounds = len(sounds), _changed(sounds, change, teaching)
        if len(sounds) < count:
            silenced = Shaped(_NOTHING, change, teaching)
    return LetterSounds(tuple(sounds), None if sounds else silenced)


@cache
def _changes(heard: Teachings, after: Teachings) -> list[tuple[Change, Teaching]]:
    if not heard and not after:
        return []
    return [
        (change, teaching)
        for change in sound_rules().changes
        if (teaching := _named(change.heard, heard) or _named(change.after, after))
        and not _named(change.unless, heard)
    ]


def _changed(sounds: list[Shaped], change: Change, teaching: Teaching) -> list[Shaped]:
    result = []
    for number, sound in enumerate(sounds, 1):
        name, features = sound.phone
        if (
            name not in change.sounds
            or (change.vowelless and number < len(sounds))
            or change.doubled not in (None, "doubled" in features)
        ):
            result.append(sound)
        elif change.appends:
            result += [sound, Shaped(Phone(change.appends), change, teaching)]
        elif not change.drops:
            phone = Phone(change.becomes or name, features.union(change.adds))
            result.append(Shaped(phone, change, teaching))
    return result


def _named(names: frozenset[str], teachings: Iterable[Teaching]) -> Teaching | None:
    """The first hit whose topic or rule is one of these."""
    found = (e for e in teachings if e.naming.topic in names or e.rule.id in names)
    return next(found, None) if names else None
