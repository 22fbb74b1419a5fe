"""Settles where the print has each verse of a file: by its words, its number and its neighbours.

Many verses stand in the print more than once, and a file's number may be wrong, so none of the
three is enough alone.
"""

from collections import Counter
from collections.abc import Sequence

from engine.documents.alignment.nearby import ONE_IN, Nearby
from engine.documents.alignment.printed_words import PrintedWords
from engine.documents.file_verse import FileVerse
from engine.documents.recognition.print_index import Place
from engine.documents.recognition.verse_matcher import VerseMatcher

# So many more slips do not outweigh that a place is the next, or a whole verse.
_BY_CHANCE = 2


def settled_places(
    entries: Sequence[FileVerse], consonants: Sequence[Sequence[bytes]], printed: PrintedWords
) -> list[Place | None]:
    """`entries` are in the file's order, and `consonants` are those of their words."""
    placer = _Placer(entries, consonants, printed)
    placer.place_in_turn()
    placer.move_to_what_follows()
    placer.fill_gaps()
    return placer.places


class _Placer:
    def __init__(
        self, entries: Sequence[FileVerse], words: Sequence[Sequence[bytes]], printed: PrintedWords
    ) -> None:
        self.places: list[Place | None] = []
        self._entries, self._words, self._texts = entries, words, [*map(b"".join, words)]
        self._printed, self._index = printed, printed.index
        self._matcher, self._nearby = VerseMatcher(printed.index), Nearby(printed)
        self._claims = Counter((each.surah, each.ayah) for each in entries)

    def place_in_turn(self) -> None:
        previous = None
        for number, entry in enumerate(self._entries):
            stated = self._index.of_verse(entry.surah, entry.ayah)
            if not self._words[number]:
                place = None
            elif stated:
                place = self._numbered(number, stated, previous)
            else:
                place = self._unnumbered(number, previous)
            self.places.append(place)
            previous = place or previous

    def move_to_what_follows(self) -> None:
        """A basmala or a refrain that opens a run of verses belongs before the next of them."""
        places, nearby = self.places, self._nearby
        for number in reversed(range(len(places) - 1)):
            entry, text = self._entries[number], self._texts[number]
            own, following = places[number : number + 2]
            if not (following and text) or own == following or nearby.follows(own, following):
                continue
            previous = places[number - 1] if number else None
            is_settled = nearby.follows(previous, own) and own and own.start and not own.slips
            if is_settled or (own and own == self._index.of_verse(entry.surah, entry.ayah)):
                continue
            moved = self._index.exactly_at(text, following.start - len(text))
            if not (moved or own or previous or entry.surah):
                moved = nearby.verse_before(text, following)
                moved = moved or self._matcher.before(self._words[number], following)
            places[number] = moved or own

    def fill_gaps(self) -> None:
        """A piece that fits nowhere stands for what its two neighbours leave out between them."""
        for number in range(1, len(self.places) - 1):
            before, own, after = self.places[number - 1 : number + 2]
            if own or not (before and after and before.end < after.start):
                continue
            start = max(at for at in self._nearby.starts_after(before) if at <= after.start)
            if start < after.start and self._may_fill(number, Place(start, after.start)):
                self.places[number] = Place(start, after.start)

    def _may_fill(self, number: int, gap: Place) -> bool:
        text = self._texts[number]
        if len(self._printed.verses_at(gap)) == 1 and not self._entries[number].set_apart:
            return bool(text)
        is_as_long = gap.end - gap.start < 2 * len(text)
        return is_as_long and self._index.compared(text, *gap[:2]).slips * ONE_IN <= len(text)

    def _numbered(self, number: int, stated: Place, previous: Place | None) -> Place:
        entry, text = self._entries[number], self._texts[number]
        if self._index.consonants[stated.start : stated.end] != text:
            return self._misfit(number, stated, previous)
        if self._claims[entry.surah, entry.ayah] == 1:
            return stated
        following = self._nearby.exactly_after(text, previous)
        return following if following and self._is_unclaimed(following) else stated

    def _misfit(self, number: int, stated: Place, previous: Place | None) -> Place:
        """For a text that is not just the verse whose number it has."""
        words, text, index = self._words[number], self._texts[number], self._index
        is_in_turn = previous is None or self._nearby.follows(previous, stated)
        following = self._nearby.exactly_after(text, previous)
        if following and stated.start <= following.start < stated.end:
            return following
        if following and index.is_whole_verses(following) and not is_in_turn:
            return following
        if part := self._part_of(number, stated):
            return part
        own = index.compared(text, stated.start, stated.end)
        if is_in_turn and own.slips * ONE_IN <= max(len(text), stated.end - stated.start):
            return own
        others = [following, previous and self._matcher.after(words, previous)]
        others += [self._first_found(number), index.whole_verse(text)]
        # A few words of a damaged verse may be found in the middle of any other.
        likely = (
            each
            for each in others
            if each
            and (index.is_whole_verses(each) or (not is_in_turn and len(words) > 3))
            and not (is_in_turn and each.slips * 2 * ONE_IN > len(text))
        )
        return min((own, *likely), key=lambda each: each.slips)

    def _part_of(self, number: int, verse: Place) -> Place | None:
        """In a table of words, a word may stand in its verse twice. Its number tells which."""
        text, skipped = self._texts[number], self._entries[number].first_word - 1
        if skipped:
            first = self._printed.words_at(verse).start
            before = self._printed.consonants[first : first + skipped]
            place = self._index.exactly_at(text, verse.start + sum(map(len, before)))
            if place and place.end <= verse.end:
                return place
        return self._index.exactly(text, verse) if text else None

    def _unnumbered(self, number: int, previous: Place | None) -> Place | None:
        text, nearby = self._texts[number], self._nearby
        if following := nearby.exactly_after(text, previous):
            return following
        if number and text == self._texts[number - 1] and self.places[-1]:
            return self.places[-1]
        if long := previous and nearby.long_after(text, previous):
            return long
        found, near = self._first_found(number), previous and self._after(number, previous)
        if near and found and not self._is_like(found, near):
            overlaps = found.start < near.end and near.start < found.end
            # One verse alone may have been taken for its twin, and then says nothing of the next.
            is_in_a_run = number > 1 and nearby.follows(*self.places[-2:])
            margin = _BY_CHANCE if is_in_a_run or found.slips else 0
            if overlaps and found.slips and self._index.is_whole_verses(near):
                found = None
            elif found.slips + margin < near.slips:
                near = None
        if previous and found and found.slips and found.start < previous.end < found.end:
            found = self._index.compared(text, previous.end, found.end)
        place = near or found
        return place and nearby.anchored(text, place)

    def _after(self, number: int, previous: Place) -> Place | None:
        """A word too many would carry a place that is found by its length into the next verse."""
        near = self._matcher.after(self._words[number], previous)
        one_in = 2 if near else ONE_IN
        verse = self._nearby.verse_after(self._texts[number], previous, one_in)
        return verse if verse and (not near or verse.slips <= near.slips + _BY_CHANCE) else near

    def _first_found(self, number: int) -> Place | None:
        place = self._entries[number].place
        return place and self._printed.own_place(place)

    def _is_unclaimed(self, place: Place) -> bool:
        verse = self._printed.corpus.verses[self._printed.verses_at(place).start]
        return self._index.is_whole_verses(place) and not self._claims[verse[:2]]

    def _is_like(self, first: Place, second: Place) -> bool:
        whole = self._index.consonants
        return whole[first.start : first.end] == whole[second.start : second.end]
