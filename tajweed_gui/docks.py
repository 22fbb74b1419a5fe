"""The panels beside the text: their widths, and making way for a tab that needs the room."""

from PySide6.QtCore import QByteArray, QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QDockWidget, QMainWindow, QWidget

from tajweed_gui.widgets.basics import within_the_screen

_LEAST_CENTRE = 420
_NARROWEST_TEXT = 360
"""With less, only one panel shows at a time."""


class Docks(QObject):
    def __init__(self, window: QMainWindow) -> None:
        super().__init__(window)
        self._window = window
        self._wanted: dict[QDockWidget, int] = {}
        """The widths that the user gave them, which a narrow window may not allow."""
        self._away: list[QDockWidget] = []
        self._crowded_out: QDockWidget | None = None
        self._preferred: QDockWidget | None = None
        self._keeps_restored = self._is_dragged = False
        self._settling = QTimer(self, singleShot=True)
        self._settling.timeout.connect(self._give_back)
        window.installEventFilter(self)

    @property
    def all(self) -> list[QDockWidget]:
        return list(self._wanted)

    def add(self, name: str, title: str, panel: QWidget, width: int, leads: bool) -> QDockWidget:
        """One that `leads` stands where reading begins."""
        dock = QDockWidget(title, self._window)
        dock.setObjectName(name)
        dock.setWidget(panel)
        area, is_left = Qt.DockWidgetArea, leads != self._window.isRightToLeft()
        self._window.addDockWidget(
            area.LeftDockWidgetArea if is_left else area.RightDockWidgetArea, dock
        )
        self._wanted[dock], self._preferred = width, dock
        dock.toggleViewAction().triggered.connect(lambda: self._follow_menu(dock))
        return dock

    @property
    def widths(self) -> list[int]:
        return list(self._wanted.values())

    def set_widths(self, widths: list[int]) -> None:
        self._wanted.update(zip(self.all, widths, strict=False))
        self._give_back()

    def keep_restored_widths(self) -> None:
        """For a layout that was saved without them. They are known once it has been shown."""
        self._keeps_restored = True

    def make_way(self, is_away: bool) -> None:
        if is_away:
            self._away += self._docked()
        for dock in self._away:
            dock.setVisible(not is_away)
        if not is_away and self._away:
            self._away = []
            self._settling.start()

    def summon(self, dock: QDockWidget) -> None:
        """In a narrow window the other one gives way."""
        self._preferred = dock
        dock.show()
        self._give_back()

    def recall(self, dock: QDockWidget) -> None:
        """`summon`, unless it was the user who closed it."""
        if dock is self._crowded_out and not self._away:
            self.summon(dock)

    def saved_layout(self) -> QByteArray:
        """A panel that only lacks the room counts as open."""
        if dock := self._crowded_out:
            dock.show()
        layout = self._window.saveState()
        if dock:
            dock.hide()
        return layout

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind == QEvent.Type.Resize or (
            kind == QEvent.Type.LayoutRequest and self._is_outgrown()
        ):
            self._settling.start()
        elif kind == QEvent.Type.MouseButtonPress and isinstance(event, QMouseEvent):
            # The window itself has the separators. It also gets the clicks that a panel passes on.
            self._is_dragged = self._window.childAt(event.position().toPoint()) is None
        elif kind == QEvent.Type.MouseButtonRelease and self._is_dragged:
            self._is_dragged = False
            self._wanted |= {each: each.width() for each in self._docked()}
        return False

    def _follow_menu(self, dock: QDockWidget) -> None:
        if dock.toggleViewAction().isChecked():
            self.summon(dock)
        else:
            self._settling.start()

    def _docked(self) -> list[QDockWidget]:
        return [each for each in self.all if not (each.isHidden() or each.isFloating())]

    def _is_outgrown(self) -> bool:
        """Whether the panels have pushed the window beyond its screen."""
        window = self._window
        beyond = window.width() > window.screen().availableSize().width()
        return beyond and window.width() == window.minimumWidth() and len(self._docked()) > 1

    def _share_a_narrow_window(self) -> None:
        window, out = self._window, self._crowded_out
        docks = [each for each in self.all if each is out or each in self._docked()]
        needed = sum(each.minimumSizeHint().width() for each in self.all)
        centre = window.centralWidget()
        needed += max(_NARROWEST_TEXT, centre.minimumSizeHint().width() if centre else 0)
        is_outgrown = self._is_outgrown()
        is_narrow = len(docks) > 1 and (is_outgrown or needed > window.width())
        self._crowded_out = next((e for e in docks if is_narrow and e is not self._preferred), None)
        if self._crowded_out:
            self._crowded_out.hide()
        if out and out is not self._crowded_out:
            out.show()
        if is_outgrown and (layout := window.layout()):
            layout.activate()
            window.resize(within_the_screen(window, window.size()))

    def _give_back(self) -> None:
        if self._window.isVisible() and not self._away:
            self._share_a_narrow_window()
        docks = self._docked()
        if self._keeps_restored and self._window.isVisible():
            self._wanted |= {each: each.width() for each in docks}
            self._keeps_restored = False
        widths = [self._wanted[each] for each in docks]
        share = min(1, (self._window.width() - _LEAST_CENTRE) / max(sum(widths), 1))
        fitting = [max(round(each * share), 1) for each in widths]
        self._window.resizeDocks(docks, fitting, Qt.Orientation.Horizontal)
