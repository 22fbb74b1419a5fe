"""A list of a reading's topics, of which several can be ticked."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem, QWidget, QWidgetAction

from engine import internal
from tajweed_gui.language import names
from tajweed_gui.widgets.basics import column

_ID = Qt.ItemDataRole.UserRole


class TopicList(QWidget):
    changed = Signal(tuple)
    """The ids that are ticked, in the order of teaching."""

    def __init__(self, rules: internal.RuleSet) -> None:
        super().__init__()
        self._rules = rules
        self.filter = QLineEdit(placeholderText=self.tr("Find a rule, as in ikhfa"))
        self.filter.setAccessibleName(self.tr("Find a rule"))
        self.list = QListWidget()
        self.list.setAccessibleName(self.tr("Rules"))
        self.list.setFixedSize(330, 190)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.items: dict[str, QListWidgetItem] = {}
        for topic in rules.topics.values():
            item = QListWidgetItem(" · ".join(filter(None, names(topic))), self.list)
            # A click anywhere on the row ticks it, so the box itself must not tick it again.
            item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsUserCheckable)
            item.setData(_ID, topic.id)
            self.items[topic.id] = item
        self.show_chosen(())
        column(self, self.filter, self.list, margin=4)
        self.setFocusProxy(self.filter)
        self.filter.textChanged.connect(self._narrow)
        self.filter.returnPressed.connect(self._tick_best)
        self.list.itemClicked.connect(self._tick)
        self.list.addAction("", "Space", lambda: self._tick(self.list.currentItem()))
        self.list.actions()[0].setShortcutContext(Qt.ShortcutContext.WidgetShortcut)

    @property
    def chosen(self) -> tuple[str, ...]:
        ticked = Qt.CheckState.Checked
        return tuple(key for key, item in self.items.items() if item.checkState() == ticked)

    def show_chosen(self, ids: Sequence[str]) -> None:
        with QSignalBlocker(self.list):
            for key, item in self.items.items():
                item.setCheckState(Qt.CheckState.Checked if key in ids else Qt.CheckState.Unchecked)

    def as_action(self, parent: QWidget) -> QWidgetAction:
        """For a menu, which stays open while rules are ticked."""
        holder = QWidgetAction(parent)
        holder.setDefaultWidget(self)
        return holder

    def _narrow(self, typed: str) -> None:
        found = {each.id for each in self._rules.find_topics(typed)}
        for key, item in self.items.items():
            item.setHidden(key not in found)

    def _tick_best(self) -> None:
        if self.filter.text().strip():
            for topic in self._rules.find_topics(self.filter.text())[:1]:
                self._tick(self.items[topic.id])

    def _tick(self, item: QListWidgetItem | None) -> None:
        if item is not None:
            self.show_chosen(list(set(self.chosen) ^ {item.data(_ID)}))
            self.changed.emit(self.chosen)
