"""Finds a query without spaces in a text of which each word has several keys."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

_SHORTEST_PART = 3
"""A phrase that began or ended in fewer letters of a word would be found all over the text."""


class Run(NamedTuple):
    """Words that follow each other, counted through the text from 0."""

    first: int
    last: int
    is_whole: bool


class Words:
    """A text as the number of each word's kind. Words of one kind have the same keys."""

    def __init__(self) -> None:
        self.kinds: list[int] = []
        self.positions: dict[int, list[int]] = defaultdict(list)
        self.breaks: set[int] = set()
        """The positions before which the text leaves something out."""

    def append(self, kind: int) -> None:
        self.positions[kind].append(len(self.kinds))
        self.kinds.append(kind)


class WordKeys:
    def __init__(self, words: Words, keys: Sequence[tuple[str, ...]], merging: str = "") -> None:
        """`keys` are those of each kind. A `merging` letter is written once where two meet."""
        self._words, self.keys, self._merging = words, keys, merging
        self._kinds: dict[str, list[int]] = defaultdict(list)
        for kind, own in enumerate(keys):
            for key in own:
                self._kinds[key].append(kind)
        self._listed = list(self._kinds)
        self._longest = max(map(len, self._listed), default=0)
        self._list = "".join(f"{key}\n" for key in self._listed)
        self._starts = list(accumulate((len(key) + 1 for key in self._listed), initial=0))

    def find(self, query: str) -> list[Run]:
        """In the order of the text. The first and last word may be met only in part."""
        if not query:
            return []
        runs = set[Run]()
        for key in self._having(query) if len(query) >= _SHORTEST_PART else [query]:
            runs.update(Run(each, each, key == query) for each in self._positions(key))
        for length in range(1, min(len(query), self._longest + 1)):
            head = query[:length]
            for key in self._having(f"{head}\n") if length >= _SHORTEST_PART else [head]:
                for first in self._positions(key):
                    for last, is_whole in self._ends(query, length, first + 1):
                        runs.add(Run(first, last, is_whole and key == head))
        return sorted(runs)

    def _having(self, letters: str) -> Iterator[str]:
        at = 0
        while (at := self._list.find(letters, at)) >= 0:
            number = bisect_right(self._starts, at) - 1
            yield self._listed[number]
            at = self._starts[number + 1]

    def _positions(self, key: str) -> list[int]:
        return [each for kind in self._kinds.get(key, ()) for each in self._words.positions[kind]]

    def _ends(self, query: str, done: int, position: int) -> Iterator[tuple[int, bool]]:
        """Each word in which the rest of the query can end, and whether at that word's end."""
        kinds, offsets = self._words.kinds, {done}
        while offsets and position < len(kinds) and position not in self._words.breaks:
            reached = set()
            for at in offsets | {each - 1 for each in offsets if query[each - 1] in self._merging}:
                for key in self.keys[kinds[position]]:
                    if query.startswith(key, at):
                        reached.add(at + len(key))
                    elif _SHORTEST_PART <= len(query) - at < len(key) and key.startswith(
                        query[at:]
                    ):
                        yield position, False
            if len(query) in reached:
                yield position, True
            offsets, position = reached - {len(query)}, position + 1
