"""The places of every rule in the whole text, found once and shared."""

from functools import partial

from PySide6.QtCore import QObject, Signal

import engine
from tajweed_gui.session import Session
from tajweed_gui.tasks import Task


class Survey(QObject):
    changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self.task = Task(self)
        self.places: dict[str, list[engine.Place]] | None = None
        session.quran_changed.connect(self._forget)

    def request(self) -> None:
        if self.places is None and not self.task.running:
            self.task.start(partial(engine.find_occurrences, self._session.quran), self._keep)

    def _keep(self, places: dict[str, list[engine.Place]] | None) -> None:
        self.places = places
        self.changed.emit()

    def _forget(self) -> None:
        self.task.cancel()
        self._keep(None)
