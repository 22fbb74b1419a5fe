"""The ways in which each word of a text may be said, and so be typed in a search."""

from collections.abc import Iterator
from typing import NamedTuple

import regex

from engine.analysis.word_keys import Words
from engine.passages.passage import Passage
from engine.progress import Progress
from engine.pronunciation.verse_sounds import pronounce
from engine.pronunciation.word_sounds import UNSAID, WordSounds, needs_word_before, word_sounds
from engine.recitation.word_forms import WordForm
from engine.rules.ways import way
from engine.script.patterns import compile_pattern

_TANWIN = "[{TANWIN}{OPEN_TANWIN}{SMALL_MIM}{LOW_MIM}]"
_SUN_LETTER = regex.compile(r"(.)-(?=\1)")
_MERGED_TANWIN = regex.compile(r"(?<=[aiueæ])[lmrwy]$")


class Sayings(NamedTuple):
    sounds: tuple[WordSounds, ...]
    """First as it is joined to both neighbours; then as it is begun on, stopped on, or both."""
    has_tanwin: bool


class SaidWords:
    """The words of a passage, with the `Sayings` of each kind of word."""

    def __init__(self, passage: Passage) -> None:
        self.passage = passage
        self.words = Words()
        self.sayings: list[Sayings] = []
        self.verse_starts: list[int] = []
        self._kinds: dict[WordSounds, int] = {}
        self._alone: dict[tuple[object, ...], WordSounds] = {}

    def read(self, progress: Progress | None) -> None:
        """Goes on from where it was cancelled, so a new query does not begin the wait again."""
        count = len(self.passage.verses)
        for verse in self.passage.recite_many(range(len(self.verse_starts), count), "none"):
            if progress:
                progress(verse.index / count)
            if self.passage.has_gap_before(verse.index):
                self.words.breaks.add(len(self.words.kinds))
            self.verse_starts.append(len(self.words.kinds))
            for word, number in zip(pronounce(verse), verse.heard.words, strict=True):
                if word.said not in self._kinds:
                    self._kinds[word.said] = len(self.sayings)
                    self.sayings.append(self._sayings(word.said, verse.heard.text.forms[number]))
                self.words.append(self._kinds[word.said])

    def _sayings(self, joined: WordSounds, form: WordForm) -> Sayings:
        if not joined.is_known:
            return Sayings((), False)
        others = [self._said(form, way(starts=True, stops=True))]
        begins_alike = [e.phone for e in others[0].sounds[:2]] == [
            e.phone for e in joined.sounds[:2]
        ]
        if not begins_alike:
            others += [self._said(form, way(True, False)), self._said(form, way(False, True))]
        has_tanwin = compile_pattern(_TANWIN).search(form.text) is not None
        return Sayings((joined, *(each for each in others if each.sounds)), has_tanwin)

    def _said(self, form: WordForm, chosen: int) -> WordSounds:
        key = form.text, *form.holding(chosen)
        if key not in self._alone:
            said = word_sounds(form, chosen, ())
            self._alone[key] = UNSAID if needs_word_before(said) else said
        return self._alone[key]


def as_in_books(latin: str, has_tanwin: bool) -> Iterator[str]:
    """A word in DIN 31635 as recited, and then as those write it who follow its letters.

    >>> list(as_in_books("hudal", True)), list(as_in_books("ʾar-raḥīm", False))
    (['hudal', 'hudan'], ['ʾar-raḥīm', 'ʾal-raḥīm', 'raḥīm'])
    """
    yield latin
    if has_tanwin and _MERGED_TANWIN.search(latin):
        yield f"{latin[:-1]}n"
    if "mb" in latin:
        yield latin.replace("mb", "nb")
    if "-" in latin:
        yield _SUN_LETTER.sub("l-", latin)
        yield latin.partition("-")[2]
