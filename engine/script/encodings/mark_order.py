"""Marks in another order are the same marks. These steps put them in the order of the prints.

`SORTED` serves every reading. The other readings have letters and marks in ways that Ḥafṣ has not,
so `RECOMPOSED` and `UNSORTED` undo NFC and NFD for them, in place of the steps of `decode`.
"""

from functools import lru_cache

import regex

from engine.script.alphabet import PAUSE_SIGNS, spell
from engine.script.encodings.habits import VOWEL_SIGN
from engine.script.encodings.substitution import Substitution

_HAMZAS = spell("HAMZA_ABOVE HAMZA_BELOW")
_VOWELS = spell("FATHA DAMMA KASRA TANWIN_A TANWIN_U TANWIN_I OPEN_A OPEN_U OPEN_I SUKUN")
_VOWELS += "\u0652\u0656\u0657\u065e"
# From the letter outwards, with the codes of every encoding.
_ORDER = (
    _HAMZAS + spell("HIGH_YA"),
    spell("SHADDA"),
    _VOWELS,
    spell("LOW_DOT LOW_RING LOW_MIM") + "\u06ea",
    spell("DAGGER"),
    spell("MADD"),
    spell("HIGH_DOT MID_DOT ZERO UPRIGHT_ZERO SMALL_MIM SMALL_NUN SMALL_SIN LOW_SIN"),
)
_RANK = {mark: rank for rank, marks in enumerate(_ORDER) for mark in marks}
_ANY_MARK = f"[{''.join(_RANK)}]"
_USUAL_PAIR = "(?:{SHADDA}{VOWEL}|{FATHA}{DAGGER})"
_SEATS = spell("TATWEEL ALIF")
_SIGN = f"[{PAUSE_SIGNS}]"


@lru_cache(maxsize=4096)
def _in_order(letter: str, marks: str) -> str:
    # A hamza or a small yāʾ may be a letter of its own, whose marks follow those of this one.
    letter_like = [each for each in marks if not _RANK[each]]
    has_seat = letter in _SEATS or letter_like == [spell("HAMZA_BELOW")]
    if len(letter_like) > (1 if has_seat else 0) or sum(each in _VOWELS for each in marks) > 1:
        return marks
    return "".join(sorted(marks, key=_RANK.__getitem__))


def _sorted(found: regex.Match[str]) -> str:
    return _in_order(found[1], found[0])


SORTED: list[Substitution] = [
    # A pause sign goes after the whole word: after a small letter, and the alif of a tanwīn.
    (
        f"({_SIGN})((?:(?!{_SIGN})\\p{{M}}|[{{SMALL_WAW}}{{SMALL_YA}}])++"
        "(?:[{ALIF}{MAQSURA}]\\p{M}*+)?|[{ALIF}{MAQSURA}]\\p{M}*+)(?!\\p{L})",
        r"\2\1",
    ),
    (f"{_ANY_MARK}{{2,6}}+(?<!\\p{{L}}{_USUAL_PAIR})(?<=(\\p{{L}}){_ANY_MARK}{{2,6}})", _sorted),
]

_MARKS = "([{TANWIN}{VOWEL}{SHADDA}\u0652{DAGGER}\u0656\u0657\u065e\u06ea\u06ed{LOW_DOT}]{0,3})"
_DOT = "([{HIGH_DOT}{MID_DOT}{LOW_DOT}])"
# How the words go on whose first hamza is eased. None that has a hamzat al-waṣl goes on so.
_AFTER_EASED_HAMZA = (
    "(?={LAM}(?:{SHADDA}?{FATHA}{ALIF}{MADD}?{END}|{FATHA}[{MIM}{MAQSURA}]|{KASRA}{HA})"
    "|{NUN}(?:{SUKUN}?{END}|{SHADDA})|{MIM}{SHADDA}{FATHA}{TA_MARBUTA}"
    "|(?![{LAM}{HAMZA}]){CONSONANT}{VOWEL})"
)
# After a naql, the asking hamza is an alif with its vowel, and the dot is the second hamza.
_SECOND_HAMZA = "{FATHA}{MID_DOT}(?:{DHAL}{FATHA}|{NUN}{SHADDA}{FATHA}|{LAM}{FATHA})"

# One print has the hamza of this word as a mark of its own.
_TAMANNA = ".{MIM}{FATHA}{HIGH_DOT}?{NUN}{SHADDA}"

RECOMPOSED: list[Substitution] = [
    ("\u0622", "{ALIF}{MADD}"),
    ("(?<={ALIF}){MADD}{DAGGER}", "{DAGGER}{MADD}"),
    ("\u06d3", "{RETURNING_YA}{HAMZA_ABOVE}"),
    ("\u06a9", "{KAF}"),
    (f"{{ALIF}}{_MARKS}{{HAMZA_ABOVE}}(?!{_TAMANNA})", r"{ALIF_HAMZA}\1"),
    (f"{{ALIF}}{_MARKS}{{HAMZA_BELOW}}", r"{ALIF_HAMZA_BELOW}\1"),
    (f"{{WAW}}{_MARKS}{{HAMZA_ABOVE}}", r"{WAW_HAMZA}\1"),
    ("{YA}([{VOWEL}{TANWIN}\u0656\u0657\u065e]){HAMZA_ABOVE}", r"{YA_HAMZA}\1"),
    ("(?<={KASRA}{YA})\u0652{HAMZA_ABOVE}", "{HAMZA_ABOVE}\u0652"),
    ("(?<={SIN}{DAMMA}){DAMMA}{HAMZA_ABOVE}", "{HAMZA_ABOVE}{DAMMA}"),
    # The hamza of šayʾan has no seat, and does not belong on the yāʾ before it.
    ("(?<={SHIN}{SHADDA}?{FATHA}{SHADDA}?){YA_HAMZA}\u0652", "{YA}\u0652{HAMZA_ABOVE}"),
]
"""These come before a reading's own codes are read, and `UNSORTED` after."""

UNSORTED: list[Substitution] = [
    (f"({VOWEL_SIGN}){{SHADDA}}(?!{{VOWEL}})", r"{SHADDA}\1"),
    ("{DAGGER}([{LOW_DOT}{LOW_RING}])", r"\1{DAGGER}"),
    ("(?<={ALIF}){DAGGER}{HIGH_DOT}", "{HIGH_DOT}{DAGGER}"),
    (
        f"(?<=[{{TATWEEL}}{{WAW}}{{YA}}{{RETURNING_YA}}])(?<!{{SHIN}}{{SHADDA}}?{{FATHA}}{{YA}})"
        f"((?:{VOWEL_SIGN}|[{{SHADDA}}{{DAGGER}}{{LOW_DOT}}{{LOW_MIM}}]){{1,3}})"
        "({MADD}?[{HAMZA_ABOVE}{HAMZA_BELOW}]|(?<={TATWEEL}\\p{M}+){HIGH_YA})",
        r"\2\1",
    ),
    (f"(?<={{SAD}})({VOWEL_SIGN})({{SMALL_SIN}})", r"\2\1"),
    ("(?<={NUN}){FATHA}{KASRA}", "{KASRA}{FATHA}"),
    ("{KASRA}{SUKUN}", "{SUKUN}{KASRA}"),
    # The dot of an eased hamza comes before its vowel, and that of a waṣl after it.
    (f"(?<={{START}}{{ALIF}})(?!{_SECOND_HAMZA})({{VOWEL}}){_DOT}{_AFTER_EASED_HAMZA}", r"\2\1"),
    ("(?<={START}{ALIF})({FATHA})({HIGH_DOT})(?!{LAM}|{HAMZA}{FATHA}{LAM})", r"\2\1"),
    ("(?<=[{WAW}{YA}]|{LAM}{KASRA}{ALIF})({FATHA})({HIGH_DOT})", r"\2\1"),
]
