"""The bar above the text: where to go, and which layer to show."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QLineEdit, QSizePolicy, QToolBar

import engine
from tajweed_gui.actions import action
from tajweed_gui.reader.families import FamilyChooser
from tajweed_gui.session import Session
from tajweed_gui.widgets.basics import ERROR, label


class Toolbar(QToolBar):
    went = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(movable=False)
        self._session = session
        self.setObjectName("toolbar")
        self.setWindowTitle(self.tr("Toolbar"))
        self.toggleViewAction().setVisible(False)
        self.place = QLineEdit()
        self.place.setAccessibleName(self.tr("Go to"))
        self.place.setPlaceholderText(self.tr("Go to 2:255, 2:1-5, juz 30, page 50"))
        self.place.setFixedWidth(250)
        self.problem = label(role=ERROR, wrap=False)
        self.problem.setIndent(8)
        self.problem.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.families = FamilyChooser(session)
        self.go_action = action(self, self.tr("&Go To…"), self._begin_typing, "Ctrl+G")
        self.history = back, forward = (
            action(self, self.tr("&Back"), partial(session.travel, True), "Alt+Left"),
            action(self, self.tr("&Forward"), partial(session.travel, False), "Alt+Right"),
        )
        back.setIconText("←")
        forward.setIconText("→")
        self.place.returnPressed.connect(self._go)
        self.place.textEdited.connect(self.problem.clear)
        session.cursor_moved.connect(self._refresh)

    def fill(self, views: list[QAction], export: QAction) -> None:
        self.addActions(self.history)
        self.addWidget(self.place)
        policy = self.problem.sizePolicy()
        policy.setHorizontalStretch(1)
        self.problem.setSizePolicy(policy)
        self.addWidget(self.problem)
        self.addActions(views)
        self.addWidget(self.families)
        self.addSeparator()
        self.addAction(export)
        self.families.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    def _refresh(self) -> None:
        self.problem.clear()
        for each, back in zip(self.history, (True, False), strict=True):
            each.setEnabled(self._session.can_travel(back))

    def _begin_typing(self) -> None:
        self.place.setFocus()
        self.place.selectAll()

    def _go(self) -> None:
        try:
            self._session.go(self.place.text())
        except engine.TajweedError as error:
            self.problem.setText(str(error))
        else:
            self.place.clear()
            self.went.emit()
