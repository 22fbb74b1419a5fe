"""A drawing as a file for a paper, on white."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QBuffer, QRectF, QSize, Qt
from PySide6.QtGui import QImage, QPaintDevice, QPainter
from PySide6.QtSvg import QSvgGenerator

from engine import internal
from tajweed_gui.theme import LIGHT

ON_WHITE = LIGHT._replace(paper="#ffffff")
_PNG_SCALE = 3.125  # 300 dots an inch
_DOTS_PER_METRE = 11_811
_MOST_PIXELS = 60_000_000


class Drawing(NamedTuple):
    title: str
    source: str
    size: QSize
    paint: Callable[[QPainter], None]


def save_drawing(drawing: Drawing, path: Path, resolution: int) -> None:
    """PNG if the name ends so, and else SVG. A very large PNG has fewer dots to the inch."""
    size, buffer = drawing.size, QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    if path.suffix.lower() == ".png":
        scale = min(_PNG_SCALE, (_MOST_PIXELS / size.width() / size.height()) ** 0.5)
        image = QImage(size * scale, QImage.Format.Format_RGB32)
        _paint(drawing, image, scale)
        image.setDotsPerMeterX(round(_DOTS_PER_METRE * scale / _PNG_SCALE))
        image.setDotsPerMeterY(image.dotsPerMeterX())
        image.save(buffer, "PNG")  # type: ignore[call-overload]
    else:
        svg = QSvgGenerator()
        svg.setOutputDevice(buffer)
        svg.setResolution(resolution)
        svg.setSize(size)
        svg.setViewBox(QRectF(0, 0, size.width(), size.height()))
        svg.setTitle(drawing.title)
        svg.setDescription(drawing.source)
        _paint(drawing, svg, 1)
    with internal.replacing(path) as draft:
        draft.write_bytes(buffer.data().data())


def _paint(drawing: Drawing, device: QPaintDevice, scale: float) -> None:
    with QPainter(device) as painter:
        painter.scale(scale, scale)
        whole = QRectF(0, 0, drawing.size.width() + 1, drawing.size.height() + 1)
        painter.fillRect(whole, Qt.GlobalColor.white)
        drawing.paint(painter)
