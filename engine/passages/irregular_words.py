"""The few words that a print spells against its own rules. They are always shown as printed."""

from collections.abc import Sequence
from functools import cache
from itertools import count
from typing import NamedTuple

from engine.cascade import pass_lists
from engine.cascade.runner import result_of
from engine.editions.corpus import Reference, Verse
from engine.editions.reading import Reading
from engine.script.alphabet import WORD, from_bundled, to_bundled
from engine.script.patterns import compile_pattern
from engine.translation import phrase
from engine.verses.stream import stream, widened

_UNLISTED = phrase("This release spells the word otherwise than the rules write it.")


class IrregularWord(NamedTuple):
    printed: str
    regular: str
    """As the rules write it. It is the same if they cannot see what is amiss."""
    reason: str


@cache
def irregular_words(reading: Reading) -> dict[Reference, IrregularWord]:
    """Those that the reading lists, and any more in the user's release."""
    if not (reading.declared.listed or reading.irregular):
        return {}
    corpus = reading.corpus
    reasons = dict.fromkeys(reading.irregular, _UNLISTED)
    for at, spelt, reason in reading.declared.listed:
        words = WORD.findall(from_bundled(corpus.verses[corpus.index[at[:2]]].text))
        if any(map(compile_pattern(spelt).search, words[at.word - 1 : at.word])):
            reasons[at] = reason
    homes = {corpus.index[at[:2]] for at in reasons}
    near = sorted(widened(homes, 2, len(corpus.verses)))
    text = stream([corpus.verses[index] for index in near], reading)
    passes = [*pass_lists.removal(reading.rules), *pass_lists.restoration(reading.rules)]
    written = dict(zip(near, text.split(to_bundled(result_of(passes, text.text))), strict=True))

    def irregular(at: Reference) -> IrregularWord:
        index = corpus.index[at[:2]]
        forms = (WORD.findall(each) for each in (corpus.verses[index].text, written[index]))
        printed, regular = (words[at.word - 1] for words in forms)
        return IrregularWord(printed, regular, reasons[at])

    return {at: irregular(at) for at in sorted(reasons)}


def regularised(verses: Sequence[Verse], reading: Reading) -> Sequence[Verse]:
    """Printed verses, with those words as the rules write them."""
    words = irregular_words(reading)
    return _swapped(verses, {at: (each.printed, each.regular) for at, each in words.items()})


def as_printed(verses: Sequence[Verse], reading: Reading) -> Sequence[Verse]:
    """Verses that rules wrote, with those words as printed, unless a user's rule changed them."""
    words = irregular_words(reading)
    return _swapped(verses, {at: (each.regular, each.printed) for at, each in words.items()})


def _swapped(verses: Sequence[Verse], swaps: dict[Reference, tuple[str, str]]) -> Sequence[Verse]:
    homes = {at[:2] for at in swaps}

    def swapped(verse: Verse) -> Verse:
        numbers = count(1)

        def word(text: str) -> str:
            old, new = swaps.get(Reference(*verse[:2], next(numbers)), ("", ""))
            return new if text == old else text

        return verse._replace(text=WORD.sub(lambda each: word(each[0]), verse.text))

    return [swapped(each) if each[:2] in homes else each for each in verses] if swaps else verses
