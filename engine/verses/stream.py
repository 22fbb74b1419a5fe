"""Lays verses out as the one text that the rules run over."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from engine.editions.corpus import Verse
from engine.editions.reading import Reading
from engine.script.alphabet import from_bundled
from engine.script.skeleton import loose

# No rule sees through this, since it is neither a gap nor part of an Arabic word.
BARRIER = "_"
_LONGEST_BASMALA = 80


class Stream(NamedTuple):
    text: str
    """Working text, one verse a line."""
    lines: list[int]
    """The line of each verse that was asked for; the others are its surroundings."""

    def split(self, text: str) -> list[str]:
        """The verses asked for, out of this text or of what the rules made of it."""
        lines = text.split("\n")
        return [lines[line] for line in self.lines]


def stream(
    verses: Sequence[Verse],
    reading: Reading,
    wanted: range | None = None,
    seams: Mapping[int, str] | None = None,
) -> Stream:
    """The `wanted` verses with a neighbour on each side, since rules cross their ends.

    `seams` says what lies before a verse, where the numbers do not.
    """
    wanted = range(len(verses)) if wanted is None else wanted
    first = max(beside(verses, wanted.start, -1, reading), 0)
    last = min(beside(verses, wanted.stop - 1, 1, reading), len(verses) - 1)
    texts: list[str] = []
    lines: dict[int, int] = {}
    aside: list[int] = []
    previous = None
    for index in range(first, last + 1):
        verse, seam = verses[index], seams.get(index) if seams else None
        if is_set_aside(verse, reading):
            aside.append(index)
            continue
        if previous and aside[-1:] == [index - 1] and seams:
            seam = seam or seams.get(index - 1)
        if previous and (parting := seam or between(previous, verse, reading)):
            texts.append(parting)
        if not seam and (not previous or texts[-1] == BARRIER) and _lacks_basmala(verse, reading):
            texts.append(reading.model.verses[0].text)
        lines[index], previous = len(texts), verse
        texts.append(verse.text)
    for index in aside:
        lines[index] = len(texts) + 1
        texts += (BARRIER, verses[index].text)
    return Stream(from_bundled("\n".join(texts)), [lines[index] for index in wanted])


def is_set_aside(verse: Verse, reading: Reading) -> bool:
    """Whether it is a basmala that the rules pass over, from one sūrah to the next."""
    if not reading.declared.joins_surahs:
        return False
    if verse.surah:
        return verse.is_basmala and verse.surah > 1
    return len(verse.text) < _LONGEST_BASMALA and is_basmala(verse.text, reading)


def beside(verses: Sequence[Verse], index: int, step: int, reading: Reading) -> int:
    """The index of the verse that the rules see before or after this one. It may lie outside."""
    index += step
    if 0 <= index < len(verses) and is_set_aside(verses[index], reading):
        index += step
    return index


def widened(indexes: Iterable[int], by: int, count: int) -> set[int]:
    """These verses with their neighbours, in a text of `count` verses."""
    return {n for index in indexes for n in range(max(index - by, 0), min(index + by + 1, count))}


def is_basmala(text: str, reading: Reading) -> bool:
    return loose(text) == loose(reading.model.verses[0].text)


def _lacks_basmala(verse: Verse, reading: Reading) -> bool:
    """In some readings, the vowel of a first word's waṣl comes from the basmala before it."""
    if not reading.declared.assumes_basmala:
        return False
    if not verse.surah:
        is_short = reading.declared.joins_surahs and len(verse.text) < _LONGEST_BASMALA
        return is_short and loose(verse.text) == loose(reading.outline.verses[1].text)
    if verse.ayah != 1:
        return False
    return verse.surah not in reading.without_basmala and (
        verse.surah == 1 or not reading.declared.joins_surahs
    )


def between(first: Verse, second: Verse, reading: Reading) -> str:
    """What parts two verses of a numbered file: nothing, a basmala that it leaves out, or a gap."""
    if not first.surah or not second.surah:
        return ""
    if first.surah == second.surah:
        return "" if second.ayah - first.ayah in (0, 1) else BARRIER
    index = reading.outline.index
    ends_surah = first[:2] in index and (first.surah, first.ayah + 1) not in index
    if not ends_surah or second.surah != first.surah + 1 or second.ayah > 1:
        return BARRIER
    is_left_out = second.ayah and (second.surah, 0) in index
    if not is_left_out or is_set_aside(second._replace(ayah=0), reading):
        return ""
    return reading.model.verses[0].text
