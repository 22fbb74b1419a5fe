"""Pairs the words of a fragment: RapidFuzz finds the long agreements, a finer search the rest."""

from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import NamedTuple

import regex
from rapidfuzz.distance import Levenshtein, Postfix, Prefix

from engine.collation.align.anchors import Fragment
from engine.collation.align.budget import Budget
from engine.collation.align.letter_tracks import PrintedTrack, WitnessTrack
from engine.collation.align.word_search import UNJOINING, Link, Stretch, WordSearch
from engine.script.skeleton import without_alifs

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
    printed: int
    written: int
    size: int


def align(
    printed: PrintedTrack, written: WitnessTrack, fragment: Fragment, budget: Budget
) -> list[Link]:
    letters = range(written.starts[fragment.written.start], written.starts[fragment.written.stop])
    if not letters:
        return []
    words = _with_slack(printed, written, fragment, letters)
    links: list[Link] = []
    word, at, is_open = words.start, letters.start, fragment.is_loose
    for sure in _sure_links(printed, written, words, letters):
        if (word, at) != (sure.words.start, sure.letters.start):
            stretch = Stretch(range(word, sure.words.start), range(at, sure.letters.start), is_open)
            links += _between(printed, written, stretch, budget)
        links.append(sure)
        word, at, is_open = sure.words.stop, sure.letters.stop, False
    rest = Stretch(range(word, words.stop), range(at, letters.stop), is_open, fragment.is_loose)
    return links + _between(printed, written, rest, budget)


def _with_slack(
    printed: PrintedTrack, written: WitnessTrack, fragment: Fragment, letters: range
) -> range:
    if not fragment.is_loose:
        return fragment.printed
    before, after = (
        min(_SLACK + _LOST_WORDS * sum(at in written.gaps for at in edge), _MOST_SLACK)
        for edge in (letters[1:_NEAR_EDGE], letters[1:][-_NEAR_EDGE:])
    )
    start = fragment.printed.start if fragment.is_pinned else fragment.printed.start - before
    return range(max(start, 0), min(fragment.printed.stop + after, len(printed.keys)))


def _sure_links(
    printed: PrintedTrack, written: WitnessTrack, words: range, letters: range
) -> Iterator[Link]:
    first, last = printed.starts[words.start], printed.starts[words.stop]
    agreements = [
        _Agreement(first, letters.start, 0),
        *_agreements(printed.text, range(first, last), written.text, letters),
        _Agreement(last, letters.stop, 0),
    ]
    text = printed.text
    for before, each, after in zip(agreements, agreements[1:], agreements[2:], strict=False):
        start, end, shift = each.printed, each.printed + each.size, each.written - each.printed
        if text.count(text[start:end], before.printed + before.size, after.printed) > 1:
            continue
        # Where the letters that the witness skips end as those before them, either may be meant.
        skipped_before, skipped_after = _skipped(before, each), _skipped(each, after)
        if skipped_before > 0:
            start += Prefix.similarity(text[start:end], text[start - skipped_before : end])
        if skipped_after > 0:
            end -= Postfix.similarity(
                text[each.printed : end], text[each.printed : end + skipped_after]
            )
        for word in range(
            printed.first_from(start + _MARGIN), printed.item_at(max(end - _MARGIN, 0))
        ):
            span = range(printed.starts[word] + shift, printed.starts[word + 1] + shift)
            yield Link(range(word, word + 1), span)


def _skipped(first: _Agreement, second: _Agreement) -> int:
    return (second.printed - first.printed) - (second.written - first.written)


def _agreements(printed: str, left: range, written: str, right: range) -> Iterator[_Agreement]:
    a, b = (
        _JOINED.findall(printed, left.start, left.stop),
        _JOINED.findall(written, right.start, right.stop),
    )
    starts = list(accumulate(map(len, a), initial=left.start))
    written_starts = list(accumulate(map(len, b), initial=right.start))
    for block in Levenshtein.opcodes(a, b, score_hint=len(a) // 16):
        size = starts[block.src_end] - starts[block.src_start]
        if block.tag == "equal" and size >= _LEAST_AGREEMENT:
            yield _Agreement(starts[block.src_start], written_starts[block.dest_start], size)


def _between(
    printed: PrintedTrack, written: WitnessTrack, stretch: Stretch, budget: Budget
) -> list[Link]:
    words, letters = stretch[:2]
    expected, found = printed.of(words), written.text[letters.start : letters.stop]
    is_broken = any(at in written.gaps for at in range(letters.start, letters.stop + 1))
    if not (is_broken or stretch.open_start or stretch.open_end):
        cuts = [at for at in range(letters.start, letters.stop + 1) if at in written.spaces]
        spans = [range(*each) for each in pairwise(cuts)]
        if len(spans) == len(words) and sum(map(len, spans)) == len(letters):
            links = [Link(range(at, at + 1), span) for at, span in zip(words, spans, strict=True)]
            if _pairs_off(printed, written, links, Levenshtein.distance(expected, found)):
                return links
    if not is_broken and min(len(expected), len(found)) > _LONG_STRETCH:
        budget.spend(len(expected) * len(found) / 100_000)
        a, b = without_alifs(expected), without_alifs(found)
        if Levenshtein.distance(a, b) - abs(len(a) - len(b)) > min(len(a), len(b)) / 2:
            return [Link(words, letters, fits=False)]
    return WordSearch(printed, written, stretch).links(budget)


def _pairs_off(
    printed: PrintedTrack, written: WitnessTrack, links: list[Link], distance: int
) -> bool:
    """Whether the spaces are where the words end, as they mostly are. That needs no search."""
    pairs = [
        (printed.of(words), written.text[letters.start : letters.stop])
        for words, letters, _ in links
    ]
    differ_in_alifs = all(without_alifs(a) == without_alifs(b) and len(b) > 1 for a, b in pairs)
    return differ_in_alifs and sum(Levenshtein.distance(a, b) for a, b in pairs) == distance
