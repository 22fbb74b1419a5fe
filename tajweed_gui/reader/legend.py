"""A line below the text, or two: what the colours mean, and which of them show."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent, QPoint, QSize, Qt
from PySide6.QtGui import QAction, QColor, QResizeEvent
from PySide6.QtWidgets import QColorDialog, QMenu, QToolBar, QToolButton

from engine import internal
from tajweed_gui.actions import action, one_of
from tajweed_gui.icons import swatch
from tajweed_gui.language import say
from tajweed_gui.session import Session
from tajweed_gui.theme import colours_of
from tajweed_gui.widgets.basics import choice, choose, smaller
from tajweed_gui.widgets.topics import TopicList

# The lightness that a user's colour is given on the ground that it was not chosen on.
_ON_LIGHT, _ON_DARK = 0.42, 0.66


class Legend(QToolBar):
    def __init__(self, session: Session) -> None:
        super().__init__(movable=False)
        self._session = session
        self.second_line = QToolBar(movable=False)
        """For the entries that do not fit. The window places it."""
        for bar, name in ((self, "legend"), (self.second_line, "legend-continued")):
            bar.setObjectName(name)
            bar.setWindowTitle(self.tr("Legend"))
            bar.toggleViewAction().setVisible(False)
            bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            bar.setIconSize(QSize(11, 11))
            bar.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            bar.customContextMenuRequested.connect(partial(self._offer, bar))
        self.second_line.hide()
        self.entries: dict[str, QAction] = {}
        self._shown: tuple[object, ...] = ()
        self._make_actions()
        self.by = choice(
            self.tr("Colour by"), {key: each.iconText() for key, each in self.ways.items()}
        )
        self.only = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self.only.setText(self.tr("Only…"))
        self.only.setMenu(QMenu(self))
        self.only.menu().aboutToShow.connect(self._offer_only)
        self.topics: TopicList | None = None
        """Made on first use."""
        self.addWidget(self.by)
        self.addActions([self.all, self.none])
        self.addWidget(self.only)
        self._switches = [self.all, self.none, self.addSeparator()]
        self.by.activated.connect(lambda: self._colour_by(self.by.currentData()))
        session.look_changed.connect(self._refresh)
        session.passage_changed.connect(self._refresh)
        self._refresh()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self._shown:
            self._refresh()
        super().changeEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._wrap()

    def _wrap(self) -> None:
        """Qt would hide the last entries behind an arrow."""
        if not self.testAttribute(Qt.WidgetAttribute.WA_Resized):
            return
        layout, entries = self.layout(), list(self.entries.values())
        assert layout is not None
        margins, gap = layout.contentsMargins(), layout.spacing()
        room = self.width() - margins.left() - margins.right()
        later = []
        for each in (*(e for e in self.actions() if e not in entries and e.isVisible()), *entries):
            bar = self if each in self.actions() else self.second_line
            room -= bar.widgetForAction(each).sizeHint().width() + gap
            if room < 0 and each in entries:
                later.append(each)
        if later != self.second_line.actions():
            for each in (*later, *self.second_line.actions()):
                self.removeAction(each)
                self.second_line.removeAction(each)
            self.addActions([e for e in entries if e not in (*later, *self.actions())])
            self.second_line.addActions(later)
        self.second_line.setVisible(bool(later))

    def _make_actions(self) -> None:
        session, colouring = self._session, self._session.look.colouring
        ways = {
            "written": self.tr("&Written layer"),
            "recitation": self.tr("&Recitation"),
            "none": self.tr("&No colours"),
        }
        palettes = {
            "known": self.tr("As in &printed muṣḥafs"),
            "safe": self.tr("Colour-&blind safe"),
        }
        self.ways = one_of(self, ways, self._colour_by, colouring.by)
        self.palettes = one_of(
            self, palettes, lambda key: session.set_colouring(palette=key), colouring.palette
        )
        self.all = action(self, self.tr("All"), self._show_all)
        self.none = action(self, self.tr("None"), partial(self._show, set()))
        self.change = QMenu(self.tr("&Change a Colour"), self)
        self.forget = action(
            self, self.tr("&Forget My Colours"), partial(session.set_colouring, own=())
        )

    def _legend(self) -> list[internal.Colour]:
        return self._session.look.colouring.legend(self._session.rules)

    def _refresh(self) -> None:
        session, on_dark = self._session, colours_of(self).dark
        colouring, rules, is_quran = session.look.colouring, session.rules, session.passage.is_quran
        if self._shown == (shown := (colouring, on_dark, is_quran)):
            return
        self._shown = shown
        choose(self.by, colouring.by)
        self.ways[colouring.by].setChecked(True)
        self.palettes[colouring.palette].setChecked(True)
        self.forget.setEnabled(bool(colouring.own))
        self.change.setEnabled(colouring.by != "none")
        for each in self._switches:
            each.setVisible(colouring.by != "none")
        legend = self._entries_of(colouring)
        self._list([each.id for each in legend])
        self.change.clear()
        for colour in legend:
            name, is_on = say(colour.name), colouring.shows(colour, rules)
            entry, mark = self.entries[colour.id], swatch(colour.on(on_dark))
            font = smaller(self.font())
            font.setStrikeOut(not is_on)
            entry.setText(name)
            entry.setFont(font)
            entry.setIcon(mark if is_on else swatch(colour.on(on_dark), is_filled=False))
            entry.setToolTip(self.tr("Click to hide") if is_on else self.tr("Click to show"))
            self.change.addAction(mark, name, partial(self._pick, colour.id))
        self._wrap()

    def _entries_of(self, colouring: internal.Colouring) -> list[internal.Colour]:
        """Only a user's own text has marks that are no part of the layer, at its cut edges."""
        rules, is_quran = self._session.rules, self._session.passage.is_quran
        outside = set(rules.families) - set(rules.layer_families) if is_quran else set()
        return [each for each in colouring.legend(rules) if outside.isdisjoint(each.families)]

    def _offer_only(self) -> None:
        """Any rules, and below them each colour."""
        menu, colouring = self.only.menu(), self._session.look.colouring
        if self.topics is None:
            self.topics = TopicList(self._session.rules)
            self.topics.changed.connect(self._show_topics)
            menu.addAction(self.topics.as_action(self))
        for entry in menu.actions()[1:]:
            menu.removeAction(entry)
            entry.deleteLater()
        self.topics.show_chosen(colouring.topics)
        self.topics.setFocus()
        usual = replace(colouring, topics=())
        if colours := self._entries_of(usual):
            menu.addSection(self.tr("Or one colour"))
        for colour in colours:
            only = usual.showing({colour.id}, self._session.rules)
            mark = swatch(colour.on(colours_of(self).dark))
            menu.addAction(mark, say(colour.name), partial(self._session.set_look, colouring=only))

    def _show_topics(self, topics: tuple[str, ...]) -> None:
        self._session.set_look(colouring=self._session.look.colouring.with_topics(topics))

    def _colour_by(self, way: str) -> None:
        self._session.set_colouring(by=way, topics=())

    def _show_all(self) -> None:
        self._session.set_colouring(topics=())
        self._show({each.id for each in self._legend()})

    def _list(self, ids: list[str]) -> None:
        """The entries stay while they can, so that the one with the focus keeps it."""
        if ids == list(self.entries):
            return
        for entry in self.entries.values():
            self.removeAction(entry)
            self.second_line.removeAction(entry)
            entry.deleteLater()
        self.entries = {key: action(self, "", partial(self._switch, key)) for key in ids}
        self.addActions(list(self.entries.values()))

    def _switch(self, key: str) -> None:
        colouring, rules = self._session.look.colouring, self._session.rules
        self._show({each.id for each in self._legend() if colouring.shows(each, rules)} ^ {key})

    def _show(self, ids: set[str]) -> None:
        session = self._session
        session.set_look(colouring=session.look.colouring.showing(ids, session.rules))

    def _offer(self, bar: QToolBar, at: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for key in (key for key, each in self.entries.items() if each is bar.actionAt(at)):
            menu.addAction(self.tr("Only This"), partial(self._show, {key}))
            menu.addAction(self.tr("Change This Colour…"), partial(self._pick, key))
            menu.addSeparator()
        menu.addActions([*self.palettes.values(), self.forget])
        menu.popup(bar.mapToGlobal(at))

    def _pick(self, key: str) -> None:
        old, on_dark = next(e for e in self._legend() if e.id == key), colours_of(self).dark
        chosen = QColorDialog.getColor(QColor(old.on(on_dark)), self, say(old.name))
        if not chosen.isValid():
            return
        lightness = _ON_LIGHT if on_dark else _ON_DARK
        other = QColor.fromHslF(chosen.hslHueF(), chosen.hslSaturationF(), lightness).name()
        light, dark = (other, chosen.name()) if on_dark else (chosen.name(), other)
        colouring = self._session.look.colouring
        own = (*(each for each in colouring.own if each[0] != key), (key, light, dark))
        self._session.set_look(colouring=replace(colouring, own=own))
