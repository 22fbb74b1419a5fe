"""Cuts a witness into fragments, by its verse numbers where they hold and else by its letters."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from rapidfuzz.distance import Levenshtein

from engine.collation.align.anchors import AnchorFinder, Fragment
from engine.collation.align.budget import Budget
from engine.collation.align.letter_tracks import PrintedTrack, WitnessTrack
from engine.editions.corpus import Corpus, Reference
from engine.errors import AmbiguousPassage, InputError
from engine.witnesses.model import Numbered

_PLACES_NAMED = 40
# These count letters without alifs.
_SHORT_PASSAGE = 1000
_ONE_PIECE = 100
_FEW_WORDS = 28
_EDGE = 30
_LETTERS_PER_FAULT = 5
# What is left of a badly broken leaf has few anchors.
_FEWEST_ANCHORS = 4
_NEARBY_WORDS = 300


class NotFound(InputError):
    pass


class FragmentFinder:
    def __init__(self, printed: PrintedTrack, written: WitnessTrack, budget: Budget) -> None:
        self._printed, self._written, self._corpus = printed, written, printed.corpus
        self._anchors = AnchorFinder(printed, written, budget)

    def fragments(self, at: Reference | None) -> list[Fragment]:
        whole, numbers = range(len(self._written.groups)), self._written.transcript.numbers
        if at is not None:
            return self._anchors.from_start(whole, self._first_word(whole, at))
        if not numbers:
            return self._by_letters(whole)
        runs = list(_runs(self._corpus, numbers))
        starts = [0, *(run[0].start for run in runs[1:]), whole.stop]
        return [
            fragment
            for run, (start, end) in zip(runs, pairwise(starts), strict=True)
            if self._written.of(range(start, end))
            for fragment in self._by_numbers(range(start, end), run)
        ]

    def _first_word(self, span: range, at: Reference) -> int:
        index = self._corpus.index[at[:2]]
        starts = range(*self._corpus.word_starts[index : index + 2])
        if at.word:
            return starts[at.word - 1]
        if at.ayah == 1 and (at.surah, 0) in self._corpus.index:
            starts = range(self._corpus.word_starts[index - 1], starts.stop)
        return min(starts, key=lambda start: self._anchors.distance(span, start))

    def _by_numbers(self, span: range, run: Sequence[Numbered]) -> list[Fragment]:
        stated = _stated(self._corpus, run[0], run[-1])
        as_stated = [Fragment(span, stated, is_loose=False)]
        if stated and self._edges_fit(span, stated):
            return as_stated
        try:
            found = self._by_letters(span, near=stated.start if stated else None)
        except NotFound:
            if not stated:
                raise
            return as_stated
        first, last = found[0].printed.start, found[-1].printed.stop
        # A very short verse with a variant can look like any other place.
        strays = (
            len(self._written.loose.of(span)) < _FEW_WORDS
            and abs(first - stated.start) > _NEARBY_WORDS
        )
        # Two words beyond an edge show another division into verses.
        is_inside = len(found) == 1 and stated.start - 2 < first and last < stated.stop + 2
        return as_stated if stated and (strays or is_inside) else found

    def _edges_fit(self, span: range, stated: range) -> bool:
        written, printed = self._written.loose.of(span), self._printed.loose.of(stated)
        edges = (slice(_EDGE), slice(-_EDGE, None))
        return all(
            Levenshtein.distance(written[edge], printed[edge])
            <= len(printed[edge]) / _LETTERS_PER_FAULT
            for edge in edges
        )

    def _by_letters(self, span: range, near: int | None = None) -> list[Fragment]:
        size, name = len(self._written.loose.of(span)), self._written.witness.name
        is_broken = any(span.start < gap < span.stop for gap in self._written.transcript.gaps)
        if is_broken and (found := self._anchors.fragments(span)):
            return found
        places = self._places(span) if size <= _SHORT_PASSAGE else []
        if len(places) > 1 and near is None:
            names = [str(self._corpus.reference_at(place.start)) for place in places]
            listed = ", ".join(names[:_PLACES_NAMED]) + (
                ", …" if len(names) > _PLACES_NAMED else ""
            )
            message = f"{name} fits {len(names)} places: {listed}; choose one with --at"
            raise AmbiguousPassage(message, names)
        nearest = [
            Fragment(span, place)
            for place in sorted(places, key=lambda place: abs(place.start - (near or 0)))[:1]
        ]
        if len(places) > 1 or (places and size < _ONE_PIECE):
            return nearest
        found = self._anchors.fragments(span) or nearest
        if not found and is_broken:
            found = self._anchors.fragments(span, _FEWEST_ANCHORS)
        if not found:
            raise NotFound(f"{name} cannot be found in the text; give its place with --at")
        return found

    def _places(self, span: range) -> list[range]:
        """A broken stretch is sought by its longest piece, where most of the others are near."""
        gaps = sorted(gap for gap in self._written.transcript.gaps if span.start < gap < span.stop)
        if not gaps:
            return self._anchors.places(span)
        written, printed = self._written.loose, self._printed.loose
        pieces = [range(*each) for each in pairwise([span.start, *gaps, span.stop])]
        longest = max(pieces, key=lambda piece: len(self._written.of(piece)))
        before, after = range(span.start, longest.start), range(longest.stop, span.stop)

        def support(place: range) -> int:
            start, end = max(place.start - 20 * len(gaps), 0), place.stop + 20 * len(gaps)
            around = printed.of(range(start, min(end, len(printed.keys))))
            return sum(len(key) for key in map(written.of, pieces) if key in around)

        supports = {place: support(place) for place in self._anchors.places(longest)[:2000]}
        return [
            range(
                max(place.start - len(before), 0), min(place.stop + len(after), len(printed.keys))
            )
            for most in [max(supports.values(), default=0)]
            for place, each in supports.items()
            if each == most
        ]


def _runs(corpus: Corpus, numbers: Sequence[Numbered]) -> Iterator[list[Numbered]]:
    """Verses whose numbers follow on. A line without numbers goes with the one above."""
    run = [numbers[0]]
    for previous, verse in pairwise(numbers):
        if not _follows(corpus, previous, verse):
            yield run
            run = []
        run.append(verse)
    yield run


def _follows(corpus: Corpus, previous: Numbered, verse: Numbered) -> bool:
    if verse.surah == previous.surah:
        return verse.ayah - previous.ayah in (0, 1)
    ends = (previous.surah, previous.ayah + 1) not in corpus.index
    return verse.surah == previous.surah + 1 and verse.ayah <= 1 and ends


def _stated(text: Corpus, first: Numbered, last: Numbered) -> range:
    """The words that two verse numbers enclose; none if the text has no such place."""
    if not 1 <= first.surah <= last.surah <= len(text.surahs):
        return range(0)
    start, end = (
        text.index.get((surah, min(ayah, text.surahs[surah - 1].ayah_count)))
        or text.index[surah, 1]
        for surah, ayah, _ in (first, last)
    )
    return range(text.word_starts[start], text.word_starts[end + 1])
