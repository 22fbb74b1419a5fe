"""An answer as a grid: a row for each manuscript, and a column for each place that any has.

The window's table and the figure both paint with it.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter

from engine import internal
from tajweed_gui.arabic.fonts import plain_font
from tajweed_gui.arabic.phrase import paint_phrase
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.language import say
from tajweed_gui.manuscripts.signs import Signs
from tajweed_gui.manuscripts.wording import name_within
from tajweed_gui.theme import Colours
from tajweed_gui.variants import isolated, shaped_form
from tajweed_gui.widgets.mirroring import strip_of

_WORD_CELL, _SIGN_CELL = QSize(104, 40), QSize(22, 22)
_DATE, _NAME, _COUNT = 74, 240, 44
_GROUP, _REF, _WORD, _TURNED_REF = 18, 16, 42, 62
_WORD_SIZE, _GROUP_TYPE = 20, 11
_CENTRED = Qt.AlignmentFlag.AlignCenter


class Grid:
    def __init__(self, answer: internal.Answer) -> None:
        self.answer, self.manuscripts = answer, answer.manuscripts
        self.places = [each for each in answer.places if each.forms]
        self.shows_words = True
        self.signs = Signs(internal.labels_of(answer))
        self._tallies = {each.manuscript: each for each in internal.tallies(answer)}
        self._groups: list[range] = []
        """For each column, those of its group."""
        for _, run in groupby(self.places, lambda each: each.listed.group):
            start, size = len(self._groups), len(list(run))
            self._groups += [range(start, start + size)] * size
        self._group_numbers = {each: n for n, each in enumerate(dict.fromkeys(self._groups), 1)}
        self._has_groups = any(each.listed.group for each in self.places)
        self._columns: dict[int, dict[str, list[internal.Attestation]]] = {}

    @property
    def cell_size(self) -> QSize:
        return _WORD_CELL if self.shows_words else _SIGN_CELL

    @property
    def heading_size(self) -> QSize:
        """The width of the manuscripts' headings, and the height of the places'."""
        height = _REF + _WORD if self.shows_words else _TURNED_REF
        width = _DATE + _NAME + _COUNT * len(self.signs.labels)
        return QSize(width, height + (_GROUP if self._has_groups else 0))

    @property
    def key_to_groups(self) -> str:
        """The names of those that have only a number."""
        pairs = (
            (self._group_title(each), say(self.places[each.start].listed.group))
            for each in self._group_numbers
        )
        return " ".join(f"{title}: {name}." for title, name in pairs if title != name)

    def at(self, row: int, column: int) -> Sequence[internal.Attestation]:
        """More than one where the manuscript has the word twice."""
        if column not in self._columns:
            found = self._columns[column] = defaultdict(list)
            for each in self.places[column].attestations:
                found[each.manuscript.id].append(each)
        return self._columns[column].get(self.manuscripts[row].id, ())

    def counts(self, row: int) -> list[tuple[str, int, int]]:
        """Each form, how often it is clear, and how often uncertain."""
        tally = self._tallies.get(self.manuscripts[row])
        clear, uncertain = (tally.counts(each) if tally else {} for each in (True, False))
        return [(e, clear.get(e, 0), uncertain.get(e, 0)) for e in self.signs.labels]

    def paint_cell(
        self, painter: QPainter, box: QRectF, row: int, column: int, colours: Colours
    ) -> None:
        self._rule_off(painter, box, column, colours)
        found = self.at(row, column)
        for number, each in enumerate(found):
            part = QRectF(box)
            part.setWidth(box.width() / len(found))
            part.translate(number * part.width(), 0)
            label, is_clear, at = each.counts_as, each.state == "clear", part.center()
            if self.shows_words:
                tint = self.signs.colour(label, colours)
                tint.setAlpha(34 if label and is_clear else 0)
                painter.fillRect(part.adjusted(1, 1, -1, -1), tint)
                word = shaped_form(each.word.form, _WORD_SIZE)
                paint_phrase(painter, part.adjusted(14, 0, 0, 0), word, colours, centred=True)
                at.setX(part.left() + 11)
            self.signs.paint(painter, at, label, is_clear, colours)

    def paint_place(self, painter: QPainter, box: QRectF, column: int, colours: Colours) -> None:
        place = self.places[column]
        name = place.name
        painter.save()
        painter.setClipRect(box, Qt.ClipOperation.IntersectClip)
        if self._has_groups:
            self._paint_group(painter, box, column, colours)
            box = box.adjusted(0, _GROUP, 0, 0)
        self._rule_off(painter, box, column, colours)
        painter.setFont(plain_font(11))
        painter.setPen(QColor(colours.ink))
        if self.shows_words:
            painter.drawText(box.adjusted(0, 0, 0, -_WORD), _CENTRED, isolated(name))
            word = Shaped(place.printed, _WORD_SIZE, reading=internal.default_reading())
            paint_phrase(painter, box.adjusted(0, _REF, 0, 0), word, colours, centred=True)
        else:
            painter.translate(box.bottomLeft())
            painter.rotate(-90)
            painter.drawText(QRectF(0, 0, box.height(), box.width()), _CENTRED, isolated(name))
        painter.restore()

    def paint_manuscript(self, painter: QPainter, box: QRectF, row: int, colours: Colours) -> None:
        manuscript = self.manuscripts[row]
        painter.fillRect(QRectF(box.left(), box.bottom() - 1, box.width(), 1), QColor(colours.line))
        painter.setFont(plain_font(12))
        name = name_within(manuscript.name, painter.fontMetrics(), _NAME - 10)
        _write(painter, _part(painter, box, 6, _DATE - 8), manuscript.date.text, colours.muted)
        _write(painter, _part(painter, box, _DATE, _NAME - 6), name, colours.ink)
        for number, (_, clear, uncertain) in enumerate(self.counts(row)):
            text = f"{clear}+{uncertain}" if uncertain else str(clear or "")
            painter.drawText(_count_box(painter, box, number), _CENTRED, isolated(text))

    def paint_corner(self, painter: QPainter, box: QRectF, colours: Colours) -> None:
        """The signs of the forms, over their counts."""
        for number, label in enumerate(self.signs.labels):
            at = QPointF(_count_box(painter, box, number).center().x(), box.bottom() - 12)
            self.signs.paint(painter, at, label, True, colours)

    def _paint_group(self, painter: QPainter, box: QRectF, column: int, colours: Colours) -> None:
        """Each column paints its slice of the one title."""
        columns = self._groups[column]
        band = QRectF(box.left(), box.top(), box.width() * len(columns), _GROUP)
        before = columns[-1] - column if _is_mirrored(painter) else column - columns.start
        band.translate(-before * box.width(), 0)
        painter.fillRect(band.adjusted(1, 0, -1, -1), QColor(colours.line))
        painter.setFont(plain_font(_GROUP_TYPE))
        _write(painter, band.adjusted(4, 0, -2, 0), self._group_title(columns), colours.ink)

    def _group_title(self, columns: range) -> str:
        """A number, where the name has no room."""
        name = say(self.places[columns.start].listed.group)
        width = QFontMetrics(plain_font(_GROUP_TYPE)).horizontalAdvance(name)
        has_room = width < len(columns) * self.cell_size.width() - 6
        return name if has_room else str(self._group_numbers[columns])

    def _rule_off(self, painter: QPainter, box: QRectF, column: int, colours: Colours) -> None:
        opens_group = column == self._groups[column].start
        painter.fillRect(QRectF(box.left(), box.bottom() - 1, box.width(), 1), QColor(colours.line))
        painter.fillRect(
            _part(painter, box, 0, 1), QColor(colours.muted if opens_group else colours.line)
        )


def _is_mirrored(painter: QPainter) -> bool:
    return painter.layoutDirection() == Qt.LayoutDirection.RightToLeft


def _part(painter: QPainter, box: QRectF, start: float, width: float) -> QRectF:
    return strip_of(box, start, width, _is_mirrored(painter))


def _count_box(painter: QPainter, box: QRectF, number: int) -> QRectF:
    return _part(painter, box, _DATE + _NAME + number * _COUNT, _COUNT)


def _write(painter: QPainter, box: QRectF, text: str, ink: str) -> None:
    painter.setPen(QColor(ink))
    shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, int(box.width()))
    painter.drawText(box, Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip, isolated(shown))
