"""A row a rule. The chosen row opens in place."""

from collections.abc import Sequence

from PySide6.QtCore import QModelIndex, QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QResizeEvent
from PySide6.QtWidgets import QFrame, QListView

from engine import internal
from tajweed_gui.arabic.fonts import plain_font
from tajweed_gui.arabic.phrase import paint_mark, paint_phrase
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.inspector.detail import RuleDetail
from tajweed_gui.inspector.entries import Entries, Row, RuleEntry, RuleGroup
from tajweed_gui.language import names
from tajweed_gui.theme import Colours
from tajweed_gui.widgets.rows import RowList

_ROW, _HEADING = 33, 19
_WORD_SIZE, _WORD_WIDTH = 17, 108


class RuleList(RowList):
    opened = Signal(object)
    """The user chose this entry."""

    def __init__(self, name: str, entries: Entries) -> None:
        self._open: RuleEntry | None = None
        self.pointed: RuleEntry | None = None
        """That of the sound which the user points at."""
        super().__init__(name, QSize(200, _ROW))
        self._entries, self._detail_height = entries, 0
        self.setMinimumHeight(_HEADING + _ROW)
        self.setUniformItemSizes(False)
        self.setLayoutMode(QListView.LayoutMode.SinglePass)
        self.setFrameShape(QFrame.Shape.NoFrame)
        # A bar that came and went would change the width, and with it the open row's height.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.detail = RuleDetail()
        self.detail.setParent(self.viewport())
        self.detail.hide()
        self.detail.resized.connect(self._fit)
        self.chosen.connect(self._choose)
        self.clicked.connect(self._unfold)

    @property
    def entries(self) -> list[RuleEntry]:
        """Those that have a row now."""
        return [each for each in self.rows if isinstance(each, RuleEntry)]

    def show_rows(self, rows: Sequence[Row]) -> None:
        self._open = self.pointed = None
        self.set_rows(rows)
        self.open(next(iter(self.entries), None))
        self.scrollToTop()

    def open_hit(self, hit: internal.Annotation) -> None:
        def has(entries: Sequence[RuleEntry]) -> RuleEntry | None:
            return next((each for each in entries if each.is_of(hit)), None)

        for group in [e for e in self.rows if isinstance(e, RuleGroup) and has(e.entries)]:
            if not self._is_unfolded(group):
                self._unfold(self._index_of(group))
        self.open(entry := has(self.entries))
        # An open row may be taller than the view, and its name must show.
        if entry and self.visualRect(self._index_of(entry)).top() < 0:
            self.scrollTo(self._index_of(entry), QListView.ScrollHint.PositionAtTop)

    def point_at(self, entry: RuleEntry | None) -> None:
        self.pointed = entry
        if entry:
            name = self.highlighted(QRectF(self.visualRect(self._index_of(entry)))).toRect()
            beyond = max(name.bottom() - self.viewport().height(), 0) or min(name.top(), 0)
            self.verticalScrollBar().setValue(self.verticalScrollBar().value() + beyond)
        self.viewport().update()

    def open(self, entry: RuleEntry | None) -> None:
        self._open = entry
        if entry:
            self.detail.show_rule(entry.rule, entry.passage.rules, entry)
            self.blockSignals(True)
            self.setCurrentIndex(self._index_of(entry))
            self.blockSignals(False)
        self.detail.setVisible(entry is not None)
        self._fit()

    def describe(self, row: Row) -> str:
        if isinstance(row, str):
            return row
        if isinstance(row, RuleGroup):
            return " ".join((*self._group_titles(row), self._group_facts(row)))
        return " ".join((*self._entries.titles(row), self._entries.facts(row)))

    def is_heading(self, row: Row) -> bool:
        return isinstance(row, str)

    def height_of(self, row: Row) -> int:
        return (
            _HEADING
            if isinstance(row, str)
            else _ROW + (self._detail_height if row is self._open else 0)
        )

    def highlighted(self, box: QRectF) -> QRectF:
        return QRectF(box.left(), box.top(), box.width(), _ROW)

    def paint_row(self, painter: QPainter, box: QRectF, row: Row, colours: Colours) -> None:
        if isinstance(row, str):
            painter.fillRect(box, QColor(colours.window))
            self.write(painter, box.adjusted(4, 0, -4, 0), row, colours.muted, plain_font(11, True))
            return
        if row is self.pointed:
            paint_mark(painter, self.highlighted(box), colours)
        if colour := self._entries.colour(row.entries[0] if isinstance(row, RuleGroup) else row):
            stripe = self.cell(box, 2, 5).adjusted(0, 3, 0, -4)
            painter.fillRect(stripe, QColor(colour.on(colours.dark)))
        if isinstance(row, RuleGroup):
            (title, arabic), facts = self._group_titles(row), self._group_facts(row)
        else:
            (title, arabic), facts = self._entries.titles(row), self._entries.facts(row)
        box = self.highlighted(box)
        texts = self.cell(box, 12, box.width() - _WORD_WIDTH - 12)
        upper, lower = texts.adjusted(0, 1, 0, -_ROW / 2), texts.adjusted(0, _ROW / 2 - 1, 0, -2)
        self.write(painter, upper, title, colours.ink, plain_font(12, bold=True))
        # The isolate keeps the figures that follow out of the Arabic name.
        facts = (f"\u2067{arabic}\u2069 · " if arabic else "") + facts
        self.write(painter, lower, facts, colours.muted, plain_font(11))
        if isinstance(row, RuleGroup):
            sign = "−" if self._is_unfolded(row) else "+"
            self.write(painter, self.cell(box, box.width() - 24, 20), sign, colours.muted)
            return
        text, start, end = _in_its_word(row)
        cell = self.cell(box, box.width() - _WORD_WIDTH, _WORD_WIDTH)
        paint_phrase(painter, cell, Shaped(text, _WORD_SIZE), colours, [("match", (start, end))])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self._unfold(self.currentIndex())
        super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit()

    def updateGeometries(self) -> None:
        super().updateGeometries()
        self.verticalScrollBar().setSingleStep(_ROW // 2)
        self._place_detail()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        self._place_detail()

    def _index_of(self, entry: Row) -> QModelIndex:
        return self.model().index(self.rows.index(entry), 0)

    def _choose(self, number: int) -> None:
        if not isinstance(entry := self.rows[number], RuleEntry):
            return
        if entry is not self._open:
            self.open(entry)
            self.scrollTo(self._index_of(entry))
        self.opened.emit(entry)

    def _group_titles(self, group: RuleGroup) -> tuple[str, str]:
        assert group.entries[0].topic is not None
        return names(group.entries[0].topic)

    def _group_facts(self, group: RuleGroup) -> str:
        return self.tr("places: {}").format(len(group.entries))

    def _is_unfolded(self, group: RuleGroup) -> bool:
        return group.entries[0] in self.rows

    def _unfold(self, index: QModelIndex) -> None:
        """Lists the hits of a group below its row, or takes them away again."""
        if not (index.isValid() and isinstance(group := self.rows[index.row()], RuleGroup)):
            return
        rows, after = list(self.rows), index.row() + 1
        if self._is_unfolded(group):
            del rows[after : after + len(group.entries)]
        else:
            rows[after:after] = group.entries
        scrolled, was_open, self._open = self.verticalScrollBar().value(), self._open, None
        self.set_rows(rows)
        self.open(was_open if was_open in rows else None)
        self.setCurrentIndex(self._index_of(group))
        self.verticalScrollBar().setValue(scrolled)

    def _fit(self) -> None:
        self._detail_height = self.detail.heightForWidth(self.viewport().width())
        self.doItemsLayout()

    def _place_detail(self) -> None:
        if self._open is not None:
            top = self.visualRect(self._index_of(self._open)).top() + _ROW
            self.detail.setGeometry(QRect(0, top, self.viewport().width(), self._detail_height - 1))


def _in_its_word(entry: RuleEntry) -> tuple[str, int, int]:
    """The hit's letters, and the rest of the words that they are in."""
    head, letters, tail = entry.passage.context(entry.verse, entry.annotation)
    head, tail = head.rpartition(" ")[2], tail.partition(" ")[0]
    return head + letters + tail, len(head), len(head) + len(letters)
