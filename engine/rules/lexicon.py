"""The word forms that change what a rule does: by their morphology, or by a reading's list."""

from functools import cache, lru_cache
from pathlib import Path

import regex

from engine.paths import EDITIONS, RESOURCES, table_lines
from engine.script.alphabet import CLASSES, LETTERS, WORD, spell
from engine.script.patterns import compile_pattern

TAGS = ("verb", "root-ha")
LEXICON_FILE = RESOURCES / "morphology" / "lexicon.tsv"

_KEPT = frozenset(LETTERS.values()) | frozenset(spell("FATHA DAMMA KASRA DAGGER"))
_DOTS = frozenset(spell("HIGH_DOT MID_DOT LOW_DOT LOW_RING"))
_UNTILTED = str.maketrans(spell("LOW_DOT LOW_RING"), spell("FATHA FATHA"))
# No word is longer. The bound keeps the time linear on an endless one.
_LONGEST_WORD = 40
_LAST_WORD = regex.compile(f"(?r)[{CLASSES['IN_WORD']}]+")


@lru_cache(maxsize=20_000)
def form_key(word: str) -> str:
    """Letters and vowels alone: the same with the layer, without it, and at any step between."""
    if not _DOTS.isdisjoint(word):
        word = compile_pattern("^{DOTTED_WASL}").sub(spell("WASLA"), word).translate(_UNTILTED)
    return "".join(filter(_KEPT.__contains__, word))


@cache
def _forms() -> dict[str, str]:
    rows = (line.split("\t") for line in table_lines(LEXICON_FILE))
    return {row[0]: row[1] for row in rows}


@cache
def word_lists() -> dict[str, Path]:
    """The lists of the readings, by names such as `warsh/taqlil`."""
    return {f"{path.parts[-3]}/{path.stem}": path for path in EDITIONS.glob("*/words/*.txt")}


@cache
def forms_tagged(tag: str) -> frozenset[str]:
    """The keys of the words that have one of `TAGS`, or are in one of `word_lists`."""
    if tag in TAGS:
        return frozenset(key for key, each in _forms().items() if each == tag)
    return frozenset(table_lines(word_lists()[tag]))


def key_at(text: str, position: int) -> str:
    """`form_key` of the word around `position`."""
    head = _LAST_WORD.match(text, max(0, position - _LONGEST_WORD), position)
    tail = WORD.match(text, position, position + _LONGEST_WORD)
    return form_key((head[0] if head else "") + (tail[0] if tail else ""))
