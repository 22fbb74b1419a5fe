"""Keys under which the many Latin spellings of one Arabic word fall together.

>>> plain_key("ar-Rahmaan") == plain_key("ʾar-raḥmān")
True
>>> loose_key("tukaḏḏibān") in loose_readings("tukazziban")
True
"""

import unicodedata
from itertools import product

import regex

VOWELS = "aeiou"

# DIN 31635, and then the IPA. The other marks are simply dropped.
_DIGRAPHS = str.maketrans(
    {"ṯ": "th", "ǧ": "j", "ḫ": "kh", "ḏ": "dh", "š": "sh", "ġ": "gh", "æ": "a", "ǣ": "a"}
    | {"θ": "th", "ð": "dh", "ħ": "h", "x": "kh", "ʃ": "sh", "ɣ": "gh", "ŋ": "n", "ʒ": "j"}
    | {"\u0251": "a", "ɛ": "a"}
)
_ONLY_IN_IPA = regex.compile("[θðħʃɣŋʒɛʕˤ\u0251\u0294\u02d0]")
_LENGTHENED_IN_IPA = regex.compile("(d\u0361?ʒ|\\p{Ll})[\\p{M}ˤ]*\u02d0")
# The digits of chat spelling. Those for hamza and ʿayn are dropped, as their apostrophes are.
_DIGITS = {"5": "kh", "6": "t", "7": "h", "9": "s"}
_DIGIT_IN_A_WORD = regex.compile(r"(?<=[a-z])[5679]|[5679](?=[a-z])")
_LONG_VOWELS = (("ee", "i"), ("oo", "u"), ("ou", "u"), ("y", "i"), ("w", "u"))
_ALIKE = (
    *(("dh", "d"), ("dz", "d"), ("zh", "d"), ("z", "d")),
    *(("th", "s"), ("sh", "s"), ("ch", "s")),
    *(("kh", "h"), ("gh", "g"), ("q", "k"), ("v", "u"), ("e", "a")),
)
_AMBIGUOUS = {
    "th": ("s", "d", "t"),
    "ts": ("ts", "s"),
    "sy": ("sy", "s"),
    "dj": ("dj", "j"),
    "ou": ("u", "au"),
    "e": ("i", "a"),
    "o": ("u", "a"),
}
_UNWRITTEN = regex.compile("[\\s\\p{P}\\p{Cf}ʾ\u0294\u02bc]")
_NOT_A_LETTER = regex.compile("[^a-z]+")
_REPEATED = regex.compile(r"(.)\1+")
_REPEATED_VOWEL = regex.compile(f"([{VOWELS}])\\1+")


def exact_key(text: str, keeps_case: bool) -> str:
    """Without only the spaces, hyphens and hamzas, on which spellings do not agree."""
    return str(
        _UNWRITTEN.sub("", unicodedata.normalize("NFC", text if keeps_case else text.lower()))
    )


def plain_key(text: str) -> str:
    """What a keyboard gives: no dots, apostrophes or lengths of vowels."""
    return str(_REPEATED_VOWEL.sub(r"\1", _NOT_A_LETTER.sub("", _keyboard_letters(text))))


def loose_key(text: str) -> str:
    """Also without doubling, and with one letter for those that are often confused."""
    letters = _keyboard_letters(text)
    for old, new in _ALIKE:
        letters = letters.replace(old, new)
    return str(_REPEATED.sub(r"\1", _NOT_A_LETTER.sub("", letters)))


def loose_readings(typed: str) -> list[str]:
    """The loose keys that a query may mean, since "th" or "o" stands for several sounds."""
    text = _ascii(typed).replace("ee", "i").replace("oo", "u")
    present = [each for each in _AMBIGUOUS if each in text]
    keys = []
    for meanings in product(*(_AMBIGUOUS[each] for each in present)):
        meant = text
        for old, new in zip(present, meanings, strict=True):
            meant = meant.replace(old, new)
        keys.append(loose_key(meant))
    return list(dict.fromkeys(keys))


def _keyboard_letters(text: str) -> str:
    text = _ascii(text)
    for old, new in _LONG_VOWELS:
        text = text.replace(old, new)
    return text


def _ascii(text: str) -> str:
    text = unicodedata.normalize("NFC", text).lower()
    if _ONLY_IN_IPA.search(text):
        text = _LENGTHENED_IN_IPA.sub(r"\1\1", text).replace("j", "y")
        text = regex.sub("d\u0361?ʒ", "j", text)
    text = unicodedata.normalize("NFD", text.translate(_DIGRAPHS))
    text = text.encode("ascii", "ignore").decode()
    return str(_DIGIT_IN_A_WORD.sub(lambda digit: _DIGITS[digit[0]], text))
