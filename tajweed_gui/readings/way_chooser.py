"""The ways of the reading on show, as a menu and as a button of the toolbar."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QMenu, QToolButton

from engine import internal
from tajweed_gui.actions import one_of
from tajweed_gui.language import say

_WIDEST = 260


class WayChooser(QToolButton):
    chosen = Signal(str)
    """The id of a way, or nothing for all that is allowed."""

    def __init__(self, reading: internal.Reading) -> None:
        super().__init__(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self._current = reading.way.id if reading.way else ""
        names = {"": self.tr("All that is allowed")} | {e.id: say(e.name) for e in reading.ways}
        caption = self.tr("Way: {}").format(names[self._current])
        self.setText(self.fontMetrics().elidedText(caption, Qt.TextElideMode.ElideRight, _WIDEST))
        advice = self.tr("A reciter keeps to one way. Choose it, and counts and colours follow.")
        self.setToolTip(f"{caption}\n{advice}")
        self.setAccessibleName(caption)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.list = QMenu(self.tr("W&ay"), self)
        self.list.menuAction().setVisible(bool(reading.ways))
        self.setMenu(self.list)
        self.choices = one_of(self, names, self._choose, self._current)
        self.list.addActions(list(self.choices.values()))

    def _choose(self, way: str) -> None:
        """The tick stays, since a way that is taken brings a new window."""
        self.choices[self._current].setChecked(True)
        if way != self._current:
            self.chosen.emit(way)
