"""Places or sounds in the text on show, found once on request and kept until they go stale."""

from collections.abc import Callable
from functools import partial
from typing import Generic, TypeVar

from PySide6.QtCore import QObject, Signal

from engine import internal
from tajweed_gui.session import Session
from tajweed_gui.tasks import Task

_Found = TypeVar("_Found")
_ByRule = dict[str, list[internal.Place]]
_ByTopic = dict[tuple[str, str], list[internal.Place]]


class Survey(QObject, Generic[_Found]):
    changed = Signal()

    def __init__(
        self,
        session: Session,
        parent: QObject,
        work: Callable[[], Callable[[internal.Progress], _Found]],
    ) -> None:
        """`work` reads the session, and gives what then runs in the background."""
        super().__init__(parent)
        self._work = work
        self.task = Task(self)
        self.places: _Found | None = None
        session.text_changing.connect(self.forget)

    def request(self) -> None:
        if self.places is None and not self.task.running:
            self.task.start(self._work(), self._keep)

    def forget(self) -> None:
        self.task.cancel()
        self.places = None

    def _keep(self, places: _Found) -> None:
        self.places = places
        self.changed.emit()


def of_layer(session: Session, parent: QObject) -> Survey[_ByRule]:
    return Survey(
        session,
        parent,
        lambda: partial(internal.find_occurrences, session.surveyed, unmarked=False),
    )


def of_topics(session: Session, parent: QObject, unmarked: bool) -> Survey[_ByTopic]:
    """Without the rules that leave no mark, it is ready about five times as soon."""
    return Survey(
        session,
        parent,
        lambda: partial(internal.find_by_topic, session.surveyed, unmarked=unmarked),
    )


def of_recitation(session: Session, parent: QObject) -> Survey[_ByTopic]:
    survey = Survey(
        session, parent, lambda: partial(internal.find_recited, session.surveyed, session.stops)
    )
    session.stops_changed.connect(survey.forget)
    return survey


def of_sounds(session: Session, parent: QObject) -> "Survey[internal.SaidText]":
    survey = Survey(
        session, parent, lambda: partial(internal.find_sounds, session.surveyed, session.stops)
    )
    session.stops_changed.connect(survey.forget)
    return survey
