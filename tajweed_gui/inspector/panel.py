"""The inspector: the facts of `tajweed explain`, for the word or āyah under the cursor."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QFrame, QScrollArea, QToolButton, QWidget

import engine
from tajweed_gui.actions import action
from tajweed_gui.inspector.card import Case, RuleCard
from tajweed_gui.inspector.heading import WordHeading
from tajweed_gui.inspector.stopping import Pronounced, StopBar
from tajweed_gui.session import Session
from tajweed_gui.widgets.basics import MUTED, STRETCH, column, label, row

# A long āyah has a hundred cards. The first fill the view at once, and the rest follow.
_AT_ONCE = 4
_MOST_CARDS = 300
_FIRST_PAINT = 40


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
        self.stop_bar = StopBar(session)
        self.pronounced: Pronounced | None = None
        self._scroller = QScrollArea(widgetResizable=True)
        self._scroller.setAccessibleName(self.tr("Rules that fired"))
        self._scroller.setFrameShape(QFrame.Shape.NoFrame)
        self._scroller.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        top = row(self.reference, STRETCH, self.heading.reveal, self.whole_ayah)
        column(self, top, self.heading, self.stop_bar, self._scroller).setSpacing(2)
        self.setFocusProxy(self._scroller)
        self.focus_action = action(self, self.tr("&Inspector"), self._summon, "Ctrl+I")
        self._pending: Iterator[QWidget] = iter(())
        self._shown: tuple[object, ...] = ()
        self._stopped_on: frozenset[int] = frozenset()
        self._may_begin = False
        self._timer = QTimer(self, singleShot=True, interval=40)
        self._timer.timeout.connect(self._add_some)
        self._opening = QTimer(self, singleShot=True, interval=_FIRST_PAINT)
        self._opening.timeout.connect(self._begin)
        self.heading.hide()
        session.cursor_moved.connect(self._refresh)
        session.passage_changed.connect(self._refresh)
        session.stops_changed.connect(self._refresh)
        session.mark_changed.connect(self._show_mark)

    @property
    def is_complete(self) -> bool:
        return self._may_begin and not self._timer.isActive()

    def open_soon(self) -> None:
        """The first word compiles the rules of recitation, which the text need not wait for."""
        if not (self._may_begin or self._opening.isActive()):
            self._opening.start()

    def _begin(self) -> None:
        self._may_begin = True
        self._refresh()

    def _summon(self) -> None:
        self.summoned.emit()
        self.setFocus()

    def _refresh(self) -> None:
        session = self._session
        if not self._may_begin:
            return
        if self._shown == (shown := (session.passage, session.cursor, session.stops)):
            self._show_mark()
            return
        self._shown = shown
        word, recited = session.explanation(), session.recitation()
        is_word = recited is not None
        self._stopped_on = session.passage.recite(session.cursor.verse, session.stops).stops
        self.stop_bar.show_word(recited)
        self.reference.setText(word.reference)
        for widget in (self.heading, self.heading.reveal, self.whole_ayah):
            widget.setVisible(is_word)
        if is_word:
            self.heading.show_word(word)
        page = QWidget()
        self._list = column(page, STRETCH, margin=0)
        self.cards, self.pronounced = [], None
        widgets = self._of_word(word, recited) if recited else self._of_ayah(word)
        self._pending = islice(widgets, _MOST_CARDS)
        self._add_some(_AT_ONCE)
        self._scroller.setWidget(page)

    def _of_ayah(self, ayah: engine.Explanation) -> Iterator[QWidget]:
        hint = self.tr("Rules that fired here: {}. Click a word to see how it is recited.")
        yield label(hint.format(len(ayah.fired)), MUTED)
        yield from map(self._card, sorted(ayah.fired, key=lambda each: each.start))

    def _of_word(self, word: engine.Explanation, recited: engine.RecitedWord) -> Iterator[QWidget]:
        number = self._session.cursor.word
        if recited.is_doubtful:
            doubt = self.tr(
                "Nothing is said of how this word is recited: it lacks its marks, or is not in the "
                "spelling or the reading that the rules are for."
            )
            yield label(doubt, MUTED)
        elif recited.stops or (recited.starts and recited.at_start != word.word):
            self.pronounced = Pronounced(recited)
            yield self.pronounced

        def unmarked(hits: list[engine.Recited]) -> list[engine.Recited]:
            return [each for each in hits if each.rule.match]

        before = [each for each in (*word.fired, *word.blocked) if each.word != number]
        sections: list[tuple[str, Sequence[engine.Annotation | engine.Recited]]] = [
            ("", [each for each in word.fired if each.word == number]),
            (self.tr("Recited, but not marked"), unmarked(recited.hits)),
            (self.tr("Why not"), [each for each in word.blocked if each.word == number]),
            (self.tr("Rules of the word before"), [*before, *unmarked(recited.caused)]),
            (self.tr("In another way of reading"), unmarked(recited.otherwise)),
        ]
        if not (sections[0][1] or sections[1][1] or recited.is_doubtful):
            yield label(self.tr("Each letter of this word is read as it is written."), MUTED)
        for title, hits in sections:
            if title and hits:
                yield label(title, MUTED, scale=1)
            yield from map(self._card, hits)

    def _card(self, found: engine.Annotation | engine.Recited) -> RuleCard:
        session, passage = self._session, self._session.passage
        if isinstance(found, engine.Recited):
            annotation, counts = found.annotation, found.counts
            when = "joined" if found.needs_word_before else found.when
        elif found.hit.blocked:
            annotation, counts, when = found, (), ""
        else:
            annotation, counts, when = found, passage.counts(found), passage.when(found)
        is_unread = when == "joining" and annotation.word in self._stopped_on
        context = partial(passage.context, session.cursor.verse, annotation)
        case = Case(annotation.hit, when, counts, is_unread, context)
        card = RuleCard(annotation.rule, passage.rules, case)
        if not self.cards:
            card.open()
        card.chosen.connect(partial(session.set_mark, annotation))
        card.edit_requested.connect(self.edit_requested)
        card.set_marked(session.mark is not None and card.hit == session.mark.hit)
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
