"""What describes another reading, apart from its rules. docs/readings.md has the keys."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from engine.editions.corpus import AyahText, Corpus, Reference
from engine.script.alphabet import WORD
from engine.script.encodings.model import OwnCodes


class ListedWord(NamedTuple):
    """A word that the print spells against its own rules."""

    at: Reference
    spelt: str
    """A pattern that it has, for another release may have mended it."""
    reason: str


@dataclass(frozen=True)
class Declaration:
    codes: OwnCodes
    sister: str
    """The id of the reading whose plain text is nearest to its own."""
    font_name: str
    """A pattern that the name of its font has."""
    listed: tuple[ListedWord, ...]
    bare_alif: bool
    """Whether a word may have a bare alif for a hamza, as in modern spelling."""
    joins_surahs: bool
    """Whether its rules reach from one sūrah to the next, past the basmala."""
    runs_on: frozenset[Reference]
    ends_after: frozenset[Reference]

    def outline(self, base: Corpus, without_basmala: tuple[int, ...]) -> Corpus:
        """The words of `base` in this reading's numbering, which needs none of its text."""
        cut = {each[:2] for each in self.ends_after}
        ayat: list[AyahText] = []
        counts = dict.fromkeys((each.number for each in base.surahs), 0)
        pending: list[str] = []
        # The first āyah of `base` is its basmala, which this reading may not count.
        for verse in base.verses[1 not in without_basmala :]:
            words = WORD.findall(verse.text, concurrent=False) if verse.ayah else []
            ends = [len(words)] * bool(words and Reference(*verse[:2]) not in self.runs_on)
            if verse[:2] in cut:
                ends += [each.word for each in self.ends_after if each[:2] == verse[:2]]
            done = 0
            for end in sorted(ends):
                pending += words[done:end]
                ayat.append(AyahText(" ".join(pending), len(pending)))
                pending, done = [], end
                counts[verse.surah] += 1
            pending += words[done:]
        surahs = [each._replace(ayah_count=counts[each.number]) for each in base.surahs]
        return Corpus(
            surahs, ayat, AyahText(base.verses[0].text, base.word_count(0)), without_basmala
        )


def declaration_from(record: Mapping[str, Any]) -> Declaration:
    numbering = record.get("numbering", {})
    reads, writes = (tuple(map(tuple, record["encoding"][key])) for key in OwnCodes._fields)
    return Declaration(
        codes=OwnCodes(reads, writes),
        sister=record["sister"],
        font_name=record["font_name"],
        listed=tuple(
            ListedWord(_reference(each["at"]), each["spelt"], each["reason"])
            for each in record.get("listed", ())
        ),
        bare_alif=record.get("bare_alif", False),
        joins_surahs=record.get("joins_surahs", False),
        runs_on=frozenset(map(_reference, numbering.get("runs_on", ()))),
        ends_after=frozenset(map(_reference, numbering.get("ends_after", ()))),
    )


def _reference(text: str) -> Reference:
    return Reference(*map(int, text.split(":")))
