"""The witness line by line and folio by folio, each word under the printed one."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import NamedTuple

from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QResizeEvent, QWheelEvent

from engine import internal
from tajweed_gui.arabic.fonts import manuscript_font, plain_font
from tajweed_gui.arabic.shaping import LINE_HEIGHT, Shaped
from tajweed_gui.session import Session
from tajweed_gui.theme import Colours
from tajweed_gui.variants import MarkedWord
from tajweed_gui.widgets.rows import RowList
from tajweed_gui.widgets.wheel_zoom import WheelZoom

_MARGIN, _HEADING = 58, 30
_CACHED_ROWS = 64
# In multiples of the font size. Rows are cut by an estimate, and shrink where it was too low.
_CHARACTER, _GAP, _DIVIDER = 0.21, 0.55, 1.3
_SIZE_IN_READER = 0.8


class WitnessRow(NamedTuple):
    """A line of the witness, or as much of it as fits. A folio's heading has no words."""

    label: str
    line: int
    loci: list[int]


class _Cell(NamedTuple):
    locus: int
    """Its index; for the end of a verse, that of the word before it."""
    printed: MarkedWord | None
    written: MarkedWord | None
    is_divider: bool = False

    @property
    def width(self) -> float:
        return max(each.width for each in (self.printed, self.written) if each)


class WitnessPage(RowList):
    word_chosen = Signal(int)
    word_opened = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__("", QSize(120, 0))
        self.setAccessibleName(self.tr("The witness under the printed text"))
        self.setUniformItemSizes(False)
        self.setLayoutMode(RowList.LayoutMode.SinglePass)
        self.setLayoutDirection(Qt.LayoutDirection.RightToLeft)
        self.setSelectionMode(RowList.SelectionMode.NoSelection)
        self._session = session
        self._zoom = WheelZoom(session)
        self._collation: internal.Collation | None = None
        self._marked: Collection[int] = ()
        self._divisions: set[internal.Reference] = set()
        self._cells: dict[tuple[int, int], list[_Cell]] = {}
        self._laid_out = (0, 0)
        self.current: int | None = None
        session.look_changed.connect(self._lay_out)

    @property
    def size_of_text(self) -> int:
        return round(self._session.look.size * _SIZE_IN_READER)

    def show_collation(self, collation: internal.Collation | None) -> None:
        self._collation, self.current, self._laid_out = collation, None, (0, 0)
        self._divisions = {each.ref for each in collation.divisions} if collation else set()
        self.set_rows([])
        self._lay_out()

    def mark(self, loci: Collection[int]) -> None:
        """The others are drawn as if they agreed."""
        self._marked = loci
        self._cells.clear()
        self.viewport().update()

    def go_to(self, locus: int) -> None:
        self.current = locus
        if (number := self._row_of(locus)) is not None:
            index = self.model().index(number, 0)
            if not self.viewport().rect().contains(self.visualRect(index)):
                self.scrollTo(index, RowList.ScrollHint.PositionAtCenter)
        self.viewport().update()

    def word_rect(self, locus: int) -> QRectF:
        number = self._row_of(locus) or 0
        box = QRectF(self.visualRect(self.model().index(number, 0)))
        return next(at for cell, at in self._placed(self.rows[number], box) if cell.locus == locus)

    def is_heading(self, row: WitnessRow) -> bool:
        return not row.loci

    def height_of(self, row: WitnessRow) -> int:
        return round(2 * LINE_HEIGHT * self.size_of_text) + 4 if row.loci else _HEADING

    def describe(self, row: WitnessRow) -> str:
        loci = self._collation.loci if self._collation else []
        return " ".join((row.label, *(loci[each].transcription for each in row.loci)))

    def paint_row(self, painter: QPainter, box: QRectF, row: WitnessRow, colours: Colours) -> None:
        if not row.loci or self._collation is None:
            painter.fillRect(box, QColor(colours.window))
            painter.setPen(QColor(colours.ink))
            painter.setFont(plain_font(14, bold=True))
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, row.label)
            return
        lower = box.adjusted(0, box.height() / 2, 0, -1)
        painter.fillRect(lower, QColor(colours.band))
        painter.setPen(QColor(colours.muted))
        painter.setFont(plain_font(11))
        margin = self.cell(box, 0, _MARGIN).adjusted(0, 0, 0, -box.height() / 2)
        first = self._collation.loci[row.loci[0]].ref
        painter.drawText(margin, Qt.AlignmentFlag.AlignCenter, f"{first.surah}:{first.ayah}")
        painter.drawText(
            margin.translated(0, margin.height()), Qt.AlignmentFlag.AlignCenter, row.label
        )
        for cell, at in self._placed(row, box):
            self._paint_cell(painter, at, cell, colours)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        index = self.indexAt(event.position().toPoint())
        cells = (
            self._placed(self.rows[index.row()], QRectF(self.visualRect(index)))
            if index.isValid()
            else ()
        )
        for cell, box in cells:
            if box.contains(event.position()):
                self.word_chosen.emit(cell.locus)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.current is not None:
            self.word_opened.emit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not self._zoom.takes(event):
            super().wheelEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._lay_out()

    def _lay_out(self) -> None:
        room = (self.viewport().width() - _MARGIN) // self.size_of_text
        if self._laid_out == (room, self.size_of_text) or self._collation is None:
            return
        self._laid_out = room, self.size_of_text
        top = self.indexAt(self.viewport().rect().topLeft()).row()
        kept = (
            next((row.loci[0] for row in self.rows[max(top, 0) :] if row.loci), 0) if top > 0 else 0
        )
        self._cells.clear()
        self.set_rows(list(self._rows(self._collation, room)))
        self.doItemsLayout()
        self.verticalScrollBar().setSingleStep(self.size_of_text)
        if kept and (number := self._row_of(kept)) is not None:
            self.scrollTo(self.model().index(number, 0), RowList.ScrollHint.PositionAtTop)
        if self.current is not None:
            self.go_to(self.current)

    def _rows(self, collation: internal.Collation, room: int) -> Iterator[WitnessRow]:
        lines = collation.witness.lines if collation.witness else []
        row, left, folio = WitnessRow("", -1, []), 0.0, None
        for number, locus in enumerate(collation.loci):
            width = _GAP + _CHARACTER * (len(locus.reference) or 2 * len(locus.witness))
            if locus.has_divider:
                width += _DIVIDER
            for line in locus.lines:
                if line != row.line or width > left:
                    if row.loci:
                        yield row
                    if folio != (folio := lines[line].folio) and folio:
                        yield WitnessRow(folio, line, [])
                    label = "" if line == row.line else str(lines[line].number or "")
                    row, left = WitnessRow(label, line, []), room
                row.loci.append(number)
                left -= width
        if row.loci:
            yield row

    def _row_of(self, locus: int) -> int | None:
        return next((number for number, row in enumerate(self.rows) if locus in row.loci), None)

    def _placed(self, row: WitnessRow, box: QRectF) -> list[tuple[_Cell, QRectF]]:
        if not row.loci:
            return []
        if (key := (row.line, row.loci[0])) not in self._cells:
            if len(self._cells) > _CACHED_ROWS:
                self._cells.clear()
            self._cells[key] = [
                cell for each in row.loci for cell in self._cells_of(each, row.line)
            ]
        widths = [cell.width + _GAP * self.size_of_text for cell in self._cells[key]]
        scale = min(1.0, (box.width() - _MARGIN) / sum(widths))
        placed, start = [], float(_MARGIN)
        for cell, width in zip(self._cells[key], widths, strict=True):
            placed.append((cell, self.cell(box, start, width * scale)))
            start += width * scale
        return placed

    def _cells_of(self, number: int, line: int) -> Iterator[_Cell]:
        assert self._collation is not None
        assert self._collation.witness is not None
        loci, size, differs = self._collation.loci, self.size_of_text, number in self._marked
        locus = loci[number]
        segments = locus.segments()
        part = [each for each in segments if each.line == line]
        if locus.status == "lost":
            part = [internal.Segment(line, "…", [("supplied", (0, 1))])]
        written = MarkedWord.written(self._collation.witness, part, size, differs)
        is_first = line == segments[0].line and locus.status != "misfit"
        yield _Cell(number, MarkedWord.printed(locus, size, differs) if is_first else None, written)
        if line != segments[-1].line or locus.status == "misfit":
            return
        printed, ref = self._session.quran, locus.ref
        verse = printed.index_of(ref) or 0
        last = ref.word + locus.reference.count(" ")
        ends_verse = locus.reference and last == len(printed.annotate(verse).words) and ref.ayah
        if ends_verse or locus.has_divider:
            marks = [("differs", (0, 9))] if ref._replace(word=last) in self._divisions else []
            medallion = Shaped(printed.verses[verse].medallion.strip(), size)
            divider = Shaped("\u06dd", round(size * 0.7), font=manuscript_font(round(size * 0.7)))
            above = MarkedWord(medallion, marks) if ends_verse else None
            yield _Cell(
                number, above, MarkedWord(divider, marks) if locus.has_divider else None, True
            )

    def _paint_cell(self, painter: QPainter, box: QRectF, cell: _Cell, colours: Colours) -> None:
        assert self._collation is not None
        is_current, is_marked = cell.locus == self.current, cell.locus in self._marked
        if (is_current or is_marked) and not cell.is_divider:
            painter.save()
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(colours.accent if is_current else colours.changed_line))
            painter.setBrush(QColor(colours.word) if is_current else Qt.BrushStyle.NoBrush)
            painter.drawRoundedRect(box.adjusted(1.5, 2.5, -1.5, -3.5), 6, 6)
            painter.restore()
        is_faint = self._collation.loci[cell.locus].status != "compared"
        half = QRectF(box.left() + 3, box.top(), box.width() - 6, box.height() / 2)
        for word in (cell.printed, cell.written):
            if word:
                word.paint(painter, half, colours, is_faint)
            half.translate(0, half.height())
