"""Looks for a text beside a place that is known. All lengths are in consonants."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise

from engine.documents.alignment.printed_words import PrintedWords
from engine.documents.recognition.print_index import Place

ONE_IN = 3
"""Where a text is expected, one consonant in so many may be a slip."""
_NEAR_VERSES = 4
# A text that may hold several verses, and as much of its ends as tells them.
_LONG, _ANCHOR = 100, 12


class Nearby:
    def __init__(self, printed: PrintedWords) -> None:
        self._printed, self._index = printed, printed.index

    def starts_after(self, place: Place) -> list[int]:
        """Where the text goes on: there, or after a basmala that a file may leave out."""
        verse, starts = (
            self._printed.verses_at(Place(place.end, place.end))[0],
            self._index.verse_starts,
        )
        if self._printed.corpus.verses[verse].is_basmala and place.end == starts[verse]:
            return [place.end, starts[verse + 1]]
        return [place.end]

    def follows(self, first: Place | None, second: Place | None) -> bool:
        return bool(first and second and second.start in self.starts_after(first))

    def exactly_after(self, text: bytes, previous: Place | None) -> Place | None:
        starts = self.starts_after(previous) if previous and text else ()
        places = (
            self._index.exactly_at(text, at) or self._across_surahs(text, at) for at in starts
        )
        return next(filter(None, places), None)

    def _across_surahs(self, text: bytes, start: int) -> Place | None:
        """For a text that runs on into the next sūrahs without their basmalas."""
        whole, written, at = self._index.consonants, b"", start
        basmala = whole[: self._index.verse_starts[1]]
        while (end := whole.find(basmala, at, at + len(text) + len(basmala) - 1)) > at:
            written, text, at = (
                written + text[: end - at] + basmala,
                text[end - at :],
                end + len(basmala),
            )
        return self._index.exactly_at(written + text, start) if written else None

    def verse_after(self, text: bytes, previous: Place, one_in: int = ONE_IN) -> Place | None:
        """One of the next few, so that a refrain after a missing verse is not the first of all."""
        first = bisect_left(self._index.verse_starts, previous.end)
        starts = self._index.verse_starts[first : first + _NEAR_VERSES + 1]
        return self._likeliest(text, starts, one_in)

    def verse_before(self, text: bytes, following: Place) -> Place | None:
        """One of the last few, or a part of the very last."""
        last = bisect_left(self._index.verse_starts, following.start + 1)
        starts = self._index.verse_starts[max(last - _NEAR_VERSES - 1, 0) : last]
        whole = self._likeliest(text, starts, ONE_IN)
        if len(starts) < 2 or (whole and not whole.slips):
            return whole
        return self._index.exactly(text, Place(starts[-2], following.start)) or whole

    def long_after(self, text: bytes, previous: Place) -> Place | None:
        """For a long text that begins just where another ended."""
        start = (
            self._nearest(text[:_ANCHOR], previous.end, 2 * _ANCHOR) if len(text) >= _LONG else None
        )
        if start is None:
            return None
        end = self._nearest(text[-_ANCHOR:], start.start + len(text) - _ANCHOR, len(text) // 3)
        place = end and self._index.compared(text, start.start, end.end)
        return place if place and place.slips * ONE_IN <= len(text) else None

    def anchored(self, text: bytes, place: Place) -> Place:
        """A long text that leaves out its basmalas ends later than its length says."""
        if not place.slips or len(text) < _LONG:
            return place
        reach = len(text) // 3
        start = self._nearest(text[:_ANCHOR], place.start, reach)
        end = self._nearest(text[-_ANCHOR:], place.end - _ANCHOR, reach)
        anchored = Place((start or place).start, (end or place).end, place.slips)
        return anchored if anchored.start < anchored.end else place

    def _likeliest(self, text: bytes, verse_starts: Sequence[int], one_in: int) -> Place | None:
        places = (self._index.compared(text, *span) for span in pairwise(verse_starts))
        best = min(places, key=lambda each: each.slips, default=None)
        return best if best and best.slips * one_in <= len(text) else None

    def _nearest(self, piece: bytes, at: int, reach: int) -> Place | None:
        """Where the print has these consonants, with a basmala among them or without."""
        whole = self._index.consonants
        basmala = whole[: self._index.verse_starts[1]]
        forms = [piece, *(piece[:n] + basmala + piece[n:] for n in range(1, len(piece)))]
        places = [
            Place(start, start + len(form))
            for form in forms
            for start in (
                whole.find(form, at, at + reach + len(form)),
                whole.rfind(form, max(at - reach, 0), at + len(form)),
            )
            if start >= 0
        ]
        return min(places, key=lambda each: abs(each.start - at), default=None)
