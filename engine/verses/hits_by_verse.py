"""Shares the hits of a stream out among its verses."""

from bisect import bisect_right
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
    """Gives each hit to the verse where it starts, and to the next if it reaches into that."""
    starts = line_starts(text.text)
    placed: dict[int, list[Annotation]] = {line: [] for line in text.lines}
    word_starts = [match.start() for match in WORD.finditer(text.text)]
    words_before = [bisect_right(word_starts, start - 1) for start in starts]
    for hit in hits:
        first, last = bisect_right(word_starts, hit.start), bisect_right(word_starts, hit.reach - 1)
        for line in range(bisect_right(starts, hit.start) - 1, bisect_right(starts, hit.reach - 1)):
            if line in placed:
                offset, length = starts[line], starts[line + 1] - 1 - starts[line]
                placed[line].append(
                    Annotation(
                        hit,
                        first - words_before[line],
                        last - words_before[line],
                        max(hit.start - offset, 0),
                        min(max(hit.end - offset, 0), length),
                        min(hit.reach - offset, length),
                    )
                )
    return list(placed.values())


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
