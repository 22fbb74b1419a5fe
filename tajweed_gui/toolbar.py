"""The bar above the text: where to go, and which layer to show."""

from functools import partial
from html import escape

from PySide6.QtCore import QEvent, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QPaintEvent
from PySide6.QtWidgets import QLineEdit, QSizePolicy, QToolBar, QToolTip

from engine import internal
from tajweed_gui.actions import action
from tajweed_gui.icons import ICON_SIZE, icon, no_icon
from tajweed_gui.language import say
from tajweed_gui.reader.families import FamilyChooser
from tajweed_gui.readings.chooser import ReadingChooser
from tajweed_gui.readings.way_chooser import WayChooser
from tajweed_gui.session import Session
from tajweed_gui.theme import colours_of
from tajweed_gui.widgets.basics import ERROR, label

# In milliseconds. The text and the inspector need not wait for the icons.
_AFTER_THE_TEXT = 100


class _PlaceField(QLineEdit):
    """In a narrow window it gives up room, so that no button is pushed off the bar."""

    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
        self.setMinimumWidth(90)

    def sizeHint(self) -> QSize:
        return QSize(220, super().sizeHint().height())


class Toolbar(QToolBar):
    went = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(movable=False)
        self._session = session
        self._icons: dict[QAction, str] = {}
        self._has_icons = False
        self.setObjectName("toolbar")
        self.setWindowTitle(self.tr("Toolbar"))
        self.setIconSize(QSize(ICON_SIZE, ICON_SIZE))
        self.toggleViewAction().setVisible(False)
        self.place = _PlaceField()
        self.place.setAccessibleName(self.tr("Go to"))
        self.place.setPlaceholderText(self.tr("Go to baqara 255, 2:1-5, juz 30"))
        self.problem = label(role=ERROR, wrap=False)
        self.problem.setIndent(8)
        self.problem.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.families, self.readings = FamilyChooser(session), ReadingChooser(session.reading)
        self.ways = WayChooser(session.reading)
        self.go_action = action(self, self.tr("&Go To…"), self._begin_typing, "Ctrl+G")
        self.history = (
            action(self, self.tr("&Back"), partial(session.travel, True), "Alt+Left"),
            action(self, self.tr("&Forward"), partial(session.travel, False), "Alt+Right"),
        )
        self.place.returnPressed.connect(self._go)
        self.place.textEdited.connect(self.problem.clear)
        session.readings_changed.connect(self.readings.refresh)
        session.cursor_moved.connect(self._refresh)

    def fill(
        self,
        bookmark: QAction,
        layouts: dict[QAction, str],
        views: list[QAction],
        tools: dict[QAction, str],
    ) -> None:
        """`layouts` and `tools` lead from each command to the name of its icon."""
        arrows = ["arrow-left", "arrow-right"][:: -1 if self.isRightToLeft() else 1]
        self._icons = {
            **dict(zip(self.history, arrows, strict=True)),
            bookmark: "bookmark",
            **layouts,
            **tools,
        }
        self.addActions(self.history)
        self.addWidget(self.readings)
        self.addWidget(self.ways).setVisible(bool(self._session.reading.ways))
        self.addWidget(self.place)
        self.addAction(bookmark)
        policy = self.problem.sizePolicy()
        policy.setHorizontalStretch(1)
        self.problem.setSizePolicy(policy)
        self.addWidget(self.problem)
        self.addActions(list(layouts))
        self.addSeparator()
        self.addActions(views)
        self.addWidget(self.families)
        self.addSeparator()
        self.addActions(list(tools))
        self.families.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        for each in self._icons:
            each.setIconVisibleInMenu(not each.isCheckable())
            each.setIcon(no_icon())

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self._has_icons:
            self._has_icons = True
            QTimer.singleShot(_AFTER_THE_TEXT, self, self._draw_icons)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self._has_icons:
            self._draw_icons()
        super().changeEvent(event)

    def _draw_icons(self) -> None:
        for each, name in self._icons.items():
            each.setIcon(icon(name, colours_of(self).ink))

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
        except internal.TajweedError as error:
            self.problem.setText(said := say(str(error)))
            if self.problem.sizeHint().width() > self.problem.width():
                below = self.place.mapToGlobal(self.place.rect().bottomLeft())
                QToolTip.showText(below, f"<p>{escape(said)}</p>", self.place)
        else:
            self.place.clear()
            self.went.emit()
