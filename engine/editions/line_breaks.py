"""Shares words out among the lines of a page, where only each āyah's first and last line is known.

The lines are made as equal in width as those allow.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from engine.editions.corpus import Corpus

WordWidths = Callable[[int], Sequence[float]]
"""Gives the room that each word takes in the verse at an index, with its space and medallion."""

_LINES, _LINES_OF_THE_OPENING_PAGES = 15, 8
_MOST_WORDS_IN_A_LINE = 14


class _Word(NamedTuple):
    position: int
    width: float
    opens_a_surah: bool
    lines: range = range(0)
    """Those that it may stand on, counted without titles and basmalas."""


class LineBreaker:
    def __init__(self, corpus: Corpus, widths: WordWidths) -> None:
        self._corpus, self._widths = corpus, widths
        ayat = [index for index, verse in enumerate(corpus.verses) if verse.ayah]
        self._lines = dict(zip(ayat, corpus.ayah_lines, strict=False))
        self._ayat: dict[int, list[int]] = defaultdict(list)
        """By the page on which they begin."""
        for index in ayat:
            self._ayat[bisect_right(corpus.page_starts, corpus.word_starts[index])].append(index)
        self._starts: dict[int, list[int]] = {}

    def line_starts(self, page: int) -> list[int]:
        """The position of each line's first word, and then that of the next page's."""
        if page not in self._starts:
            first = last = page
            while self._runs_over(first - 1):
                first -= 1
            while self._runs_over(last):
                last += 1
            pages = range(first, last + 1)
            self._starts |= self._by_their_lines(pages) or {n: self._by_width(n) for n in pages}
        return self._starts[page]

    def _runs_over(self, page: int) -> bool:
        ayat = self._ayat.get(page)
        lines = self._lines.get(ayat[-1]) if ayat else None
        return lines is not None and lines.last < lines.first

    def _by_their_lines(self, pages: range) -> dict[int, list[int]]:
        """Empty if the source has no lines for these pages, or none that can be right."""
        spans = {}
        for page in pages:
            for index in self._ayat[page]:
                first, last = self._lines.get(index, (0, 0))
                if not (0 < first <= _LINES and 0 < last <= _LINES):
                    return {}
                before = (page - 1) * _LINES - 1
                spans[index] = before + first, before + last + (_LINES if last < first else 0)
        used = sorted({line for first, last in spans.values() for line in range(first, last + 1)})
        words = []
        for index, span in spans.items():
            first, last = (bisect_left(used, each) for each in span)
            own = [each._replace(lines=range(first, last + 1)) for each in self._words(index)]
            own[-1] = own[-1]._replace(lines=range(last, last + 1))
            own[0] = own[0]._replace(lines=range(first, first + 1))
            words += own
        if not (starts := _evenest(words, len(used))):
            return {}
        starts.append(self._end_of(pages[-1]))
        cuts = [bisect_left(used, (page - 1) * _LINES) for page in (*pages, pages.stop)]
        return {n: starts[a : b + 1] for n, (a, b) in zip(pages, pairwise(cuts), strict=True)}

    def _by_width(self, page: int) -> list[int]:
        words = [word for index in self._ayat[page] for word in self._words(index)]
        count = _LINES if page > 2 else _LINES_OF_THE_OPENING_PAGES
        for surah, ayah, _ in (self._corpus.verses[index] for index in self._ayat[page]):
            if ayah == 1:
                count -= 2 if (surah, 0) in self._corpus.index else 1
        openings = sum(each.opens_a_surah for each in words)
        count = min(max(count, len(words) // _MOST_WORDS_IN_A_LINE + openings + 1), len(words))
        # A word stays near to its share of the page, which keeps the search short.
        befores = list(accumulate((each.width for each in words), initial=0.0))
        slack = openings + 1
        near = (int(count * before / befores[-1]) for before in befores[: len(words)])
        placed = [
            word._replace(lines=range(line - slack, line + slack + 1))
            for word, line in zip(words, near, strict=True)
        ]
        return [*_evenest(placed, count), self._end_of(page)]

    def _end_of(self, page: int) -> int:
        starts = self._corpus.page_starts
        return starts[page] if page < len(starts) else self._corpus.word_starts[-1]

    def _words(self, index: int) -> list[_Word]:
        first, opens = self._corpus.word_starts[index], self._corpus.verses[index].ayah == 1
        widths = enumerate(self._widths(index))
        return [_Word(first + number, width, opens and not number) for number, width in widths]


def _evenest(words: Sequence[_Word], count: int) -> list[int]:
    """The first positions of `count` lines whose squared widths have the least sum, if any fit."""
    # For each number of words that the lines so far can hold, the least cost and its line starts.
    best: dict[int, tuple[float, tuple[int, ...]]] = {0: (0.0, ())}
    for line in range(count):
        longer: dict[int, tuple[float, tuple[int, ...]]] = {}
        for start, (cost, starts) in best.items():
            width = 0.0
            for at in range(start, len(words)):
                if line not in words[at].lines or (at > start and words[at].opens_a_surah):
                    break
                width += words[at].width
                if at + 1 not in longer or cost + width**2 < longer[at + 1][0]:
                    longer[at + 1] = cost + width**2, (*starts, words[start].position)
        best = longer
    return list(best.get(len(words), (0, ()))[1])
