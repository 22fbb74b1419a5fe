"""A file's verses, each with the printed words that its own stand for.

>>> from engine import parse_document, quran
>>> (verse,) = aligned(parse_document(quran().verse("112:3").text))
>>> [str(verse.printed.corpus.reference_at(pair.ours.start)) for pair in verse.pairs]
['112:3:1', '112:3:2', '112:3:3', '112:3:4']
"""

import re
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from engine.documents.alignment.places import settled_places
from engine.documents.alignment.printed_words import PrintedWords, printed_words
from engine.documents.decoded_file import DecodedFile
from engine.documents.document import Document
from engine.documents.recognition.print_index import Place, consonants_of_each
from engine.script.word_alignment import WordPair, align_spellings

_LETTER = re.compile("[\u0621-\u063a\u0641-\u064a\u066e\u066f\u0671-\u06d3]")


class Token(NamedTuple):
    """A word as the file has it, with whatever stands inside it."""

    cell: int
    start: int
    text: str


class AlignedVerse:
    def __init__(
        self,
        source: DecodedFile,
        index: int,
        consonants: dict[str, bytes],
        printed: PrintedWords,
    ) -> None:
        """`consonants` has those of each decoded token of the file that has a letter."""
        self.source, self.index, self.printed = source, index, printed
        self.entry = source.layout.entries[index]
        self.words = [each for each in source.lines[index][1::2] if each in consonants]
        """Decoded. In an unknown spelling only their letters can be trusted."""
        self.consonants = [consonants[each] for each in self.words]
        self.place: Place | None = None
        self._has_letter = consonants.__contains__

    @cached_property
    def token_numbers(self) -> list[int]:
        """Where its words are among all its tokens. A sign that stands alone is no word."""
        tokens = self.source.lines[self.index][1::2]
        return [number for number, each in enumerate(tokens) if self._has_letter(each)]

    @cached_property
    def tokens(self) -> list[Token]:
        """One for each of its `words`."""
        every = self.source.tokens(self.index)
        return [Token(*every[number]) for number in self.token_numbers]

    @cached_property
    def window(self) -> range:
        """The positions of the printed words at its place. Empty if it has none."""
        if not self.place:
            return range(0)
        window = self.printed.words_at(self.place)
        # A line may end with the first word of the next verse, which has no consonant to show that.
        around_the_end = self.printed.consonants[window.stop - 1 : window.stop + 1]
        runs_on = not self.consonants[-1] and [*map(bool, around_the_end)] == [True, False]
        return range(window.start, window.stop + 1) if runs_on else window

    @cached_property
    def is_word_for_word(self) -> bool:
        """Whether it has just the words of its `window`, by their consonants."""
        return self.consonants == self.printed.consonants[self.window.start : self.window.stop]

    @cached_property
    def pairs(self) -> list[WordPair]:
        """`ours` are positions in the print, and `theirs` numbers of its `words` and `tokens`.

        What it lacks at its start or end is in no pair, nor is a basmala that it lacks.
        """
        first, last = self.window.start, self.window.stop
        if self.is_word_for_word:
            count = range(len(self.words))
            return [WordPair(range(first + n, first + n + 1), range(n, n + 1)) for n in count]
        printed, positions = self.printed, self._without_absent_basmalas()
        pairs = align_spellings(
            [printed.words[at] for at in positions],
            self.words,
            [printed.consonants[at] for at in positions],
            self.consonants,
        )
        kept = [number for number, pair in enumerate(pairs) if pair.theirs]
        positions.append(last)
        return [
            WordPair(range(positions[ours.start], positions[ours.start] + len(ours)), theirs)
            for ours, theirs in (pairs[kept[0] : kept[-1] + 1] if kept else ())
        ]

    def _without_absent_basmalas(self) -> list[int]:
        """Its `window`. A text that runs from one sūrah into the next may have no basmala there."""
        printed, positions = self.printed, list(self.window)
        verses = printed.verses_at(self.place) if self.place else range(0)
        text, starts = b"".join(self.consonants), printed.corpus.word_starts
        for verse in verses if len(verses) > 1 else ():
            start, end = starts[verse : verse + 2]
            if printed.corpus.verses[verse].is_basmala and verse + 1 in verses:
                with_next_word = b"".join(printed.consonants[start + 1 : end + 1])
                if with_next_word not in text:
                    positions = [at for at in positions if not start <= at < end]
        return positions

    @cached_property
    def span(self) -> range:
        """The positions of the printed words from its first to its last."""
        if self.is_word_for_word or not self.pairs:
            return self.window
        return range(self.pairs[0].ours.start, self.pairs[-1].ours.stop)


def aligned(document: Document) -> list[AlignedVerse]:
    """One for each verse as it was opened. Raises `InputError` if the print is not added."""
    return aligned_together([document._layout])


def aligned_together(sources: Iterable[DecodedFile]) -> list[AlignedVerse]:
    """For parts of one file that were decoded apart, in the order given."""
    verses: list[AlignedVerse] = []
    for source in sources:
        printed = printed_words(source.concordance.reading)
        tokens = {token for line in source.lines for token in line[1::2]}
        words = list(filter(_LETTER.search, tokens))
        consonants = dict(zip(words, consonants_of_each(words), strict=True))
        verses += (AlignedVerse(source, n, consonants, printed) for n in range(len(source.lines)))
    if verses:
        in_order = sorted(verses, key=lambda each: each.entry.pieces[0])
        entries, words_of_each = [e.entry for e in in_order], [e.consonants for e in in_order]
        places = settled_places(entries, words_of_each, verses[0].printed)
        for verse, place in zip(in_order, places, strict=True):
            verse.place = place
    return verses
