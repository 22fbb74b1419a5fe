"""The order of the menus. The commands belong to their panels."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QMenuBar, QWidget

from tajweed_gui.export.clipboard import Copier
from tajweed_gui.inspector.panel import Inspector
from tajweed_gui.navigator.panel import Navigator
from tajweed_gui.reader.legend import Legend
from tajweed_gui.reader.views import Views
from tajweed_gui.theme import Themes
from tajweed_gui.toolbar import Toolbar
from tajweed_gui.workspace import Workspace

_Entry = QAction | tuple[str, Iterable[QAction]]
"""A command, or a submenu with its title."""


@dataclass(frozen=True)
class Menus:
    workspace: Workspace
    navigator: Navigator
    inspector: Inspector
    toolbar: Toolbar
    legend: Legend
    recent: QMenu
    views: Views
    copier: Copier
    themes: Themes
    languages: Sequence[QAction]
    steps: Sequence[QAction]
    export: QAction
    print: QAction
    present: QAction
    quit: QAction
    settings: QAction
    docks: Sequence[QAction]
    help: Sequence[QAction]

    def tr(self, text: str) -> str:
        return QCoreApplication.translate("Menus", text)

    def arrange(self, bar: QMenuBar) -> None:
        space, navigator, views, copier = self.workspace, self.navigator, self.views, self.copier
        text, legend, bookmark = space.documents, self.legend, navigator.bookmarks.toggle
        _fill(
            bar.addMenu(self.tr("&File")),
            [text.open_action, self.recent.menuAction(), text.save_action, text.close_action],
            [*space.rule_file_actions, self.toolbar.readings.add_action],
            [self.export, self.print],
            [self.quit],
        )
        _fill(
            bar.addMenu(self.tr("&Edit")),
            [text.undo, text.redo],
            [*copier.actions, (self.tr("Copy in &Encoding"), copier.encodings)],
            [text.paste_action, space.text.select_all, navigator.show_search],
            [self.settings],
        )
        _fill(
            bar.addMenu(self.tr("&View")),
            [self.toolbar.readings.list.menuAction(), self.toolbar.ways.list.menuAction()],
            [*views.layouts.values(), self.present],
            [*views.layers.values(), views.toggle, self.toolbar.families.open_action],
            [
                (self.tr("&Colour By"), legend.ways.values()),
                (
                    self.tr("&Palette"),
                    [*legend.palettes.values(), legend.change.menuAction(), legend.forget],
                ),
            ],
            [views.transliteration, (self.tr("Spellin&g of Sounds"), views.spellings.values())],
            [self.inspector.stop_bar.toggle, self.inspector.stop_bar.reset, views.patterns],
            views.zooms,
            [(self.tr("T&heme"), self.themes.actions), (self.tr("&Language"), self.languages)],
            self.docks,
        )
        _fill(
            bar.addMenu(self.tr("&Go")),
            [self.toolbar.go_action, *self.toolbar.history],
            self.steps,
            [bookmark, navigator.show_bookmarks],
            [space.text_action, *self.inspector.focus_actions, navigator.show_surahs],
        )
        _fill(
            bar.addMenu(self.tr("&Tools")),
            space.teaching_actions,
            [
                space.catalogue_action,
                *space.tool_actions,
                text.check_action,
                text.check_folder_action,
            ],
            [space.close_action],
        )
        _fill(bar.addMenu(self.tr("&Help")), self.help)
        _forbid_guessed_roles(bar)
        self.quit.setMenuRole(QAction.MenuRole.QuitRole)
        self.settings.setMenuRole(QAction.MenuRole.PreferencesRole)
        tools = {
            space.teaching_actions[0]: "graduation-cap",
            space.catalogue_action: "library-big",
            self.print: "printer",
            self.export: "download",
        }
        icons = ("list", "file-text", "book-open")
        layouts = dict(zip(views.layouts.values(), icons, strict=True))
        self.toolbar.fill(bookmark, layouts, list(views.layers.values()), tools)
        space.text.addActions([*copier.actions, self.export])


def _forbid_guessed_roles(menu: QWidget) -> None:
    """macOS moves an item to the application's menu if its text begins like About or Exit."""
    for each in menu.actions():
        if each.menuRole() == QAction.MenuRole.TextHeuristicRole:
            each.setMenuRole(QAction.MenuRole.NoRole)
        if submenu := QMenu.menuInAction(each):
            _forbid_guessed_roles(submenu)


def _fill(menu: QMenu, *groups: Sequence[_Entry]) -> None:
    for group in groups:
        if not menu.isEmpty():
            menu.addSeparator()
        for entry in group:
            if isinstance(entry, QAction):
                menu.addAction(entry)
            else:
                menu.addMenu(entry[0]).addActions(list(entry[1]))
