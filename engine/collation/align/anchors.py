"""Finds where in the reference text a stretch of a witness belongs, by its skeleton."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from engine.collation.align.anchor_index import ANCHOR
from engine.collation.align.budget import Budget
from engine.collation.align.letter_tracks import PrintedTrack, WitnessTrack
from engine.script.skeleton import final_shape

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
_RECENT_RUNS = 8
_OPENING_LETTERS = 80
_MOST_GUESSES = 160
_MOST_SHARE_UNLIKE = 0.3
# A witness most likely skips at the turn of a leaf or a lacuna, and next at the start of a line.
_SAVED_AT_LEAF_OR_LACUNA = 3
_SAVED_AT_LINE = 0.5


class Fragment(NamedTuple):
    """Groups of the witness, and the words of the reference that they stand for."""

    written: range
    printed: range
    is_loose: bool = True
    """Whether `printed` is only an estimate, so that words outside the witness are not omitted."""
    is_pinned: bool = False
    """Whether the user said where it begins."""


@dataclass
class AnchorRun:
    """Anchors in a row: letters that agree, and that occur once in the reference."""

    written: int
    printed: int
    count: int = 1


Chain = list[AnchorRun]


class AnchorFinder:
    def __init__(self, printed: PrintedTrack, written: WitnessTrack, budget: Budget) -> None:
        self._printed, self._written, self._budget = printed, written, budget
        self._leaves = [written.loose.starts[group] for group in written.folio_starts]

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
        seed = AnchorRun(
            self._written.loose.starts[span.start], self._printed.loose.starts[start], 0
        )
        chains = self._chains(span, _LEAST_ANCHORS)
        if chains and self._continues(seed, chains[0][0]):
            chains[0].insert(0, seed)
        else:
            chains.insert(0, [seed])
        cuts = [self._cut(a[-1], b[0]) for a, b in pairwise(chains)]
        spans = (range(*each) for each in pairwise([span.start, *cuts, span.stop]))
        first, *others = (self._fragment(*each) for each in zip(chains, spans, strict=True))
        printed = range(start, max(first.printed.stop, start + 1))
        return [first._replace(printed=printed, is_pinned=True), *others]

    def distance(self, span: range, start: int) -> int:
        """How unlike the first letters of a stretch are to those from a word on."""
        written, at = (
            self._written.loose.of(span)[:_OPENING_LETTERS],
            self._printed.loose.starts[start],
        )
        return Levenshtein.distance(written, self._printed.loose.text[at : at + len(written)])

    def _exact(self, span: range) -> Iterator[range]:
        self._budget.spend(10)
        printed, wanted = self._printed, self._written.of(span)
        last = final_shape(self._written.letters[self._written.starts[span.stop] - 1])
        for at in _occurrences(wanted, printed.text):
            start, end = printed.first_from(at), printed.first_from(at + len(wanted))
            is_whole = (printed.starts[start], printed.starts[end]) == (at, at + len(wanted))
            if is_whole and final_shape(printed.words[end - 1].letters[-1]) == last:
                yield range(start, end)

    def _nearest(self, span: range) -> list[range]:
        printed, wanted = self._printed.loose, self._written.loose.of(span)
        distances = {
            (place := self._around(guess, wanted)): Levenshtein.distance(wanted, printed.of(place))
            for guess in self._guesses(wanted)
        }
        least = min(distances.values(), default=len(wanted))
        if least > _MOST_SHARE_UNLIKE * len(wanted) or not wanted:
            return []
        places: list[range] = []
        for place in sorted((e for e in distances if distances[e] == least), key=lambda e: e.start):
            if not places or place.start >= places[-1].stop:
                places.append(place)
        return places

    def _guesses(self, wanted: str) -> list[int]:
        """Each few letters vote for the first word that they imply."""
        printed, size = self._printed.loose, min(_PROBE, max(len(wanted) // 2, 2))
        votes: Counter[int] = Counter()
        for at in range(0, len(wanted) - size + 1, len(wanted) // _MOST_PROBES + 1):
            found = list(_occurrences(wanted[at : at + size], printed.text))
            self._budget.spend(10 + len(found) / 20)
            words = {printed.item_at(max(each - at, 0)) for each in found}
            votes.update(words | {each + 1 for each in words if each + 1 < len(printed.keys)})
        return [guess for guess, _ in votes.most_common(_MOST_GUESSES)]

    def _around(self, guess: int, wanted: str) -> range:
        printed, verse_starts = self._printed.loose, self._printed.verse_starts

        def rank(start: int, end: int) -> tuple[int, int]:
            whole_verses = (start in verse_starts) + (end in verse_starts)
            return Levenshtein.distance(wanted, printed.of(range(start, end))), -whole_verses

        count = len(printed.keys)
        end = max(min(printed.first_from(printed.starts[guess] + len(wanted)), count), guess + 1)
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
                chain = max(fitting, key=lambda each: _weight(each[-_RECENT_RUNS:]))
                chain.append(run)
                open_chains[-_OPEN_CHAINS:] = [*(e for e in recent if e is not chain), chain]
            else:
                open_chains.append([run])
        chains = [chain for chain in open_chains if _weight(chain) >= least]
        for _ in range(2):  # What lay between two strays runs on once they are gone.
            runs = sorted((run for chain in chains for run in chain), key=lambda run: run.written)
            chains = [chain for chain in self._in_order(runs) if _weight(chain) >= least]
        return chains

    def _runs(self, span: range) -> list[AnchorRun]:
        written, anchors = self._written.loose, self._printed.anchors
        runs: list[AnchorRun] = []
        for offset, printed in anchors.find(written.of(span)):
            at = written.starts[span.start] + offset
            if runs and (runs[-1].written, runs[-1].printed) == (
                at - runs[-1].count,
                printed - runs[-1].count,
            ):
                runs[-1].count += 1
            else:
                runs.append(AnchorRun(at, printed))
        return runs

    def _in_order(self, runs: list[AnchorRun]) -> list[Chain]:
        chains: list[Chain] = []
        for run in runs:
            if chains and self._continues(chains[-1][-1], run):
                chains[-1].append(run)
            else:
                chains.append([run])
        return chains

    def _continues(self, last: AnchorRun, run: AnchorRun) -> bool:
        skipped = (run.printed - last.printed) - (run.written - last.written)
        # An anchor can reach a few letters past the turn by chance.
        turns = bisect_right(self._leaves, last.written) < bisect_right(
            self._leaves, run.written + ANCHOR // 2
        )
        if turns and abs(skipped) > _LEAF_SKIP:
            return False
        return (
            skipped <= _LONGEST_SKIP and run.printed - last.printed - last.count > -_LONGEST_RETURN
        )

    def _cut(self, last: AnchorRun, first: AnchorRun) -> int:
        """The group at which the witness stops following one fragment and takes up the next."""
        written, printed = self._written.loose, self._printed.loose.text
        start, end = last.written + max(last.count - 1, 0), first.written + ANCHOR
        resumes, arrives = last.printed + start - last.written, first.printed + ANCHOR
        groups = range(written.first_from(start), written.item_at(end) + 1)
        self._budget.spend(min(len(groups), _MOST_CUTS) * (1 + ((end - start) / 300) ** 2))

        def cost(group: int) -> float:
            at = written.starts[group]
            before, after = written.text[start:at], written.text[at:end]
            total: float = Levenshtein.distance(before, printed[resumes : resumes + len(before)])
            total += Levenshtein.distance(after, printed[max(arrives - len(after), 0) : arrives])
            if at in self._leaves or group in self._written.transcript.gaps:
                total -= _SAVED_AT_LEAF_OR_LACUNA
            if group in self._written.line_starts:
                total -= _SAVED_AT_LINE
            return total

        if len(groups) > _MOST_CUTS:
            best = groups.index(min(groups[:: len(groups) // _MOST_CUTS + 1], key=cost))
            groups = groups[max(best - _MOST_CUTS // 2, 0) : best + _MOST_CUTS // 2]
        return min(groups, key=cost, default=written.item_at(first.written))

    def _fragment(self, chain: Chain, span: range) -> Fragment:
        written, printed = self._written.loose, self._printed.loose
        before = chain[0].written - written.starts[span.start]
        after = written.starts[span.stop] - chain[-1].written
        start = min(chain[0].printed - before, *(run.printed for run in chain))
        end = max(chain[-1].printed + after, *(run.printed + run.count for run in chain))
        words = range(
            printed.item_at(max(start, 0)), min(printed.first_from(end), len(printed.keys))
        )
        return Fragment(span, words)


def _weight(chain: Chain) -> int:
    return sum(run.count for run in chain)


def _occurrences(wanted: str, text: str) -> Iterator[int]:
    at = text.find(wanted) if wanted else -1
    while at >= 0:
        yield at
        at = text.find(wanted, at + 1)
