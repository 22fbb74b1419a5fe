"""Pairs the words of a fragment: RapidFuzz finds the long agreements, a finer search the rest."""

from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import NamedTuple

import regex
from rapidfuzz.distance import Levenshtein, Postfix, Prefix

from engine.collation.effort import Effort
from engine.collation.keys import without_alifs
from engine.collation.locating import Fragment
from engine.collation.tracks import Printed, Written
from engine.collation.weighing import UNJOINING, Link, Search, Stretch

# Letters that hang together in any spacing. There are so many of them that few agree by chance.
_JOINED = regex.compile(f"[^{UNJOINING}]*+.?")
_LEAST_AGREEMENT = 10
# The ends of an agreement may pair better otherwise, so they go to the finer search.
_MARGIN = 3
# Words around an estimated place, and for each lacuna near its edge.
_SLACK = 6
_LOST_WORDS = 60
_NEAR_EDGE = 100
_MOST_SLACK = 200
_LONG_STRETCH = 100


class _Agreement(NamedTuple):
    ours: int
    theirs: int
    size: int


def align(ours: Printed, theirs: Written, fragment: Fragment, effort: Effort) -> list[Link]:
    letters = range(theirs.starts[fragment.theirs.start], theirs.starts[fragment.theirs.stop])
    if not letters:
        return []
    words = _with_slack(ours, theirs, fragment, letters)
    links: list[Link] = []
    word, at, is_open = words.start, letters.start, fragment.is_loose
    for sure in _sure_links(ours, theirs, words, letters):
        if (word, at) != (sure.words.start, sure.letters.start):
            stretch = Stretch(range(word, sure.words.start), range(at, sure.letters.start), is_open)
            links += _between(ours, theirs, stretch, effort)
        links.append(sure)
        word, at, is_open = sure.words.stop, sure.letters.stop, False
    rest = Stretch(range(word, words.stop), range(at, letters.stop), is_open, fragment.is_loose)
    return links + _between(ours, theirs, rest, effort)


def _with_slack(ours: Printed, theirs: Written, fragment: Fragment, letters: range) -> range:
    if not fragment.is_loose:
        return fragment.ours
    before, after = (
        min(_SLACK + _LOST_WORDS * sum(at in theirs.gaps for at in edge), _MOST_SLACK)
        for edge in (letters[1:_NEAR_EDGE], letters[1:][-_NEAR_EDGE:])
    )
    start = fragment.ours.start - before * (not fragment.is_pinned)
    return range(max(start, 0), min(fragment.ours.stop + after, len(ours.keys)))


def _sure_links(ours: Printed, theirs: Written, words: range, letters: range) -> Iterator[Link]:
    first, last = ours.starts[words.start], ours.starts[words.stop]
    agreements = [
        _Agreement(first, letters.start, 0),
        *_agreements(ours.text, range(first, last), theirs.text, letters),
        _Agreement(last, letters.stop, 0),
    ]
    text = ours.text
    for before, each, after in zip(agreements, agreements[1:], agreements[2:], strict=False):
        start, end, shift = each.ours, each.ours + each.size, each.theirs - each.ours
        if text.count(text[start:end], before.ours + before.size, after.ours) > 1:
            continue
        # Where the letters that the witness skips end as those before them, either may be meant.
        skipped_before, skipped_after = _skipped(before, each), _skipped(each, after)
        if skipped_before > 0:
            start += Prefix.similarity(text[start:end], text[start - skipped_before : end])
        if skipped_after > 0:
            end -= Postfix.similarity(text[each.ours : end], text[each.ours : end + skipped_after])
        for word in range(ours.first_from(start + _MARGIN), ours.item_at(max(end - _MARGIN, 0))):
            span = range(ours.starts[word] + shift, ours.starts[word + 1] + shift)
            yield Link(range(word, word + 1), span)


def _skipped(first: _Agreement, second: _Agreement) -> int:
    return (second.ours - first.ours) - (second.theirs - first.theirs)


def _agreements(ours: str, left: range, theirs: str, right: range) -> Iterator[_Agreement]:
    a, b = (
        _JOINED.findall(ours, left.start, left.stop),
        _JOINED.findall(theirs, right.start, right.stop),
    )
    starts = list(accumulate(map(len, a), initial=left.start))
    their_starts = list(accumulate(map(len, b), initial=right.start))
    for block in Levenshtein.opcodes(a, b, score_hint=len(a) // 16):
        size = starts[block.src_end] - starts[block.src_start]
        if block.tag == "equal" and size >= _LEAST_AGREEMENT:
            yield _Agreement(starts[block.src_start], their_starts[block.dest_start], size)


def _between(ours: Printed, theirs: Written, stretch: Stretch, effort: Effort) -> list[Link]:
    words, letters = stretch[:2]
    printed, written = ours.of(words), theirs.text[letters.start : letters.stop]
    is_broken = any(at in theirs.gaps for at in range(letters.start, letters.stop + 1))
    if not (is_broken or stretch.open_start or stretch.open_end):
        cuts = [at for at in range(letters.start, letters.stop + 1) if at in theirs.spaces]
        spans = [range(*each) for each in pairwise(cuts)]
        if len(spans) == len(words) and sum(map(len, spans)) == len(letters):
            links = [Link(range(at, at + 1), span) for at, span in zip(words, spans, strict=True)]
            if _pairs_off(ours, theirs, links, Levenshtein.distance(printed, written)):
                return links
    if not is_broken and min(len(printed), len(written)) > _LONG_STRETCH:
        effort.spend(len(printed) * len(written) / 100_000)
        a, b = without_alifs(printed), without_alifs(written)
        if Levenshtein.distance(a, b) - abs(len(a) - len(b)) > min(len(a), len(b)) / 2:
            return [Link(words, letters, fits=False)]
    return Search(ours, theirs, stretch).links(effort)


def _pairs_off(ours: Printed, theirs: Written, links: list[Link], distance: int) -> bool:
    """Whether the spaces are where the words end, as they mostly are. That needs no search."""
    pairs = [
        (ours.of(words), theirs.text[letters.start : letters.stop]) for words, letters, _ in links
    ]
    differ_in_alifs = all(without_alifs(a) == without_alifs(b) and len(b) > 1 for a, b in pairs)
    return differ_in_alifs and sum(Levenshtein.distance(a, b) for a, b in pairs) == distance
