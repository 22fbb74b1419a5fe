"""Shares the hits of a stream out among its verses."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from itertools import accumulate

from engine.cascade.hits import Hit
from engine.script.alphabet import PAUSE_SIGNS, SAJDAH_LINE, WORD, to_bundled
from engine.script.offsets import whole_letters
from engine.verses.annotations import Annotation
from engine.verses.stream import BARRIER, Stream

# More than any two words of the Qurʾān need.
_ROOM = 80
_RIDING = frozenset(PAUSE_SIGNS + SAJDAH_LINE)


def line_starts(text: str) -> list[int]:
    return [0, *accumulate(len(line) + 1 for line in text.split("\n"))]


def share_out(hits: Iterable[Hit], text: Stream) -> list[list[Annotation]]:
    """Gives each hit to the verse where it starts, and to the next if it reaches into that.

    Their order is kept.
    """
    starts = line_starts(text.text)
    words = [match.start() for match in WORD.finditer(text.text, concurrent=False)]
    words_before = [bisect_left(words, each) for each in starts]
    shared: dict[int, list[Annotation]] = {
        line: [] for line in text.lines if words_before[line] < words_before[line + 1]
    }
    for hit in hits:
        first, last = bisect_right(words, hit.start), bisect_right(words, hit.reach - 1)
        for line in range(bisect_right(starts, hit.start) - 1, bisect_right(starts, hit.reach - 1)):
            if line not in shared:
                continue
            offset, length = starts[line], starts[line + 1] - 1 - starts[line]
            word, last_word = first - words_before[line], last - words_before[line]
            start, end, reach = hit.start - offset, hit.end - offset, hit.reach - offset
            if word < 1 and start >= 0:  # A sign that opens a verse goes with its first word.
                word, last_word = 1, max(last_word, 1)
            if start < 0 or reach > length:
                start, end, reach = max(start, 0), min(max(end, 0), length), min(reach, length)
            shared[line].append(Annotation(hit, word, last_word, start, end, reach))
    return [shared.get(line, []) for line in text.lines]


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
