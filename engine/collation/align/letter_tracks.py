"""Both texts as unbroken strings of shapes, which know where their words and groups start."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from functools import cached_property, lru_cache
from itertools import accumulate, pairwise

from engine.collation.align.anchor_index import AnchorIndex
from engine.collation.word_forms import letter_starts, word
from engine.passages.passage import Passage
from engine.script.alphabet import WORD
from engine.script.skeleton import letters_of, shapes, without_alifs
from engine.witnesses.model import BEFORE_MISSING, ERASED, Group, Witness


class Track:
    def __init__(self, keys: Iterable[str]) -> None:
        self.keys = list(keys)
        self.text = "".join(self.keys)
        self.starts = list(accumulate(map(len, self.keys), initial=0))

    def of(self, items: range) -> str:
        return self.text[self.starts[items.start] : self.starts[items.stop]]

    def item_at(self, letter: int) -> int:
        return bisect_right(self.starts, letter) - 1

    def first_from(self, letter: int) -> int:
        """The first item that starts at this letter or later."""
        return bisect_left(self.starts, letter)

    @cached_property
    def loose(self) -> "Track":
        return Track(map(without_alifs, self.keys))


class PrintedTrack(Track):
    """The reference text. Its items are words."""

    def __init__(self, passage: Passage) -> None:
        self.corpus = corpus = passage.reading.corpus
        self.words = [
            each
            for verse, plain in zip(passage.verses, passage.plain_verses, strict=True)
            for each in map(word, WORD.findall(verse.text), WORD.findall(plain.text))
        ]
        super().__init__(each.shapes for each in self.words)
        self.verse_starts = set(corpus.word_starts)
        self.basmalas = {
            start: end
            for verse, (start, end) in zip(corpus.verses, pairwise(corpus.word_starts), strict=True)
            if verse.is_basmala
        }
        self.surah_starts = {len(self.words)} | {
            start
            for verse, start in zip(corpus.verses, corpus.word_starts, strict=False)
            if verse.ayah <= 1
        }
        """Before and after each basmala."""

    @cached_property
    def anchors(self) -> AnchorIndex:
        return AnchorIndex(self.loose.text)


@lru_cache(maxsize=1)
def printed_track(passage: Passage) -> PrintedTrack:
    return PrintedTrack(passage)


class WitnessTrack(Track):
    """A witness in its last state. Its items are groups of letters."""

    def __init__(self, witness: Witness) -> None:
        self.witness, self.transcript = witness, witness._text
        self.groups = self.transcript.groups
        standing = [group.without(ERASED).text for group in self.groups]
        super().__init__(map(shapes, standing))
        self.letters = "".join(map(letters_of, standing))
        self.spaces = set(self.starts)
        self.gaps = {self.starts[group] for group in self.transcript.gaps}
        """By letter, as are `spaces`, `dividers` and `line_breaks`."""
        self.dividers = {self.starts[each.before]: each for each in self.transcript.dividers}
        self.marked_omissions = {
            self.starts[at + 1]
            for at, group in enumerate(self.groups)
            if group.states and group.states[-1] & BEFORE_MISSING
        }
        """The spaces at which, as the editors say, the print has more."""
        lines = [group.line for group in self.groups]
        self.line_starts = {at for at in range(1, len(lines)) if lines[at] != lines[at - 1]}
        """By group, as are `folio_starts`."""
        self.line_breaks = {self.starts[group] for group in self.line_starts}
        self.folio_starts = [
            at
            for at in sorted(self.line_starts)
            if witness.lines[lines[at]].folio != witness.lines[lines[at - 1]].folio
        ]

    def pieces(self, span: range) -> Iterable[tuple[int, Group]]:
        """The groups that hold these letters, cut to them, each with its index."""
        for index in range(self.item_at(span.start), self.item_at(span.stop - 1) + 1):
            group, first = self.groups[index], self.starts[index]
            if span.start > first or span.stop < self.starts[index + 1]:
                offsets = _offsets(group)
                end = offsets[min(span.stop - first, len(offsets) - 1)]
                group = group.cut(offsets[max(span.start - first, 0)], end)
            yield index, group


def _offsets(group: Group) -> list[int]:
    """Where a group can be cut. An erasure goes with the letter after it."""
    states = group.states or bytes(len(group.text))
    kept = [at for at, state in enumerate(states) if not state & ERASED]
    inner = letter_starts(group.without(ERASED).text)[1:-1]
    return [0, *(kept[at - 1] + 1 for at in inner), len(group.text)]
