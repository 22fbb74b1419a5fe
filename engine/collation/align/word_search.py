"""Shares out the letters of a short stretch among the printed words, at the least cost."""

from bisect import bisect_right
from collections.abc import Iterator
from functools import lru_cache
from heapq import heappop, heappush
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from engine.collation.align.budget import Budget
from engine.collation.align.letter_edits import letter_edits
from engine.collation.align.letter_tracks import PrintedTrack, WitnessTrack
from engine.collation.align.paratext import counts_verses, may_be_heading
from engine.collation.word_forms import ALIF
from engine.script.alphabet import spell
from engine.script.skeleton import without_alifs

UNJOINING = spell("ALIF DAL RA WAW")
"""The shapes that never join the next letter."""

# The search adds up these costs and takes the least. The unit is one word that the scribe omitted.
# Those of a few hundredths only break ties.
_MISSING_WORD = 1.0
_NEW_OMISSION = 0.02
_OMISSION_FROM_VERSE_START = -0.005
_MISSING_BASMALA = 0.1
_ADDED_WORD = 1.03
_ADDED_PART_OF_A_WORD = 0.3
_NEW_ADDITION = 0.01
_HEADING_OR_NUMBER = 0.15
# However many of its letters differ, a word between two spaces costs no more than this.
_OTHER_WORD = 1.5
# Each counts twice for any other letter, and once for an alif.
_HALF_A_LETTER = 0.3
_OTHER_DOTS = 0.02
# A word's end without a space: less after a letter that never joins.
_NO_SPACE_AFTER_UNJOINING = 0.15
_NO_SPACE_AFTER_JOINING = 0.25
_BREAK_INSIDE_A_WORD = 0.01
_SPACE_INSIDE_A_WORD = 0.09
_LONE_LAST_LETTER = 0.05
# For a word whose letters alone cost more than `_CLEAR_VARIANT`.
_VARIANT_WITH_ODD_SPACING = 0.3
_CLEAR_VARIANT = 0.5
_LOST_WORD = 0.004
_LOST_LETTERS = 0.1
_LACUNA_THAT_LOSES_NOTHING = 0.2
_VARIANT_BESIDE_LACUNA = 0.35
# Makes a last word that differs a variant, and not an addition after a word too few.
_RAGGED_EDGE = 0.55
# In letters: how much longer than in the print a word may be written.
_LONGER_BY = 4
_MOST_STEPS = 40_000


class Link(NamedTuple):
    """Words of the reference, and the witness's letters for them. Either may be empty."""

    words: range
    letters: range
    fits: bool = True


class Stretch(NamedTuple):
    words: range
    letters: range
    open_start: bool = False
    """Whether the witness begins somewhere among the words."""
    open_end: bool = False


_State = tuple[int, int, str]
"""The next word, the next letter, and the move that led there."""


class WordSearch:
    def __init__(self, printed: PrintedTrack, written: WitnessTrack, stretch: Stretch) -> None:
        self._printed, self._written, self._stretch = printed, written, stretch
        start, end = stretch.letters.start, stretch.letters.stop
        self._spaces = [*(at for at in range(start + 1, end) if at in written.spaces), end]
        self._gaps = {at for at in range(start, end + 1) if at in written.gaps}
        if written.transcript.is_manuscript:
            self._gaps |= {
                at
                for at, is_open in ((start, stretch.open_start), (end, stretch.open_end))
                if is_open
            }

    def links(self, budget: Budget) -> list[Link]:
        words, letters = self._stretch[:2]
        queue: list[tuple[float, int, _State, _State | None]]
        queue = [(0.0, 0, (words.start, letters.start, ""), None)]
        came_from: dict[_State, _State | None] = {}
        while len(came_from) < _MOST_STEPS:
            cost, _, state, previous = heappop(queue)
            if state in came_from:
                continue
            came_from[state] = previous
            if state[:2] == (words.stop, letters.stop):
                budget.spend(len(came_from))
                return _path(came_from, state)
            for price, following in self._moves(*state):
                if following not in came_from:
                    heappush(queue, (round(cost + price, 5), -following[1], following, state))
        budget.spend(_MOST_STEPS)
        return [Link(words, letters, fits=False)]

    def _moves(self, word: int, at: int, last: str) -> Iterator[tuple[float, _State]]:
        printed, (words, letters, open_start, open_end) = self._printed, self._stretch
        if not last and open_start:
            for first in range(word, words.stop + 1):
                yield self._edge(first), (first, at, "outside")
            return
        if at == letters.stop and open_end:
            yield self._edge(word), (words.stop, at, "outside")
        if at < letters.stop:
            for end in self._word_ends(at):
                yield self._price_of_adding(at, end, last), (word, end, "added")
            if self._is_paratext(word, at):
                yield _HEADING_OR_NUMBER, (word, self._word_ends(at)[0], "added")
        if word == words.stop:
            return
        # Many files leave the basmalas out, which is no omission by the scribe.
        if (
            printed.basmalas.get(word, words.stop + 1) <= words.stop
            and at not in self._written.gaps
        ):
            yield _MISSING_BASMALA, (printed.basmalas[word], at, "outside")
        if at in self._written.gaps:
            yield _LOST_WORD, (word + 1, at, "missing")
        else:
            yield self._price_of_omitting(word, at, last), (word + 1, at, "missing")
        for end in self._ends(len(printed.keys[word]), at):
            yield self._price(word, at, end), (word + 1, end, "paired")

    def _is_paratext(self, word: int, at: int) -> bool:
        printed, written = self._printed, self._written
        if at not in written.spaces or not (word in printed.verse_starts or at in written.dividers):
            return False
        group = written.groups[written.item_at(at)]
        return counts_verses(group) or (word in printed.surah_starts and may_be_heading(group))

    def _price_of_adding(self, start: int, end: int, last_move: str) -> float:
        price = _ADDED_WORD
        if end - start == 1 or start not in self._written.spaces:
            price += _ADDED_PART_OF_A_WORD
        if last_move != "added":
            price += _NEW_ADDITION
        # Beside a lacuna any word could pass for an addition, with its own counted as lost.
        if not self._written.gaps.isdisjoint((start, end)):
            price += _MISSING_WORD
        return price

    def _price_of_omitting(self, word: int, at: int, last_move: str) -> float:
        """One long omission is likelier than several, and whole verses than parts of them."""
        if last_move == "missing" or at in self._written.marked_omissions:
            return _MISSING_WORD
        if word in self._printed.verse_starts:
            return _MISSING_WORD + _NEW_OMISSION + _OMISSION_FROM_VERSE_START
        return _MISSING_WORD + _NEW_OMISSION

    def _edge(self, word: int) -> float:
        return 0.0 if word in self._printed.verse_starts else _RAGGED_EDGE

    def _word_ends(self, at: int) -> list[int]:
        """The next space, and the one after it if a line may have broken the word there."""
        first = bisect_right(self._spaces, at)
        is_break = self._spaces[first] in self._written.line_breaks
        count = 2 if is_break and self._spaces[first] not in self._gaps else 1
        return self._spaces[first : first + count]

    def _ends(self, size: int, at: int) -> set[int]:
        if at == (stop := self._stretch.letters.stop):
            return set()
        first, last = (bisect_right(self._spaces, e) for e in (at, at + size + _LONGER_BY))
        is_broken = not self._gaps.isdisjoint(range(at, at + size))
        inside = range(at + (1 if is_broken else max(size - 1, 1)), min(at + size + 1, stop) + 1)
        return {*self._word_ends(at), *self._spaces[first:last], *inside}

    def _price(self, word: int, start: int, end: int) -> float:
        written, printed = self._written, self._printed.words[word]
        key = written.text[start:end]
        price, differs = self._likeness(word, start, end)
        inner = [
            at for at in range(start + 1, end) if at in written.spaces and at not in self._gaps
        ]
        spaces = sum(at not in written.line_breaks for at in inner)
        if not spaces and start in written.spaces and end in written.spaces and len(inner) < 2:
            price = min(price, _OTHER_WORD)
        if end not in written.spaces:
            price += _NO_SPACE_AFTER_UNJOINING if key[-1] in UNJOINING else _NO_SPACE_AFTER_JOINING
        # Odd spacing and a variant in one word are less likely than either.
        is_odd = spaces > 0 or end not in written.spaces or start not in written.spaces
        if is_odd and differs and price > _CLEAR_VARIANT:
            price += _VARIANT_WITH_ODD_SPACING
        # A lone wāw belongs to the word after it.
        if end - 1 in inner and key[-1] not in (ALIF, printed.shapes[-1]):
            price += _LONE_LAST_LETTER
        return price + _BREAK_INSIDE_A_WORD * len(inner) + _SPACE_INSIDE_A_WORD * spaces

    def _likeness(self, word: int, start: int, end: int) -> tuple[float, bool]:
        """The price of the letters alone, and whether any that stands is a variant."""
        key, printed = self._written.text[start:end], self._printed.words[word]
        if key == printed.shapes:
            price = 0.0 if self._written.letters[start:end] == printed.letters else _OTHER_DOTS
            if not self._gaps.isdisjoint(range(start + 1, end)):
                price += _LACUNA_THAT_LOSES_NOTHING
            return price, False
        if not (gaps := tuple(at - start for at in range(start, end + 1) if at in self._gaps)):
            return _difference(printed.shapes, key), True
        cost, steps = letter_edits(printed.shapes, key, gaps)
        kinds = {step.kind for step in steps}
        differs = not kinds <= {"same", "lost"}
        if "lost" in kinds:
            cost += _LOST_LETTERS
        if differs:  # Beside a lacuna, a reading that needs no variant is the safer one.
            cost += _VARIANT_BESIDE_LACUNA
        return cost, differs


@lru_cache(maxsize=8192)
def _difference(printed: str, written: str) -> float:
    """An alif more or less counts half."""
    loose = Levenshtein.distance(without_alifs(printed), without_alifs(written))
    return _HALF_A_LETTER * (Levenshtein.distance(printed, written) + loose)


def _path(came_from: dict[_State, _State | None], state: _State) -> list[Link]:
    links = []
    while (previous := came_from[state]) is not None:
        if state[2] != "outside":
            links.append(Link(range(previous[0], state[0]), range(previous[1], state[1])))
        state = previous
    return links[::-1]
