"""A word at each layer, from its full spelling down to its skeleton."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from engine.editions.corpus import Verse
from engine.script.alphabet import WORD, from_bundled, spell

_TOOTH, _BARE_FA, _BARE_QAF, _BARE_NUN = "\u066e", "\u06a1", "\u066f", "\u06ba"
_FARSI_YA = "\u06cc"


def _table(groups: dict[str, str]) -> dict[int, str]:
    return {ord(each): result for group, result in groups.items() for each in group}


_SAME_SPELLING = _table(
    {spell("TATWEEL"): "", "\u06a9": spell("KAF"), "\u0622": spell("ALIF MADD")}
)
_CLOSED_TANWIN = str.maketrans(spell("OPEN_A OPEN_U OPEN_I"), spell("TANWIN_A TANWIN_U TANWIN_I"))
# Hamza is a later sign, like the vowels: only its seat belongs to the letters.
_LETTERS = _table(
    {
        "".join(map(chr, (*range(0x64B, 0x660), *range(0x6DC, 0x6EE), *range(0x8F0, 0x8F3)))): "",
        spell("HAMZA DAGGER"): "",
        spell("ALIF_HAMZA ALIF_HAMZA_BELOW WASLA"): spell("ALIF"),
        spell("WAW_HAMZA"): spell("WAW"),
        spell("YA_HAMZA"): spell("YA"),
    }
)
_UNDOTTED = _table(
    {
        spell("BA TA THA NUN YA MAQSURA") + _BARE_NUN + _FARSI_YA: _TOOTH,
        spell("JIM KHA"): spell("HHA"),
        spell("DHAL"): spell("DAL"),
        spell("ZAY"): spell("RA"),
        spell("SHIN"): spell("SIN"),
        spell("DAD"): spell("SAD"),
        spell("ZZA"): spell("TTA"),
        spell("GHAYN"): spell("AYN"),
        spell("FA QAF") + _BARE_QAF: _BARE_FA,
        spell("TA_MARBUTA"): spell("HA"),
    }
)
# Three letters have a shape of their own at the end of a word.
_UNDOTTED_FINAL = _UNDOTTED | _table(
    {
        spell("NUN") + _BARE_NUN: _BARE_NUN,
        spell("YA MAQSURA") + _FARSI_YA: spell("MAQSURA"),
        spell("QAF"): _BARE_QAF,
    }
)
_ANY_YA = _table({spell("MAQSURA") + _FARSI_YA: spell("YA")})


class Word(NamedTuple):
    text: str
    full: str
    plain: str
    letters: str
    rasm: str
    loose: str
    """The skeleton without alifs and final shapes: the same in most spellings and divisions."""


def words_of(verses: Sequence[Verse], plain: Sequence[Verse]) -> list[list[Word]]:
    return [
        [*map(_word, WORD.findall(verse.text), WORD.findall(bare.text))]
        for verse, bare in zip(verses, plain, strict=True)
    ]


def deepest_layer(ours: Word, theirs: Word, has_open_tanwin: bool) -> str:
    """Empty if the words differ in encoding at most."""
    if ours.rasm != theirs.rasm:
        return "rasm"
    keys = [
        ("dots", ours.letters, theirs.letters),
        ("vowels", ours.plain, theirs.plain),
        (
            "tajwid",
            ours.full if has_open_tanwin else ours.full.translate(_CLOSED_TANWIN),
            theirs.full,
        ),
    ]
    if _FARSI_YA in theirs.full:  # With no vowel beside it, it may be either yāʾ.
        keys = [(layer, a.translate(_ANY_YA), b.translate(_ANY_YA)) for layer, a, b in keys]
    # The plain form depends on the neighbours, so it must not tell equal words apart.
    if keys[-1][1] == keys[-1][2]:
        return ""
    return next(layer for layer, first, second in keys if first != second)


@lru_cache(maxsize=65536)
def _word(text: str, plain: str) -> Word:
    full, plain = (from_bundled(each).translate(_SAME_SPELLING) for each in (text, plain))
    letters = full.translate(_LETTERS)
    rasm = letters[:-1].translate(_UNDOTTED) + letters[-1:].translate(_UNDOTTED_FINAL)
    loose = letters.translate(_UNDOTTED).replace(spell("ALIF"), "")
    return Word(text, full, plain, letters, rasm, loose)
