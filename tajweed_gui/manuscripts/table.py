"""The grid of an answer in the window, with the key to its signs."""

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from tajweed_gui.manuscripts.grid import Grid
from tajweed_gui.manuscripts.signs import KEY_LINE
from tajweed_gui.manuscripts.wording import word_in_words
from tajweed_gui.theme import colours_of
from tajweed_gui.widgets.rows import Index
from tajweed_gui.widgets.safe_painting import reporting_errors

_ROOT = QModelIndex()


class AnswerTable(QTableView):
    def __init__(self) -> None:
        super().__init__()
        self.grid: Grid | None = None
        self._model, self._corner, self.key = _Model(self), _Corner(self), _Key(self)
        self.setAccessibleName(self.tr("The manuscripts at each place"))
        self.setModel(self._model)
        self.setItemDelegate(_Cells(self))
        self.setHorizontalHeader(_Headings(Qt.Orientation.Horizontal, self))
        self.setVerticalHeader(_Headings(Qt.Orientation.Vertical, self))
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setShowGrid(False)
        self.setCornerButtonEnabled(False)
        self.setTabKeyNavigation(False)

    def show_grid(self, grid: Grid | None) -> None:
        self._model.beginResetModel()
        self.grid = grid
        self._model.endResetModel()
        self.lay_out()

    def lay_out(self) -> None:
        if self.grid:
            cell, heading = self.grid.cell_size, self.grid.heading_size
            self.horizontalHeader().setDefaultSectionSize(cell.width())
            self.verticalHeader().setDefaultSectionSize(cell.height())
            self.horizontalHeader().setFixedHeight(heading.height())
            self.verticalHeader().setFixedWidth(heading.width())
        self.updateGeometries()
        for each in (self.viewport(), self._corner, self.key):
            each.update()

    def updateGeometries(self) -> None:
        super().updateGeometries()
        rows, columns = self.verticalHeader().geometry(), self.horizontalHeader().geometry()
        self._corner.setGeometry(rows.left(), columns.top(), rows.width(), columns.height())
        self._corner.raise_()


class _Model(QAbstractTableModel):
    """It gives the words for a screen reader. The grid paints."""

    def __init__(self, table: AnswerTable) -> None:
        super().__init__(table)
        self._table = table

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self._table.grid.manuscripts) if self._table.grid and not parent.isValid() else 0

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self._table.grid.places) if self._table.grid and not parent.isValid() else 0

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if not self._table.grid or role != Qt.ItemDataRole.AccessibleTextRole:
            return None
        return "\n".join(map(word_in_words, self._table.grid.at(index.row(), index.column())))

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> str | None:
        if not (grid := self._table.grid) or role != Qt.ItemDataRole.AccessibleTextRole:
            return None
        if orientation == Qt.Orientation.Horizontal:
            return str(grid.places[section].ref)
        return grid.manuscripts[section].name


class _Cells(QStyledItemDelegate):
    def __init__(self, table: AnswerTable) -> None:
        super().__init__(table)
        self._table = table

    @reporting_errors
    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        assert self._table.grid is not None
        box, colours = QRectF(option.rect), colours_of(self._table)
        painter.save()
        painter.setLayoutDirection(self._table.layoutDirection())
        is_chosen = option.state & QStyle.StateFlag.State_Selected
        painter.fillRect(box, QColor(colours.word if is_chosen else colours.paper))
        self._table.grid.paint_cell(painter, box, index.row(), index.column(), colours)
        if is_chosen:
            painter.setPen(QColor(colours.ink))
            painter.drawRect(box.adjusted(1, 0, -1, -2))
        painter.restore()


class _Headings(QHeaderView):
    def __init__(self, orientation: Qt.Orientation, table: AnswerTable) -> None:
        super().__init__(orientation, table)
        self._table = table
        self.setMinimumSectionSize(1)
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)

    def paintSection(self, painter: QPainter, rect: QRect, logicalIndex: int) -> None:
        if not (grid := self._table.grid):
            return
        is_place = self.orientation() == Qt.Orientation.Horizontal
        painter.setLayoutDirection(self.layoutDirection())
        painter.fillRect(rect, QColor(colours_of(self).window))
        paint = grid.paint_place if is_place else grid.paint_manuscript
        paint(painter, QRectF(rect), logicalIndex, colours_of(self))


class _Corner(QWidget):
    def __init__(self, table: AnswerTable) -> None:
        super().__init__(table)
        self._table = table

    def paintEvent(self, event: QPaintEvent) -> None:
        if (grid := self._table.grid) and grid.places:
            with QPainter(self) as painter:
                painter.setLayoutDirection(self.layoutDirection())
                painter.fillRect(self.rect(), QColor(colours_of(self).window))
                grid.paint_corner(painter, QRectF(self.rect()), colours_of(self))


class _Key(QWidget):
    def __init__(self, table: AnswerTable) -> None:
        super().__init__()
        self._table = table
        self.setFixedHeight(KEY_LINE)

    def sizeHint(self) -> QSize:
        return QSize(300, KEY_LINE)

    def paintEvent(self, event: QPaintEvent) -> None:
        if (grid := self._table.grid) and grid.places:
            with QPainter(self) as painter:
                box = QRectF(self.rect())
                grid.signs.paint_key(painter, box, colours_of(self), self.isRightToLeft())
