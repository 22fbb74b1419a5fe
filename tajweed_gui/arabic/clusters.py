"""The colour of each glyph of a cluster: a letter with its marks, or a ligature with theirs."""

from collections.abc import Sequence
from itertools import pairwise
from unicodedata import category

_DAGGER_WITH_MADD = "\u0670\u0653"
_PAUSE_SIGNS = "\u06d6\u06d7\u06d8\u06d9\u06da\u06db"
# Ligatures whose letters stand side by side, and where they part, as shares from the right.
_PARTED = {"\u0644\u0644\u0647": (-1, 0.3, 0.63, 2)}


def glyph_colours(text: str, colours: Sequence[str], count: int) -> list[str]:
    """The glyphs come in the order of the text. A ligature of unlike letters stays in ink."""
    letters = {colours[at] for at, each in enumerate(text) if category(each) != "Mn"}
    base = letters.pop() if len(letters) == 1 else ""
    marks = [at for at, each in enumerate(text) if category(each) == "Mn"]
    if len(marks) != count - 1:
        marks = [at for at in marks if text[at - 1 : at + 1] != _DAGGER_WITH_MADD]
    if len(marks) != count - 1:  # The font has merged some. A pause sign is never among them.
        marks = [at for at in marks if text[at] in _PAUSE_SIGNS][: count - 1]
    return [base] * (count - len(marks)) + [colours[at] for at in marks]


def ligature_parts(text: str, colours: Sequence[str]) -> list[tuple[str, float, float]]:
    """If the first glyph can be coloured in strips: each colour, from and to which share of it."""
    letters = [at for at, each in enumerate(text) if category(each) != "Mn"]
    cuts = _PARTED.get("".join(text[at] for at in letters))
    if cuts is None or len({colours[at] for at in letters}) == 1:
        return []
    return [(colours[at], *cut) for at, cut in zip(letters, pairwise(cuts), strict=True)]
