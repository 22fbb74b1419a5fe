"""A finding, before it is known where it lies in its file."""

from dataclasses import dataclass

from engine.documents.alignment.aligned_verses import AlignedVerse
from engine.editions.corpus import Corpus
from engine.script.alphabet import SIGNS, spell
from engine.script.skeleton import table

NO_SIGNS = table({SIGNS + spell("HIZB"): ""})
"""Takes the pause, sajdah and ḥizb signs off a word."""


@dataclass
class Slip:
    kind: str
    verse: AlignedVerse
    word: int
    """Its number among the verse's words, from 0. One past the last stands for the verse's end."""
    reference: str
    found: str = ""
    expected: str = ""
    """In the working encoding."""
    reason: str = ""
    """Empty if its kind says all."""
    rule: str = ""
    printed: range = range(0)
    """The positions of the printed words at issue."""

    @property
    def position(self) -> tuple[int, int]:
        """A cell, and an offset in it."""
        tokens = self.verse.tokens
        if self.word < len(tokens):
            return tokens[self.word][:2]
        if tokens:
            return tokens[-1].cell, tokens[-1].start + len(tokens[-1].text)
        return self.verse.entry.pieces[0][:2]


def as_in_file(verse: AlignedVerse, words: range) -> str:
    """With what stands between them, unless they are in different rows."""
    tokens = verse.tokens[words.start : words.stop]
    if tokens and tokens[0].cell == tokens[-1].cell:
        text = verse.source.opened.container.cells[tokens[0].cell].text
        return text[tokens[0].start : tokens[-1].start + len(tokens[-1].text)]
    return " ".join(each.text for each in tokens)


def reference_of(corpus: Corpus, positions: range) -> str:
    """As in `2:5:3`, `2:5:3-4` or `2:5:8-2:6:1`."""
    first = corpus.reference_at(min(positions.start, corpus.word_starts[-1] - 1))
    if len(positions) < 2:
        return str(first)
    last = corpus.reference_at(positions[-1])
    return f"{first}-{last.word if last[:2] == first[:2] else last}"


def verses_label(corpus: Corpus, first: int, last: int) -> str:
    """For the indexes of two verses: `2:5`, `2:5-7` or `2:286-3:1`."""
    start, end = corpus.verses[first], corpus.verses[last]
    if first == last:
        return start.label
    return f"{start.label}-{end.ayah if start.surah == end.surah else end.label}"
