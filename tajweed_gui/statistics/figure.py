"""A plot as a file for a paper: at a size of its own, and with its source."""

from functools import partial
from pathlib import Path

import pyqtgraph as pg
from PySide6.QtCore import QCoreApplication, QEvent, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter

from tajweed_gui.arabic.fonts import plain_font
from tajweed_gui.statistics.plots import Plot
from tajweed_gui.widgets.figure_file import ON_WHITE, Drawing, save_drawing

_SOURCE_HEIGHT = 34


def save_figure(plot: Plot, path: Path) -> None:
    """PNG if the name ends so, and else SVG."""
    assert plot.chart is not None
    size = plot.figure_size() + QSize(0, _SOURCE_HEIGHT)
    drawing = Drawing(plot.chart.title, plot.chart.source, size, partial(_paint, plot))
    save_drawing(drawing, path, plot.logicalDpiX())


def _paint(plot: Plot, painter: QPainter) -> None:
    assert plot.chart is not None
    size, canvas = plot.figure_size(), pg.GraphicsLayoutWidget()
    box = QRectF(0, 0, size.width(), size.height())
    plot.draw(canvas.ci, plot.chart, ON_WHITE, in_figure=True)
    canvas.ci.setGeometry(box)
    QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
    canvas.scene().prepareForPaint()
    canvas.scene().render(painter, box, box)
    painter.setPen(QColor(ON_WHITE.muted))
    painter.setFont(plain_font(9))
    below = QRectF(10, size.height(), size.width() - 20, _SOURCE_HEIGHT)
    painter.drawText(below, Qt.TextFlag.TextWordWrap, plot.chart.source)
    canvas.close()
