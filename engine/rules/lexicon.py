"""The few word forms whose morphology changes what a rule does."""

from functools import cache

import regex

from engine.paths import RESOURCES, table_lines
from engine.script.alphabet import CLASSES, LETTERS, WORD, spell

TAGS = ("verb", "root-ha")
LEXICON_FILE = RESOURCES / "morphology" / "lexicon.tsv"

_KEPT = frozenset(LETTERS.values()) | frozenset(spell("FATHA DAMMA KASRA DAGGER"))
# No word is longer. The bound keeps the time linear on an endless one.
_LONGEST_WORD = 40
_LAST_WORD = regex.compile(f"(?r)[{CLASSES['IN_WORD']}]+")


def form_key(word: str) -> str:
    """Letters and vowels alone: the same with the layer, without it, and at any step between."""
    return "".join(filter(_KEPT.__contains__, word))


@cache
def _forms() -> dict[str, str]:
    rows = (line.split("\t") for line in table_lines(LEXICON_FILE))
    return {row[0]: row[1] for row in rows}


def tag_at(text: str, position: int) -> str:
    """The tag of the word around `position`; empty for a form that the lexicon does not know."""
    head = _LAST_WORD.match(text, max(0, position - _LONGEST_WORD), position)
    tail = WORD.match(text, position, position + _LONGEST_WORD)
    return _forms().get(form_key((head[0] if head else "") + (tail[0] if tail else "")), "")
