"""Finds a text in the print by its consonants, exactly or with slips.

Alif, wāw, yāʾ and hamza are left out, so nearly every spelling of a verse has the same consonants.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate, chain, pairwise
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from engine.editions.corpus import Corpus
from engine.script.alphabet import LETTER_SET, spell
from engine.script.skeleton import SAME_LETTER

# With a byte for each letter, filtering the whole text takes a fifth of the time.
_CODE_PAGE = "cp1256"
_WEAK = spell("ALIF WAW YA MAQSURA RETURNING_YA WASLA")
_WEAK += spell("HAMZA ALIF_HAMZA ALIF_HAMZA_BELOW WAW_HAMZA YA_HAMZA")
_KEPT = "".join(LETTER_SET.difference(_WEAK)).encode(_CODE_PAGE) + b" \xa0\n"
_DROPPED = bytes(set(range(256)).difference(_KEPT))
_LOOK_ALIKE = re.compile(f"[{''.join(map(chr, SAME_LETTER))}]")
_SAME = bytes.maketrans(
    *(each.encode(_CODE_PAGE) for each in (spell("TA_MARBUTA") + "\u00a0\n", spell("TA") + "  "))
)

_ANCHOR = 5
"""So many consonants in a row suggest a place."""
_MOST_ANCHORS = 40
_MOST_TRIES = 50
_LONGEST_WORD = 9
# A slip in the first or the last word may move the end of a place by so much.
_SLACK = 4


def consonants_of(text: str) -> list[bytes]:
    """For each word that has any. The text may be in any encoding."""
    return _encoded(text).translate(_SAME, _DROPPED).split()


def consonants_of_each(words: Sequence[str]) -> list[bytes]:
    """For every one of these words, although some have none. No word may have a space."""
    consonants = _encoded("\n".join(words)).translate(_SAME, _DROPPED)
    return consonants.split(b" ") if words else []


def _encoded(text: str) -> bytes:
    if _LOOK_ALIKE.search(text):
        text = text.translate(SAME_LETTER)
    return text.encode(_CODE_PAGE, "ignore")


class Place(NamedTuple):
    """A span of the print's consonants."""

    start: int
    end: int
    slips: int = 0
    """How many consonants of the text differ from it."""


class PrintIndex:
    def __init__(self, corpus: Corpus) -> None:
        self.corpus = corpus
        self._words = [consonants_of(verse.text) for verse in corpus.verses]
        verses = [b"".join(words) for words in self._words]
        self.consonants = b"".join(verses)
        self.verse_starts = [0, *accumulate(map(len, verses))]
        """With the end of the last verse."""
        self._verse_ends = set(self.verse_starts)
        self._by_consonants = dict(zip(verses[::-1], self.verse_starts[-2::-1], strict=True))

    def of_verse(self, surah: int, ayah: int) -> Place | None:
        index = self.corpus.index.get((surah, ayah))
        return None if index is None else Place(*self.verse_starts[index : index + 2])

    def whole_verse(self, text: bytes) -> Place | None:
        """The first verse that has just these consonants."""
        start = self._by_consonants.get(text)
        return None if start is None else Place(start, start + len(text))

    def has_words(self, words: Sequence[bytes]) -> bool:
        return self._distinct_words.issuperset(words)

    def share_found(self, words: Sequence[bytes]) -> float:
        """How many of these words stand in the print next to each other, from 0 to 1."""
        if len(words) < 2:
            return float(self.has_words(words))
        return sum(pair in self._pairs for pair in pairwise(words)) / (len(words) - 1)

    def is_whole_verses(self, place: Place) -> bool:
        return place.start in self._verse_ends and place.end in self._verse_ends

    def exactly_at(self, text: bytes, start: int) -> Place | None:
        """The place that begins at `start`, if it has this text and ends with a word."""
        end = start + len(text)
        if start < 0 or not self.consonants.startswith(text, start):
            return None
        place = Place(start, end)
        return place if self.is_whole_verses(place) or self._word_ends >= {start, end} else None

    def exactly(self, text: bytes, within: Place | None = None) -> Place | None:
        """The first run of whole words that has these consonants."""
        start, end, _ = within or Place(0, len(self.consonants))
        for _ in range(_MOST_TRIES):
            if (start := self.consonants.find(text, start, end)) < 0:
                break
            if place := self.exactly_at(text, start):
                return place
            start += 1
        return None

    def follows(self, first: Place, second: Place, after_basmala: bool = False) -> bool:
        """Whether the print has the text of one place straight after that of the other.

        Either text may stand in the print more than once, so its place alone does not settle that.
        """
        whole = self.consonants
        gap = whole[: self.verse_starts[1]] if after_basmala else b""
        slack = _SLACK if first.slips or second.slips else 0
        if abs(second.start - first.end - len(gap)) <= slack:
            return not gap or gap in whole[first.end - slack : second.start + slack]
        texts = [whole[place.start : place.end] for place in (first, second)]
        return all(texts) and gap.join(texts) in whole

    def compared(self, text: bytes, start: int, end: int) -> Place:
        start, end = max(start, 0), min(end, len(self.consonants))
        return Place(start, end, Levenshtein.distance(text, self.consonants[start:end]))

    def nearest(self, text: bytes) -> Place | None:
        """The run of words that most pieces of the text point to, however much the rest differs."""
        last = len(text) - _ANCHOR
        offsets = [*range(0, last, last // _MOST_ANCHORS + 1), last] if last >= 0 else []
        # For each piece, where the text would begin if that piece were in its place.
        starts = [[at - n for at in self._anchors.get(text[n : n + _ANCHOR], ())] for n in offsets]
        votes = Counter(start for each in starts for start in each)
        places = []
        for best, _ in votes.most_common(3):
            near = [at for each in starts for at in each if abs(at - best) <= len(text) // 4]
            places += [
                self.compared(text, start, end)
                for start in self._word_ends_near(near[0])
                for end in self._word_ends_near(near[-1] + len(text))
            ]
        return min(places, key=lambda place: place.slips, default=None)

    def foreign_words(self, words: Sequence[bytes], place: Place) -> list[bool]:
        """For each word of a placed text, whether the print has no more than half of it there."""
        text = b"".join(words)
        found = bytearray(len(text))
        printed = self.consonants[place.start : place.end]
        for block in Levenshtein.opcodes(text, printed).as_matching_blocks():
            if block.size > 1:  # One letter alone agrees by chance.
                found[block.a : block.a + block.size] = b"\1" * block.size
        spans = pairwise(accumulate(map(len, words), initial=0))
        return [
            end - start > 1 and 2 * sum(found[start:end]) <= end - start for start, end in spans
        ]

    def _word_ends_near(self, position: int) -> list[int]:
        around = range(position - _LONGEST_WORD, position + _LONGEST_WORD)
        ends = [at for at in around if at in self._word_ends]
        return sorted(ends, key=lambda at: abs(at - position))[:3]

    @cached_property
    def _distinct_words(self) -> set[bytes]:
        return set(chain.from_iterable(self._words))

    @cached_property
    def _pairs(self) -> set[tuple[bytes, bytes]]:
        return set(pairwise(chain.from_iterable(self._words)))

    @cached_property
    def _word_ends(self) -> set[int]:
        return set(accumulate(map(len, chain.from_iterable(self._words)), initial=0))

    @cached_property
    def _anchors(self) -> dict[bytes, list[int]]:
        places = defaultdict(list)
        for at in range(len(self.consonants) - _ANCHOR + 1):
            places[self.consonants[at : at + _ANCHOR]].append(at)
        return dict(places)
