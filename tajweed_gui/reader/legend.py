"""The families with their colours, each with a switch; or the colours of the recitation."""

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QColor, QResizeEvent
from PySide6.QtWidgets import QFrame, QListView, QListWidget, QListWidgetItem

from tajweed_gui.session import Session
from tajweed_gui.theme import colours_of

_FAMILY = Qt.ItemDataRole.UserRole


class Legend(QListWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.setAccessibleName(self.tr("Colours of the families"))
        self.setFlow(QListView.Flow.LeftToRight)
        self.setWrapping(True)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setSelectionMode(QListView.SelectionMode.NoSelection)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setSpacing(3)
        self.setIconSize(QSize(9, 9))
        self.viewport().setAutoFillBackground(False)
        for family in session.rules.families.values():
            item = QListWidgetItem(family.name, self)
            item.setData(_FAMILY, family.id)
            item.setToolTip(self.tr("Colour the family “{}”").format(family.id))
        self._topics = {each: QListWidgetItem(each.name, self) for each in session.rules.colours}
        for item in self._topics.values():
            item.setFlags(Qt.ItemFlag.ItemIsEnabled)
        self._refresh()
        self.itemChanged.connect(self._switch)
        session.look_changed.connect(self._refresh)
        session.passage_changed.connect(self._refresh)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        self.doItemsLayout()
        shown = [item for item in map(self.item, range(self.count())) if not item.isHidden()]
        first, last = map(self.visualItemRect, (shown[0], shown[-1]))
        self.setFixedHeight(last.bottom() - first.top() + 10)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._refresh()
        super().changeEvent(event)

    def _refresh(self) -> None:
        self.blockSignals(True)
        on_dark = colours_of(self).dark
        is_recited = "recited" not in self._session.look.uncoloured
        for colour, item in self._topics.items():
            item.setData(Qt.ItemDataRole.DecorationRole, QColor(colour.on(on_dark)))
            item.setHidden(not is_recited)
        for row, family in enumerate(self._session.rules.families.values()):
            item = self.item(row)
            if family.id != "recited":
                item.setData(Qt.ItemDataRole.DecorationRole, QColor(family.colour(on_dark)))
            is_off = family.id in self._session.look.uncoloured
            item.setCheckState(Qt.CheckState.Unchecked if is_off else Qt.CheckState.Checked)
            # Only a user's own text has cut edges.
            is_unused = family.id == "edge" and self._session.passage.is_quran
            item.setHidden(is_unused or (is_recited and family.id != "recited"))
        self.blockSignals(False)
        self._fit()

    def _switch(self, item: QListWidgetItem) -> None:
        self._session.set_look(uncoloured=self._session.look.uncoloured ^ {item.data(_FAMILY)})
