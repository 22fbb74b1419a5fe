"""Leads from the letters of a printed word to those of the same word in a file.

>>> from engine.script.alphabet import spell
>>> printed, modern = spell("MIM FATHA DAGGER LAM"), spell("MIM FATHA ALIF LAM")
>>> (letters,) = letter_maps((printed,), modern)
>>> letters.span(0, 3, "letter"), letters.span(0, 3, "length")
((0, 2), (2, 3))
"""

from bisect import bisect_left
from functools import lru_cache
from itertools import chain
from typing import Literal

from engine.annotation.letters import SpeltWord, has_tanwin, spelt
from engine.annotation.unit_pairs import Pairing, paired
from engine.script.alphabet import SIGNS, from_bundled
from engine.script.offsets import Span

Aspect = Literal["letter", "length", "ending"]
"""What a hit is about in its letter: the letter itself, its long vowel, or how it ends."""


class LetterMap:
    """Offsets count from the start of the printed word, and of the file's words that hold it."""

    def __init__(
        self, word: str, printed: SpeltWord, text: str, own: SpeltWord, pairing: Pairing
    ) -> None:
        self._word, self._printed, self._text, self._own = word, printed, text, own
        self._pairing = pairing
        self._spans: dict[tuple[int, int, Aspect], Span | None] = {}
        self.extent = own.letters[0][0], own.letters[-1][1]
        """From its first letter in the file to its last."""

    def span(self, start: int, end: int, aspect: Aspect) -> Span | None:
        """The file's letters for these, with their marks. None if it lacks the first of them."""
        key = start, end, aspect
        if (span := self._spans.get(key)) is None:
            span = self._spans[key] = self._find(start, end, aspect)
        return span

    def end_of_letter(self, end: int) -> int | None:
        """The same for the one printed letter that ends here."""
        span = self.span(end - 1, end, "letter")
        return span[1] if span else None

    def narrow(self) -> None:
        """For a word that shares the file's word with another."""
        own = self._own
        if owners := [own.owners[each] for each in self._pairing if each is not None]:
            self.extent = own.letters[min(owners)][0], own.letters[max(owners)][1]

    def _find(self, start: int, end: int, aspect: Aspect) -> Span | None:
        printed, own = self._printed, self._own
        letters = range(
            bisect_left(printed.letters, (start + 1,)) - 1, bisect_left(printed.letters, (end,))
        )
        if not letters or letters.start < 0 or start >= printed.letters[-1][1]:
            return None
        if len(letters) == 1 and aspect != "ending":
            letter = letters.start
            is_long = aspect == "length"
            unit = (
                self._long_vowel_of(letter)
                if is_long
                else self._pairing[printed.owners.index(letter)]
            )
            return None if unit is None else own.letters[own.owners[unit]]
        units = [self._pairing[printed.owners.index(each)] for each in letters]
        if units[0] is None:
            return None
        owners = [own.owners[each] for each in units if each is not None]
        first, last = min(owners), max(owners)
        if aspect == "ending" and self._has_tanwin_after(letters[-1], last):
            last += 1
        return own.letters[first][0], own.letters[last][1]

    def _long_vowel_of(self, letter: int) -> int | None:
        printed, own = self._printed, self._own
        units = range(bisect_left(printed.owners, letter), bisect_left(printed.owners, letter + 1))
        for each in units:
            if printed.units[each].role == "small":
                return self._pairing[each]
        # The print leaves a few long vowels unwritten, which a file may write.
        at = self._pairing[units[0]]
        if at is None or printed.units[units[0]].role not in ("consonant", "hamza"):
            return at
        is_added = at + 1 < len(own.units) and at + 1 not in self._pairing
        return at + 1 if is_added and own.units[at + 1].role in ("bare", "small") else at

    def _has_tanwin_after(self, letter: int, own_letter: int) -> bool:
        following = self._own.letters[own_letter + 1 : own_letter + 2]
        return has_tanwin(self._word[slice(*self._printed.letters[letter])]) and any(
            has_tanwin(self._text[start:end]) for start, end in following
        )


@lru_cache(maxsize=65536)
def letter_maps(words: tuple[str, ...], text: str) -> tuple[LetterMap, ...]:
    """One for each printed word that `text` stands for. Empty if it is not those words."""
    printed = [spelt(word, is_print=True) for word in words]
    if len(words) == 1 and from_bundled(text).rstrip(SIGNS) == words[0]:
        same = tuple(range(len(printed[0].units)))
        return (LetterMap(words[0], printed[0], text, printed[0], same),) if same else ()
    own = spelt(text, is_print=False)
    pairing = paired([*chain.from_iterable(each.units for each in printed)], own.units)
    if pairing is None or not own.letters:
        return ()
    maps, done = [], 0
    for word, each in zip(words, printed, strict=True):
        maps.append(LetterMap(word, each, text, own, pairing[done : done + len(each.units)]))
        done += len(each.units)
        if len(words) > 1:
            maps[-1].narrow()
    return tuple(maps)
