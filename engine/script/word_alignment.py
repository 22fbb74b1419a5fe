"""Pairs the words of two texts that have spaces where words end, by their skeletons.

A manuscript's spaces and lacunae need the letter by letter search of `engine.collation.align`.
"""

from collections.abc import Sequence
from functools import lru_cache
from itertools import product, zip_longest
from typing import NamedTuple

from engine.script.alphabet import spell
from engine.script.skeleton import TOOTH, loose, spelling_key

# How many words of each text a pair may have, and what it costs beyond its differing letters.
# A missing word must cost less than the same word joined to its neighbour.
_GROUPINGS = {
    (1, 1): 0.0,
    (1, 0): 0.4,
    (0, 1): 0.4,
    (1, 2): 0.5,
    (2, 1): 0.5,
    (2, 2): 0.9,
    (1, 3): 1.0,
    (3, 1): 1.0,
}
# A differing letter weighs more there, so that a few alike by chance do not make a group.
_IN_A_GROUP = 1.5
# A longer stretch without any agreement is another text, and is not searched.
_MOST_PAIRINGS = 2500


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


def align_spellings(
    ours: Sequence[str], theirs: Sequence[str], own: Sequence[bytes], other: Sequence[bytes]
) -> list[WordPair]:
    """`align_words` for texts that may be faulty, and differ anywhere in spelling and spaces.

    `own` and `other` are the consonants of the words. Where those differ, the letters decide.
    """
    from rapidfuzz.distance import Levenshtein

    pairs: list[WordPair] = []
    left = right = 0
    for block in Levenshtein.opcodes(own, other):
        # The words beside a difference may be halves of the ones in it.
        skipped = int(bool(block.src_start or block.dest_start))
        is_last = block.src_end == len(own) and block.dest_end == len(other)
        count = block.src_end - block.src_start - skipped - (not is_last)
        if block.tag == "equal" and count > 0:
            a, b = block.src_start + skipped, block.dest_start + skipped
            pairs += _by_letters(ours[left:a], theirs[right:b], left, right)
            pairs += (_pair(a + n, b + n, 1, 1) for n in range(count))
            left, right = a + count, b + count
    return pairs + _by_letters(ours[left:], theirs[right:], left, right)


def _pair(left: int, right: int, ours: int, theirs: int) -> WordPair:
    return WordPair(range(left, left + ours), range(right, right + theirs))


def _by_letters(
    ours: Sequence[str], theirs: Sequence[str], left: int, right: int
) -> list[WordPair]:
    pairs = []
    for own, other in _groupings(tuple(map(spelling_key, ours)), tuple(map(spelling_key, theirs))):
        pairs.append(_pair(left, right, own, other))
        left, right = left + own, right + other
    return pairs


@lru_cache(maxsize=4096)
def _groupings(ours: tuple[str, ...], theirs: tuple[str, ...]) -> list[tuple[int, int]]:
    """The sizes of the pairs in which the fewest letters differ."""
    from rapidfuzz.distance import Levenshtein

    if len(ours) * len(theirs) > _MOST_PAIRINGS:
        return [(int(a is not None), int(b is not None)) for a, b in zip_longest(ours, theirs)]
    best = {(0, 0): (0.0, (0, 0))}
    for left, right in product(range(len(ours) + 1), range(len(theirs) + 1)):
        ways = []
        for (own, other), cost in _GROUPINGS.items():
            if own <= left and other <= right:
                sides = "".join(ours[left - own : left]), "".join(theirs[right - other : right])
                weight = _IN_A_GROUP if own + other > 2 else 1
                so_far = best[left - own, right - other][0]
                ways.append((so_far + cost + weight * Levenshtein.distance(*sides), (own, other)))
        best[left, right] = min(ways, default=best[0, 0])
    sizes, left, right = [], len(ours), len(theirs)
    while left or right:
        sizes.append(size := best[left, right][1])
        left, right = left - size[0], right - size[1]
    return sizes[::-1]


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
