"""The skeleton of a word: what is left to compare once its marks are gone.

Each function drops more than the one before, so more spellings agree under it:

- `bare_letters` drops the marks.
- `letters_of` also drops hamzas, and takes look-alike letters of other scripts for the Arabic ones.
- `spelling_key` also makes no difference between the forms of yā.
- `shapes` also drops the dots.
- `loose` also drops the alifs.
"""

import re
from collections.abc import Iterable
from functools import lru_cache

import regex

from engine.script.alphabet import LETTER_SET, spell

TOOTH, BARE_FA, BARE_QAF, BARE_NUN = "\u066e", "\u06a1", "\u066f", "\u06ba"
FARSI_YA = "\u06cc"
YAS = spell("YA MAQSURA RETURNING_YA") + FARSI_YA
"""At the end of a word they are one letter, which the print leaves undotted."""
_ALIF = spell("ALIF")
# Each is one character with its vowel or dot.
_MARKED_ALIFS = "".join(map(chr, range(0x870, 0x883)))


def table(groups: dict[str, str]) -> dict[int, str]:
    """For `str.translate`: every character of a group becomes the same text."""
    return {ord(each): result for group, result in groups.items() for each in group}


def for_long_texts(mapping: dict[int, str]) -> dict[int, str | int]:
    """The same table. `str.translate` takes three times as long over a character that it lacks."""
    return {code: mapping.get(code, code) for code in (*range(0x600, 0x700), ord("\n"), *mapping)}


# Hamza is a later sign, like the vowels: only its seat belongs to the letters.
_SEATS = table(
    {
        spell("HAMZA TATWEEL SMALL_WAW SMALL_YA") + "\u0672": "",
        spell("ALIF_HAMZA ALIF_HAMZA_BELOW WASLA") + "\u0622" + _MARKED_ALIFS: spell("ALIF"),
        spell("WAW_HAMZA"): spell("WAW"),
        spell("YA_HAMZA"): spell("YA"),
    }
)
# Forms of other scripts and hands, which transcribers use for their looks.
SAME_LETTER = table(
    {
        "\u06a9\u06aa": spell("KAF"),
        "\u06be\u06c1\u06d5": spell("HA"),
        "\u06c3": spell("TA_MARBUTA"),
        "\u06a2": spell("FA"),
        "\u06a7": spell("QAF"),
        "\u06d3": spell("RETURNING_YA"),
    }
)
_AS_LETTERS = _SEATS | SAME_LETTER
_USUAL = {"", *LETTER_SET, TOOTH, BARE_FA, BARE_QAF, BARE_NUN, FARSI_YA}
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
# Unicode's joining groups, which hold the letters of one shape, and that shape at a word's end.
_JOINING_GROUPS = {
    "Alef": _ALIF,
    "Beh": TOOTH,
    "Hah": spell("HHA"),
    "Dal": spell("DAL"),
    "Reh": spell("RA"),
    "Seen": spell("SIN"),
    "Sad": spell("SAD"),
    "Tah": spell("TTA"),
    "Ain": spell("AYN"),
    "Feh|African_Feh": BARE_FA,
    "Qaf|African_Qaf": BARE_QAF,
    "Kaf|Gaf|Swash_Kaf": spell("KAF"),
    "Lam": spell("LAM"),
    "Meem": spell("MIM"),
    "Noon|Nya|African_Noon": BARE_NUN,
    "Heh|Heh_Goal|Knotted_Heh|Teh_Marbuta|Teh_Marbuta_Goal": spell("HA"),
    "Waw": spell("WAW"),
    "Yeh|Farsi_Yeh|Yeh_With_Tail|Yeh_Barree|Burushaski_Yeh_Barree": spell("MAQSURA"),
}
_ARABIC_BLOCKS = "".join(
    map(chr, (*range(0x620, 0x700), *range(0x750, 0x780), *range(0x8A0, 0x8C9)))
)


def _members(groups: str) -> str:
    any_of = "".join(rf"\p{{Joining_Group={each}}}" for each in groups.split("|"))
    return "".join(regex.findall(f"[{any_of}]", _ARABIC_BLOCKS))


_FINAL_SHAPES = table({_members(groups): shape for groups, shape in _JOINING_GROUPS.items()})
_INNER_SHAPES = {code: shape.translate(UNDOTTED) for code, shape in _FINAL_SHAPES.items()}
OTHER_DOTTINGS = "".join(
    chr(code) for code in _FINAL_SHAPES if chr(code).translate(_AS_LETTERS) not in _USUAL
)
"""Letters with dots that Arabic no longer uses. Early scribes dotted in many ways."""
_NO_LETTER = re.compile(
    rf"[^\u0621-\u064a\u066e\u066f\u0671-\u06d3{_MARKED_ALIFS}{OTHER_DOTTINGS}]+"
)
_ANY_YA = table({YAS: spell("YA")})


def bare_letters(word: str) -> str:
    """For a word in the shared encoding."""
    return "".join(character for character in word if character in LETTER_SET)


@lru_cache(maxsize=65536)
def letters_of(text: str) -> str:
    """For a text in any encoding. Spaces and signs go too."""
    return _NO_LETTER.sub("", text).translate(_AS_LETTERS)


def spelling_key(text: str) -> str:
    return any_ya(letters_of(text))


@lru_cache(maxsize=65536)
def shapes(text: str) -> str:
    """The undotted letters as they look inside a word, so that spacing makes no difference."""
    return letters_of(text).translate(_INNER_SHAPES)


@lru_cache(maxsize=65536)
def loose(text: str) -> str:
    """It is the same in most spellings and divisions of a word.

    It keeps the letters of Persian and Urdu apart, since it is used to tell verses from prose.
    """
    return without_alifs(letters_of(text).translate(UNDOTTED))


def letters_of_each(words: Iterable[str]) -> list[str]:
    """`letters_of` for thousands of words at once. None may have a line break."""
    text = "\n".join(words)
    each_letter = {ord(each): letters_of(each) for each in set(text)} | {ord("\n"): "\n"}
    return text.translate(each_letter).split("\n")


def loose_of_each(words: Iterable[str]) -> list[str]:
    """The same for `loose`."""
    return without_alifs(
        "\n".join(letters_of_each(words)).translate(for_long_texts(UNDOTTED))
    ).split("\n")


def loose_text(text: str) -> str:
    """`loose` for many words. Word by word, it finds most of them in the cache."""
    return "".join(map(loose, text.split()))


def any_ya(text: str) -> str:
    return text.translate(_ANY_YA)


def without_alifs(text: str) -> str:
    return text.replace(_ALIF, "")


def final_shape(letter: str) -> str:
    """Nūn, yāʾ and qāf have a shape of their own at the end of a word."""
    return letter.translate(_FINAL_SHAPES)


@lru_cache(maxsize=65536)
def rasm(word: str) -> str:
    """The undotted word as it is drawn: `shapes`, with the last letter in its final shape."""
    return shapes(word)[:-1] + final_shape(letters_of(word)[-1:])
