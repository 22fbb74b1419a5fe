"""One verse or title, laid out. The reader, the PDF and the PNG all paint these."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from engine import internal
from tajweed_gui.arabic.fonts import plain_font
from tajweed_gui.arabic.interlinear import WORD_GAP, broken, join_sajdah_lines
from tajweed_gui.arabic.latin import Latin, size_under
from tajweed_gui.arabic.shaping import LINE_HEIGHT, LONGEST, ColouredSpan, Shaped
from tajweed_gui.language import is_arabic
from tajweed_gui.theme import Colours

PADDING = 6
# In multiples of the font size: below a line of words that have something under them.
_LEADING = 0.3

ColourSpans = Sequence[tuple[int, int, internal.Colour]]


class Style(NamedTuple):
    width: int
    size: int
    layers: tuple[bool, ...]
    colours: Colours

    @property
    def left(self) -> int:
        """Room for the verse's number."""
        return max(56, self.size)

    @property
    def text_width(self) -> int:
        """Marks reach beyond their word, so the margins grow with the zoom."""
        return max(self.width - self.left - self.size, self.size * 4)


class ShapedPiece(NamedTuple):
    """A paragraph of one layer, or one word of it."""

    shaped: Shaped
    plain: bool
    start: int
    """In the text of its layer."""
    origin: QPointF
    is_changed: bool = False


class BlockRow(NamedTuple):
    """What a page may not break: one line, or a line of words above their plain forms."""

    box: QRectF
    lines: list[tuple[ShapedPiece, int]]
    transliteration: Sequence[tuple[Latin, QPointF]] = ()


class VerseBlock:
    def __init__(
        self,
        verse: internal.AnnotatedVerse,
        label: str,
        style: Style,
        spans: ColourSpans = (),
        transliteration: Sequence[str] = (),
        as_written: bool = False,
    ) -> None:
        """A `transliteration` has a text for each word. A verse `as_written` gets no medallion."""
        self._as_written = as_written
        self.verse, self.label, self.style = verse, label, style
        self.pieces: list[ShapedPiece] = []
        self.rows: list[BlockRow] = []
        numbered = internal.Verse(verse.surah, verse.ayah, verse.text)
        self._medallion = "" if as_written else numbered.medallion
        self._is_centred = numbered.is_basmala
        by_word = len(style.layers) > 1 or any(transliteration)
        if not (by_word and self._set_words(transliteration if any(transliteration) else ())):
            self._stack_paragraphs()
        tints = {plain: tints_in(verse, spans, plain, style.colours) for plain in style.layers}
        for piece in self.pieces:
            piece.shaped.colour(tints[piece.plain], piece.start)
        self.height = round(self.rows[-1].box.bottom()) + PADDING

    @staticmethod
    def estimated_height(text: str, style: Style, is_transliterated: bool = False) -> int:
        advance = style.size * (0.32 if is_transliterated else 0.235)
        lines = 1 + int(min(len(text), LONGEST) * advance / style.text_width)
        below = Latin.height_at(size_under(style.size)) if is_transliterated else 0
        return round(lines * (len(style.layers) * style.size * LINE_HEIGHT + below)) + 2 * PADDING

    def rects(self, start: int, end: int) -> list[QRectF]:
        """The boxes of a span of the original, in every layer on show."""
        spans = {False: (start, end)}
        if True in self.style.layers:
            spans[True] = self.verse.plain_span(start, end)
        return [
            box.translated(piece.origin)
            for piece in self.pieces
            for first, last in [spans[piece.plain]]
            if piece.start < last and first < piece.start + len(piece.shaped.text)
            for box in piece.shaped.rects(max(first - piece.start, 0), last - piece.start)
        ]

    def word_rects(self, word: int) -> list[QRectF]:
        if not 1 <= word <= len(self.verse.words):
            return []
        slack = self.style.size * 0.1
        boxes = self.rects(*self.verse.words[word - 1])
        return [box.adjusted(-slack, 0, slack, 0) for box in boxes]

    def word_at(self, point: QPointF) -> int:
        """0 between words. A transliteration counts as its word."""
        words = range(1, len(self.verse.words) + 1)
        under = (each for row in self.rows for each in row.transliteration)
        for number, (latin, at) in enumerate(under, 1):
            if QRectF(at.x(), at.y(), latin.width, latin.height).contains(point):
                return number
        return next((n for n in words if any(b.contains(point) for b in self.word_rects(n))), 0)

    def paint_ground(self, painter: QPainter, row: BlockRow) -> None:
        """Where both layers are on show, sets the plain one apart, and most where it differs."""
        colours, slack = self.style.colours, self.style.size * 0.12
        for piece, line in row.lines if len(self.style.layers) > 1 else ():
            if piece.plain:
                height = piece.shaped.line_height
                box = QRectF(0, line * height, piece.shaped.width, height).translated(piece.origin)
                paint_plain_ground(
                    painter, box.adjusted(-slack, 2, slack, -1), piece.is_changed, colours
                )

    def paint_row(self, painter: QPainter, row: BlockRow) -> None:
        colours = self.style.colours
        if row is self.rows[0] and self.label:
            painter.setPen(QColor(colours.muted))
            painter.setFont(plain_font(11))
            box = QRectF(10, PADDING, self.style.left, self.pieces[0].shaped.line_height)
            align = Qt.AlignmentFlag
            painter.drawText(box, align.AlignVCenter | align.AlignAbsolute, self.label)
        for piece, line in row.lines:
            piece.shaped.paint(painter, piece.origin, colours.ink, [line])
        for latin, at in row.transliteration:
            latin.paint(painter, at, colours.muted)
        for plain in self.style.layers if row.transliteration else ():
            words = [(each.shaped, each.origin) for each, _ in row.lines if each.plain == plain]
            join_sajdah_lines(painter, words, colours.ink)

    def _stack_paragraphs(self) -> None:
        style, top = self.style, PADDING
        for plain in style.layers:
            text = (self.verse.plain if plain else self.verse.text) + self._medallion
            shaped = Shaped(
                text, style.size, style.text_width, self._is_centred, as_written=self._as_written
            )
            self.pieces.append(piece := ShapedPiece(shaped, plain, 0, QPointF(style.left, top)))
            for line in range(shaped.line_count):
                self.rows.append(
                    BlockRow(QRectF(0, top, style.width, shaped.line_height), [(piece, line)])
                )
                top += shaped.line_height

    def _set_words(self, transliteration: Sequence[str]) -> bool:
        """Each word above its plain form, its sounds or both. False if they cannot be set so."""
        style = self.style
        texts = [self.verse.plain if plain else self.verse.text for plain in style.layers]
        spans = [internal.word_pieces(e) if transliteration else _between_spaces(e) for e in texts]
        count = len(transliteration or spans[0])
        if len(self.verse.text) > LONGEST or any(len(each) != count for each in spans):
            return False
        words = [[text[a:b] for a, b in own] for text, own in zip(texts, spans, strict=True)]
        stacks = [
            [Shaped(each, style.size) for each in stack] for stack in zip(*words, strict=True)
        ]
        medallion, gap = Shaped(self._medallion, style.size), style.size * WORD_GAP
        room = style.text_width - medallion.width
        latins = [Latin(each, size_under(style.size), room) for each in transliteration]
        widths = [max(each.width for each in stack) for stack in stacks]
        for n, latin in enumerate(latins):
            widths[n] = max(widths[n], latin.width)
        needs = [*widths[:-1], widths[-1] + medallion.width]
        # Rather than lose its transliteration, a long word reaches into the margin.
        if max(needs) > style.text_width + (style.left if latins else 0):
            return False
        top, height = float(PADDING), medallion.line_height
        below = len(style.layers) * height
        leading = round(style.size * _LEADING) + (latins[0].height if latins else 0)
        for line in broken(needs, gap, style.text_width):
            spare = style.text_width - sum(needs[n] + gap for n in line) + gap
            right: float = style.left + style.text_width
            if self._is_centred:
                right -= spare / 2
            pieces, under = [], []
            for n in line:
                differs = words[0][n] != words[-1][n]
                for layer, (plain, shaped) in enumerate(zip(style.layers, stacks[n], strict=True)):
                    at = QPointF(right - (widths[n] + shaped.width) / 2, top + layer * height)
                    pieces.append(ShapedPiece(shaped, plain, spans[layer][n][0], at, differs))
                for latin in latins[n : n + 1]:
                    under.append(
                        (latin, QPointF(right - (widths[n] + latin.width) / 2, top + below))
                    )
                right -= widths[n] + gap
            if line[-1] == count - 1:
                at = QPointF(right + gap - medallion.width, top)
                pieces.append(ShapedPiece(medallion, style.layers[0], len(texts[0]) + 1, at))
            self.pieces += pieces
            box = QRectF(0, top, style.width, below + leading)
            self.rows.append(BlockRow(box, [(each, 0) for each in pieces], under))
            top = box.bottom()
        return True


def _between_spaces(text: str) -> list[tuple[int, int]]:
    ends = accumulate((len(each) + 1 for each in text.split(" ")), initial=0)
    return [(start, end - 1) for start, end in pairwise(ends)]


def tints_in(
    verse: internal.AnnotatedVerse, spans: ColourSpans, plain: bool, colours: Colours
) -> list[ColouredSpan]:
    """The colours of a verse, as they fall on one of its layers."""
    moved = verse.plain_marks
    return [(*(moved(a, b) if plain else (a, b)), each.on(colours.dark)) for a, b, each in spans]


def paint_plain_ground(painter: QPainter, box: QRectF, is_changed: bool, colours: Colours) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colours.changed if is_changed else colours.band))
    painter.drawRoundedRect(box, 5, 5)
    if is_changed:
        bar = QRectF(box.left() + 3, box.bottom() - 2, box.width() - 6, 2)
        painter.fillRect(bar, QColor(colours.changed_line))


class TitleBlock:
    def __init__(self, surah: internal.Surah, style: Style) -> None:
        self._caption = surah.caption(is_arabic())
        self._style = style
        self._name = Shaped(surah.drawn, style.size, style.text_width, centred=True)
        self.height = self.height_in(style)

    @staticmethod
    def height_in(style: Style) -> int:
        return round(style.size * LINE_HEIGHT) + 40

    def paint(self, painter: QPainter) -> None:
        colours = self._style.colours
        frame = QRectF(self._style.left, 10, self._name.width, self.height - 16)
        painter.setPen(QColor(colours.line))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(frame, 10, 10)
        self._name.paint(painter, frame.topLeft(), colours.ink)
        painter.setPen(QColor(colours.muted))
        painter.setFont(plain_font(13))
        below = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom
        painter.drawText(frame.adjusted(0, 0, 0, -7), below, self._caption)
