"""The inspector: the facts of `tajweed explain`, for the word or āyah under the cursor."""

from collections.abc import Iterator
from functools import partial
from itertools import islice

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QFrame, QScrollArea, QToolButton, QWidget

import engine
from tajweed_gui.actions import action
from tajweed_gui.inspector.card import RuleCard
from tajweed_gui.inspector.heading import WordHeading
from tajweed_gui.session import Session
from tajweed_gui.widgets.basics import MUTED, STRETCH, column, label, row

# A long āyah has a hundred cards. The first fill the view at once, and the rest follow.
_AT_ONCE = 3
_MOST_CARDS = 300


class Inspector(QWidget):
    edit_requested = Signal(str)
    summoned = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.cards: list[RuleCard] = []
        self.reference = label(scale=1.25, wrap=False)
        self.whole_ayah = QToolButton(autoRaise=True)
        self.whole_ayah.setText(self.tr("Whole āyah"))
        self.whole_ayah.clicked.connect(lambda: session.move(session.cursor.verse))
        self.heading = WordHeading()
        self._scroller = QScrollArea(widgetResizable=True)
        self._scroller.setAccessibleName(self.tr("Rules that fired"))
        self._scroller.setFrameShape(QFrame.Shape.NoFrame)
        self._scroller.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        top = row(self.reference, STRETCH, self.heading.reveal, self.whole_ayah)
        column(self, top, self.heading, self._scroller).setSpacing(2)
        self.setFocusProxy(self._scroller)
        self.focus_action = action(self, self.tr("&Inspector"), self._summon, "Ctrl+I")
        self._pending: Iterator[QWidget] = iter(())
        self._shown: tuple[object, ...] = ()
        self._timer = QTimer(self, singleShot=True, interval=40)
        self._timer.timeout.connect(self._add_some)
        session.cursor_moved.connect(self._refresh)
        session.passage_changed.connect(self._refresh)
        session.mark_changed.connect(self._show_mark)

    def _summon(self) -> None:
        self.summoned.emit()
        self.setFocus()

    def _refresh(self) -> None:
        session = self._session
        if self._shown == (shown := (session.passage, session.cursor)):
            self._show_mark()
            return
        self._shown = shown
        word, is_word = session.explanation(), bool(session.cursor.word)
        self.reference.setText(word.reference)
        for widget in (self.heading, self.heading.reveal, self.whole_ayah):
            widget.setVisible(is_word)
        if is_word:
            self.heading.show_word(word)
        page = QWidget()
        self._list = column(page, STRETCH, margin=0)
        self.cards = []
        self._pending = islice(self._widgets(word, is_word), _MOST_CARDS)
        self._add_some(_MOST_CARDS if is_word else _AT_ONCE)
        self._scroller.setWidget(page)

    def _widgets(self, word: engine.Explanation, is_word: bool) -> Iterator[QWidget]:
        if not is_word:
            hint = self.tr("Rules that fired here: {}. Click a word to narrow them.")
            yield label(hint.format(len(word.fired)), MUTED)
            yield from map(self._card, sorted(word.fired, key=lambda each: each.start))
            return
        if not word.fired:
            yield label(self.tr("No rule of the written layer fires on this word."), MUTED)
        yield from map(self._card, word.fired)
        for title, annotations in (
            (self.tr("Why not"), word.blocked),
            (self.tr("Recited, but not marked"), word.recited),
        ):
            if annotations:
                yield label(title, MUTED, scale=1)
                yield from map(self._card, annotations)

    def _card(self, annotation: engine.Annotation) -> RuleCard:
        rule = annotation.rule
        card = RuleCard(rule, self._session.rules.families[rule.family], annotation.hit)
        card.chosen.connect(partial(self._session.set_mark, annotation))
        card.edit_requested.connect(self.edit_requested)
        self.cards.append(card)
        return card

    def _add_some(self, count: int = 2 * _AT_ONCE) -> None:
        widgets = list(islice(self._pending, count))
        for widget in widgets:
            self._list.insertWidget(self._list.count() - 1, widget)
        if len(widgets) == count:
            self._timer.start()

    def _show_mark(self) -> None:
        mark = self._session.mark
        for card in self.cards:
            card.set_marked(mark is not None and card.hit == mark.hit)
