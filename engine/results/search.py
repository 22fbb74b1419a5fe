"""What a search of a reading finds."""

from dataclasses import dataclass

from engine.analysis.occurrences import Place, excerpt
from engine.analysis.search import SearchMode, search_as_typed
from engine.editions.reading import Reading
from engine.passages.passage import Passage
from engine.passages.quran import quran
from engine.rules.model import RuleSet


@dataclass(frozen=True)
class SearchResult:
    """One place that `Reading.search` found."""

    reading: Reading
    """The reading whose encoding and numbering it has."""
    surah: int
    """The number of its sūrah."""
    ayah: int
    """The number of its āyah."""
    word: int
    """The number of its first word, from 1."""
    last_word: int
    """The number of its last word, which may lie beyond the end of the āyah."""
    text: str
    """Those words as printed."""
    context: str
    """The same with up to two more words on each side."""

    @property
    def reference(self) -> str:
        """The place of its first word, as in `2:255:3`."""
        return f"{self.surah}:{self.ayah}:{self.word}"


def results_for(
    query: str, mode: SearchMode, reading: Reading, rules: RuleSet | None
) -> list[SearchResult]:
    passage = quran(rules, reading)
    return [_result(passage, place) for place in search_as_typed(query, mode, passage)]


def _result(passage: Passage, place: Place) -> SearchResult:
    reading, verse = passage.reading, passage.verses[place.verse]
    text, start, end = excerpt(passage, place)
    before, words, after = reading.encode_parts((text[:start], text[start:end], text[end:]))
    return SearchResult(
        reading, verse.surah, verse.ayah, place.word, place.last_word, words, before + words + after
    )
