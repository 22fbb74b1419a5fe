"""Counts of sounds along a text, and its length in syllables and counts."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import accumulate, pairwise
from typing import Literal

from engine.analysis.statistics import Statistics, per_thousand_words, sections_of
from engine.errors import UsageError
from engine.passages.passage import Passage
from engine.progress import Progress, reporting
from engine.pronunciation.sound_rules import Phone, sound_rules
from engine.pronunciation.spellings import AID, SoundSpelling, spellings
from engine.pronunciation.verse_sounds import Length, length_of, pronounce
from engine.pronunciation.word_sounds import UNSAID, WordSounds
from engine.recitation.stops import Stops, parse_stops
from engine.translation import Say, phrase

SoundMeasure = Literal["sound", "ipa", "length"]
SOUND_MEASURES: tuple[SoundMeasure, ...] = ("sound", "ipa", "length")

_HOW_SOUNDS_COUNT = phrase("A doubled sound counts once.")
_HOW_LENGTHS_COUNT = phrase("A short vowel has one count, a hum two, and a madd its own.")
_LEFT_OUT = phrase("Words that are not counted, since nothing can be said of them: {}.")


@dataclass(frozen=True, eq=False)
class SaidText:
    """How each word of a passage is said with one choice of stops, to count in any sections."""

    passage: Passage
    stops: Stops
    words: list[WordSounds]
    lengths: Mapping[WordSounds, Length]
    """For each of the different `words`."""
    spellings: Mapping[str, SoundSpelling]

    def count(self, by: SoundMeasure, per: str | int = "all", rate: bool = False) -> Statistics:
        """`sound` parts only long vowels from short ones. `ipa` parts all that the IPA does."""
        if by not in SOUND_MEASURES:
            raise UsageError(f"cannot count by {by!r}; choose from {', '.join(SOUND_MEASURES)}")
        sections = sections_of(self.passage, per)
        names = Length._fields if by == "length" else self.sounds(by)
        series: dict[str, list[float]] = {name: [0] * len(sections) for name in names}
        figures = self._figures(by)
        edges = accumulate((each.words for each in sections), initial=0)
        for number, (start, end) in enumerate(pairwise(edges)):
            for word, times in Counter(self.words[start:end]).items():
                for name, figure in figures(word):
                    series[name][number] += figure * times
        table = Statistics(sections, series)
        return per_thousand_words(table) if rate else table

    def sounds(self, by: SoundMeasure) -> dict[str, dict[str, str]]:
        """For each series that `count` gives, in the order of the alphabet, its spellings."""
        if by == "length":
            return {}
        spelt: dict[str, dict[str, str]] = {}
        for phone in self._phones:
            shown = phone if by == "ipa" else _bare(phone)
            written = {key: each.of_phone(shown).strip() for key, each in self.spellings.items()}
            spelt.setdefault(self._series_of(phone, by), written)
        return spelt

    def letters(self, by: SoundMeasure) -> dict[str, str]:
        """For each series that has a letter of its own, that letter."""
        usual = {name: letter for letter, name in reversed(sound_rules().consonants.items())}
        return {self._series_of(e, by): usual[e.name] for e in self._phones if e.name in usual}

    def remarks(self, by: SoundMeasure, say: Say = str) -> list[str]:
        """What a reader of the figures must know."""
        remarks = [self.stops.in_words(self.passage, say)]
        remarks += map(say, [_HOW_LENGTHS_COUNT] if by == "length" else [_HOW_SOUNDS_COUNT, AID])
        if unsaid := sum(not each.is_known for each in self.words):
            remarks.append(say(_LEFT_OUT).format(unsaid))
        return remarks

    @cached_property
    def _phones(self) -> list[Phone]:
        return sorted({e.phone for word in self.lengths for e in word.sounds}, key=_alphabetical)

    def _figures(self, by: SoundMeasure) -> Callable[[WordSounds], Iterable[tuple[str, int]]]:
        if by == "length":
            return lambda word: zip(Length._fields, self.lengths[word], strict=True)
        counted = cache(lambda phone: (self._series_of(phone, by), 1))
        return cache(lambda word: [counted(each.phone) for each in word.sounds])

    def _series_of(self, phone: Phone, by: SoundMeasure) -> str:
        if by == "ipa":
            return self.spellings["ipa"].of_phone(phone).strip()
        return "-".join((phone.name, *_bare(phone).features))


def find_sounds(
    passage: Passage, stops: Stops | str | None = None, progress: Progress | None = None
) -> SaidText:
    chosen, count, tables = parse_stops(stops, passage), len(passage.verses), spellings()
    words, lengths = [UNSAID] * passage.word_starts[-1], {UNSAID: Length(0, 0, 0)}
    for verse in reporting(passage.recite_many(range(count), chosen), count, progress):
        for position, word in enumerate(pronounce(verse), passage.word_starts[verse.index]):
            words[position] = word.said
            if word.said not in lengths:
                lengths[word.said] = length_of([word])
    return SaidText(passage, chosen, words, lengths, tables)


def _bare(phone: Phone) -> Phone:
    return Phone(phone.name, phone.features & {"long"})


def _alphabetical(phone: Phone) -> tuple[bool, int, str, int, list[str]]:
    """The letters, then the other consonants, and then the vowels."""
    rules = sound_rules()
    letters = [*dict.fromkeys(rules.consonants.values()), phone.name]
    name, features = phone
    return name in rules.vowels, letters.index(name), name, len(features), sorted(features)
