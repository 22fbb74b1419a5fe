"""A file's verses to be read as they are written. A verse gets its hits when it comes into view."""

from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import regex

from engine.annotation.carried_verse import CarriedVerse, Placed, VerseCarrier, placed_words
from engine.annotation.own_verses import OwnVerse, WordGroup, own_verses
from engine.annotation.printed_hits import PrintedHits, PrintedWord
from engine.documents.alignment.aligned_verses import aligned
from engine.documents.credits import Credit
from engine.documents.document import Document
from engine.documents.examination import best_fit
from engine.documents.file_verse import CellSpan
from engine.editions.corpus import Verse
from engine.passages.passage import Passage
from engine.recitation.stops import Stops
from engine.script.encodings.detect import is_modern
from engine.script.offsets import OffsetMap, Span
from engine.verses.annotations import AnnotatedVerse, Annotation

_TOKEN = regex.compile(r"\S+")
_LETTER = regex.compile(r"[\p{Arabic}&&\p{Lo}]", regex.VERSION1)
_PRIVATE = regex.compile(r"\p{Co}")
_CODE_BEFORE, _CODE_AFTER = regex.compile(r"[\t -~]*[\"'`]"), regex.compile(r"[\"'`][\t -~]*\Z")
_KEPT_VERSES = 600


class TextAsWritten(NamedTuple):
    verses: list[OwnVerse]
    unplaced: int
    """How many of the document's verses were not found in the print, and are left out."""
    private_characters: int
    """How many characters of its verses mean something only in the file's own font."""
    credit: Credit


class _Word(NamedTuple):
    span: Span
    position: int | None
    """That of its partner in the print."""


def text_as_written(document: Document) -> TextAsWritten | None:
    """For a text in another spelling than the print's. None for any other, or another reading."""
    source, reading = document._layout, document.reading
    if not (reading.is_added and source.layout.has_verses) or source.layout.refusal:
        return None
    if document.is_refused:
        is_other = best_fit(source).is_poor
    else:
        is_other = not (reading.bare_alif or source.named) and is_modern(source.text)
    if not is_other:
        return None
    if source.layout.in_other_spelling:  # Naming the encoding keeps those verses too.
        document = document.read_as(document.encoding_name)
    verses = aligned(document)
    if not (own := [_without_code(each) for each in own_verses(verses)]):
        return None
    private = sum(len(_PRIVATE.findall(each.text)) for each in own)
    return TextAsWritten(
        own, sum(not each.span for each in verses), private, document._present_credit
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class CarriedPassage(Passage):
    """Its verses have the file's own characters, on which no rule may run.

    So `annotate` gives only their words. What is recited must be asked of `printed`.
    """

    own: list[OwnVerse]
    printed: Passage
    _words: dict[int, list[_Word]] = field(default_factory=dict, init=False, repr=False)
    _hits: dict[tuple[int, Stops], dict[int, PrintedWord]] = field(
        default_factory=dict, init=False, repr=False
    )

    def annotate(self, index: int) -> AnnotatedVerse:
        verse = self.verses[index]
        found = AnnotatedVerse(index, verse, verse.text, [], OffsetMap(len(verse.text)), 0)
        found.words = [each.span for each in self._words_of(index)]
        return found

    def carried(self, index: int, stops: Stops) -> CarriedVerse:
        """The same as `carry` gives for this verse. `stops` are places of the print."""
        words = self._printed_words(index, stops)
        placed = placed_words(self.own[index], words)
        sides = self._is_joined(placed[0], -1, stops), self._is_joined(placed[-1], 1, stops)
        return VerseCarrier(self.own[index], placed, words, Counter()).carried(*sides)

    def partner(self, index: int, word: int) -> tuple[int, int] | None:
        """The printed verse and word that a word stands for. For word 0, the āyah as a whole."""
        words, locate = self._words_of(index), self.reading.corpus.locate
        if not 1 <= word <= len(words):
            has_any = any(each.position is not None for each in words)
            return (locate(self.own[index].first_position)[0], 0) if has_any else None
        position = words[word - 1].position
        return None if position is None else locate(position)

    def word_at(self, cell: int, offset: int) -> tuple[int, int] | None:
        """The verse at a position of the file, and its word there, or else 0."""
        for index, verse in enumerate(self.own):
            before = 0
            for part in verse.parts:
                if part.cell == cell and part.start <= offset < part.end:
                    at, words = before + offset - part.start, self._words_of(index)
                    return index, next((n for n, e in enumerate(words, 1) if at < e.span[1]), 0)
                before += part.end - part.start + 1
        return None

    def letters_of(self, hit: Annotation, home: int, index: int, stops: Stops) -> list[Span]:
        """Where a hit of the printed verse at `home` lies in the verse at `index`."""
        printed = self.printed.annotate(home).words
        if not 1 <= hit.word <= len(printed):
            return []
        position = self.printed.word_starts[home] + hit.word - 1
        wanted = hit.rule, hit.start - printed[hit.word - 1][0]
        verse = self.carried(index, stops)
        return [
            (each.start, each.reach)
            for word in verse.words
            if word.position == position
            for each in (*verse.annotations, *verse.recitation)
            if word.start <= each.start < word.end
            and (each.kind.rule, each.printed_start) == wanted
        ]

    def _words_of(self, index: int) -> list[_Word]:
        if index not in self._words:
            verse = self.carried(index, Stops())
            words = [_Word((e.start, e.end), e.position) for e in verse.words if e.is_same]
            others = [
                _Word(token.span(), None)
                for token in _TOKEN.finditer(verse.text)
                if _LETTER.search(token[0])
                and not any(e.span[0] < token.end() and token.start() < e.span[1] for e in words)
            ]
            self._words[index] = sorted(words + others, key=lambda each: each.span)
        return self._words[index]

    def _printed_words(self, index: int, stops: Stops) -> dict[int, PrintedWord]:
        if (index, stops) not in self._hits:
            if len(self._hits) > _KEPT_VERSES:
                self._hits.clear()
            locate = self.reading.corpus.locate
            indexes = sorted({locate(each)[0] for each in _positions(self.own[index])})
            self._hits[index, stops] = PrintedHits(
                self.printed, indexes, stops, with_written=True, progress=None
            ).words
        return self._hits[index, stops]

    def _is_joined(self, word: Placed | None, step: int, stops: Stops) -> bool:
        """Whether the file has the word beside it, or need not: a basmala is recited anyway."""
        if word is None:
            return False
        corpus, beside = self.reading.corpus, word.position + step
        if not 0 <= beside < corpus.word_starts[-1]:
            return True
        other = corpus.locate(beside)[0]
        if corpus.verses[other].is_basmala and other != corpus.locate(word.position)[0]:
            return True
        edges = (
            placed_words(self.own[each], self._printed_words(each, stops))[min(step, 0)]
            for each in self._by_edge.get((beside, step), ())
        )
        return any(each and each.letters for each in edges)

    @cached_property
    def _by_edge(self) -> dict[tuple[int, int], list[int]]:
        """The verses that open with a printed word, under 1, or end with it, under -1."""
        edges: dict[tuple[int, int], list[int]] = {}
        for index, positions in enumerate(map(_positions, self.own)):
            for key in ((positions[0], 1), (positions[-1], -1)) if positions else ():
                edges.setdefault(key, []).append(index)
        return edges


def carried_passage(text: TextAsWritten, printed: Passage) -> CarriedPassage:
    verses = [Verse(each.surah, each.ayah, each.text) for each in text.verses]
    return CarriedPassage(
        verses,
        printed.rules,
        credit=text.credit.text,
        modified_by=text.credit.modified_by,
        change=text.credit.change,
        edition=printed.reading,
        own=text.verses,
        printed=printed,
    )


def _without_code(verse: OwnVerse) -> OwnVerse:
    """A line of a program has more than its string, as in `"text": "…",`."""
    before, after = _CODE_BEFORE.match(verse.text), _CODE_AFTER.search(verse.text)
    if not (before and after and len(verse.parts) == 1):
        return verse
    start, end, (cell, offset, _) = before.end(), after.start(), verse.parts[0]
    groups = [
        WordGroup(positions, *(min(max(at, start), end) - start for at in span))
        for positions, *span in verse.groups
    ]
    parts = [CellSpan(cell, offset + start, offset + end)]
    return verse._replace(text=verse.text[start:end], parts=parts, groups=groups)


def _positions(verse: OwnVerse) -> list[int]:
    return [position for group in verse.groups for position in group.positions]
