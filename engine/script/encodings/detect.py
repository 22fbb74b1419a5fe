"""Tells an encoding from its traits, and says where the text gives cause for doubt."""

from engine.script.alphabet import PAUSE_SIGNS
from engine.script.encodings.decode import UNJOINED
from engine.script.encodings.model import Encoding, encoding_named
from engine.script.patterns import compile_pattern

_HINT = "[{TANWIN_A}{TANWIN_U}]{SHADDA}?{LOW_MIM}|{TANWIN_I}{SHADDA}?{SMALL_MIM}"
_TANZIL_TRAIT = (
    "{KASRA}{SHADDA}?{MAQSURA}|{TANWIN}{SHADDA}?[{SMALL_MIM}{LOW_MIM}]|{TATWEEL}{DAGGER}"
    "|{LAM}{SHADDA}?{VOWEL}{TATWEEL}{HAMZA_ABOVE}{FATHA}{ALIF}"
)
_OPEN_TANWIN = "[{OPEN_TANWIN}\u0656\u0657\u065e]"
_SURE_SUKUN = "\u0652(?<=(?:[{HAMZA}-{YA_HAMZA}{BA}-{HA}]|{FATHA}[{WAW}{YA}{MAQSURA}\u06cc]).)"
_LIKELY_ZERO = "(?:{ALIF_HAMZA}{DAMMA}{WAW}|{ALIF_HAMZA_BELOW}{KASRA}[{YA}{MAQSURA}])\u0652"
# Enough text to judge its spelling by.
_SAMPLE = 20_000


def detect(text: str, source: str | None = None) -> tuple[Encoding, list[str]]:
    """The encoding of `text`, or the one named by `source`, and any warnings."""

    def has(pattern: str) -> bool:
        return compile_pattern(pattern).search(text) is not None

    doubtful = False
    if source is not None:
        name = encoding_named(source).name
    elif has("{SUKUN}") or has(_OPEN_TANWIN):
        name = "unicode" if has("{ZERO}") else "kfgqpc"
        doubtful = has(_SURE_SUKUN) and has(_LIKELY_ZERO)
    elif has(_SURE_SUKUN) or has(_TANZIL_TRAIT):
        name = "tanzil"
        doubtful = not has("{ZERO}") and has(_LIKELY_ZERO)
    elif has("{ZERO}"):
        name = "unicode"
    else:
        name = "kfgqpc"
        doubtful = has("\u0652")

    encoding = Encoding(name)
    if name == "tanzil":
        encoding = Encoding(
            name,
            hints=has(_HINT),
            dagger_seat=has("{TATWEEL}{DAGGER}"),
            dotless_ya=not has("(?<=[{VOWEL}{SHADDA}\u0652]){YA}(?!\u0652{IN_WORD})" + UNJOINED),
            spaced_signs=not has(f"{{IN_WORD}}[{PAUSE_SIGNS}]"),
        )
    warning = (
        f"U+0652 could be a sukūn or a rounded zero here, and was read as in {name}; "
        "to settle it, give --from kfgqpc or --from tanzil"
    )
    return encoding, [warning] * doubtful


def spelling_warnings(text: str) -> list[str]:
    """What the rules would miss in this working text."""
    sample = text[:_SAMPLE]
    letters = len(compile_pattern("{CONSONANT}").findall(sample))
    vowels = len(compile_pattern("[{TANWIN}{VOWEL}{SUKUN}{OPEN_TANWIN}{MADD}]").findall(sample))
    if vowels * 2 < letters:
        return ["the text has few or no vowels; the rules need every vowel and sukūn written"]
    plain_alif = compile_pattern("{START}{ALIF}{MADD}?{CONSONANT}{1,2}+[{VOWEL}{SUKUN}{SHADDA}]")
    if plain_alif.search(sample) and not compile_pattern("{WASLA}").search(sample):
        return [
            "the text looks like modern spelling; the rules need ʿUṯmānī spelling, "
            "with alif waṣlah (U+0671) and the dagger alif, and will miss places without it"
        ]
    return []
