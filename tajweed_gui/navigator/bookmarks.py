"""Places of the Qurʾān that the user keeps."""

from contextlib import suppress

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from engine import internal
from tajweed_gui.actions import action
from tajweed_gui.session import Session
from tajweed_gui.settings import Option, Settings
from tajweed_gui.widgets.basics import MUTED, button, column, label
from tajweed_gui.widgets.places import PlaceList

_BOOKMARKS: Option[list[str]] = Option("reader/bookmarks", [])


class BookmarkPanel(QWidget):
    def __init__(self, session: Session, settings: Settings) -> None:
        super().__init__()
        self._session, self._settings = session, settings
        self._kept: set[internal.Reference] = set()
        """In the default reading's numbering, so that they hold in every reading."""
        for each in settings.get(_BOOKMARKS):
            with suppress(internal.TajweedError):
                self._kept.add(internal.parse_reference(each, internal.default_reading()))
        self.list = PlaceList(self.tr("Bookmarks"), session)
        self.toggle = action(self, self.tr("Book&mark This Āyah"), self._toggle, "Ctrl+D")
        self.toggle.setCheckable(True)
        self.remove = button(self.tr("Remove the bookmark"), self._remove)
        self._hint = label(self.tr("Ctrl+D keeps the āyah that you are on."), MUTED)
        column(self, self._hint, self.list, self.remove, margin=6)
        self.setFocusProxy(self.list)
        delete = action(self, self.remove.text(), self._remove, "Del")
        delete.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.list.addAction(delete)
        session.cursor_moved.connect(self._follow)
        session.quran_changed.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _here(self) -> set[internal.Reference]:
        here = self._session.reference
        near = (each for each in self._kept if each.surah == here.surah)
        return {each for each in near if self._shown(each)[:2] == here[:2]}

    def _shown(self, kept: internal.Reference) -> internal.Reference:
        return internal.same_place(kept, internal.default_reading(), self._session.reading)

    def _toggle(self) -> None:
        reading, here = self._session.reading, self._session.reference
        # An āyah of one reading may begin in the middle of another's.
        word = here if reading.declared.default else here._replace(word=here.word or 1)
        self._keep(
            self._kept
            ^ (self._here() or {internal.same_place(word, reading, internal.default_reading())})
        )

    def _remove(self) -> None:
        chosen = {sorted(self._kept)[each.row()] for each in self.list.selectedIndexes()}
        self._keep(self._kept - chosen)

    def _keep(self, kept: set[internal.Reference]) -> None:
        self._kept = kept
        self._settings.put(_BOOKMARKS, list(map(str, sorted(kept))))
        self._refresh()

    def _refresh(self) -> None:
        quran, kept = self._session.quran, [*map(self._shown, sorted(self._kept))]
        places = [internal.Place(quran.index_of(e) or 0, e.word or 1, e.word or 1) for e in kept]
        self.list.show_places(places, quran)
        self._hint.setVisible(not kept)
        self._follow()

    def _follow(self) -> None:
        self.toggle.setEnabled(self._session.passage.is_quran)
        self.toggle.setChecked(self._session.passage.is_quran and bool(self._here()))
        self.remove.setEnabled(bool(self.list.selectedIndexes()))
