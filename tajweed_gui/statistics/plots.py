"""The heat map and the density plot. Importing this loads pyqtgraph, so it waits for first use."""

from bisect import bisect_right
from dataclasses import dataclass
from html import escape
from itertools import accumulate, pairwise
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QWidget

from engine import internal
from tajweed_gui.arabic.fonts import plain_font
from tajweed_gui.theme import Colours, colours_of
from tajweed_gui.widgets.basics import column

_LABEL = 12
"""The pixels that one name needs along its axis."""
_LEFT_TO_RIGHT = Qt.LayoutDirection.LeftToRight  # pyqtgraph cannot be mirrored.
_LONGEST_NAME = 44
_MOST_DRAWN_CELLS = 30_000


@dataclass(frozen=True)
class Chart:
    """A table with the words that go round it."""

    table: internal.Statistics
    title: str
    unit: str
    along: str
    """What the sections are; `sections` has their names."""
    sections: list[str]
    down: str
    """What the series are; `series` leads from their ids to their names."""
    series: dict[str, str]
    source: str


class _NamedAxis(pg.AxisItem):  # type: ignore[misc]
    """It shows as many names as fit. Along the bottom, long ones stand on end."""

    def __init__(self, side: str) -> None:
        super().__init__(side)
        self._names: list[tuple[float, str]] = []

    def set_names(self, names: list[tuple[float, str]]) -> None:
        self._names, metrics = names, pg.QtGui.QFontMetricsF(plain_font(10))
        self._longest = max(metrics.horizontalAdvance(name) for _, name in names)
        self._is_turned = self.orientation == "bottom" and self._longest > 30
        if self.orientation == "left":
            self.setWidth(self._longest + 34)
        else:
            self.setHeight((self._longest if self._is_turned else _LABEL) + 32)
        self.setTicks([[]])

    def drawPicture(self, painter: QPainter, *specs: Any) -> None:
        super().drawPicture(painter, *specs)
        (low, high), is_left, size = sorted(self.range), self.orientation == "left", self.size()
        length = size.height() if is_left else size.width()
        room = _LABEL if is_left or self._is_turned else self._longest + 10 if self._names else 0
        painter.setPen(self.textPen())
        painter.setFont(plain_font(10))
        painter.setClipping(False)
        painter.setLayoutDirection(_LEFT_TO_RIGHT)
        last, align = -float("inf"), Qt.AlignmentFlag
        for value, name in self._names:
            at = (value - low) / (high - low) * length
            if not 0 <= at <= length or at - last < room - 1:
                continue
            last = at
            painter.save()
            painter.translate(QPointF(size.width(), at) if is_left else QPointF(at, 0))
            if is_left or self._is_turned:
                painter.rotate(0 if is_left else -90)
                box = QRectF(-self._longest - 14, -_LABEL, self._longest + 10, 2 * _LABEL)
                painter.drawText(box, align.AlignRight | align.AlignVCenter, name)
            else:
                painter.drawText(QRectF(-room, 2, 2 * room, 14), align.AlignCenter, name)
            painter.restore()


class Plot(QWidget):
    """A plot along the text, which knows the section and the series under the pointer."""

    clicked = Signal(int)
    hovered = Signal(int, str)

    def __init__(self, name: str) -> None:
        super().__init__()
        self.chart: Chart | None = None
        self.setLayoutDirection(_LEFT_TO_RIGHT)
        self.canvas = pg.GraphicsLayoutWidget()
        self.canvas.setAccessibleName(name)
        self.canvas.scene().sigMouseClicked.connect(self._click)
        self.canvas.scene().sigMouseMoved.connect(self._hover)
        column(self, self.canvas, margin=0)

    def show_chart(self, chart: Chart) -> None:
        self.chart = chart
        self.canvas.setBackground(colours_of(self).paper)
        self.plot = self.draw(self.canvas.ci, chart, colours_of(self))

    def draw(self, layout: Any, chart: Chart, colours: Colours, in_figure: bool = False) -> Any:
        layout.clear()
        plot = layout.addPlot(row=0, col=0, axisItems=self._axes(), enableMenu=False)
        plot.setLayoutDirection(_LEFT_TO_RIGHT)
        plot.hideButtons()
        plot.setMouseEnabled(x=True, y=False)
        for side in ("left", "bottom"):
            plot.getAxis(side).setPen(colours.line)
            plot.getAxis(side).setTextPen(colours.ink)
            plot.getAxis(side).enableAutoSIPrefix(False)
        plot.setTitle(escape(self._title(chart)), color=colours.ink, size="11pt")
        plot.titleLabel.setMinimumWidth(1)
        self._draw(plot, chart, colours, in_figure)
        return plot

    def figure_size(self) -> QSize:
        """With room for every name of up to 114 sections."""
        assert self.chart is not None
        return QSize(max(900, min(len(self.chart.sections), 114) * _LABEL + 420), 520)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.chart:
            self.show_chart(self.chart)

    def _axes(self) -> dict[str, Any]:
        return {"bottom": _NamedAxis("bottom")}

    def _title(self, chart: Chart) -> str:
        return chart.title

    def _draw(self, plot: Any, chart: Chart, colours: Colours, in_figure: bool) -> None:
        raise NotImplementedError

    def _cell(self, table: internal.Statistics, point: QPointF) -> tuple[int, str]:
        raise NotImplementedError

    def _under(self, position: QPointF) -> tuple[int, str] | None:
        if not self.chart or not self.plot.vb.sceneBoundingRect().contains(position):
            return None
        section, series = self._cell(self.chart.table, self.plot.vb.mapSceneToView(position))
        return (section, series) if 0 <= section < len(self.chart.sections) else None

    def _click(self, event: Any) -> None:
        if cell := self._under(event.scenePos()):
            self.clicked.emit(cell[0])

    def _hover(self, position: QPointF) -> None:
        if cell := self._under(position):
            self.hovered.emit(*cell)


class HeatMap(Plot):
    def figure_size(self) -> QSize:
        assert self.chart is not None
        size = super().figure_size()
        return QSize(size.width(), max(size.height(), len(self.chart.series) * _LABEL + 260))

    def _axes(self) -> dict[str, Any]:
        return {side: _NamedAxis(side) for side in ("left", "bottom")}

    def _draw(self, plot: Any, chart: Chart, colours: Colours, in_figure: bool) -> None:
        figures = np.array(list(chart.table.series.values()), dtype=float)
        # Each row has its own scale, or the rare rules would all be blank.
        peaks = figures.max(axis=1)
        shares = figures / np.maximum(peaks[:, None], 1e-9)
        scale = pg.ColorMap([0, 1], [QColor(colours.paper), QColor(colours.accent)])
        if in_figure and shares.size <= _MOST_DRAWN_CELLS:  # A viewer of SVG would blur an image.
            y, x = np.nonzero(shares)
            brushes = list(scale.map(shares[y, x], mode="qcolor"))
            no_pen = pg.mkPen(None)
            plot.addItem(
                pg.BarGraphItem(x0=x, y0=y, width=1, height=1, brushes=brushes, pen=no_pen)
            )
        else:
            plot.addItem(image := pg.ImageItem(shares, axisOrder="row-major", levels=(0, 1)))
            image.setColorMap(scale)
        plot.invertY(True)
        self.setMinimumHeight(len(chart.series) * _LABEL + 200)
        names = zip(chart.series.values(), peaks, strict=True)
        rows = [f"\u2068{name[:_LONGEST_NAME]}\u2069 ({peak:g})" for name, peak in names]
        for side, texts in (("left", rows), ("bottom", chart.sections)):
            plot.getAxis(side).set_names([(n + 0.5, text) for n, text in enumerate(texts)])
        plot.setLabel("left", escape(self.tr("{} (its peak)").format(chart.down)))
        plot.setLabel("bottom", escape(chart.along))
        bar = pg.ColorBarItem(
            (0, 100), width=12, colorMap=scale, interactive=False, colorMapMenu=False
        )
        bar.setLayoutDirection(_LEFT_TO_RIGHT)
        bar.axis.setTextPen(colours.ink)
        bar.axis.setLabel(escape(self.tr("% of the row's peak")), color=colours.ink)
        bar.axis.setWidth(48)
        plot.layout.addItem(bar, 2, 5)
        plot.setLimits(xMin=0, xMax=len(chart.sections))
        plot.setRange(xRange=(0, len(chart.sections)), yRange=(0, len(rows)), padding=0)

    def _cell(self, table: internal.Statistics, point: QPointF) -> tuple[int, str]:
        names = list(table.series)
        return int(point.x()), names[min(max(int(point.y()), 0), len(names) - 1)]


class Density(Plot):
    series = ""
    """The rule or family to plot; empty for all of them together."""

    def _title(self, chart: Chart) -> str:
        name = chart.series.get(self.series) or self.tr("All together")
        return f"{chart.title} · {name}"

    def _draw(self, plot: Any, chart: Chart, colours: Colours, in_figure: bool) -> None:
        table, accent = chart.table, QColor(colours.accent)
        edges = self._edges(table)
        figures = table.series.get(self.series) or np.sum(list(table.series.values()), axis=0)
        fill = QColor(accent.red(), accent.green(), accent.blue(), 90)
        plot.plot(edges, figures, stepMode="center", pen=accent, fillLevel=0, brush=fill)
        middles = ((start + end) / 2 for start, end in pairwise(edges))
        plot.getAxis("bottom").set_names(list(zip(middles, chart.sections, strict=True)))
        plot.setLabel("left", escape(chart.unit))
        plot.setLabel("bottom", escape(self.tr("{}, as wide as its words").format(chart.along)))
        plot.setLimits(xMin=0, xMax=edges[-1])
        top = max(float(max(figures)), 1) * 1.05
        plot.setRange(xRange=(0, edges[-1]), yRange=(0, top), padding=0)

    def _cell(self, table: internal.Statistics, point: QPointF) -> tuple[int, str]:
        return bisect_right(self._edges(table), point.x()) - 1, self.series

    @staticmethod
    def _edges(table: internal.Statistics) -> list[int]:
        return list(accumulate((section.words for section in table.sections), initial=0))
