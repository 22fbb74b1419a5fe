"""The word itself: large, from plain to printed, with its grammar and its code points."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from engine import internal
from tajweed_gui.arabic.fonts import pattern_font
from tajweed_gui.arabic.phrase import Phrase
from tajweed_gui.language import say
from tajweed_gui.widgets.basics import STRETCH, arrow, column, label, link, row, small

_LISTED_CODE_POINTS = 24


class WordHeading(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.original, self.plain = Phrase(34, centred=True), Phrase(34, centred=True)
        self.part_of_speech = small(role=None)
        self.lemma, self.root = Phrase(15), Phrase(15)
        self.code_points = label()
        self.code_points.setFont(pattern_font())
        self.code_points.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.code_points.hide()
        self.reveal = link(self.tr("Code points"), self._reveal)
        self.reveal.setCheckable(True)

        forms, centre = QGridLayout(), Qt.AlignmentFlag.AlignCenter
        self._caption, self._plain_caption, self.arrow = (
            small(),
            small(self.tr("Detajwīdised")),
            arrow(),
        )
        for place, caption, form in (
            (0, self._plain_caption, self.plain),
            (2, self._caption, self.original),
        ):
            forms.addWidget(form, 0, place)
            forms.addWidget(caption, 1, place, centre)
        forms.addWidget(self.arrow, 0, 1, centre)
        self._grammar = QWidget()
        self._root_caption, self._lemma_caption = small(self.tr("root")), small(self.tr("lemma"))
        for phrase in (self.lemma, self.root):
            phrase.setMaximumWidth(64)
        parts = (self._lemma_caption, self.lemma, self._root_caption, self.root)
        line = row(self.part_of_speech, STRETCH, *parts)
        line.setSpacing(4)
        column(self._grammar, line).setContentsMargins(2, 0, 2, 0)
        column(self, forms, self._grammar, self.code_points, margin=0).setSpacing(0)

    def show_word(self, word: internal.Explanation, passage: internal.Passage) -> None:
        self.original.set_text(word.word)
        self.plain.set_text(word.plain)
        name = self.tr("Modified") if passage.label_of_change else self.tr("Original")
        differs = word.word != word.plain
        for each in (self.plain, self._plain_caption, self.arrow):
            each.setVisible(differs)
        same = self.tr("{}, the same when detajwīdised").format(name)
        self._caption.setText(name if differs else same)
        points = internal.code_points(word.word[:_LISTED_CODE_POINTS], passage.reading)
        self.code_points.setText("\n".join(f"{number}  {name}" for number, name in points))
        self._grammar.setVisible(word.morphology is not None)
        if analysis := word.morphology:
            self.part_of_speech.setText(say(analysis.part_of_speech))
            for caption, phrase, text in (
                (self._lemma_caption, self.lemma, analysis.lemma),
                (self._root_caption, self.root, " ".join(analysis.root)),
            ):
                phrase.set_text(text)
                caption.setVisible(bool(text))
                phrase.setVisible(bool(text))

    def _reveal(self) -> None:
        self.code_points.setVisible(self.reveal.isChecked())
