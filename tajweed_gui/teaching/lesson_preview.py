"""The pages of a lesson on screen, where a word can be clicked and an example chosen."""

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen

from engine import internal
from tajweed_gui.export.preview import PageView
from tajweed_gui.teaching.lesson_blocks import Spot
from tajweed_gui.teaching.lesson_pages import LessonPage
from tajweed_gui.theme import LIGHT


class LessonPreview(PageView):
    clicked = Signal(object)
    """With a `Spot`."""

    def __init__(self) -> None:
        super().__init__()
        self.lesson: list[LessonPage] = []
        self._framed: internal.Instance | None = None
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)

    def show_lesson(self, pages: list[LessonPage]) -> None:
        self.lesson = pages
        self.show_pages([each.page for each in pages])

    def frame(self, example: internal.Instance | None) -> None:
        self._framed = example
        self.update()

    def spots(self) -> list[Spot]:
        """With their boxes in this view."""
        return [
            spot._replace(box=to_view.mapRect(spot.box))
            for page, (_, to_view) in zip(self.lesson, self.placed(), strict=True)
            for spot in page.spots
        ]

    def box_of(self, example: internal.Instance | None) -> QRectF | None:
        own = [each.box for each in self.spots() if example and each.place is example]
        return own[-1] if own else None

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if box := self.box_of(self._framed):
            with QPainter(self) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setPen(QPen(QColor(LIGHT.accent), 2))
                painter.drawRoundedRect(box, 5, 5)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if spot := next((e for e in self.spots() if e.box.contains(event.position())), None):
            self.clicked.emit(spot)
