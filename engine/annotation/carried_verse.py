"""One verse of a file with the hits of the print on its own letters."""

from collections import Counter
from collections.abc import Sequence
from itertools import repeat
from typing import NamedTuple

from engine.annotation.letter_map import LetterMap, letter_maps
from engine.annotation.own_verses import OwnVerse, WordGroup
from engine.annotation.printed_hits import HitKind, PrintedHit, PrintedWord
from engine.documents.file_verse import CellSpan

WORD_DIFFERS = "word-differs"
NO_LETTER = "no-letter"
NO_NEIGHBOUR = "no-neighbour"
NO_SIGN = "no-sign"
"""With the three above, why a hit is dropped."""

Dropped = Counter[tuple[str, str]]
"""How many hits were dropped, by their topic and the reason."""


class CarriedHit(NamedTuple):
    """Offsets are those of the verse's own text, and take in whole letters with their marks."""

    kind: HitKind
    word: int
    """The number of its word in the printed āyah. 0 for one of the basmala before it."""
    start: int
    end: int
    reach: int
    """The end of the letter that causes it, if that is in this verse; or else `end`."""
    printed_word: str
    printed_start: int


class OwnWord(NamedTuple):
    """A word of the print, where the file has it."""

    position: int
    """It counts through the whole print. `Corpus.reference_at` gives its reference."""
    start: int
    end: int
    is_same: bool
    """False if the file has another word in its place, which gets no hits."""


class CarriedVerse(NamedTuple):
    surah: int
    ayah: int
    text: str
    """Exactly as the file has it."""
    parts: list[CellSpan]
    indexes: list[int]
    """Those of the document's verses that it is made of: an āyah may have its basmala with it."""
    words: list[OwnWord]
    annotations: list[CarriedHit]
    recitation: list[CarriedHit]
    stops: list[int]
    """The numbers of the words that are stopped on."""


class Placed(NamedTuple):
    """A word of the print in a verse of the file."""

    position: int
    group: WordGroup
    letters: LetterMap | None
    """None if the file lacks the word, or has another."""


def placed_words(verse: OwnVerse, printed: dict[int, PrintedWord]) -> list[Placed | None]:
    """In order, with None for each word that the file adds."""
    placed: list[Placed | None] = []
    for group in verse.groups:
        positions, start, end = group
        words = tuple([printed[each].text for each in positions])
        if maps := words and letter_maps(words, verse.text[start:end]):
            placed += map(Placed, positions, repeat(group), maps)
        else:
            placed += [Placed(each, group, None) for each in positions] or [None]
    return placed


class VerseCarrier:
    def __init__(
        self,
        verse: OwnVerse,
        placed: list[Placed | None],
        printed: dict[int, PrintedWord],
        dropped: Dropped,
    ) -> None:
        """It adds to `dropped`."""
        self._verse, self._placed, self._printed, self._dropped = verse, placed, printed, dropped

    def carried(self, is_preceded: bool, is_followed: bool) -> CarriedVerse:
        """The arguments say whether the file has the print's word before the verse, and after."""
        verse, placed = self._verse, self._placed
        result = CarriedVerse(*verse[:4], verse.indexes, [], [], [], [])
        joins = [is_preceded, *map(_are_neighbours, placed, placed[1:]), is_followed]
        for at, each in enumerate(placed):
            if each is None:
                continue
            word = self._printed[each.position]
            number = max(each.position - verse.first_position + 1, 0)
            if word.is_stopped_on and number:
                result.stops.append(number)
            if own := _own_word(each):
                result.words.append(own)
            sides = joins[at], joins[at + 1]
            if word.written:
                self._carry(word.written, at, number, sides, result.annotations)
            self._carry(word.heard, at, number, sides, result.recitation)
        return result

    def _carry(
        self,
        hits: Sequence[PrintedHit],
        at: int,
        number: int,
        sides: tuple[bool, bool],
        kept: list[CarriedHit],
    ) -> None:
        own = self._placed[at]
        assert own is not None
        word, letters, offset = self._printed[own.position], own.letters, own.group.start
        text, length, is_between = word.text, len(word.text), all(sides)
        for hit in hits:
            kind, start, end, reach = hit
            # Nine hits in ten lie within their word. The short way saves a tenth of the command.
            is_plain = is_between and start >= 0 and reach == end <= length
            if is_plain and letters and (span := letters.span(start, end, kind.aspect)):
                end = offset + span[1]
                kept.append(CarriedHit(kind, number, offset + span[0], end, end, text, start))
            elif isinstance(found := self._place(hit, at, word, *sides), str):
                self._dropped[kind.topic or kind.rule.id, found] += 1
            else:
                kept.append(CarriedHit(kind, number, *found, text, start))

    def _place(
        self, hit: PrintedHit, at: int, word: PrintedWord, has_before: bool, has_next: bool
    ) -> tuple[int, int, int] | str:
        """The start, end and reach of a hit in the file, or why it has none."""
        kind, start, end, reach = hit
        own = self._placed[at]
        if own is None or own.letters is None:
            return WORD_DIFFERS
        letters, offset, length = own.letters, own.group.start, len(word.text)
        if start in word.signs:
            return self._sign(word.signs[start], start < 0, at, offset + letters.extent[0])
        if (kind.needs_before and not has_before) or (kind.needs_next and not has_next):
            return NO_NEIGHBOUR
        if (span := letters.span(start, end if end < length else length, kind.aspect)) is None:
            return NO_LETTER
        own_start, own_end = offset + span[0], offset + span[1]
        if reach == end <= length:
            return own_start, own_end, own_end
        if reach <= length:
            return own_start, own_end, max(offset + (letters.end_of_letter(reach) or 0), own_end)
        following = self._placed[at + 1] if at + 1 < len(self._placed) else None
        if not (0 < word.to_next < reach and following and following.letters):
            return own_start, own_end, own_end
        if (cause := following.letters.end_of_letter(reach - word.to_next)) is None:
            return NO_NEIGHBOUR
        own_reach = following.group.start + cause
        if end > word.to_next:
            last = following.letters.end_of_letter(end - word.to_next) or cause
            own_end = following.group.start + last
        return own_start, own_end, own_reach

    def _sign(self, sign: str, is_before: bool, at: int, word: int) -> tuple[int, int, int] | str:
        """Editions differ in their signs, so one is carried only where the file has the same.

        `word` is where its word begins in the file.
        """
        text = self._verse.text
        others = self._placed[:at][::-1] if is_before else self._placed[at + 1 :]
        beside = next(filter(None, (_own_word(each) for each in others if each)), None)
        if is_before:
            found = text.find(sign, beside.end if beside else 0, word)
        else:
            found = text.find(sign, word, beside.start if beside else len(text))
        return NO_SIGN if found < 0 else (found, found + 1, found + 1)


def _are_neighbours(first: Placed | None, second: Placed | None) -> bool:
    return bool(first and second and first.letters and second.letters)


def _own_word(placed: Placed) -> OwnWord | None:
    """None if the file lacks it."""
    position, (_, start, end), letters = placed
    if letters is None:
        return OwnWord(position, start, end, False) if start < end else None
    first, last = letters.extent
    return OwnWord(position, start + first, start + last, True)
