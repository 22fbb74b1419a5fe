"""One rule: its names, what it does, its patterns, and, for a hit, the words that it changed."""

from collections.abc import Callable
from html import escape
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFocusEvent, QGuiApplication, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QGridLayout, QLabel, QLayout, QToolButton, QWidget

import engine
from tajweed_gui.arabic.fonts import pattern_font
from tajweed_gui.arabic.phrase import Phrase
from tajweed_gui.theme import colours_of
from tajweed_gui.widgets.basics import MUTED, column, label, row

_PHRASE_SIZE = 22


class Case(NamedTuple):
    """A hit, with what the card says of it."""

    hit: engine.Hit
    when: str
    """Empty for one that is blocked."""
    counts: tuple[int, ...]
    is_unread: bool
    """Whether the chosen stop keeps it from being read."""
    context: Callable[[], tuple[str, str, str]]


class RuleCard(QWidget):
    """The card of a hit shows its context and patterns once it is opened."""

    chosen = Signal()
    edit_requested = Signal(str)

    def __init__(self, rule: engine.Rule, rules: engine.RuleSet, case: Case | None = None):
        super().__init__()
        self.rule, self.hit, self._case = rule, case.hit if case else None, case
        self._is_marked = self._is_open = False
        naming = case.hit.naming if case else rule
        self._family, self._topic = rules.families[rule.family], rules.topics.get(naming.topic)
        title, blocked = naming.term or rule.name, case.hit.blocked if case else ""
        if blocked:
            title = self.tr("No {}").format(title)
        self.setAccessibleName(title)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.copy_buttons: dict[str, QToolButton] = {}
        self._layout = column(
            self, _spread(label(title, scale=1.08), label(naming.arabic, wrap=False))
        )
        self._layout.setContentsMargins(14, 8, 10, 8)
        self._layout.setSpacing(3)
        general = rules.teaching(rule, rule)
        when, counts = (case.when, case.counts) if case else (general.holds, general.counts)
        if facts := self._facts_of(when, counts):
            self._layout.addWidget(label(facts, MUTED))
        self._layout.addWidget(label(blocked or naming.explanation))
        if not case:
            self.open()
            for condition in rule.unless:
                self._add(self.tr("Unless"), label(condition.reason))
            self._layout.addStretch(1)

    def open(self) -> None:
        if self._is_open:
            return
        self._is_open = True
        self.edit = self._link(self.tr("Edit a copy"))
        self.edit.clicked.connect(lambda: self.edit_requested.emit(self.rule.id))
        self._facts = QGridLayout()
        self._facts.setColumnStretch(1, 1)
        self._facts.setVerticalSpacing(5)
        self._layout.addLayout(
            _spread(label(f"{self.rule.id} · {self.rule.name}", MUTED), self.edit)
        )
        self._layout.addLayout(self._facts)
        if self._case:
            self._add_words(self._case)
        for direction, rewrite in self.rule.rewrites():
            self._add_pattern(direction, rewrite)
        if self._topic:
            self._add(self.tr("Lesson"), label(self._topic.lesson))

    def set_marked(self, is_marked: bool) -> None:
        self._is_marked = is_marked
        self.update()

    def focusInEvent(self, event: QFocusEvent) -> None:
        if event.reason() != Qt.FocusReason.ActiveWindowFocusReason:
            self.open()
            self.chosen.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = colours_of(self)
        box = QRectF(self.rect()).adjusted(1, 1, -1, -1)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            outline = QColor(colours.accent if self._is_marked else colours.line)
            painter.setPen(QPen(outline, 2 if self._is_marked else 1))
            painter.setBrush(QColor(colours.paper))
            painter.drawRoundedRect(box, 6, 6)
            if not (self.hit and self.hit.blocked):
                stripe = QRectF(4, 9, 4, self.height() - 18)
                colour = self._family.colour(colours.dark)
                if self.rule.match and (topic := self._topic):
                    colour = colours.line if topic.colour.is_ink else topic.colour.on(colours.dark)
                painter.fillRect(stripe, QColor(colour))

    def _facts_of(self, when: str, counts: tuple[int, ...]) -> str:
        times = {
            "always": self.tr("Always"),
            "joining": self.tr("When joining"),
            "joined": self.tr("When joined to the word before"),
            "stopping": self.tr("When stopping"),
            "starting": self.tr("When starting"),
        }
        listed = [", ".join(map(str, counts[:-1])), *map(str, counts[-1:])]
        lengths = self.tr(" or ").join(filter(None, listed))
        length = self.tr("{} counts").format(lengths) * any(counts)
        unread = self.tr("not read at this stop") * bool(self._case and self._case.is_unread)
        return " · ".join(filter(None, (times.get(when), length, unread)))

    def _add_words(self, case: Case) -> None:
        hit, (head, match, tail) = case.hit, case.context()
        span = (len(head), len(head) + len(match))
        self._add(self.tr("Context"), Phrase(_PHRASE_SIZE, head + match + tail, span))
        if hit.before != hit.after:
            self._add(self.tr("This step"), Phrase(_PHRASE_SIZE, hit.after, hit.span_after))

    def _add_pattern(self, direction: str, rewrite: engine.Rewrite) -> None:
        captions = {"remove": self.tr("Remove"), "restore": self.tr("Restore")}
        text = engine.readable(rewrite.pattern)
        if direction in captions:
            text += f"\n→ {engine.readable(rewrite.replacement) or self.tr('(nothing)')}"
        pattern = label(text)
        pattern.setFont(pattern_font())
        pattern.setMinimumWidth(60)
        copy = self.copy_buttons[direction] = self._link(self.tr("Copy"))
        copy.setAccessibleName(self.tr("Copy the {} regex").format(direction))
        copy.setToolTip(
            f"<p>{escape(self.tr('Copy the real regex, with its names filled in'))}</p>"
        )
        copy.clicked.connect(lambda: QGuiApplication.clipboard().setText(rewrite.real_pattern))
        self._add(captions.get(direction, self.tr("Match")), pattern, copy)

    def _add(self, caption: str, value: QWidget, extra: QWidget | None = None) -> None:
        number = self._facts.rowCount()
        self._facts.addWidget(label(caption, MUTED, wrap=False), number, 0)
        self._facts.addWidget(value, number, 1, 1, 1 if extra else 2)
        if extra:
            self._facts.addWidget(extra, number, 2)

    @staticmethod
    def _link(text: str) -> QToolButton:
        link = QToolButton(autoRaise=True)
        link.setText(text)
        link.setForegroundRole(MUTED)
        return link


def _spread(main: QLabel, aside: QWidget) -> QLayout:
    line = row(main, aside)
    line.setStretch(0, 1)
    return line
