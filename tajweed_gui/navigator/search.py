"""Search by letters, by sound, by root or by regex."""

from PySide6.QtWidgets import QLineEdit, QWidget

from engine import internal
from tajweed_gui.session import Search, Session
from tajweed_gui.tasks import Task
from tajweed_gui.widgets.basics import choice, choose, column
from tajweed_gui.widgets.places import PlaceList
from tajweed_gui.widgets.task_bar import TaskBar


class SearchPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.task = Task(self)
        self.query = QLineEdit(clearButtonEnabled=True)
        self.query.setAccessibleName(self.tr("Search for"))
        self.query.setPlaceholderText(self.tr("Type, then press Enter"))
        self.mode = choice(
            self.tr("Search by"),
            {
                "text": self.tr("Words, without vowels"),
                "transliteration": self.tr("Transliteration"),
                "root": self.tr("Root"),
                "original": self.tr("Regex on the original"),
                "plain": self.tr("Regex on the detajwīdised text"),
            },
        )
        self.status = TaskBar(self.task)
        self.results = PlaceList(self.tr("Search results"), session)
        self.export = self.results.export_button()
        column(self, self.query, self.mode, self.status, self.results, self.export, margin=6)
        self.setFocusProxy(self.query)
        self.query.returnPressed.connect(self._search)
        self.mode.activated.connect(self._search)
        self.task.progressed.connect(self._explain_the_wait)
        session.text_changed.connect(self._search)
        self.query.setText(session.search.query)
        choose(self.mode, session.search.mode)
        if session.search.query:
            self._search()

    def _explain_the_wait(self, percent: int) -> None:
        if percent:
            self.status.say(self.tr("Working out how each word is said. Later searches are quick."))

    def _search(self) -> None:
        query, mode, passage = self.query.text(), self.mode.currentData(), self._session.surveyed
        self._session.search = Search(query, mode)

        def show(places: list[internal.Place]) -> None:
            self.results.show_places(places, passage, query)
            said = self.tr("Places found in {}: {:,}")
            self.status.say(said.format(self._session.surveyed_name, len(places)))

        def show_by_sound(found: "internal.SoundMatches") -> None:
            show([*found.matching, *found.similar])
            if found.similar and found.matching:
                said = self.tr("Similar spellings, listed last: {:,}").format(len(found.similar))
                self.status.say(f"{self.status.message.text()}\n{said}")
            elif found.similar:
                said = self.tr("Nothing in {} is spelt just so. Similar places: {:,}")
                self.status.say(said.format(self._session.surveyed_name, len(found.similar)))

        self.task.cancel()
        self.status.say("")
        self.results.show_places([], passage)
        if not query.strip():
            return
        if internal.is_transliteration(query, mode):
            self.task.start(
                lambda tell: internal.search_by_sound(query, passage, tell), show_by_sound
            )
        else:
            self.task.start(lambda _: internal.search_as_typed(query, mode, passage), show)
