"""Breaks a handout into pages, and paints its verses as the reader does."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QCoreApplication, QSize, Qt
from PySide6.QtGui import QImage, QPainter

from engine import internal
from tajweed_gui.export import page_parts as parts
from tajweed_gui.export.page_parts import Strip
from tajweed_gui.reader.blocks import BlockRow, Style, TitleBlock, VerseBlock
from tajweed_gui.reader.word_marks import paint_stop
from tajweed_gui.theme import LIGHT

MARGIN = 36
_PIXELS_PER_POINT = 96 / 72


class Paper(NamedTuple):
    """Sizes are in the reader's pixels, 96 to the inch."""

    size: QSize
    is_web_page: bool = False
    """It is as long as its text, and has a browser's colours."""


A4, SLIDE, WEB_PAGE = Paper(QSize(794, 1123)), Paper(QSize(960, 540)), Paper(QSize(794, 0), True)


class HandoutPage(NamedTuple):
    size: QSize
    strips: list[tuple[float, Strip]]
    """Each after its top."""

    def paint(self, painter: QPainter) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for top, strip in self.strips:
            painter.save()
            painter.translate(MARGIN, top)
            strip.paint(painter)
            painter.restore()

    def image(self, scale: float) -> QImage:
        image = QImage(self.size * scale, QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        with QPainter(image) as painter:
            painter.scale(scale, scale)
            self.paint(painter)
        return image


class Pages:
    def __init__(self, sheet: internal.Sheet, paper: Paper) -> None:
        self.sheet, self._paper = sheet, paper
        self._width = paper.size.width() - 2 * MARGIN
        self._number = 0

    def paginate(self, progress: internal.Progress) -> Iterator[HandoutPage]:
        self._number, count = 0, len(self.sheet.parts)
        for done, part in enumerate(self.sheet.parts):
            groups = self._groups(part, lambda share, done=done: progress((done + share) / count))  # type: ignore[misc]
            yield from self._pages(part, groups)

    def _pages(self, part: internal.Part, groups: Iterator[list[Strip]]) -> Iterator[HandoutPage]:
        head = self._running_head(part)
        room = float("inf") if self._paper.is_web_page else self._room() - height_of(head)
        title, strips = self._title(part), list[Strip]()
        for group in groups:
            # A group that can fit on a page is not broken.
            if strips and height_of(group) <= room < height_of([*title, *strips, *group]):
                yield self._page([*title, *head, *strips], part)
                title, strips = [], []
            for strip in group:
                if strips and height_of([*title, *strips, strip]) > room:
                    yield self._page([*title, *head, *strips], part)
                    title, strips = [], []
                if not strips and title and height_of([*title, strip]) > room >= strip.height:
                    yield self._page([*title, *head], part)
                    title = []
                if height_of([*title, strip]) > room:
                    said = QCoreApplication.translate(
                        "Pages", "A line does not fit on the page. Choose a smaller text size."
                    )
                    raise internal.UsageError(said)
                strips.append(strip)
        yield self._page([*title, *head, *strips], part)

    def _room(self) -> float:
        return self._paper.size.height() - MARGIN * 1.5 - self._footer(0).height

    def _page(self, strips: list[Strip], part: internal.Part) -> HandoutPage:
        self._number += 1
        placed, top = [], float(MARGIN)
        for strip in strips:
            placed.append((top, strip))
            top += strip.height
        size, footer = self._paper.size, self._footer(self._number)
        if self._paper.is_web_page:
            size = QSize(size.width(), round(top + footer.height + MARGIN))
            if part is not self.sheet.parts[-1]:
                return HandoutPage(size, placed)
        return HandoutPage(size, [*placed, (size.height() - MARGIN / 2 - footer.height, footer)])

    def _title(self, part: internal.Part) -> list[Strip]:
        sheet = self.sheet
        texts = (
            (sheet.title, 22, True),
            (sheet.range if sheet.range != sheet.title else "", 13, False),
        )
        lines = (*texts, (part.heading, 15, True))
        return [parts.centred(text, self._width, size, bold) for text, size, bold in lines if text]

    def _running_head(self, part: internal.Part) -> list[Strip]:
        sheet, width = self.sheet, self._width
        head = [parts.legend(sheet.legend, width)] if part.is_coloured and sheet.legend else []
        if sheet.way:
            head.append(parts.centred(sheet.way, width, 12, False))
        if part.aid:
            head.append(parts.centred(part.aid, width, 12, False))
        return [*head, parts.warning(part.label, width)] if part.label else head

    def _footer(self, number: int) -> Strip:
        page = QCoreApplication.translate("Pages", "Page {}").format(number)
        caption = "" if self._paper.is_web_page else page
        return parts.footer(self.sheet.passage.credit, caption, self._width)

    def _groups(self, part: internal.Part, progress: internal.Progress) -> Iterator[list[Strip]]:
        """A title stays with its verse, and a basmala with the āyah that it opens."""
        size = round(self.sheet.handout.size * _PIXELS_PER_POINT)
        style, group = Style(self._width, size, part.layers, LIGHT), list[Strip]()
        for shown in self.sheet.verses(part, progress):
            verse, _, spans, number, opens = shown
            if opens:
                title = TitleBlock(opens, style)
                group.append(Strip(title.height, title.paint))
            if self._paper.is_web_page:
                spans = internal.as_in_browsers(verse.text, spans)
            block = VerseBlock(verse, number, style, spans, self.sheet.transliteration(part, shown))
            stops = self.sheet.stops_in(verse.index)
            tops = [0, *(row.box.top() for row in block.rows[1:]), block.height]
            for row, top, bottom in zip(block.rows, tops, tops[1:], strict=False):
                group.append(Strip(bottom - top, partial(_paint_row, block, row, top, stops)))
            if number:
                yield group
                group = []
        yield group
        for lesson in self.sheet.lessons if part is self.sheet.parts[-1] else ():
            yield [parts.lesson(lesson, self._width)]


def height_of(strips: list[Strip]) -> float:
    return sum(each.height for each in strips)


def _paint_row(
    block: VerseBlock, row: BlockRow, top: float, stops: list[int], painter: QPainter
) -> None:
    painter.translate(0, -top)
    block.paint_ground(painter, row)
    block.paint_row(painter, row)
    for box in (box for word in stops for box in block.word_rects(word)[:1]):
        if row.box.contains(box.center()):
            paint_stop(painter, box, LIGHT)
