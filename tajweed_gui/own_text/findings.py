"""The findings of a check: as rows, and the chosen one in full."""

from __future__ import annotations

from functools import partial
from pathlib import PurePath

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QFormLayout, QLabel, QSizePolicy, QWidget

from engine import internal
from tajweed_gui.arabic.fonts import typeface
from tajweed_gui.arabic.phrase import paint_phrase
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.language import is_arabic, say
from tajweed_gui.theme import Colours, colours_of
from tajweed_gui.variants import isolated
from tajweed_gui.widgets.basics import MUTED, label, smaller
from tajweed_gui.widgets.rows import RowList

_WORD_WIDTH, _SIZE, _WORDS_IN_A_ROW = 140, 22, 3
_MARGIN = 6


def _location(finding: internal.Finding, file: str) -> str:
    return " · ".join(filter(None, (isolated(file), finding.location.within_file(say))))


def _reason(finding: internal.Finding) -> str:
    return " · ".join(filter(None, (say(finding.reason), isolated(finding.rule))))


class FindingList(RowList):
    def __init__(self, name: str) -> None:
        super().__init__(name, QSize(360, 54))
        self._in_our_font: set[str] = set()
        widths = (0, _WORD_WIDTH, _WORD_WIDTH)
        headings = self.tr("Place and reason"), self.tr("Found"), self.tr("Expected")
        self.set_columns(list(zip(headings, widths, strict=True)))

    def show_report(self, report: internal.CheckReport | None) -> None:
        self._in_our_font = {
            file
            for text in (report.texts if report else ())
            if text.reading == typeface().id and text.description.startswith("kfgqpc")
            for file in text.files
        }
        self.set_rows(report.findings if report else [])

    def needs_our_font(self, finding: internal.Finding) -> bool:
        """The Complex's encoding gives some marks a meaning that only its own font shows."""
        return finding.location.file in self._in_our_font

    def describe(self, row: internal.Finding) -> str:
        return " · ".join((*self._lines(row), row.found, row.expected))

    def paint_row(
        self, painter: QPainter, box: QRectF, row: internal.Finding, colours: Colours
    ) -> None:
        start = box.width() - 2 * _WORD_WIDTH
        line = self.cell(box, 8, start - 8).adjusted(0, 2, 0, -2)
        line.setHeight(line.height() / 3)
        inks = (colours.ink, colours.ink, colours.muted)
        for text, ink in zip(self._lines(row), inks, strict=True):
            self.write(painter, line, text, ink, smaller(self.font()))
            line.translate(0, line.height())
        for text, ink in ((row.found, colours.error), (row.expected, colours.ink)):
            words = text.split(" ")
            shown = " ".join(words[:_WORDS_IN_A_ROW]) + " …" if words[_WORDS_IN_A_ROW:] else text
            shaped = Shaped(shown, _SIZE, as_written=not self.needs_our_font(row))
            cell = self.cell(box, start, _WORD_WIDTH)
            paint_phrase(painter, cell, shaped, colours._replace(ink=ink), centred=True)
            start += _WORD_WIDTH

    def _lines(self, row: internal.Finding) -> tuple[str, str, str]:
        name = PurePath(row.location.file).name
        return isolated(row.reference), _reason(row), _location(row, name)


class _Words(QWidget):
    """A word or a whole verse. A label would cut off the marks that stand highest."""

    def __init__(self) -> None:
        super().__init__()
        self._shape = partial(Shaped, "", _SIZE)
        policy = QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def show_words(self, text: str, as_written: bool) -> None:
        self._shape = partial(Shaped, text, _SIZE, as_written=as_written)
        self.setAccessibleName(text[:200])
        self.updateGeometry()
        self.update()

    def heightForWidth(self, width: int) -> int:
        return self._shape(max(width - 2 * _MARGIN, _WORD_WIDTH)).height + _MARGIN

    def paintEvent(self, event: QPaintEvent) -> None:
        shaped = self._shape(max(self.width() - 2 * _MARGIN, _WORD_WIDTH))
        with QPainter(self) as painter:
            shaped.paint(painter, QPointF(_MARGIN, _MARGIN), colours_of(self).ink)


class FindingDetail(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.place, self.reason, self.code_points = label(), label(), label()
        self.found, self.expected = _Words(), _Words()
        self._form = form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setVerticalSpacing(2)
        for caption, value in (
            (self.tr("Place"), self.place),
            (self.tr("Reason"), self.reason),
            (self.tr("Code points"), self.code_points),
        ):
            value.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            form.addRow(label(caption, MUTED, wrap=False), value)
        form.addRow(label(self.tr("Found"), MUTED, wrap=False), self.found)
        form.addRow(label(self.tr("Expected"), MUTED, wrap=False), self.expected)
        self.hide()

    def show_finding(self, finding: internal.Finding, needs_our_font: bool) -> None:
        place = _location(finding, finding.location.file)
        self._fill(self.place, f"{isolated(finding.reference)} · {place}")
        self._fill(self.reason, _reason(finding))
        points = [isolated(each) or self.tr("nothing") for each in finding.code_points or ()]
        self._fill(self.code_points, self.tr("{} in place of {}").format(*points) if points else "")
        for widget, text in ((self.found, finding.found), (self.expected, finding.expected)):
            widget.show_words(text, as_written=not needs_our_font)
            self._form.setRowVisible(widget, bool(text))
        self.show()

    def _fill(self, widget: QLabel, text: str) -> None:
        # A Latin start would set an Arabic sentence from left to right, and turn its sense round.
        widget.setText("\u200f" + text if is_arabic() else text)
        self._form.setRowVisible(widget, bool(text))
