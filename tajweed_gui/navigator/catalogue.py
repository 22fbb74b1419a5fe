"""Every rule by family, with its count and all its places."""

from html import escape

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QHeaderView,
    QScrollArea,
    QSplitter,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from tajweed_gui.inspector.card import RuleCard
from tajweed_gui.session import Session
from tajweed_gui.statistics.survey import Survey
from tajweed_gui.widgets.basics import MUTED, button, column, label, row
from tajweed_gui.widgets.places import PlaceList
from tajweed_gui.widgets.task_bar import TaskBar

_RULE = Qt.ItemDataRole.UserRole


class Catalogue(QWidget):
    edit_requested = Signal(str)

    def __init__(self, session: Session, survey: Survey) -> None:
        super().__init__()
        self._session, self._survey = session, survey
        self._rule = ""
        self.tree = QTreeWidget()
        self.tree.setAccessibleName(self.tr("Rules"))
        self.tree.setHeaderLabels([self.tr("Rule"), self.tr("Hits")])
        self.tree.setIndentation(12)
        self.tree.header().setStretchLastSection(False)
        self.tree.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.tree.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.details = QScrollArea(widgetResizable=True)
        self.details.setAccessibleName(self.tr("The chosen rule"))
        self.details.setWidget(label(self.tr("Choose a rule to see it and its places."), MUTED))
        self.places = PlaceList(self.tr("Occurrences"), session)
        self.previous = button(self.tr("Previous"), lambda: self.places.step(-1))
        self.next = button(self.tr("Next"), lambda: self.places.step(1))
        parts = QSplitter(Qt.Orientation.Vertical)
        for part in (self.tree, self.details, self.places):
            parts.addWidget(part)
        parts.setSizes([200, 170, 230])
        column(self, TaskBar(survey.task), parts, row(self.previous, self.next), margin=6)
        self.setFocusProxy(self.tree)
        self.tree.currentItemChanged.connect(self._choose)
        self.places.chosen.connect(self._mark)
        survey.changed.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        if self._survey.places is None or not self.tree.topLevelItemCount():
            self._refresh()

    def _refresh(self) -> None:
        if self.isVisible():
            self._survey.request()
        rules = self._session.rules
        tops = map(self.tree.topLevelItem, range(self.tree.topLevelItemCount()))
        opened = {item.text(0) for item in tops if item and item.isExpanded()}
        self.tree.clear()
        self.places.show_places([], self._session.quran)
        for family in rules.families.values():
            parent = QTreeWidgetItem(self.tree, [family.name])
            parent.setExpanded(family.name in opened)
            members = [rule for rule in rules if rule.family == family.id]
            for rule in members:
                item = QTreeWidgetItem(parent, [f"{rule.id}  {rule.name}"])
                item.setData(0, _RULE, rule.id)
                item.setToolTip(0, f"<p>{escape(rule.name)}</p>")
                self._count(item, [rule.id])
                if rule.id == self._rule:
                    self.tree.setCurrentItem(item)
            self._count(parent, [rule.id for rule in members])

    def _count(self, item: QTreeWidgetItem, rules: list[str]) -> None:
        if rules and (places := self._survey.places):
            item.setText(1, f"{sum(len(places[rule]) for rule in rules):,}")
            item.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)

    def _choose(self, item: QTreeWidgetItem | None) -> None:
        if item is None or not item.data(0, _RULE):
            return
        self._rule = item.data(0, _RULE)
        rule = self._session.rules[self._rule]
        card = RuleCard(rule, self._session.rules.families[rule.family])
        card.edit_requested.connect(self.edit_requested)
        self.details.setWidget(card)
        self._survey.request()
        self.places.show_places((self._survey.places or {}).get(rule.id, []), self._session.quran)

    def _mark(self) -> None:
        word = self._session.explanation()
        hits = (each for each in (*word.fired, *word.recited) if each.rule.id == self._rule)
        own = (each for each in hits if each.word == self._session.cursor.word)
        self._session.set_mark(next(own, None))
