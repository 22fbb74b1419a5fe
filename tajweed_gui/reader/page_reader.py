"""The session's text as the pages of the muṣḥaf, one or two at a time."""

from collections.abc import Iterator, Sequence
from functools import partial

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import (
    QColor,
    QKeyEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QShowEvent,
    QTransform,
    QWheelEvent,
)
from PySide6.QtWidgets import QToolButton

from engine import internal
from tajweed_gui.reader.page_layout import PAGE_HEIGHT, PAGE_WIDTH, ColouredVerse, PageLayout
from tajweed_gui.reader.page_lines import mushaf_of
from tajweed_gui.reader.text_view import TextView
from tajweed_gui.reader.word_marks import paint_word_marks
from tajweed_gui.session import DEFAULT_SIZE, Session
from tajweed_gui.theme import colours_of

_KEPT_PAGES = 10
_GUTTER = 6
_NOTCH = 120
# In milliseconds. The next pages are laid out only once the user has stopped turning or clicking.
_REST = 60
# A page is presented this much larger than would fit, if the screen is wide enough.
_PRESENTED = 2.2


class PageReader(TextView):
    turning = Signal()

    def __init__(self, session: Session, is_presented: bool = False) -> None:
        super().__init__(session)
        self._is_presented, self._mushaf = is_presented, mushaf_of(session.reading)
        self._page = 1
        self._layouts: dict[tuple[object, ...], PageLayout] = {}
        self._wheel = 0
        self._ahead: Iterator[None] = iter(())
        self._preparing = QTimer(self)
        self._preparing.timeout.connect(self._prepare)
        # The book runs from right to left in either language of the window.
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.next = self._arrow(Qt.ArrowType.LeftArrow, self.tr("Next page (Page Down)"), 1)
        self.previous = self._arrow(Qt.ArrowType.RightArrow, self.tr("Previous page (Page Up)"), -1)
        for bar in (self.horizontalScrollBar(), self.verticalScrollBar()):
            bar.setSingleStep(40)
        for signal in (session.passage_changed, session.stops_changed):
            signal.connect(self._fit)
        self._look = session.look
        session.look_changed.connect(self._follow_look)
        session.cursor_moved.connect(self.reveal_cursor)

    @property
    def numbers(self) -> range:
        """Those of the pages on show. An odd one lies on the right."""
        return self._beside(self._page)

    @property
    def verses(self) -> Sequence[int]:
        return self._mushaf.verses_on(self.numbers)

    def layouts(self) -> list[tuple[PageLayout, QTransform]]:
        """Each page on show, with the way from its coordinates to those of the view."""
        scale, (width, height) = self._scale(), self._content_size()
        left = max(self.viewport().width() - width, 0) / 2 - self.horizontalScrollBar().value()
        top = max(self.viewport().height() - height, 0) / 2 - self.verticalScrollBar().value()
        step = (PAGE_WIDTH + _GUTTER) * scale
        return [
            (self._layout(number), QTransform(scale, 0, 0, scale, left + place * step, top))
            for place, number in enumerate(reversed(self.numbers))
        ][::-1]

    def word_rect(self, verse: int, word: int) -> QRectF | None:
        for layout, to_view in self.layouts():
            for placed in (each for each in layout.verses if each.verse.index == verse):
                if boxes := placed.word_rects(word) if word else placed.line_rects():
                    return to_view.mapRect(boxes[0])
        return None

    def word_at(self, point: QPointF) -> tuple[int, int] | None:
        found = (each.word_at(to.inverted()[0].map(point)) for each, to in self.layouts())
        return next(filter(None, found), None)

    def turn(self, by: int, extend: bool = False) -> None:
        """Takes the cursor to the first āyah of the next pages, or of those before."""
        number = self.numbers.stop if by > 0 else self._beside(self.numbers.start - 1).start
        while 1 <= number <= self._mushaf.page_count:
            if lines := [e for e in self._mushaf.page(number).lines if e.kind == "words"]:
                verse, word = lines[0].words[0]
                self.turning.emit()
                self.session.move(verse, word if word > 1 else 0, extend)
                return
            number += by

    def reveal_cursor(self) -> None:
        if not self._is_in_use():
            return
        across, down = self.horizontalScrollBar(), self.verticalScrollBar()
        page = self._mushaf.page_of(*self.session.cursor)
        is_turned, self._page = page not in self.numbers, page
        self._fit()
        if is_turned:
            across.setValue(across.maximum())
            down.setValue(0)
        if box := self.word_rect(*self.session.cursor):
            room = self.viewport().rect()
            for bar, before, beyond in (
                (across, box.left(), box.right() - room.width()),
                (down, box.top(), box.bottom() - room.height()),
            ):
                bar.setValue(bar.value() + round(beyond + 12 if beyond > 0 else min(before, 0)))

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._is_in_use():
            return
        session, colours = self.session, colours_of(self)
        with QPainter(self.viewport()) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(event.rect(), QColor(colours.band))
            for layout, to_view in self.layouts():
                painter.setTransform(to_view)
                painter.fillRect(QRectF(0, 0, PAGE_WIDTH, layout.height), QColor(colours.paper))
                for placed in (e for e in layout.verses if e.verse.index in session.selection):
                    for box in placed.line_rects():
                        painter.fillRect(box.adjusted(-3, 0, 3, 0), QColor(colours.page_selection))
                layout.paint_ground(painter)
                for placed in layout.verses:
                    paint_word_marks(painter, session, placed, colours, self.hasFocus())
                layout.paint_text(painter)
        self._ahead = self._likely_next()
        self._preparing.start(_REST)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        turns: dict[int, int] = {Qt.Key.Key_PageDown: 1, Qt.Key.Key_PageUp: -1}
        if event.key() in turns:
            extend = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
            self.turn(turns[event.key()], extend)
        else:
            super().keyPressEvent(event)

    def scroll_with(self, event: QWheelEvent) -> None:
        """A page that has no more to show is turned."""
        bar, delta = self.verticalScrollBar(), event.angleDelta().y()
        if not delta or bar.value() != (bar.minimum() if delta > 0 else bar.maximum()):
            self._wheel = 0
            super().scroll_with(event)
        elif event.phase() != Qt.ScrollPhase.ScrollMomentum:
            self._wheel += delta
            if abs(self._wheel) >= _NOTCH:
                self._wheel = 0
                self.turn(-1 if delta > 0 else 1)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def showEvent(self, event: QShowEvent) -> None:
        self.reveal_cursor()
        # The layouts around it have yet to settle its size.
        QTimer.singleShot(0, self, self.reveal_cursor)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.viewport().update()
        super().changeEvent(event)

    def _follow_look(self) -> None:
        """Only new colours leave the words where they were."""
        before, self._look = self._look, self.session.look
        if before.colouring == self._look.colouring:
            self.reveal_cursor()
        self._fit()

    def _is_in_use(self) -> bool:
        return self.isVisible() and self.session.shows_pages

    def _arrow(self, direction: Qt.ArrowType, name: str, by: int) -> QToolButton:
        arrow = QToolButton(self, autoRaise=True, arrowType=direction)
        arrow.setToolTip(name)
        arrow.setAccessibleName(name)
        arrow.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        arrow.resize(26, 26)
        arrow.clicked.connect(partial(self.turn, by, False))
        return arrow

    def _beside(self, page: int) -> range:
        if self.session.look.layout != "spread":
            return range(page, page + 1)
        first = page - (page - 1) % 2
        return range(first, min(first + 1, self._mushaf.page_count) + 1)

    def _scale(self) -> float:
        """The pages just fit at the normal size. Heeding scroll bars would make it flicker."""
        room, count = self.size(), len(self.numbers)
        bar = self.verticalScrollBar().sizeHint().width()
        by_width = (room.width() - bar) / (count * (PAGE_WIDTH + _GUTTER))
        by_height = room.height() / PAGE_HEIGHT * (_PRESENTED if self._is_presented else 1)
        return max(min(by_width, by_height), 0.05) * self.session.look.size / DEFAULT_SIZE

    def _content_size(self) -> tuple[int, int]:
        width = len(self.numbers) * (PAGE_WIDTH + _GUTTER) - _GUTTER
        height = max(self._layout(each).height for each in self.numbers)
        return int(width * self._scale()), int(height * self._scale())

    def _fit(self) -> None:
        if not self._is_in_use():
            return
        room = self.viewport().geometry()
        bars = self.horizontalScrollBar(), self.verticalScrollBar()
        for bar, needed, has in zip(
            bars, self._content_size(), (room.width(), room.height()), strict=True
        ):
            bar.setRange(0, max(needed - has, 0))
            bar.setPageStep(has)
        top = room.bottom() - self.next.height()
        self.next.move(room.left(), top)
        self.previous.move(room.right() - self.previous.width(), top)
        self.next.setEnabled(self.numbers[-1] < self._mushaf.page_count)
        self.previous.setEnabled(self.numbers[0] > 1)
        self.viewport().update()

    def _key(self, number: int, view: str) -> tuple[object, ...]:
        session = self.session
        return (
            number,
            view,
            session.passage,
            session.look.colouring,
            session.stops,
            colours_of(self),
        )

    def _layout(self, number: int, view: str = "") -> PageLayout:
        """By default, in the view on show."""
        view = view or self.session.look.view
        layout = self._layouts.pop(key := self._key(number, view), None)
        if layout is None:
            reading, layers = self.session.reading, internal.LAYERS[view]
            layout = PageLayout(reading, number, self._coloured, layers, colours_of(self))
        self._layouts[key] = layout
        if len(self._layouts) > _KEPT_PAGES:
            del self._layouts[next(iter(self._layouts))]
        return layout

    def _coloured(self, index: int) -> ColouredVerse:
        passage = self.session.passage
        verse = passage.annotate(index)
        return verse, self.session.look.colouring.spans(verse, self.recited(index), passage.rules)

    def _prepare(self) -> None:
        self._preparing.setInterval(0)
        if not self._is_in_use() or next(self._ahead, False) is False:
            self._preparing.stop()

    def _likely_next(self) -> Iterator[None]:
        """Lays out, in short steps, what a turn or a toggle would show. It saves most of that."""
        shown, view = self.numbers, self.session.look.view
        wanted = [(number, view) for number in self._beside(shown.stop)]
        wanted += [(number, "plain" if view == "original" else "original") for number in shown]
        wanted += [(number, view) for number in self._beside(shown.start - 1)]
        for number, view in wanted:
            exists = 1 <= number <= self._mushaf.page_count
            if exists and self._key(number, view) not in self._layouts:
                for index in self._mushaf.page(number).verses:
                    self._coloured(index)
                    yield
                for line in self._layout(number, view).lines:
                    yield
                    for word in line:
                        word.shaped.runs(0)
