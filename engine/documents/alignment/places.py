"""Settles where the print has each verse of a file: by its words, its number and its neighbours.

Many verses stand in the print more than once, and a file's number may be wrong, so none of the
three is enough alone.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from engine.documents.alignment.printed_words import PrintedWords
from engine.documents.file_verse import FileVerse
from engine.documents.recognition.print_index import Place
from engine.documents.recognition.verse_matcher import VerseMatcher

# Under its own number, one consonant in so many may be a slip.
_UNDER_ITS_NUMBER = 3
# In consonants: a text that may hold several verses, and as much of its ends as tells them.
_LONG, _ANCHOR = 100, 12


def settled_places(
    entries: Sequence[FileVerse], consonants: Sequence[Sequence[bytes]], printed: PrintedWords
) -> list[Place | None]:
    """`entries` are in the file's order, and `consonants` are those of their words."""
    placer = _Placer(entries, printed)
    places: list[Place | None] = []
    previous = None
    for entry, words in zip(entries, consonants, strict=True):
        places.append(place := placer.place(entry, words, previous) if words else None)
        previous = place or previous
    placer.move_to_what_follows(places, consonants)
    placer.fill_gaps(places, consonants)
    return places


class _Placer:
    def __init__(self, entries: Sequence[FileVerse], printed: PrintedWords) -> None:
        self._entries, self._printed, self._index = entries, printed, printed.index
        self._matcher = VerseMatcher(printed.index)
        self._claims = Counter((each.surah, each.ayah) for each in entries)

    def place(
        self, entry: FileVerse, words: Sequence[bytes], previous: Place | None
    ) -> Place | None:
        text, stated = b"".join(words), self._index.of_verse(entry.surah, entry.ayah)
        if stated is None:
            return self._unnumbered(entry, words, previous)
        is_exact = self._index.consonants[stated.start : stated.end] == text
        if is_exact and self._claims[entry.surah, entry.ayah] == 1:
            return stated
        following = self._exactly_after(text, previous)
        if is_exact:
            return following if following and self._is_unclaimed(following) else stated
        return self._misfit(entry, words, stated, previous)

    def _unnumbered(
        self, entry: FileVerse, words: Sequence[bytes], previous: Place | None
    ) -> Place | None:
        if following := self._exactly_after(b"".join(words), previous):
            return following
        found = entry.place and self._printed.own_place(entry.place)
        near = previous and self._matcher.after(words, previous)
        if near and found and found.slips < near.slips and not self._is_like(found, near):
            near = None
        place = near or found
        return place and self._anchored(b"".join(words), place)

    def _anchored(self, text: bytes, place: Place) -> Place:
        """A long text that leaves out its basmalas ends later than its length says."""
        if not place.slips or len(text) < _LONG:
            return place
        whole, reach = self._index.consonants, len(text) // 3

        def nearest(piece: bytes, at: int) -> int:
            found = (whole.find(piece, at, at + reach), whole.rfind(piece, 0, at + len(piece)))
            near = (each for each in found if each >= 0 and abs(each - at) < reach)
            return min(near, key=lambda each: abs(each - at), default=at)

        start = nearest(text[:_ANCHOR], place.start)
        end = nearest(text[-_ANCHOR:], place.end - _ANCHOR) + _ANCHOR
        return Place(start, end, place.slips)

    def _misfit(
        self, entry: FileVerse, words: Sequence[bytes], stated: Place, previous: Place | None
    ) -> Place:
        """For a text that is not just the verse whose number it has."""
        text, index = b"".join(words), self._index
        is_in_turn = previous is None or stated.start in self._starts_after(previous)
        following = self._exactly_after(text, previous)
        if following and stated.start <= following.start < stated.end:
            return following
        if following and index.is_whole_verses(following) and not is_in_turn:
            return following
        if part := self._part_of(entry, text, stated):
            return part
        own = index.compared(text, stated.start, stated.end)
        is_near = own.slips * _UNDER_ITS_NUMBER <= max(len(text), stated.end - stated.start)
        if is_near and is_in_turn:
            return own
        others = [following, previous and self._matcher.after(words, previous)]
        others += [entry.place and self._printed.own_place(entry.place), index.whole_verse(text)]
        # A few words of a damaged verse may be found in the middle of any other.
        wholes = (
            each
            for each in others
            if each
            and (index.is_whole_verses(each) or (not is_in_turn and len(words) > 3))
            and not (is_in_turn and each.slips * 2 * _UNDER_ITS_NUMBER > len(text))
        )
        return min((own, *wholes), key=lambda each: each.slips)

    def _part_of(self, entry: FileVerse, text: bytes, verse: Place) -> Place | None:
        """In a table of words, a word may stand in its verse twice. Its number tells which."""
        if entry.first_word > 1:
            printed, first = self._printed, self._printed.words_at(verse).start
            before = printed.consonants[first : first + entry.first_word - 1]
            place = self._index.exactly_at(text, verse.start + sum(map(len, before)))
            if place and place.end <= verse.end:
                return place
        return self._index.exactly(text, verse) if text else None

    def move_to_what_follows(
        self, places: list[Place | None], consonants: Sequence[Sequence[bytes]]
    ) -> None:
        """A basmala or a refrain that opens a run of verses belongs before the next of them."""
        for number in reversed(range(len(places) - 1)):
            entry, own, following = self._entries[number], places[number], places[number + 1]
            if following is None or (own and following.start in self._starts_after(own)):
                continue
            if own and own == self._index.of_verse(entry.surah, entry.ayah):
                continue
            text, previous = b"".join(consonants[number]), places[number - 1] if number else None
            moved = self._index.exactly_at(text, following.start - len(text)) if text else None
            if moved and not (
                own and previous and own.start in self._starts_after(previous) and own.start
            ):
                places[number] = moved

    def fill_gaps(self, places: list[Place | None], consonants: Sequence[Sequence[bytes]]) -> None:
        """A piece that fits nowhere stands for what its two neighbours leave out between them."""
        triples = zip(pairwise(places), places[2:], strict=False)
        for number, ((before, own), after) in enumerate(triples, 1):
            if own is None and before and after and before.end < after.start:
                start = max(at for at in self._starts_after(before) if at <= after.start)
                gap = self._index.compared(b"".join(consonants[number]), start, after.start)
                is_one_verse = start < after.start and len(self._printed.verses_at(gap)) == 1
                if is_one_verse and consonants[number] and not self._entries[number].set_apart:
                    places[number] = gap

    def _exactly_after(self, text: bytes, previous: Place | None) -> Place | None:
        starts = self._starts_after(previous) if previous and text else ()
        return next(filter(None, (self._index.exactly_at(text, at) for at in starts)), None)

    def _starts_after(self, place: Place) -> list[int]:
        """Where the text goes on: there, or after a basmala that a file may leave out."""
        verses = self._printed.verses_at(Place(place.end, place.end))
        starts = self._index.verse_starts
        if self._printed.corpus.verses[verses.start].is_basmala and place.end == starts[verses[0]]:
            return [place.end, starts[verses.stop]]
        return [place.end]

    def _is_unclaimed(self, place: Place) -> bool:
        verse = self._printed.corpus.verses[self._printed.verses_at(place).start]
        return self._index.is_whole_verses(place) and not self._claims[verse[:2]]

    def _is_like(self, first: Place, second: Place) -> bool:
        whole = self._index.consonants
        return whole[first.start : first.end] == whole[second.start : second.end]
