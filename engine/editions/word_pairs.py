"""Which words of two readings stand for each other. Their numbers and divisions differ."""

from bisect import bisect_right
from functools import cache

from engine.editions.corpus import Corpus, Reference
from engine.editions.reading import Reading
from engine.script.alphabet import WORD
from engine.script.skeleton import (
    bare_letters,
    spelling_key,
    without_alifs,
)
from engine.script.word_alignment import WordPair, align_words


@cache
def word_pairs(ours: Reading, theirs: Reading, surah: int) -> list[WordPair]:
    """Every word of a sūrah in both, in order, by its position in the whole text."""
    (first, own), (start, other) = _words(ours.corpus, surah), _words(theirs.corpus, surah)
    return [
        WordPair(_moved(each.ours, first), _moved(each.theirs, start))
        for each in align_words(own, other)
    ]


def pair_at(reference: Reference, ours: Reading, theirs: Reading) -> WordPair:
    pairs, position = word_pairs(ours, theirs, reference.surah), ours.corpus.position_of(reference)
    return pairs[bisect_right(pairs, position, key=lambda each: each.ours.stop)]


def same_place(reference: Reference, ours: Reading, theirs: Reading) -> Reference:
    """Finds the same word in another reading, whose numbering may differ.

    Args:
        reference: A word or an āyah.
        ours: The reading that it is numbered by.
        theirs: The other reading.

    Returns:
        The reference there. For an āyah, that of the one which has its first word.

    Raises:
        InputError: A text is not added.
    """
    if ours is theirs:
        return reference
    corpus = theirs.corpus
    position = min(pair_at(reference, ours, theirs).theirs.start, corpus.word_starts[-1] - 1)
    found = corpus.reference_at(position)
    return found if reference.word else found._replace(word=0)


def has_same_letters(pair: WordPair, ours: Reading, theirs: Reading) -> bool:
    """With their dots, but apart from alifs and hamzas, in which prints differ."""
    first, second = (
        without_alifs(spelling_key(" ".join(reading.corpus.words(span))))
        for reading, span in zip((ours, theirs), pair, strict=True)
    )
    return all(pair) and first == second


def is_printed_word(word: str, reference: Reference, reading: Reading) -> bool:
    """Whether the print has these letters at this place. A user's file may be numbered anyhow."""
    if (index := reading.corpus.index.get(reference[:2])) is None:
        return False
    printed = WORD.findall(reading.corpus.verses[index].text)[reference.word - 1 : reference.word]
    return [*map(bare_letters, printed)] == [bare_letters(word)]


def _words(corpus: Corpus, surah: int) -> tuple[int, list[str]]:
    indexes = corpus.surah_at(surah)
    text = " ".join(corpus.verses[index].text for index in indexes)
    return corpus.word_starts[indexes[0]], WORD.findall(text, concurrent=False)


def _moved(span: range, by: int) -> range:
    return range(span.start + by, span.stop + by)
