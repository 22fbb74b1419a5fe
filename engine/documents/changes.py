"""What writing a document will change, and what it leaves alone, in words for the user."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from engine.documents.decoded_file import DecodedFile
from engine.documents.rule_run import LeftWord
from engine.documents.tokens import WORD_WITH_SIGNS
from engine.documents.write_back import TokenEdit
from engine.editions.corpus import Verse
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
    left_because: str
    """Empty, unless the word stays as it is."""
    shown: tuple[str, str]
    """The old and the new word in the shared encoding, for drawing."""


@dataclass(frozen=True)
class Changes:
    source: DecodedFile
    verses: Sequence[Verse]
    """As they are now."""
    edits: Sequence[TokenEdit]
    spared: Sequence[LeftWord]

    @property
    def summary(self) -> list[str]:
        """The first line says what is changed. Each other line counts something that is not."""
        layout = self.source.layout
        # The parts of one verse count once.
        keys = [(e.surah, e.ayah) if e.surah else (0, n) for n, e in enumerate(layout.entries)]
        made = [keys[verse] for verse, _, new in self.edits if new is not None]
        changed, total = len(set(made)), len(set(keys))
        if layout.has_verses and not layout.everything:
            lines = [f"verses changed: {changed:,} of {total:,}; words changed: {len(made):,}"]
        else:
            lines = [f"phrases changed: {changed:,} of {total:,}; words changed: {len(made):,}"]
        reasons = Counter(each.reason for each in self._left())
        return lines + [f"words left alone because {why}: {n:,}" for why, n in reasons.items()]

    def words(self) -> Iterator[WordChange]:
        """Each word that changes or is left alone, in the order of reading."""
        left = {each[:2]: each.reason for each in self._left()}
        made = {(verse, number): new for verse, number, new in self.edits if new is not None}
        source = self.source
        for verse, places in groupby(sorted({*left, *made}), itemgetter(0)):
            tokens = source.tokens(verse)
            before, after = (
                WORD_WITH_SIGNS.findall(each[verse].text) for each in (source.verses, self.verses)
            )
            for _, number in places:
                old, word = tokens[number][2], source.word_number(verse, number)
                new = made.get((verse, number), old)
                reason = left[verse, number] if new == old else ""
                shown = before[number], (before if reason else after)[number]
                yield WordChange(
                    source.reference(verse, word), verse, word, old, new, reason, shown
                )

    def _left(self) -> list[LeftWord]:
        unwritten = (each for each in self.edits if each[2] is None)
        return [*self.spared, *(LeftWord(*each[:2], _CANNOT_BE_WRITTEN) for each in unwritten)]
