"""What a reading's font can draw. For any other Arabic character it draws a black disc."""

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from pathlib import Path

import regex

from engine.script.alphabet import SAJDAH_LINE
from engine.script.offsets import Span

_TOKEN = regex.compile(r"\S+")
_PIECE = regex.compile(r"[\p{L}\p{M}]+|.", regex.DOTALL)


@dataclass(frozen=True)
class Font:
    file: Path
    ranges: tuple[tuple[int, int], ...]
    """The first and last code point of each run that it draws."""
    stand_ins: tuple[tuple[int, int], ...] = ()
    """Code points that it lacks, each with the one to draw in its place."""

    def undrawable(self, text: str) -> list[Span]:
        """What needs another font. A word goes whole, so that its letters join."""
        lacks = self._lacking.search
        if not lacks(text):
            return []
        return [piece.span() for piece in _PIECE.finditer(text) if lacks(piece[0])]

    @cached_property
    def _lacking(self) -> regex.Pattern[str]:
        drawn = "".join(f"{chr(first)}-{chr(last)}" for first, last in self.ranges)
        return regex.compile(f"[^{drawn}]")


def sajdah_lines(text: str) -> list[Span]:
    """Finds the words over which the print draws the line of a sajdah.

    The font draws such a word and its line as one ligature. That can have only one colour, and it
    fails on the plain form. So the window hides the sign from the font, and draws the line itself.

    Args:
        text: A verse.

    Returns:
        The start and end of each run of such words.
    """
    if SAJDAH_LINE not in text:
        return []
    runs = groupby(_TOKEN.finditer(text), key=lambda token: SAJDAH_LINE in token[0])
    lined = (list(tokens) for has_sign, tokens in runs if has_sign)
    return [(run[0].start(), run[-1].start() + run[-1][0].rindex(SAJDAH_LINE) + 1) for run in lined]
