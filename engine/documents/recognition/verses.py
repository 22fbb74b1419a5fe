"""Sorts the pieces of a file into verses and everything else."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

import regex

from engine.documents.concordance import Concordance
from engine.documents.containers.cells import Cell
from engine.documents.fields import words_of
from engine.documents.file_verse import CellSpan, FileVerse
from engine.documents.recognition.print_index import Place, consonants_of
from engine.documents.recognition.verse_matcher import LONG_PHRASE, SHORT_AYAH, VerseMatcher
from engine.documents.tokens import WORD_CHARACTERS, masked
from engine.script.alphabet import spell
from engine.script.encodings.decode import decodings
from engine.script.encodings.model import spelling_named
from engine.script.skeleton import letters_of

# No text has these but a copy of a muṣḥaf, with its layer or without.
_OF_A_MUSHAF = regex.compile(f"[{spell('WASLA SUKUN')}]")
_OPENS, _CLOSES = '{([«“‹"', '})]»”›"'
_QUOTATION_MARK = regex.compile(f"[{regex.escape(_OPENS + _CLOSES)}]")
_LETTER = regex.compile("[\u0621-\u064a]")
_COMMA_BEFORE = regex.compile(rf"(?r)[{WORD_CHARACTERS}] *[,\u060c\u061b] *")
_COMMA_AFTER = regex.compile(rf" *[,\u060c\u061b] *[{WORD_CHARACTERS}]")
_TRIMMED = regex.compile(rf"(?s)[{WORD_CHARACTERS}](?:.*[{WORD_CHARACTERS}])?\p{{M}}*")
# Short phrases of the Qurʾān count as verses in a file that has no more prose than this share.
_LITTLE_PROSE = 0.05
_KEPT_SEARCHES = 50_000
# In consonants. A book of supplications may write al-ḥamdu li-llāh as a muṣḥaf does.
_LONGER_THAN_A_FORMULA = 10


@dataclass
class _Candidate:
    entry: FileVerse
    text: str
    words: list[bytes]
    """Their consonants."""
    is_phrase: bool = False
    """Whether the print has it, although it is too short to be sure of."""

    @property
    def length(self) -> int:
        return sum(map(len, self.words))


def verses_among(
    entries: Sequence[FileVerse], others: int, cells: Sequence[Cell], concordance: Concordance
) -> tuple[list[FileVerse], int]:
    """The entries that are verses, or the verses that they quote; and how many others there are.

    `others` counts the titles and prose that are no entries. Each entry that is found in the print
    is given its `place`.
    """
    candidates = _Sorter(cells, concordance).placed(entries)
    prose = others + sum(not (each.entry.place or each.is_phrase) for each in candidates)
    is_nearly_all_quran = prose <= _LITTLE_PROSE * len(candidates)
    from_a_mushaf = {id(e) for e in candidates if e.is_phrase and _OF_A_MUSHAF.search(e.text)}
    has_verses = any(each.entry.place and each.words for each in candidates)
    if not (has_verses or (is_nearly_all_quran and from_a_mushaf)):
        return [], others + len(entries)

    verses, follows_other = [], False
    for each in candidates:
        is_verse = bool(each.entry.place) or (each.is_phrase and is_nearly_all_quran)
        if is_verse or (id(each) in from_a_mushaf and each.length >= _LONGER_THAN_A_FORMULA):
            verses.append(replace(each.entry, set_apart=True) if follows_other else each.entry)
            follows_other = False
        else:
            others, follows_other = others + 1, True
    return verses, others


class _Sorter:
    def __init__(self, cells: Sequence[Cell], concordance: Concordance) -> None:
        self._cells, self._concordance = cells, concordance
        self._index, self._matcher = concordance.index, VerseMatcher(concordance.index)
        # A list of words repeats itself, and each search runs over the whole print.
        self._as_phrase = lru_cache(_KEPT_SEARCHES)(self._phrase)
        self._exactly = lru_cache(_KEPT_SEARCHES)(self._index.exactly)

    def placed(self, entries: Sequence[FileVerse]) -> list[_Candidate]:
        whole = [*map(self._candidate, entries)]
        result: list[_Candidate] = []
        previous = None
        for number, each in enumerate(whole):
            self._place(each, previous, whole[number + 1 : number + LONG_PHRASE])
            for part in self._quotations(each, previous) or [each]:
                previous = part if part.entry.place else previous
                result.append(part)
        for following, each in pairwise(reversed(result)):
            if each.words and following.entry.place and not each.entry.place:
                place = self._matcher.before(each.words, following.entry.place)
                each.entry.place = self._unless_by_chance(place, each, (each, following))
        return result

    def _unless_by_chance(
        self, place: Place | None, candidate: _Candidate, pair: tuple[_Candidate, _Candidate]
    ) -> Place | None:
        """A few consonants fit beside many a verse. `pair` is the candidate and that verse."""
        if place is None or candidate.length >= SHORT_AYAH:
            return place
        if place.start < place.end and self._index.is_whole_verses(place):
            return place
        first, second = pair
        (cell, _, end), (next_cell, start, _) = first.entry.pieces[-1], second.entry.pieces[0]
        if cell == next_cell and _LETTER.search(self._cells[cell].text, end, max(start, end)):
            return None
        if all(each.length < SHORT_AYAH for each in pair):  # As with a word on each line.
            return place
        words = [*first.text.rsplit(maxsplit=2)[-2:], *second.text.split(maxsplit=2)[:2]]
        return place if self._concordance.has_phrase(" ".join(words)) else None

    def _candidate(self, entry: FileVerse) -> _Candidate:
        text = " ".join([self._cells[n].text[start:end] for n, start, end in entry.pieces])
        if "<" in text:  # A tag may have Arabic of its own.
            text = masked(text, self._concordance)
        return _Candidate(entry, text, consonants_of(text))

    def _place(
        self, candidate: _Candidate, previous: _Candidate | None, later: Sequence[_Candidate]
    ) -> None:
        entry, words, matcher = candidate.entry, candidate.words, self._matcher
        if entry.surah:
            entry.place = matcher.by_number(words, entry.surah, entry.ayah)
        if previous and previous.entry.place and not entry.place:
            place = matcher.after(words, previous.entry.place)
            entry.place = self._unless_by_chance(place, candidate, (previous, candidate))
        if not entry.place:
            place = matcher.alone(words, candidate.text)
            if place and (self._index.is_whole_verses(place) or not self._is_in_a_sentence(entry)):
                entry.place = place
        if entry.place or candidate.length >= LONG_PHRASE:
            return
        found, candidate.is_phrase = self._as_phrase(candidate.text)
        if found:
            entry.place = found if entry.is_quoted else self._opening_of_a_run(words, later)

    def _phrase(self, text: str) -> tuple[Place | None, bool]:
        """Where the print has these letters, and whether it has these words with these vowels."""
        if not letters_of(text):  # A sign on its own.
            return None, True
        found = self._exactly(b"".join(consonants_of(text)))
        if not (found and self._concordance.has_phrase(text)):
            return None, False
        codes = self._concordance.reading.codes
        spelling = spelling_named("kfgqpc", codes and (codes.shown_by(text) or codes))
        forms = decodings(words_of(text, self._concordance), spelling).values()
        return found, all(map(self._concordance.has_form, forms))

    def _is_in_a_sentence(self, entry: FileVerse) -> bool:
        """Whether only a comma parts it from words that were not taken for text."""
        (first, start, _), (last, _, end) = entry.pieces[0], entry.pieces[-1]
        before = _COMMA_BEFORE.match(self._cells[first].text, 0, start)
        return bool(before or _COMMA_AFTER.match(self._cells[last].text, end))

    def _opening_of_a_run(self, own: list[bytes], later: Sequence[_Candidate]) -> Place | None:
        """A short piece is a verse if the next ones continue it, as with a word on each line."""
        words = list(own)
        for each in later:
            words += each.words
            if (found := self._exactly(b"".join(words))) is None:
                return None
            if self._matcher.alone(words, ""):
                return Place(found.start, found.start + sum(map(len, own)))
        return None

    def _quotations(self, candidate: _Candidate, previous: _Candidate | None) -> list[_Candidate]:
        """The quotations that are verses, and then what is left. Empty if it quotes none."""
        entry, quoted = candidate.entry, []
        if candidate.is_phrase or (entry.place and not entry.place.slips):
            return []
        spans = [each for piece in entry.pieces for each in self._quoted_spans(piece)]
        are_quoted = entry.is_quoted and len(entry.pieces) > 1
        for span in entry.pieces if are_quoted else spans:
            part = self._candidate(FileVerse(0, 0, [span], set_apart=True, is_quoted=are_quoted))
            self._place(part, previous, ())
            if part.words and (part.entry.place or part.is_phrase):
                quoted.append(part)
                previous = part if part.entry.place else previous
        # What passed for slips may be the first words after a closing quotation mark.
        exact = sum(e.length for e in quoted if e.entry.place and not e.entry.place.slips)
        if not quoted or (entry.place and 2 * exact < candidate.length):
            return []
        is_all_quoted = sum(each.length for each in quoted) == candidate.length
        return (
            quoted if is_all_quoted else [*quoted, _Candidate(replace(entry, place=None), "", [])]
        )

    def _quoted_spans(self, piece: CellSpan) -> Iterator[CellSpan]:
        """The mark that opens or closes a quotation may lie outside the piece."""
        cell, start, end = piece
        text = self._cells[cell].text[start:end]
        if not _QUOTATION_MARK.search(text):
            return
        text = masked(text, self._concordance)
        marks = [each.start() for each in _QUOTATION_MARK.finditer(text)]
        for left, right in pairwise([-1, *marks, len(text)]) if marks else ():
            is_quoted = (left < 0 or text[left] in _OPENS) and text[right : right + 1] in _CLOSES
            if is_quoted and (words := _TRIMMED.search(text, left + 1, right)):
                yield CellSpan(cell, start + words.start(), start + words.end())
