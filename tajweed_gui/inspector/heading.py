"""The word itself: large, from plain to printed, with its sounds, grammar and code points."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from engine import internal
from tajweed_gui.arabic.fonts import pattern_font, plain_font
from tajweed_gui.arabic.phrase import Phrase
from tajweed_gui.inspector.sound_line import SoundLine
from tajweed_gui.language import say
from tajweed_gui.widgets.basics import ERROR, MUTED, STRETCH, arrow, column, label, link, row, small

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
        self.sounds, self.aid = SoundLine(), label(say(internal.AID), MUTED)
        self.aid.setFont(plain_font(10))
        self.about_sound, self.fault = small(role=None, wrap=True), small(role=ERROR, wrap=True)
        # It takes the place of the grammar, so that nothing moves under the pointer.
        self.about_sound.setMinimumHeight(self.lemma.sizeHint().height())
        self.about_sound.hide()
        for each in (self.aid, self.about_sound):
            each.setAlignment(centre)
        self._has_grammar = False
        sounds = (self.sounds, self.aid, self.fault, self.about_sound)
        column(self, forms, *sounds, self._grammar, self.code_points, margin=0).setSpacing(0)

    def show_word(
        self, word: internal.Explanation, passage: internal.Passage, is_partner: bool
    ) -> None:
        """`is_partner` if it is the print's word for one that a file spells otherwise."""
        self.original.set_text(word.word)
        self.plain.set_text(word.plain)
        name = self.tr("Modified") if passage.label_of_change else self.tr("Original")
        if is_partner:
            name = self.tr("In the print")
        differs = word.word != word.plain
        for each in (self.plain, self._plain_caption, self.arrow):
            each.setVisible(differs)
        same = self.tr("{}, the same when detajwīdised").format(name)
        self._caption.setText(name if differs else same)
        points = internal.code_points(word.word[:_LISTED_CODE_POINTS], passage.reading)
        self.code_points.setText("\n".join(f"{number}  {name}" for number, name in points))
        self._has_grammar = word.morphology is not None
        self._grammar.setVisible(self._has_grammar)
        if analysis := word.morphology:
            self.part_of_speech.setText(say(analysis.part_of_speech))
            for caption, phrase, text in (
                (self._lemma_caption, self.lemma, analysis.lemma),
                (self._root_caption, self.root, " ".join(analysis.root)),
            ):
                phrase.set_text(text)
                caption.setVisible(bool(text))
                phrase.setVisible(bool(text))

    def show_sounds(self, word: internal.SpeltWord, verse: str, fault: str) -> None:
        self.sounds.show_word(word, verse)
        for each in (self.sounds, self.aid):
            each.setVisible(bool(word.sounds or word.silent))
        self.fault.setText(fault)
        self.fault.setVisible(bool(fault))

    def point_at(self, letters: tuple[int, int] | None, about: str = "") -> None:
        """Marks letters of the word, and says what is known of their sound."""
        self.original.set_text(self.original.text, [("match", letters)] if letters else ())
        self._grammar.setVisible(self._has_grammar and not letters)
        self.about_sound.setText(about)
        self.about_sound.setVisible(letters is not None)
        self.sounds.setAccessibleDescription(about or self.sounds.text)

    def _reveal(self) -> None:
        self.code_points.setVisible(self.reveal.isChecked())
