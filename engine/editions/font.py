"""What a reading's font can draw. For any other Arabic character it draws a black disc."""

from collections import Counter
from functools import cached_property
from itertools import groupby
from pathlib import Path
from typing import IO

import regex

from engine.errors import InputError
from engine.script.alphabet import SAJDAH_LINE
from engine.script.offsets import Span

_TOKEN = regex.compile(r"\S+")
_PIECE = regex.compile(r"[\p{L}\p{M}]+|.", regex.DOTALL)
_SPACES = (0x20, 0xA0)
# For digits, brackets and presentation forms these fonts have ornaments, which no text asks for.
_ARABIC = (*range(0x620, 0x700), *range(0x870, 0x900))
# Two or three marks may share an outline. One that more characters share is a placeholder.
_MOST_ALIKE = 5


class Font:
    def __init__(
        self,
        file: Path,
        ranges: tuple[tuple[int, int], ...] | None,
        stand_ins: tuple[tuple[int, int], ...] = (),
        *,
        only_where_lacking: bool = False,
    ) -> None:
        """Without `ranges`, they are read from the file when they are first needed.

        `only_where_lacking` drops the stand-ins for characters that the font has.
        """
        self._file, self._ranges = file, ranges
        self._stand_ins, self._only_where_lacking = stand_ins, only_where_lacking

    @property
    def file(self) -> Path:
        return self._file

    @cached_property
    def ranges(self) -> tuple[tuple[int, int], ...]:
        """The first and last code point of each run that it draws."""
        if self._ranges is not None:
            return self._ranges
        replaced = dict(self.stand_ins)
        codes = sorted({*self._drawn.difference(replaced), *replaced.values()})
        runs = ([*run] for _, run in groupby(enumerate(codes), lambda each: each[1] - each[0]))
        return tuple((run[0][1], run[-1][1]) for run in runs)

    @cached_property
    def stand_ins(self) -> tuple[tuple[int, int], ...]:
        """Code points that it lacks, each with the one to draw in its place."""
        if not self._only_where_lacking:
            return self._stand_ins
        return tuple(each for each in self._stand_ins if each[0] not in self._drawn)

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

    @cached_property
    def _drawn(self) -> frozenset[int]:
        try:
            with self.file.open("rb") as file:
                return drawn_by(file)
        except Exception:  # fontTools raises errors of every kind, assertions among them.
            raise InputError(f"{self.file} is missing or damaged; add the reading again") from None


def drawn_by(file: IO[bytes]) -> frozenset[int]:
    """The characters of Qurʾānic text for which a font has neither a placeholder nor a blank."""
    from fontTools.ttLib import TTFont

    font = TTFont(file, lazy=True)
    glyphs = font.getBestCmap() or {}
    if "glyf" not in font:
        return frozenset((*_SPACES, *glyphs.keys() & _ARABIC))
    # The outlines are compared as bytes, which is several times as quick as reading them.
    data, starts = font.reader["glyf"], font["loca"]
    numbers = {code: font.getGlyphID(name) for code, name in glyphs.items()}
    outlines = {code: data[starts[n] : starts[n + 1]] for code, n in numbers.items()}
    counts = Counter(outlines.values())
    own = (e for e in _ARABIC if outlines.get(e) and counts[outlines[e]] <= _MOST_ALIKE)
    return frozenset((*_SPACES, *own))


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
