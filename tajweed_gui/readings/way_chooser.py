"""The ways of the reading on show, as a menu and as a button of the toolbar."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QMenu,
    QSizePolicy,
    QStyle,
    QStyleOptionToolButton,
    QToolButton,
)

from engine import internal
from tajweed_gui.actions import one_of
from tajweed_gui.language import say

_WIDEST, _NARROWEST = 280, 64


class WayChooser(QToolButton):
    chosen = Signal(str)
    """The id of a way, or nothing for all that is allowed."""

    def __init__(self, reading: internal.Reading) -> None:
        super().__init__(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self._current = reading.way.id if reading.way else ""
        names = {"": self.tr("All that is allowed")} | {e.id: say(e.name) for e in reading.ways}
        caption = self.tr("Way: {}").format(names[self._current])
        self.setText(caption)
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
        self.setMinimumWidth(_NARROWEST)
        self.setMaximumWidth(_WIDEST)
        advice = self.tr("A reciter keeps to one way. Choose it, and counts and colours follow.")
        self.setToolTip(f"{caption}\n{advice}")
        self.setAccessibleName(caption)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.list = QMenu(self.tr("W&ay"), self)
        self.list.menuAction().setVisible(bool(reading.ways))
        self.setMenu(self.list)
        self.choices = one_of(self, names, self._choose, self._current)
        self.list.addActions(list(self.choices.values()))

    def paintEvent(self, event: QPaintEvent) -> None:
        """The caption is cut to the width that the toolbar can spare."""
        option, metrics = QStyleOptionToolButton(), self.fontMetrics()
        self.initStyleOption(option)
        if (lacking := self.sizeHint().width() - self.width()) > 0:
            room = metrics.horizontalAdvance(self.text()) - lacking
            option.text = metrics.elidedText(self.text(), Qt.TextElideMode.ElideRight, room)
        with QPainter(self) as painter:
            self.style().drawComplexControl(
                QStyle.ComplexControl.CC_ToolButton, option, painter, self
            )

    def _choose(self, way: str) -> None:
        """The tick stays, since a way that is taken brings a new window."""
        self.choices[self._current].setChecked(True)
        if way != self._current:
            self.chosen.emit(way)
