"""The word itself: large, before and after, with its grammar and its code points."""

from PySide6.QtWidgets import QGridLayout, QToolButton, QWidget

import engine
from tajweed_gui.arabic.fonts import pattern_font
from tajweed_gui.arabic.phrase import Phrase
from tajweed_gui.widgets.basics import MUTED, STRETCH, column, label, row

_LISTED_CODE_POINTS = 60


class WordHeading(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.original, self.plain = Phrase(42, centred=True), Phrase(42, centred=True)
        self.part_of_speech = label(wrap=False)
        self.lemma, self.root = Phrase(19), Phrase(19)
        self.reveal = QToolButton(autoRaise=True)
        self.reveal.setCheckable(True)
        self.reveal.setText(self.tr("Code points"))
        self.code_points = label()
        self.code_points.setFont(pattern_font())
        self.code_points.hide()
        self.reveal.toggled.connect(self.code_points.setVisible)

        forms = QGridLayout()
        # The original stands on the right, where reading begins.
        pairs = ((self.tr("Detajwīdised"), self.plain), (self.tr("Original"), self.original))
        for place, (caption, form) in enumerate(pairs):
            forms.addWidget(form, 0, place)
            forms.addLayout(row(STRETCH, label(caption, MUTED, wrap=False), STRETCH), 1, place)
        self._grammar = QWidget()
        self._root_caption = label(self.tr("root"), MUTED, wrap=False)
        self._lemma_caption = label(self.tr("lemma"), MUTED, wrap=False)
        for phrase in (self.lemma, self.root):
            phrase.setMaximumWidth(76)
        parts = (self._lemma_caption, self.lemma, self._root_caption, self.root)
        column(self._grammar, row(self.part_of_speech, STRETCH, *parts), margin=0)
        column(self, forms, self._grammar, self.code_points, margin=0).setSpacing(2)

    def show_word(self, word: engine.Explanation) -> None:
        self.original.set_text(word.word)
        self.plain.set_text(word.plain)
        points = engine.code_points(word.word[:_LISTED_CODE_POINTS])
        self.code_points.setText("\n".join(f"{number}  {name}" for number, name in points))
        self._grammar.setVisible(word.morphology is not None)
        if analysis := word.morphology:
            self.part_of_speech.setText(analysis.part_of_speech)
            for caption, phrase, text in (
                (self._lemma_caption, self.lemma, analysis.lemma),
                (self._root_caption, self.root, " ".join(analysis.root)),
            ):
                phrase.set_text(text)
                caption.setVisible(bool(text))
                phrase.setVisible(bool(text))
