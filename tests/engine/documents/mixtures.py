"""Prose, and verses in spellings that the rules do not know. All are made from the print."""

import random

import regex

import engine
from engine.script.alphabet import WORD, spell
from engine.script.encodings.substitution import substitute
from tests.texts import verses

_AS_EASTERN = [
    ("{START}{WASLA}", "{ALIF}"),
    ("[{WASLA}{ALIF_HAMZA}{ALIF_HAMZA_BELOW}]", "{ALIF}"),
    ("{FATHA}{DAGGER}", "{DAGGER}"),
]
_LONG_VOWELS = ("(?<={KASRA}{YA}|{DAMMA}{WAW})(?!\\p{M})", "{SUKUN}")
_SILAH = [("{DAMMA}{SMALL_WAW}", "\u0657"), ("{KASRA}{SMALL_YA}", "\u0656")]
SPELLINGS = {
    "IndoPak": [*_AS_EASTERN, _LONG_VOWELS, *_SILAH],
    "Indonesian": [*_AS_EASTERN, _LONG_VOWELS, *_SILAH, ("{SUKUN}", "\u0652")],
    "Turkish": [*_AS_EASTERN, ("{KASRA}(?={YA}(?!\\p{M}))", "\u06ea"), ("{SUKUN}", "\u0652")],
    "minimally vowelled": [("{WASLA}", "{ALIF}"), ("[{SUKUN}\u0652]", "")],
}
UNLISTED_SPELLINGS = {
    "a sukūn on long vowels": [_LONG_VOWELS],
    "no fatḥah before an alif": [("{FATHA}(?=[{ALIF}{DAGGER}{MAQSURA}])", "")],
    "no sukūn": [("{SUKUN}", "")],
}


def in_spelling(steps, content):
    return substitute(content, steps)


def prose(seed, count=9, layer=False):
    """Words of the Qurʾān in an order that it does not have, each with a place for a rule."""
    quran, chance = engine.quran(), random.Random(seed)
    some = chance.sample(quran.verses if layer else quran.plain_verses, count)
    words = [chance.choice(WORD.findall(each.text)) for each in some]
    return " ".join([*words, _MIN_SHARRI[layer]])


def unvowelled(content):
    return regex.sub(r"\p{M}", "", content).replace(spell("WASLA"), spell("ALIF"))


_MIN_SHARRI = {
    True: " ".join(verses("113:2")[0].text.split()[:2]),
    False: " ".join(engine.quran().verse("113:2").plain.split()[:2]),
}
