"""The three tabs of the navigator."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTabWidget, QWidget

from tajweed_gui.actions import Key, action
from tajweed_gui.navigator.bookmarks import BookmarkPanel
from tajweed_gui.navigator.search import SearchPanel
from tajweed_gui.navigator.surahs import SurahPanel
from tajweed_gui.session import Session
from tajweed_gui.settings import Settings


class Navigator(QTabWidget):
    summoned = Signal()

    def __init__(self, session: Session, settings: Settings) -> None:
        super().__init__(documentMode=True)
        self.setAccessibleName(self.tr("Navigator"))
        self.surahs, self.search = SurahPanel(session), SearchPanel(session)
        self.bookmarks = BookmarkPanel(session, settings)
        self.addTab(self.surahs, self.tr("Sūrahs"))
        self.addTab(self.search, self.tr("Search"))
        self.addTab(self.bookmarks, self.tr("Bookmarks"))
        self.show_surahs, self.show_search, self.show_bookmarks = (
            action(self, text, partial(self._summon, panel), keys)
            for text, panel, keys in (
                (self.tr("&Sūrahs"), self.surahs, "Ctrl+K"),
                (self.tr("&Find…"), self.search, Key.Find),
                (self.tr("Book&marks"), self.bookmarks, "Ctrl+B"),
            )
        )

    def _summon(self, panel: QWidget) -> None:
        self.summoned.emit()
        self.setCurrentWidget(panel)
        panel.setFocus()
