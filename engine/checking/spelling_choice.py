"""Decides how closely a text can be compared with the print.

A text with many slips fits the print's spelling badly too. It must not escape for that.
"""

from collections.abc import Sequence

from engine.checking.coverage import Coverage
from engine.checking.printed_spelling import PrintedSpelling
from engine.documents.alignment.aligned_verses import AlignedVerse
from engine.documents.document import Document, check_has_verse
from engine.documents.fields import spread
from engine.documents.recognition.refusal import has_lost_marks
from engine.errors import InputError, NoVerseError
from engine.script.alphabet import spell
from engine.script.encodings.detect import is_modern, is_unvowelled
from engine.script.patterns import compile_pattern

_WASLA = spell("WASLA")
_ONLY_IN_A_MUSHAF = "[{WASLA}{ZERO}{OPEN_TANWIN}{SMALL_WAW}{SMALL_YA}]|(?<!{ALIF}){MADD}"
# The share of its words that are just the printed ones. Modern spelling has about two in three.
_IN_A_LONG_TEXT, _IN_A_SHORT_TEXT, _OF_THE_SAME_READING = 0.8, 0.5, 0.9
_SHORT, _SAMPLED = 100, 300


def check_comparable(
    document: Document, verses: Sequence[AlignedVerse], exact: PrintedSpelling
) -> None:
    source = document._layout
    check_has_verse(document)
    if not (verses and source.layout.has_verses):
        causes = "".join(f"; {each}" for each in document.warnings if not document.verses)
        raise NoVerseError(f"{document.name} has no verse to check{causes}")
    if not document.is_refused:
        return
    # A few slips can pass for a code page's damage, or for the traits of another reading.
    is_other_spelling = source.fit.is_poor and not has_lost_marks(
        source.text, source.word_counts.total()
    )
    if not is_other_spelling and _share_as_printed(verses, exact) < _OF_THE_SAME_READING:
        raise InputError(document._refusal)


def in_another_spelling(
    document: Document, verses: Sequence[AlignedVerse], exact: PrintedSpelling, coverage: Coverage
) -> set[AlignedVerse]:
    """The verses of which only the consonants can be compared."""
    if not _is_spelt_as_printed(document, verses, exact):
        return set(verses)
    if not (coverage.is_selection or coverage.has_editions):
        return set()
    return {each for each in verses if _is_typed(each, exact)}


def _is_typed(verse: AlignedVerse, exact: PrintedSpelling) -> bool:
    """A book may quote some verses from a muṣḥaf, and type others."""
    if compile_pattern(_ONLY_IN_A_MUSHAF).search(" ".join(verse.words)):
        return False
    printed = verse.printed.words[verse.span.start : verse.span.stop]
    return _WASLA in "".join(printed) or len(verse.words) - exact.agreeing_words(verse) > 1


def _is_spelt_as_printed(
    document: Document, verses: Sequence[AlignedVerse], exact: PrintedSpelling
) -> bool:
    source, count = document._layout, sum(len(each.words) for each in verses)
    if source.named:
        return True
    if document.reading.bare_alif or _WASLA in source.text:
        least = _IN_A_SHORT_TEXT if count < _SHORT else _IN_A_LONG_TEXT
        is_judged = not (source.fit.is_poor or is_unvowelled(source.text))
        return is_judged or _share_as_printed(verses, exact) >= least
    if source.fit.is_poor or is_modern(source.text) or is_unvowelled(source.text):
        return False
    # Modern spelling may write a few verses without alif waṣlah nearly as the print does.
    differing = count - sum(map(exact.agreeing_words, verses))
    return differing <= 1 or bool(compile_pattern(_ONLY_IN_A_MUSHAF).search(source.text))


def _share_as_printed(verses: Sequence[AlignedVerse], exact: PrintedSpelling) -> float:
    sample = spread(verses, _SAMPLED)
    return sum(map(exact.agreeing_words, sample)) / sum(len(each.words) for each in sample)
