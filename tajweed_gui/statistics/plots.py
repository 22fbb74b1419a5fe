"""The heat map and the density plot. Importing this loads pyqtgraph, so it waits for first use."""

from bisect import bisect_right
from itertools import accumulate
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QWidget

import engine
from tajweed_gui.theme import colours_of
from tajweed_gui.widgets.basics import column

_MOST_TICKS = 15


class _Plot(QWidget):
    """A plot along the text, which knows the section and the series under the pointer."""

    clicked = Signal(int)
    hovered = Signal(int, str)

    def __init__(self, name: str) -> None:
        super().__init__()
        self.table: engine.Statistics | None = None
        self.canvas = pg.PlotWidget(enableMenu=False)
        self.canvas.setAccessibleName(name)
        self.canvas.setBackground(None)
        self.canvas.hideButtons()
        self.canvas.setMouseEnabled(x=True, y=False)
        self.canvas.scene().sigMouseClicked.connect(self._click)
        self.canvas.scene().sigMouseMoved.connect(self._hover)
        column(self, self.canvas, margin=0)

    def show_table(self, table: engine.Statistics, unit: str) -> None:
        self.table, self._unit = table, unit
        colours = colours_of(self)
        self.canvas.clear()
        self.canvas.setBackground(colours.paper)
        for side in ("left", "bottom"):
            self.canvas.getAxis(side).setPen(colours.line)
            self.canvas.getAxis(side).setTextPen(colours.ink)
        self._draw(table)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.table:
            self.show_table(self.table, self._unit)

    def _draw(self, table: engine.Statistics) -> None:
        raise NotImplementedError

    def _cell(self, table: engine.Statistics, point: QPointF) -> tuple[int, str]:
        raise NotImplementedError

    def _under(self, position: QPointF) -> tuple[int, str] | None:
        view = self.canvas.getViewBox()
        if not self.table or not view.sceneBoundingRect().contains(position):
            return None
        section, series = self._cell(self.table, view.mapSceneToView(position))
        return (section, series) if 0 <= section < len(self.table.sections) else None

    def _click(self, event: Any) -> None:
        if cell := self._under(event.scenePos()):
            self.clicked.emit(cell[0])

    def _hover(self, position: QPointF) -> None:
        if cell := self._under(position):
            self.hovered.emit(*cell)


class HeatMap(_Plot):
    def _draw(self, table: engine.Statistics) -> None:
        colours = colours_of(self)
        figures = np.array(list(table.series.values()), dtype=float)
        # Each row has its own scale, or the rare rules would all be blank.
        shares = figures / np.maximum(figures.max(axis=1, keepdims=True), 1e-9)
        image = pg.ImageItem(shares, axisOrder="row-major", levels=(0, 1))
        image.setColorMap(pg.ColorMap([0, 1], [QColor(colours.paper), QColor(colours.accent)]))
        self.canvas.addItem(image)
        self.canvas.invertY(True)
        rows, count = shares.shape
        names = [(n + 0.5, name) for n, name in enumerate(table.series)]
        self.canvas.getAxis("left").setTicks([names[:: 1 + rows // 30]])
        labels = [(n + 0.5, section.label) for n, section in enumerate(table.sections)]
        self.canvas.getAxis("bottom").setTicks([labels[:: 1 + count // _MOST_TICKS]])
        self.canvas.setLabel("bottom", self.tr("Each row is scaled to its own peak"))
        self.canvas.setLimits(xMin=0, xMax=count)
        self.canvas.setRange(xRange=(0, count), yRange=(0, rows), padding=0)

    def _cell(self, table: engine.Statistics, point: QPointF) -> tuple[int, str]:
        names = list(table.series)
        return int(point.x()), names[min(max(int(point.y()), 0), len(names) - 1)]


class Density(_Plot):
    series = ""
    """The rule or family to plot; empty for all of them together."""

    def _draw(self, table: engine.Statistics) -> None:
        accent = QColor(colours_of(self).accent)
        edges = self._edges(table)
        figures = table.series.get(self.series) or np.sum(list(table.series.values()), axis=0)
        fill = QColor(accent.red(), accent.green(), accent.blue(), 90)
        self.canvas.plot(edges, figures, stepMode="center", pen=accent, fillLevel=0, brush=fill)
        self.canvas.setLabel("left", self._unit)
        self.canvas.setLabel("bottom", self.tr("Words from the beginning"))
        for side in ("left", "bottom"):
            self.canvas.getAxis(side).enableAutoSIPrefix(False)
        self.canvas.setLimits(xMin=0, xMax=edges[-1])
        top = max(float(max(figures)), 1) * 1.05
        self.canvas.setRange(xRange=(0, edges[-1]), yRange=(0, top), padding=0)

    def _cell(self, table: engine.Statistics, point: QPointF) -> tuple[int, str]:
        return bisect_right(self._edges(table), point.x()) - 1, self.series

    @staticmethod
    def _edges(table: engine.Statistics) -> list[int]:
        return list(accumulate((section.words for section in table.sections), initial=0))
