"""What each name of the pattern language is called in a sentence, and the letters behind it."""

from functools import cache

import regex

from engine.script.alphabet import CHARACTERS, CLASSES, FRAGMENTS
from engine.script.patterns import compile_pattern

IN_WORDS = {
    "HAMZA": "hamza",
    "ALIF_HAMZA": "alif with hamza",
    "WAW_HAMZA": "wāw with hamza",
    "ALIF_HAMZA_BELOW": "alif with hamza below",
    "YA_HAMZA": "yāʾ with hamza",
    "ALIF": "alif",
    "BA": "bāʾ",
    "TA_MARBUTA": "tāʾ marbūṭah",
    "TA": "tāʾ",
    "THA": "ṯāʾ",
    "JIM": "ǧīm",
    "HHA": "ḥāʾ",
    "KHA": "ḫāʾ",
    "DAL": "dāl",
    "DHAL": "ḏāl",
    "RA": "rāʾ",
    "ZAY": "zāy",
    "SIN": "sīn",
    "SHIN": "šīn",
    "SAD": "ṣād",
    "DAD": "ḍād",
    "TTA": "ṭāʾ",
    "ZZA": "ẓāʾ",
    "AYN": "ʿayn",
    "GHAYN": "ġayn",
    "FA": "fāʾ",
    "QAF": "qāf",
    "KAF": "kāf",
    "LAM": "lām",
    "MIM": "mīm",
    "NUN": "nūn",
    "HA": "hāʾ",
    "WAW": "wāw",
    "MAQSURA": "alif maqṣūrah",
    "YA": "yāʾ",
    "WASLA": "hamzat al-waṣl",
    "RETURNING_YA": "returning yāʾ",
    "FATHA": "fatḥah",
    "DAMMA": "ḍammah",
    "KASRA": "kasrah",
    "SHADDA": "šaddah",
    "SUKUN": "sukūn",
    "TANWIN_A": "tanwīn in a",
    "TANWIN_U": "tanwīn in u",
    "TANWIN_I": "tanwīn in i",
    "OPEN_A": "open tanwīn in a",
    "OPEN_U": "open tanwīn in u",
    "OPEN_I": "open tanwīn in i",
    "MADD": "madd sign",
    "HAMZA_ABOVE": "hamza above",
    "HAMZA_BELOW": "hamza below",
    "DAGGER": "dagger alif",
    "TATWEEL": "joining stroke",
    "SMALL_MIM": "small mīm",
    "LOW_MIM": "small mīm below",
    "SMALL_WAW": "small wāw",
    "SMALL_YA": "small yāʾ",
    "HIGH_YA": "small yāʾ above",
    "SMALL_NUN": "small nūn",
    "SMALL_SIN": "small sīn",
    "LOW_SIN": "small sīn below",
    "ZERO": "rounded zero",
    "UPRIGHT_ZERO": "upright zero",
    "LOW_DOT": "dot below",
    "HIGH_DOT": "dot above",
    "MID_DOT": "dot in the middle",
    "LOW_RING": "ring below",
    "PAUSE_MUST": "the sign to stop",
    "PAUSE_BETTER": "the sign that prefers a stop",
    "PAUSE_EITHER": "the sign that allows a stop",
    "PAUSE_WORSE": "the sign that prefers joining",
    "PAUSE_PAIRED": "the sign of paired stops",
    "PAUSE_NEVER": "the sign not to stop",
    "SAJDAH": "the sign of a saǧdah",
    "HIZB": "the sign of a quarter ḥizb",
    "VOWEL": "a short vowel",
    "TANWIN": "a tanwīn",
    "OPEN_TANWIN": "an open tanwīn",
    "CONSONANT": "a consonant",
    "GUTTURAL": "a throat letter",
    "IKHFA_LETTER": "a letter of iḫfāʾ",
    "SUN_LETTER": "a sun letter",
    "QALQALAH_LETTER": "a letter of qalqalah",
    "RAISED_LETTER": "a raised letter",
    "MADD_LETTER": "a letter of madd",
    "IN_WORD": "a letter or mark",
    "GAP": "a word break",
    "START": "the word's start",
    "END": "the word's end",
    "DOTTED_WASL": "hamzat al-waṣl with its dot",
    "AYAH_END": "the āyah's end",
    "AFTER_VOWEL": "a vowel",
    "AFTER_READ_VOWEL": "a vowel that is read",
    "SEAT": "perhaps an unread alif",
    "LONG_VOWEL": "a long vowel",
    "ANY_HAMZA": "a hamza",
    "HA_OF_ALLAH": "the hāʾ of Allāh",
    "ARTICLE_ONSET": "the start of the article",
    "LONG_LETTER": "the letter of a long vowel",
    "LAM_OF_ALLAH": "the lām of Allāh",
    "ANY_TANWIN_A": "a tanwīn in a",
    "SHORT_ENDING": "a short ending",
    "ENDING": "the word's last vowel or tanwīn",
    "LAST_LETTER": "the word's last letter",
    "OWN_ENDING": "the end of a word that owns this vowel",
    "ANY_WASL": "hamzat al-waṣl",
    "ANY_ARTICLE_ONSET": "the start of the article",
    "ANY_LONG_LETTER": "the letter of a long vowel",
    "ANY_LAM_OF_ALLAH": "the lām of Allāh",
    "ANY_ENDING": "the word's last vowel or tanwīn",
    "ANY_LAST_LETTER": "the word's last letter",
    "PLURAL_MIM": "the mīm of the plural",
}
_NAME = regex.compile(r"\{([A-Z_]+)\}")


@cache
def letters_of(name: str) -> str:
    """The letters and marks that a name stands for, or that a piece of pattern is made of."""
    if name in CHARACTERS:
        return CHARACTERS[name]
    if name in ("IN_WORD", "GAP"):
        return ""
    if name in CLASSES:
        return "".join(filter(compile_pattern(f"{{{name}}}").match, CHARACTERS.values()))
    return letters_in(FRAGMENTS.get(name, ""))


def letters_in(pattern: str) -> str:
    return "".join(dict.fromkeys("".join(map(letters_of, _NAME.findall(pattern)))))
