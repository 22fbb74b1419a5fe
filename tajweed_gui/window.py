"""The main window: puts the panels together, and remembers how they were left."""

from contextlib import suppress

from PySide6.QtCore import Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QGuiApplication
from PySide6.QtWidgets import QDockWidget, QMainWindow, QTabWidget, QWidget

import engine
from tajweed_gui.arabic.fonts import set_typeface
from tajweed_gui.export.dialog import ExportDialog
from tajweed_gui.inspector.panel import Inspector
from tajweed_gui.menus import Menus
from tajweed_gui.navigator.catalogue import Catalogue
from tajweed_gui.navigator.search import SearchPanel
from tajweed_gui.navigator.surahs import SurahPanel
from tajweed_gui.session import TEXT_SIZES, Session
from tajweed_gui.settings import Settings
from tajweed_gui.statistics.survey import Survey
from tajweed_gui.tasks import Task
from tajweed_gui.theme import THEMES, apply_theme
from tajweed_gui.toolbar import Toolbar
from tajweed_gui.widgets.basics import MUTED, label
from tajweed_gui.workspace import Workspace

_FIRST_PLACE = engine.Reference(2, 2, 6)


class MainWindow(QMainWindow):
    def __init__(
        self,
        settings: Settings,
        start: engine.Reference | None = None,
        edition: engine.Edition = engine.HAFS,
    ) -> None:
        super().__init__()
        self.settings = settings
        self.set_theme(settings.get("theme", "system", THEMES))
        self.session = session = Session(edition, self)
        set_typeface(edition)
        self._restore_session(start)
        survey = Survey(session)
        self.workspace = Workspace(session, survey)
        self.inspector = Inspector(session)
        self.surahs, self.search = SurahPanel(session), SearchPanel(session)
        self.catalogue = Catalogue(session, survey)
        self.navigator = QTabWidget(documentMode=True)
        self.navigator.setAccessibleName(self.tr("Navigator"))
        self.navigator.addTab(self.surahs, self.tr("Sūrahs"))
        self.navigator.addTab(self.search, self.tr("Search"))
        self.navigator.addTab(self.catalogue, self.tr("Rules"))
        self.toolbar = Toolbar(session)
        self.position = label(role=MUTED, wrap=False)

        self.setCentralWidget(self.workspace)
        self.addToolBar(self.toolbar)
        self.statusBar().addPermanentWidget(self.position)
        self.docks = [
            self._dock(
                "navigator",
                self.tr("Navigator"),
                self.navigator,
                Qt.DockWidgetArea.LeftDockWidgetArea,
            ),
            self._dock(
                "inspector",
                self.tr("Inspector"),
                self.inspector,
                Qt.DockWidgetArea.RightDockWidgetArea,
            ),
        ]
        Menus(self)
        self.setAcceptDrops(True)
        self.resize(1280, 720)
        self.resizeDocks(self.docks, [250, 400], Qt.Orientation.Horizontal)
        self.restoreGeometry(settings.get_bytes("window/geometry"))
        self.restoreState(settings.get_bytes("window/layout"))

        self.toolbar.went.connect(self.workspace.show_text)
        self.inspector.edit_requested.connect(self.workspace.edit_rule)
        self.catalogue.edit_requested.connect(self.workspace.edit_rule)
        session.selection_changed.connect(self._show_position)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._follow_system)
        session.move(*session.cursor)
        self.workspace.reader.setFocus()

    def set_theme(self, name: str) -> None:
        self.theme = name
        apply_theme(name)

    def navigate(self, panel: QWidget) -> None:
        self.docks[0].show()
        self.navigator.setCurrentWidget(panel)
        panel.setFocus()

    def focus_inspector(self) -> None:
        self.docks[1].show()
        self.inspector.setFocus()

    def step_through_places(self, by: int) -> None:
        searching = self.navigator.currentWidget() is self.search
        (self.search.results if searching else self.catalogue.places).step(by)

    def export(self) -> None:
        dialog = ExportDialog(self.session, self.settings, self)
        dialog.accepted.connect(lambda: self.statusBar().showMessage(dialog.outcome, 8000))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if event.mimeData().hasUrls() or event.mimeData().hasText():
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        self.workspace.documents.open_data(event.mimeData())
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.workspace.may_close():
            event.ignore()
            return
        self._remember()
        self.hide()
        for stop in (Task.cancel, Task.wait):
            for task in self.findChildren(Task):
                stop(task)
        event.accept()

    def _dock(self, name: str, title: str, panel: QWidget, area: Qt.DockWidgetArea) -> QDockWidget:
        dock = QDockWidget(title, self)
        dock.setObjectName(name)
        dock.setWidget(panel)
        self.addDockWidget(area, dock)
        return dock

    def _follow_system(self) -> None:
        apply_theme(self.theme)

    def _restore_session(self, start: engine.Reference | None) -> None:
        session, settings, look = self.session, self.settings, self.session.look
        session.set_look(
            view=settings.get("reader/view", look.view, engine.LAYERS),
            size=settings.get("reader/size", look.size, TEXT_SIZES),
            uncoloured=frozenset(settings.get("reader/uncoloured", sorted(look.uncoloured))),
        )
        with suppress(engine.TajweedError):
            session.set_only(settings.get("reader/only", list(session.passage.families)))
        with suppress(engine.TajweedError):
            start = start or engine.parse_reference(
                settings.get("reader/place", ""), session.edition
            )
        start = start or _FIRST_PLACE
        session.move(session.quran.index_of(start) or 0, start.word)

    def _remember(self) -> None:
        settings, look = self.settings, self.session.look
        settings.put("theme", self.theme)
        settings.put("reader/place", str(self.session.reference))
        settings.put("reader/view", look.view)
        settings.put("reader/size", look.size)
        settings.put("reader/uncoloured", sorted(look.uncoloured))
        settings.put("reader/only", list(self.session.passage.families))
        settings.put_bytes("window/geometry", self.saveGeometry())
        settings.put_bytes("window/layout", self.saveState())
        settings.sync()

    def _show_position(self) -> None:
        session = self.session
        parts = [self.tr("Selected: {}").format(session.passage.describe(session.selected())[:60])]
        if session.passage.is_quran or session.document is None:
            name = engine.surahs(session.edition)[session.reference.surah - 1].name
            parts.append(
                self.tr("Juzʾ {} · Page {}").format(
                    *engine.juz_and_page(session.reference, session.edition)
                )
            )
        else:
            name = session.document.name
        self.position.setText("   ·   ".join(parts))
        modified = self.tr(" (modified)") * bool(session.rules.label)
        self.setWindowTitle(self.tr("{}{} — Tajwīd Inspector").format(name, modified))
