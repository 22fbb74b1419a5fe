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

import engine
from tajweed_gui.inspector.card import RuleCard
from tajweed_gui.session import Session
from tajweed_gui.statistics.survey import Survey, of_rules
from tajweed_gui.widgets.basics import MUTED, button, column, label, row
from tajweed_gui.widgets.places import PlaceList
from tajweed_gui.widgets.task_bar import TaskBar

_RULE = Qt.ItemDataRole.UserRole


class Catalogue(QWidget):
    edit_requested = Signal(str)

    def __init__(self, session: Session, survey: Survey[str]) -> None:
        super().__init__()
        self._session, self._survey = session, survey
        self._unmarked = of_rules(session, unmarked=True)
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
        bars = TaskBar(survey.task), TaskBar(self._unmarked.task)
        column(self, *bars, parts, row(self.previous, self.next), margin=6)
        self.setFocusProxy(self.tree)
        self.tree.currentItemChanged.connect(self._choose)
        self.places.chosen.connect(self._mark)
        survey.changed.connect(self._refresh)
        self._unmarked.changed.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        if self._unmarked.places is None or not self.tree.topLevelItemCount():
            self._refresh()

    def _refresh(self) -> None:
        if self.isVisible():
            self._request()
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

    def _request(self) -> None:
        """The layer's places come first, since they are found so much sooner."""
        (self._survey if self._survey.places is None else self._unmarked).request()

    def _places(self, rule: str) -> dict[str, list[engine.Place]]:
        survey = self._unmarked if self._session.rules[rule].match else self._survey
        return survey.places or {}

    def _count(self, item: QTreeWidgetItem, rules: list[str]) -> None:
        if rules and (places := self._places(rules[0])):
            item.setText(1, f"{sum(len(places[rule]) for rule in rules):,}")
            item.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)

    def _choose(self, item: QTreeWidgetItem | None) -> None:
        if item is None or not item.data(0, _RULE):
            return
        self._rule = item.data(0, _RULE)
        rule = self._session.rules[self._rule]
        card = RuleCard(rule, self._session.rules)
        card.edit_requested.connect(self.edit_requested)
        self.details.setWidget(card)
        self._request()
        self.places.show_places(self._places(rule.id).get(rule.id, []), self._session.quran)

    def _mark(self) -> None:
        passage, (verse, word) = self._session.passage, self._session.cursor
        recited = (each.annotation for each in passage.recite(verse).possible if each.word == word)
        hits = (*passage.annotate(verse).touching, *recited)
        own = (each for each in hits if (each.rule.id, each.word) == (self._rule, word))
        self._session.set_mark(next(own, None))
