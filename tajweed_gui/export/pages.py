"""Breaks verses into pages with a legend, and paints them as the reader does."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from PySide6.QtCore import QCoreApplication, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter

import engine
from tajweed_gui.arabic.fonts import plain_font
from tajweed_gui.reader.blocks import Row, Style, TitleBlock, VerseBlock, title_before
from tajweed_gui.theme import LIGHT

_MARGIN = 36
_LEGEND_LINE = 14
_NUMBER_WIDTH = 60


class Paper(NamedTuple):
    """Sizes are in the reader's pixels, 96 to the inch."""

    size: QSize
    text_size: int


A4 = Paper(QSize(794, 1123), 27)
SLIDE = Paper(QSize(960, 540), 30)


class _Item(NamedTuple):
    top: float
    block: VerseBlock | TitleBlock
    row: Row | None = None


Page = list[_Item]


class Pages:
    def __init__(self, passage: engine.Passage, options: engine.ExportOptions, paper: Paper):
        self._passage, self.paper = passage, paper
        families = {} if options.annotations is False else passage.families
        layers = engine.LAYERS[options.layer or "original"]
        width = paper.size.width() - 2 * _MARGIN
        stops = options.stops if isinstance(options.stops, engine.Stops) else engine.Stops()
        chosen = stops if options.recitation else None
        self._style = Style(width, paper.text_size, layers, families, LIGHT, chosen)
        self.label = passage.label_of_layers(
            options.layer or "original", "the white row", "the grey"
        )
        """What every page says of a text that is not the printed one."""
        self._legend = list(self._legend_places())
        notes = (
            (self.label, plain_font(10, bold=True), LIGHT.error),
            (chosen.in_words(passage) if chosen else "", plain_font(9), LIGHT.ink),
            (passage.credit, plain_font(9), LIGHT.muted),
        )
        self._notes = [
            (text, font, ink, self._height_of(text, font)) for text, font, ink in notes if text
        ]
        self._notes_top = (self._legend[-1][1].y() if self._legend else 0) + 6
        footer = self._notes_top + sum(height for *_, height in self._notes)
        self._footer_top = paper.size.height() - _MARGIN / 2 - footer

    def paginate(self, indexes: Sequence[int], progress: engine.Progress) -> Iterator[Page]:
        bottom = self._footer_top - 8
        page: Page = []
        y: float = _MARGIN
        previous, stops = None, self._style.stops
        recited = self._passage.recite_many(indexes if stops else (), stops)
        for done, verse in enumerate(self._passage.annotate_many(indexes), 1):
            label = self._passage.label(verse.index)
            block = VerseBlock(verse, label, self._style, next(recited, None))
            surah = title_before(self._passage, verse.index, previous)
            title = TitleBlock(surah, self._style) if surah else None
            previous = verse.index
            # A verse that can fit on a page is not broken, and a title stays with its verse.
            needed = block.height + (title.height if title else 0)
            if page and y + needed > bottom and (title or _MARGIN + needed <= bottom):
                yield page
                page, y = [], _MARGIN
            if title:
                page.append(_Item(y, title))
                y += title.height
            for row in block.rows:
                box = block.row_box(row)
                if y + box.bottom() > bottom:
                    yield page
                    page, y = [], _MARGIN - box.top()
                page.append(_Item(y, block, row))
            y += block.height
            progress(done / len(indexes))
        yield page

    def paint(self, painter: QPainter, page: Page, number: int) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for top, block, row in page:
            painter.save()
            painter.translate(_MARGIN, top)
            if isinstance(block, TitleBlock):
                block.paint(painter)
            elif row is not None:
                block.paint_ground(painter, row)
                block.paint_row(painter, row)
            painter.restore()
        self._paint_footer(painter, number)

    def image(self, page: Page, number: int, scale: float) -> QImage:
        image = QImage(self.paper.size * scale, QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        with QPainter(image) as painter:
            painter.scale(scale, scale)
            self.paint(painter, page, number)
        return image

    def _legend_places(self) -> Iterator[tuple[engine.Family | engine.Colour, QPointF]]:
        metrics, at = QFontMetricsF(plain_font(10)), QPointF(0, _LEGEND_LINE + 1)
        style = self._style
        for entry in self._passage.rules.colours if style.stops else style.families.values():
            width = metrics.horizontalAdvance(entry.name) + 26
            if at.x() + width > self._style.width:
                at = QPointF(0, at.y() + _LEGEND_LINE)
            yield entry, at
            at = at + QPointF(width, 0)

    def _height_of(self, text: str, font: QFont) -> float:
        box = QRectF(0, 0, self._style.width - _NUMBER_WIDTH, 0)
        return QFontMetricsF(font).boundingRect(box, Qt.TextFlag.TextWordWrap, text).height() + 2

    def _paint_footer(self, painter: QPainter, number: int) -> None:
        painter.save()
        painter.translate(_MARGIN, self._footer_top)
        painter.setPen(QColor(LIGHT.line))
        painter.drawLine(0, 0, self._style.width, 0)
        painter.setFont(plain_font(10))
        painter.setPen(QColor(LIGHT.ink))
        for entry, at in self._legend:
            painter.fillRect(QRectF(at.x(), at.y() - 8, 8, 8), QColor(entry.light))
            painter.drawText(at + QPointF(12, 0), entry.name)
        box = QRectF(0, self._notes_top, self._style.width, self.paper.size.height())
        caption = QCoreApplication.translate("Pages", "Page {}").format(number)
        painter.drawText(box, Qt.AlignmentFlag.AlignRight, caption)
        for text, font, ink, height in self._notes:
            painter.setFont(font)
            painter.setPen(QColor(ink))
            painter.drawText(box.adjusted(0, 0, -_NUMBER_WIDTH, 0), Qt.TextFlag.TextWordWrap, text)
            box.translate(0, height)
        painter.restore()
