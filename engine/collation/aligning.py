"""Pairs the words of two texts: RapidFuzz finds the long agreements, a finer search the rest."""

from collections.abc import Iterator, Sequence

from rapidfuzz.distance import Levenshtein

from engine.collation.effort import Effort
from engine.collation.keys import Word

Link = tuple[range, range]
"""Words of the reference, and the witness's words for them. Either may be empty."""

# Words taken from each side in one step: a pair, a gap, or a word joined or split.
_STEPS = ((1, 1), (1, 0), (0, 1), (2, 1), (1, 2), (3, 1), (1, 3))
_GAP = 1.0
_FINE_CELLS = 6000


def align(ours: Sequence[Word], theirs: Sequence[Word], effort: Effort) -> Iterator[Link]:
    keys = [word.loose for word in ours], [word.loose for word in theirs]
    at, to = 0, 0
    for block in Levenshtein.opcodes(*keys, score_hint=len(ours) // 16):
        # The ends of an agreement may pair better otherwise, so they go to the finer search.
        inner = range(2, block.src_end - block.src_start - 2)
        if block.tag == "equal" and inner:
            a, b = block.src_start, block.dest_start
            yield from _between(
                ours, theirs, range(at, a + inner.start), range(to, b + inner.start), effort
            )
            yield from ((range(a + n, a + n + 1), range(b + n, b + n + 1)) for n in inner)
            at, to = a + inner.stop, b + inner.stop
    yield from _between(ours, theirs, range(at, len(ours)), range(to, len(theirs)), effort)


def _between(
    ours: Sequence[Word], theirs: Sequence[Word], left: range, right: range, effort: Effort
) -> list[Link]:
    if len(left) * len(right) > _FINE_CELLS and min(len(left), len(right)) > 12:
        # So long a stretch without agreement is not the same text; halving keeps the time linear.
        a, b = len(left) // 2, len(right) // 2
        first = _between(ours, theirs, left[:a], right[:b], effort)
        return first + _between(ours, theirs, left[a:], right[b:], effort)
    effort.spend(len(left) * len(right))
    best = {(left.start, right.start): (0.0, 0, 0)}
    for i in range(left.start, left.stop + 1):
        for j in range(right.start, right.stop + 1):
            ways = [
                (best[i - a, j - b][0] + cost + _opening(best[i - a, j - b], a, b), a, b)
                for a, b in _STEPS
                if (i - a, j - b) in best
                and (cost := _cost(ours[i - a : i], theirs[j - b : j])) is not None
            ]
            if ways:
                best[i, j] = min(ways)
    links = []
    i, j = left.stop, right.stop
    while (i, j) != (left.start, right.start):
        _, a, b = best[i, j]
        links.append((range(i - a, i), range(j - b, j)))
        i, j = i - a, j - b
    return links[::-1]


def _opening(previous: tuple[float, int, int], a: int, b: int) -> float:
    """One long gap is likelier than several short ones."""
    return 0.01 if not (a and b) and previous[1:] != (a, b) else 0.0


def _cost(ours: Sequence[Word], theirs: Sequence[Word]) -> float | None:
    if not ours or not theirs:
        return _GAP
    if len(ours) == len(theirs):
        a, b = ours[0], theirs[0]
        if a.rasm == b.rasm:
            return (
                0.05 * (a.full != b.full)
                + 0.05 * (a.plain != b.plain)
                + 0.1 * (a.letters != b.letters)
            )
        return 0.3 + 1.2 * Levenshtein.normalized_distance(a.rasm, b.rasm)
    (whole,), parts = sorted((ours, theirs), key=len)
    distance = Levenshtein.distance(whole.loose, "".join(part.loose for part in parts))
    closest = min(Levenshtein.distance(whole.loose, part.loose) for part in parts)
    return 0.4 + 0.5 * distance if distance <= 1 and distance < closest else None
