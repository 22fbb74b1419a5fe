"""A file's verses with the hits of the print on their own letters.

>>> from engine import parse_document, quran
>>> (verse,) = carry(parse_document(quran().verse("113:2").text)).verses
>>> [(hit.kind.topic, hit.word) for hit in verse.annotations]
[('ikhfa', 1)]
"""

from bisect import bisect_left
from collections import Counter
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import accumulate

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
from engine.documents.examination import best_fit
from engine.documents.nothing_found import causes as causes_of
from engine.editions.corpus import Corpus
from engine.errors import InputError, NoVerseError
from engine.passages.passage import Passage
from engine.passages.quran import quran, quran_around
from engine.processes import can_fork, meanwhile
from engine.progress import Progress
from engine.recitation.stops import Stops, parse_stops
from engine.rules.model import RuleSet

_WORTH_A_PROCESS = 1000
"""In verses."""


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
    may_fork: bool = False,
) -> CarriedText:
    """For the document as it was opened, in any spelling. `stops` name places of the print.

    Tags show only what is heard, and are a tenth quicker without the written layer.
    With `may_fork`, a second process takes half of a long text, which saves a quarter of the time.
    Raises `InputError` if it has no verse, or is in a reading whose print is not there.
    """
    if document._layout.layout.refusal:
        raise _no_verse(document)
    _check_reading(document)
    if document._layout.layout.in_other_spelling:  # Naming the encoding keeps those verses too.
        document = document.read_as(document.encoding_name)
    reading = document.reading.with_way(way) if way else document.reading
    every = aligned(document)
    if not (own := own_verses(every)):
        raise _no_verse(document)
    unplaced = sum(not each.span for each in every)
    chosen = parse_stops(stops, quran(None, reading))
    passage = quran_around(_printed_verses(own, reading.corpus), rules, reading)
    carried = partial(_carried, passage, chosen, with_written)
    middle = _middle(own) if may_fork and len(own) >= _WORTH_A_PROCESS and can_fork() else 0
    if not middle:
        verses, dropped = carried(own, [], progress)
        return CarriedText(document, passage, chosen, verses, dropped, unplaced)
    first, second = own[:middle], own[middle:]
    with meanwhile(partial(carried, second, first, None)) as result:
        verses, dropped = carried(first, second, progress)
        later, dropped_later = result()
    return CarriedText(document, passage, chosen, verses + later, dropped + dropped_later, unplaced)


def _carried(
    passage: Passage,
    stops: Stops,
    with_written: bool,
    own: list[OwnVerse],
    others: list[OwnVerse],
    progress: Progress | None,
) -> tuple[list[CarriedVerse], Dropped]:
    """`others` are the rest of the file's verses, of which some are the neighbours of its `own`."""
    corpus = passage.reading.corpus
    edges = {at for each in own for at in (_span(each).start, _span(each).stop)}
    beside = [e for e in others if not edges.isdisjoint((_span(e).start, _span(e).stop))]
    indexes = _printed_verses(own + beside, corpus)
    words = PrintedHits(passage, indexes, stops, with_written, progress).words
    placed = [placed_words(each, words) for each in own + beside]
    openings = {each[0].position for each in placed if each[0] and each[0].letters}
    endings = {each[-1].position for each in placed if each[-1] and each[-1].letters}
    dropped: Dropped = Counter()
    carried = [
        VerseCarrier(verse, each, words, dropped).carried(
            _has_neighbour(each[0], -1, endings, corpus),
            _has_neighbour(each[-1], 1, openings, corpus),
        )
        for verse, each in zip(own, placed, strict=False)
    ]
    return carried, dropped


def _span(verse: OwnVerse) -> range:
    """The positions of its words in the print."""
    return range(verse.groups[0].positions.start, verse.groups[-1].positions.stop)


def _printed_verses(own: list[OwnVerse], corpus: Corpus) -> list[int]:
    spans = (span for span in map(_span, own) if span)
    ends = [(corpus.locate(span[0])[0], corpus.locate(span[-1])[0]) for span in spans]
    return sorted({index for first, last in ends for index in range(first, last + 1)})


def _middle(own: list[OwnVerse]) -> int:
    """The second process gets a little less than half of the words, since it must send them."""
    counts = list(accumulate(len(each.groups) for each in own))
    return bisect_left(counts, 0.54 * counts[-1])


def _no_verse(document: Document) -> NoVerseError:
    causes = "".join(f"; {each}" for each in causes_of(document._layout.opened.container))
    return NoVerseError(f"{document.name} has no verse that could be found in the print{causes}")


def _check_reading(document: Document) -> None:
    """Another spelling is no obstacle. Another reading is, since its hits are other ones."""
    if document.is_refused and not best_fit(document._layout).is_poor:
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
