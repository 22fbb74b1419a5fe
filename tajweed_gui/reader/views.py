"""The commands that change how the text is shown."""

from functools import partial

from PySide6.QtCore import QObject

from tajweed_gui.actions import Key, action, one_of
from tajweed_gui.session import DEFAULT_SIZE, Session


class Views(QObject):
    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session = session
        captions = {
            "original": self.tr("&Original"),
            "plain": self.tr("&Detajwīdised"),
            "both": self.tr("&Both"),
        }
        self.layers = one_of(self, captions, self._show, session.look.view)
        for number, each in enumerate(self.layers.values(), 1):
            each.setShortcut(f"Ctrl+{number}")
        self.toggle = action(self, self.tr("&Toggle the Layer"), self._toggle, "Ctrl+T")
        normal = partial(session.set_look, size=DEFAULT_SIZE)
        self.zooms = [
            action(self, self.tr("Zoom &In"), partial(session.zoom, 4), "Ctrl++", "Ctrl+="),
            action(self, self.tr("Zoom O&ut"), partial(session.zoom, -4), Key.ZoomOut),
            action(self, self.tr("&Normal Size"), normal, "Ctrl+0"),
        ]
        session.look_changed.connect(lambda: self.layers[session.look.view].setChecked(True))

    def _show(self, view: str) -> None:
        self._session.set_look(view=view)

    def _toggle(self) -> None:
        self._show("plain" if self._session.look.view == "original" else "original")
