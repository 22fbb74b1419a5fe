"""Which words of two readings stand for each other. Their numbers and divisions differ."""

from bisect import bisect_right
from functools import cache
from itertools import zip_longest
from typing import NamedTuple

from engine.editions.corpus import Corpus, Reference
from engine.editions.reading import Reading
from engine.script.alphabet import WORD, spell
from engine.script.skeleton import TOOTH, any_ya, letters, loose


class WordPair(NamedTuple):
    """Positions of words in two streams. Either side may have none, or several."""

    ours: range
    theirs: range


@cache
def word_pairs(ours: Reading, theirs: Reading, surah: int) -> list[WordPair]:
    """Every word of a sūrah in both, in order."""
    from rapidfuzz.distance import Levenshtein

    (first, own), (start, other) = _skeletons(ours.corpus, surah), _skeletons(theirs.corpus, surah)
    pairs: list[WordPair] = []
    for block in Levenshtein.opcodes(own, other):
        left, right = range(block.src_start, block.src_end), range(block.dest_start, block.dest_end)
        pairs += (WordPair(_one(a, left), _one(b, right)) for a, b in zip_longest(left, right))
    return [
        WordPair(_moved(each.ours, first), _moved(each.theirs, start))
        for each in _with_divisions_joined(pairs, own, other)
    ]


def pair_at(reference: Reference, ours: Reading, theirs: Reading) -> WordPair:
    pairs, position = word_pairs(ours, theirs, reference.surah), ours.corpus.position_of(reference)
    return pairs[bisect_right(pairs, position, key=lambda each: each.ours.stop)]


def same_place(reference: Reference, ours: Reading, theirs: Reading) -> Reference:
    """The same word in another reading. For an āyah, the one that has its first word."""
    if ours is theirs:
        return reference
    corpus = theirs.corpus
    position = min(pair_at(reference, ours, theirs).theirs.start, corpus.word_starts[-1] - 1)
    found = corpus.reference_at(position)
    return found if reference.word else found._replace(word=0)


def has_same_letters(pair: WordPair, ours: Reading, theirs: Reading) -> bool:
    """With their dots, but apart from alifs and hamzas, in which prints differ."""
    first, second = (
        any_ya(letters(" ".join(reading.corpus.words(span)))).replace(spell("ALIF"), "")
        for reading, span in zip((ours, theirs), pair, strict=True)
    )
    return all(pair) and first == second


def _skeletons(corpus: Corpus, surah: int) -> tuple[int, list[str]]:
    indexes = corpus.surah_at(surah)
    text = " ".join(corpus.verses[index].text for index in indexes)
    return corpus.word_starts[indexes[0]], [*map(loose, WORD.findall(text, concurrent=False))]


def _one(number: int | None, block: range) -> range:
    return range(block.stop, block.stop) if number is None else range(number, number + 1)


def _moved(span: range, by: int) -> range:
    return range(span.start + by, span.stop + by)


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
