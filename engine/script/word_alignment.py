"""Pairs the words of two texts that have spaces where words end, by their skeletons.

A manuscript's spaces and lacunae need the letter by letter search of `engine.collation.align`.
"""

from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from engine.script.alphabet import spell
from engine.script.skeleton import TOOTH, loose


class WordPair(NamedTuple):
    """Positions of words in two texts. Either side may have none, or several."""

    ours: range
    theirs: range


def align_words(ours: Sequence[str], theirs: Sequence[str]) -> list[WordPair]:
    """Every word of both, in order."""
    from rapidfuzz.distance import Levenshtein  # It is slow to load, and a launch may not need it.

    own, other = [*map(loose, ours)], [*map(loose, theirs)]
    pairs: list[WordPair] = []
    for block in Levenshtein.opcodes(own, other):
        left, right = range(block.src_start, block.src_end), range(block.dest_start, block.dest_end)
        pairs += (WordPair(_one(a, left), _one(b, right)) for a, b in zip_longest(left, right))
    return _with_divisions_joined(pairs, own, other)


def _one(number: int | None, block: range) -> range:
    return range(block.stop, block.stop) if number is None else range(number, number + 1)


def _with_divisions_joined(
    pairs: list[WordPair], own: list[str], other: list[str]
) -> list[WordPair]:
    """A word that has no partner may be half of its neighbour's."""

    def agrees(pair: WordPair) -> bool:
        ours, theirs = (
            own[pair.ours.start : pair.ours.stop],
            other[pair.theirs.start : pair.theirs.stop],
        )
        return "".join(ours) == "".join(theirs)

    result: list[WordPair] = []
    for pair in pairs:
        if result and not all((*pair, *result[-1])):
            sides = zip(result[-1], pair, strict=True)
            joined = WordPair(*(range(before.start, after.stop) for before, after in sides))
            if agrees(joined) or _is_assimilated(joined, own, other):
                result[-1] = joined
                continue
        result.append(pair)
    return result


def _is_assimilated(pair: WordPair, own: list[str], other: list[str]) -> bool:
    """Two words that one print writes as one, without the nūn that merges: an law as allaw."""
    sides = own[pair.ours.start : pair.ours.stop], other[pair.theirs.start : pair.theirs.stop]
    whole, halves = sorted(sides, key=len)
    return (
        len(halves) == 2
        and halves[0].endswith(TOOTH)
        and whole == [halves[0][:-1] + halves[1]]
        and halves[1][:1] == spell("LAM")
    )
