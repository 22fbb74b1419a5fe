"""What writing a document will change, and what it leaves alone, in words for the user."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from engine.documents.decoded_file import DecodedFile
from engine.documents.rule_run import LeftWord
from engine.documents.write_back import TokenEdit
from engine.translation import phrase

_CANNOT_BE_WRITTEN = phrase("its change cannot be written without changing something else")


class WordChange(NamedTuple):
    reference: str
    verse: int
    """The index of its verse in the document."""
    word: int
    old: str
    """As the file has it."""
    new: str
    """As it will be written."""
    left_because: str = ""
    """For a word that stays as it is."""


@dataclass(frozen=True)
class Changes:
    source: DecodedFile
    edits: Sequence[TokenEdit]
    spared: Sequence[LeftWord]

    @property
    def summary(self) -> list[str]:
        """The first line says what is changed. Each other line counts something that is not."""
        made = [each.verse for each in self.edits if each.new is not None]
        layout, changed, total = self.source.layout, len(set(made)), len(self.source.verses)
        if layout.has_verses and not layout.everything:
            lines = [f"verses changed: {changed:,} of {total:,}; words changed: {len(made):,}"]
        else:
            lines = [f"phrases changed: {changed:,} of {total:,}; words changed: {len(made):,}"]
        reasons = Counter(each.reason for each in self._left())
        return lines + [f"words left alone because {why}: {n:,}" for why, n in reasons.items()]

    def words(self) -> Iterator[WordChange]:
        """Each word that changes or is left alone, in the order of reading."""
        left = {each[:2]: each.reason for each in self._left()}
        made = {each[:2]: each.new for each in self.edits if each.new is not None}
        tokens: list[tuple[int, int, str]] = []
        listed = -1
        for verse, number in sorted({*left, *made}):
            if verse != listed:
                tokens, listed = self.source.tokens(verse), verse
            old = tokens[number][2]
            word = self.source.word_number(verse, number)
            reference = self.source.reference(verse, word)
            new, reason = made.get((verse, number), old), left.get((verse, number), "")
            yield WordChange(reference, verse, word, old, new, reason if new == old else "")

    def _left(self) -> list[LeftWord]:
        unwritten = (each for each in self.edits if each.new is None)
        return [*self.spared, *(LeftWord(*each[:2], _CANNOT_BE_WRITTEN) for each in unwritten)]
