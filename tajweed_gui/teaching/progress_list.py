"""How the practice of each topic has gone."""

from typing import NamedTuple

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QColor, QPainter

from engine import internal
from tajweed_gui.language import names
from tajweed_gui.theme import Colours
from tajweed_gui.widgets.rows import RowList


class TopicScore(NamedTuple):
    topic: internal.Topic
    right: int
    given: int
    mistakes: int


class ProgressList(RowList):
    def __init__(self, name: str) -> None:
        super().__init__(name, QSize(200, 24))

    def show_record(self, record: internal.PracticeRecord, rules: internal.RuleSet) -> None:
        self.set_rows(
            [
                TopicScore(topic, *record.scores[key], sum(e.topic == key for e in record.mistakes))
                for key, topic in rules.topics.items()
                if key in record.scores
            ]
        )

    def describe(self, row: TopicScore) -> str:
        return f"{names(row.topic)[0]}: {self._figures(row)}"

    def paint_row(self, painter: QPainter, box: QRectF, row: TopicScore, colours: Colours) -> None:
        width = box.width()
        self.write(painter, self.cell(box, 6, width * 0.35), names(row.topic)[0], colours.ink)
        for share, ink in ((1, colours.line), (row.right / max(row.given, 1), colours.accent)):
            bar = self.cell(box, width * 0.38, width * 0.18 * min(share, 1))
            painter.fillRect(bar.adjusted(0, 8, 0, -9), QColor(ink))
        figures = self.cell(box, width * 0.59, width * 0.41)
        self.write(painter, figures, self._figures(row), colours.muted)

    def _figures(self, row: TopicScore) -> str:
        said = self.tr("{} of {} right").format(row.right, row.given)
        return (
            f"{said} · " + self.tr("to repeat: {}").format(row.mistakes) if row.mistakes else said
        )
