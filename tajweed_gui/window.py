"""The main window: puts the panels together, and remembers how they were left."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QPaintEvent
from PySide6.QtWidgets import QMainWindow

from engine import internal
from tajweed_gui import language
from tajweed_gui.about import help_actions
from tajweed_gui.actions import Key, action, one_of
from tajweed_gui.arabic.fonts import load_font, set_typeface
from tajweed_gui.arabic.joined_captions import keep_captions_joined
from tajweed_gui.docks import Docks
from tajweed_gui.export.clipboard import Copier
from tajweed_gui.inspector.panel import Inspector
from tajweed_gui.language import LANGUAGE, say, surah_name
from tajweed_gui.menus import Menus
from tajweed_gui.navigator.panel import Navigator
from tajweed_gui.own_text.bar import DocumentBar
from tajweed_gui.reader.legend import Legend
from tajweed_gui.reader.views import Views
from tajweed_gui.readings.add_dialog import AddReading
from tajweed_gui.recent import RecentFiles
from tajweed_gui.saved_state import in_its_last_way, last_reading, recall, remember
from tajweed_gui.saved_work import recall_work, remember_work
from tajweed_gui.session import Session
from tajweed_gui.settings import Option, Settings
from tajweed_gui.settings_dialog import SettingsDialog
from tajweed_gui.tasks import Task
from tajweed_gui.theme import Themes
from tajweed_gui.toolbar import Toolbar
from tajweed_gui.widgets.basics import MUTED, label, within_the_screen
from tajweed_gui.widgets.dialogs import show_error
from tajweed_gui.widgets.last_folder import keep_last_folder_in
from tajweed_gui.workspace import Workspace

if TYPE_CHECKING:
    from tajweed_gui.presenter import Presenter

_GEOMETRY = Option("window/geometry", "")
# Qt does not mirror a saved layout, so each direction has its own.
_LAYOUTS = {False: Option("window/layout", ""), True: Option("window/mirrored-layout", "")}
_WIDTHS: Option[list[str]] = Option("window/widths", [])
_TABS: Option[list[str]] = Option("window/tabs", [])
_TAB = Option("window/tab", "")
_MESSAGE_TIME = 8000


class MainWindow(QMainWindow):
    replaced = Signal(object)
    """A window in another language, reading or way has taken its place."""

    def __init__(
        self,
        settings: Settings,
        start: internal.Reference | None = None,
        edition: internal.Reading | None = None,
        session: Session | None = None,
        shows_text_first: bool = False,
    ) -> None:
        """Shows a `session` as it is, or else begins one in the reading `edition`, at `start`.

        By default those are the reading and the place last shown.
        """
        language.install(settings.get(LANGUAGE))
        keep_captions_joined()
        super().__init__()
        self.settings = settings
        keep_last_folder_in(settings)
        self.themes = Themes(settings, self)
        self._lost_work: list[str] = []
        self._tabs_to_open: list[str] | None = None
        if session is None:
            session = Session(in_its_last_way(edition or last_reading(settings), settings))
            recall(session, settings, start)
            self._lost_work = recall_work(session, settings)
            self._tabs_to_open = settings.get(_TABS)
        self._shows_text_first = shows_text_first or start is not None
        self.session = session
        session.setParent(self)
        set_typeface(session.reading)
        self.workspace = Workspace(session, settings)
        self.inspector, self.navigator = Inspector(session), Navigator(session, settings)
        self.toolbar, self.legend = Toolbar(session), Legend(session)
        self.recent = RecentFiles(settings, self)
        self.position = label(role=MUTED, wrap=False)
        self.presenter: Presenter | None = None
        self._is_replaced = False
        self._saved_layout = _LAYOUTS[self.isRightToLeft()]
        self._lay_out()
        self._make_menus()
        self.setAcceptDrops(True)

        self.toolbar.went.connect(self.workspace.show_text)
        self.inspector.edit_requested.connect(self.workspace.edit_rule)
        self.workspace.text.turning.connect(self.inspector.follow_later)
        self.workspace.wide_shown.connect(self.docks.make_way)
        self.workspace.file_opened.connect(self.recent.add)
        self.workspace.reading_wanted.connect(self.add_reading)
        self.toolbar.readings.chosen.connect(self.show_reading)
        self.toolbar.readings.add_requested.connect(self.add_reading)
        self.toolbar.ways.chosen.connect(self._follow_way)
        self.inspector.readings.reading_chosen.connect(self.show_reading)
        self.inspector.manuscripts.table_requested.connect(self.workspace.ask_manuscripts)
        self.workspace.documents.in_other_reading.connect(self._open_in_its_reading)
        self.recent.chosen.connect(self.workspace.open_file)
        session.witnesses.lost.connect(self._say_what_is_lost)
        session.selection_changed.connect(self._show_position)
        session.document_changed.connect(self._show_position)
        session.selection_changed.emit()
        session.cursor_moved.emit()
        self.workspace.text.setFocus()

    def export(self, to_print: bool = False) -> None:
        from tajweed_gui.export.dialog import ExportDialog  # The launch need not wait for it.

        if self.workspace.current_tab == "lesson":
            lesson = self.workspace.lesson()
            (lesson.print_lesson if to_print else lesson.save_lesson)()
            return
        if self.session.is_read_only:
            show_error(self, self.session.why_read_only)
            return
        dialog = ExportDialog(self.session, self.settings, self, to_print)
        dialog.accepted.connect(lambda: self._say(dialog.outcome))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def present(self) -> None:
        from tajweed_gui.presenter import Presenter

        if self.session.is_read_only:
            show_error(self, self.session.why_read_only)
        else:
            self.presenter = self.presenter or Presenter(self.session, self._shared_commands, self)
            self.presenter.begin(self.screen())

    def add_reading(self, why: str = "", wanted: str = "") -> AddReading:
        dialog = AddReading(self, why, wanted)
        dialog.added.connect(self.session.readings_changed)
        dialog.show_requested.connect(self.show_reading)
        dialog.rejected.connect(self._follow_new_release)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()
        return dialog

    def show_reading(self, name: str) -> None:
        reading = internal.reading_named(name)
        self.toolbar.readings.refresh()
        if not reading.is_added:
            self.add_reading(self.tr("{} is not added yet.").format(say(reading.name)), reading.id)
        elif reading is not self.session.reading.with_way(None) and self.workspace.may_close():
            self._switch(reading, lambda bar: bar.carry_over(self.session.open_text))

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        self.inspector.open_soon()
        if self._tabs_to_open or self._lost_work:  # The text need not wait for them.
            QTimer.singleShot(0, self, self._resume)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if event.mimeData().hasUrls() or event.mimeData().hasText():
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        self.workspace.documents.open_data(event.mimeData())
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self._is_replaced:
            if not self.workspace.may_close():
                event.ignore()
                return
            self._remember()
        self.hide()
        self.stop_tasks()
        event.accept()

    def stop_tasks(self) -> None:
        for stop in (Task.cancel, Task.wait):
            for task in self.findChildren(Task):
                stop(task)

    def _lay_out(self) -> None:
        settings = self.settings
        self.setCentralWidget(self.workspace)
        self.addToolBar(self.toolbar)
        self.addToolBar(Qt.ToolBarArea.BottomToolBarArea, self.legend)
        self.statusBar().addPermanentWidget(self.position)
        self.docks = docks = Docks(self)
        navigator = docks.add("navigator", self.tr("Navigator"), self.navigator, 240, leads=True)
        inspector = docks.add("inspector", self.tr("Inspector"), self.inspector, 420, leads=False)
        inspector.setTitleBarWidget(self.inspector.title_bar)
        for panel, dock in ((self.navigator, navigator), (self.inspector, inspector)):
            panel.summoned.connect(self.workspace.make_room)
            panel.summoned.connect(partial(docks.summon, dock))
        self.workspace.text.word_clicked.connect(partial(docks.recall, inspector))
        self.resize(within_the_screen(self, QSize(1280, 720)))
        self.restoreGeometry(settings.get_bytes(_GEOMETRY))
        widths = [int(each[:5]) for each in settings.get(_WIDTHS) if each.isdecimal()]
        if self.restoreState(settings.get_bytes(self._saved_layout)) and not widths:
            docks.keep_restored_widths()
        else:
            docks.set_widths(widths)
        # Only now, since a saved layout may lack it. At the bottom, the first line is the lowest.
        self.insertToolBar(self.legend, self.legend.second_line)
        self.insertToolBarBreak(self.legend)

    def _make_menus(self) -> None:
        copier = Copier(self.session, self.settings, self)
        copier.said.connect(self._say)
        languages = {"system": self.tr("&System"), "en": "English", "ar": "العربية"}
        self._languages = one_of(self, languages, self._speak, self.settings.get(LANGUAGE))
        views = Views(self.session, self)
        self._shared_commands = [*views.keyed, self.inspector.stop_bar.toggle]
        Menus(
            workspace=self.workspace,
            navigator=self.navigator,
            inspector=self.inspector,
            toolbar=self.toolbar,
            legend=self.legend,
            recent=self.recent,
            views=views,
            copier=copier,
            themes=self.themes,
            languages=list(self._languages.values()),
            steps=[
                action(self, self.tr("&Next Occurrence"), partial(self._step, 1), "F3"),
                action(self, self.tr("&Previous Occurrence"), partial(self._step, -1), "Shift+F3"),
            ],
            export=action(self, self.tr("&Export…"), self.export, "Ctrl+E"),
            print=action(self, self.tr("&Print a Handout…"), partial(self.export, True), "Ctrl+P"),
            present=action(self, self.tr("Pre&sent"), self.present, "F11"),
            quit=action(self, self.tr("&Quit"), self.close, "Ctrl+Q"),
            settings=action(self, self.tr("Se&ttings…"), self._show_settings, Key.Preferences),
            docks=[dock.toggleViewAction() for dock in self.docks.all],
            help=help_actions(self),
        ).arrange(self.menuBar())

    def _show_settings(self) -> None:
        SettingsDialog(list(self._languages.values()), list(self.themes.actions), self).open()

    def _resume(self) -> None:
        tabs, lost, self._tabs_to_open, self._lost_work = (
            self._tabs_to_open,
            self._lost_work,
            None,
            [],
        )
        if tabs:
            asked_for = self.workspace.current_tab  # By a file that was opened meanwhile.
            self.workspace.open_tabs(tabs)
            last = "" if self._shows_text_first else self.settings.get(_TAB)
            self.workspace.show_tab(asked_for or last)
        for error in lost:
            show_error(
                self, self.tr("Your rules of last time cannot be read: {}").format(say(error))
            )

    def _say_what_is_lost(self, error: str) -> None:
        said = self.tr("A witness of last time was not opened again: {}").format(say(error))
        self.statusBar().showMessage(said)

    def _step(self, by: int) -> None:
        found, catalogue = self.navigator.search.results, self.workspace.opened_catalogue
        (found if found.isVisible() or catalogue is None else catalogue.places).step(by)

    def _speak(self, chosen: str) -> None:
        self._move_session(partial(self.settings.put, LANGUAGE, chosen))

    def _follow_way(self, chosen: str) -> None:
        try:
            self.session.check_way(chosen or None)
        except internal.TajweedError as error:
            said = self.tr("The way stays as it is, because your rules do not fit that one: {}")
            show_error(self, said.format(say(str(error))))
        else:
            self._move_session(partial(self.session.set_way, chosen or None))

    def _move_session(self, change: Callable[[], None]) -> None:
        """Texts and topics are set as widgets are made, so the session moves to a new window."""
        self.workspace.documents.task.finish()  # It may be saving.
        self.session.leave_window()
        self.stop_tasks()
        change()
        tab = self.workspace.current_tab
        self._remember()
        successor = MainWindow(self.settings, session=self.session)
        successor.navigator.setCurrentIndex(self.navigator.currentIndex())
        successor.workspace.open_tabs(self.workspace.tabs, self.workspace)
        self._give_way(successor)
        successor.workspace.show_tab(tab)

    def _follow_new_release(self) -> None:
        """The files of the reading on show may just have been replaced."""
        if (now := internal.reading_named(self.session.reading.id)).is_added:
            self.show_reading(now.id)

    def _open_in_its_reading(self, document: "internal.Document", path: Path | None) -> None:
        if not document.reading.is_added:
            why = self.tr("{} is in the reading of {}, and needs its font to be shown.")
            self.add_reading(
                why.format(document.name, say(document.reading.name)), document.reading.id
            )
        elif self.workspace.may_drop_rules():
            self._switch(document.reading, lambda bar: bar.show_document(document, path))

    def _switch(self, reading: internal.Reading, open_text: Callable[[DocumentBar], None]) -> None:
        """Rules, stops and witnesses belong to one reading. The place and the look go along."""
        try:
            load_font(reading)
            place = internal.same_place(self.session.reference, self.session.reading, reading)
        except internal.TajweedError as error:
            show_error(self, str(error))
            return
        self.stop_tasks()
        self._remember()
        successor = MainWindow(self.settings, place, reading)
        if self.session.check.paths:  # A folder may have files in several readings.
            successor.session.check = self.session.check
        open_text(successor.workspace.documents)
        self._give_way(successor)

    def _give_way(self, successor: "MainWindow") -> None:
        self.replaced.emit(successor)
        successor.show()
        self._is_replaced = True
        self.close()

    def _say(self, message: str) -> None:
        self.statusBar().showMessage(message, _MESSAGE_TIME)

    def _remember(self) -> None:
        if not self._tabs_to_open:
            self.settings.put(_TABS, self.workspace.tabs)
            self.settings.put(_TAB, self.workspace.current_tab)
        self.workspace.make_room()
        remember(self.session, self.settings)
        remember_work(self.session, self.settings)
        self.settings.put_bytes(_GEOMETRY, self.saveGeometry())
        self.settings.put_bytes(self._saved_layout, self.docks.saved_layout())
        self.settings.put(_WIDTHS, list(map(str, self.docks.widths)))
        self.settings.sync()

    def _show_position(self) -> None:
        session = self.session
        selected = session.passage.heading(session.selected(), say)
        parts = [self.tr("Selected: {}").format(selected[:60])]
        if session.passage.is_quran or session.document is None:
            name = surah_name(session.reading.corpus.surahs[session.reference.surah - 1])
            parts.append(
                self.tr("Juzʾ {} · Page {}").format(
                    *internal.juz_and_page(session.reference, session.reading)
                )
            )
        else:
            name = session.document.name.replace("[*]", "[*][*]")
        self.position.setText("   ·   ".join(parts))
        if session.reading.label:
            name += f" · {say(session.reading.name)}"
        modified = self.tr(" (modified)") if session.modified_by else ""
        self.setWindowTitle(self.tr("{}{}[*] — Tajwīd Inspector").format(name, modified))
        self.setWindowModified(session.has_unsaved_text)
