"""Part of speech, lemma and root of each word, from the Quranic Arabic Corpus."""

from functools import cache
from typing import NamedTuple

from engine.editions.references import Reference
from engine.paths import RESOURCES, table_lines

ANALYSES_FILE = RESOURCES / "morphology" / "analyses.tsv"
WORDS_FILE = RESOURCES / "morphology" / "words.tsv"

_PARTS_OF_SPEECH = {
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
        return _PARTS_OF_SPEECH.get(self.tag, "particle")


def morphology(reference: Reference) -> Morphology | None:
    """None for a word that the bundled text does not have. The table loads on the first call."""
    verse = f"{reference.surah}:{reference.ayah}" if reference.ayah else "1:1"
    numbers = _verses().get(verse, "").split()
    if not 1 <= reference.word <= len(numbers):
        return None
    return Morphology(*_analyses()[int(numbers[reference.word - 1])].split("\t"))


def roots() -> set[str]:
    return {line.rpartition("\t")[2] for line in _analyses()} - {""}


def words_of_roots(wanted: set[str]) -> list[Reference]:
    numbers = {
        str(number) for number, line in enumerate(_analyses()) if line.rpartition("\t")[2] in wanted
    }
    return [
        Reference(*map(int, verse.split(":")))._replace(word=word)
        for verse, line in _verses().items()
        for word, number in enumerate(line.split(), 1)
        if number in numbers
    ]


@cache
def _analyses() -> list[str]:
    return table_lines(ANALYSES_FILE)


@cache
def _verses() -> dict[str, str]:
    return dict(line.split("\t") for line in table_lines(WORDS_FILE))
