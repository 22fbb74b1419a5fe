"""Which of several readings a text is likeliest to be in, where its traits allow them all.

A hint could also be a slip in another reading's text. So hints are counted against each other, and
none rules a reading out by itself.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache

from engine.documents.recognition.detect_reading import SAMPLE, described_traits
from engine.editions.reading import Reading
from engine.paths import EDITIONS, table_lines
from engine.script.alphabet import WORD
from engine.script.encodings.detect import is_modern
from engine.script.patterns import compile_pattern

PHRASES_FILE = EDITIONS / "common" / "telling-phrases.txt"
_NO_PART_OF_A_KEY = (
    "[^ {HAMZA}-{GHAYN}{FA}-{YA}{WASLA}{RETURNING_YA}"
    "{VOWEL}{SHADDA}{DAGGER}{HAMZA_ABOVE}{SMALL_WAW}{SMALL_YA}]"
    "|{SHADDA}(?<=(?:{START}{CONSONANT}|{LAM}{SUN_LETTER}).)"
)


def likeliest(possible: Sequence[Reading], text: str) -> list[Reading]:
    """Those against which the fewest hints speak. `text` is in the working encoding."""
    if len(possible) < 2:
        return list(possible)
    against: Counter[str] = Counter()
    for count, having in _hints_in(text[:SAMPLE]):
        against.update({each.id: count for each in possible if each.id not in having})
    fewest = min(against[each.id] for each in possible)
    return [each for each in possible if against[each.id] == fewest]


def as_likely(likely: Sequence[Reading], text: str) -> list[Reading]:
    """Those of `likely` that would explain what is a slip, or a missing family, in the others."""
    having = {
        name
        for doubt in described_traits()["doubt"]
        if all(compile_pattern(doubt[key]).search(text[:SAMPLE]) for key in ("beside", "pattern"))
        for name in doubt["readings"]
    }
    return [each for each in likely if each.id in having]


def phrase_key(text: str) -> str:
    """The letters, vowels and own doubling of each word, with a space on both sides of it."""
    words = " ".join(WORD.findall(text, concurrent=False))
    return f" {compile_pattern(_NO_PART_OF_A_KEY).sub('', words)} "


@cache
def telling_phrases() -> dict[str, list[str]]:
    """The key of each phrase, and the ids of the readings that have it."""
    rows = (line.split("\t") for line in table_lines(PHRASES_FILE))
    return {f" {phrase} ": having.split() for having, phrase in rows}


def _hints_in(text: str) -> Iterator[tuple[int, list[str]]]:
    """How often the text has each hint, and the readings that have it."""
    for hint in described_traits()["hint"]:
        if compile_pattern(hint.get("beside", "")).search(text):
            count = len(compile_pattern(hint["pattern"]).findall(text))
            yield (count if count >= hint.get("at_least", 1) else 0), hint["readings"]
    # Modern spelling has other letters, which could be those of a phrase by chance.
    if not is_modern(text):
        keys = phrase_key(text)
        for phrase, having in telling_phrases().items():
            yield keys.count(phrase), having
