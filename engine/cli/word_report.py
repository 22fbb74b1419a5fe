"""What `tajweed explain` knows of one word, for its text and its JSON alike."""

from dataclasses import replace
from typing import NamedTuple

from engine.collation.two_readings import Counterpart, across
from engine.editions.corpus import Reference
from engine.inspection.citation import source_of
from engine.inspection.recited_word import RecitedWord, recite_word
from engine.inspection.written_word import Explanation, as_printed_because, explain_word
from engine.passages.passage import Passage
from engine.pronunciation.spellings import spellings
from engine.pronunciation.verse_sounds import pronounce
from engine.recitation.stops import Stops
from engine.results.pronunciation import WordPronunciation, pronunciation
from engine.script.alphabet import WORD
from engine.verses.annotations import Annotation


class WordReport(NamedTuple):
    passage: Passage
    verse: int
    number: int
    written: Explanation
    recited: RecitedWord
    said: WordPronunciation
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
    recited = _with_names_of_letters(recite_word(*place, stops), *place, stops)
    said = pronunciation(*place, stops)
    return WordReport(*place, explain_word(*place, stops), recited, said, others)


def _with_names_of_letters(
    word: RecitedWord, passage: Passage, verse: int, number: int, stops: Stops
) -> RecitedWord:
    """No respelling in Arabic shows how opening letters are said, so they are transliterated."""

    def names(index: int, at: int, stop: int) -> str:
        said = pronounce(passage.recite(index, stops), [stop])[at - 1]
        return said.spelt(spellings()["latin"]) if said.is_spelt_out else ""

    if word.at_stop and (at_stop := names(verse, number, number)):
        word = replace(word, at_stop=at_stop, at_start=names(verse, number, number - 1))
    if then := word.following:
        is_last = number == len(WORD.findall(passage.verses[verse].text))
        spoken = names(verse + 1, 1, 0) if is_last else names(verse, number + 1, number)
        word = replace(word, following=replace(then, spoken=spoken or then.spoken))
    return word
