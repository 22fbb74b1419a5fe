"""Names for the characters of the working encoding, which keeps Unicode's meanings.

Patterns use these names, since an editor piles raw marks onto the nearest bracket and reorders
them:

>>> spell("LAM FATHA MIM SUKUN") == "\\u0644\\u064e\\u0645\\u06e1"
True
"""

import regex

LETTERS = {
    "HAMZA": "\u0621",
    "ALIF_HAMZA": "\u0623",
    "WAW_HAMZA": "\u0624",
    "ALIF_HAMZA_BELOW": "\u0625",
    "YA_HAMZA": "\u0626",
    "ALIF": "\u0627",
    "BA": "\u0628",
    "TA_MARBUTA": "\u0629",
    "TA": "\u062a",
    "THA": "\u062b",
    "JIM": "\u062c",
    "HHA": "\u062d",
    "KHA": "\u062e",
    "DAL": "\u062f",
    "DHAL": "\u0630",
    "RA": "\u0631",
    "ZAY": "\u0632",
    "SIN": "\u0633",
    "SHIN": "\u0634",
    "SAD": "\u0635",
    "DAD": "\u0636",
    "TTA": "\u0637",
    "ZZA": "\u0638",
    "AYN": "\u0639",
    "GHAYN": "\u063a",
    "FA": "\u0641",
    "QAF": "\u0642",
    "KAF": "\u0643",
    "LAM": "\u0644",
    "MIM": "\u0645",
    "NUN": "\u0646",
    "HA": "\u0647",
    "WAW": "\u0648",
    "MAQSURA": "\u0649",
    "YA": "\u064a",
    "WASLA": "\u0671",
    "RETURNING_YA": "\u06d2",
}

MARKS = {
    "FATHA": "\u064e",
    "DAMMA": "\u064f",
    "KASRA": "\u0650",
    "SHADDA": "\u0651",
    "SUKUN": "\u06e1",
    "TANWIN_A": "\u064b",
    "TANWIN_U": "\u064c",
    "TANWIN_I": "\u064d",
    "OPEN_A": "\u08f0",
    "OPEN_U": "\u08f1",
    "OPEN_I": "\u08f2",
    "MADD": "\u0653",
    "HAMZA_ABOVE": "\u0654",
    "HAMZA_BELOW": "\u0655",
    "DAGGER": "\u0670",
    "TATWEEL": "\u0640",
    "SMALL_MIM": "\u06e2",
    "LOW_MIM": "\u06ed",
    "SMALL_WAW": "\u06e5",
    "SMALL_YA": "\u06e6",
    "HIGH_YA": "\u06e7",
    "SMALL_NUN": "\u06e8",
    "SMALL_SIN": "\u06dc",
    "LOW_SIN": "\u06e3",
    "ZERO": "\u06df",
    "UPRIGHT_ZERO": "\u06e0",
    "LOW_DOT": "\u065c",
    "HIGH_DOT": "\u06ec",
    # Only other readings have these two. Their files give them codes that mean other marks here.
    "MID_DOT": "\u06eb",
    "LOW_RING": "\u08d1",
}

SIGN_NAMES = {
    "PAUSE_MUST": "\u06d8",
    "PAUSE_BETTER": "\u06d7",
    "PAUSE_EITHER": "\u06da",
    "PAUSE_WORSE": "\u06d6",
    "PAUSE_PAIRED": "\u06db",
    "PAUSE_NEVER": "\u06d9",
    "SAJDAH": "\u06e9",
    "HIZB": "\u06de",
}

CHARACTERS = LETTERS | MARKS | SIGN_NAMES


def spell(names: str) -> str:
    """The characters for a space-separated list of names."""
    return "".join(CHARACTERS[name] for name in names.split())


PAUSE_SIGNS = "\u06d6\u06d7\u06d8\u06d9\u06da\u06db"
SAJDAH_LINE = "\u06e4"
SAJDAH = "\u06e9"
# Printed against a word, but no part of it or of the layer.
SIGNS = PAUSE_SIGNS + SAJDAH_LINE + SAJDAH

UNENDED = "\ufdd1"
"""It is no character of any text, and rules see through it."""

# Joiners and direction marks, which web pages and word processors leave in and around words.
INVISIBLE = "\u034f\u061c\u200c-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff"

# The bodies of character classes: a pattern may use them alone or inside its own brackets.
CLASSES = {
    "VOWEL": "\u064e-\u0650",
    "TANWIN": "\u064b-\u064d",
    "OPEN_TANWIN": "\u08f0-\u08f2",
    "CONSONANT": "\u0621\u0623-\u0626\u0628-\u063a\u0641-\u0648\u064a",
    "GUTTURAL": "\u0621\u0623-\u0626" + spell("HA AYN HHA GHAYN KHA"),
    "IKHFA_LETTER": "\u062a-\u062c\u062f\u0630\u0632-\u0638\u0641-\u0643",
    "SUN_LETTER": "\u062a\u062b\u062f-\u0638\u0644\u0646",
    "QALQALAH_LETTER": spell("QAF TTA BA JIM DAL"),
    "RAISED_LETTER": spell("KHA SAD DAD GHAYN TTA QAF ZZA"),
    "MADD_LETTER": spell("ALIF WAW YA DAGGER SMALL_WAW SMALL_YA"),
    # Anything that a word is made of.
    "IN_WORD": "\u0621-\u065f\u066e-\u06d3\u06dc\u06df-\u06e3"
    "\u06e5-\u06e8\u06ea-\u06ed\u08d1\u08f0-\u08f2",
    # Anything that rules see through: spaces, line breaks, signs, numbers and punctuation.
    "GAP": r"\W\d" + "\u06d6-\u06db" + SAJDAH_LINE,
}

# Pieces of pattern that several rules share.
FRAGMENTS = {
    "START": "(?<!{IN_WORD})",
    "END": "(?!{IN_WORD})",
    # Rules run over one āyah a line. A line that stops short of that ends in `UNENDED`.
    "AYAH_END": r"(?=[^{IN_WORD}\n\ufdd1]*+(?:\n|\Z))",
    # Tells a vowelless consonant from an opening letter, and from unvowelled text.
    "AFTER_VOWEL": "(?<=[{VOWEL}{WASLA}])",
    # The same, or with the unread yāʾ of afaʾin between. It is slower, so few rules use it.
    "AFTER_READ_VOWEL": "(?<=[{VOWEL}{WASLA}]|{ALIF_HAMZA_BELOW}{KASRA}{YA}{ZERO}?)",
    # The unread letter that may follow a tanwīn.
    "SEAT": "(?:[{ALIF}{MAQSURA}]{ZERO}?)?",
    "LONG_VOWEL": "(?:{FATHA}{ALIF}|{DAMMA}{WAW}|{KASRA}{YA}|[{DAGGER}{SMALL_WAW}{SMALL_YA}])",
    "ANY_HAMZA": "(?:[{HAMZA}{ALIF_HAMZA}-{YA_HAMZA}]"
    "|[{TATWEEL}{WAW}{YA}][{HAMZA_ABOVE}{HAMZA_BELOW}])",
    # Two lāms after any alif, or after the prefix li or la, however the marks on them are spelt.
    "HA_OF_ALLAH": "(?<=(?:[{WASLA}{ALIF}{ALIF_HAMZA}][{VOWEL}{MADD}]?{LAM}{SUKUN}?"
    "|{START}(?:[{WAW}{FA}]{SHADDA}?{FATHA})?{LAM}{SHADDA}?[{KASRA}{FATHA}](?:{LAM}{SUKUN}?)?)"
    "{LAM}[{SHADDA}{FATHA}{DAGGER}]{1,3}){HA}",
    # What stands before the lām of the article: ٱ, the prefix li or la, or the asking hamza.
    "ARTICLE_ONSET": "(?:{WASLA}|{START}(?:[{WAW}{FA}]{SHADDA}?{FATHA})?{LAM}{SHADDA}?"
    "[{KASRA}{FATHA}]|{HAMZA}{FATHA}{ALIF}{MADD}?)",
    # Hamzat al-waṣl as other readings print it, at the start of a word.
    "DOTTED_WASL": "(?:{ALIF}{VOWEL}[{HIGH_DOT}{MID_DOT}{LOW_DOT}])",
    # The letter of a long vowel. On an alif with hamza, the madd sign is that letter.
    "LONG_LETTER": "(?:[{ALIF}{MAQSURA}{WAW}{YA}{SMALL_WAW}{SMALL_YA}{HIGH_YA}{DAGGER}{MADD}]"
    "(?![{VOWEL}{TANWIN}{OPEN_TANWIN}{SHADDA}{SUKUN}{DAGGER}{ZERO}{UPRIGHT_ZERO}{HIGH_DOT}"
    "{HAMZA_ABOVE}{HAMZA_BELOW}]|{HAMZA}{SUKUN})"
    "(?<={LONG_VOWEL}|{FATHA}{MAQSURA}|{HIGH_YA}|{ALIF_HAMZA}{MADD}))",
    # The second lām of Allāh and Allāhumma, with its marks.
    "LAM_OF_ALLAH": "(?:{LAM}{SHADDA}{FATHA}(?={DAGGER}?{HA}{VOWEL}(?:{MIM}{SHADDA}{FATHA})?{END})"
    "(?<=(?:[{WASLA}{MADD}]{LAM}|{START}(?:[{WAW}{FA}]{FATHA})?{LAM}{SHADDA}?{KASRA})...))",
    "ANY_TANWIN_A": "(?:[{TANWIN_A}{OPEN_A}]|{FATHA}{SMALL_MIM})",
    # What a stop turns into a sukūn: a short vowel, or a tanwīn in u or i.
    "SHORT_ENDING": "(?:[{VOWEL}{TANWIN_U}{TANWIN_I}{OPEN_U}{OPEN_I}]"
    "(?:[{SMALL_MIM}{LOW_MIM}](?<!{FATHA}.))?)",
    # The same at the end of a word, with any unread letter after it.
    "ENDING": "(?:{SHORT_ENDING}(?:[{ALIF}{YA}]{ZERO})?{END})",
    # The single consonant that a stop leaves vowelless, with the rest of its word.
    "LAST_LETTER": "(?:{TA_MARBUTA}|{HA}{VOWEL}[{SMALL_WAW}{SMALL_YA}]{MADD}?{END}"
    "|[{CONSONANT}{TATWEEL}][{HAMZA_ABOVE}{HAMZA_BELOW}]?{ENDING})",
    # After an ending in u or i: it is the word's own, so that a stop may hint at it. That leaves
    # out the pronoun hāʾ where books differ, and what may be a helping vowel.
    "OWN_ENDING": "(?=(?:[{SMALL_MIM}{LOW_MIM}]|(?<={HA}.)[{SMALL_WAW}{SMALL_YA}]{MADD}?)?"
    "(?:[{ALIF}{YA}]{ZERO})?{END})"
    "(?<!(?:{TA_MARBUTA}|[{DAMMA}{KASRA}{WAW}{YA}][{SUKUN}{ZERO}]?{HA}"
    "|[{YA_HAMZA}{HAMZA_BELOW}]{KASRA}{DHAL}).)"
    "(?!(?:{ALIF}{ZERO})?{GAP}+{WASLA}(?<=(?:[{HA}{KAF}{TA}]{SHADDA}?{VOWEL}{MIM}{DAMMA}"
    "|{FATHA}{WAW}{DAMMA}..|{VOWEL}{CONSONANT}{SHADDA}?{KASRA}(?<!{LAM}(?<={ARTICLE_ONSET}.){IN_WORD}+))"
    "{GAP}+.))",
    # The rest are for the other readings, whose prints spell the same things in more ways.
    # Hamzat al-waṣl at the start of a word. After a naql, an eased second hamza looks like it.
    "ANY_WASL": "(?:{WASLA}|{ALIF}{VOWEL}[{HIGH_DOT}{LOW_DOT}]|{ALIF}{VOWEL}{MID_DOT}(?!{DHAL}"
    "{FATHA}|{NUN}{SHADDA}{FATHA}|{LAM}{FATHA}{DAGGER}|{NUN}{ZAY}{KASRA}|{LAM}{SUKUN}{QAF}"
    "{KASRA}|{SHIN}{SUKUN}{HA}{KASRA}))",
    "ANY_ARTICLE_ONSET": "(?:{ARTICLE_ONSET}|{ALIF}{VOWEL}{HIGH_DOT}|{START}(?:[{ALIF_HAMZA}"
    "{ALIF}]{FATHA})?(?:[{WAW}{FA}]{SHADDA}?{FATHA})?(?:[{WAW}{FA}{KAF}{TA}]{SHADDA}?{FATHA}|(?:"
    "{LAM}{SHADDA}?{FATHA})?{BA}{SHADDA}?{KASRA}){ALIF}{FATHA}?|{ALIF}{DAGGER}{MADD})",
    # After a tilt too, and after the alif that a naql leaves of a hamza.
    "ANY_LONG_LETTER": "(?:[{ALIF}{MAQSURA}{WAW}{YA}{RETURNING_YA}{SMALL_WAW}{SMALL_YA}{HIGH_YA}"
    "{DAGGER}{MADD}](?![{VOWEL}{TANWIN}{OPEN_TANWIN}{SHADDA}{SUKUN}{DAGGER}{ZERO}{UPRIGHT_ZERO}"
    "{HIGH_DOT}{LOW_DOT}{MID_DOT}{LOW_RING}{HAMZA_ABOVE}{HAMZA_BELOW}]|{HAMZA}{SUKUN}|[{ALIF}"
    "{MAQSURA}]{ANY_TANWIN_A})(?<=[{FATHA}{LOW_DOT}{LOW_RING}][{ALIF}{MAQSURA}]|{DAMMA}{WAW}|"
    "{KASRA}{TATWEEL}?[{YA}{RETURNING_YA}]|[{DAGGER}{SMALL_WAW}{SMALL_YA}{HIGH_YA}]|{ALIF_HAMZA}"
    "{MADD}|(?:{DAMMA}{ALIF}|{START}{ALIF}{MID_DOT}){WAW}|{LAM}{KASRA}{ALIF}{YA}|{SIN}{HIGH_DOT}"
    "{RETURNING_YA}|(?:{FATHA}|{RA}{LOW_DOT}){YA}{END}))",
    # The Maghribi prints leave the lām of li-llāh bare, and al-Sūsī's hāʾ may be bare.
    "ANY_LAM_OF_ALLAH": "(?:{LAM}(?:{SHADDA}{FATHA})?(?={DAGGER}?{HA}{VOWEL}?(?:{MIM}{SHADDA}"
    "{FATHA})?{END})(?<=(?:[{WASLA}{MADD}{HIGH_DOT}]{LAM}|[{FATHA}{KASRA}]{ALIF}{FATHA}?{LAM})"
    "{LAM}{SHADDA}{FATHA}|{START}(?:[{WAW}{FA}]{SHADDA}?{FATHA})?{LAM}{SHADDA}?{KASRA}{LAM}(?:"
    "{SHADDA}{FATHA})?))",
    # With an added yāʾ, which a stop drops.
    "ANY_ENDING": "(?:{SHORT_ENDING}(?:[{ALIF}{YA}{RETURNING_YA}]{ZERO})?{END}|{KASRA}{SMALL_YA}"
    "(?<![{HA}{YA}]{SHADDA}?..){MADD}?{END})",
    # In idġām kabīr it is printed without its vowel.
    "ANY_LAST_LETTER": "(?:{TA_MARBUTA}|{HA}{VOWEL}[{SMALL_WAW}{SMALL_YA}]{MADD}?{END}|{TATWEEL}"
    "?[{CONSONANT}{TATWEEL}{RETURNING_YA}][{HAMZA_ABOVE}{HAMZA_BELOW}]?{ANY_ENDING}|(?![{WAW}"
    "{YA}]){CONSONANT}{END})",
    # Not the mīm of yaḥkum, yaḫtim or yaktum, which belongs to the root.
    "PLURAL_MIM": "(?:{MIM}(?<=(?:[{HA}{KAF}{TA}]{SHADDA}?{DAMMA}|{HA}{SHADDA}?{KASRA}).)(?<!(?:"
    "{HHA}{SUKUN}{KAF}|{KAF}{SUKUN}{TA})..))",
}

# Marks that take no room of their own: with the letter before them they make one cluster.
COMBINING = frozenset(MARKS.values()) - set(spell("TATWEEL SMALL_WAW SMALL_YA"))

LETTER_SET = frozenset(LETTERS.values())

WORD = regex.compile(f"[{CLASSES['IN_WORD']}]+")
LETTER = regex.compile(f"[{CLASSES['IN_WORD']}][\u0652{''.join(sorted(COMBINING))}]*")
"""One letter with its marks."""


# The bundled font, like its text, writes the rounded zero where Unicode has its sukūn.
ROUND_SUKUN = "\u0652"


def from_bundled(text: str) -> str:
    """KFGQPC text in the working encoding. No offset moves."""
    return text.replace(ROUND_SUKUN, MARKS["ZERO"])


def to_bundled(text: str) -> str:
    """Working text as the bundled font needs it. No offset moves."""
    return text.replace(MARKS["ZERO"], ROUND_SUKUN)
