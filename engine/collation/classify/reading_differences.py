"""Removes a print's spelling conventions from a word, so that two readings can be compared."""

from collections.abc import Sequence
from functools import cache, lru_cache

import tomli

from engine.paths import EDITIONS
from engine.rules.lexicon import form_key, forms_tagged
from engine.script.alphabet import bare_letters, from_bundled, spell
from engine.script.encodings.substitution import Substitution, substitute
from engine.script.patterns import compile_pattern
from engine.script.skeleton import letters
from engine.translation import phrase

READING_DIFFERENCES = {
    "tajwid": phrase("The tajwīd layer alone"),
    "spelling": phrase("The same word, spelt otherwise"),
    "misprint": phrase("Probably a misprint in one of the two"),
    "hamza": phrase("Wording: a hamza"),
    "vowels": phrase("Wording: vowels or doubling"),
    "letters": phrase("Wording: other letters"),
    "words": phrase("Wording: a word more or less"),
}
"""The kinds of difference between two readings. All but the first three are of the wording."""

_OPENING_LETTERS = "common/opening-letters"
_OF_THE_LAYER = "[{MADD}{LOW_DOT}{LOW_RING}]|^{ALIF}{FATHA}|^.{SHADDA}"
_HAMZA = spell("HAMZA")
_WEAK = str.maketrans("", "", spell("HAMZA ALIF WASLA WAW YA"))
_LONG_VOWEL = "{ALIF}|(?:(?<={DAMMA}){WAW}|(?<={KASRA}){YA})(?![{VOWEL}{SHADDA}{SUKUN}{TANWIN}])"


def kind_of_difference(printed: Sequence[str], plain: Sequence[str]) -> str:
    """A key of `READING_DIFFERENCES`, or nothing. Either side may be several words, or none."""
    if printed[0] == printed[1]:
        return ""
    if not all(printed):
        return "words"
    if _without_conventions(printed[0]) == _without_conventions(printed[1]):
        return "spelling"
    first, second = map(_without_conventions, plain)
    if first == second:
        return "tajwid"
    first_consonants, second_consonants = (
        bare_letters(substitute(each, [(_LONG_VOWEL, "")])) for each in (first, second)
    )
    if first_consonants == second_consonants or _without_alifs(first) == _without_alifs(second):
        return "vowels"
    are_alike = first_consonants.translate(_WEAK) == second_consonants.translate(_WEAK)
    return (
        "hamza"
        if are_alike and first_consonants.count(_HAMZA) != second_consonants.count(_HAMZA)
        else "letters"
    )


def _without_alifs(word: str) -> str:
    return bare_letters(word).replace(spell("ALIF"), "")


@lru_cache(maxsize=65536)
def _without_conventions(words: str) -> str:
    working = from_bundled(words)
    # The Maghribi prints vowel the opening letters. No other word of their list has a sukūn.
    if spell("SUKUN") not in working and form_key(working) in forms_tagged(_OPENING_LETTERS):
        return letters(working) + "".join(compile_pattern(_OF_THE_LAYER).findall(working))
    return substitute(working, _steps()).replace(" ", "")


@cache
def _steps() -> list[Substitution]:
    steps = tomli.loads((EDITIONS / "common" / "spelling.toml").read_text(encoding="utf-8"))["step"]
    return [(each["pattern"], each["replacement"]) for each in steps]
