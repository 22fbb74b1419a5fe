"""The beginning of an export: as a page, a table or text."""

import csv
import io
from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFont, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QPlainTextEdit,
    QScrollArea,
    QSizePolicy,
    QStackedWidget,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from engine import internal
from tajweed_gui.arabic.fonts import plain_font, quran_font
from tajweed_gui.export.drawn import PAPERS
from tajweed_gui.export.pages import WEB_PAGE, HandoutPage, Pages

PREVIEWED_VERSES = 24
_CHARACTERS = 30_000
_ROWS = 40
_TEXT_SIZE = 17
_GAP = 8


class _PageView(QWidget):
    """Pages one under another, as wide as there is room."""

    def __init__(self) -> None:
        super().__init__()
        self.pages: list[HandoutPage] = []
        policy = QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def heightForWidth(self, width: int) -> int:
        return round(sum(e.size.height() * width / e.size.width() + _GAP for e in self.pages))

    def paintEvent(self, event: QPaintEvent) -> None:
        top = 0.0
        with QPainter(self) as painter:
            for page in self.pages:
                scale = self.width() / page.size.width()
                box = QRectF(0, top, self.width(), page.size.height() * scale)
                if box.intersects(QRectF(event.rect())):
                    painter.fillRect(box, Qt.GlobalColor.white)
                    painter.save()
                    painter.translate(0, top)
                    painter.scale(scale, scale)
                    page.paint(painter)
                    painter.restore()
                top = box.bottom() + _GAP


class ExportPreview(QStackedWidget):
    def __init__(self) -> None:
        super().__init__()
        self.text = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.table = QTableWidget()
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.setTabKeyNavigation(False)
        self.table.setWordWrap(False)
        self.text.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.table.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.picture = _PageView()
        self._page = QScrollArea(widgetResizable=True)
        self._page.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._page.setWidget(self.picture)
        for view in (self.text, self.table, self._page):
            view.setAccessibleName(self.tr("Preview"))
            self.addWidget(view)

    def show_export(
        self, passage: internal.Passage, indexes: Sequence[int], options: internal.ExportOptions
    ) -> None:
        paper = PAPERS.get(options.format)
        if options.format == "html" and options.target == passage.reading.encoding:
            paper = WEB_PAGE
        if paper:
            sheet = internal.Sheet(passage, indexes[:PREVIEWED_VERSES], options)
            sheet.name_after(indexes)
            self.picture.pages = list(Pages(sheet, paper).paginate(lambda _: None))
            self.picture.updateGeometry()
            self.picture.update()
            self.setCurrentWidget(self._page)
            return
        indexes = indexes[:PREVIEWED_VERSES]
        content = "".join(internal.export_pieces(passage, indexes, options))[:_CHARACTERS]
        # Only our font draws kfgqpc rightly, and it misdraws the other encodings.
        font = quran_font(_TEXT_SIZE) if options.target == "kfgqpc" else plain_font(_TEXT_SIZE)
        if options.format == "csv":
            self._show_table(content.lstrip("\ufeff"), font)
        else:
            self.text.setFont(font)
            self.text.setPlainText(content)
            self.setCurrentWidget(self.text)

    def _show_table(self, content: str, arabic: QFont) -> None:
        header, *rows = list(csv.reader(io.StringIO(content, newline="")))[:_ROWS]
        self.table.clear()
        self.table.setColumnCount(len(header))
        self.table.setRowCount(len(rows))
        self.table.setHorizontalHeaderLabels(header)
        for number, cells in enumerate(rows):
            for place, cell in enumerate(cells):
                item = QTableWidgetItem(cell)
                if header[place] in ("before", "after", "context", "text", "plain"):
                    item.setFont(arabic)
                self.table.setItem(number, place, item)
        self.table.resizeColumnsToContents()
        self.table.resizeRowsToContents()
        self.setCurrentWidget(self.table)
