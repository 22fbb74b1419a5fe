"""The choice of where to stop, and a word as it is then pronounced."""

from collections.abc import Iterable, Iterator

from PySide6.QtWidgets import QCheckBox, QGridLayout, QWidget

import engine
from tajweed_gui.actions import action
from tajweed_gui.arabic.phrase import Phrase
from tajweed_gui.session import Session
from tajweed_gui.widgets.basics import MUTED, STRETCH, choice, choose, column, label, row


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

    def show_word(self, word: engine.RecitedWord | None) -> None:
        """None for a whole āyah."""
        stops = self._session.stops
        choose(self.mode, stops.mode)
        self.reset.setEnabled(bool(stops.at or stops.through))
        for control in (self.here, self.toggle):
            control.setChecked(word is not None and word.stops)
            control.setEnabled(word is not None and word.can_join)


class Pronounced(QWidget):
    """The respelt forms, which must never pass for the printed text."""

    def __init__(self, word: engine.RecitedWord) -> None:
        super().__init__()
        self.forms: list[Phrase] = []
        forms = [(self.tr("On starting"), word.at_start)]
        if word.stops:
            forms = [(self.tr("At the stop"), word.at_stop)]
        if word.stops and (then := word.following):
            forms.append((self.tr("Then {} begins").format(then.reference), then.spoken))
        grid = QGridLayout()
        for place, (caption, text) in enumerate(reversed(forms)):
            self.forms.insert(0, Phrase(30, text, centred=True))
            grid.addWidget(self.forms[0], 0, place)
            grid.addLayout(row(STRETCH, label(caption, MUTED, wrap=False), STRETCH), 1, place)
        title = label(self.tr("As pronounced, not as printed"), MUTED, scale=1)
        column(self, title, grid, *map(label, self._changes(word)), margin=0).setSpacing(0)

    def _changes(self, word: engine.RecitedWord) -> Iterator[str]:
        def names(hits: Iterable[engine.Recited]) -> str:
            return ", ".join(dict.fromkeys(each.title for each in hits))

        lost = (e for e in word.otherwise if e.holds(word.starts, False) and word.stops)
        begun = word.following.hits if word.stops and word.following else []
        for caption, text in (
            (self.tr("The start brings: {}."), names(e for e in word.hits if e.when == "starting")),
            (self.tr("The stop brings: {}."), names(e for e in word.hits if e.when == "stopping")),
            (self.tr("It takes away: {}."), names(lost)),
            (self.tr("The next word: {}."), names(begun)),
        ):
            if text:
                yield caption.format(text)
