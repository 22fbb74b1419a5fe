"""The order of the menus. The commands belong to their panels."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QMenuBar

from tajweed_gui.export.clipboard import Copier
from tajweed_gui.inspector.panel import Inspector
from tajweed_gui.navigator.panel import Navigator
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
    views: Views
    copier: Copier
    themes: Themes
    export: QAction
    quit: QAction
    docks: Sequence[QAction]
    help: Sequence[QAction]

    def tr(self, text: str) -> str:
        return QCoreApplication.translate("Menus", text)

    def arrange(self, bar: QMenuBar) -> None:
        space, navigator, views, copier = self.workspace, self.navigator, self.views, self.copier
        text = space.documents
        _fill(
            bar.addMenu(self.tr("&File")),
            [text.open_action, text.save_action, text.close_action],
            space.rule_file_actions,
            [self.export],
            [self.quit],
        )
        _fill(
            bar.addMenu(self.tr("&Edit")),
            text.history_actions,
            [*copier.actions, (self.tr("Copy in &Encoding"), copier.encodings)],
            [text.paste_action, space.reader.select_all, navigator.show_search],
        )
        _fill(
            bar.addMenu(self.tr("&View")),
            [*views.layers.values(), views.toggle, self.toolbar.families.open_action],
            [self.inspector.stop_bar.toggle, self.inspector.stop_bar.reset],
            [*views.zooms, (self.tr("T&heme"), self.themes.actions)],
            self.docks,
        )
        _fill(
            bar.addMenu(self.tr("&Go")),
            [self.toolbar.go_action, *self.toolbar.history],
            navigator.steps,
            [space.text_action, self.inspector.focus_action, navigator.show_surahs],
        )
        _fill(
            bar.addMenu(self.tr("&Tools")),
            [navigator.show_catalogue, *space.tool_actions, text.check_action],
            [space.close_action],
        )
        _fill(bar.addMenu(self.tr("&Help")), self.help)
        self.toolbar.fill(list(views.layers.values()), self.export)
        space.reader.addActions([*copier.actions, self.export])


def _fill(menu: QMenu, *groups: Sequence[_Entry]) -> None:
    for group in groups:
        if not menu.isEmpty():
            menu.addSeparator()
        for entry in group:
            if isinstance(entry, QAction):
                menu.addAction(entry)
            else:
                menu.addMenu(entry[0]).addActions(list(entry[1]))
