"""The ways in which files spell what the working encoding spells otherwise, in the order applied.

`decode` undoes each of them.
"""

from engine.script.alphabet import PAUSE_SIGNS, SAJDAH
from engine.script.encodings.substitution import Substitution

# Tanzil writes a yāʾ without dots where nothing joins it: finally, and before a hamza on the line.
UNJOINED = r"(?=[{TANWIN}{VOWEL}{SHADDA}{SUKUN}{OPEN_TANWIN}{MADD}{ZERO}{SMALL_MIM}{LOW_MIM}" + (
    r"{SMALL_YA}]{0,4}+(?:{HAMZA}|{END}))"
)
VOWEL_SIGN = "[{TANWIN}{VOWEL}{SUKUN}{OPEN_TANWIN}]"
_AFTER_LAM = "(?<={LAM}{SHADDA}?[{VOWEL}{SUKUN}]){ALIF_HAMZA}{MADD}"
_JOINS_ON = "[{BA}{TA}-{KHA}{SIN}-{GHAYN}{FA}-{HA}{YA}{HAMZA_ABOVE}]"


def _open_tanwin(a: str, u: str, i: str) -> list[Substitution]:
    return [("{OPEN_A}", a), ("{OPEN_U}", u), ("{OPEN_I}", i)]


HABITS: dict[str, list[Substitution]] = {
    "hamza on its seat": [
        ("{YA}[{HAMZA_ABOVE}{HAMZA_BELOW}]", "{YA_HAMZA}"),
        ("{WAW}{HAMZA_BELOW}", "{WAW_HAMZA}"),
    ],
    "no tatweel before ǧīm": [("{TATWEEL}{JIM}", "{JIM}")],
    "hamza and ā on a tatweel": [(_AFTER_LAM, "{TATWEEL}{HAMZA_ABOVE}{FATHA}{ALIF}")],
    "hamza and ā on the line": [(_AFTER_LAM, "{HAMZA}{FATHA}{ALIF}")],
    "iqlāb beside a tanwīn": [
        ("{FATHA}{SMALL_MIM}", "{TANWIN_A}{SMALL_MIM}"),
        ("{DAMMA}{SMALL_MIM}", "{TANWIN_U}{SMALL_MIM}"),
        ("{KASRA}{LOW_MIM}", "{TANWIN_I}{LOW_MIM}"),
    ],
    "iqlāb above a kasrah": [("{KASRA}{LOW_MIM}", "{KASRA}{SMALL_MIM}")],
    "hints": _open_tanwin("{TANWIN_A}{LOW_MIM}", "{TANWIN_U}{LOW_MIM}", "{TANWIN_I}{SMALL_MIM}"),
    "older tanwīn": _open_tanwin("\u0657", "\u065e", "\u0656"),
    "no open tanwīn": _open_tanwin("{TANWIN_A}", "{TANWIN_U}", "{TANWIN_I}"),
    "imālah as a low stop": [("{LOW_DOT}", "\u06ea")],
    "išmām as a high stop": [("(?<={FATHA}){HIGH_DOT}", "\u06eb")],
    "low sīn as the high one": [("{LOW_SIN}", "{SMALL_SIN}")],
    "dotless yāʾ": [("{YA}" + UNJOINED, "{MAQSURA}")],
    "dagger on a tatweel": [
        (f"(?<={_JOINS_ON}{{SHADDA}}?{{FATHA}}){{DAGGER}}", "{TATWEEL}{DAGGER}")
    ],
    "inner small yāʾ as the final one": [("{HIGH_YA}", "{SMALL_YA}")],
    "small letters without a seat": [("{TATWEEL}([{HIGH_YA}{SMALL_YA}{SMALL_NUN}])", r"\1")],
    "no sakt sign": [("{SMALL_SIN}{END}", "")],
    "spaced signs": [(f"(?<=.)([{PAUSE_SIGNS}{SAJDAH}]|{{SMALL_SIN}}{{END}})", r" \1")],
    "vowel before šaddah": [(f"{{SHADDA}}({VOWEL_SIGN}|[\u0656\u0657\u065e])", r"\1{SHADDA}")],
    "alif and madd as one": [("{ALIF}{MADD}", "\u0622")],
    "madd as the small one": [("{MADD}", "\u06e4")],
    "Farsi yeh": [("{YA}", "\u06cc")],
    "Farsi yeh for alif maqṣūrah": [("{MAQSURA}", "\u06cc")],
    "keheh": [("{KAF}", "\u06a9")],
    "dagger as a wavy alif": [("{DAGGER}", "\u0672")],
    "round sukūn": [("{SUKUN}", "\u0652")],
    "zero as round sukūn": [("{ZERO}", "\u0652")],
}
# What a keyboard or a normalisation can do to any reading.
HABITS_OF_ANY_READING = ("spaced signs", "vowel before šaddah", "alif and madd as one", "keheh")
