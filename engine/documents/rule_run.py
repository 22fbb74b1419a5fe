"""Runs rules over a file's verses, and keeps only the changes that are safe."""

import re
from collections.abc import Iterator, Sequence
from itertools import compress
from operator import ne
from typing import NamedTuple

from engine.cascade.runner import SPARED, Pass
from engine.documents.decoded_file import DecodedFile
from engine.documents.recognition.layer_check import beyond_the_layer
from engine.documents.recognition.uncertain_words import why_spared
from engine.documents.tokens import WORD_CHARACTERS, WORD_WITH_SIGNS
from engine.editions.corpus import Verse
from engine.progress import Progress
from engine.script.alphabet import WORD, from_bundled, to_bundled
from engine.translation import phrase

_NO_WORD = re.compile(f"[^{WORD_CHARACTERS}]")
_BEYOND_THE_LAYER = phrase("the rules would change more in it than marks of the layer")


class LeftWord(NamedTuple):
    """A word of a verse that was left as it is, because a change would have been a guess."""

    verse: int
    token: int
    """Its index among the tokens of its verse."""
    reason: str


def run_safely(
    source: DecodedFile,
    verses: Sequence[Verse],
    passes: list[Pass],
    restoring: bool,
    progress: Progress | None,
) -> tuple[list[Verse], list[LeftWord]]:
    """The verses after the passes, and the words that were left alone."""
    spared = source.spared(verses, restoring)
    result, left = source.through(spared, passes, progress), list(_spared_words(source, spared))
    # A user's rule says for itself what it may change.
    if all(rule.built_in for rule, _ in passes) and (unsafe := _unsafe(source, verses, result)):
        for index, (before, after) in enumerate(zip(verses, result, strict=True)):
            old, new = (WORD_WITH_SIGNS.split(from_bundled(each.text)) for each in (before, after))
            for at in (n for n in range(1, len(old), 2) if (old[n], new[n]) in unsafe):
                new[at] = old[at]
                left.append(LeftWord(index, at // 2, _BEYOND_THE_LAYER))
            result[index] = after._replace(text=to_bundled("".join(new)))
    return result, sorted(left)


def _unsafe(
    source: DecodedFile, before: Sequence[Verse], after: Sequence[Verse]
) -> set[tuple[str, str]]:
    """The pairs of an old and a new word that differ in more than the layer."""
    # No rule changes what is between the words, and there are few distinct pairs.
    old, new = (" ".join(verse.text for verse in each).split(" ") for each in (before, after))
    changed = set(compress(zip(old, new, strict=True), map(ne, old, new)))
    old, new = (_NO_WORD.split(from_bundled(" ".join(e[n] for e in changed))) for n in (0, 1))
    return beyond_the_layer(list(zip(old, new, strict=True)), source.concordance.reading)


def _spared_words(source: DecodedFile, spared: Sequence[Verse]) -> Iterator[LeftWord]:
    for index, verse in enumerate(spared):
        if SPARED not in verse.text:
            continue
        unknown, clean = source.unknown.get(index, {}), verse.text.replace(SPARED, "")
        starts, length = set(), 0
        for piece in verse.text.split(SPARED)[:-1]:
            starts.add(length := length + len(piece))
        for number, token in enumerate(WORD_WITH_SIGNS.finditer(clean)):
            if (word := WORD.search(clean, *token.span())) and word.start() in starts:
                yield LeftWord(
                    index, number, unknown.get(number) or why_spared(clean, word.start())
                )
