"""Which letters of a hit its rule is about. Only those take its colour."""

from collections.abc import Iterator
from itertools import zip_longest

from engine.script.alphabet import LETTER, spell
from engine.script.offsets import Span
from engine.script.patterns import compile_pattern

_DAGGER, _MADD, _MAQSURA = map(spell, ("DAGGER", "MADD", "MAQSURA"))
_SOUNDED = "[{VOWEL}{TANWIN}{OPEN_TANWIN}{SHADDA}]"
_TANWIN = "[{TANWIN}{OPEN_TANWIN}]"


def touched(
    text: str, span: Span, matched: str, replacement: str | None, from_end: bool = False
) -> Iterator[Span]:
    """The letters of `span` that a rule rewrote, or all of them if it only matches.

    `from_end` is for a hit that began in the verse before. A dagger alif is a letter of its own.
    """
    letters, old = list(LETTER.finditer(text, *span)), LETTER.findall(matched)
    if len(letters) > len(old):
        old = [letter[0] for letter in letters]
        replacement = None
    new = LETTER.findall(replacement or "")
    changes = list(zip_longest(old, new, fillvalue=""))[: len(old)]
    changes = changes[len(changes) - len(letters) :] if from_end else changes
    for letter, (was, becomes) in zip(letters, changes, strict=False):
        # A small letter that is put in may take over the vowel of the letter before it.
        if was == becomes or (len(old) > len(new) and was[0] == becomes[:1]):
            continue
        start, end = letter.span()
        # An alif maqṣūrah is the body of its dagger, and goes with it.
        if (at := letter[0].find(_DAGGER)) > 0 and letter[0][0] != _MAQSURA:
            if was[0] in (_DAGGER, _MADD):
                start += at
            elif _DAGGER not in was:
                end = start + at
        yield start, end


def unread_part(text: str, start: int, end: int) -> Span | None:
    """What can be silent in a letter: all of a vowelless one, and of another only its tanwīn."""
    if compile_pattern("{DOTTED_WASL}").match(text, start, end):  # Its vowel is the word's before.
        return start, end
    if tanwin := compile_pattern(_TANWIN).search(text, start, end):
        return tanwin.span()
    return None if compile_pattern(_SOUNDED).search(text, start, end) else (start, end)
