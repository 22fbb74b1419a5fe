"""One page of the muṣḥaf, laid out. The window, the PDF and the PNG all paint these."""

from collections.abc import Callable, Sequence
from itertools import groupby, pairwise

from PySide6.QtCore import QCoreApplication, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from engine import internal
from tajweed_gui.arabic.fonts import plain_font
from tajweed_gui.arabic.phrase import paint_phrase
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.language import surah_name
from tajweed_gui.reader import page_lines
from tajweed_gui.reader.blocks import ColourSpans, paint_plain_ground, tints_in
from tajweed_gui.reader.page_lines import LINE_PITCH, LINE_WIDTH, SIZE, Column, PageWord
from tajweed_gui.theme import Colours

MARGIN = 1.1 * SIZE
_HEAD, _FOOT, _FRAME = 1.6 * SIZE, 1.3 * SIZE, 0.45 * SIZE
_LINES = 15
# Lower than in the list, where lines are further apart. Or it would underline the one above.
_SAJDAH_TOP = 0.25 * SIZE
PAGE_WIDTH = LINE_WIDTH + 2 * MARGIN
PAGE_HEIGHT = _HEAD + _LINES * LINE_PITCH + _FOOT
"""With one layer."""
_OPENING_PAGES = 2
"""Their lines are short, and are centred."""

ColouredVerse = tuple[internal.AnnotatedVerse, ColourSpans]


class PageVerse:
    """What a page has of one verse."""

    def __init__(self, verse: internal.AnnotatedVerse, words: list[PageWord]) -> None:
        self.verse, self.words = verse, words

    def rects(self, start: int, end: int) -> list[QRectF]:
        """The boxes of a span of the original, in every layer on show: one on each line."""
        spans = {False: (start, end), True: self.verse.plain_span(start, end)}
        return _by_line([box for w in self.words if w.word for box in w.rects(*spans[w.plain])])

    def word_rects(self, word: int) -> list[QRectF]:
        slack = SIZE * 0.08
        own = (each.box for each in self.words if word and each.word == word)
        return [box.adjusted(-slack, 0, slack, 0) for box in own]

    def line_rects(self) -> list[QRectF]:
        return _by_line([each.box for each in self.words])


class PageLayout:
    def __init__(
        self,
        reading: internal.Reading,
        number: int,
        coloured: Callable[[int], ColouredVerse],
        layers: tuple[bool, ...],
        colours: Colours,
    ) -> None:
        """`coloured` gives the verse at an index with its colours."""
        self._reading, self._layers, self._colours = reading, layers, colours
        mushaf = page_lines.mushaf_of(reading)
        self.page = page = mushaf.page(number)
        verses = {index: coloured(index) for index in page.verses}
        shaped = {index: self._columns(*each) for index, each in verses.items()}
        lines = [[c for v, word in line.words for c in shaped[v][word - 1]] for line in page.lines]
        heights = [LINE_PITCH * (len(layers) if each else 1) for each in lines]
        self.height = max(PAGE_HEIGHT, _HEAD + sum(heights) + _FOOT)
        self.lines: list[list[PageWord]] = []
        """From the top. A title's is empty."""
        self._titles: list[tuple[Shaped, QRectF]] = []
        top = (self.height - sum(heights) + _HEAD - _FOOT) / 2
        for line, columns, height in zip(page.lines, lines, heights, strict=True):
            if line.kind == "title":
                title = Shaped(mushaf.title(line.surah), SIZE, reading=reading)
                self._titles.append((title, QRectF(MARGIN, top, LINE_WIDTH, height)))
            self.lines.append(self._set(line, columns, QPointF(MARGIN, top)))
            top += height
        words = [word for line in self.lines for word in line]
        self.verses = [
            PageVerse(verses[index][0], list(own))
            for index, own in groupby(words, key=lambda each: each.verse)
        ]

    def word_at(self, point: QPointF) -> tuple[int, int] | None:
        """A verse and a word of it, which is 0 on its medallion and between its words."""
        for placed in self.verses:
            for word in placed.words:
                if word.box.contains(point):
                    return word.verse, word.word
        around = (v for v in self.verses if any(box.contains(point) for box in v.line_rects()))
        return next(((each.verse.index, 0) for each in around), None)

    def paint_ground(self, painter: QPainter) -> None:
        """Where both layers are on show, sets the plain one apart."""
        for line in self.lines if len(self._layers) > 1 else ():
            for upper, lower in pairwise(line):
                if lower.plain:
                    is_changed = upper.shaped.text != lower.shaped.text
                    paint_plain_ground(
                        painter, lower.box.adjusted(-1, 2, 1, -1), is_changed, self._colours
                    )

    def paint_text(self, painter: QPainter) -> None:
        self._paint_frames(painter)
        for line in self.lines:
            for word in line:
                word.paint(painter, self._colours.ink)
            self._join_sajdah_line(painter, line)

    def _columns(self, verse: internal.AnnotatedVerse, spans: ColourSpans) -> list[list[Column]]:
        """For each word, its column; and after the last, that of the medallion."""
        tints = {plain: tints_in(verse, spans, plain, self._colours) for plain in self._layers}

        def piece(number: int, span: tuple[int, int], plain: bool) -> PageWord:
            start, end = verse.plain_marks(*span) if plain else span
            text = (verse.plain if plain else verse.text)[start:end]
            shaped = Shaped(text, SIZE, reading=self._reading)
            shaped.colour(tints[plain], start)
            shaped.sajdah_top = _SAJDAH_TOP
            return PageWord(shaped, verse.index, number, plain, start)

        words: list[list[Column]] = [
            [[piece(number, span, plain) for plain in self._layers]]
            for number, span in enumerate(internal.word_pieces(verse.text), 1)
        ]
        if medallion := internal.Verse(verse.surah, verse.ayah, "").medallion.strip():
            shaped = Shaped(medallion, SIZE, reading=self._reading)
            words[-1].append([PageWord(shaped, verse.index, 0, False, 0)])
        return words

    def _set(
        self, line: internal.PrintedLine, columns: Sequence[Column], corner: QPointF
    ) -> list[PageWord]:
        if line.kind == "title":
            return []
        last = columns[-1][0]
        ends_surah = not last.word and last.verse == self._reading.corpus.surah_at(line.surah)[-1]
        is_opening = line.kind == "basmala" or self.page.number <= _OPENING_PAGES
        if is_opening or page_lines.is_short(columns, ends_surah):
            return page_lines.centred(columns, corner)
        return page_lines.justified(columns, corner)

    def _paint_frames(self, painter: QPainter) -> None:
        colours, page, align = self._colours, self.page, Qt.AlignmentFlag
        frame = QRectF(0, 0, PAGE_WIDTH, self.height)
        frame.adjust(_FRAME, _HEAD - _FRAME / 2, -_FRAME, _FRAME / 2 - _FOOT)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(QPen(QColor(colours.line), 2))
        painter.drawRoundedRect(frame, 6, 6)
        for title, box in self._titles:
            painter.setBrush(QColor(colours.band))
            for inset, width in ((3, 1.5), (7, 0.7)):
                painter.setPen(QPen(QColor(colours.accent), width))
                painter.drawRoundedRect(box.adjusted(inset - 3, inset, 3 - inset, -inset), 9, 9)
            middle = QRectF(0, 0, title.width + 6, box.height())
            middle.moveCenter(box.center())
            paint_phrase(painter, middle, title, colours, centred=True)
        painter.setPen(QColor(colours.muted))
        painter.setFont(plain_font(round(SIZE * 0.55)))
        head = QRectF(MARGIN, 0, LINE_WIDTH, frame.top())
        juz = QCoreApplication.translate("PageLayout", "Juzʾ {}").format(page.juz)
        surahs = dict.fromkeys(self._reading.corpus.surahs[e.surah - 1] for e in page.lines)
        names = " · ".join(map(surah_name, surahs))
        for text, side in ((juz, align.AlignRight), (names, align.AlignLeft)):
            painter.drawText(head, side | align.AlignAbsolute | align.AlignVCenter, text)
        foot = QRectF(0, frame.bottom(), PAGE_WIDTH, self.height - frame.bottom())
        painter.drawText(foot, align.AlignCenter, str(page.number))

    def _join_sajdah_line(self, painter: QPainter, line: list[PageWord]) -> None:
        """Each word draws its own part of it, which leaves the spaces."""
        for plain in self._layers:
            for right, left in pairwise(each for each in line if each.plain == plain):
                if right.shaped.has_sajdah_line and left.shaped.has_sajdah_line:
                    top = right.box.center().y() - right.shaped.height / 2 + _SAJDAH_TOP
                    gap = QRectF(left.box.right() - 1, top, 0, right.shaped.sajdah_thickness)
                    gap.setRight(right.box.left() + 2)
                    painter.fillRect(gap, QColor(self._colours.ink))


def line_ends_note(reading: internal.Reading) -> str:
    """What must be said of the lines of its pages, if they are not all the print's."""
    mushaf = page_lines.mushaf_of(reading)
    if mushaf.has_printed_line_ends:
        return ""
    if mushaf.knows_ayah_lines:
        return QCoreApplication.translate(
            "PageLayout",
            "Each āyah begins and ends on its printed line. The line ends inside it are ours.",
        )
    return QCoreApplication.translate(
        "PageLayout",
        "The line ends are ours. To begin each āyah on its printed line, add this reading again "
        "from a file with line_start and line_end.",
    )


def _by_line(boxes: list[QRectF]) -> list[QRectF]:
    lines: dict[float, QRectF] = {}
    for box in boxes:
        lines[box.top()] = lines.get(box.top(), box).united(box)
    return list(lines.values())
