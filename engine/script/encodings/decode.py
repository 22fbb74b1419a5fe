"""Text from any source into the working encoding, spelled as the bundled text is.

This is no Unicode normalisation: it undoes one, and leaves the bundled text as it is.
"""

from collections.abc import Iterable

from engine.script.encodings.habits import UNJOINED, VOWEL_SIGN
from engine.script.encodings.mark_order import RECOMPOSED, SORTED, UNSORTED
from engine.script.encodings.model import Spelling
from engine.script.encodings.substitution import Substitution, respellings, substitute

# U+06E4 is the sajdah line in the bundled text, and the madd sign wherever one could stand.
_SMALL_MADD = (
    "\u06e4(?:(?={IN_WORD})|(?<=[{BA}-{GHAYN}{FA}-{HA}].)"
    "|(?<=(?:[{FATHA}{SHADDA}]{ALIF}|[{WAW}{YA}{MAQSURA}\u06cc{DAGGER}\u0672{SMALL_WAW}{SMALL_YA}]).)"
    "(?!{GAP}++[{BA}-{GHAYN}{FA}-{YA}\u06cc{WASLA}]))",
    "{MADD}",
)

_SPACE = (" ", "")  # It sets a sign apart.
_CHARACTERS: list[Substitution] = [
    _SPACE,
    ("\u0622", "{ALIF}{MADD}"),
    ("\u0672", "{DAGGER}"),
    ("\u06a9", "{KAF}"),
    ("\u066e(?={DAGGER})", "{MAQSURA}"),  # For fonts that do not join an alif maqṣūrah.
    ("\u0657", "{OPEN_A}"),
    ("\u065e", "{OPEN_U}"),
    ("\u0656", "{OPEN_I}"),
    ("\u06ea", "{LOW_DOT}"),
    ("\u06eb", "{HIGH_DOT}"),
    ("{TATWEEL}(?={DAGGER}(?!\\p{M}?{HAMZA_ABOVE})|{SMALL_YA})", ""),
    # The bundled font draws this high wāw by ligature, with its madd sign.
    ("{TATWEEL}?\u08f3[{MADD}\u06e4]?", ""),
]

# Where U+0652 is the rounded zero. An alif bears no sukūn; only a wāw or a yāʾ is in doubt.
_ZERO_ON_ALIF = ("{ALIF}\u0652(?!{HAMZA_ABOVE})", "{ALIF}{ZERO}")
_ZERO_ON_GLIDE = (
    "(?<=(?<![{FATHA}{SHADDA}])[{WAW}{YA}{MAQSURA}\u06cc])\u0652(?!{HAMZA_ABOVE})",
    "{ZERO}",
)

# Where U+0652 is the sukūn too, it is a zero on the few wāws and yāʾs that are never read.
_ZERO_BESIDE_SUKUN = (
    "\u0652(?<={ALIF_HAMZA}{DAMMA}{WAW}.(?=[{LAM}{RA}])"
    "|{FATHA}{ALIF_HAMZA_BELOW}{KASRA}[{YA}{MAQSURA}\u06cc].|{YA}\u0652{YA}.)",
    "{ZERO}",
)

_ORDER_OF_MARKS: list[Substitution] = [
    ("\u0652", "{SUKUN}"),
    # NFC and NFD sort a letter's marks by combining class. (?r) looks for the rare last mark first.
    (
        f"(?r)(?<=[{{TATWEEL}}{{ALIF}}{{WAW}}{{YA}}{{MAQSURA}}\u06cc])((?:{VOWEL_SIGN}|[{{SHADDA}}{{DAGGER}}{{LOW_MIM}}])"
        "{1,3})([{HAMZA_ABOVE}{HAMZA_BELOW}]|(?<={TATWEEL}\\p{M}+){HIGH_YA})",
        r"\2\1",
    ),
    (f"(?r)(?<={{SAD}})({VOWEL_SIGN})([{{SMALL_SIN}}{{LOW_SIN}}])", r"\2\1"),
    (f"({VOWEL_SIGN}){{SHADDA}}(?!{{VOWEL}})", r"{SHADDA}\1"),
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
        "(?<={LAM}{SHADDA}?[{VOWEL}{SUKUN}])(?:{TATWEEL}{HAMZA_ABOVE}|{HAMZA}){FATHA}{ALIF}(?!{MADD})",
        "{ALIF_HAMZA}{MADD}",
    ),
    # A small letter between two joined ones sits on a tatweel.
    (
        "(?<=[{HA}{YA}{HHA}{LAM}][{SHADDA}{KASRA}{SUKUN}]{1,2})[{SMALL_YA}{HIGH_YA}]"
        "(?=[{SHADDA}{KASRA}]{0,2}+[{MIM}{NUN}{YA}{MAQSURA}])",
        "{TATWEEL}{HIGH_YA}",
    ),
    ("(?<={NUN}{DAMMA}){SMALL_NUN}", "{TATWEEL}{SMALL_NUN}"),
    # The Complex's older font draws this one sīn below its ṣād.
    ("{SMALL_SIN}(?={FATHA}{YA}{SUKUN}{TTA}{KASRA}{RA}{DAMMA}{WAW}{NUN})", "{LOW_SIN}"),
]


def settle_madd(text: str) -> str:
    """Tells the two meanings of U+06E4 apart, which needs the next word. No offset moves."""
    return substitute(text, [_SMALL_MADD])


def decodings(words: Iterable[str], spelling: Spelling) -> dict[str, str]:
    """The working form of each word, which may have spaces before its signs."""
    if own := spelling.own:
        in_order = (*SORTED, *RECOMPOSED, *own.reads, *UNSORTED)
        return respellings(words, (_SPACE, *own.release_reads, *in_order))
    zeros = [_ZERO_ON_ALIF]
    if "zero as round sukūn" in spelling.habits:
        zeros.append(_ZERO_BESIDE_SUKUN if spelling.family == "tanzil" else _ZERO_ON_GLIDE)
    steps = (*_CHARACTERS, *SORTED, *zeros, *_ORDER_OF_MARKS, *_TANWIN, *_LETTERS)
    return respellings(words, steps)
