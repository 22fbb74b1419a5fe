"""The figures behind the plots, as a model."""

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt

from engine import internal
from tajweed_gui.statistics.plots import Chart
from tajweed_gui.widgets.rows import Index

_ROOT = QModelIndex()
_DISPLAY = Qt.ItemDataRole.DisplayRole


class FiguresModel(QAbstractTableModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._headers: list[str] = []
        self._rows: list[tuple[object, ...]] = []

    def show_chart(self, chart: Chart) -> None:
        self.beginResetModel()
        table = chart.table
        self._headers = [
            chart.along,
            self.tr("Starts at"),
            self.tr("Words"),
            *chart.series.values(),
        ]
        starts = [_place(section.start) for section in table.sections]
        words = [section.words for section in table.sections]
        self._rows = list(zip(chart.sections, starts, words, *table.series.values(), strict=True))
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._headers)

    def data(self, index: Index, role: int = _DISPLAY) -> object:
        return (
            self._rows[index.row()][index.column()]
            if index.isValid() and role == _DISPLAY
            else None
        )

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> object:
        if role == _DISPLAY and orientation == Qt.Orientation.Horizontal:
            return self._headers[section] if 0 <= section < len(self._headers) else None
        return super().headerData(section, orientation, role)


def _place(start: internal.Reference) -> str:
    """A basmala goes with its first āyah, and a verse without numbers is counted."""
    if not start.surah:
        return f"§{start.ayah}:{start.word}"
    return str(start) if start.ayah else f"{start.surah}:1"
