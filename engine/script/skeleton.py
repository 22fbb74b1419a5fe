"""A word's letters, and the shapes that they have without their dots."""

from functools import lru_cache

import regex

from engine.script.alphabet import spell

TOOTH, BARE_FA, BARE_QAF, BARE_NUN = "\u066e", "\u06a1", "\u066f", "\u06ba"
FARSI_YA = "\u06cc"


def table(groups: dict[str, str]) -> dict[int, str]:
    """For `str.translate`: every character of a group becomes the same text."""
    return {ord(each): result for group, result in groups.items() for each in group}


# Hamza is a later sign, like the vowels: only its seat belongs to the letters.
_SEATS = table(
    {
        spell("HAMZA TATWEEL SMALL_WAW SMALL_YA") + "\u0672": "",
        spell("ALIF_HAMZA ALIF_HAMZA_BELOW WASLA") + "\u0622": spell("ALIF"),
        spell("WAW_HAMZA"): spell("WAW"),
        spell("YA_HAMZA"): spell("YA"),
        "\u06a9": spell("KAF"),
    }
)
_NO_LETTER = regex.compile(r"[^\u0621-\u064a\u066e\u066f\u0671-\u06d3]+")
UNDOTTED = table(
    {
        spell("BA TA THA NUN YA MAQSURA RETURNING_YA") + BARE_NUN + FARSI_YA: TOOTH,
        spell("JIM KHA"): spell("HHA"),
        spell("DHAL"): spell("DAL"),
        spell("ZAY"): spell("RA"),
        spell("SHIN"): spell("SIN"),
        spell("DAD"): spell("SAD"),
        spell("ZZA"): spell("TTA"),
        spell("GHAYN"): spell("AYN"),
        spell("FA QAF") + BARE_QAF: BARE_FA,
        spell("TA_MARBUTA"): spell("HA"),
    }
)
_LOOSE = UNDOTTED | table({spell("ALIF"): ""})
_ANY_YA = table({spell("MAQSURA RETURNING_YA") + FARSI_YA: spell("YA")})


def letters(text: str) -> str:
    """Without marks, signs or spaces, in any encoding."""
    return _NO_LETTER.sub("", text).translate(_SEATS)


def any_ya(text: str) -> str:
    return text.translate(_ANY_YA)


@lru_cache(maxsize=65536)
def loose(text: str) -> str:
    """The skeleton without alifs and final shapes: the same in most spellings and divisions."""
    return letters(text).translate(_LOOSE)
