"""Applies a list of substitutions to each vowelled word of a text."""

from collections.abc import Iterable

from engine.script.alphabet import CLASSES, INVISIBLE, SIGNS
from engine.script.patterns import compile_pattern, expand

Substitution = tuple[str, str]

_TOKEN = f"([{CLASSES['IN_WORD']}{SIGNS}{INVISIBLE}]+)"
# A word with no mark is a title, a note or another language, and is left as it is. Two groups
# of opening letters are the only unmarked words that a source may spell with a Farsi yeh.
_QURANIC = (
    r"[\u064b-\u0653\u0656\u0657\u065e\u0670\u06d6-\u06ed\u08f0-\u08f2]"
    r"|^\u06cc{SIN}$|{HA}\u06cc{AYN}{SAD}$"
)


def substitute(text: str, substitutions: Iterable[Substitution]) -> str:
    for pattern, replacement in substitutions:
        text = compile_pattern(pattern).sub(expand(replacement), text)
    return text


def split_words(text: str) -> list[str]:
    """The text in pieces, of which every second one is a word with its signs."""
    return compile_pattern(_TOKEN).split(text)


def respellings(words: Iterable[str], substitutions: Iterable[Substitution]) -> dict[str, str]:
    """Each distinct word is converted once, and all of them in one pass of each substitution."""
    is_quranic = compile_pattern(_QURANIC).search
    distinct = [word for word in set(words) if is_quranic(word)]
    converted = substitute("\n".join(distinct), substitutions).split("\n")
    return dict(zip(distinct, converted, strict=bool(distinct)))


def respell(text: str, substitutions: Iterable[Substitution]) -> str:
    pieces = split_words(text)
    table = respellings(pieces[1::2], substitutions)
    pieces[1::2] = [table.get(word, word) for word in pieces[1::2]]
    return "".join(pieces)
