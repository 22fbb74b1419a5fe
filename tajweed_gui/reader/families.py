"""The check boxes that choose which families the detajwīdised text lacks."""

from functools import partial

from PySide6.QtWidgets import QCheckBox, QMenu, QToolButton, QVBoxLayout, QWidget, QWidgetAction

from tajweed_gui.actions import action
from tajweed_gui.language import say
from tajweed_gui.session import Session
from tajweed_gui.widgets.basics import MUTED, button, label, row


class FamilyChooser(QToolButton):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.boxes: dict[str, QCheckBox] = {}
        every = session.rules.layer_families
        panel = QWidget()
        layout = QVBoxLayout(panel)
        layout.addWidget(label(self.tr("The detajwīdised text lacks the marks of:"), MUTED))
        for name in every:
            box = self.boxes[name] = QCheckBox(say(session.rules.families[name].name))
            box.clicked.connect(self._choose_ticked)
            layout.addWidget(box)
        layout.addLayout(
            row(
                button(self.tr("All"), partial(self._choose, every)),
                button(self.tr("None"), partial(self._choose, ())),
            )
        )
        menu = QMenu(self)
        holder = QWidgetAction(menu)
        holder.setDefaultWidget(panel)
        menu.addAction(holder)
        menu.aboutToShow.connect(self.boxes[every[0]].setFocus)
        self.setMenu(menu)
        self.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.setAccessibleName(self.tr("Families to remove"))
        self.setToolTip(self.tr("Which families the detajwīdised text lacks, here and in exports"))
        self.open_action = action(self, self.tr("&Families to Remove…"), self.showMenu)
        session.passage_changed.connect(self._refresh)
        self._refresh()

    def _choose_ticked(self) -> None:
        self._choose(tuple(name for name, box in self.boxes.items() if box.isChecked()))

    def _choose(self, families: tuple[str, ...]) -> None:
        self._session.set_only(families)
        if self._session.look.view == "original":  # The choice would show nowhere.
            self._session.set_look(view="plain")

    def _refresh(self) -> None:
        chosen = self._session.passage.families
        for each in (self, self.open_action):
            each.setEnabled(not self._session.is_read_only)
        for name, box in self.boxes.items():
            box.setChecked(name in chosen)
        some = self.tr("What to take off: {} of {}").format(len(chosen), len(self.boxes))
        self.setText(
            (self.tr("What to take off") if len(chosen) == len(self.boxes) else some) + "  "
        )
