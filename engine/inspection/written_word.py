"""All that is known about one word: what the inspector and `tajweed explain` show."""

import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeVar

from engine.collation.two_readings import word_in_base
from engine.editions.corpus import Reference
from engine.editions.morphology import Morphology
from engine.editions.reading import Reading
from engine.editions.references import parse_reference
from engine.editions.word_pairs import is_printed_word
from engine.passages.irregular_words import irregular_words
from engine.passages.passage import Passage
from engine.passages.quran import quran_around
from engine.recitation.recited import Recited
from engine.recitation.stops import Stops
from engine.rules.model import RuleSet
from engine.script.alphabet import ROUND_SUKUN
from engine.verses.annotations import Annotation

_Hit = TypeVar("_Hit", Annotation, Recited)


class Explanation(NamedTuple):
    """Why a word is written as it is, from `explain`.

    Attributes:
        reference: Its place.
        word: As printed.
        plain: Without the layer.
        morphology: Its part of speech, lemma and root, where known.
    """

    reference: str
    word: str
    plain: str
    morphology: Morphology | None
    fired: list[Annotation]
    """In cascade order. A rule across a boundary is listed for both of its words."""
    recited: list[Annotation]
    """What leaves no mark, and is recited in the chosen way or when joining; see `recite`."""
    blocked: list[Annotation]
    """Rules whose context is there; `hit.blocked` says what stopped each."""


def words_named(
    reference: str, rules: RuleSet | None, reading: Reading
) -> tuple[Passage, int, Sequence[int]]:
    """The text around a word or āyah, the index of that verse, and the numbers of the words."""
    place = parse_reference(reference, reading)
    index = reading.corpus.index[place[:2]]
    words = [place.word] if place.word else range(1, reading.corpus.word_count(index) + 1)
    return quran_around([index], rules, reading), index, words


def explain_word(
    passage: Passage, index: int, word: int, stops: Stops | str | None = None
) -> Explanation:
    """Says which rules wrote the marks of a word in any passage.

    Args:
        passage: The text.
        index: The index of the verse in `passage.verses`.
        word: The number of the word, from 1. With 0, the whole verse is explained.
        stops: Where the reciter stops, as a `Stops` or typed as for `--stop`.

    Returns:
        The rules that fired, and those that a condition stopped.

    Raises:
        UsageError: `stops` cannot be understood.
    """
    verse, recited = passage.annotate(index), passage.recite(index, stops)

    def on_word(hits: Iterable[_Hit]) -> list[_Hit]:
        return [each for each in hits if not word or each.word <= word <= each.last_word]

    def matters(blocked: Annotation) -> bool:
        """Why a rule of starting or stopping does not apply is of no interest on the way past.

        Nor is it where another rule brings the same about on that letter, as a stop may.
        """
        alike = (e for e in recited.possible if e.topic == blocked.hit.topic and recited.holds(e))
        if any(each.start < blocked.end and blocked.start < each.end for each in alike):
            return False
        needs = {"starting": blocked.word - 1, "stopping": blocked.word}.get(passage.when(blocked))
        return needs is None or needs in recited.stops

    lists = (
        on_word(verse.touching),
        [
            each.annotation
            for each in on_word(recited.possible)
            if each.rule.match and (recited.holds(each) or each.holds(False, False))
        ],
        list(filter(matters, on_word(passage.blocked_in(index)))),
    )
    if not 1 <= word <= len(verse.words):
        return Explanation(passage.label(index), verse.text, verse.plain, None, *lists)
    text = verse.word(word)
    analysis = _morphology(Reference(verse.surah, verse.ayah, word), text, passage.reading)
    label = f"{passage.label(index)}:{word}"
    return Explanation(label, text, verse.word(word, plain=True), analysis, *lists)


def as_printed_because(passage: Passage, index: int, word: int) -> str:
    """Says why a word is shown as printed, and not as the rules write it.

    Args:
        passage: The text.
        index: The index of the verse in `passage.verses`.
        word: The number of the word, from 1.

    Returns:
        The reason. It is empty for nearly all words.
    """
    if not passage.is_quran:
        return ""
    found = irregular_words(passage.reading).get(Reference(*passage.verses[index][:2], word))
    return found.reason if found and found.printed == passage.annotate(index).word(word) else ""


def code_points(text: str, reading: Reading) -> list[tuple[str, str]]:
    """Each character of KFGQPC text as its number and its name, as the reading encodes it."""
    own = reading.recode(text)
    return [
        (
            f"U+{ord(character):04X}",
            unicodedata.name(character, "?").removeprefix("ARABIC ").lower()
            + (" (the rounded zero, in this encoding)" if text[at] == ROUND_SUKUN else ""),
        )
        for at, character in zip(own.origins, own.text, strict=False)
    ]


def _morphology(reference: Reference, text: str, reading: Reading) -> Morphology | None:
    if not (reading.is_added and is_printed_word(text, reference, reading)):
        return None
    in_base = word_in_base(reference, reading) if reading.base else reference
    return reading.grammar.of(in_base) if in_base else None
