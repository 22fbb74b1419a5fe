"""The beginning of an export: as a page, a table or text."""

import csv
import io
from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QPixmap
from PySide6.QtWidgets import (
    QLabel,
    QPlainTextEdit,
    QScrollArea,
    QStackedWidget,
    QTableWidget,
    QTableWidgetItem,
)

import engine
from tajweed_gui.arabic.fonts import plain_font, quran_font
from tajweed_gui.export.drawn import PAPERS
from tajweed_gui.export.pages import A4, Pages

_VERSES = 12
_CHARACTERS = 30_000
_ROWS = 40
_PAGE_WIDTH = 520
_TEXT_SIZE = 17


class Preview(QStackedWidget):
    def __init__(self) -> None:
        super().__init__()
        self.text = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.table = QTableWidget()
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.setTabKeyNavigation(False)
        self.table.setWordWrap(False)
        self.picture = QLabel(alignment=Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop)
        self._page = QScrollArea(widgetResizable=True)
        self._page.setWidget(self.picture)
        for view in (self.text, self.table, self._page):
            view.setAccessibleName(self.tr("Preview"))
            self.addWidget(view)

    def show_export(
        self, passage: engine.Passage, indexes: Sequence[int], options: engine.ExportOptions
    ) -> None:
        indexes = indexes[:_VERSES]
        if options.format in (*PAPERS, "html"):
            self._show_page(Pages(passage, options, PAPERS.get(options.format, A4)), indexes)
            return
        content = "".join(engine.export_pieces(passage, indexes, options))[:_CHARACTERS]
        # Only our font draws kfgqpc rightly, and it misdraws the other encodings.
        font = quran_font(_TEXT_SIZE) if options.target == "kfgqpc" else plain_font(_TEXT_SIZE)
        if options.format == "csv":
            self._show_table(content.lstrip("\ufeff"), font)
        else:
            self.text.setFont(font)
            self.text.setPlainText(content)
            self.setCurrentWidget(self.text)

    def _show_page(self, pages: Pages, indexes: Sequence[int]) -> None:
        ratio = self.devicePixelRatio()
        scale = ratio * _PAGE_WIDTH / pages.paper.size.width()
        image = pages.image(next(pages.paginate(indexes, lambda _: None)), 1, scale)
        image.setDevicePixelRatio(ratio)
        self.picture.setPixmap(QPixmap.fromImage(image))
        self.setCurrentWidget(self._page)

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
