"""The three tabs of the navigator."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTabWidget, QWidget

from tajweed_gui.actions import Key, action
from tajweed_gui.navigator.catalogue import Catalogue
from tajweed_gui.navigator.search import SearchPanel
from tajweed_gui.navigator.surahs import SurahPanel
from tajweed_gui.session import Session
from tajweed_gui.statistics.survey import Survey


class Navigator(QTabWidget):
    summoned = Signal()

    def __init__(self, session: Session, survey: Survey[str]) -> None:
        super().__init__(documentMode=True)
        self.setAccessibleName(self.tr("Navigator"))
        self.surahs, self.search = SurahPanel(session), SearchPanel(session)
        self.catalogue = Catalogue(session, survey)
        self.addTab(self.surahs, self.tr("Sūrahs"))
        self.addTab(self.search, self.tr("Search"))
        self.addTab(self.catalogue, self.tr("Rules"))
        self.show_surahs, self.show_search, self.show_catalogue = (
            action(self, text, partial(self._summon, panel), keys)
            for text, panel, keys in (
                (self.tr("&Sūrahs"), self.surahs, "Ctrl+K"),
                (self.tr("&Find…"), self.search, Key.Find),
                (self.tr("&Rule Catalogue"), self.catalogue, "Ctrl+R"),
            )
        )
        self.steps = [
            action(self, self.tr("&Next Occurrence"), partial(self._step, 1), "F3"),
            action(self, self.tr("&Previous Occurrence"), partial(self._step, -1), "Shift+F3"),
        ]

    def _summon(self, panel: QWidget) -> None:
        self.summoned.emit()
        self.setCurrentWidget(panel)
        panel.setFocus()

    def _step(self, by: int) -> None:
        searching = self.currentWidget() is self.search
        (self.search.results if searching else self.catalogue.places).step(by)
