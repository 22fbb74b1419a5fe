"""What `tajweed explain` knows of one word, for its text and its JSON alike."""

from typing import NamedTuple

from engine.passages.annotations import Annotation
from engine.passages.explanation import Explanation, explain_word
from engine.passages.passage import Passage
from engine.passages.recited_word import RecitedWord, recite_word
from engine.passages.stops import Stops


class WordReport(NamedTuple):
    passage: Passage
    verse: int
    number: int
    written: Explanation
    recited: RecitedWord

    def is_own(self, annotation: Annotation) -> bool:
        """False for a rule of the word before, which this one only causes."""
        return annotation.word == self.number

    def context(self, annotation: Annotation) -> str:
        return "{}[{}]{}".format(*self.passage.context(self.verse, annotation))


def word_report(passage: Passage, verse: int, number: int, stops: Stops) -> WordReport:
    place = passage, verse, number
    return WordReport(*place, explain_word(*place, stops), recite_word(*place, stops))
