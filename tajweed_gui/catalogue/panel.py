"""The catalogue's tab."""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QPalette, QShowEvent
from PySide6.QtWidgets import QFrame, QLineEdit, QScrollArea, QSplitter, QWidget

from tajweed_gui.catalogue.beside_base import BesideBase
from tajweed_gui.catalogue.tree import Places, TopicTree
from tajweed_gui.inspector.detail import RuleDetail, cited
from tajweed_gui.language import names, say
from tajweed_gui.session import Session
from tajweed_gui.statistics.survey import of_topics
from tajweed_gui.widgets.basics import MUTED, STRETCH, button, choice, column, label, row, small
from tajweed_gui.widgets.places import PlaceList
from tajweed_gui.widgets.task_bar import TaskBar


class Catalogue(QWidget):
    edit_requested = Signal(str)
    text_requested = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._layer, self._all = (of_topics(session, self, unmarked) for unmarked in (False, True))
        self.filter = QLineEdit(clearButtonEnabled=True)
        self.filter.setAccessibleName(self.tr("Filter the rules"))
        self.filter.setPlaceholderText(self.tr("Filter by name or id, as in ikhfa, إخفاء or N4.A"))
        self._beside = BesideBase(session, self)
        self.group = choice(self.tr("Which rules are listed"), self._beside.groups)
        self.tree = TopicTree(session, self._beside)
        self.tree.setIconSize(QSize(11, 11))
        self.title, self.lesson = label(scale=1.2), label()
        self.difference, self.source = label(role=QPalette.ColorRole.Link), small(wrap=True)
        self.detail = RuleDetail()
        self.detail.more.click()
        self.detail.more.hide()
        self.subject = label(role=MUTED, wrap=False)
        self.places = PlaceList(self.tr("Occurrences"), session)
        self.previous = button(self.tr("Previous"), lambda: self.places.step(-1))
        self.next = button(self.tr("Next"), lambda: self.places.step(1))
        self.show_place = button(self.tr("Show in the text"), self._show_place)
        self.export = self.places.export_button()
        self._lay_out()
        self.setFocusProxy(self.filter)
        self.group.setVisible(self.group.count() > 1)
        self.filter.textChanged.connect(self._narrow)
        self.group.currentIndexChanged.connect(self._narrow)
        self.tree.currentItemChanged.connect(self._choose)
        self.detail.edit_requested.connect(self.edit_requested)
        self.places.chosen.connect(self._mark)
        self.places.activated.connect(self._show_place)
        for survey in (self._layer, self._all):
            survey.changed.connect(self._count)
        session.text_changed.connect(self._list)
        self._list()

    def showEvent(self, event: QShowEvent) -> None:
        self._request()

    def _lay_out(self) -> None:
        rules, about, found = QWidget(), QWidget(), QWidget()
        bars = (TaskBar(each.task) for each in (self._layer, self._all))
        column(rules, row(self.filter, self.group), self.tree, *bars, margin=0)
        heading = QWidget()
        texts = (self.title, self.difference, self.lesson, self.source)
        column(heading, *texts).setContentsMargins(12, 8, 8, 0)
        column(about, heading, self.detail, STRETCH, margin=0)
        self.about = QScrollArea(widgetResizable=True)
        self.about.setAccessibleName(self.tr("The chosen rule"))
        self.about.setBackgroundRole(QPalette.ColorRole.Base)
        self.about.setFrameShape(QFrame.Shape.StyledPanel)
        self.about.setWidget(about)
        steps = row(self.previous, self.next, self.show_place, STRETCH, self.export)
        column(found, self.subject, self.places, steps, margin=0)
        chosen, halves = QSplitter(Qt.Orientation.Vertical), QSplitter()
        for splitter, parts, sizes in (
            (chosen, (self.about, found), [290, 330]),
            (halves, (rules, chosen), [720, 540]),
        ):
            for part in parts:
                splitter.addWidget(part)
            splitter.setSizes(sizes)
        column(self, halves)

    @property
    def _found(self) -> Places:
        return self._all.places or self._layer.places or {}

    def _request(self) -> None:
        """The layer's places come first, since they are found so much sooner."""
        if self.isVisible():
            (self._layer if self._layer.places is None else self._all).request()

    def _list(self) -> None:
        self.tree.show_rules()
        if self.filter.text() or self._beside.heading:
            self._narrow()
        if self.tree.subject is None:
            self.tree.setCurrentItem(next(iter(self.tree.rows.values())))
        self._count()

    def _narrow(self) -> None:
        self.tree.narrow(self.filter.text(), self.group.currentData())

    def _count(self) -> None:
        self._request()
        self.tree.show_counts(self._found)
        if not self.places.rows:
            self._choose()

    def _choose(self) -> None:
        session, subject = self._session, self.tree.subject
        if subject is None:
            self.places.set_rows([])
            return
        is_lacking = self._beside.lacks(*subject)
        rules = self._beside.rules
        topic = rules.topics.get(subject.topic)
        self.title.setText(
            " · ".join(filter(None, names(topic))) if topic else self.tr("Other rules")
        )
        self.lesson.setText(say(topic.lesson) if topic and not subject.rule else "")
        self.source.setText("" if subject.rule else cited(None, topic))
        self.difference.setText(self._beside.in_full(*subject))
        for text in (self.difference, self.lesson, self.source):
            text.setVisible(bool(text.text()))
        self.detail.setVisible(bool(subject.rule))
        if subject.rule:
            self.detail.show_rule(rules[subject.rule], rules, None)
            self.detail.edit.setVisible(not is_lacking)
        if is_lacking:
            self.places.set_rows([])
            self.subject.clear()
            return
        places = subject.places(self._found) if self.tree.is_known(subject, self._found) else None
        self.places.show_places(places or [], session.surveyed, subject.rule or subject.topic)
        said = self.tr("Places in {}, in any way of reading: {}")
        self.subject.setText(
            said.format(session.surveyed_name, "…" if places is None else f"{len(places):,}")
        )

    def _show_place(self) -> None:
        if not self.places.selectedIndexes():
            self.places.step(1)
        self.text_requested.emit()

    def _mark(self) -> None:
        if (inspected := self._session.inspected) is None:
            return
        passage, (verse, word) = inspected
        recited = (each.annotation for each in passage.recite(verse).possible if each.word == word)
        hits = (each for each in (*passage.annotate(verse).touching, *recited) if each.word == word)
        topic, rule = self.tree.subject or ("", "")
        own = (each for each in hits if each.hit.topic == topic and rule in ("", each.rule.id))
        self._session.set_mark(next(own, None))
