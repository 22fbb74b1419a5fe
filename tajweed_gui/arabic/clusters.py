"""The colours of a cluster's glyphs. A cluster is a letter or a ligature, with its marks.

Mostly each character has a glyph of its own. Where the font draws several as one, that glyph is
painted in parts: its letters in upright strips, and each dot or mark that stands free as a whole.
The fonts do not say where the letters of a ligature part, so the strips are estimates.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import accumulate, pairwise
from math import log
from typing import NamedTuple
from unicodedata import category

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainterPath, QPainterPathStroker, QRawFont

_DAGGER_WITH_MADD = "\u0670\u0653"
_PAUSE_SIGNS = "\u06d6\u06d7\u06d8\u06d9\u06da\u06db\u08cc"
# How much of a ligature's width a letter takes, where 2 is usual.
_ALIFS_AND_LAM = "\u0622\u0623\u0625\u0627\u0671\u0644\u0876"
_TEETH = "\u0626\u0628\u062a\u062b\u0646\u064a"
_FINAL_YAS = ("\u0649", "\u064a", "\u06d2")
_BOWLS = ("\u0646", *_FINAL_YAS)
# In multiples of the font size. A final yā lies under the letter before it, up to this height.
_TOP_OF_YA = 0.25
_MEASURED_WIDTHS = {"\u0644\u0644\u0647": (0.3, 0.33, 0.37)}
# An outline is taken for a mark if its width and height together are within this factor of it.
_MOST_UNLIKE = log(2.5)
_MARGIN = 0.6


class GlyphPart(NamedTuple):
    glyph: int
    """Its index in the cluster."""
    colour: str
    area: QPainterPath | None = None
    """The part that has this colour, measured from the glyph's origin. None is the whole."""


class _Outline(NamedTuple):
    glyph: int
    path: QPainterPath


def coloured_parts(
    text: str, drawn: str, colours: Sequence[str], glyphs: Sequence[int], font: QRawFont
) -> list[GlyphPart]:
    """`text` is in the shared encoding, and `drawn` in the font's. Glyphs come in its order."""
    letters = [at for at, each in enumerate(text) if category(each) != "Mn"]
    marks = [at for at in range(len(text)) if at not in letters]
    own_glyph = _with_a_glyph_each(text, marks, len(glyphs) - 1)
    on_dagger = [at + 1 for at in own_glyph if text[at : at + 2] == _DAGGER_WITH_MADD]
    merged = [at for at in marks if at not in own_glyph and at not in on_dagger]
    letter_colours = [colours[at] for at in letters] or [colours[0]]
    # Glyphs that are left over hold several marks, and have the colour of the first.
    spare = len(glyphs) - 1 - len(own_glyph)
    whole = [letter_colours[0], *[colours[merged[0] if merged else 0]] * spare]
    whole += [colours[at] for at in own_glyph]
    if len({*letter_colours}) == 1 and all(colours[at] == whole[0] for at in merged):
        return [GlyphPart(*each) for each in enumerate(whole)]

    outlines = _free_outlines(glyphs[: 1 + spare], font)
    found: dict[int, str] = {}
    for at in merged:
        letter = max(sum(each < at for each in letters) - 1, 0)
        if colours[at] == (whole[1] if spare else letter_colours[letter]):
            continue
        if (number := _outline_of(drawn[at], outlines, found, font)) is not None:
            found[number] = colours[at]
        elif colours[at] and colours[at] not in (*found.values(), *whole, *letter_colours):
            # The mark is one stroke with its letter, which must then show the rule.
            letter_colours[letter] = letter_colours[letter] or colours[at]

    parts = []
    for index, glyph in enumerate(glyphs):
        box = font.boundingRect(glyph)
        if index:
            strips = [(whole[index], box.adjusted(-2, -2, 2, 2))]
        else:
            boxes = _strips("".join(text[at] for at in letters), box, font.pixelSize())
            strips = [(letter_colours[letter], strip) for letter, strip in boxes]
        own = [(e.path, found.get(n)) for n, e in enumerate(outlines) if e.glyph == index]
        areas = _areas(strips, own)
        parts += [
            GlyphPart(index, c, area if len(areas) > 1 else None) for c, area in areas.items()
        ]
    return parts


def _with_a_glyph_each(text: str, marks: list[int], count: int) -> list[int]:
    """The marks that are known to have the last glyphs, in order."""
    if len(marks) == count:
        return marks
    apart = [at for at in marks if text[at - 1 : at + 1] != _DAGGER_WITH_MADD]
    if len(apart) == count:
        return apart
    # The font has merged others. A pause sign is never among them.
    return [at for at in marks if text[at] in _PAUSE_SIGNS][:count]


def _strips(letters: str, box: QRectF, size: float) -> list[tuple[int, QRectF]]:
    """Boxes that cover a glyph, each with the number of its letter from the right."""
    widths: list[float] = [1 if each in _ALIFS_AND_LAM + _TEETH else 2 for each in letters] or [1]
    if letters.endswith(_BOWLS):
        widths[-1] = 3
    widths = list(_MEASURED_WIDTHS.get(letters, widths))
    cuts = [box.right() - box.width() * each / sum(widths) for each in accumulate(widths[:-1])]
    # They overlap a little, or a seam would show.
    strips = [
        (letter, QRectF(left - 0.2, box.top() - 2, right - left + 0.4, box.height() + 4))
        for letter, (right, left) in enumerate(pairwise([box.right() + 2, *cuts, box.left() - 2]))
    ]
    if len(letters) > 1 and letters.endswith(_FINAL_YAS) and box.top() < -_TOP_OF_YA * size:
        last, below = strips[-1]
        strips.append((last - 1, above := QRectF(below)))
        below.setTop(-_TOP_OF_YA * size - 0.2)
        above.setBottom(-_TOP_OF_YA * size + 0.2)
    return strips


def _free_outlines(glyphs: Sequence[int], font: QRawFont) -> list[_Outline]:
    """The dots and marks: every outline but holes, and but the body of the first glyph."""
    outlines = []
    for index, glyph in enumerate(glyphs):
        paths = []
        for polygon in font.pathForGlyph(glyph).toSubpathPolygons():
            paths.append(path := QPainterPath())
            path.addPolygon(polygon)
        paths.sort(key=lambda path: path.boundingRect().width() * path.boundingRect().height())
        outer = [e for n, e in enumerate(paths) if not any(b.contains(e) for b in paths[n + 1 :])]
        outlines += [_Outline(index, path) for path in (outer if index else outer[:-1])]
    return outlines


def _outline_of(
    mark: str, outlines: Sequence[_Outline], taken: dict[int, str], font: QRawFont
) -> int | None:
    """The number of the outline that is most like the mark as the font draws it alone."""
    alone = font.pathForGlyph(font.glyphIndexesForString(mark)[0]).boundingRect()
    unlike = {
        number: abs(log(box.width() / alone.width())) + abs(log(box.height() / alone.height()))
        for number, outline in enumerate(outlines)
        for box in [outline.path.boundingRect()]
        if number not in taken and not box.isEmpty() and not alone.isEmpty()
    }
    best = min(unlike, key=unlike.__getitem__, default=None)
    return best if best is not None and unlike[best] <= _MOST_UNLIKE else None


def _areas(
    strips: Sequence[tuple[str, QRectF]], outlines: Sequence[tuple[QPainterPath, str | None]]
) -> dict[str, QPainterPath]:
    """By colour. An outline without a colour of its own has that of the strip at its centre."""
    areas: dict[str, QPainterPath] = defaultdict(QPainterPath)
    for colour, strip in strips:
        rectangle = QPainterPath()
        rectangle.addRect(strip)
        areas[colour] = areas[colour].united(rectangle)
    stroker = QPainterPathStroker()
    stroker.setWidth(2 * _MARGIN)
    for path, own in outlines:
        centre = path.boundingRect().center()
        if own is None:
            own = next((colour for colour, strip in strips if strip.contains(centre)), strips[0][0])
        if set(areas) == {own}:
            continue
        shape = path.united(stroker.createStroke(path))
        areas[own] = areas[own].united(shape)
        for other in set(areas) - {own}:
            areas[other] = areas[other].subtracted(shape)
    return areas
