"""A list view over a plain sequence, which paints only the rows in view."""

from collections.abc import Sequence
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
from PySide6.QtGui import QColor, QFont, QPainter, QStandardItemModel
from PySide6.QtWidgets import (
    QHeaderView,
    QListView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
)

from tajweed_gui.theme import Colours, colours_of
from tajweed_gui.widgets.mirroring import strip_of
from tajweed_gui.widgets.safe_painting import reporting_errors

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()


class _Model(QAbstractListModel):
    def __init__(self, view: "RowList") -> None:
        super().__init__(view)
        self.rows: Sequence[Any] = ()
        self._describe, self._is_heading = view.describe, view.is_heading

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def flags(self, index: Index) -> Qt.ItemFlag:
        is_heading = index.isValid() and self._is_heading(self.rows[index.row()])
        return Qt.ItemFlag.NoItemFlags if is_heading else super().flags(index)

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
        return QSize(self._size.width(), self._view.height_of(self._view.rows[index.row()]))

    @reporting_errors
    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        colours, box = colours_of(self._view), QRectF(option.rect)
        painter.save()
        painter.setLayoutDirection(self._view.layoutDirection())
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(self._view.highlighted(box), QColor(colours.word))
            if option.state & QStyle.StateFlag.State_HasFocus:
                painter.setPen(QColor(colours.accent))
                painter.drawRect(self._view.highlighted(box).adjusted(0, 0, -1, -2))
        painter.fillRect(QRectF(box.left(), box.bottom() - 1, box.width(), 1), QColor(colours.line))
        self._view.paint_row(painter, box, self._view.rows[index.row()], colours)
        painter.restore()


class RowList(QListView):
    """A subclass says how a row is painted, and how it reads aloud."""

    chosen = Signal(int)
    _header: QHeaderView | None = None

    def __init__(self, name: str, row_size: QSize) -> None:
        super().__init__()
        self._model = _Model(self)
        self._row_height = row_size.height()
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

    def set_columns(
        self, columns: Sequence[tuple[str, int]], header: QHeaderView | None = None
    ) -> None:
        """Heads the list with titles and their widths. The one of width 0 takes the rest."""
        self._header = header = header or QHeaderView(Qt.Orientation.Horizontal, self)
        titles = QStandardItemModel(header)
        titles.setHorizontalHeaderLabels([title for title, _ in columns])
        header.setModel(titles)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        for number, (_, width) in enumerate(columns):
            header.resizeSection(number, width)
            if not width:
                header.setSectionResizeMode(number, QHeaderView.ResizeMode.Stretch)
        self.setViewportMargins(0, header.sizeHint().height(), 0, 0)

    def updateGeometries(self) -> None:
        super().updateGeometries()
        if self._header is not None:
            box, height = self.viewport().geometry(), self._header.sizeHint().height()
            self._header.setGeometry(box.left(), box.top() - height, box.width(), height)

    def step(self, by: int) -> None:
        """Chooses the next row or the one before, round the ends."""
        if self.rows:
            now = self.currentIndex().row() if self.selectedIndexes() else min(-by, 0)
            self.setCurrentIndex(self._model.index((now + by) % len(self.rows)))

    def describe(self, row: Any) -> str:
        raise NotImplementedError

    def is_heading(self, row: Any) -> bool:
        return False

    def height_of(self, row: Any) -> int:
        return self._row_height

    def highlighted(self, box: QRectF) -> QRectF:
        """The part of a chosen row that shows it to be so."""
        return box

    def cell(self, box: QRectF, start: float, width: float) -> QRectF:
        """A column of a row, counted from where reading begins."""
        return strip_of(box, start, width, self.isRightToLeft())

    def write(
        self, painter: QPainter, box: QRectF, text: str, ink: str, font: QFont | None = None
    ) -> None:
        painter.setPen(QColor(ink))
        painter.setFont(font or self.font())
        shown = painter.fontMetrics().elidedText(
            text, Qt.TextElideMode.ElideRight, int(box.width())
        )
        painter.drawText(box, Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip, shown)

    def paint_row(self, painter: QPainter, box: QRectF, row: Any, colours: Colours) -> None:
        raise NotImplementedError

    def _announce(self) -> None:
        if selected := self.selectedIndexes():
            self.chosen.emit(selected[0].row())
