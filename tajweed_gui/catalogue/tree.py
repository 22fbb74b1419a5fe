"""The topics, each over its rules."""

from collections import Counter
from collections.abc import Mapping, Sequence
from html import escape
from typing import NamedTuple

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QColor, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from engine import internal
from tajweed_gui.catalogue.beside_base import BesideBase
from tajweed_gui.icons import swatch
from tajweed_gui.language import is_arabic, names, say
from tajweed_gui.session import Session
from tajweed_gui.theme import colours_of

Places = Mapping[tuple[str, str], Sequence[internal.Place]]
_NAME, _OTHER_NAME, _LETTERS, _DIFFERENCE, _COUNT = range(5)


class Subject(NamedTuple):
    """A topic, or one of its rules. Rules that have no topic are under an empty one."""

    topic: str
    rule: str = ""

    def places(self, found: Places) -> list[internal.Place] | None:
        """None until they are known."""
        if self.rule:
            return list(found[self]) if self in found else None
        # Two rules may write one thing, as in a ṣilah kubrā.
        merged: Counter[internal.Place] = Counter()
        for key, places in found.items():
            if key[0] == self.topic:
                merged |= Counter(places)
        return sorted(merged.elements())


class TopicTree(QTreeWidget):
    def __init__(self, session: Session, beside: BesideBase) -> None:
        super().__init__()
        self._session, self._beside = session, beside
        self.rows: dict[Subject, QTreeWidgetItem] = {}
        self.setAccessibleName(self.tr("Rules"))
        titles = [self.tr("Topic or rule"), self.tr("Arabic, or id"), self.tr("Letters")]
        self.setHeaderLabels([*titles, beside.heading, self.tr("Places")])
        self.setColumnHidden(_DIFFERENCE, not beside.heading)
        self.setIndentation(14)
        self.setUniformRowHeights(True)
        header = self.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(_NAME, QHeaderView.ResizeMode.Stretch)
        session.look_changed.connect(self._recolour)

    @property
    def subject(self) -> Subject | None:
        return next((key for key, item in self.rows.items() if item is self.currentItem()), None)

    def show_rules(self) -> None:
        rules, chosen = self._beside.rules, self.subject
        opened = {key for key, item in self.rows.items() if item.isExpanded()}
        self.rows = {}
        self.clear()
        for topic in (*rules.topics, ""):
            for rule in (each for each in rules if topic in (each.topics or [""])):
                if Subject(topic) not in self.rows:
                    self._add(Subject(topic), self._topic_texts(rules.topics.get(topic)))
                letters = " + ".join(_spaced(each) for each in rule.letters if each)
                self._add(Subject(topic, rule.id), [say(rule.name), rule.id, letters])
        for key in opened & self.rows.keys():
            self.rows[key].setExpanded(True)
        if chosen in self.rows:
            self.setCurrentItem(self.rows[chosen])
        self._recolour()

    def show_counts(self, found: Places) -> None:
        for key, item in self.rows.items():
            places = key.places(found) if self.is_known(key, found) else None
            count = "…" if places is None else f"{len(places):,}"
            item.setText(_COUNT, "" if self._beside.lacks(*key) else count)

    def is_known(self, subject: Subject, found: Places) -> bool:
        own = [key for key in self.rows if key.rule and key.topic == subject.topic]
        wanted = [subject] if subject.rule else own
        return all(key in found or self._beside.lacks(*key) for key in wanted)

    def narrow(self, query: str, group: str = "") -> None:
        """To the topics of this name, and the rules with it in their id, alias or name.

        `group` is one of `BesideBase.groups`.
        """
        rules, typed = self._beside.rules, query.strip().casefold()
        topics = (
            [each.id for each in rules.find_topics(query)] if any(map(str.isalpha, typed)) else []
        )
        named = {
            rule.id
            for rule in rules
            if any(typed in each.casefold() for each in (rule.id, *rule.aliases, say(rule.name)))
        }
        shown = {
            key for key in self.rows if key.rule and (key.topic in topics or key.rule in named)
        }
        wanted = {key for key in self.rows if self._beside.is_in(group, *key)}
        # A topic whose lesson alone differs has no rule to bring it along.
        alone = {Subject(key.topic) for key in shown} & wanted
        shown &= wanted
        shown |= alone | {Subject(key.topic) for key in shown}
        for key, item in self.rows.items():
            item.setHidden(key not in shown)
            item.setExpanded(bool(typed))
        exact = (key for key in self.rows if typed and key.rule.casefold() == typed)
        best = next(exact, None) or next((Subject(each) for each in topics), None)
        if best not in shown and self.subject not in shown:
            best = next((key for key in self.rows if key in shown), None)
        if best is not None and best in shown:
            self.setCurrentItem(self.rows[best])

    def resizeEvent(self, event: QResizeEvent) -> None:
        shares = {_OTHER_NAME: 0.17, _LETTERS: 0.32, _COUNT: 0.1}
        if not self.isColumnHidden(_DIFFERENCE):
            shares = {_OTHER_NAME: 0.16, _LETTERS: 0.13, _DIFFERENCE: 0.32, _COUNT: 0.09}
        for section, share in shares.items():
            self.header().resizeSection(section, round(share * event.size().width()))
        super().resizeEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._recolour()
        super().changeEvent(event)

    def _topic_texts(self, topic: internal.Topic | None) -> list[str]:
        if topic is None:
            return [self.tr("Other rules"), "", ""]
        return [names(topic)[0], topic.id if is_arabic() else topic.arabic, _spaced(topic.letters)]

    def _add(self, subject: Subject, texts: list[str]) -> None:
        parent = self.rows[Subject(subject.topic)] if subject.rule else self.invisibleRootItem()
        texts = [*texts, self._beside.in_words(*subject)]
        item = self.rows[subject] = QTreeWidgetItem(parent, texts)
        font, align = self.font(), Qt.AlignmentFlag
        font.setBold(not subject.rule)
        item.setFont(_NAME, font)
        for column, text in enumerate(texts):
            item.setToolTip(column, f"<p>{escape(text)}</p>" if text else "")
        item.setTextAlignment(_LETTERS, align.AlignRight | align.AlignAbsolute | align.AlignVCenter)
        item.setTextAlignment(_COUNT, align.AlignRight | align.AlignAbsolute | align.AlignVCenter)

    def _recolour(self) -> None:
        colours, colouring = colours_of(self), self._session.look.colouring
        for key, row in self.rows.items():
            difference = self._beside.difference(*key)
            is_heard = difference is not None and difference.concerns == "recitation"
            row.setForeground(_DIFFERENCE, QColor(colours.accent if is_heard else colours.muted))
            if self._beside.lacks(*key):
                for column in (_NAME, _OTHER_NAME, _LETTERS):
                    row.setForeground(column, QColor(colours.muted))
        for topic in self._session.rules.topics.values():
            if item := self.rows.get(Subject(topic.id)):
                colour = colouring.tinted(topic.colour).on(colours.dark)
                is_ink = topic.colour.is_ink
                item.setIcon(_NAME, swatch(colours.line if is_ink else colour, not is_ink))


def _spaced(letters: str) -> str:
    return "\u2009".join(letters)
