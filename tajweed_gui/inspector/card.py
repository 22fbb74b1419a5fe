"""One rule: its names, what it does, its patterns, and, for a hit, the words that it changed."""

from html import escape

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFocusEvent, QGuiApplication, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QGridLayout, QLabel, QLayout, QToolButton, QWidget

import engine
from tajweed_gui.arabic.fonts import pattern_font
from tajweed_gui.arabic.phrase import Phrase
from tajweed_gui.theme import colours_of
from tajweed_gui.widgets.basics import MUTED, column, label, row

_PHRASE_SIZE = 22


class RuleCard(QWidget):
    chosen = Signal()
    edit_requested = Signal(str)

    def __init__(self, rule: engine.Rule, family: engine.Family, hit: engine.Hit | None = None):
        super().__init__()
        self.rule, self.hit, self._family = rule, hit, family
        self._is_marked = False
        naming = hit.naming if hit else rule
        title = naming.term or rule.name
        if hit and hit.blocked:
            title = self.tr("No {}").format(title)
        self.setAccessibleName(title)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.edit = self._link(self.tr("Edit a copy"))
        self.edit.clicked.connect(lambda: self.edit_requested.emit(rule.id))
        self.copy_buttons: dict[str, QToolButton] = {}
        self._facts = QGridLayout()
        self._facts.setColumnStretch(1, 1)
        self._facts.setVerticalSpacing(5)
        explanation = hit.blocked if hit and hit.blocked else naming.explanation
        layout = column(
            self,
            _spread(label(title, scale=1.08), label(naming.arabic, wrap=False)),
            _spread(label(f"{rule.id} · {rule.name}", MUTED), self.edit),
            label(explanation),
            self._facts,
        )
        layout.setContentsMargins(14, 8, 10, 8)
        layout.setSpacing(3)
        if hit:
            self._add_words(hit)
        for direction, rewrite in rule.rewrites():
            self._add_pattern(direction, rewrite)
        if not hit:
            for condition in rule.unless:
                self._add(self.tr("Unless"), label(condition.reason))
            layout.addStretch(1)

    def set_marked(self, is_marked: bool) -> None:
        self._is_marked = is_marked
        self.update()

    def focusInEvent(self, event: QFocusEvent) -> None:
        if event.reason() != Qt.FocusReason.ActiveWindowFocusReason:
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
                painter.fillRect(stripe, QColor(self._family.colour(colours.dark)))

    def _add_words(self, hit: engine.Hit) -> None:
        head, match, tail = hit.surroundings
        span = (len(head), len(head) + len(match))
        self._add(self.tr("Context"), Phrase(_PHRASE_SIZE, head + match + tail, span))
        if hit.before != hit.after:
            self._add(self.tr("Becomes"), Phrase(_PHRASE_SIZE, hit.after, hit.span_after))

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
