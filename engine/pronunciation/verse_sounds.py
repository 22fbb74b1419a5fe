"""How each word of a verse is said.

>>> from engine import quran
>>> from engine.pronunciation.spellings import spellings
>>> words = pronounce(quran().recite(quran().verse("2:5").index))
>>> " ".join(word.spelt(spellings()["latin"]) for word in words[2:5])
'hudam mir rabbihim'
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from engine.pronunciation.letter_sounds import Teachings
from engine.pronunciation.sound_rules import Phone, sound_rules
from engine.pronunciation.spellings import SoundSpelling
from engine.pronunciation.word_sounds import (
    UNSAID,
    FormSound,
    WordSounds,
    joined,
    needs_word_before,
    word_sounds,
)
from engine.recitation.matcher import HeardVerse
from engine.recitation.recited_verse import RecitedVerse
from engine.rules import ways
from engine.rules.model import Rule

_JOINED = ways.way(False, False)
_HUM = 2


@dataclass(frozen=True, slots=True)
class Sound:
    """One sound of a word, or one silent letter. Offsets are those of its verse."""

    phone: Phone
    """Its name and features, which a `SoundSpelling` writes. A silence has an empty name."""
    start: int
    end: int
    counts: tuple[int, ...]
    """The lengths that are allowed, if it is a madd."""
    topic: str
    """With `rule`, the hit of recitation that shaped it. Both may be empty."""
    rule: Rule | None
    reason: str
    """The name of the rule of sounds that gave it, or that silenced it."""


class Length(NamedTuple):
    syllables: int
    least_counts: int
    """A short vowel has one count, a hum two, and a madd its own."""
    most_counts: int


class PronouncedWord(NamedTuple):
    number: int
    said: WordSounds
    """The same for every word that is spelt and placed alike. Its offsets are those of its form."""
    verse: HeardVerse

    @property
    def sounds(self) -> list[Sound]:
        """Empty for a word of which nothing can be said."""
        return [self._placed(each) for each in self.said.sounds]

    @property
    def silent(self) -> list[Sound]:
        """The letters that give no sound."""
        return [self._placed(each) for each in self.said.silent]

    @property
    def is_spelt_out(self) -> bool:
        """Whether its letters are read by their names, as those that open a sūrah are."""
        return any("apart" in each.phone.features for each in self.said.sounds)

    @property
    def start(self) -> int | None:
        """Where it begins in the verse. None if its letters may not be those of its form."""
        text = self.verse.text
        if text.is_completed:
            return None
        return text.starts[self.verse.words[self.number - 1]] - text.line_starts[self.verse.line]

    def spelt(self, spelling: SoundSpelling) -> str:
        return spelling.of_word(self.said)

    def span(self, start: int, end: int) -> tuple[int, int]:
        """Where letters of its form lie in the verse."""
        return self.verse.text.span(self.verse.words[self.number - 1], start, end, self.verse.line)

    def _placed(self, sound: FormSound) -> Sound:
        teaching = sound.shaped.teaching
        topic, rule = (teaching.naming.topic, teaching.rule) if teaching else ("", None)
        start, end = self.span(sound.start, sound.end)
        return Sound(sound.phone, start, end, sound.counts, topic, rule, sound.shaped.rule.name)


def pronounce(recited: RecitedVerse, more_stops: Iterable[int] = ()) -> list[PronouncedWord]:
    """Every word of a verse, with the stops that it is recited with, and one on each of these."""
    verse, stops = recited.heard, recited.stops.union(more_stops)
    forms, first, count = verse.text.forms, verse.words.start, len(verse.words)
    if not count:
        return []
    # The words on either side of the verse take part, where no stop comes between.
    before = [_JOINED] if 0 not in stops and first else []
    beyond = [_JOINED] if count not in stops and verse.words.stop < len(forms) else []
    said: list[WordSounds] = []
    after: Teachings = ()
    for number, way in enumerate([*before, *verse.ways(stops), *beyond], -len(before)):
        form = forms[first + number]
        word = word_sounds(form, way, after) if form.is_judged else UNSAID
        if needs_word_before(word):
            if said:
                said[-1], word = joined(said[-1], word)
            else:
                word = joined(UNSAID, word)[1]
        said.append(word)
        after = form.reaching_on(way)
    own = said[len(before) : len(before) + count]
    return [PronouncedWord(number, word, verse) for number, word in enumerate(own, 1)]


def length_of(words: list[PronouncedWord]) -> Length:
    lengths = [_length(word.said) for word in words]
    return Length(*(sum(each[part] for each in lengths) for part in range(3)))


def _length(word: WordSounds) -> Length:
    if not isinstance(known := word.spelt.get(Length), Length):
        vowels = [each for each in word.sounds if each.phone.name in sound_rules().vowels]
        counts = [each.counts or (1,) for each in vowels]
        counts += [each.counts for each in word.sounds if "held" in each.phone.features]
        counts += [(_HUM,) for each in word.sounds if "nasal" in each.phone.features]
        known = Length(len(vowels), sum(map(min, counts)), sum(map(max, counts)))
        word.spelt[Length] = known
    return known
