"""The sounds of a word in a row, and its silent letters beside them. Each can be pointed at."""

from typing import NamedTuple

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFocusEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QTransform,
)
from PySide6.QtWidgets import QWidget

from engine import internal
from tajweed_gui.arabic.latin import Latin
from tajweed_gui.arabic.phrase import paint_mark
from tajweed_gui.theme import colours_of

_SIZE, _SILENT_SIZE, _CAPTION_SIZE = 17, 14, 11
_AROUND_A_SOUND, _AROUND_A_LETTER, _BEFORE_THE_SILENT = 1.0, 5.0, 22.0


class _Piece(NamedTuple):
    latin: Latin
    box: QRectF
    sound: internal.Sound | None
    """None for a caption."""


class SoundLine(QWidget):
    pointed = Signal(object)
    """With a `Sound`, or with None when the pointer or the focus leaves."""
    activated = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.text = ""
        self.current: internal.Sound | None = None
        self._pieces: list[_Piece] = []
        self.setFixedHeight(Latin.height_at(_SIZE))
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAccessibleName(self.tr("Sounds of the word"))

    @property
    def sounds(self) -> list[internal.Sound]:
        """From left to right. The silent letters come last."""
        return [each.sound for each in self._pieces if each.sound]

    def show_word(self, word: internal.SpeltWord, verse: str) -> None:
        self.text, self._pieces = word.text, []
        for text, sound in word.sounds:
            self._append(Latin(text, _SIZE), _AROUND_A_SOUND, sound)
        if word.silent:
            self._append(Latin("", _SIZE), _BEFORE_THE_SILENT / 2, None)
            self._append(Latin(self.tr("silent"), _CAPTION_SIZE), _AROUND_A_SOUND, None)
        for sound in word.silent:
            self._append(Latin(verse[sound.start], _SILENT_SIZE), _AROUND_A_LETTER, sound)
        self.setAccessibleDescription(word.text)
        self._point(None)
        self.update()

    def box_of(self, sound: internal.Sound) -> QRectF:
        return self._to_view().mapRect(next(e.box for e in self._pieces if e.sound is sound))

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = colours_of(self)
        with QPainter(self) as painter:
            painter.setTransform(self._to_view())
            for _, box, sound in self._pieces:
                if sound and sound is self.current:
                    paint_mark(painter, box, colours)
            for latin, box, sound in self._pieces:
                at = box.center() - QPointF(latin.width, latin.height) / 2
                is_heard = sound is not None and sound.phone.name
                latin.paint(painter, at, colours.ink if is_heard else colours.muted)
            if self.hasFocus():
                painter.resetTransform()
                painter.setPen(QColor(colours.accent))
                painter.drawRect(self.rect().adjusted(0, 0, -1, -1))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._point(self._sound_at(event.position()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if sound := self._sound_at(event.position()):
            self._point(sound)
            self.activated.emit(sound)

    def leaveEvent(self, event: QEvent) -> None:
        if not self.hasFocus():
            self._point(None)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._point(self.current or next(iter(self.sounds), None))
        self.update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._point(None)
        self.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        sounds = self.sounds
        at = next((n for n, each in enumerate(sounds) if each is self.current), -1)
        targets: dict[int, int] = {
            Qt.Key.Key_Left: max(at - 1, 0),
            Qt.Key.Key_Right: min(at + 1, len(sounds) - 1),
            Qt.Key.Key_Home: 0,
            Qt.Key.Key_End: -1,
        }
        if sounds and event.key() in targets:
            self._point(sounds[targets[event.key()]])
        elif self.current and event.key() in (
            Qt.Key.Key_Return,
            Qt.Key.Key_Enter,
            Qt.Key.Key_Space,
        ):
            self.activated.emit(self.current)
        else:
            super().keyPressEvent(event)

    @property
    def _length(self) -> float:
        return self._pieces[-1].box.right() if self._pieces else 0

    def _append(self, latin: Latin, around: float, sound: internal.Sound | None) -> None:
        box = QRectF(self._length, 0, latin.width + 2 * around, self.height())
        self._pieces.append(_Piece(latin, box, sound))

    def _to_view(self) -> QTransform:
        """Centres the row, and shrinks it if it must."""
        scale = min(self.width() / max(self._length, 1), 1)
        left, top = (self.width() - self._length * scale) / 2, self.height() * (1 - scale) / 2
        return QTransform(scale, 0, 0, scale, left, top)

    def _sound_at(self, point: QPointF) -> internal.Sound | None:
        x = self._to_view().inverted()[0].map(point).x()
        return next((e.sound for e in self._pieces if e.box.left() <= x < e.box.right()), None)

    def _point(self, sound: internal.Sound | None) -> None:
        if sound is not self.current:
            self.current = sound
            self.pointed.emit(sound)
            self.update()
