"""Several witnesses side by side: a row a place, a cell a witness."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import NamedTuple

from engine.collation.classify.taxonomy import Selection
from engine.collation.collate import Collation
from engine.collation.loci import COMPARED, Locus
from engine.editions.corpus import Reference

AGREES, IN_PART, VARIANT, NOT_EXTANT = "agrees", "agrees in part", "variant", "not extant"
REWRITTEN, ILLEGIBLE = "altered, as printed", "unclear, as printed"


class TablePlace(NamedTuple):
    word: int
    """Its position in the whole text."""
    is_after: bool
    """Whether it is the space after the word, where a witness adds something."""


class WitnessCell(NamedTuple):
    status: str
    loci: Sequence[Locus] = ()


class TableRow(NamedTuple):
    place: TablePlace
    ref: Reference
    reference: str
    cells: list[WitnessCell]


class WitnessColumn:
    def __init__(self, siglum: str, collation: Collation, selection: Selection) -> None:
        self.siglum, self.collation = siglum, collation
        self.name = collation.witness.name if collation.witness else siglum
        self.credit = collation.witness.credit if collation.witness else ""
        self.loci = _by_place(each for each in collation.loci if each.status == COMPARED)
        self.variants = _by_place(collation.selected(selection))

    def cell(self, place: TablePlace) -> WitnessCell:
        found = self.loci.get(place, [])
        if variants := self.variants.get(place):
            return WitnessCell(VARIANT, variants)
        if place.is_after:
            return WitnessCell(
                AGREES if self.has(place.word) and self.has(place.word + 1) else NOT_EXTANT
            )
        if not found:
            return WitnessCell(NOT_EXTANT)
        return WitnessCell(agreement_of(found[0]), found[:1])

    def has(self, word: int) -> bool:
        return TablePlace(word, False) in self.loci


def agreement_of(locus: Locus) -> str:
    """How much it is worth that a word has the printed letters."""
    if locus._is_rewritten:
        return REWRITTEN
    if locus._is_wholly_unclear:
        return ILLEGIBLE
    return IN_PART if {"supplied", "lacuna"} & set(locus.flags) else AGREES


def columns(collations: Sequence[Collation], selection: Selection) -> list[WitnessColumn]:
    return [WitnessColumn(_siglum(at), each, selection) for at, each in enumerate(collations)]


def rows(
    witnesses: Sequence[WitnessColumn], words: Collection[int] | None = None
) -> Iterator[TableRow]:
    """The places where any witness has a variant; or all of `words` that any witness has."""
    places = {place for each in witnesses for place in each.variants}
    if words is not None:
        places |= {place for each in witnesses for place in each.loci if not place.is_after}
        places = {place for place in places if max(place.word, 0) in words}
    for place in sorted(places):
        cells = [each.cell(place) for each in witnesses]
        column, locus = next(
            (column, cell.loci[0])
            for column, cell in zip(witnesses, cells, strict=True)
            if cell.loci
        )
        offset = 0 if place.is_after else place.word - locus._words.start
        witness = column.collation.witness
        ref = witness.reading.corpus.reference_at(place.word) if offset and witness else locus.ref
        yield TableRow(place, ref, locus.reference.split(" ")[offset], cells)


def _by_place(loci: Iterable[Locus]) -> dict[TablePlace, list[Locus]]:
    result = defaultdict(list)
    for locus in loci:
        words = locus._words
        for place in [TablePlace(each, False) for each in words] or [
            TablePlace(words.start - 1, True)
        ]:
            result[place].append(locus)
    return dict(result)


def _siglum(index: int) -> str:
    rounds, letter = divmod(index, 26)
    return chr(ord("A") + letter) + (str(rounds + 1) if rounds else "")
