"""A word at each layer, from its full spelling down to its skeleton."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from engine.editions.corpus import Verse
from engine.script.alphabet import WORD, from_bundled, spell
from engine.script.skeleton import (
    BARE_NUN,
    BARE_QAF,
    FARSI_YA,
    UNDOTTED,
    any_ya,
    letters,
    loose,
    table,
)

_SAME_SPELLING = table({spell("TATWEEL"): "", "\u06a9": spell("KAF"), "\u0622": spell("ALIF MADD")})
_CLOSED_TANWIN = str.maketrans(spell("OPEN_A OPEN_U OPEN_I"), spell("TANWIN_A TANWIN_U TANWIN_I"))
# Three letters have a shape of their own at the end of a word.
_UNDOTTED_FINAL = UNDOTTED | table(
    {
        spell("NUN") + BARE_NUN: BARE_NUN,
        spell("YA MAQSURA") + FARSI_YA: spell("MAQSURA"),
        spell("QAF"): BARE_QAF,
    }
)


class Word(NamedTuple):
    text: str
    full: str
    plain: str
    letters: str
    rasm: str
    loose: str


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
    if FARSI_YA in theirs.full:  # With no vowel beside it, it may be either yāʾ.
        keys = [(layer, any_ya(a), any_ya(b)) for layer, a, b in keys]
    # The plain form depends on the neighbours, so it must not tell equal words apart.
    if keys[-1][1] == keys[-1][2]:
        return ""
    return next(layer for layer, first, second in keys if first != second)


@lru_cache(maxsize=65536)
def _word(text: str, plain: str) -> Word:
    full, plain = (from_bundled(each).translate(_SAME_SPELLING) for each in (text, plain))
    bare = letters(full)
    rasm = bare[:-1].translate(UNDOTTED) + bare[-1:].translate(_UNDOTTED_FINAL)
    return Word(text, full, plain, bare, rasm, loose(text))
