"""Finds where in the reference text a stretch of a witness belongs, by its skeleton."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from engine.collation.effort import Effort
from engine.collation.keys import final_shape
from engine.collation.tracks import ANCHOR, Printed, Written

# All of these count letters without alifs, of which a word has 3.5.
# A longer jump forward starts a new fragment, and a shorter one is an omission.
_LONGEST_SKIP = 530
# A shorter jump back is a repetition.
_LONGEST_RETURN = 200
# A longer jump at the turn of a leaf shows that leaves or lines are lost.
_LEAF_SKIP = 20
# A variant can make a phrase look like its parallel elsewhere, for fewer anchors than this.
_LEAST_ANCHORS = 24
_PROBE = 5
_MOST_PROBES = 60
_MOST_CUTS = 200
_SLACK = 4
_OPEN_CHAINS = 8


class Fragment(NamedTuple):
    """Groups of the witness, and the words of the reference that they stand for."""

    theirs: range
    ours: range
    is_loose: bool = True
    """Whether `ours` is only an estimate, so that words outside the witness are not omitted."""
    is_pinned: bool = False
    """Whether the user said where it begins."""


@dataclass
class Run:
    """Anchors in a row: letters that agree, and that occur once in the reference."""

    theirs: int
    ours: int
    count: int = 1


Chain = list[Run]


class Locator:
    def __init__(self, ours: Printed, theirs: Written, effort: Effort) -> None:
        self._ours, self._theirs, self._effort = ours, theirs, effort
        self._leaves = [theirs.loose.starts[group] for group in theirs.folio_starts]

    def places(self, span: range) -> list[range]:
        """Every place that fits a short stretch equally well."""
        return list(self._exact(span)) or self._nearest(span)

    def fragments(self, span: range, least: int = _LEAST_ANCHORS) -> list[Fragment]:
        """Places a longer stretch, which may skip about in the text."""
        chains = self._chains(span, least)
        cuts = [self._cut(a[-1], b[0]) for a, b in pairwise(chains)]
        spans = (range(*each) for each in pairwise([span.start, *cuts, span.stop]))
        return [self._fragment(chain, each) for chain, each in zip(chains, spans, strict=False)]

    def from_start(self, span: range, start: int) -> list[Fragment]:
        """The same for a stretch that is said to begin at a word."""
        seed = Run(self._theirs.loose.starts[span.start], self._ours.loose.starts[start], 0)
        chains = self._chains(span, _LEAST_ANCHORS)
        if chains and self._continues(seed, chains[0][0]):
            chains[0].insert(0, seed)
        else:
            chains.insert(0, [seed])
        cuts = [self._cut(a[-1], b[0]) for a, b in pairwise(chains)]
        spans = (range(*each) for each in pairwise([span.start, *cuts, span.stop]))
        first, *others = (self._fragment(*each) for each in zip(chains, spans, strict=True))
        ours = range(start, max(first.ours.stop, start + 1))
        return [first._replace(ours=ours, is_pinned=True), *others]

    def distance(self, span: range, start: int) -> int:
        """How unlike the first letters of a stretch are to those from a word on."""
        theirs, at = self._theirs.loose.of(span)[:80], self._ours.loose.starts[start]
        return Levenshtein.distance(theirs, self._ours.loose.text[at : at + len(theirs)])

    def _exact(self, span: range) -> Iterator[range]:
        self._effort.spend(10)
        ours, wanted = self._ours, self._theirs.of(span)
        last = final_shape(self._theirs.letters[self._theirs.starts[span.stop] - 1])
        for at in _occurrences(wanted, ours.text):
            start, end = ours.first_from(at), ours.first_from(at + len(wanted))
            is_whole = (ours.starts[start], ours.starts[end]) == (at, at + len(wanted))
            if is_whole and final_shape(ours.words[end - 1].letters[-1]) == last:
                yield range(start, end)

    def _nearest(self, span: range) -> list[range]:
        ours, wanted = self._ours.loose, self._theirs.loose.of(span)
        distances = {
            (place := self._around(guess, wanted)): Levenshtein.distance(wanted, ours.of(place))
            for guess in self._guesses(wanted)
        }
        least = min(distances.values(), default=len(wanted))
        if least > 0.3 * len(wanted) or not wanted:
            return []
        places: list[range] = []
        for place in sorted((e for e in distances if distances[e] == least), key=lambda e: e.start):
            if not places or place.start >= places[-1].stop:
                places.append(place)
        return places

    def _guesses(self, wanted: str) -> list[int]:
        """Each few letters vote for the first word that they imply."""
        ours, size = self._ours.loose, min(_PROBE, max(len(wanted) // 2, 2))
        votes: Counter[int] = Counter()
        for at in range(0, len(wanted) - size + 1, len(wanted) // _MOST_PROBES + 1):
            found = list(_occurrences(wanted[at : at + size], ours.text))
            self._effort.spend(10 + len(found) / 20)
            words = {ours.item_at(max(each - at, 0)) for each in found}
            votes.update(words | {each + 1 for each in words if each + 1 < len(ours.keys)})
        return [guess for guess, _ in votes.most_common(160)]

    def _around(self, guess: int, wanted: str) -> range:
        ours, verse_starts = self._ours.loose, self._ours.verse_starts

        def rank(start: int, end: int) -> tuple[int, int]:
            whole_verses = (start in verse_starts) + (end in verse_starts)
            return Levenshtein.distance(wanted, ours.of(range(start, end))), -whole_verses

        count = len(ours.keys)
        end = max(min(ours.first_from(ours.starts[guess] + len(wanted)), count), guess + 1)
        starts = range(max(guess - _SLACK, 0), min(guess + _SLACK, end))
        start = min(starts, key=lambda at: rank(at, end))
        ends = range(max(end - _SLACK, start + 1), min(end + _SLACK, count) + 1)
        return range(start, min(ends, key=lambda at: rank(start, at)))

    def _chains(self, span: range, least: int) -> list[Chain]:
        open_chains: list[Chain] = []
        for run in self._runs(span):
            recent = open_chains[-_OPEN_CHAINS:]
            # The heaviest, so that a stray run nearby does not take over.
            fitting = [chain for chain in recent if self._continues(chain[-1], run)]
            if fitting:
                chain = max(fitting, key=lambda each: _weight(each[-8:]))
                chain.append(run)
                open_chains[-_OPEN_CHAINS:] = [*(e for e in recent if e is not chain), chain]
            else:
                open_chains.append([run])
        chains = [chain for chain in open_chains if _weight(chain) >= least]
        for _ in range(2):  # What lay between two strays runs on once they are gone.
            runs = sorted((run for chain in chains for run in chain), key=lambda run: run.theirs)
            chains = [chain for chain in self._in_order(runs) if _weight(chain) >= least]
        return chains

    def _runs(self, span: range) -> list[Run]:
        theirs, anchors = self._theirs.loose, self._ours.anchors
        runs: list[Run] = []
        for at in range(theirs.starts[span.start], theirs.starts[span.stop] - ANCHOR + 1):
            if (ours := anchors.get(theirs.text[at : at + ANCHOR])) is None:
                continue
            if runs and (runs[-1].theirs, runs[-1].ours) == (
                at - runs[-1].count,
                ours - runs[-1].count,
            ):
                runs[-1].count += 1
            else:
                runs.append(Run(at, ours))
        return runs

    def _in_order(self, runs: list[Run]) -> list[Chain]:
        chains: list[Chain] = []
        for run in runs:
            if chains and self._continues(chains[-1][-1], run):
                chains[-1].append(run)
            else:
                chains.append([run])
        return chains

    def _continues(self, last: Run, run: Run) -> bool:
        skipped = (run.ours - last.ours) - (run.theirs - last.theirs)
        # An anchor can reach a few letters past the turn by chance.
        turns = bisect_right(self._leaves, last.theirs) < bisect_right(
            self._leaves, run.theirs + ANCHOR // 2
        )
        if turns and abs(skipped) > _LEAF_SKIP:
            return False
        return skipped <= _LONGEST_SKIP and run.ours - last.ours - last.count > -_LONGEST_RETURN

    def _cut(self, last: Run, first: Run) -> int:
        """The group at which the witness stops following one fragment and takes up the next."""
        theirs, ours = self._theirs.loose, self._ours.loose.text
        start, end = last.theirs + max(last.count - 1, 0), first.theirs + ANCHOR
        resumes, arrives = last.ours + start - last.theirs, first.ours + ANCHOR
        groups = range(theirs.first_from(start), theirs.item_at(end) + 1)
        self._effort.spend(min(len(groups), _MOST_CUTS) * (1 + ((end - start) / 300) ** 2))

        def cost(group: int) -> float:
            at = theirs.starts[group]
            before, after = theirs.text[start:at], theirs.text[at:end]
            return (
                Levenshtein.distance(before, ours[resumes : resumes + len(before)])
                + Levenshtein.distance(after, ours[max(arrives - len(after), 0) : arrives])
                - 3 * (at in self._leaves or group in self._theirs.transcript.gaps)
                - 0.5 * (group in self._theirs.line_starts)
            )

        if len(groups) > _MOST_CUTS:
            best = groups.index(min(groups[:: len(groups) // _MOST_CUTS + 1], key=cost))
            groups = groups[max(best - _MOST_CUTS // 2, 0) : best + _MOST_CUTS // 2]
        return min(groups, key=cost, default=theirs.item_at(first.theirs))

    def _fragment(self, chain: Chain, span: range) -> Fragment:
        theirs, ours = self._theirs.loose, self._ours.loose
        before = chain[0].theirs - theirs.starts[span.start]
        after = theirs.starts[span.stop] - chain[-1].theirs
        start = min(chain[0].ours - before, *(run.ours for run in chain))
        end = max(chain[-1].ours + after, *(run.ours + run.count for run in chain))
        words = range(ours.item_at(max(start, 0)), min(ours.first_from(end), len(ours.keys)))
        return Fragment(span, words)


def _weight(chain: Chain) -> int:
    return sum(run.count for run in chain)


def _occurrences(wanted: str, text: str) -> Iterator[int]:
    at = text.find(wanted) if wanted else -1
    while at >= 0:
        yield at
        at = text.find(wanted, at + 1)
