"""A paragraph of Arabic, shaped once. Colour is applied to finished glyphs, so none can move."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QGlyphRun, QPainter, QTextCharFormat, QTextLayout, QTextOption

import engine
from tajweed_gui.arabic.fonts import plain_font, quran_font, undrawable

ColouredSpan = tuple[int, int, str]

# In multiples of the font size, with room for the tallest stack of marks and the deepest.
LINE_HEIGHT = 2.0
_BASELINE = 1.32
_UNWRAPPED = 1_000_000.0
LONGEST = 8000
# The sign of the sajdah line gives way to a non-joiner; `engine.sajdah_lines` says why.
_HIDDEN = {0x06E4: 0x200C}


class Shaped:
    """Coordinates start at the top left. Without a `width`, it is one line as wide as its text."""

    def __init__(self, text: str, size: int, width: float | None = None, centred: bool = False):
        self.text = text = _layable(text)
        self.line_height = round(size * LINE_HEIGHT)
        self._size, self._sajdah_lines = size, engine.sajdah_lines(text)
        self._layout = layout = QTextLayout(text.translate(_HIDDEN), quran_font(size))
        layout.setCacheEnabled(True)
        layout.setFormats([_in_other_font(span, size) for span in undrawable(text)])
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
        self._colours: list[str] = [""] * len(text)
        self._runs: dict[int, list[tuple[str, QGlyphRun]]] = {}

    def colour(self, spans: Iterable[ColouredSpan]) -> None:
        """Later spans cover earlier ones."""
        self._colours = [""] * len(self.text)
        for start, end, colour in spans:
            self._colours[start:end] = [colour] * len(self._colours[start:end])
        self._runs.clear()

    def paint(
        self, painter: QPainter, origin: QPointF, ink: str, lines: Iterable[int] | None = None
    ) -> None:
        for line in range(self.line_count) if lines is None else lines:
            for colour, run in self.runs(line):
                painter.setPen(QColor(colour or ink))
                painter.drawGlyphRun(origin, run)
            for box in (box for span in self._sajdah_lines for box in self.rects(*span)):
                if box.top() == line * self.line_height:
                    box.setHeight(max(self._size / 28, 1))
                    painter.fillRect(
                        box.translated(origin + QPointF(0, self._size / 8)), QColor(ink)
                    )

    def runs(self, number: int) -> list[tuple[str, QGlyphRun]]:
        """The glyphs of one line, by colour."""
        if number not in self._runs:
            self._runs[number] = self._split_by_colour(number)
        return self._runs[number]

    def rects(self, start: int, end: int) -> list[QRectF]:
        """The boxes around a span, one on each line that it touches."""
        end = min(end, len(self.text))
        if start >= end:
            return []
        first, last = (self._layout.lineForTextPosition(at).lineNumber() for at in (start, end - 1))
        boxes = []
        for number in range(first, last + 1):
            line = self._layout.lineAt(number)
            ends = max(start, line.textStart()), min(end, line.textStart() + line.textLength())
            left, right = sorted(line.cursorToX(at)[0] for at in ends)  # type: ignore[index]
            boxes.append(QRectF(left, number * self.line_height, right - left, self.line_height))
        return boxes

    def _split_by_colour(self, number: int) -> list[tuple[str, QGlyphRun]]:
        line = self._layout.lineAt(number)
        runs = line.glyphRuns(-1, -1, QTextLayout.GlyphRunRetrievalFlag.RetrieveAll)
        starts = sorted({index for run in runs for index in run.stringIndexes()})
        # A ligature is one glyph for several letters. It takes the last colour among them.
        cluster_colours = {
            start: next(filter(None, reversed(self._colours[start:end])), "")
            for start, end in pairwise([*starts, line.textStart() + line.textLength()])
        }
        parts = []
        for run in runs:
            glyphs, positions = run.glyphIndexes(), run.positions()
            members = defaultdict(list)
            for glyph, index in enumerate(run.stringIndexes()):
                members[cluster_colours[index]].append(glyph)
            for colour, chosen in members.items():
                part = QGlyphRun()
                part.setRawFont(run.rawFont())
                part.setGlyphIndexes([glyphs[glyph] for glyph in chosen])
                part.setPositions([positions[glyph] for glyph in chosen])
                parts.append((colour, part))
        return parts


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
