"""The panels beside the text: their widths, and making way for a tab that needs the room."""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtWidgets import QDockWidget, QMainWindow, QWidget

_LEAST_CENTRE = 420


class Docks(QObject):
    def __init__(self, window: QMainWindow) -> None:
        super().__init__(window)
        self._window = window
        self._wanted: dict[QDockWidget, int] = {}
        """The widths that the user gave them, which a narrow window may not allow."""
        self._away: list[QDockWidget] = []
        self._keeps_restored = False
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
        self._wanted[dock] = width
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

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind == QEvent.Type.Resize:
            self._settling.start()
        elif kind == QEvent.Type.MouseButtonRelease:  # The window itself has the separators.
            self._wanted |= {each: each.width() for each in self._docked()}
        return False

    def _docked(self) -> list[QDockWidget]:
        return [each for each in self.all if not (each.isHidden() or each.isFloating())]

    def _give_back(self) -> None:
        docks = self._docked()
        if self._keeps_restored and self._window.isVisible():
            self._wanted |= {each: each.width() for each in docks}
            self._keeps_restored = False
        widths = [self._wanted[each] for each in docks]
        share = min(1, (self._window.width() - _LEAST_CENTRE) / max(sum(widths), 1))
        fitting = [max(round(each * share), 1) for each in widths]
        self._window.resizeDocks(docks, fitting, Qt.Orientation.Horizontal)
