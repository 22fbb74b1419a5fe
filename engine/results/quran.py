"""The printed text of a reading, āyah by āyah."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from engine.editions.corpus import Reference
from engine.editions.reading import Reading
from engine.editions.references import parse_reference
from engine.passages.passage import Passage
from engine.passages.quran import quran
from engine.results.hits import RuleHit, rule_hits
from engine.rules.model import RuleSet
from engine.script.encodings.substitution import OWN_WORD


@dataclass(frozen=True)
class Ayah:
    """One āyah. Its plain form and its rules are found on first use, between its neighbours."""

    reading: Reading
    """The reading whose encoding and numbering it has."""
    surah: int
    """The number of its sūrah."""
    ayah: int
    """Its number. An unnumbered basmala is āyah 0."""
    text: str
    """As printed, with its pause signs and without its number."""
    _passage: Passage = field(repr=False, compare=False)
    _index: int = field(repr=False, compare=False)

    @property
    def reference(self) -> str:
        """Its place, as in `2:255`."""
        return f"{self.surah}:{self.ayah}"

    @property
    def words(self) -> list[str]:
        """Its words as printed. Signs are not words. Word 1 is at index 0."""
        return OWN_WORD.findall(self.text)

    @cached_property
    def plain(self) -> str:
        """The text without the layer. This is not the printed text."""
        return self.reading.encode(self._passage.annotate(self._index).plain)

    @cached_property
    def annotations(self) -> list[RuleHit]:
        """The rules that wrote the marks which `plain` lacks, in reading order."""
        passage, families = self._passage, self._passage.families
        hits = passage.annotate(self._index).annotations
        return rule_hits(passage, self._index, [e for e in hits if e.rule.family in families])


@dataclass(frozen=True)
class Quran:
    """The whole text of one reading, from `Reading.quran`."""

    reading: Reading
    """The reading whose encoding and numbering it has."""
    credit: str
    """Where the text comes from. If your rules changed it, this says so."""
    verses: tuple[Ayah, ...] = field(repr=False)
    """Every āyah in order, with the basmalas."""
    _passage: Passage = field(repr=False, compare=False)

    def verse(self, reference: str | Reference) -> Ayah:
        """Gives one āyah.

        Args:
            reference: As in `2:255` or `baqara 255`. A sūrah, `juz 30` or `page 3` stands for
                its first āyah.

        Returns:
            The āyah.

        Raises:
            UsageError: The reading has no such place.
        """
        place = parse_reference(str(reference), self.reading)
        return self.verses[self.reading.corpus.index[place[:2]]]

    def select(self, verses: str) -> list[Ayah]:
        """Gives a range of āyāt.

        Args:
            verses: Such as `2`, `2:1-5` or `2:285-3:2`, or a list of those with commas.

        Returns:
            The āyāt in the order named. A whole sūrah has its basmala.

        Raises:
            UsageError: The reading has no such range.
        """
        return [self.verses[index] for index in self._passage.select(verses)]


def whole_text(reading: Reading, only: Iterable[str] | None, rules: RuleSet | None) -> Quran:
    passage = quran(rules, reading).with_only(only)
    texts = reading.encode("\n".join(verse.text for verse in passage.verses)).split("\n")
    verses = tuple(
        Ayah(reading, verse.surah, verse.ayah, texts[index], passage, index)
        for index, verse in enumerate(passage.verses)
    )
    return Quran(reading, passage.source, verses, passage)
