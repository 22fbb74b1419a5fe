"""Words as other traditions spell them, built from named marks."""

from engine.script.alphabet import ROUND_SUKUN, spell
from tests.spelt import spelt

_OTHER_MARKS = str.maketrans(
    {
        spell("SUKUN"): ROUND_SUKUN,
        "!": "\u0656",  # The alif below, for a long ī.
        "6": "\u0657",  # The inverted ḍammah, for a long ū.
        "@": "\u0622",
        "*": "\u06ea",  # The Turkish long kasrah.
        "P": "\u06cc",  # The Farsi yāʾ.
    }
)


def other(signs):
    """`spelt`, with the round sukūn and the marks that only other spellings have."""
    return spelt(signs).translate(_OTHER_MARKS)


INDOPAK_112 = [
    other("qulo huwa All~`hu AaHadN"),
    other("Aall~`hu AlS~amadu"),
    other("lamo Palido walamo Puwolado"),
    other("walamo Pakuno l~ah6 kufuwFA AaHadN"),
]
