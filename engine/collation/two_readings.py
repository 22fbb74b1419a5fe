"""The same words in two readings, each with its own layer taken off."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from engine.collation.classify.reading_differences import are_spelt_alike, kind_of_difference
from engine.collation.classify.taxonomy import LAYER_IF_SAME_WORDING
from engine.editions.corpus import Reference
from engine.editions.reading import Reading
from engine.editions.registry import readings
from engine.editions.word_pairs import pair_at, word_pairs
from engine.passages.irregular_words import irregular_words
from engine.passages.quran import quran
from engine.progress import Progress, reporting
from engine.script.alphabet import WORD
from engine.script.word_alignment import WordPair


class Side(NamedTuple):
    """What one reading has at a place: mostly one word, in the encoding of a verse's `text`."""

    edition: Reading
    ref: Reference
    """Its first word. Where it has none, the word that follows."""
    printed: str
    plain: str

    @property
    def reading(self) -> Reading:
        return self.edition


class Counterpart(NamedTuple):
    """One place in two readings.

    Attributes:
        ours: What the first has there: its `reading`, `ref`, `printed` and `plain`.
        theirs: The same for the second.
    """

    ours: Side
    theirs: Side
    kind: str
    """A key of `READING_DIFFERENCES`; empty if both print it alike."""

    @property
    def layer(self) -> str:
        """tajwid, spelling or wording; empty if both print it alike."""
        return LAYER_IF_SAME_WORDING.get(self.kind, "wording")


def across(reference: Reference, reading: Reading) -> list[Counterpart]:
    """How each other reading that is added prints a word of this one."""
    others = (each for each in readings() if each.is_added and each.id != reading.id)
    return [_at(reference, reading, each) for each in others]


def compare_readings(
    ours: Reading, theirs: Reading, verses: str = "all", progress: Progress | None = None
) -> Iterator[Counterpart]:
    """Finds where the prints of two readings differ.

    Args:
        ours: The first reading.
        theirs: The second.
        verses: A range, in the numbering of the first.
        progress: Called with the share that is done, from 0 to 1.

    Yields:
        Each place that differs, in order.

    Raises:
        InputError: A text is not added.
        UsageError: The range is unknown.
    """
    corpus, indexes = ours.corpus, set(quran(None, ours).select(verses))
    words = _all_words(ours), _all_words(theirs)
    surahs = sorted({corpus.verses[index].surah for index in indexes})
    for surah in reporting(surahs, len(surahs), progress):
        for pair in word_pairs(ours, theirs, surah):
            if corpus.locate(pair.ours.start)[0] not in indexes:
                continue
            sides = zip(words, pair, strict=True)
            printed, plain = zip(*(_texts(*each) for each in sides), strict=True)
            if kind := kind_of_difference(printed, plain):
                yield _counterpart((ours, theirs), pair, printed, plain, kind)


def word_in_base(reference: Reference, reading: Reading) -> Reference | None:
    """The word of the bundled text that is this very word, so that its grammar holds here too."""
    assert reading.base is not None
    ours, theirs, kind = _at(reference, reading, reading.base)
    is_one_word = " " not in ours.printed + theirs.printed
    is_same = kind in (*LAYER_IF_SAME_WORDING, "hamza") or are_spelt_alike(ours.plain, theirs.plain)
    return theirs.ref if is_one_word and is_same else None


def _at(reference: Reference, ours: Reading, theirs: Reading) -> Counterpart:
    pair = pair_at(reference, ours, theirs)
    printed, plain = zip(_annotated(ours, pair.ours), _annotated(theirs, pair.theirs), strict=True)
    return _counterpart((ours, theirs), pair, printed, plain, kind_of_difference(printed, plain))


def _annotated(reading: Reading, span: range) -> tuple[str, str]:
    """`_texts` for a few words, without taking the layer off the whole text."""
    corpus, passage = reading.corpus, quran(None, reading)
    plain = corpus.words(span, lambda index: passage.annotate(index).plain)
    return " ".join(corpus.words(span)), " ".join(plain)


def _counterpart(
    readings_compared: Iterable[Reading],
    pair: WordPair,
    printed: Sequence[str],
    plain: Sequence[str],
    kind: str,
) -> Counterpart:
    ours, theirs = (
        Side(reading, reading.corpus.reference_at(span.start), *texts)
        for reading, span, *texts in zip(readings_compared, pair, printed, plain, strict=True)
    )
    if kind not in LAYER_IF_SAME_WORDING and any(map(_is_misprint, (ours, theirs))):
        kind = "misprint"
    return Counterpart(ours, theirs, kind)


def _is_misprint(side: Side) -> bool:
    """One that the rules cannot see, and that so stays in the plain text."""
    found = irregular_words(side.reading).get(side.ref)
    return found is not None and found.printed == found.regular


def _all_words(reading: Reading) -> tuple[list[str], list[str]]:
    passage = quran(None, reading)
    printed, plain = (
        WORD.findall(" ".join(verse.text for verse in verses), concurrent=False)
        for verses in (passage.verses, passage.plain_verses)
    )
    return printed, plain


def _texts(words: tuple[list[str], list[str]], span: range) -> tuple[str, str]:
    printed, plain = (" ".join(each[span.start : span.stop]) for each in words)
    return printed, plain
