"""Which parts of the text a manuscript has."""

from collections.abc import Iterable
from itertools import groupby

from engine.editions.registry import default_reading


def runs_of(numbers: Iterable[int]) -> list[range]:
    """
    >>> runs_of([5, 1, 2, 2])
    [range(1, 3), range(5, 6)]
    """
    ordered = enumerate(sorted(set(numbers)))
    runs = (list(run) for _, run in groupby(ordered, lambda pair: pair[1] - pair[0]))
    return [range(run[0][1], run[-1][1] + 1) for run in runs]


def verse_ranges(words: Iterable[range]) -> list[str]:
    """The āyāt of which it has a word, as in `2:275-3:43`."""
    corpus = default_reading().corpus
    verses = {
        index
        for run in words
        for index in range(corpus.locate(run[0])[0], corpus.locate(run[-1])[0] + 1)
    }
    # Many manuscripts have lost only the basmala between two sūrahs.
    verses |= {at + 1 for at in verses if at + 2 in verses and corpus.verses[at + 1].is_basmala}
    ranges = []
    for run in runs_of(verses):
        first, last = corpus.verses[run[0]], corpus.verses[run[-1]]
        end = last.ayah if last.surah == first.surah else last.label
        ranges.append(first.label if len(run) == 1 else f"{first.label}-{end}")
    return ranges
