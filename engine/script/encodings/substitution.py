"""Applies a list of substitutions to each vowelled word of a text."""

import re
from collections.abc import Callable, Iterable

import regex

from engine.script.alphabet import CLASSES, SIGNS
from engine.script.patterns import compile_pattern, expand

Substitution = tuple[str, str | Callable[[regex.Match[str]], str]]

LATER_LETTERS, LATER_SIGNS = "\u0870-\u0888\u08c9", "\u08cc"
"""What Unicode added for the Maghribi prints. Decoding turns those that are known into others."""
LATER_CODE = re.compile(f"[{LATER_LETTERS}{LATER_SIGNS}]")
OWN_WORD = regex.compile(f"[{CLASSES['IN_WORD']}{LATER_LETTERS}]+")
"""A word in the codes of any release."""
IN_TOKEN = CLASSES["IN_WORD"] + SIGNS + LATER_LETTERS + LATER_SIGNS
"""The body of a class: what a word with its signs is made of."""
# A word with no mark is a title, a note or another language, and is left as it is. Two groups
# of opening letters are the only unmarked words that a source may spell with a Farsi yeh.
_QURANIC = re.compile(
    expand(
        r"[\u064b-\u0653\u0656\u0657\u065c\u065e\u0670\u06d6-\u06ed\u0870-\u08d1\u08f0-\u08f2]"
        r"|^[\u06cc{YA}]{SIN}$|{HA}[\u06cc{YA}]{AYN}{SAD}$"
    )
)


def substitute(text: str, substitutions: Iterable[Substitution]) -> str:
    for pattern, replacement in substitutions:
        written = expand(replacement) if isinstance(replacement, str) else replacement
        text = compile_pattern(pattern).sub(written, text, concurrent=False)
    return text


def split_words(text: str) -> list[str]:
    """The text in pieces, of which every second one is a word with its signs."""
    return compile_pattern(f"([{IN_TOKEN}]+)").split(text, concurrent=False)


def respellings(words: Iterable[str], substitutions: Iterable[Substitution]) -> dict[str, str]:
    """Each distinct word is converted once, and all of them in one pass of each substitution."""
    table = {word: word for word in words}
    if marked := [word for word in table if _QURANIC.search(word)]:
        converted = substitute("\n".join(marked), substitutions).split("\n")
        table.update(zip(marked, converted, strict=True))
    return table


def respell(text: str, substitutions: Iterable[Substitution]) -> str:
    pieces = split_words(text)
    pieces[1::2] = map(respellings(pieces[1::2], substitutions).__getitem__, pieces[1::2])
    return "".join(pieces)
