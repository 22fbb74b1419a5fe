"""Icons from the Lucide set, in the theme's ink; and swatches of colour."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPen, QPixmap
from PySide6.QtSvg import QSvgRenderer

_SCALES = (1, 2, 3)
ICON_SIZE = 18


def no_icon() -> QIcon:
    """Keeps the place of one."""
    return QIcon(_blank(ICON_SIZE))


def icon(name: str, ink: str) -> QIcon:
    from lucide import lucide_icon  # It takes a twentieth of the launch.

    drawing = QSvgRenderer(lucide_icon(name, stroke=ink).encode())
    result = QIcon()
    for scale in _SCALES:
        picture = _blank(ICON_SIZE * scale)
        with QPainter(picture) as painter:
            drawing.render(painter)
        result.addPixmap(picture)
    return result


def swatch(colour: str, is_filled: bool = True) -> QIcon:
    picture = _blank(36)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(colour), 4))
        painter.setBrush(QColor(colour) if is_filled else Qt.BrushStyle.NoBrush)
        painter.drawEllipse(QRectF(3, 3, 30, 30))
    return QIcon(picture)


def _blank(size: int) -> QPixmap:
    picture = QPixmap(size, size)
    picture.fill(Qt.GlobalColor.transparent)
    return picture
