"""The letters of a word in any spelling, and the units that each stands for.

One letter may stand for two units: a consonant with a dagger alif is also a long vowel, which
another spelling writes as a letter of its own.

>>> from engine.script.alphabet import spell
>>> [unit.role for unit in spelt(spell("MIM FATHA DAGGER"), is_print=True).units]
['consonant', 'small']
"""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from engine.script.alphabet import spell
from engine.script.offsets import Span
from engine.script.patterns import OR_STOP
from engine.script.skeleton import BARE_NUN, SAME_LETTER, TOOTH, YAS, table

ALIF, WAW, YA = map(spell, ("ALIF", "WAW", "YA"))
ANY = ""
"""The letter of a hamza without a seat, or of a long vowel that only a madd sign shows."""

Role = Literal["consonant", "hamza", "vowelled", "bare", "small", "silent", "wasl", "implied"]
"""What a unit is. `vowelled` and `bare` are for alif, wāw and yāʾ. `implied` is what a madd sign
may stand for, which need not be there at all."""

_MARKED_ALIFS = "".join(map(chr, range(0x870, 0x883)))
_BASES = f"\u0621-\u063a\u0641-\u064a\u066e\u066f\u0671-\u06d3\u06e5\u06e6{_MARKED_ALIFS}"
_MARKS = "\u064b-\u065f\u0670\u06dc\u06df-\u06e4\u06e7\u06e8\u06ea-\u06ed\u08d1\u08f0-\u08f3"
_SEATS_ONE = f"[{_MARKS}]{{0,4}}?[\u0654\u0655\u0670\u06e7\u06e8\u08f3]"
_BEFORE_A_MARK = (
    rf"[^\s\u0640{_BASES}{_MARKS}]|\u0640(?!{_SEATS_ONE})|[ \u00a0\u2009\u202f](?=\u2060?\u0670)"
)
OWN_LETTER = re.compile(
    f"(?:[{_BASES}]|\u0640(?={_SEATS_ONE}))[{_MARKS}]*+"
    f"(?:(?![{_BASES}])(?:{_BEFORE_A_MARK}{OR_STOP})++[{_MARKS}]++{OR_STOP})*+"
)
"""A letter up to its last mark. Signs, joiners and markup may stand before a mark."""
SMALL_VOWELS = {
    **dict.fromkeys(spell("DAGGER") + "\u0672", ALIF),
    **dict.fromkeys(spell("SMALL_WAW") + "\u0657\u08f3", WAW),
    **dict.fromkeys(spell("SMALL_YA HIGH_YA") + "\u0656", YA),
}
"""Each small letter or mark that writes a long vowel, with the letter that it stands for."""

_MARKUP = re.compile(r"<[^<>]*+>|\[[a-z](?::\d++)?\[|&\w++;")
_LATIN = re.compile("[A-Za-z\u00c0-\u024f]")
_HAMZA_SEATS = {
    **dict.fromkeys(spell("HAMZA") + "\u0674", ANY),
    **dict.fromkeys(spell("ALIF_HAMZA ALIF_HAMZA_BELOW"), ALIF),
    spell("WAW_HAMZA"): WAW,
    **dict.fromkeys(spell("YA_HAMZA") + "\u06d3", YA),
}
_USUAL = SAME_LETTER | table({YAS + TOOTH: YA, BARE_NUN: spell("NUN"), _MARKED_ALIFS: ALIF})
_HAMZAS = frozenset(spell("HAMZA_ABOVE HAMZA_BELOW"))
_MADDS = frozenset(spell("MADD") + "\u06e4")
_TANWINS = frozenset(spell("TANWIN_A TANWIN_U TANWIN_I OPEN_A OPEN_U OPEN_I"))
# Many spellings put the tanwīn in a on the alif or yāʾ after its letter.
_VOWELS = frozenset(spell("FATHA DAMMA KASRA SHADDA TANWIN_U TANWIN_I OPEN_U OPEN_I"))
_OF_A_PRINTED_CONSONANT = _VOWELS | _TANWINS | {spell("SUKUN")}
_TATWEEL, _WASLA, _ZERO, _DAGGER, _SMALL_NUN = map(
    spell, ("TATWEEL", "WASLA", "ZERO", "DAGGER", "SMALL_NUN")
)
_ALIF_MADDA, _TURKISH_LONG_I = "\u0622", "\u06ea"


class Unit(NamedTuple):
    letter: str
    role: Role


_LONG_A = Unit(ALIF, "small")


class SpeltWord(NamedTuple):
    letters: list[Span]
    units: list[Unit]
    owners: list[int]
    """For each unit, the number of its letter."""


def spelt(word: str, is_print: bool) -> SpeltWord:
    """Only in the print, which is in the working encoding, does a sukūn show a consonant."""
    if _LATIN.search(word):
        word = _MARKUP.sub(lambda each: "_" * len(each[0]), word)
        if _LATIN.search(word):  # It is damaged, and nothing says which letters it had.
            return SpeltWord([], [], [])
    found = list(OWN_LETTER.finditer(word))
    of_letters = [_units(each[0], is_print) for each in found]
    units = [unit for each in of_letters for unit in each]
    owners = [number for number, each in enumerate(of_letters) for _ in each]
    # The print sets a dagger on its seat. Other spellings set it on the letter before.
    for at in range(1, len(units)) if not is_print and _DAGGER in word else ():
        if (
            units[at - 1] == _LONG_A
            and owners[at - 1] < owners[at]
            and _is_seat(found[owners[at]][0])
        ):
            units[at - 1 : at + 1] = units[at], units[at - 1]
            owners[at - 1 : at + 1] = owners[at], owners[at - 1]
    return SpeltWord([each.span() for each in found], units, owners)


def letters_in(text: str, start: int, end: int) -> list[Span]:
    """The letters of a stretch of a file's text, each with its marks."""
    return [each.span() for each in OWN_LETTER.finditer(text, start, end)]


def has_tanwin(letter: str) -> bool:
    return not _TANWINS.isdisjoint(letter)


def _is_seat(letter: str) -> bool:
    return letter[0].translate(_USUAL) in (WAW, YA) and _MADDS.issuperset(letter[1:])


@lru_cache(maxsize=16384)
def _units(letter: str, is_print: bool) -> tuple[Unit, ...]:
    base, marks = letter[0], frozenset(letter[1:])
    small = [Unit(SMALL_VOWELS[each], "small") for each in letter[1:] if each in SMALL_VOWELS]
    is_vowelled = not marks.isdisjoint(_OF_A_PRINTED_CONSONANT if is_print else _VOWELS)
    has_hamza, has_madd = not _HAMZAS.isdisjoint(marks), not _MADDS.isdisjoint(marks)
    usual = base.translate(_USUAL)
    if base in _HAMZA_SEATS or (has_hamza and usual in (ALIF, WAW, YA, _TATWEEL)):
        seat = _HAMZA_SEATS.get(base, ANY if base == _TATWEEL else usual)
        if has_madd and not small and seat == ALIF and not is_vowelled:
            small = [Unit(ALIF, "small")]
        return Unit(seat, "hamza"), *small
    if base == _TATWEEL and _SMALL_NUN in marks:
        return (Unit(spell("NUN"), "consonant"),)
    if base == _TATWEEL or base in SMALL_VOWELS:
        first = small[0].letter if base == _TATWEEL else SMALL_VOWELS[base]
        return (Unit(first, "vowelled" if is_vowelled and first != ALIF else "small"),)
    if base == _WASLA:
        return (Unit(ALIF, "wasl"),)
    if usual in (ALIF, _ALIF_MADDA):
        return _of_alif(base, marks, small, is_vowelled, is_print)
    if usual in (WAW, YA):
        is_silent = _ZERO in marks or (is_print and _DAGGER in marks)
        return Unit(usual, "vowelled" if is_vowelled else "silent" if is_silent else "bare"), *small
    if (has_madd or _TURKISH_LONG_I in marks) and not small and not is_print:
        small = [Unit(ANY, "implied")]
    return Unit(usual, "consonant"), *small, *([Unit(ANY, "hamza")] if has_hamza else [])


def _of_alif(
    base: str, marks: frozenset[str], small: list[Unit], is_vowelled: bool, is_print: bool
) -> tuple[Unit, ...]:
    if is_vowelled or small or base in _MARKED_ALIFS:
        return Unit(ALIF, "vowelled"), *small
    if not is_print and (base == _ALIF_MADDA or not _MADDS.isdisjoint(marks)):
        return Unit(ALIF, "implied"), Unit(ALIF, "bare")
    return (Unit(ALIF, "silent" if _ZERO in marks else "bare"),)
