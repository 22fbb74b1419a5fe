"""Finds where in the reference text a witness without numbers belongs, by its skeleton."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Sequence
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from engine.collation.effort import Effort
from engine.collation.keys import Word
from engine.editions.corpus import Corpus

# Words that must agree to place a witness, and how many such places make a fragment.
_ANCHOR = 5
_LEAST_ANCHORS = 8
# A jump of more words than this starts a new fragment; a shorter one is an omission.
_LONGEST_GAP = 150
_SLACK = 6
SHORT_PASSAGE = 300
_STEPS_TO_SEARCH = 500


class Fragment(NamedTuple):
    """A stretch of the witness, and the stretch of the reference that it stands for."""

    theirs: range
    ours: range


class Locator:
    def __init__(self, corpus: Corpus, words: Sequence[Word], effort: Effort) -> None:
        self._words, self._effort = words, effort
        self._keys = [word.loose for word in words]
        self._verse_starts = set(corpus.word_starts)

    def places(self, witness: Sequence[Word]) -> list[range]:
        """Every place that fits a short witness equally well."""
        return list(self._exact(witness)) or self._nearest([word.loose for word in witness])

    def from_start(self, witness: Sequence[Word], starts: range) -> range:
        """The best fit that begins at one of `starts`."""
        keys = [word.loose for word in witness]
        start = min(starts, key=lambda at: self._distance(keys[:40], at, at + len(keys[:40])))
        return range(start, self._end(keys, start))

    def fragments(self, witness: Sequence[Word], line_starts: Container[int]) -> list[Fragment]:
        """Places a longer witness, which may skip about in the text."""
        keys = [word.loose for word in witness]
        chains = self._chains(keys)
        if not chains:
            return []
        cuts = [self._cut(keys, a[-1], b[0], line_starts) for a, b in pairwise(chains)]
        return [
            Fragment(
                range(start, end),
                range(
                    self._start(keys[start : chain[0][0]], chain[0][1]),
                    self._end(keys[chain[-1][0] : end], chain[-1][1]),
                ),
            )
            for chain, (start, end) in zip(chains, pairwise([0, *cuts, len(keys)]), strict=True)
        ]

    @cached_property
    def _skeleton(self) -> tuple[str, list[int]]:
        """The reference without its spaces, and where each word starts in that."""
        rasms = [word.rasm for word in self._words]
        return "".join(rasms), list(accumulate(map(len, rasms), initial=0))

    def _exact(self, witness: Sequence[Word]) -> Iterator[range]:
        self._effort.spend(10)
        skeleton = "".join(word.rasm for word in witness)
        text, bounds = self._skeleton
        at = text.find(skeleton)
        while at >= 0 and skeleton:
            start, end = bisect_left(bounds, at), bisect_left(bounds, at + len(skeleton))
            if bounds[start] == at and bounds[end] == at + len(skeleton):
                yield range(start, end)
            at = text.find(skeleton, at + 1)

    @cached_property
    def _positions(self) -> dict[str, list[int]]:
        positions = defaultdict(list)
        for position, key in enumerate(self._keys):
            positions[key].append(position)
        return positions

    def _nearest(self, keys: list[str]) -> list[range]:
        """Each word votes for the start that it implies, a rare word with more weight."""
        positions = self._positions
        self._effort.spend(_STEPS_TO_SEARCH + sum(len(positions[key]) for key in keys) / 50)
        votes: Counter[int] = Counter()
        for offset, key in enumerate(keys):
            weight = 2 if len(positions[key]) > 200 else 3
            for position in positions[key]:
                votes[max(position - offset, 0)] += weight
        distances = {}
        for guess, _ in votes.most_common(80):
            start = self._start(keys, min(guess + len(keys), len(self._keys)))
            end = self._end(keys, start)
            distances[range(start, end)] = self._distance(keys, start, end)
        least = min(distances.values(), default=len(keys))
        if least > len(keys) / 2:
            return []
        places: list[range] = []
        for place in sorted(distances, key=lambda each: (each.start, -len(each))):
            if distances[place] == least and not (places and place.start < places[-1].stop):
                places.append(place)
            elif distances[place] == least and self._fit(place, keys) < self._fit(places[-1], keys):
                places[-1] = place
        return places

    def _fit(self, place: range, keys: list[str]) -> tuple[int, int]:
        whole_verses = (place.start in self._verse_starts) + (place.stop in self._verse_starts)
        return -whole_verses, abs(len(place) - len(keys))

    @cached_property
    def _anchors(self) -> dict[tuple[str, ...], int]:
        """The runs of words that occur once, with their positions."""
        runs = _runs(self._keys)
        counts = Counter(runs)
        return {run: position for position, run in enumerate(runs) if counts[run] == 1}

    def _chains(self, keys: list[str]) -> list[list[tuple[int, int]]]:
        """Anchors, as (their position, ours), in groups that run on together."""
        anchors = [
            (at, self._anchors[run]) for at, run in enumerate(_runs(keys)) if run in self._anchors
        ]
        # A variant can make a phrase look like its parallel elsewhere, for a few anchors.
        chains = [chain for chain in _chained(anchors) if len(chain) >= _LEAST_ANCHORS]
        return _chained([anchor for chain in chains for anchor in chain])

    def _cut(
        self, keys: list[str], last: tuple[int, int], first: tuple[int, int], lines: Container[int]
    ) -> int:
        """Where between two fragments the witness stops following one and takes up the other."""

        def agrees(at: int, anchor: tuple[int, int]) -> bool:
            position = at - anchor[0] + anchor[1]
            return 0 <= position < len(self._keys) and self._keys[position] == keys[at]

        between = range(last[0], first[0])
        gains = accumulate(agrees(at, last) - agrees(at, first) for at in between)
        scores = {at + 1: (gain, at + 1 in lines) for at, gain in zip(between, gains, strict=True)}
        return max(scores, key=scores.__getitem__)

    def _start(self, keys: list[str], end: int) -> int:
        guess = max(end - len(keys), 0)
        starts = range(max(guess - _SLACK, 0), min(guess + _SLACK, end) + 1)
        return min(starts, key=lambda at: self._rank(keys, at, end, at, guess))

    def _end(self, keys: list[str], start: int) -> int:
        guess = min(start + len(keys), len(self._keys))
        ends = range(max(guess - _SLACK, start), min(guess + _SLACK, len(self._keys)) + 1)
        return min(ends, key=lambda at: self._rank(keys, start, at, at, guess))

    def _rank(
        self, keys: list[str], start: int, end: int, edge: int, guess: int
    ) -> tuple[int, ...]:
        return self._distance(keys, start, end), edge not in self._verse_starts, abs(edge - guess)

    def _distance(self, keys: list[str], start: int, end: int) -> int:
        return Levenshtein.distance(keys, self._keys[start:end], score_cutoff=SHORT_PASSAGE)


def _runs(keys: list[str]) -> list[tuple[str, ...]]:
    return list(zip(*(keys[offset:] for offset in range(_ANCHOR)), strict=False))


def _chained(anchors: list[tuple[int, int]]) -> list[list[tuple[int, int]]]:
    chains: list[list[tuple[int, int]]] = []
    for theirs, ours in anchors:
        if chains:
            moved, skipped = theirs - chains[-1][-1][0], ours - chains[-1][-1][1]
            if skipped > 0 and skipped - moved <= _LONGEST_GAP:
                chains[-1].append((theirs, ours))
                continue
        chains.append([(theirs, ours)])
    return chains
