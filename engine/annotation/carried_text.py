"""A file's verses with the hits of the print on their own letters.

>>> from engine import parse_document, quran
>>> (verse,) = carry(parse_document(quran().verse("113:2").text)).verses
>>> [(hit.kind.topic, hit.word) for hit in verse.annotations]
[('ikhfa', 1)]
"""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from engine.annotation.carried_verse import (
    CarriedVerse,
    Dropped,
    Placed,
    VerseCarrier,
    placed_words,
)
from engine.annotation.own_verses import OwnVerse, own_verses
from engine.annotation.printed_hits import PrintedHits
from engine.documents.alignment.aligned_verses import aligned
from engine.documents.document import Document
from engine.documents.examination import _best_fit
from engine.documents.nothing_found import causes as causes_of
from engine.editions.corpus import Corpus
from engine.errors import InputError, NoVerseError
from engine.passages.passage import Passage
from engine.passages.quran import quran, quran_around
from engine.progress import Progress
from engine.recitation.stops import Stops, parse_stops
from engine.rules.model import RuleSet


@dataclass(frozen=True)
class CarriedText:
    document: Document
    printed: Passage
    """The whole print, whose hits these are."""
    stops: Stops
    verses: list[CarriedVerse]
    dropped: Dropped
    unplaced: int
    """How many of the document's verses were not found in the print, and are left out."""

    @property
    def warnings(self) -> list[str]:
        """Those of the document that are about finding its verses, and not about changing them."""
        source = self.document._layout
        on_the_reading = (each for each in self.document.warnings if "--reading" in each)
        return [*source.opened.container.warnings, *source.layout.warnings, *on_the_reading]

    @cached_property
    def carried_count(self) -> int:
        return sum(len(each.annotations) + len(each.recitation) for each in self.verses)


def carry(
    document: Document,
    stops: Stops | str | None = None,
    rules: RuleSet | None = None,
    way: str | None = None,
    progress: Progress | None = None,
    with_written: bool = True,
) -> CarriedText:
    """For the document as it was opened, in any spelling. `stops` name places of the print.

    Tags show only what is heard, and are a tenth quicker without the written layer.
    Raises `InputError` if it has no verse, or is in a reading whose print is not there.
    """
    if document._layout.layout.refusal:
        raise _no_verse(document)
    _check_reading(document)
    if document._layout.layout.in_other_spelling:  # Naming the encoding keeps those verses too.
        document = document.read_as(document.encoding_name)
    reading = document.reading.with_way(way) if way else document.reading
    corpus = reading.corpus
    own, indexes, unplaced = _found_verses(document, corpus)
    chosen = parse_stops(stops, quran(None, reading))
    passage = quran_around(indexes, rules, reading)
    words = PrintedHits(passage, indexes, chosen, with_written, progress).words
    placed = [placed_words(each, words) for each in own]
    openings = {each[0].position for each in placed if each[0] and each[0].letters}
    endings = {each[-1].position for each in placed if each[-1] and each[-1].letters}
    dropped: Dropped = Counter()
    carried = [
        VerseCarrier(verse, each, words, dropped).carried(
            _has_neighbour(each[0], -1, endings, corpus),
            _has_neighbour(each[-1], 1, openings, corpus),
        )
        for verse, each in zip(own, placed, strict=True)
    ]
    return CarriedText(document, passage, chosen, carried, dropped, unplaced)


def _found_verses(document: Document, corpus: Corpus) -> tuple[list[OwnVerse], list[int], int]:
    """Its verses, the indexes of the printed ones that they touch, and how many have no place."""
    verses = aligned(document)
    if not (own := own_verses(verses)):
        raise _no_verse(document)
    spans = [(corpus.locate(v.span[0])[0], corpus.locate(v.span[-1])[0]) for v in verses if v.span]
    indexes = sorted({index for first, last in spans for index in range(first, last + 1)})
    return own, indexes, len(verses) - len(spans)


def _no_verse(document: Document) -> NoVerseError:
    causes = "".join(f"; {each}" for each in causes_of(document._layout.opened.container))
    return NoVerseError(f"{document.name} has no verse that could be found in the print{causes}")


def _check_reading(document: Document) -> None:
    """Another spelling is no obstacle. Another reading is, since its hits are other ones."""
    if document.is_refused and not _best_fit(document._layout).is_poor:
        raise InputError(document._refusal)


def _has_neighbour(word: Placed | None, step: int, edges: set[int], corpus: Corpus) -> bool:
    """Rows may be in any order. A basmala is recited whether or not the file has it."""
    if word is None:
        return False
    beside = word.position + step
    if beside in edges or not 0 <= beside < corpus.word_starts[-1]:
        return True
    index = corpus.locate(beside)[0]
    return corpus.verses[index].is_basmala and index != corpus.locate(word.position)[0]
