"""One rule in full: what it does, where it did it, and its patterns."""

from PySide6.QtCore import QCoreApplication, QEvent, Qt, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QLabel, QSizePolicy, QWidget

from engine import internal
from tajweed_gui.arabic.phrase import Phrase
from tajweed_gui.inspector.entries import RuleEntry
from tajweed_gui.language import say
from tajweed_gui.patterns.styling import reading_of
from tajweed_gui.patterns.view import PatternView
from tajweed_gui.theme import colours_of
from tajweed_gui.widgets.basics import MUTED, STRETCH, arrow, column, label, link, row, small


class RuleDetail(QWidget):
    edit_requested = Signal(str)
    resized = Signal()

    def __init__(self, scale: float = 1) -> None:
        """`scale` enlarges what an audience must read."""
        super().__init__()
        self.rule = internal.Rule("", "", "", match=internal.Rewrite(""))
        self.explanation, self.context = label(), Phrase(round(21 * scale))
        self._context_caption = small(self.tr("As printed"))
        self.pattern = PatternView(self.tr("The rule's regex"))
        self.in_words = small("", role=None, wrap=True)
        self.in_words.setTextFormat(Qt.TextFormat.RichText)
        for text in (self.explanation, self.pattern, self.in_words):
            font = text.font()
            font.setPointSizeF(font.pointSizeF() * scale)
            text.setFont(font)
        self.source = small(wrap=True)
        self.id = small()
        self.id.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.more = link(self.tr("More"), self._reveal)
        self.more.setCheckable(True)
        self.copy = link(self.tr("Copy regex"), lambda: self._copy(self.rule.leading))
        self.copy.setToolTip(self.tr("Copy the real regex, with its names filled in"))
        self.edit = link(self.tr("Edit a copy"), lambda: self.edit_requested.emit(self.rule.id))
        self._shows_patterns = True
        self._make_rest()
        for view in (self.pattern, self.removal):
            view.resized.connect(self.resized)
        footer = row(self.id, self.more, self.copy, self.edit)
        footer.setStretch(0, 1)
        footer.setSpacing(0)
        context = row(self._context_caption, self.context)
        parts = (self.explanation, self.source, context, self.pattern, self.in_words, footer)
        layout = column(self, *parts, self._rest, STRETCH)
        layout.setContentsMargins(12, 0, 8, 0)
        layout.setSpacing(2)

    def show_rule(
        self, rule: internal.Rule, rules: internal.RuleSet, entry: RuleEntry | None
    ) -> None:
        """Without an `entry`, the rule in general."""
        self.rule, hit = rule, entry.hit if entry else None
        naming = hit.naming if hit else rule
        _fill(self.explanation, say((hit and hit.blocked) or naming.explanation))
        for widget in (self.context, self._context_caption):
            widget.setVisible(entry is not None)
        if entry:
            parts = internal.hit_parts(entry.passage, entry.verse, entry.annotation)
            self.context.set_text(parts.text, list(parts.spans.items()))
            changed = entry.passage.label_of_change or not entry.passage.is_quran
            self._context_caption.setText(
                self.tr("In this text") if changed else self.tr("As printed")
            )
        self.pattern.show_rewrite(rule.leading, writes=not rule.match)
        self._read_aloud()
        self.id.setText(rule.id)
        self._name.setText(say(rule.name))
        self._step.setVisible(bool(hit and hit.before != hit.after))
        if hit:
            self.step_from.set_text(hit.after, [("match", hit.span_after)])
            self.step_to.set_text(hit.before, [("match", hit.span_before)])
        self._removing.setVisible(bool(rule.restore) and self._shows_patterns)
        if rule.restore and rule.remove:
            self.removal.show_rewrite(rule.remove, writes=True)
        unless = (self.tr("Unless: {}").format(say(each.reason)) for each in rule.unless)
        _fill(self._unless, "" if entry else "\n".join(dict.fromkeys(unless)))
        topic = rules.topics.get(naming.topic)
        _fill(self._lesson, self.tr("Lesson: {}").format(say(topic.lesson)) if topic else "")
        _fill(self.source, cited(rule, topic))

    def show_patterns(self, shows: bool) -> None:
        if shows != self._shows_patterns:
            self._shows_patterns = shows
            for each in (self.pattern, self.in_words, self.copy):
                each.setVisible(shows)
            self._removing.setVisible(shows and bool(self.rule.restore))
            self.resized.emit()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._read_aloud()

    def _make_rest(self) -> None:
        self._name, self._unless, self._lesson = label(role=MUTED), label(), label()
        self.step_from, self.step_to = (Phrase(21, centred=True) for _ in range(2))
        self.removal = PatternView(self.tr("The regex that takes it off"))
        self.copy_removal = link(self.tr("Copy regex"), lambda: self._copy(self.rule.remove))
        self._step, self._removing, self._rest = QWidget(), QWidget(), QWidget()
        caption = self.tr("This one step, from plain towards printed. Other marks may be missing.")
        forms = row(self.step_from, arrow(), self.step_to)
        column(self._step, small(caption, wrap=True), forms, margin=0).setSpacing(0)
        heading = row(small(self.tr("To take it off again")), STRETCH, self.copy_removal)
        column(self._removing, heading, self.removal, margin=0).setSpacing(0)
        parts = (self._name, self._lesson, self._unless, self._step, self._removing)
        column(self._rest, *parts).setContentsMargins(0, 0, 0, 8)
        self._rest.hide()

    def _read_aloud(self) -> None:
        pattern = internal.readable(self.rule.leading.pattern)
        self.in_words.setText(reading_of(pattern, colours_of(self), not self.rule.match))

    def _reveal(self) -> None:
        self._rest.setVisible(self.more.isChecked())
        self.resized.emit()

    @staticmethod
    def _copy(rewrite: internal.Rewrite | None) -> None:
        if rewrite:
            QGuiApplication.clipboard().setText(rewrite.real_pattern)


def cited(rule: internal.Rule | None, topic: internal.Topic | None) -> str:
    """Empty if neither names a source."""
    source = say(internal.source_of(rule, topic))
    return source and QCoreApplication.translate("RuleDetail", "Source: {}").format(source)


def _fill(widget: QLabel, text: str) -> None:
    widget.setText(text)
    widget.setVisible(bool(text))
