"""The grid of an answer as a figure, with its title, its key and its sources."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFontMetrics, QGuiApplication, QPainter

from engine import internal
from tajweed_gui.arabic.fonts import plain_font
from tajweed_gui.language import say
from tajweed_gui.manuscripts.grid import Grid
from tajweed_gui.manuscripts.signs import KEY_LINE
from tajweed_gui.widgets.figure_file import ON_WHITE, Drawing, save_drawing
from tajweed_gui.widgets.mirroring import strip_of

_MARGIN, _TITLE, _LEAST_WIDTH = 12, 28, 700
_LONGEST_SIDE = 8000
_WRAPPED = Qt.TextFlag.TextWordWrap


def save_figure(grid: Grid, remarks: list[str], path: Path, resolution: int) -> None:
    """`remarks` say which manuscripts were asked."""
    translate, listed = QCoreApplication.translate, grid.answer.question.place_list
    cell, heading = grid.cell_size, grid.heading_size
    width = max(heading.width() + cell.width() * len(grid.places), _LEAST_WIDTH)
    height = _TITLE + heading.height() + cell.height() * len(grid.manuscripts)
    if max(width, height) > _LONGEST_SIDE:
        raise internal.UsageError(
            translate("Figure", "This is too large for a figure. Show signs, or ask for less.")
        )
    counts = translate("Figure", "A count such as 7+1 is of clear and of uncertain places.")
    of_the_list = ["; ".join(map(say, listed.sources))] if listed and listed.sources else []
    sources = [*of_the_list, *grid.answer.credits]
    below = "\n".join([" ".join([grid.key_to_groups, *remarks, counts]).strip(), *sources])
    room = QFontMetrics(plain_font(10)).boundingRect(0, 0, width, 0, _WRAPPED, below).height()
    size = QSize(width + 2 * _MARGIN, height + 2 * KEY_LINE + room + 3 * _MARGIN)
    title = say(grid.answer.question.title)
    box = QRectF(_MARGIN, _MARGIN, width, size.height() - _MARGIN)
    paint = partial(_paint, grid, title, below, box)
    save_drawing(Drawing(title, ". ".join(sources), size, paint), path, resolution)


def _paint(grid: Grid, title: str, below: str, box: QRectF, painter: QPainter) -> None:
    cell, heading, is_mirrored = grid.cell_size, grid.heading_size, QGuiApplication.isRightToLeft()
    painter.setLayoutDirection(QGuiApplication.layoutDirection())

    def part(start: float, top: float, width: float, height: float) -> QRectF:
        return strip_of(QRectF(box.left(), top, box.width(), height), start, width, is_mirrored)

    painter.setFont(plain_font(16, bold=True))
    painter.setPen(QColor(ON_WHITE.ink))
    painter.drawText(part(0, box.top(), box.width(), _TITLE), Qt.AlignmentFlag.AlignTop, title)
    top = box.top() + _TITLE
    starts = [heading.width() + cell.width() * column for column in range(len(grid.places))]
    grid.paint_corner(painter, part(0, top, heading.width(), heading.height()), ON_WHITE)
    for column, start in enumerate(starts):
        grid.paint_place(
            painter, part(start, top, cell.width(), heading.height()), column, ON_WHITE
        )
    top += heading.height()
    for row in range(len(grid.manuscripts)):
        grid.paint_manuscript(painter, part(0, top, heading.width(), cell.height()), row, ON_WHITE)
        for column, start in enumerate(starts):
            at = part(start, top, cell.width(), cell.height())
            grid.paint_cell(painter, at, row, column, ON_WHITE)
        top += cell.height()
    top += _MARGIN / 2
    grid.signs.paint_key(painter, part(0, top, box.width(), KEY_LINE), ON_WHITE, is_mirrored)
    top += 2 * KEY_LINE
    painter.setFont(plain_font(10))
    painter.setPen(QColor(ON_WHITE.muted))
    painter.drawText(part(0, top, box.width(), box.bottom() - top), _WRAPPED, below)
