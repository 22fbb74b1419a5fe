"""Shares the hits of a stream out among its verses."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate
from typing import Protocol, TypeVar

from engine.cascade.hits import Hit
from engine.script.alphabet import PAUSE_SIGNS, SAJDAH_LINE, WORD, to_bundled
from engine.script.offsets import whole_letters
from engine.verses.annotations import Annotation
from engine.verses.stream import BARRIER, Stream

# More than any two words of the Qurʾān need.
_ROOM = 80
_RIDING = frozenset(PAUSE_SIGNS + SAJDAH_LINE)


class _Located(Protocol):
    @property
    def word(self) -> int: ...
    @property
    def last_word(self) -> int: ...
    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...
    @property
    def reach(self) -> int: ...


_Hit = TypeVar("_Hit", bound=_Located)


def line_starts(text: str) -> list[int]:
    return [0, *accumulate(len(line) + 1 for line in text.split("\n"))]


def among_verses(
    hits: Iterable[_Hit], text: Stream, moved: Callable[[_Hit, int, int, int, int, int], _Hit]
) -> list[list[_Hit]]:
    """Gives each hit to the verse where it starts, and to the next if it reaches into that.

    `hits` count words and offsets through the whole stream. `moved` makes a copy of one with the
    word, last word, start, end and reach that it has in a verse. Their order is kept.
    """
    starts = line_starts(text.text)
    counts = [len(WORD.findall(line, concurrent=False)) for line in text.text.split("\n")]
    words_before = [0, *accumulate(counts)]
    shared: dict[int, list[_Hit]] = {line: [] for line in text.lines if counts[line]}
    for hit in hits:
        for line in range(bisect_right(starts, hit.start) - 1, bisect_right(starts, hit.reach - 1)):
            if line not in shared:
                continue
            offset, length = starts[line], starts[line + 1] - 1 - starts[line]
            word, last_word = hit.word - words_before[line], hit.last_word - words_before[line]
            start, end, reach = hit.start - offset, hit.end - offset, hit.reach - offset
            if word < 1 and start >= 0:  # A sign that opens a verse goes with its first word.
                word, last_word = 1, max(last_word, 1)
            if start < 0 or reach > length:
                start, end, reach = max(start, 0), min(max(end, 0), length), min(reach, length)
            shared[line].append(moved(hit, word, last_word, start, end, reach))
    return [shared.get(line, []) for line in text.lines]


def share_out(hits: Iterable[Hit], text: Stream) -> list[list[Annotation]]:
    """`among_verses` for the hits of the written layer."""
    words = [match.start() for match in WORD.finditer(text.text)]

    def in_stream(hit: Hit) -> Annotation:
        first, last = bisect_right(words, hit.start), bisect_right(words, hit.reach - 1)
        return Annotation(hit, first, last, hit.start, hit.end, hit.reach)

    return among_verses(map(in_stream, hits), text, lambda old, *place: Annotation(old.hit, *place))


def surroundings(text: Stream, hits: Iterable[Annotation]) -> Iterator[tuple[str, str, str]]:
    """The way back: hits of the one verse asked for, with the words around them in the stream."""
    (line,) = text.lines
    offset, following = line_starts(text.text)[line : line + 2]
    whole = to_bundled(text.text).replace("\n", " ")
    for hit, word, _, start, end, reach in hits:
        start, end = offset + start, offset + end
        if word < 1:
            start = max(offset + reach - (hit.reach - hit.start), 0)
        if word < 1 or (end == following - 1 and "\n" in hit.matched):
            start, end = whole_letters(text.text, start, start + hit.end - hit.start)
        # A pause sign rides on the letter before it, and must not land on a bracket.
        while start and whole[start : start + 1] in _RIDING:
            start = whole_letters(text.text, start - 1, start)[0]
        while whole[end : end + 1] in _RIDING:
            end += 1
        head = whole[max(start - _ROOM, 0) : start].rpartition(BARRIER)[2].split(" ")[-2:]
        tail = whole[end : end + _ROOM].partition(BARRIER)[0].split(" ")[:2]
        yield " ".join(head), whole[start:end], " ".join(tail)
