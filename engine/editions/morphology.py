"""Part of speech, lemma and root of each word, from the Quranic Arabic Corpus."""

from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from engine.editions.corpus import Reference
from engine.paths import table_lines

PARTS_OF_SPEECH = {
    "N": "noun",
    "PN": "proper noun",
    "ADJ": "adjective",
    "IMPN": "imperative verbal noun",
    "PRON": "pronoun",
    "DEM": "demonstrative",
    "REL": "relative pronoun",
    "T": "adverb of time",
    "LOC": "adverb of place",
    "V": "verb",
    "P": "preposition",
    "CONJ": "conjunction",
    "SUB": "subordinating conjunction",
    "COND": "conditional",
    "INTG": "interrogative",
    "NEG": "negative particle",
    "INL": "opening letters",
}


class Morphology(NamedTuple):
    tag: str
    """The corpus's own tag for the stem, such as N or V."""
    lemma: str
    root: str

    @property
    def part_of_speech(self) -> str:
        return PARTS_OF_SPEECH.get(self.tag, "particle")


class Grammar:
    """The tables of one folder. They load on the first question."""

    def __init__(self, folder: Path) -> None:
        self.analyses_file, self.words_file = folder / "analyses.tsv", folder / "words.tsv"

    def of(self, reference: Reference) -> Morphology | None:
        """None for a word that the text does not have."""
        verse = f"{reference.surah}:{reference.ayah}" if reference.ayah else "1:1"
        numbers = self._verses.get(verse, "").split()
        if not 1 <= reference.word <= len(numbers):
            return None
        return Morphology(*self._analyses[int(numbers[reference.word - 1])].split("\t"))

    def roots(self) -> set[str]:
        return set(map(_root, self._analyses)) - {""}

    def words_of_roots(self, wanted: set[str]) -> list[Reference]:
        numbers = {str(n) for n, line in enumerate(self._analyses) if _root(line) in wanted}
        return [
            Reference(*map(int, verse.split(":")))._replace(word=word)
            for verse, line in self._verses.items()
            for word, number in enumerate(line.split(), 1)
            if number in numbers
        ]

    @cached_property
    def _analyses(self) -> list[str]:
        return table_lines(self.analyses_file)

    @cached_property
    def _verses(self) -> dict[str, str]:
        return dict(line.split("\t") for line in table_lines(self.words_file))


def _root(analysis: str) -> str:
    return analysis.rpartition("\t")[2]
