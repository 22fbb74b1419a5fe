"""Where the reciter stops.

>>> from engine import quran
>>> stops = parse_stops("none,1:1:2", quran())
>>> sorted(stops.within(0, quran().verses[0].text))
[2]
"""

from collections.abc import Container, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Protocol

import regex

from engine.editions.corpus import Reference, Verse
from engine.editions.reading import Reading
from engine.editions.references import parse_reference
from engine.errors import UsageError
from engine.script.alphabet import WORD, spell
from engine.translation import Say, phrase
from engine.verses.labels import NOT_ALL_DESCRIBED

_SIGNS = {
    "ayah": frozenset(spell("PAUSE_MUST")),
    "signs": frozenset(spell("PAUSE_MUST PAUSE_BETTER PAUSE_EITHER PAUSE_WORSE")),
    "none": frozenset(),
}
_PAIRED = spell("PAUSE_PAIRED")
_IN_WORDS = {
    "ayah": phrase("Recited with a stop at each āyah's end and each compulsory stop."),
    "signs": phrase("Recited with a stop at each āyah's end and each pause sign."),
    "none": phrase("Recited without stopping at āyah ends or pause signs."),
}
_THROUGH = "~"
STOP_MODES = tuple(_SIGNS)
"""What `Stops.mode` may be."""


class RecitedText(Protocol):
    """What stops need to know of the `Passage` that they are in."""

    @property
    def verses(self) -> Sequence[Verse]: ...
    @property
    def reading(self) -> Reading: ...
    @property
    def is_quran(self) -> bool: ...
    def label(self, index: int) -> str: ...
    def caption(self, index: int, word: int, say: Say) -> str: ...
    def index_of(self, reference: Reference) -> int | None: ...
    def has_gap_before(self, index: int) -> bool: ...


@dataclass(frozen=True)
class Stops:
    """Where a reciter stops: a mode, and exceptions to it at single words."""

    mode: str = "ayah"
    """ayah: at each āyah's end and compulsory stop. signs: at every sign that allows it too."""
    at: frozenset[tuple[int, int]] = frozenset()
    """Further stops, each as the index of a verse in its passage and the number of a word."""
    through: frozenset[tuple[int, int]] = frozenset()
    """Words after which the reciter reads on, whatever the mode."""

    def __post_init__(self) -> None:
        if self.mode not in STOP_MODES:
            raise UsageError(f"cannot stop by {self.mode!r}; choose from {', '.join(STOP_MODES)}")

    def with_stop(self, index: int, word: int, stops: bool = True) -> "Stops":
        """The same, but stopping on one word of the verse at `index`, or reading through it."""
        place = {(index, word)}
        if stops:
            return replace(self, at=self.at | place, through=self.through - place)
        return replace(self, at=self.at - place, through=self.through | place)

    def among(self, indexes: Container[int]) -> "Stops":
        """The same with only those exceptions that lie in these verses."""
        at, through = (
            frozenset(place for place in places if place[0] in indexes)
            for places in (self.at, self.through)
        )
        return replace(self, at=at, through=through)

    def within(self, index: int, text: str) -> set[int]:
        """The numbers of the words to stop on, in the verse at `index`, which has this text."""
        gaps = _gaps(text)
        signs = _SIGNS[self.mode]
        words = {n for n, gap in enumerate(gaps, 1) if gap != " " and not signs.isdisjoint(gap)}
        if self.mode != "none":
            words.add(len(gaps))
        if self.mode == "signs":
            words.update([n for n, gap in enumerate(gaps, 1) if _PAIRED in gap][::2])
        if self.at or self.through:
            words.update(n for n in range(1, len(gaps) + 1) if (index, n) in self.at)
            words = {n for n in words if (index, n) not in self.through}
        return words

    def describe(self, passage: RecitedText) -> str:
        """These stops as they are typed for `--stop`."""
        through = (f"{_THROUGH}{each}" for each in _labels(self.through, passage))
        return ",".join((self.mode, *_labels(self.at, passage), *through))

    def in_words(self, passage: RecitedText, say: Say = str) -> str:
        """These stops in a sentence, for people to read."""
        sentences = [say(_IN_WORDS[self.mode])]
        for places, sentence in (
            (self.at, say("There is a stop on {}.")),
            (self.through, say("There is none on {}.")),
        ):
            if places:
                named = (passage.caption(*each, say) for each in sorted(places))
                sentences.append(sentence.format(say(", ").join(named)))
        if way := passage.reading.way:
            sentences.append(say("The way is: {}.").format(say(way.name)))
        if not passage.reading.declared.complete_recitation:
            sentences.append(say(NOT_ALL_DESCRIBED).format(say(passage.reading.name)))
        return " ".join(sentences)


def stops_in(
    passage: RecitedText, index: int, stops: Stops
) -> tuple[frozenset[int], frozenset[int]]:
    """The words of a verse to stop on, with 0 for the one before; and those where the text ends."""
    verses = passage.verses

    def last_word(at: int) -> int:
        return len(_gaps(verses[at].text))

    forced = {0} if passage.has_gap_before(index) else set()
    words = stops.within(index, verses[index].text)
    if not forced and last_word(index - 1) in stops.within(index - 1, verses[index - 1].text):
        words.add(0)
    if passage.has_gap_before(index + 1):
        forced.add(last_word(index))
    return frozenset(words | forced), frozenset(forced)


@lru_cache(maxsize=2)
def _gaps(text: str) -> list[str]:
    """What follows each word. Keeping the last two halves the time of `stops_in`."""
    return WORD.split(text, concurrent=False)[1:]


def _labels(places: frozenset[tuple[int, int]], passage: RecitedText) -> list[str]:
    return [f"{passage.label(index)}:{word}" for index, word in sorted(places)]


def parse_stops(text: "str | Stops | None", passage: RecitedText) -> Stops:
    """A mode, references, or both, with commas between. An āyah stands for its last word.

    A reference after `~` is read through.
    """
    if not isinstance(text, str):
        return text or Stops()
    parts = [part.strip() for part in regex.split(r"[,،]", text)]
    modes = {part.lower() for part in parts}.intersection(STOP_MODES)
    if len(modes) > 1:
        raise UsageError(f"choose one way to stop, not {' and '.join(sorted(modes))}")
    places = [part for part in parts if part.lower() not in modes]
    at = frozenset(_place(each, passage) for each in places if each[:1] != _THROUGH)
    through = frozenset(_place(each[1:], passage) for each in places if each[:1] == _THROUGH)
    return Stops(min(modes, default=Stops.mode), at, through)


def _place(text: str, passage: RecitedText) -> tuple[int, int]:
    if len(regex.findall(r"\d+", text)) < 2:
        known = ", ".join(STOP_MODES)
        raise UsageError(f"cannot stop at {text!r}; choose from {known}, or a word as in 2:255:7")
    reference = parse_reference(text, passage.reading)
    if (index := passage.index_of(reference)) is None:
        raise UsageError(f"this text has no verse numbered {text}")
    verses = passage.reading.corpus.verses if passage.is_quran else passage.verses
    return index, reference.word or len(WORD.findall(verses[index].text))
