"""The list of readings, as a menu and as a button of the toolbar."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QMenu, QToolButton

from engine import internal
from tajweed_gui.actions import action, one_of
from tajweed_gui.language import say


class ReadingChooser(QToolButton):
    chosen = Signal(str)
    add_requested = Signal()

    def __init__(self, reading: internal.Reading) -> None:
        super().__init__(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self._reading = reading
        self.setText(say(reading.name))
        self.setToolTip(self.tr("Reading"))
        self.setAccessibleName(self.tr("Reading"))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.list = QMenu(self.tr("&Reading"), self)
        self.setMenu(self.list)
        self.add_action = action(self, self.tr("&Add a Reading…"), self.add_requested.emit)
        ids = {each.id: "" for each in internal.readings()}
        self.choices = one_of(self, ids, self.chosen.emit, reading.id)
        self.list.addActions(list(self.choices.values()))
        self.list.addSeparator()
        self.list.addAction(self.add_action)
        self.list.aboutToShow.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        """The command line may add a reading while the window is open."""
        for each in internal.readings():
            caption = "{}" if each.is_added else self.tr("{} (not added)…")
            self.choices[each.id].setText(caption.format(say(each.name)))
        self.choices[self._reading.id].setChecked(True)
