"""The ways of the reading on show, as a menu and as a button of the toolbar."""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QMenu, QSizePolicy, QToolButton

from engine import internal
from tajweed_gui.actions import one_of
from tajweed_gui.language import say

_WIDEST, _NARROWEST = 260, 64


class WayChooser(QToolButton):
    chosen = Signal(str)
    """The id of a way, or nothing for all that is allowed."""

    def __init__(self, reading: internal.Reading) -> None:
        super().__init__(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self._current = reading.way.id if reading.way else ""
        names = {"": self.tr("All that is allowed")} | {e.id: say(e.name) for e in reading.ways}
        self._caption = caption = self.tr("Way: {}").format(names[self._current])
        self._shorten(_WIDEST)
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
        self.setMinimumWidth(_NARROWEST)
        advice = self.tr("A reciter keeps to one way. Choose it, and counts and colours follow.")
        self.setToolTip(f"{caption}\n{advice}")
        self.setAccessibleName(caption)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.list = QMenu(self.tr("W&ay"), self)
        self.list.menuAction().setVisible(bool(reading.ways))
        self.setMenu(self.list)
        self.choices = one_of(self, names, self._choose, self._current)
        self.list.addActions(list(self.choices.values()))

    def sizeHint(self) -> QSize:
        """That of the whole caption, however much of it shows."""
        wanted = min(self._width_of(self._caption), _WIDEST)
        return QSize(wanted + self._padding(), super().sizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._shorten(self.width() - self._padding())

    def _padding(self) -> int:
        return super().sizeHint().width() - self._width_of(self.text())

    def _width_of(self, text: str) -> int:
        return self.fontMetrics().size(0, text).width()

    def _shorten(self, room: int) -> None:
        caption = self._caption
        if self._width_of(caption) > room:
            caption = self.fontMetrics().elidedText(caption, Qt.TextElideMode.ElideRight, room)
        self.setText(caption)

    def _choose(self, way: str) -> None:
        """The tick stays, since a way that is taken brings a new window."""
        self.choices[self._current].setChecked(True)
        if way != self._current:
            self.chosen.emit(way)
