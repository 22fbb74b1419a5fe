"""Decides whether one cell, line or quotation is a verse.

It is judged as a whole, because prose is full of Qurʾānic phrases. All lengths are in consonants,
of which a word has about three.
"""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate, pairwise

import regex

from engine.documents.recognition.print_index import Place, PrintIndex, consonants_of

LONG_PHRASE = 16
"""Prose seldom consists of so long a phrase of the Qurʾān."""
SHORT_AYAH = 8
"""A shorter āyah may as well be the name of a sūrah or of God."""
# One consonant in so many may be a slip.
_UNDER_ITS_NUMBER = 3
_BESIDE_ITS_NEIGHBOUR = 4
_IN_WHOLE_AYAT = 5
_WITH_A_FOREIGN_WORD = 8
_IN_A_PHRASE = 10
_LONGEST_AYAH = 140
"""In words, with room to spare."""
_PUNCTUATION = regex.compile(r"(?:(?!\u0888)[\p{P}\p{S}\d\u06dd])+")


class VerseMatcher:
    def __init__(self, index: PrintIndex) -> None:
        self._index = index
        self._basmala = index.verse_starts[1]

    def by_number(self, words: Sequence[bytes], surah: int, ayah: int) -> Place | None:
        """For a text that the file says is this verse, or a part of it."""
        if (verse := self._index.of_verse(surah, ayah)) is None:
            return None
        text = b"".join(words)
        return self._index.exactly(text, verse) or self._expected(words, [verse], _UNDER_ITS_NUMBER)

    def after(self, words: Sequence[bytes], previous: Place) -> Place | None:
        """For a text that goes on where another ended. A basmala may be left out between."""
        text, index = b"".join(words), self._index
        starts = [previous.end]
        if index.consonants.startswith(index.consonants[: self._basmala], previous.end):
            starts.append(previous.end + self._basmala)
        for start in starts:
            if place := index.exactly_at(text, start):
                return place
        if index.whole_verse(text):  # It is a verse from elsewhere, which only resembles the next.
            return None
        spans = (Place(at, end) for at in starts for end in self._ends_near(at + len(text)))
        return self._expected(words, list(spans), _BESIDE_ITS_NEIGHBOUR)

    def before(self, words: Sequence[bytes], following: Place) -> Place | None:
        """For a text that ends where another begins."""
        starts = self._ends_near(following.start - sum(map(len, words)))
        spans = [Place(start, following.start) for start in starts]
        return self._expected(words, spans, _BESIDE_ITS_NEIGHBOUR)

    def alone(self, words: Sequence[bytes], source: str) -> Place | None:
        """For a text that must speak for itself. `source` is the same with its punctuation."""
        return self._one_passage(words) or self._several_ayat(words) or self._clauses(source)

    def _one_passage(self, words: Sequence[bytes]) -> Place | None:
        text, index = b"".join(words), self._index
        if len(text) < SHORT_AYAH:
            return None
        if place := index.whole_verse(text) or index.exactly(text):
            return place if len(text) >= LONG_PHRASE or index.is_whole_verses(place) else None
        if (place := index.nearest(text)) is None:
            return None
        starts, ends = self._ends_near(place.start)[1:], self._ends_near(place.end)[1:]
        whole = [index.compared(text, start, end) for start in starts for end in ends]
        allowed = [each for each in whole if each.slips * _IN_WHOLE_AYAT <= len(text)]
        if len(text) >= LONG_PHRASE and place.slips * _IN_A_PHRASE <= len(text):
            allowed.append(place)
        allowed.sort(key=lambda each: each.slips)
        return next((each for each in allowed if self._has_only_slips(words, each)), None)

    def _has_only_slips(self, words: Sequence[bytes], place: Place) -> bool:
        """A supplication may be a verse with a word of its own before it or after it."""
        if place.slips <= 1 and self._index.is_whole_verses(place):
            return True
        foreign = self._index.foreign_words(words, place)
        if foreign[0] or foreign[-1] or _has_two_in_a_row(foreign):
            return False
        return not any(foreign) or place.slips * _WITH_A_FOREIGN_WORD <= sum(map(len, words))

    def _several_ayat(self, words: Sequence[bytes]) -> Place | None:
        """Whole āyāt from different places, one after the other."""
        text, ends = b"".join(words), list(accumulate(map(len, words), initial=0))
        places, done = [], 0
        while done < len(words):
            for last in range(min(done + _LONGEST_AYAH, len(words)), done, -1):
                if place := self._index.whole_verse(text[ends[done] : ends[last]]):
                    break
            else:
                return None
            places.append(place)
            done = last
        return _spanning(places) if len(text) >= LONG_PHRASE else None

    def _clauses(self, source: str) -> Place | None:
        """Passages from different places, with punctuation between them."""
        clauses = [words for each in _PUNCTUATION.split(source) if (words := consonants_of(each))]
        places: list[Place] = []
        for words in clauses if len(clauses) > 1 else ():
            following = self.after(words, places[-1]) if places else None
            if (place := following or self._one_passage(words)) is None:
                return None
            places.append(place)
        return _spanning(places) if places else None

    def _expected(
        self, words: Sequence[bytes], spans: Sequence[Place], one_in: int
    ) -> Place | None:
        text = b"".join(words)
        places = (self._index.compared(text, span.start, span.end) for span in spans)
        place = min(places, key=lambda each: each.slips)
        if place.slips * one_in > max(len(text), place.end - place.start):
            return None
        if place.slips and _has_two_in_a_row(self._index.foreign_words(words, place)):
            return None
        return place

    def _ends_near(self, position: int) -> list[int]:
        """This position, and the āyah ends on either side of it."""
        starts = self._index.verse_starts
        at = bisect_left(starts, position)
        return [position, *starts[max(at - 1, 0) : at + 1]]


def _has_two_in_a_row(flags: Sequence[bool]) -> bool:
    return any(map(all, pairwise(flags)))


def _spanning(places: Sequence[Place]) -> Place:
    return Place(places[0].start, places[-1].end, sum(each.slips for each in places))
