"""The words of a reading's print, as a file's are aligned with them."""

import re
from bisect import bisect_left, bisect_right
from functools import cache
from itertools import accumulate

from engine.documents.concordance import concordance_of
from engine.documents.recognition.print_index import Place, PrintIndex, consonants_of_each
from engine.editions.reading import Reading
from engine.script.alphabet import SIGN_NAMES, WORD, from_bundled

_SPACED_SIGN = re.compile(f"{SIGN_NAMES['HIZB']}\\s*")


class PrintedWords:
    """A word's position counts through the whole text, basmalas included."""

    def __init__(self, reading: Reading) -> None:
        self.corpus = corpus = reading.corpus
        self._outline = concordance_of(reading).index
        self.index = PrintIndex(corpus) if reading.base else self._outline
        self.words: list[str] = []
        """In the working encoding, each with the signs that follow it."""
        texts = from_bundled("\n".join(verse.text for verse in corpus.verses))
        for number, text in enumerate(_SPACED_SIGN.sub("", texts).split("\n")):
            words = text.split()
            self.words += words if len(words) == corpus.word_count(number) else _with_signs(text)
        self.consonants = consonants_of_each(self.words)
        self._starts = [0, *accumulate(map(len, self.consonants))]

    def own_place(self, place: Place) -> Place:
        """A file's verses are first found among the bundled words. This is that place here."""
        if self.index is self._outline:
            return place
        bundled, own = self._outline.verse_starts, self.index.verse_starts

        def moved(at: int) -> int:
            verse = bisect_right(bundled, at) - 1
            return min(own[verse] + at - bundled[verse], own[-1])

        return Place(moved(place.start), moved(place.end), place.slips)

    def verses_at(self, place: Place) -> range:
        """The indexes of the verses that it touches."""
        starts = self.index.verse_starts
        first = min(bisect_right(starts, place.start), len(starts) - 1) - 1
        return range(first, max(bisect_left(starts, place.end), first + 1))

    def verses_of(self, positions: range) -> range:
        """The indexes of the verses that have these words."""
        starts = self.corpus.word_starts
        first = min(bisect_right(starts, positions.start), len(starts) - 1) - 1
        return range(first, max(bisect_left(starts, positions.stop), first + 1))

    def after_basmala(self, position: int) -> int:
        """Past the basmala that starts here, if one does."""
        index = self.verses_of(range(position, position)).start
        is_there = (
            self.corpus.verses[index].is_basmala and self.corpus.word_starts[index] == position
        )
        return self.corpus.word_starts[index + 1] if is_there else position

    def words_at(self, place: Place) -> range:
        """With any word without a consonant that stands at either end, in the same verse."""
        verses, in_verses = self.verses_at(place), self.corpus.word_starts
        start = bisect_left(self._starts, place.start)
        if self._starts[start] > place.start:
            start -= 1
        end = max(bisect_right(self._starts, place.end) - 1, bisect_left(self._starts, place.end))
        return range(max(start, in_verses[verses.start]), min(end, in_verses[verses.stop]))


def _with_signs(text: str) -> list[str]:
    starts = [each.start() for each in WORD.finditer(text)]
    ends = [*starts[1:], len(text)]
    return ["".join(text[start:end].split()) for start, end in zip(starts, ends, strict=True)]


@cache
def printed_words(reading: Reading) -> PrintedWords:
    """Raises `InputError` if the reading's text is not added."""
    return PrintedWords(reading)
