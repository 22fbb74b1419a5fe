"""A list view over a plain sequence, which paints only the rows in view."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import (
    QAbstractListModel,
    QModelIndex,
    QPersistentModelIndex,
    QRectF,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from tajweed_gui.theme import Colours, colours_of

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()


class _Model(QAbstractListModel):
    def __init__(self, view: QListView, describe: Callable[[Any], str]) -> None:
        super().__init__(view)
        self.rows: Sequence[Any] = ()
        self._describe = describe

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        spoken = (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole)
        return (
            self._describe(self.rows[index.row()]) if index.isValid() and role in spoken else None
        )


class _Delegate(QStyledItemDelegate):
    def __init__(self, view: "RowList", size: QSize) -> None:
        super().__init__(view)
        self._view, self._size = view, size

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return self._size

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        colours, box = colours_of(self._view), QRectF(option.rect)
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(box, QColor(colours.word))
            if option.state & QStyle.StateFlag.State_HasFocus:
                painter.setPen(QColor(colours.accent))
                painter.drawRect(box.adjusted(0, 0, -1, -2))
        painter.fillRect(QRectF(box.left(), box.bottom() - 1, box.width(), 1), QColor(colours.line))
        self._view.paint_row(painter, box, self._view.rows[index.row()], colours)
        painter.restore()


class RowList(QListView):
    """A subclass says how a row is painted, and how it reads aloud."""

    chosen = Signal(int)

    def __init__(self, name: str, row_size: QSize) -> None:
        super().__init__()
        self._model = _Model(self, self.describe)
        self.setAccessibleName(name)
        self.setModel(self._model)
        self.setItemDelegate(_Delegate(self, row_size))
        self.setUniformItemSizes(True)
        self.setLayoutMode(QListView.LayoutMode.Batched)
        self.setBatchSize(2000)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.selectionModel().selectionChanged.connect(self._announce)
        self.clicked.connect(self._announce)
        self.activated.connect(self._announce)

    @property
    def rows(self) -> Sequence[Any]:
        return self._model.rows

    def set_rows(self, rows: Sequence[Any]) -> None:
        self._model.beginResetModel()
        self._model.rows = rows
        self._model.endResetModel()

    def step(self, by: int) -> None:
        """Chooses the next row or the one before, round the ends."""
        if self.rows:
            now = self.currentIndex().row() if self.selectedIndexes() else min(-by, 0)
            self.setCurrentIndex(self._model.index((now + by) % len(self.rows)))

    def describe(self, row: Any) -> str:
        raise NotImplementedError

    def paint_row(self, painter: QPainter, box: QRectF, row: Any, colours: Colours) -> None:
        raise NotImplementedError

    def _announce(self) -> None:
        if selected := self.selectedIndexes():
            self.chosen.emit(selected[0].row())
