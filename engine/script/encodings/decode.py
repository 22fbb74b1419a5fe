"""Text from any source into the working encoding, spelled as the bundled text is.

This is no Unicode normalisation: it undoes one, and leaves the bundled text as it is.
"""

from engine.script.alphabet import INVISIBLE, PAUSE_SIGNS, SAJDAH, SIGNS
from engine.script.encodings.model import Encoding
from engine.script.encodings.respelling import Substitution, respell, substitute

# Tanzil writes a yāʾ without dots where nothing joins it: finally, and before a hamza on the line.
UNJOINED = r"(?=[{TANWIN}{VOWEL}{SHADDA}{SUKUN}{OPEN_TANWIN}{MADD}{ZERO}{SMALL_MIM}{LOW_MIM}" + (
    r"{SMALL_YA}]{0,4}+(?:{HAMZA}|{END}))"
)
_VOWEL_SIGN = "[{TANWIN}{VOWEL}{SUKUN}{OPEN_TANWIN}]"

_ACROSS_WORDS: list[Substitution] = [
    # A space as the seat of a dagger alif.
    (f"[\u00a0\u2009\u200a\u202f][{INVISIBLE}]{{0,3}}(?=[{{DAGGER}}\u0672])", ""),
    # Direction marks against the sign of a quarter, which stands apart from any word.
    (f"[{INVISIBLE}]{{1,3}}(?=\u06de)|(?<=\u06de)[{INVISIBLE}]{{1,3}}", ""),
    # Signs that stand between spaces.
    (
        f"(?<=[{{IN_WORD}}{SIGNS}{INVISIBLE}])[ \u00a0]++"
        f"(?=[{INVISIBLE}]{{0,3}}[{PAUSE_SIGNS}{SAJDAH}{{SMALL_SIN}}])",
        "",
    ),
    # U+06E4 is the sajdah line in the bundled text, and the madd sign wherever one could stand.
    (
        "\u06e4(?:(?={IN_WORD})|(?<=[{BA}-{GHAYN}{FA}-{HA}].)"
        "|(?<=(?:[{FATHA}{SHADDA}]{ALIF}|[{WAW}{YA}{MAQSURA}\u06cc{DAGGER}\u0672{SMALL_WAW}{SMALL_YA}]).)"
        "(?!{GAP}++[{BA}-{GHAYN}{FA}-{YA}\u06cc{WASLA}]))",
        "{MADD}",
    ),
]

_CHARACTERS: list[Substitution] = [
    (f"[{INVISIBLE}]", ""),
    ("\u0622", "{ALIF}{MADD}"),
    ("\u0672", "{DAGGER}"),
    ("\u06a9", "{KAF}"),
    ("\u0657", "{OPEN_A}"),
    ("\u065e", "{OPEN_U}"),
    ("\u0656", "{OPEN_I}"),
    ("\u06ea", "{LOW_DOT}"),
    ("\u06eb", "{HIGH_DOT}"),
    ("{TATWEEL}{DAGGER}", "{DAGGER}"),
]

# Where U+0652 is the rounded zero. An alif bears no sukūn; only a wāw or a yāʾ is in doubt.
_ZERO_ON_ALIF = ("{ALIF}\u0652(?!{HAMZA_ABOVE})", "{ALIF}{ZERO}")
_ZERO_ON_GLIDE = (
    "(?<=(?<![{FATHA}{SHADDA}])[{WAW}{YA}{MAQSURA}\u06cc])\u0652(?!{HAMZA_ABOVE})",
    "{ZERO}",
)

_ORDER_OF_MARKS: list[Substitution] = [
    ("\u0652", "{SUKUN}"),
    # NFC and NFD sort a letter's marks by combining class.
    (
        f"(?<=[{{TATWEEL}}{{ALIF}}{{WAW}}{{YA}}{{MAQSURA}}\u06cc])((?:{_VOWEL_SIGN}|[{{SHADDA}}{{DAGGER}}{{LOW_MIM}}])"
        "{1,3})([{HAMZA_ABOVE}{HAMZA_BELOW}{HIGH_YA}])",
        r"\2\1",
    ),
    (f"(?<={{SAD}})({_VOWEL_SIGN})([{{SMALL_SIN}}{{LOW_SIN}}])", r"\2\1"),
    (f"({_VOWEL_SIGN}){{SHADDA}}(?!{{VOWEL}})", r"{SHADDA}\1"),
    ("{KASRA}{SUKUN}", "{SUKUN}{KASRA}"),
    ("{FATHA}{KASRA}", "{KASRA}{FATHA}"),
]

_TANWIN: list[Substitution] = [
    # A small mīm on the far side of a full tanwīn opens it; on the near side it is iqlāb.
    ("{TANWIN_A}{LOW_MIM}", "{OPEN_A}"),
    ("{TANWIN_U}{LOW_MIM}", "{OPEN_U}"),
    ("{TANWIN_I}{SMALL_MIM}", "{OPEN_I}"),
    ("{TANWIN_A}{SMALL_MIM}", "{FATHA}{SMALL_MIM}"),
    ("{TANWIN_U}{SMALL_MIM}", "{DAMMA}{SMALL_MIM}"),
    ("{TANWIN_I}{LOW_MIM}|{KASRA}{SMALL_MIM}", "{KASRA}{LOW_MIM}"),
]

_LETTERS: list[Substitution] = [
    (
        "\u06cc(?:(?={DAGGER})|(?<=[{FATHA}{TANWIN_A}{OPEN_A}{SMALL_MIM}].){END})",
        "{MAQSURA}",
    ),
    ("\u06cc", "{YA}"),
    (
        "{MAQSURA}(?:(?<={KASRA}.|{ALIF}{ZERO}?.)|(?=[{TANWIN_U}{TANWIN_I}{VOWEL}{SHADDA}{SUKUN}"
        "{OPEN_U}{OPEN_I}]))" + UNJOINED,
        "{YA}",
    ),
    ("{ALIF}{HAMZA_ABOVE}", "{ALIF_HAMZA}"),
    ("{ALIF}{HAMZA_BELOW}", "{ALIF_HAMZA_BELOW}"),
    ("{WAW}[{HAMZA_ABOVE}{HAMZA_BELOW}]", "{WAW_HAMZA}"),
    ("[{YA}{MAQSURA}][{HAMZA_ABOVE}{HAMZA_BELOW}]", "{YA_HAMZA}"),
    # The bundled text hangs a final hamza with i below its seat, and has two spellings of its own.
    ("{YA_HAMZA}(?=[{KASRA}{TANWIN_I}{OPEN_I}]{LOW_MIM}?{END})", "{YA}{HAMZA_BELOW}"),
    ("{WAW_HAMZA}(?=[{KASRA}{TANWIN_I}{OPEN_I}]{LOW_MIM}?{END})", "{WAW}{HAMZA_BELOW}"),
    ("{YA_HAMZA}(?<={YA}{SHADDA}{KASRA}.)(?={DAMMA}{END})", "{YA}{HAMZA_ABOVE}"),
    ("{JIM}(?={KASRA}{BA}{SUKUN}{RA})(?<={LAM}{SHADDA}?{KASRA}.)", "{TATWEEL}{JIM}"),
    (
        "{TATWEEL}{HAMZA_ABOVE}{FATHA}{ALIF}(?<={LAM}{SHADDA}?[{VOWEL}{SUKUN}]....)(?!{MADD})",
        "{ALIF_HAMZA}{MADD}",
    ),
]


def decode(text: str, encoding: Encoding) -> str:
    zeros = [_ZERO_ON_ALIF, _ZERO_ON_GLIDE] if encoding.name == "kfgqpc" else [_ZERO_ON_ALIF]
    within_words = (*_CHARACTERS, *zeros, *_ORDER_OF_MARKS, *_TANWIN, *_LETTERS)
    return respell(substitute(text, _ACROSS_WORDS), within_words)
