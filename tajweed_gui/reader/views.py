"""The commands that change how the text is shown."""

from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction

from tajweed_gui.actions import Key, action, one_of
from tajweed_gui.session import DEFAULT_SIZE, Session
from tajweed_gui.widgets.spellings import spelling_names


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
        layouts = {
            "list": self.tr("&List of Āyāt"),
            "page": self.tr("One &Page"),
            "spread": self.tr("T&wo Pages"),
        }
        self.layouts = one_of(
            self, layouts, lambda key: session.set_look(layout=key), session.look.layout
        )
        for number, each in enumerate(self.layouts.values(), 4):
            each.setShortcut(f"Ctrl+{number}")
        self.patterns = action(self, self.tr("Show Rege&xes"), self._switch_patterns)
        self.patterns.setCheckable(True)
        self.transliteration = action(
            self, self.tr("Transliteration Under E&ach Word"), self._switch_line, "Ctrl+Shift+T"
        )
        self.transliteration.setCheckable(True)
        self.spellings = one_of(self, spelling_names(), session.set_spelling, session.look.spelling)
        normal = partial(session.set_look, size=DEFAULT_SIZE)
        self.zooms = [
            action(self, self.tr("Zoom &In"), partial(session.zoom, 4), "Ctrl++", "Ctrl+="),
            action(self, self.tr("Zoom O&ut"), partial(session.zoom, -4), Key.ZoomOut),
            action(self, self.tr("&Normal Size"), normal, "Ctrl+0"),
        ]
        session.look_changed.connect(self._refresh)
        session.passage_changed.connect(self._refresh)
        self._refresh()

    @property
    def keyed(self) -> list[QAction]:
        """Those that have keys."""
        switches = (self.toggle, self.transliteration)
        return [*self.layers.values(), *self.layouts.values(), *switches, *self.zooms]

    def _refresh(self) -> None:
        session, look = self._session, self._session.look
        self.layers[session.view].setChecked(True)
        self.layouts[look.layout if session.shows_pages else "list"].setChecked(True)
        self.patterns.setChecked(look.shows_patterns)
        self.transliteration.setChecked(look.transliterates)
        self.spellings[look.spelling].setChecked(True)
        for each in self.layouts.values():
            each.setEnabled(session.passage.is_quran)
        for each in (*self.layers.values(), self.toggle, self.transliteration):
            each.setEnabled(not session.is_read_only)
            each.setToolTip(session.why_read_only)

    def _switch_patterns(self) -> None:
        self._session.set_look(shows_patterns=self.patterns.isChecked())

    def _switch_line(self) -> None:
        self._session.set_look(transliterates=self.transliteration.isChecked())

    def _show(self, view: str) -> None:
        self._session.set_look(view=view)

    def _toggle(self) -> None:
        self._show("plain" if self._session.look.view == "original" else "original")
