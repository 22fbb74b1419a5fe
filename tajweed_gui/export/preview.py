"""The beginning of an export: as a page, a table or text."""

import csv
import io
from collections.abc import Iterator, Sequence

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QFont, QPainter, QPaintEvent, QTransform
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
from tajweed_gui.export.drawn import PAPERS, laid_out
from tajweed_gui.export.pages import HandoutPage

PREVIEWED_VERSES = 24
_CHARACTERS = 30_000
_ROWS = 40
_TEXT_SIZE = 17
_GAP = 8


class PageView(QWidget):
    """Pages one under another, as wide as there is room."""

    def __init__(self) -> None:
        super().__init__()
        self.pages: list[HandoutPage] = []
        policy = QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def heightForWidth(self, width: int) -> int:
        return round(sum(e.size.height() * width / e.size.width() + _GAP for e in self.pages))

    def show_pages(self, pages: list[HandoutPage]) -> None:
        self.pages = pages
        self.updateGeometry()
        self.update()

    def placed(self) -> Iterator[tuple[HandoutPage, QTransform]]:
        """Each page, with the way from its coordinates to those of the view."""
        top = 0.0
        for page in self.pages:
            scale = self.width() / page.size.width()
            yield page, QTransform(scale, 0, 0, scale, 0, top)
            top += page.size.height() * scale + _GAP

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            for page, to_view in self.placed():
                paper = QRectF(QPointF(), QSizeF(page.size))
                if to_view.mapRect(paper).intersects(QRectF(event.rect())):
                    painter.setTransform(to_view)
                    painter.fillRect(paper, Qt.GlobalColor.white)
                    page.paint(painter)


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
        self.picture = PageView()
        self._page = QScrollArea(widgetResizable=True)
        self._page.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._page.setWidget(self.picture)
        for view in (self.text, self.table, self._page):
            view.setAccessibleName(self.tr("Preview"))
            self.addWidget(view)

    def show_export(
        self, passage: internal.Passage, indexes: Sequence[int], options: internal.ExportOptions
    ) -> None:
        is_web_page = options.format == "html" and options.target == passage.reading.encoding
        if is_web_page or options.format in PAPERS:
            pages = laid_out(passage, indexes[:PREVIEWED_VERSES], options)
            pages.sheet.name_after(indexes)
            self.picture.show_pages(list(pages.paginate(lambda _: None)))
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
