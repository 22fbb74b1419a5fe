"""Cuts a witness into fragments, by its verse numbers where they hold and else by its words."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import accumulate

from rapidfuzz.distance import Levenshtein

from engine.collation.effort import Effort
from engine.collation.keys import Word
from engine.collation.locating import SHORT_PASSAGE, Fragment, Locator
from engine.editions.corpus import Corpus, Reference, Verse
from engine.errors import AmbiguousPassage, InputError

_PLACES_NAMED = 40
# So many words at an edge, with none of ours against them, show another division into verses.
_OVERHANG = 2


class _NotFound(InputError):
    pass


class Placer:
    def __init__(
        self,
        corpus: Corpus,
        ours: Sequence[Word],
        verses: Sequence[Verse],
        theirs: list[list[Word]],
        name: str,
        effort: Effort,
    ) -> None:
        self._ours, self._verses, self._name = ours, verses, name
        self._corpus, self._locator = corpus, Locator(corpus, ours, effort)
        self._starts = list(accumulate(map(len, theirs), initial=0))
        self.theirs = [word for verse in theirs for word in verse]

    def fragments(self, at: Reference | None) -> Iterator[Fragment]:
        whole = range(len(self.theirs))
        if at is not None:
            yield from self._from_reference(whole, at)
        elif not any(verse.surah for verse in self._verses):
            yield from self._by_words(whole)
        else:
            for first, last in self._numbered_runs():
                yield from self._by_numbers(first, last)

    def _numbered_runs(self) -> Iterator[tuple[int, int]]:
        """Verses whose numbers follow on. A line without numbers goes with the one above."""
        first, previous = 0, None
        for index, verse in enumerate(self._verses):
            if not verse.surah:
                continue
            if previous is not None and not _follows(self._corpus, previous, verse):
                yield first, index - 1
                first = index
            previous = verse
        yield first, len(self._verses) - 1

    def _by_numbers(self, first: int, last: int) -> list[Fragment]:
        span = range(self._starts[first], self._starts[last + 1])
        numbered = [verse for verse in self._verses[first : last + 1] if verse.surah]
        stated = _stated(self._corpus, numbered[0], numbered[-1])
        if not span or (stated and self._fits(span, stated)):
            return [Fragment(span, stated)] if span else []
        try:
            found = self._by_words(span, near=stated.start if stated else None)
        except _NotFound:
            if not stated:
                raise
            return [Fragment(span, stated)]
        # A very short verse with a variant can look like any other place.
        strays = len(span) < 8 and abs(found[0].ours.start - stated.start) > SHORT_PASSAGE
        return [Fragment(span, stated)] if stated and strays else found

    def _fits(self, span: range, stated: range) -> bool:
        """Whether both ends of the witness are where its numbers say."""
        theirs = [word.loose for word in self.theirs[span.start : span.stop]]
        ours = [word.loose for word in self._ours[stated.start : stated.stop]]
        edits = Levenshtein.editops(ours, theirs, score_hint=len(ours) // 16)
        before = sum(each.tag == "insert" and each.src_pos == 0 for each in edits)
        after = sum(each.tag == "insert" and each.src_pos == len(ours) for each in edits)
        missing = max(len(ours) - len(theirs), 0)
        return max(before, after) < _OVERHANG and len(edits) - missing <= len(theirs) / 2

    def _from_reference(self, span: range, at: Reference) -> list[Fragment]:
        if len(span) > SHORT_PASSAGE:
            return self._by_words(span)
        index = self._corpus.index[at[:2]]
        starts = range(*self._corpus.word_starts[index : index + 2])
        if at.word:
            starts = starts[at.word - 1 : at.word]
        elif at.ayah == 1 and (at.surah, 0) in self._corpus.index:
            starts = range(self._corpus.word_starts[index - 1], starts.stop)
        return [Fragment(span, self._locator.from_start(self.theirs, starts))]

    def _by_words(self, span: range, near: int | None = None) -> list[Fragment]:
        words = self.theirs[span.start : span.stop]
        places = self._locator.places(words) if len(words) <= SHORT_PASSAGE else []
        if len(places) > 1 and near is None:
            names = [str(self._corpus.reference_at(place.start)) for place in places]
            listed = ", ".join(names[:_PLACES_NAMED]) + ", …" * (len(names) > _PLACES_NAMED)
            message = f"{self._name} fits {len(names)} places: {listed}; choose one with --at"
            raise AmbiguousPassage(message, names)
        if len(places) > 1 or (places and len(words) < 30):
            return [Fragment(span, min(places, key=lambda place: abs(place.start - (near or 0))))]
        inside = slice(bisect_left(self._starts, span.start), bisect_left(self._starts, span.stop))
        lines = {start - span.start for start in self._starts[inside]}
        fragments = [
            Fragment(span[theirs.start : theirs.stop], ours)
            for theirs, ours in self._locator.fragments(words, lines)
        ]
        if not fragments and not places:
            raise _NotFound(f"{self._name} cannot be found in the text; give its place with --at")
        return fragments or [Fragment(span, places[0])]


def _follows(corpus: Corpus, previous: Verse, verse: Verse) -> bool:
    if verse.surah == previous.surah:
        return verse.ayah - previous.ayah in (0, 1)
    ends = (previous.surah, previous.ayah + 1) not in corpus.index
    return verse.surah == previous.surah + 1 and verse.ayah <= 1 and ends


def _stated(text: Corpus, first: Verse, last: Verse) -> range:
    """The words that two verse numbers enclose; none if the text has no such place."""
    if not 1 <= first.surah <= last.surah <= len(text.surahs):
        return range(0)
    start, end = (
        text.index.get((surah, min(ayah, text.surahs[surah - 1].ayah_count)))
        or text.index[surah, 1]
        for surah, ayah, _ in (first, last)
    )
    return range(text.word_starts[start], text.word_starts[end + 1])
