"""Removes a print's spelling conventions from a word, so that two readings can be compared."""

from collections.abc import Sequence
from functools import lru_cache

import regex

from engine.editions.conventions import contrasts, convention_steps
from engine.rules.lexicon import form_key, forms_tagged
from engine.script.alphabet import from_bundled, spell
from engine.script.encodings.substitution import substitute
from engine.script.patterns import compile_pattern, expand
from engine.script.skeleton import bare_letters, letters_of, without_alifs

_OPENING_LETTERS = "common/opening-letters"
_OF_THE_LAYER = "[{MADD}{LOW_DOT}{LOW_RING}]|^{ALIF}{FATHA}|^.{SHADDA}"
_HAMZA = spell("HAMZA")
_WEAK = str.maketrans("", "", spell("HAMZA ALIF WASLA WAW YA"))
_LONG_VOWEL = "{ALIF}|(?:(?<={DAMMA}){WAW}|(?<={KASRA}){YA})(?![{VOWEL}{SHADDA}{SUKUN}{TANWIN}])"

# In a plain word every consonant has a vowel or a sukūn, unless the print does not show which.
_AFTER_A_BARE_CONSONANT = (
    "(?<=(?![{ALIF}{WASLA}{WAW}{YA}]){CONSONANT}|{SUKUN}[{WAW}{YA}]|{START}{HA}{DAMMA}{WAW})"
    "(?![{VOWEL}{SHADDA}{SUKUN}{TANWIN}])"
)


def kind_of_difference(printed: Sequence[str], plain: Sequence[str]) -> str:
    """A key of `READING_DIFFERENCES`, or nothing. Either side may be several words, or none."""
    if printed[0] == printed[1]:
        return ""
    if not all(printed):
        return "words"
    forms = zip(_contrasting_forms(printed[0]), _contrasting_forms(printed[1]), strict=True)
    for contrast, (one, other) in zip(contrasts(), forms, strict=True):
        if one and other and one != other:
            return contrast.kind
    if are_spelt_alike(*printed):
        return "spelling"
    first, second = map(_without_conventions, plain)
    if first == second or _has_merged(first, second) or _has_merged(second, first):
        return "tajwid"
    first_consonants, second_consonants = (
        bare_letters(substitute(each, [(_LONG_VOWEL, "")])) for each in (first, second)
    )
    differ_in_alifs = without_alifs(bare_letters(first)) == without_alifs(bare_letters(second))
    if first_consonants == second_consonants or differ_in_alifs:
        return "vowels"
    are_alike = first_consonants.translate(_WEAK) == second_consonants.translate(_WEAK)
    return (
        "hamza"
        if are_alike and first_consonants.count(_HAMZA) != second_consonants.count(_HAMZA)
        else "letters"
    )


def are_spelt_alike(first: str, second: str) -> bool:
    """Apart from the conventions of their prints."""
    return _without_conventions(first) == _without_conventions(second)


def _has_merged(word: str, full: str) -> bool:
    """Whether a plain word lacks only the vowels that it lost as letters merged into the next."""
    parts = compile_pattern(_AFTER_A_BARE_CONSONANT).split(word)
    lost = expand("(?:{SHADDA}?{VOWEL})?")
    return len(parts) > 1 and bool(regex.fullmatch(lost.join(map(regex.escape, parts)), full))


@lru_cache(maxsize=65536)
def _contrasting_forms(words: str) -> tuple[str, ...]:
    """For each contrast, the first of its forms that these printed words have, or nothing."""
    working = from_bundled(words)
    return tuple(
        next((form for form in each.forms if compile_pattern(form).search(working)), "")
        for each in contrasts()
    )


@lru_cache(maxsize=65536)
def _without_conventions(words: str) -> str:
    working = from_bundled(words)
    # The Maghribi prints vowel the opening letters. No other word of their list has a sukūn.
    if spell("SUKUN") not in working and form_key(working) in forms_tagged(_OPENING_LETTERS):
        return letters_of(working) + "".join(compile_pattern(_OF_THE_LAYER).findall(working))
    return substitute(working, convention_steps()).replace(" ", "")
