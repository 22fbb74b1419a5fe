"""The choice of where to stop, and a word as it is then pronounced."""

from collections.abc import Iterable, Iterator

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QLabel, QWidget

from engine import internal
from tajweed_gui.actions import action
from tajweed_gui.arabic.fonts import plain_font
from tajweed_gui.arabic.phrase import Phrase
from tajweed_gui.language import names, say
from tajweed_gui.session import Cursor, Session
from tajweed_gui.widgets.basics import STRETCH, choice, choose, column, label, row, small


class StopBar(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.here = QCheckBox(self.tr("Stop on this word"))
        self.mode = choice(
            self.tr("Where the reciter stops"),
            {
                "ayah": self.tr("Stop at āyah ends"),
                "signs": self.tr("Stop at pause signs too"),
                "none": self.tr("Never stop"),
            },
        )
        self.toggle = action(self, self.tr("Stop on This &Word"), self.here.click, "Ctrl+J")
        self.toggle.setCheckable(True)
        self.reset = action(self, self.tr("Forget &My Stops"), session.forget_stops)
        column(self, row(self.here, STRETCH, self.mode), margin=0)
        self.here.clicked.connect(session.set_stop)
        self.mode.activated.connect(lambda: session.set_stop_mode(self.mode.currentData()))

    def show_word(self, word: internal.RecitedWord | None) -> None:
        """None for a whole āyah."""
        stops = self._session.stops
        choose(self.mode, stops.mode)
        self.reset.setEnabled(bool(stops.at or stops.through))
        for control in (self.here, self.toggle):
            control.setChecked(word is not None and word.stops)
            control.setEnabled(word is not None and word.can_join)


class Pronounced(QWidget):
    """The respelt forms, which must never pass for the printed text, nor that for them."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.form, self.following = Phrase(22, centred=True), Phrase(22, centred=True)
        self.sounds, self.following_sounds = label(), label()
        for each in (self.sounds, self.following_sounds):
            each.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._caption, self._then = small(), small(self.tr("The next word"))
        self._said = small(role=None, wrap=True)
        title = small(self.tr("As pronounced, not as printed"))
        title.setFont(plain_font(11, bold=True))
        forms = row(self._caption)
        for part in (self.form, self.sounds, self._then, self.following, self.following_sounds):
            forms.addWidget(part, 0 if part is self._then else 1)
        forms.setSpacing(6)
        column(self, title, forms, self._said, margin=2).setSpacing(0)

    def show_word(self, word: internal.RecitedWord | None, printed: str) -> None:
        differs = word is not None and (word.stops or (word.starts and word.at_start != printed))
        if word is None or word.is_doubtful or not differs or not word.at_stop:
            self.hide()
            return
        self._caption.setText(self.tr("At the stop") if word.stops else self.tr("On starting"))
        respelt = word.at_stop if word.stops else word.at_start
        self._show_form(self.form, self.sounds, respelt, self._session.subject.place)
        then = word.following if word.stops else None
        spoken = then.spoken if then else ""
        self._show_form(self.following, self.following_sounds, spoken, self._next_place())
        self._then.setVisible(then is not None)
        self._said.setText(" ".join(self._changes(word)))
        self._said.setVisible(bool(self._said.text()))
        self.show()

    def _show_form(self, form: Phrase, names: QLabel, respelt: str, place: Cursor) -> None:
        """No respelling gives the names of the opening letters, so their sounds stand for it."""
        sounds = self._session.sounds(place) if respelt else None
        named = sounds.text if sounds and sounds.names_its_letters else ""
        form.set_text("" if named else respelt)
        form.setVisible(not named)
        names.setText(f"\u2066{named}\u2069" if named else "")
        names.setVisible(bool(named))

    def _next_place(self) -> Cursor:
        passage, (verse, word) = self._session.subject
        is_last = word == len(passage.annotate(verse).words)
        return Cursor(verse + 1, 1) if is_last else Cursor(verse, word + 1)

    def _changes(self, word: internal.RecitedWord) -> Iterator[str]:
        def named(hits: Iterable[internal.Recited]) -> str:
            return say(", ").join(dict.fromkeys(names(e.naming, e.rule.name)[0] for e in hits))

        lost = (e for e in word.otherwise if e.holds(word.starts, False) and word.stops)
        begun = word.following.hits if word.stops and word.following else []
        topics = self._session.rules.topics
        brought = [each for each in word.hits if each.when == "stopping"]
        optional = [e for e in brought if e.topic in topics and topics[e.topic].is_optional]
        for caption, text in (
            (self.tr("The start brings: {}."), named(e for e in word.hits if e.when == "starting")),
            (self.tr("The stop brings: {}."), named(e for e in brought if e not in optional)),
            (self.tr("One may also stop with: {}."), named(optional)),
            (self.tr("It takes away: {}."), named(lost)),
            (self.tr("The next word: {}."), named(begun)),
        ):
            if text:
                yield caption.format(text)
