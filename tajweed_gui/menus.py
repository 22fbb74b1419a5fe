"""Every command of the window, with its menu and its keys."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup, QGuiApplication, QKeySequence
from PySide6.QtWidgets import QMenu

import engine
from tajweed_gui.about import About, Help
from tajweed_gui.export.clipboard import copy_verses, copy_word
from tajweed_gui.session import DEFAULT_SIZE

if TYPE_CHECKING:
    from tajweed_gui.window import MainWindow

Key = QKeySequence.StandardKey


class Menus(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window, self._session = window, window.session
        bar = window.menuBar()
        self._file(bar.addMenu(self.tr("&File")))
        self._edit(bar.addMenu(self.tr("&Edit")))
        self._view(bar.addMenu(self.tr("&View")))
        self._go(bar.addMenu(self.tr("&Go")))
        self._tools(bar.addMenu(self.tr("&Tools")))
        menu = bar.addMenu(self.tr("&Help"))
        _add(menu, self.tr("&Reading the Inspector"), partial(Help, window), "F1")
        _add(menu, self.tr("&About"), partial(About, window))
        window.toolbar.fill([self._back, self._forward], list(self._views.values()), self._export)
        for signal in (self._session.look_changed, self._session.cursor_moved):
            signal.connect(self._refresh)
        self._refresh()

    def _file(self, menu: QMenu) -> None:
        window, space = self._window, self._window.workspace
        _add(menu, self.tr("&Open Text…"), space.documents.open_file, Key.Open)
        self._save = _add(menu, self.tr("&Save Text As…"), space.documents.save_as, Key.Save)
        self._close = _add(menu, self.tr("&Close Text"), partial(self._session.set_document, None))
        menu.addSeparator()
        _add(menu, self.tr("Open &Rules…"), lambda: space.workbench().open_file())
        _add(menu, self.tr("Save R&ules"), lambda: space.workbench().save_file())
        menu.addSeparator()
        self._export = _add(menu, self.tr("&Export…"), window.export, "Ctrl+E")
        self._export.setIconText(self.tr("Export…"))
        menu.addSeparator()
        _add(menu, self.tr("&Quit"), window.close, "Ctrl+Q")

    def _edit(self, menu: QMenu) -> None:
        session, settings, space = self._session, self._window.settings, self._window.workspace
        copies = [
            _add(menu, self.tr("&Copy"), self._copy, Key.Copy),
            _add(menu, self.tr("Copy &Original"), partial(self._copy, "original")),
            _add(menu, self.tr("Copy &Detajwīdised"), partial(self._copy, "plain")),
            _add(menu, self.tr("Copy &Word"), partial(self._copy, word=True), "Ctrl+Shift+C"),
        ]
        self._cited = _add(
            menu,
            self.tr("With &Reference"),
            lambda: settings.put("copy/reference", self._cited.isChecked()),
        )
        self._cited.setCheckable(True)
        self._cited.setChecked(settings.get("copy/reference", False))
        encodings = _choices(
            menu.addMenu(self.tr("Copy in &Encoding")),
            {name: name for name in engine.ENCODINGS},
            partial(settings.put, "copy/encoding"),
        )
        encodings[self._copy_encoding()].setChecked(True)
        space.reader.addActions([*copies, self._cited, self._export])
        menu.addSeparator()
        _add(
            menu,
            self.tr("&Paste a Text"),
            lambda: space.documents.open_data(QGuiApplication.clipboard().mimeData()),
            Key.Paste,
        )
        _add(
            menu,
            self.tr("Select &All"),
            lambda: session.select(space.reader.column.verses),
            Key.SelectAll,
        )
        _add(menu, self.tr("&Find…"), partial(self._window.navigate, self._window.search), Key.Find)

    def _view(self, menu: QMenu) -> None:
        window, session = self._window, self._session
        self._views = _choices(
            menu,
            {
                "original": self.tr("&Original"),
                "plain": self.tr("&Detajwīdised"),
                "both": self.tr("&Both"),
            },
            lambda view: session.set_look(view=view),
        )
        for number, action in enumerate(self._views.values(), 1):
            action.setShortcut(f"Ctrl+{number}")
        _add(menu, self.tr("&Toggle the Layer"), self._toggle, "Ctrl+T")
        _add(menu, self.tr("&Families to Remove…"), window.toolbar.families.showMenu)
        menu.addSeparator()
        zoom_in = _add(menu, self.tr("Zoom &In"), partial(session.zoom, 4))
        zoom_in.setShortcuts([QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")])
        _add(menu, self.tr("Zoom O&ut"), partial(session.zoom, -4), Key.ZoomOut)
        _add(menu, self.tr("&Normal Size"), partial(session.set_look, size=DEFAULT_SIZE), "Ctrl+0")
        themes = _choices(
            menu.addMenu(self.tr("T&heme")),
            {"system": self.tr("&System"), "light": self.tr("&Light"), "dark": self.tr("&Dark")},
            window.set_theme,
        )
        themes[window.theme].setChecked(True)
        menu.addSeparator()
        menu.addActions([dock.toggleViewAction() for dock in window.docks])

    def _go(self, menu: QMenu) -> None:
        window, session = self._window, self._session
        _add(menu, self.tr("&Go To…"), window.toolbar.begin_typing, "Ctrl+G")
        self._back = _add(menu, self.tr("&Back"), partial(session.travel, True), "Alt+Left")
        self._forward = _add(menu, self.tr("&Forward"), partial(session.travel, False), "Alt+Right")
        self._back.setIconText("←")
        self._forward.setIconText("→")
        menu.addSeparator()
        _add(menu, self.tr("&Next Occurrence"), partial(window.step_through_places, 1), "F3")
        _add(
            menu,
            self.tr("&Previous Occurrence"),
            partial(window.step_through_places, -1),
            "Shift+F3",
        )
        menu.addSeparator()
        _add(menu, self.tr("&Text"), window.workspace.show_text, "Ctrl+L")
        _add(menu, self.tr("&Inspector"), window.focus_inspector, "Ctrl+I")
        _add(menu, self.tr("&Sūrahs"), partial(window.navigate, window.surahs), "Ctrl+K")

    def _tools(self, menu: QMenu) -> None:
        window, space = self._window, self._window.workspace
        _add(menu, self.tr("&Rule Catalogue"), partial(window.navigate, window.catalogue), "Ctrl+R")
        _add(menu, self.tr("&Statistics"), space.statistics)
        _add(menu, self.tr("&Verify"), space.verify)
        _add(menu, self.tr("Rule &Workbench"), space.workbench)
        _add(menu, self.tr("&Compare a Witness"), space.compare)
        menu.addSeparator()
        _add(menu, self.tr("Close &Tab"), lambda: space.close_tab(space.currentIndex()), "Ctrl+W")

    def _toggle(self) -> None:
        self._session.set_look(
            view="plain" if self._session.look.view == "original" else "original"
        )

    def _copy_encoding(self) -> str:
        return self._window.settings.get("copy/encoding", "unicode", engine.ENCODINGS)

    def _copy(self, view: str = "", word: bool = False) -> None:
        options = self._cited.isChecked(), self._copy_encoding()
        if word:
            copy_word(self._session, *options)
        else:
            copy_verses(self._session, view or self._session.look.view, *options)
        self._window.statusBar().showMessage(self.tr("Copied as {}").format(options[1]), 3000)

    def _refresh(self) -> None:
        self._views[self._session.look.view].setChecked(True)
        self._back.setEnabled(self._session.can_travel(back=True))
        self._forward.setEnabled(self._session.can_travel(back=False))
        for action in (self._save, self._close):
            action.setEnabled(self._session.document is not None)


def _add(menu: QMenu, text: str, run: Callable[[], object], keys: Key | str = "") -> QAction:
    action = menu.addAction(text)
    action.setShortcut(QKeySequence(keys))
    action.triggered.connect(lambda: run())
    return action


def _choices(
    menu: QMenu, captions: Mapping[str, str], choose: Callable[[str], object]
) -> dict[str, QAction]:
    group = QActionGroup(menu)
    actions = {value: _add(menu, text, partial(choose, value)) for value, text in captions.items()}
    for action in actions.values():
        action.setCheckable(True)
        group.addAction(action)
    return actions
