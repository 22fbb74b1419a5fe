"""What a reading's folder declares, apart from its rules. docs/reading-folders.md has the keys."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import tomli

from engine.editions.corpus import AyahText, Corpus, Reference
from engine.editions.later_releases import added_ayah_ends, releases_of
from engine.paths import EDITIONS
from engine.script.alphabet import WORD
from engine.script.encodings.model import OwnCodes
from engine.script.encodings.releases import Release


class ListedWord(NamedTuple):
    """A word that the print spells against its own rules."""

    at: Reference
    spelt: str
    """A pattern that it has, for another release may have mended it."""
    reason: str


class Download(NamedTuple):
    """The Complex's zip of a reading, on a mirror."""

    address: str
    sha256: str


@dataclass(frozen=True)
class Declaration:
    """What a reading can do, and how its print differs from others. Code asks this, not its id."""

    codes: OwnCodes | None
    """None if its text is in the shared encoding, and can so be converted to the others."""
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
    """The āyāt of its base that do not end an āyah here."""
    ends_after: frozenset[Reference]
    """The words inside an āyah of its base that end one here."""
    default: bool = False
    """Whether it is the reading that is assumed where none is named."""
    bundled: bool = False
    """Whether its text and font come with the program. Those of the others are added by users."""
    assumes_basmala: bool = False
    """Whether a sūrah's first āyah is read as following the basmala, even if a text lacks that."""
    complete_recitation: bool = False
    """Whether all its rules that leave no mark are described."""
    pronunciation: bool = False
    """Whether its rules are enough to respell a word as it is said at a start or a stop."""
    download: Download | None = None

    def outline(self, base: Corpus, without_basmala: tuple[int, ...]) -> Corpus:
        """The words of `base` in this reading's numbering, which needs none of its text."""
        cut = {each[:2] for each in self.ends_after}
        ayat: list[AyahText] = []
        counts = dict.fromkeys((each.number for each in base.surahs), 0)
        pending: list[str] = []
        # The first āyah of `base` is its basmala, which this reading may not count.
        for verse in base.verses if 1 in without_basmala else base.verses[1:]:
            words = WORD.findall(verse.text, concurrent=False) if verse.ayah else []
            ends = [len(words)] if words and Reference(*verse[:2]) not in self.runs_on else []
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


def declaration_of(reading: str, release: Release | None = None) -> Declaration:
    """`release` is the later release that its text is in, if it is in one."""
    record = descriptions()[reading]
    numbering = record.get("numbering", {})
    ends_after = [*numbering.get("ends_after", ()), *added_ayah_ends(release, reading)]
    return Declaration(
        codes=_codes(record["encoding"], reading, release) if "encoding" in record else None,
        sister=record.get("sister", ""),
        font_name=record.get("font_name", ""),
        listed=tuple(
            ListedWord(_reference(each["at"]), each["spelt"], each["reason"])
            for each in record.get("listed", ())
        ),
        bare_alif=record.get("bare_alif", False),
        joins_surahs=record.get("joins_surahs", False),
        runs_on=frozenset(map(_reference, numbering.get("runs_on", ()))),
        ends_after=frozenset(map(_reference, ends_after)),
        default=record.get("default", False),
        bundled="text" in record,
        assumes_basmala=record.get("assumes_basmala", False),
        complete_recitation=record.get("complete_recitation", False),
        pronunciation=record.get("pronunciation", False),
        download=Download(**record["download"]) if "download" in record else None,
    )


def _codes(record: Mapping[str, Any], reading: str, release: Release | None) -> OwnCodes:
    reads, writes = (tuple(map(tuple, record[each])) for each in ("reads", "writes"))
    return OwnCodes(reads, writes, releases_of(reading), release)


@cache
def descriptions() -> dict[str, dict[str, Any]]:
    """The content of each folder's `edition.toml`, by the reading's id and in their order."""

    def read(path: Path) -> dict[str, Any]:
        record = tomli.loads(path.read_text(encoding="utf-8"))
        return (read(path.parent / record["shares"]) if "shares" in record else {}) | record

    found = {path.parent.name: read(path) for path in EDITIONS.glob("*/edition.toml")}
    return dict(sorted(found.items(), key=lambda each: each[1]["place"]))


def default_id() -> str:
    return next(key for key, record in descriptions().items() if record.get("default"))


def default_declaration() -> Declaration:
    return declaration_of(default_id())


def _reference(text: str) -> Reference:
    return Reference(*map(int, text.split(":")))
