"""What the bundled font can draw. For any other Arabic character it draws a black disc."""

from itertools import groupby

import regex

from engine.script.alignment import Span
from engine.script.alphabet import SAJDAH_LINE

FONT_RANGES = (
    (0x0020, 0x0020),
    (0x00A0, 0x00A0),
    (0x0621, 0x0621),
    (0x0623, 0x063A),
    (0x0640, 0x0657),
    (0x065C, 0x065C),
    (0x065E, 0x065E),
    (0x0660, 0x0669),
    (0x066E, 0x066E),
    (0x0670, 0x0671),
    (0x06D6, 0x06DE),
    (0x06E0, 0x06E9),
    (0x06EC, 0x06ED),
    (0x08F0, 0x08F2),
)
_DRAWN = "".join(f"{chr(first)}-{chr(last)}" for first, last in FONT_RANGES)
_LACKING = regex.compile(f"[^{_DRAWN}]")
_TOKEN = regex.compile(r"\S+")
_PIECE = regex.compile(r"[\p{L}\p{M}]+|.", regex.DOTALL)


def sajdah_lines(text: str) -> list[Span]:
    """The runs of words that have the sajdah line, each word followed by its sign.

    The font draws such a word and its line as one ligature, which could have one colour only and
    fails on the plain form, leaving a dash. So we hide the sign from it, and draw the line.
    """
    if SAJDAH_LINE not in text:
        return []
    runs = groupby(_TOKEN.finditer(text), key=lambda token: SAJDAH_LINE in token[0])
    lined = (list(tokens) for has_sign, tokens in runs if has_sign)
    return [(run[0].start(), run[-1].start() + run[-1][0].rindex(SAJDAH_LINE) + 1) for run in lined]


def undrawable(text: str) -> list[Span]:
    """The words and signs that need another font. A word goes whole, so that its letters join."""
    if not _LACKING.search(text):
        return []
    return [piece.span() for piece in _PIECE.finditer(text) if _LACKING.search(piece[0])]
