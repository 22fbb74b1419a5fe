"""Shares the hits of a stream out among its verses."""

from bisect import bisect_right
from collections.abc import Iterable
from itertools import accumulate

from engine.cascade.tracing import Hit
from engine.passages.annotations import Annotation
from engine.passages.stream import Stream
from engine.script.alphabet import WORD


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
