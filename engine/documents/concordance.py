"""What a reading's words can tell about a stranger's: whether they are Qurʾānic, and where from.

It finds text and settles doubts. It never supplies a mark. For every reading it asks the bundled
words, so that a file gives the same result whether that reading is added or not.
"""

import re
from collections.abc import Sequence
from functools import cache, cached_property
from itertools import pairwise

import regex

from engine.documents.recognition.print_index import Place, PrintIndex
from engine.editions.corpus import Verse
from engine.editions.reading import Reading
from engine.rules.lexicon import form_key
from engine.script.alphabet import WORD, from_bundled, spell
from engine.script.skeleton import (
    any_ya,
    letters_of_each,
    loose,
    loose_of_each,
    loose_text,
    spelling_key,
)
from engine.verses.stream import BARRIER, is_basmala, is_set_aside

_IQLAB = regex.compile(f"[{spell('FATHA DAMMA KASRA')}][{spell('SMALL_MIM LOW_MIM')}]")
_VOWEL = re.compile(r"[\u064b-\u0652\u06e1\u08f0-\u08f2]")
# With a tag around each letter. The bound keeps the time linear on an endless word.
_LONGEST_TOKEN = 1000
_ENDING = 3
_SURAH = spell("SIN WAW RA TA_MARBUTA")


def has_vowel(text: str) -> bool:
    return _VOWEL.search(text) is not None


class Concordance:
    """Each table is built when it is first asked, so a clean file pays for few of them."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self._forms: dict[str, set[str]] = {}
        """By their first letter, since most texts ask about few words."""

    def has_word(self, word: str) -> bool:
        """By its letters, in any encoding."""
        return len(word) < _LONGEST_TOKEN and spelling_key(word) in self._spellings

    def has_form(self, word: str) -> bool:
        """By its letters and vowels, in the working encoding."""
        form = _form(word)
        if form[:1] not in self._forms:
            alike = "\n".join(each for each in self.vocabulary if each[0] == form[:1])
            self._forms[form[:1]] = set(map(form_key, _IQLAB.sub("", alike).split("\n")))
        return form in self._forms[form[:1]]

    def has_phrase(self, text: str) -> bool:
        """By its letters, without dots or alifs."""
        return loose_text(text) in self._skeleton

    def share_found(self, words: Sequence[str]) -> float:
        """How many of these words stand in the reading next to each other, from 0 to 1."""
        keys = [key for key in map(loose, words) if key]
        if len(keys) < 2:
            return float(any(map(self.has_word, words)))
        return sum(pair in self._pairs for pair in pairwise(keys)) / (len(keys) - 1)

    def between(self, last: Sequence[str], first: Sequence[str]) -> str:
        """What parts two runs of words: nothing, a basmala or a barrier."""
        before, after = loose("".join(last)), loose("".join(first))
        if len(last) == len(first) == 1:
            is_joined = (before, after) in self._pairs
        else:
            is_joined = before + after in self._skeleton
        if is_joined:
            return ""
        basmala = loose(self.reading.model.verses[0].text)
        return self._left_out_basmala if before + basmala + after in self._skeleton else BARRIER

    def between_places(self, first: Place, second: Place) -> str:
        """`between` for two texts that were found in the print."""
        if self.index.follows(first, second):
            return ""
        is_next_surah = self.index.follows(first, second, after_basmala=True)
        return self._left_out_basmala if is_next_surah else BARRIER

    def ends_an_ayah(self, words: Sequence[str]) -> bool:
        return tuple(map(loose, words[-_ENDING:])) in self._endings

    def words_at(self, surah: int, ayah: int) -> list[str]:
        """The loose skeletons of a verse's words; none if there is no such verse."""
        corpus = self.reading.outline
        if (index := corpus.index.get((surah, ayah))) is None:
            return []
        return [*map(loose, WORD.findall(corpus.verses[index].text))]

    def word_count(self, surah: int, ayah: int) -> int:
        index = self.reading.outline.index.get((surah, ayah))
        return 0 if index is None else self.reading.outline.word_count(index)

    def is_basmala(self, text: str) -> bool:
        return is_basmala(text, self.reading)

    def surah_named(self, text: str) -> int:
        """0 if it is no sūrah's name."""
        return self._names.get(spelling_key(text).removeprefix(_SURAH), 0)

    def openings(self, word: str) -> list[tuple[int, int, str]]:
        """Where a word stands as opening letters: sūrah, āyah, and the next word's skeleton."""
        return self._openings.get(spelling_key(word), [])

    @cached_property
    def index(self) -> PrintIndex:
        return PrintIndex(self.reading.outline)

    @cached_property
    def vocabulary(self) -> set[str]:
        """The distinct words of the print, in the working encoding."""
        distinct = set(" ".join(verse.text for verse in self.reading.model.verses).split())
        return set(re.findall(WORD.pattern, from_bundled(" ".join(distinct))))

    @cached_property
    def _left_out_basmala(self) -> str:
        basmala = self.reading.model.verses[0].text
        return "" if is_set_aside(Verse(0, 0, basmala), self.reading) else basmala

    @cached_property
    def _loose_words(self) -> list[str]:
        """Of the whole print, in order."""
        words = " ".join(verse.text for verse in self.reading.model.verses).split()
        distinct = set(words)
        keys = dict(zip(distinct, loose_of_each(distinct), strict=True))
        return [keys[word] for word in words if keys[word] or WORD.search(word)]

    @cached_property
    def _spellings(self) -> set[str]:
        return set(map(any_ya, set(letters_of_each(self.vocabulary))))

    @cached_property
    def _pairs(self) -> set[tuple[str, str]]:
        return set(pairwise(self._loose_words))

    @cached_property
    def _skeleton(self) -> str:
        """Without spaces, since editions divide a few words differently."""
        return "".join(self._loose_words)

    @cached_property
    def _endings(self) -> set[tuple[str, ...]]:
        lasts = (verse.text.split()[-_ENDING:] for verse in self.reading.outline.verses)
        return {tuple(map(loose, words)) for words in lasts}

    @cached_property
    def _names(self) -> dict[str, int]:
        names = {spelling_key(each.arabic): each.number for each in self.reading.model.surahs}
        return {name: number for name, number in names.items() if name}

    @cached_property
    def _openings(self) -> dict[str, list[tuple[int, int, str]]]:
        verses, found = self.reading.model.verses, dict[str, list[tuple[int, int, str]]]()
        for verse, following in pairwise(verses):
            if 1 <= verse.ayah <= 2:
                first, second = WORD.findall(f"{verse.text} {following.text}")[:2]
                if not has_vowel(first):
                    place = (verse.surah, verse.ayah, loose(second))
                    found.setdefault(spelling_key(first), []).append(place)
        return found


def _form(word: str) -> str:
    return form_key(_IQLAB.sub("", word))


@cache
def concordance_of(reading: Reading) -> Concordance:
    return Concordance(reading)
