"""The pages of the printed muṣḥaf, line for line.

>>> from engine import reading
>>> page = Mushaf(reading("hafs").corpus, lambda verse: ()).page(604)
>>> page.juz, len(page.lines), [line.kind for line in page.lines[:3]]
(30, 15, ['title', 'basmala', 'words'])
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from engine.editions.corpus import Corpus
from engine.editions.line_breaks import LineBreaker, WordWidths
from engine.script.alphabet import WORD, spell

_SURAH = spell("SIN DAMMA WAW RA FATHA TA_MARBUTA DAMMA")


class PrintedLine(NamedTuple):
    kind: Literal["title", "basmala", "words"]
    surah: int
    words: Sequence[tuple[int, int]] = ()
    """Each as the index of its verse, and its number there."""


class PrintedPage(NamedTuple):
    number: int
    juz: int
    lines: list[PrintedLine]

    @property
    def verses(self) -> list[int]:
        """The indexes of those that have a word on it."""
        return list(dict.fromkeys(verse for line in self.lines for verse, _ in line.words))


class Mushaf:
    """`widths` is asked only where the source does not say at which word each line begins."""

    def __init__(self, corpus: Corpus, widths: WordWidths) -> None:
        self._corpus = corpus
        self.page_count = len(corpus.page_starts)
        self._breaker = None if corpus.line_starts else LineBreaker(corpus, widths)

    @property
    def has_printed_line_ends(self) -> bool:
        return self._breaker is None

    @property
    def knows_ayah_lines(self) -> bool:
        """Whether each āyah at least begins and ends on its printed line."""
        return self.has_printed_line_ends or any(each.first for each in self._corpus.ayah_lines)

    def page(self, number: int) -> PrintedPage:
        corpus, lines = self._corpus, []
        for start, following in pairwise(self._line_starts(number)):
            verse, word = corpus.locate(start)
            surah, ayah, _ = corpus.verses[verse]
            if (ayah, word) == (1, 1):
                lines.append(PrintedLine("title", surah))
                if (surah, 0) in corpus.index:
                    basmala = range(corpus.word_starts[verse - 1], start)
                    lines.append(PrintedLine("basmala", surah, [*map(corpus.locate, basmala)]))
            end = min(following, corpus.word_starts[corpus.surah_at(surah).stop])
            lines.append(PrintedLine("words", surah, [*map(corpus.locate, range(start, end))]))
        # A juzʾ may begin in the middle of a page, whose head then still names the one before.
        return PrintedPage(number, bisect_right(corpus.juz_starts, self._first(number)), lines)

    def verses_on(self, numbers: Sequence[int]) -> list[int]:
        """Each verse that has a word on these pages, once and in order."""
        pages = map(self.page, numbers)
        return list(dict.fromkeys(verse for page in pages for verse in page.verses))

    def page_of(self, verse: int, word: int = 0) -> int:
        """The page of a word. A verse stands for its first."""
        corpus = self._corpus
        if corpus.verses[verse].is_basmala:
            verse, word = verse + 1, 0
        position = corpus.word_starts[verse] + max(word - 1, 0)
        number = bisect_right(corpus.page_starts, position)
        runs_over = number < self.page_count and position >= self._line_starts(number)[-1]
        return number + 1 if runs_over else number

    def title(self, surah: int) -> str:
        """What stands in the frame above a sūrah."""
        return f"{_SURAH} {self._corpus.surahs[surah - 1].drawn}"

    def _first(self, number: int) -> int:
        return self._line_starts(number)[0]

    def _line_starts(self, number: int) -> list[int]:
        """The position of each line's first word, and then that of the next page's."""
        if self._breaker:
            return self._breaker.line_starts(number)
        corpus = self._corpus
        start, end = [*corpus.page_starts, corpus.word_starts[-1]][number - 1 : number + 1]
        first, last = (
            bisect_left(corpus.line_starts, each, key=corpus.from_package) for each in (start, end)
        )
        return [*map(corpus.from_package, corpus.line_starts[first:last]), end]


def word_pieces(text: str) -> list[tuple[int, int]]:
    """The span of each word with its signs. The star of a ḥizb goes with the word after it."""
    words, star = list(WORD.finditer(text)), spell("HIZB")
    pieces, start = [], 0
    for word, following in pairwise(words):
        find = text.find if star in text[word.end() : following.start()] else text.rfind
        space = find(" ", word.end(), following.start())
        pieces.append((start, following.start() if space < 0 else space))
        start = following.start() if space < 0 else space + 1
    return [*pieces, (start, len(text))]
