"""Lays verses out as the one text that the rules run over."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from engine.editions.corpus import Verse
from engine.editions.edition import Edition
from engine.script.alphabet import from_bundled

# No rule sees through this, since it is neither a gap nor part of an Arabic word.
BARRIER = "_"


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
    edition: Edition,
    wanted: range | None = None,
    seams: Mapping[int, str] | None = None,
) -> Stream:
    """The `wanted` verses with a neighbour on each side, since rules cross their ends.

    `seams` says what lies before a verse, where the numbers do not.
    """
    wanted = range(len(verses)) if wanted is None else wanted
    texts: list[str] = []
    lines = []
    for index in range(max(wanted.start - 1, 0), min(wanted.stop + 1, len(verses))):
        seam = seams.get(index) if seams else None
        if texts and (seam := seam or between(verses[index - 1], verses[index], edition)):
            texts.append(seam)
        if index in wanted:
            lines.append(len(texts))
        texts.append(verses[index].text)
    return Stream(from_bundled("\n".join(texts)), lines)


def between(first: Verse, second: Verse, edition: Edition) -> str:
    """What parts two verses of a numbered file: nothing, a basmala that it leaves out, or a gap."""
    if not first.surah or not second.surah:
        return ""
    if first.surah == second.surah:
        return "" if second.ayah - first.ayah in (0, 1) else BARRIER
    index = edition.corpus.index
    ends_surah = first[:2] in index and (first.surah, first.ayah + 1) not in index
    if not ends_surah or second.surah != first.surah + 1 or second.ayah > 1:
        return BARRIER
    return edition.corpus.verses[0].text if second.ayah and (second.surah, 0) in index else ""
