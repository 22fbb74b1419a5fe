"""A plot as a file for a paper: on white, at a size of its own, and with its source."""

from pathlib import Path

import pyqtgraph as pg
from PySide6.QtCore import QBuffer, QCoreApplication, QEvent, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QImage, QPaintDevice, QPainter
from PySide6.QtSvg import QSvgGenerator

from engine import internal
from tajweed_gui.arabic.fonts import plain_font
from tajweed_gui.statistics.plots import Plot
from tajweed_gui.theme import LIGHT

_PNG_SCALE = 3.125  # 300 dots an inch
_DOTS_PER_METRE = 11_811
_SOURCE_HEIGHT = 34
_ON_WHITE = LIGHT._replace(paper="#ffffff")


def save_figure(plot: Plot, path: Path) -> None:
    """PNG if the name ends so, and else SVG."""
    assert plot.chart is not None
    size = plot.figure_size() + QSize(0, _SOURCE_HEIGHT)
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    if path.suffix.lower() == ".png":
        image = QImage(size * _PNG_SCALE, QImage.Format.Format_RGB32)
        _paint(plot, image, _PNG_SCALE)
        image.setDotsPerMeterX(_DOTS_PER_METRE)
        image.setDotsPerMeterY(_DOTS_PER_METRE)
        image.save(buffer, "PNG")  # type: ignore[call-overload]
    else:
        drawing = QSvgGenerator()
        drawing.setOutputDevice(buffer)
        drawing.setResolution(plot.logicalDpiX())
        drawing.setSize(size)
        drawing.setViewBox(QRectF(0, 0, size.width(), size.height()))
        drawing.setTitle(plot.chart.title)
        drawing.setDescription(plot.chart.source)
        _paint(plot, drawing, 1)
    with internal.replacing(path) as draft:
        draft.write_bytes(buffer.data().data())


def _paint(plot: Plot, device: QPaintDevice, scale: float) -> None:
    assert plot.chart is not None
    size, canvas = plot.figure_size(), pg.GraphicsLayoutWidget()
    box = QRectF(0, 0, size.width(), size.height())
    plot.draw(canvas.ci, plot.chart, _ON_WHITE, in_figure=True)
    canvas.ci.setGeometry(box)
    QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
    canvas.scene().prepareForPaint()
    with QPainter(device) as painter:
        painter.scale(scale, scale)
        painter.fillRect(box.adjusted(0, 0, 1, _SOURCE_HEIGHT + 1), Qt.GlobalColor.white)
        canvas.scene().render(painter, box, box)
        painter.setPen(QColor(LIGHT.muted))
        painter.setFont(plain_font(9))
        below = QRectF(10, size.height(), size.width() - 20, _SOURCE_HEIGHT)
        painter.drawText(below, Qt.TextFlag.TextWordWrap, plot.chart.source)
    canvas.close()
