"""One verse with its hits, in offsets of that verse."""

from collections.abc import Container, Iterable, Mapping
from functools import cached_property
from typing import NamedTuple

import regex

from engine.cascade.hits import Hit
from engine.editions.corpus import Verse
from engine.rules.model import Family, Rule
from engine.script.alphabet import LETTER, SIGNS, WORD, from_bundled
from engine.script.offsets import OffsetMap, Span, whole_letters


class Annotation(NamedTuple):
    """A hit as one verse sees it. Offsets count code points and are clipped to the verse."""

    hit: Hit
    word: int
    """The number of its first word; 0 if that is in the verse before."""
    last_word: int
    start: int
    end: int
    reach: int
    """The end of the letter that causes it."""

    @property
    def rule(self) -> Rule:
        """The rule that fired."""
        return self.hit.rule


class Tint(NamedTuple):
    """A run of letters to colour. `doubled` ones are pronounced, in a family that silences."""

    start: int
    end: int
    family: str
    doubled: bool


class AnnotatedVerse:
    """One verse with its plain form and its hits, from `Passage.annotate`.

    Attributes:
        index: Its index in the passage.
        surah: The number of its sūrah.
        ayah: Its number.
        text: The verse with the layer.
        plain: The verse without it.
    """

    def __init__(
        self,
        index: int,
        verse: Verse,
        plain: str,
        touching: list[Annotation],
        alignment: OffsetMap,
        offset: int,
    ) -> None:
        self.index = index
        self.surah, self.ayah, self.text = verse
        self.plain = plain
        self.touching = touching
        """In cascade order, and with any hit that comes over from the verse before."""
        self._alignment = alignment
        self._offset = offset

    @property
    def annotations(self) -> list[Annotation]:
        """The hits that belong to this verse, in reading order."""
        return sorted((each for each in self.touching if each.word), key=lambda each: each.start)

    @cached_property
    def words(self) -> list[Span]:
        """The start and end of each word in `text`."""
        return [match.span() for match in WORD.finditer(self.text)]

    def word(self, number: int, plain: bool = False) -> str:
        """The word of that number, counted from 1, as printed or in its plain form."""
        start, end = self.words[number - 1]
        if plain:
            return self.plain[self._forward(start) : self._forward(end)]
        return self.text[start:end]

    def by_word(self, families: Container[str]) -> dict[int, list[Annotation]]:
        """The hits of these families on each word that has any. One across two is on both."""
        words: dict[int, list[Annotation]] = {}
        for each in self.touching:
            if each.rule.family in families:
                for number in range(max(each.word, 1), min(each.last_word, len(self.words)) + 1):
                    words.setdefault(number, []).append(each)
        return words

    def plain_span(self, start: int, end: int) -> Span:
        """Where a span of `text` lies in `plain`. A letter that is gone leaves the one before."""
        if start == end:
            return self._forward(start), self._forward(end)
        first, last = whole_letters(self._working_plain, self._forward(start), self._forward(end))
        # A mark that a sign parts from its letter counts as a word, and stays one.
        return first + (
            self.plain[first : first + 1] in tuple(SIGNS) and self.text[start] not in SIGNS
        ), last

    def plain_marks(self, start: int, end: int) -> Span:
        """`plain_span` for a colour, which may be on a mark alone."""
        first, last = self._forward(start), self._forward(end)
        return (first, last) if first < last else self.plain_span(start, end)

    def tints(
        self, families: Mapping[str, Family], plain: bool = False, more: Iterable[Annotation] = ()
    ) -> list[Tint]:
        """Colours for the given families, to be laid on in order: the narrowest comes last."""
        tints = []
        working = from_bundled(self.text)
        for each in (*more, *sorted(self.touching, key=lambda each: each.start - each.end)):
            family = families.get(each.rule.family)
            if family is None or each.start == each.end:
                continue
            middle = each.end
            if family.silences:
                middle = whole_letters(working, each.start, each.start + 1)[1] if each.word else 0
            for start, end, doubled in ((each.start, middle, False), (middle, each.end, True)):
                for word in WORD.finditer(self.text, start, end):
                    for span in _touched(each.hit, word):
                        shown = self.plain_span(*span) if plain else span
                        tints.append(Tint(*shown, family.id, doubled))
        # A letter that takes a šaddah may have a rule of its own, which says more.
        return sorted(tints, key=lambda tint: not tint.doubled)

    @cached_property
    def _working_plain(self) -> str:
        return from_bundled(self.plain)

    def _forward(self, offset: int) -> int:
        forward = self._alignment.forward
        return forward(self._offset + offset) - forward(self._offset)


def _touched(hit: Hit, word: regex.Match[str]) -> list[Span]:
    """Of a word that a rule matched whole, as with opening letters, only what it changed."""
    if word[0] != hit.matched or hit.direction == "match":
        return [word.span()]
    letters, new = list(LETTER.finditer(word.string, *word.span())), LETTER.findall(hit.replacement)
    if len(letters) != len(new):
        return [word.span()]
    return [each.span() for each, plain in zip(letters, new, strict=True) if each[0] != plain]
