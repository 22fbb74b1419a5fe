"""The main window: puts the panels together, and remembers how they were left."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QPaintEvent
from PySide6.QtWidgets import QDockWidget, QMainWindow

import engine
from tajweed_gui.about import help_actions
from tajweed_gui.actions import action
from tajweed_gui.arabic.fonts import set_typeface
from tajweed_gui.export.clipboard import Copier
from tajweed_gui.export.dialog import ExportDialog
from tajweed_gui.inspector.panel import Inspector
from tajweed_gui.menus import Menus
from tajweed_gui.navigator.panel import Navigator
from tajweed_gui.reader.views import Views
from tajweed_gui.remembering import recall, remember
from tajweed_gui.session import Session
from tajweed_gui.settings import Option, Settings
from tajweed_gui.statistics.survey import of_rules
from tajweed_gui.tasks import Task
from tajweed_gui.theme import Themes
from tajweed_gui.toolbar import Toolbar
from tajweed_gui.widgets.basics import MUTED, label
from tajweed_gui.workspace import Workspace

_GEOMETRY, _LAYOUT = Option("window/geometry", ""), Option("window/layout", "")
_MESSAGE_TIME = 8000


class MainWindow(QMainWindow):
    def __init__(
        self,
        settings: Settings,
        start: engine.Reference | None = None,
        edition: engine.Edition = engine.HAFS,
    ) -> None:
        super().__init__()
        self.settings = settings
        self.themes = Themes(settings, self)
        set_typeface(edition)
        self.session = session = Session(edition, self)
        recall(session, settings, start)
        survey = of_rules(session, unmarked=False)
        self.workspace = Workspace(session, survey)
        self.inspector, self.navigator = Inspector(session), Navigator(session, survey)
        self.toolbar = Toolbar(session)
        self.position = label(role=MUTED, wrap=False)

        self.setCentralWidget(self.workspace)
        self.addToolBar(self.toolbar)
        self.statusBar().addPermanentWidget(self.position)
        area = Qt.DockWidgetArea
        self.docks = [
            self._dock("navigator", self.tr("Navigator"), self.navigator, area.LeftDockWidgetArea),
            self._dock("inspector", self.tr("Inspector"), self.inspector, area.RightDockWidgetArea),
        ]
        self._make_menus()
        self.setAcceptDrops(True)
        self.resize(1280, 720)
        self.resizeDocks(self.docks, [250, 400], Qt.Orientation.Horizontal)
        self.restoreGeometry(settings.get_bytes(_GEOMETRY))
        self.restoreState(settings.get_bytes(_LAYOUT))

        self.toolbar.went.connect(self.workspace.show_text)
        self.inspector.edit_requested.connect(self.workspace.edit_rule)
        self.navigator.catalogue.edit_requested.connect(self.workspace.edit_rule)
        session.selection_changed.connect(self._show_position)
        session.document_changed.connect(self._show_position)
        session.move(*session.cursor)
        self.workspace.reader.setFocus()

    def export(self) -> None:
        dialog = ExportDialog(self.session, self.settings, self)
        dialog.accepted.connect(lambda: self._say(dialog.outcome))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        self.inspector.open_soon()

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
        self.stop_tasks()
        event.accept()

    def stop_tasks(self) -> None:
        for stop in (Task.cancel, Task.wait):
            for task in self.findChildren(Task):
                stop(task)

    def _dock(
        self, name: str, title: str, panel: Navigator | Inspector, area: Qt.DockWidgetArea
    ) -> QDockWidget:
        dock = QDockWidget(title, self)
        dock.setObjectName(name)
        dock.setWidget(panel)
        self.addDockWidget(area, dock)
        panel.summoned.connect(dock.show)
        return dock

    def _make_menus(self) -> None:
        copier = Copier(self.session, self.settings)
        copier.said.connect(self._say)
        export = action(self, self.tr("&Export…"), self.export, "Ctrl+E")
        export.setIconText(self.tr("Export…"))
        Menus(
            workspace=self.workspace,
            navigator=self.navigator,
            inspector=self.inspector,
            toolbar=self.toolbar,
            views=Views(self.session),
            copier=copier,
            themes=self.themes,
            export=export,
            quit=action(self, self.tr("&Quit"), self.close, "Ctrl+Q"),
            docks=[dock.toggleViewAction() for dock in self.docks],
            help=help_actions(self),
        ).arrange(self.menuBar())

    def _say(self, message: str) -> None:
        self.statusBar().showMessage(message, _MESSAGE_TIME)

    def _remember(self) -> None:
        remember(self.session, self.settings)
        self.settings.put_bytes(_GEOMETRY, self.saveGeometry())
        self.settings.put_bytes(_LAYOUT, self.saveState())
        self.settings.sync()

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
            name = session.document.name.replace("[*]", "[*][*]")
        self.position.setText("   ·   ".join(parts))
        modified = self.tr(" (modified)") * bool(session.modified_by)
        self.setWindowTitle(self.tr("{}{}[*] — Tajwīd Inspector").format(name, modified))
        self.setWindowModified(self.workspace.documents.history.is_unsaved)
