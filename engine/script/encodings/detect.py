"""Tells a family of encodings from its traits, and says where the text gives cause for doubt."""

from engine.script.encodings.model import OwnCodes, Spelling, spelling_named
from engine.script.patterns import compile_pattern

_TANZIL_TRAIT = (
    "{KASRA}{SHADDA}?{MAQSURA}|{TANWIN}{SHADDA}?[{SMALL_MIM}{LOW_MIM}]|{TATWEEL}{DAGGER}"
    "|{LAM}{SHADDA}?{VOWEL}{TATWEEL}{HAMZA_ABOVE}{FATHA}{ALIF}"
)
_OPEN_TANWIN = "[{OPEN_TANWIN}\u0656\u0657\u065e]"
_SURE_SUKUN = "\u0652(?<=(?:[{HAMZA}-{YA_HAMZA}{BA}-{HA}]|{FATHA}[{WAW}{YA}{MAQSURA}\u06cc]).)"
_LIKELY_ZERO = "(?:{ALIF_HAMZA}{DAMMA}{WAW}|{ALIF_HAMZA_BELOW}{KASRA}[{YA}{MAQSURA}])\u0652"
# Enough text to judge its spelling by.
_SAMPLE = 20_000


def detect(
    words: str, source: str | None = None, own: OwnCodes | None = None
) -> tuple[Spelling, list[str]]:
    """The encoding of a file's distinct `words`, or the one named by `source`, and any warnings."""

    def has(pattern: str) -> bool:
        return compile_pattern(pattern).search(words) is not None

    if source is not None or own:
        return spelling_named(source or "kfgqpc", own), []
    doubtful = False
    if has("{SUKUN}") or has(_OPEN_TANWIN):
        spelling = spelling_named("unicode" if has("{ZERO}") else "kfgqpc")
        doubtful = has(_SURE_SUKUN) and has(_LIKELY_ZERO)
    elif has(_SURE_SUKUN) or has(_TANZIL_TRAIT):
        spelling = spelling_named("tanzil")
        if not has("{ZERO}") and has(_LIKELY_ZERO):
            spelling = spelling.with_habits("zero as round sukūn")
    else:
        spelling = spelling_named("unicode" if has("{ZERO}") else "kfgqpc")
        doubtful = has("\u0652") and not has("{ZERO}")
    warning = (
        f"U+0652 could be a sukūn or a rounded zero here, and was read as in {spelling.name}; "
        "to settle it, give --from kfgqpc or --from tanzil"
    )
    return spelling, [warning] if doubtful else []


def is_unvowelled(text: str) -> bool:
    sample = text[:_SAMPLE]
    letters = len(compile_pattern("{CONSONANT}").findall(sample))
    vowels = len(compile_pattern("[{TANWIN}{VOWEL}{SUKUN}{OPEN_TANWIN}{MADD}]").findall(sample))
    return vowels * 2 < letters


def is_modern(text: str) -> bool:
    """Whether vowelled words open with a plain alif, and none with alif waṣlah."""
    plain_alif = "{START}{ALIF}{MADD}?{CONSONANT}{1,2}+[{VOWEL}{SUKUN}{SHADDA}\u0652]"
    has_plain, has_wasla = (
        compile_pattern(each).search(text, 0, _SAMPLE) for each in (plain_alif, "{WASLA}")
    )
    return bool(has_plain and not has_wasla)


def spelling_warnings(text: str, bare_alif: bool) -> list[str]:
    """What the rules would miss in this working text. `bare_alif` is for prints that have one."""
    if is_unvowelled(text):
        return ["the text has few or no vowels; the rules need every vowel and sukūn written"]
    if not bare_alif and is_modern(text):
        return [
            "the text looks like modern spelling; the rules need ʿUṯmānī spelling, "
            "with alif waṣlah (U+0671) and the dagger alif, and will miss places without it"
        ]
    return []
