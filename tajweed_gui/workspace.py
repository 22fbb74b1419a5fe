"""The centre of the window: the reader, and the tabs that open beside it on first use."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QTabBar, QTabWidget, QWidget

from engine import internal
from tajweed_gui.actions import action
from tajweed_gui.catalogue.panel import Catalogue
from tajweed_gui.compare.panel import ComparePanel
from tajweed_gui.own_text.bar import DocumentBar
from tajweed_gui.own_text.changes import ChangesPanel
from tajweed_gui.own_text.check import CheckPanel
from tajweed_gui.reader.text_area import TextArea
from tajweed_gui.readings.comparison import ComparisonPanel
from tajweed_gui.session import Session
from tajweed_gui.settings import Settings
from tajweed_gui.verify.panel import VerifyPanel
from tajweed_gui.widgets.basics import MUTED, column, label
from tajweed_gui.workbench.banner import RulesBanner
from tajweed_gui.workbench.panel import Workbench

if TYPE_CHECKING:
    from tajweed_gui.manuscripts.panel import ManuscriptsPanel
    from tajweed_gui.statistics.panel import StatisticsPanel
    from tajweed_gui.teaching.lesson_panel import LessonPanel
    from tajweed_gui.teaching.practice_panel import PracticePanel

_Panel = TypeVar("_Panel", bound=QWidget)
_WIDE = ("catalogue", "statistics", "workbench", "compare", "manuscripts")
"""These tabs take the window's whole width."""
_LEFT_ON_A_JUMP = ("statistics", "changes")


class Workspace(QTabWidget):
    wide_shown = Signal(bool)
    """Whether the current tab wants the window's whole width."""
    file_opened = Signal(str)
    reading_wanted = Signal()

    def __init__(self, session: Session, settings: Settings) -> None:
        super().__init__(documentMode=True, tabsClosable=True, tabBarAutoHide=True)
        self._session, self._settings = session, settings
        self._panels: dict[type, QWidget] = {}
        self.setAccessibleName(self.tr("Views"))
        self.text = TextArea(session)
        self.reader = self.text.reader
        self.documents = DocumentBar(session)
        self.banner = RulesBanner(session)
        self.not_shown = label(
            self.tr("The text is not shown, because our font would draw its marks wrongly."), MUTED
        )
        self.not_shown.setAlignment(Qt.AlignmentFlag.AlignCenter)
        page = QWidget()
        layout = column(page, self.banner, self.documents, self.text, self.not_shown, margin=0)
        layout.setSpacing(0)
        layout.setStretch(2, 1)
        layout.setStretch(3, 1)
        self.addTab(page, self.tr("Text"))
        for side in QTabBar.ButtonPosition:
            self.tabBar().setTabButton(0, side, None)
        self._make_actions()
        self.tabCloseRequested.connect(self.close_tab)
        self.currentChanged.connect(lambda: self.wide_shown.emit(self.current_tab in _WIDE))
        self.documents.opened.connect(self.show_text)
        self.documents.file_opened.connect(self.file_opened)
        self.documents.check_requested.connect(self.check)
        self.documents.paths_given.connect(self.check)
        self.documents.changes_requested.connect(self.changes)
        session.passage_changed.connect(self._hide_if_refused)
        session.cursor_moved.connect(self._follow_cursor)
        self._hide_if_refused()

    def show_text(self) -> None:
        self.setCurrentIndex(0)
        self.text.setFocus()

    def make_room(self) -> None:
        """For the panels at the sides."""
        if self.current_tab in _WIDE:
            self.setCurrentIndex(0)

    def open_file(self, path: str) -> None:
        if Path(path).suffix.lower() == ".toml":
            self.workbench().open_file(Path(path))
        else:
            self.documents.open_file(path)

    def open_paths(self, paths: Sequence[Path]) -> None:
        """One file is opened. A folder, or several files, are checked."""
        if len(paths) > 1 or os.path.isdir(paths[0]):  # noqa: PTH112
            self.check(paths)
        else:
            self.open_file(str(paths[0]))

    @property
    def opened_catalogue(self) -> Catalogue | None:
        panel = self._panels.get(Catalogue)
        return panel if isinstance(panel, Catalogue) else None

    def catalogue(self) -> Catalogue:
        panel = self._raise(
            self._panel(Catalogue, self._new_catalogue), "catalogue", self.tr("Rules")
        )
        panel.setFocus()
        return panel

    def close_tab(self, index: int) -> None:
        """The panel keeps its state, so nothing is lost."""
        if index:
            self.removeTab(index)

    def statistics(self) -> "StatisticsPanel":
        from tajweed_gui.statistics.panel import StatisticsPanel  # It brings pyqtgraph.

        panel = self._panel(StatisticsPanel, lambda: StatisticsPanel(self._session))
        return self._raise(panel, "statistics", self.tr("Statistics"))

    def verify(self, rules: Callable[[], internal.RuleSet] | None = None) -> VerifyPanel:
        panel = self._panel(VerifyPanel, lambda: VerifyPanel(self._session))
        panel.follow(rules)
        return self._raise(panel, "verify", self.tr("Verify"))

    def check(self, paths: Sequence[Path] = ()) -> CheckPanel:
        """Without `paths`, of the open text."""
        panel = self._check_tab()
        panel.check(paths)
        return panel

    def changes(self) -> ChangesPanel:
        panel = self._panel(ChangesPanel, lambda: ChangesPanel(self._session))
        panel.run()
        return self._raise(panel, "changes", self.tr("Changes"))

    def compare(self) -> ComparePanel:
        panel = self._comparison()
        if not self._session.witnesses.entries and not panel.task.running:
            panel.compare_document()
        return panel

    def readings(self) -> ComparisonPanel:
        panel = self._panel(ComparisonPanel, self._new_readings)
        return self._raise(panel, "readings", self.tr("Readings"))

    def manuscripts(self) -> "ManuscriptsPanel":
        from tajweed_gui.manuscripts.panel import ManuscriptsPanel  # The launch need not wait.

        def make() -> ManuscriptsPanel:
            panel = ManuscriptsPanel(self._session)
            panel.compare_requested.connect(
                lambda id, word: self._comparison().show_manuscript(id, word)
            )
            return panel

        panel = self._panel(ManuscriptsPanel, make)
        return self._raise(panel, "manuscripts", self.tr("Manuscripts"))

    def ask_manuscripts(self) -> None:
        self.manuscripts().show_question()

    def workbench(self) -> Workbench:
        return self._raise(self._workbench(), "workbench", self.tr("Workbench"))

    def lesson(self) -> "LessonPanel":
        from tajweed_gui.teaching.lesson_panel import LessonPanel  # The launch need not wait.

        panel = self._panel(LessonPanel, lambda: LessonPanel(self._session))
        return self._raise(panel, "lesson", self.tr("Lesson"))

    def practice(self) -> "PracticePanel":
        from tajweed_gui.teaching.practice_panel import PracticePanel

        panel = self._panel(PracticePanel, lambda: PracticePanel(self._session, self._settings))
        self._raise(panel, "practice", self.tr("Practice")).setFocus()
        return panel

    @property
    def tabs(self) -> list[str]:
        """The names of those beside the text."""
        return [each.objectName() for each in map(self.widget, range(1, self.count())) if each]

    @property
    def current_tab(self) -> str:
        """Empty for the text."""
        return self.currentWidget().objectName()

    def open_tabs(self, names: Sequence[str], before: "Workspace | None" = None) -> None:
        """`before` is that of another window on this session. The text stays in front."""
        verify = before and before._panels.get(VerifyPanel)
        openers: dict[str, Callable[[], object]] = {
            "catalogue": self.catalogue,
            "verify": lambda: self.verify(
                verify.followed if isinstance(verify, VerifyPanel) else None
            ),
            "compare": self._comparison,
            "readings": self.readings,
            "manuscripts": self.manuscripts,
            "workbench": self.workbench,
            "statistics": self.statistics,
            "lesson": self.lesson,
            "practice": self.practice,
        }
        if self._session.document is not None:
            openers["changes"] = self.changes
        if self._session.document is not None or self._session.check.paths:
            openers["check"] = self._resume_check
        for name in filter(openers.__contains__, names):
            openers[name]()
        self.show_text()

    def show_tab(self, name: str) -> None:
        if name in self.tabs:
            self.setCurrentIndex(self.tabs.index(name) + 1)

    def edit_rule(self, rule_id: str) -> None:
        self.workbench().edit(rule_id)

    def may_drop_rules(self) -> bool:
        """Unsaved ones come back with their reading, unless the settings cannot be written."""
        is_safe = not self._session.draft.is_unsaved or self._settings.are_writable
        return is_safe or self._workbench().may_discard()

    def may_close(self) -> bool:
        return self.may_drop_rules() and self.documents.may_discard()

    def _make_actions(self) -> None:
        self.text_action = action(self, self.tr("&Text"), self.show_text, "Ctrl+L")
        self.close_action = action(
            self, self.tr("Close &Tab"), lambda: self.close_tab(self.currentIndex()), "Ctrl+W"
        )
        self.catalogue_action = action(self, self.tr("&Rule Catalogue"), self.catalogue, "Ctrl+R")
        self.teaching_actions = [
            action(self, self.tr("&Lesson"), self.lesson, "Ctrl+Shift+L"),
            action(self, self.tr("&Practice"), self.practice, "Ctrl+Shift+P"),
        ]
        self.tool_actions = [
            action(self, self.tr("&Statistics"), self.statistics),
            action(self, self.tr("&Verify"), self.verify),
            action(self, self.tr("Rule &Workbench"), self.workbench),
            action(self, self.tr("Compare Rea&dings"), self.readings),
            action(self, self.tr("&Compare a Witness"), self.compare),
            action(self, self.tr("&Manuscripts"), self.manuscripts, "Ctrl+Shift+M"),
        ]
        # The workbench is made on first use, so these cannot be its own.
        self.rule_file_actions = [
            action(self, self.tr("Open &Rules…"), lambda: self.workbench().open_file()),
            action(self, self.tr("Save R&ules"), lambda: self.workbench().save_file()),
        ]

    def _check_tab(self) -> CheckPanel:
        return self._raise(self._panel(CheckPanel, self._new_check), "check", self.tr("Check"))

    def _resume_check(self) -> None:
        panel = self._check_tab()
        if self._session.check.report is None:
            panel.run()

    def _new_check(self) -> CheckPanel:
        panel = CheckPanel(self._session, self.documents)
        panel.text_requested.connect(self.show_text)
        panel.summoned.connect(lambda: self._check_tab().findings.setFocus())
        return panel

    def _workbench(self) -> Workbench:
        return self._panel(Workbench, self._new_workbench)

    def _comparison(self) -> ComparePanel:
        return self._raise(
            self._panel(ComparePanel, self._new_comparison), "compare", self.tr("Compare")
        )

    def _new_workbench(self) -> Workbench:
        bench = Workbench(self._session)
        bench.applied.connect(self.show_text)
        draft = self._session.draft
        bench.verify_requested.connect(lambda: self.verify(lambda: draft.file.applied()))
        bench.file_opened.connect(self.file_opened)
        return bench

    def _new_comparison(self) -> ComparePanel:
        panel = ComparePanel(self._session)
        panel.text_requested.connect(self.show_text)
        return panel

    def _new_readings(self) -> ComparisonPanel:
        panel = ComparisonPanel(self._session)
        panel.text_requested.connect(self.show_text)
        panel.add_requested.connect(self.reading_wanted)
        return panel

    def _new_catalogue(self) -> Catalogue:
        catalogue = Catalogue(self._session)
        catalogue.edit_requested.connect(self.edit_rule)
        catalogue.text_requested.connect(self.show_text)
        return catalogue

    def _panel(self, kind: type[_Panel], make: Callable[[], _Panel]) -> _Panel:
        if kind not in self._panels:
            self._panels[kind] = make()
        panel = self._panels[kind]
        assert isinstance(panel, kind)
        return panel

    def _raise(self, panel: _Panel, name: str, title: str) -> _Panel:
        if self.indexOf(panel) < 0:
            panel.setObjectName(name)
            if name in _WIDE:
                panel.setMinimumWidth(1)  # Or it would claim its width beside the docks too.
            self.addTab(panel, title)
        self.setCurrentWidget(panel)
        return panel

    def _follow_cursor(self) -> None:
        """A jump shows the text, unless it comes from a list that one reads down."""
        current, focus = self.currentWidget(), self.window().focusWidget()
        reads_down = self.current_tab not in _LEFT_ON_A_JUMP
        if not (reads_down and focus is not None and current.isAncestorOf(focus)):
            self.setCurrentIndex(0)

    def _hide_if_refused(self) -> None:
        session = self._session
        self.text.setVisible(not session.is_hidden)
        self.not_shown.setVisible(session.is_hidden)
