"""A paragraph of Arabic, shaped once. Colour is applied to finished glyphs, so none can move."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QGlyphRun,
    QPainter,
    QPainterPath,
    QTextCharFormat,
    QTextLayout,
    QTextOption,
)

from engine import internal
from tajweed_gui.arabic.clusters import coloured_parts
from tajweed_gui.arabic.fonts import drawable, other_spelling_font, plain_font, quran_font, typeface

ColouredSpan = tuple[int, int, str]

# In multiples of the font size, with room for the tallest stack of marks and the deepest.
LINE_HEIGHT = 2.0
_BASELINE = 1.32
_UNWRAPPED = 1_000_000.0
LONGEST = 8000
# The sign of the sajdah line gives way to a non-joiner; `internal.sajdah_lines` says why.
_HIDDEN = {0x06E4: 0x200C}
# Turkish texts have the small sīn as a pause sign. Shaping would put it between a letter and its
# vowel, unless a grapheme joiner keeps the order.
_IN_THE_ORDER_WRITTEN = [("(?<=[\u064b-\u0652\u0670])\u06dc", "\u034f\u06dc")]


class ColouredRun(NamedTuple):
    colour: str
    glyphs: QGlyphRun
    area: QPainterPath | None = None
    """The part of a ligature that has this colour."""


class Shaped:
    """Coordinates start at the top left. Without a `width`, it is one line as wide as its text."""

    def __init__(
        self,
        text: str,
        size: int,
        width: float | None = None,
        centred: bool = False,
        font: QFont | None = None,
        reading: internal.Reading | None = None,
        as_written: bool = False,
    ):
        """`font` takes the place of the reading's, for all of the text.

        A text `as_written` has a file's own characters, which keep their meaning in Unicode.
        """
        if as_written:
            text, font = drawable(text), other_spelling_font(size)
        self.text = text = _layable(text)
        self.line_height = round(size * LINE_HEIGHT)
        self._sajdah_lines = [] if as_written else internal.sajdah_lines(text)
        self.sajdah_top, self.sajdah_thickness = size / 8, max(size / 28, 1)
        reading = reading or typeface()
        # The layout counts the characters that are drawn, and callers count those of `text`.
        kept_apart = _IN_THE_ORDER_WRITTEN if as_written else []
        self._drawn = internal.recoded(text, kept_apart) if font else reading.for_drawing(text)
        drawn = self._drawn.text
        self._marks = drawn if self._drawn.is_moved else text
        self._layout = layout = QTextLayout(
            drawn if as_written else drawn.translate(_HIDDEN), font or quran_font(size, reading)
        )
        layout.setCacheEnabled(True)
        if font is None:
            spans = reading.font.undrawable(drawn)
            layout.setFormats([_in_other_font(span, size) for span in spans])
        right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignAbsolute
        option = QTextOption(Qt.AlignmentFlag.AlignHCenter if centred else right)
        option.setTextDirection(Qt.LayoutDirection.RightToLeft)
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout.setTextOption(option)
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(_UNWRAPPED if width is None else width)
            if width is None:
                line.setLineWidth(line.naturalTextWidth() + 1)
            baseline = line.lineNumber() * self.line_height + round(size * _BASELINE)
            line.setPosition(QPointF(0, baseline - line.ascent()))
        layout.endLayout()
        self.line_count = layout.lineCount()
        self.width = layout.lineAt(0).width()
        self.height = self.line_count * self.line_height
        self._colours: list[str] = [""] * len(drawn)
        self._runs: dict[int, list[ColouredRun]] = {}

    @property
    def has_sajdah_line(self) -> bool:
        return bool(self._sajdah_lines)

    def colour(self, spans: Iterable[ColouredSpan], offset: int = 0) -> None:
        """Later spans cover earlier ones. `offset` is where this text starts, as they count."""
        colours = [""] * len(self.text)
        for start, end, colour in spans:
            start, end = max(start - offset, 0), min(end - offset, len(colours))
            if start < end:
                colours[start:end] = [colour] * (end - start)
        self._colours = self._drawn.spread(colours)
        self._runs.clear()

    def paint(
        self, painter: QPainter, origin: QPointF, ink: str, lines: Iterable[int] | None = None
    ) -> None:
        for line in range(self.line_count) if lines is None else lines:
            for colour, run, area in self.runs(line):
                painter.setPen(QColor(colour or ink))
                if area is None:
                    painter.drawGlyphRun(origin, run)
                    continue
                painter.save()
                painter.setClipPath(area.translated(origin), Qt.ClipOperation.IntersectClip)
                painter.drawGlyphRun(origin, run)
                painter.restore()
            for box in (box for span in self._sajdah_lines for box in self.rects(*span)):
                if box.top() == line * self.line_height:
                    box.setHeight(self.sajdah_thickness)
                    box.translate(origin + QPointF(0, self.sajdah_top))
                    painter.fillRect(box, QColor(ink))

    def runs(self, number: int) -> list[ColouredRun]:
        """The glyphs of one line, by colour."""
        if number not in self._runs:
            self._runs[number] = self._split_by_colour(number)
        return self._runs[number]

    def rects(self, start: int, end: int) -> list[QRectF]:
        """The boxes around a span, one on each line that it touches."""
        end = min(end, len(self.text))
        if start >= end:
            return []
        start, end = self._drawn.offset(start), self._drawn.offset(end)
        start = min(start, end - 1)  # A mark that is one character with its letter.
        first, last = (self._layout.lineForTextPosition(at).lineNumber() for at in (start, end - 1))
        boxes = []
        for number in range(first, last + 1):
            line = self._layout.lineAt(number)
            ends = max(start, line.textStart()), min(end, line.textStart() + line.textLength())
            left, right = sorted(line.cursorToX(at)[0] for at in ends)  # type: ignore[index]
            boxes.append(QRectF(left, number * self.line_height, right - left, self.line_height))
        return boxes

    def _split_by_colour(self, number: int) -> list[ColouredRun]:
        line = self._layout.lineAt(number)
        runs = line.glyphRuns(-1, -1, QTextLayout.GlyphRunRetrievalFlag.RetrieveAll)
        starts = sorted({index for run in runs for index in run.stringIndexes()})
        # The spaces at which a line breaks have no glyphs, and belong to no cluster.
        end = len(self._marks[: line.textStart() + line.textLength()].rstrip())
        ends = dict(pairwise([*starts, end]))
        return [part for run in runs for part in self._parts(run, ends)]

    def _parts(self, run: QGlyphRun, ends: dict[int, int]) -> Iterator[ColouredRun]:
        glyphs, positions, font = run.glyphIndexes(), run.positions(), run.rawFont()

        def some(chosen: list[int]) -> QGlyphRun:
            part = QGlyphRun()
            part.setRawFont(font)
            part.setGlyphIndexes([glyphs[glyph] for glyph in chosen])
            part.setPositions([positions[glyph] for glyph in chosen])
            return part

        clusters = defaultdict(list)
        members: dict[str, list[int]] = defaultdict(list)
        for glyph, index in enumerate(run.stringIndexes()):
            clusters[index].append(glyph)
        for start, own in clusters.items():
            span = slice(start, ends[start])
            colours = self._colours[span]
            if len(set(colours)) <= 1:
                members["".join(colours[:1])] += own
                continue
            shapes = [glyphs[each] for each in own]
            for index, colour, area in coloured_parts(
                self._marks[span], self._drawn.text[span], colours, shapes, font
            ):
                if area is None:
                    members[colour].append(own[index])
                else:
                    yield ColouredRun(
                        colour, some([own[index]]), area.translated(positions[own[index]])
                    )
        yield from (ColouredRun(colour, some(chosen)) for colour, chosen in members.items())


def _layable(text: str) -> str:
    """Qt counts in UTF-16, so every character must be one unit; and no real verse is this long."""
    text = text if len(text) <= LONGEST else text[:LONGEST] + "…"
    if max(text, default="") < "\ud800":
        return text
    return "".join("\ufffd" if c > "\uffff" or "\ud800" <= c <= "\udfff" else c for c in text)


def _in_other_font(span: tuple[int, int], size: int) -> QTextLayout.FormatRange:
    other = QTextLayout.FormatRange()
    other.start, other.length = span[0], span[1] - span[0]
    style = QTextCharFormat()
    style.setFont(plain_font(round(size * 0.8)))
    other.format = style
    return other
