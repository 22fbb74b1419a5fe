"""Each verse of a file as one string: the one that the file's owner has in a program.

That is the whole cell or line, without a reference that opens the line. Verses that share one have
only their own words. The rows of a table of words are joined by spaces.
"""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, chain, groupby
from typing import NamedTuple

from engine.documents.alignment.aligned_verses import AlignedVerse, Token
from engine.documents.containers.cells import Cell
from engine.documents.file_verse import CellSpan
from engine.editions.corpus import Corpus
from engine.script.patterns import OR_STOP

_LINE_END = re.compile(r"\r\n?|\n")
_REFERENCE = re.compile(rf"\s*+\d++ *+[|:,;\t] *+\d++(?:[|:]\d++{OR_STOP})?+(?:[|,;\t]| ++)")


class WordGroup(NamedTuple):
    """Words of the print, and the words of the file that stand for them. Either may be none."""

    positions: range
    start: int
    end: int


class OwnVerse(NamedTuple):
    surah: int
    ayah: int
    text: str
    parts: list[CellSpan]
    """Where its text lies in the file. One space stands between two parts."""
    groups: list[WordGroup]
    first_position: int
    """That of the first word of its āyah in the print."""
    indexes: list[int]
    """Those of the document's verses that it is made of."""


@dataclass
class _Portion:
    """An āyah of the file, before its text is known."""

    surah: int
    ayah: int
    printed_verse: int
    pieces: list[CellSpan]
    pairs: list[tuple[range, Sequence[Token]]]
    indexes: list[int]


class _Lines:
    """The lines of a running text. A cell of a table is never divided."""

    def __init__(self, cells: Sequence[Cell]) -> None:
        self._cells = cells
        self._bounds: dict[int, tuple[list[int], list[int]]] = {}

    def around(self, piece: CellSpan) -> CellSpan:
        text = self._cells[piece.cell].text
        if self._cells[piece.cell].field:
            is_whole = piece.end - piece.start == len(text)
            return piece if is_whole else CellSpan(piece.cell, 0, len(text))
        if piece.cell not in self._bounds:
            breaks = [each.span() for each in _LINE_END.finditer(text)]
            starts, ends = [end for _, end in breaks], [start for start, _ in breaks]
            self._bounds[piece.cell] = [0, *starts], [*ends, len(text)]
        starts, ends = self._bounds[piece.cell]
        start = starts[bisect_right(starts, piece.start) - 1]
        end = max(ends[bisect_right(starts, piece.end - 1) - 1], piece.end)
        reference = _REFERENCE.match(text, start, end)
        return CellSpan(piece.cell, reference.end() if reference else start, end)

    def touched(self, pieces: Sequence[CellSpan]) -> set[object]:
        """The cells that they are in. In a running text, the first and last line of each."""
        if self._cells[pieces[0].cell].field:
            return {each.cell for each in pieces}
        return {
            (cell, self.around(CellSpan(cell, at, at + 1)).end)
            for cell, start, end in pieces
            for at in (start, max(end - 1, start))
        }


def own_verses(verses: Sequence[AlignedVerse]) -> list[OwnVerse]:
    """In the order of `verses`. Those that have no place in the print are left out."""
    if not verses:
        return []
    cells, corpus = verses[0].source.opened.container.cells, verses[0].printed.corpus
    lines = _Lines(cells)
    portions: list[_Portion] = []
    for portion in (each for verse in verses for each in _portions(verse, corpus)):
        if portions and _opens(portions[-1], portion, lines, corpus):
            basmala = portions.pop()
            portion.pieces = basmala.pieces + portion.pieces
            portion.pairs = basmala.pairs + portion.pairs
            portion.indexes = list(dict.fromkeys(basmala.indexes + portion.indexes))
        portions.append(portion)
    sharers = Counter(chain.from_iterable(lines.touched(each.pieces) for each in portions))
    shared = {line for line, count in sharers.items() if count > 1}
    result = []
    for portion in portions:
        parts = [
            piece
            if shared and not shared.isdisjoint(lines.touched([piece]))
            else lines.around(piece)
            for piece in portion.pieces
        ]
        result.append(_own_verse(portion, _merged(parts, cells), cells, corpus))
    return result


def _portions(verse: AlignedVerse, corpus: Corpus) -> Iterator[_Portion]:
    """Without numbers, one stretch of a file may have many āyāt."""
    entry, tokens = verse.entry, verse.tokens
    pairs: list[tuple[range, Sequence[Token]]] = [
        (ours, tokens[theirs.start : theirs.stop]) for ours, theirs in verse.pairs
    ]
    if not verse.span:
        return
    first, last = (corpus.locate(verse.span[end])[0] for end in (0, -1))
    if entry.surah or first == last:
        stated = corpus.index.get((entry.surah, entry.ayah), -1)
        index = stated if first <= stated <= last else corpus.locate(verse.span[-1])[0]
        numbers = (entry.surah, entry.ayah) if entry.surah else corpus.verses[index][:2]
        yield _Portion(*numbers, index, list(entry.pieces), pairs, [verse.index])
        return
    for index, group in groupby(pairs, lambda pair: min(corpus.locate(pair[0].start)[0], last)):
        own = list(group)
        in_cells = groupby((token for _, each in own for token in each), lambda each: each.cell)
        pieces = [
            CellSpan(cell, found[0].start, found[-1].start + len(found[-1].text))
            for cell, each in in_cells
            for found in [list(each)]
        ]
        if pieces:
            yield _Portion(*corpus.verses[index][:2], index, pieces, own, [verse.index])


def _opens(basmala: _Portion, verse: _Portion, lines: _Lines, corpus: Corpus) -> bool:
    """Whether the first is a basmala in the cell or line of the āyah that follows it."""
    return (
        corpus.verses[basmala.printed_verse].is_basmala
        and verse.printed_verse == basmala.printed_verse + 1
        and not lines.touched(basmala.pieces[-1:]).isdisjoint(lines.touched(verse.pieces[:1]))
    )


def _merged(parts: list[CellSpan], cells: Sequence[Cell]) -> list[CellSpan]:
    """Parts of one cell are one, unless a line ends between them."""
    merged = parts[:1]
    for part in parts[1:]:
        cell, start, end = merged[-1]
        is_next = cell == part.cell and start <= part.start
        if is_next and not _LINE_END.search(cells[cell].text, end, part.start):
            merged[-1] = CellSpan(cell, start, max(end, part.end))
        else:
            merged.append(part)
    return merged


def _own_verse(
    portion: _Portion, parts: list[CellSpan], cells: Sequence[Cell], corpus: Corpus
) -> OwnVerse:
    texts = [cells[cell].text[start:end] for cell, start, end in parts]
    offsets = list(accumulate((len(each) + 1 for each in texts), initial=0))
    shifts = iter(zip(parts, offsets, strict=False))
    cell = first = last = shift = -1

    def start_of(token: Token) -> int:
        nonlocal cell, first, last, shift
        while token.cell != cell or not first <= token.start < last:
            (cell, first, last), offset = next(shifts)
            shift = offset - first
        return token.start + shift

    groups, end = [], 0
    for positions, tokens in portion.pairs:
        start = start_of(tokens[0]) if tokens else end
        if tokens:
            end = (start_of(tokens[-1]) if len(tokens) > 1 else start) + len(tokens[-1].text)
        groups.append(WordGroup(positions, start, end))
    position = corpus.word_starts[portion.printed_verse]
    text = " ".join(texts)
    return OwnVerse(portion.surah, portion.ayah, text, parts, groups, position, portion.indexes)
