"""The session's text as a list of āyāt, which scrolls."""

from PySide6.QtCore import QEasingCurve, QEvent, QPointF, QRectF, Qt, QTimer, QVariantAnimation
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent, QShowEvent, QWheelEvent

from engine import internal
from tajweed_gui.reader.blocks import Style, VerseBlock
from tajweed_gui.reader.column import VerseColumn
from tajweed_gui.reader.text_view import TextView
from tajweed_gui.reader.word_marks import paint_word_marks
from tajweed_gui.session import Session
from tajweed_gui.theme import colours_of

_PIXELS_PER_NOTCH = 110
_PRESENTED = 2


class Reader(TextView):
    def __init__(self, session: Session, is_presented: bool = False) -> None:
        super().__init__(session)
        self._magnified = _PRESENTED if is_presented else 1
        self.column = self._new_column()
        self.place = (self.column.verses.start, 0)
        """The verse at the top of the view, and how much of it has scrolled past."""
        self._bar_value = 0
        self._reveal_when_shown = True
        self._glide = QVariantAnimation(self)
        self._glide.setDuration(160)
        self._glide.setEasingCurve(QEasingCurve.Type.OutCubic)
        self._glide.valueChanged.connect(self._glide_to)
        self._glide_left = 0
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalScrollBar().setSingleStep(40)
        self.verticalScrollBar().valueChanged.connect(self._follow_bar)
        session.passage_changed.connect(self._lay_out)
        session.look_changed.connect(self._lay_out)
        session.stops_changed.connect(self._lay_out)
        session.cursor_moved.connect(self.reveal_cursor)

    @property
    def verses(self) -> range:
        return self.column.verses

    def visible_blocks(self) -> list[tuple[VerseBlock, int]]:
        """Each verse in view, with the top of its text."""
        column = self.column
        return [
            (column.block(index), top + column.title_height(index))
            for index, top in column.from_place(*self.place, self.viewport().height())
        ]

    def word_rect(self, verse: int, word: int) -> QRectF | None:
        for block, top in self.visible_blocks():
            if block.verse.index == verse:
                return self._box(block, word).translated(0, top)
        return None

    def word_at(self, point: QPointF) -> tuple[int, int] | None:
        for block, top in self.visible_blocks():
            if top <= point.y() < top + block.height:
                return block.verse.index, block.word_at(point - QPointF(0, top))
        return None

    def scroll_with(self, event: QWheelEvent) -> None:
        if event.pixelDelta().isNull():
            self.glide_by(round(-event.angleDelta().y() / 120 * _PIXELS_PER_NOTCH))
        else:
            self.scroll_by(-event.pixelDelta().y())

    def scroll_by(self, pixels: int) -> None:
        self._scroll_to(self.place[0], self.place[1] + pixels)

    def glide_by(self, pixels: int) -> None:
        self._glide.stop()
        self._glide_left += pixels
        self._glide.blockSignals(True)
        self._glide.setStartValue(self._glide_left)
        self._glide.setEndValue(0)
        self._glide.setCurrentTime(0)
        self._glide.blockSignals(False)
        self._glide.start()

    def reveal_cursor(self) -> None:
        self._reveal_when_shown = not self.isVisible()
        if self._reveal_when_shown:
            return
        self._glide.stop()
        self._glide_left = 0
        verse, word = self.session.cursor
        room = self.viewport().height()
        if verse in self.column.verses:
            box = self.word_rect(verse, word)
        else:
            self.column, box = self._new_column(), None
        if box is None:
            below = self._box(self.column.block(verse), word).bottom()
            below += self.column.title_height(verse)
            if self.column.y_of(verse, round(below)) < room * 0.8:
                self._scroll_to(self.column.verses.start, 0)
            else:  # A little of what comes before stays in view.
                self._scroll_to(verse, max(-room // 4, round(below - room * 0.75)))
        elif box.top() < 0:
            self.scroll_by(round(box.top()) - 12)
        elif box.bottom() > room:
            self.scroll_by(round(box.bottom()) - room + 12)
        self.viewport().update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(event.rect(), QColor(self.column.style.colours.paper))
            blocks = self.visible_blocks()
            # All grounds first, so that none can cover a mark that reaches out of its line.
            for paint in (self._paint_grounds, self._paint_text):
                for block, top in blocks:
                    painter.save()
                    painter.translate(0, top)
                    paint(painter, block, QRectF(event.rect()).translated(0, -top))
                    painter.restore()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def showEvent(self, event: QShowEvent) -> None:
        self._lay_out()
        if self._reveal_when_shown:  # The layouts around it have yet to settle its size.
            QTimer.singleShot(0, self, self.reveal_cursor)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._lay_out()
        super().changeEvent(event)

    def _new_column(self) -> VerseColumn:
        session, look = self.session, self.session.look
        passage = session.passage
        verses = range(len(passage.verses))
        if passage.is_quran:
            surah = passage.select(str(passage.verses[session.cursor.verse].surah))
            verses = range(surah[0], surah[-1] + 1)
        size = look.size * self._magnified
        style = Style(
            self.viewport().width(), size, internal.LAYERS[session.view], colours_of(self)
        )
        spelling = session.spelling if session.transliterates else None
        return VerseColumn(
            passage, verses, style, look.colouring, session.stops, spelling, session.carried
        )

    def _lay_out(self) -> None:
        old, new = self.column, self._new_column()
        new.take_colours_of(old)
        index, offset = self.place
        same_verses = old.verses == new.verses and old.passage.is_quran == new.passage.is_quran
        if not self.isVisible():
            self.column, self.place = new, self.place if same_verses else (new.verses.start, 0)
            return
        stays_at_top = self.place == (old.verses.start, 0) and old.style.layers == new.style.layers
        if stays_at_top or not same_verses:
            self.column = new
            self._scroll_to(new.verses.start, 0)
            return
        verse, word = self.session.cursor
        box = self.word_rect(verse, word)
        if not old.looks_like(new):
            self.column = new
            if box is not None and 0 <= box.center().y() <= self.viewport().height():
                # The chosen word is what the eye is on, so that is what stays in place.
                top = self._box(new.block(verse), word).top() + new.title_height(verse)
                index, offset = verse, round(top - box.top())
            else:
                offset = offset * new.height_of(index) // old.height_of(index)
        self._scroll_to(index, offset)

    def _scroll_to(self, index: int, offset: int) -> None:
        room = self.viewport().height()
        self.place = self.column.settled(index, offset, room)
        bar = self.verticalScrollBar()
        self._bar_value = self.column.y_of(*self.place)
        bar.blockSignals(True)
        bar.setRange(0, max(self.column.height - room, 0))
        bar.setPageStep(max(room - 40, 40))
        bar.setValue(self._bar_value)
        bar.blockSignals(False)
        self.viewport().update()

    def _follow_bar(self, value: int) -> None:
        column = self.column
        if value == self.verticalScrollBar().maximum():
            self._scroll_to(column.verses[-1], column.height_of(column.verses[-1]))
        elif value and abs(value - self._bar_value) <= self.viewport().height():
            self.scroll_by(value - self._bar_value)
        else:
            self._scroll_to(*column.place_at(value))

    def _glide_to(self, left: int) -> None:
        step, self._glide_left = self._glide_left - left, left
        self.scroll_by(step)

    @staticmethod
    def _box(block: VerseBlock, word: int) -> QRectF:
        return next(iter(block.word_rects(word)), block.rows[0].box)

    def _paint_grounds(self, painter: QPainter, block: VerseBlock, _: QRectF) -> None:
        session, style, index = self.session, block.style, block.verse.index
        if index in session.selection:
            painter.fillRect(
                QRectF(0, 0, style.width, block.height), QColor(style.colours.selection)
            )
            painter.fillRect(QRectF(0, 0, 3, block.height), QColor(style.colours.accent))
        for row in block.rows:
            block.paint_ground(painter, row)
        paint_word_marks(painter, session, block, style.colours, self.hasFocus())

    def _paint_text(self, painter: QPainter, block: VerseBlock, exposed: QRectF) -> None:
        for row in block.rows:
            if row.box.adjusted(0, -20, 0, 20).intersects(exposed):
                block.paint_row(painter, row)
        if title := self.column.title(block.verse.index):
            painter.translate(QPointF(0, -title.height))
            title.paint(painter)
