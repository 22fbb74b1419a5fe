"""Places in the whole text on show, found once on request and kept until they go stale."""

from collections.abc import Callable
from functools import partial
from typing import Generic, TypeVar

from PySide6.QtCore import QObject, Signal

from engine import internal
from tajweed_gui.session import Session
from tajweed_gui.tasks import Task

_Key = TypeVar("_Key")
_Places = dict[_Key, list[internal.Place]]


class Survey(QObject, Generic[_Key]):
    changed = Signal()

    def __init__(
        self,
        session: Session,
        parent: QObject,
        work: Callable[[], Callable[[internal.Progress], _Places[_Key]]],
    ) -> None:
        """`work` reads the session, and gives what then runs in the background."""
        super().__init__(parent)
        self._work = work
        self.task = Task(self)
        self.places: _Places[_Key] | None = None
        session.text_changing.connect(self.forget)

    def request(self) -> None:
        if self.places is None and not self.task.running:
            self.task.start(self._work(), self._keep)

    def forget(self) -> None:
        self.task.cancel()
        self.places = None

    def _keep(self, places: _Places[_Key]) -> None:
        self.places = places
        self.changed.emit()


def of_layer(session: Session, parent: QObject) -> Survey[str]:
    return Survey(
        session, parent, lambda: partial(internal.find_occurrences, session.passage, unmarked=False)
    )


def of_topics(session: Session, parent: QObject, unmarked: bool) -> Survey[tuple[str, str]]:
    """Without the rules that leave no mark, it is ready about five times as soon."""
    return Survey(
        session, parent, lambda: partial(internal.find_by_topic, session.passage, unmarked=unmarked)
    )


def of_recitation(session: Session, parent: QObject) -> Survey[tuple[str, str]]:
    survey = Survey(
        session, parent, lambda: partial(internal.find_recited, session.passage, session.stops)
    )
    session.stops_changed.connect(survey.forget)
    return survey
