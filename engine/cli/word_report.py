"""What `tajweed explain` knows of one word, for its text and its JSON alike."""

from typing import NamedTuple

from engine.collation.two_readings import Counterpart, across
from engine.editions.corpus import Reference
from engine.inspection.citation import source_of
from engine.inspection.recited_word import RecitedWord, recite_word
from engine.inspection.written_word import Explanation, as_printed_because, explain_word
from engine.passages.passage import Passage
from engine.recitation.stops import Stops
from engine.verses.annotations import Annotation


class WordReport(NamedTuple):
    passage: Passage
    verse: int
    number: int
    written: Explanation
    recited: RecitedWord
    counterparts: list[Counterpart] | None = None
    """None if the other readings were not asked for."""

    @property
    def as_printed_because(self) -> str:
        return as_printed_because(self.passage, self.verse, self.number)

    def is_own(self, annotation: Annotation) -> bool:
        """False for a rule of the word before, which this one only causes."""
        return annotation.word == self.number

    def source(self, annotation: Annotation) -> str:
        topic = self.passage.rules.topics.get(annotation.hit.topic)
        return source_of(annotation.rule, topic)

    def context(self, annotation: Annotation) -> str:
        parts = self.passage.context(self.verse, annotation)
        return "{}[{}]{}".format(*self.passage.reading.encode_parts(parts))

    def encode(self, text: str) -> str:
        return self.passage.reading.encode(text)


def word_report(
    passage: Passage, verse: int, number: int, stops: Stops, with_others: bool = False
) -> WordReport:
    place = passage, verse, number
    reference = Reference(*passage.verses[verse][:2], number)
    others = across(reference, passage.reading) if with_others else None
    return WordReport(*place, explain_word(*place, stops), recite_word(*place, stops), others)
