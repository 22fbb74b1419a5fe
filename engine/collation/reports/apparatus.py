"""A TEI critical apparatus in parallel segmentation, with the print as the lemma."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import groupby

from engine.collation.loci import Locus
from engine.collation.reports.table import (
    AGREES,
    ILLEGIBLE,
    IN_PART,
    REWRITTEN,
    VARIANT,
    TablePlace,
    WitnessColumn,
)
from engine.errors import UsageError
from engine.export.apparatus_frame import CLOSING, PRINT, document_opening, witness_element
from engine.export.markup import escape
from engine.script.alphabet import WORD
from engine.witnesses.model import ALTERED, ERASED, INSERTED, SUPPLIED, UNCLEAR, Group

_METHOD = """The running text is the print's, without its pause signs, in the kfgqpc encoding.
A witness that is named with the lemma may still differ in kinds that were not chosen, such as dots
and vowels left out. The n of a reading is its folio and line."""
_WEAK_AGREEMENTS = {IN_PART: "agrees-in-part", REWRITTEN: "altered", ILLEGIBLE: "unclear"}
_ELEMENTS = (
    (ERASED, "del"),
    (INSERTED, "add"),
    (ALTERED, "mod"),
    (SUPPLIED, "supplied"),
    (UNCLEAR, "unclear"),
)


def apparatus(
    witnesses: Sequence[WitnessColumn], only: Collection[int] | None = None
) -> Iterator[str]:
    if (first := witnesses[0].collation.witness) is None:
        raise UsageError("an apparatus needs a collation as `collate` gives it")
    corpus = first.reading.corpus
    yield document_opening(
        f"A collation of {'; '.join(each.name for each in witnesses)}",
        witnesses[0].collation.source.partition(". Witness: ")[0],
        (witness_element(each.siglum, each.name, each.credit) for each in witnesses),
        _METHOD,
    )
    words = {max(place.word, 0) for each in witnesses for place in each.loci}
    if only is not None:
        words = {each for each in words if each in only}
    writer = _Writer(witnesses)
    # A user's rules can change the reference, so the collations' own words come first.
    lemmas = {
        at: text
        for column in witnesses
        for locus in column.collation.loci
        for at, text in zip(locus._words, locus.reference.split(), strict=False)
    }
    for index in sorted({corpus.locate(word)[0] for word in words}):
        verse = corpus.verses[index]
        texts = enumerate(WORD.findall(verse.text), corpus.word_starts[index])
        parts = [
            part
            for at, text in texts
            for part in writer.word(at, lemmas.get(at, text), str(corpus.reference_at(at)))
        ]
        yield f'<ab type="aya" n="{verse.label}">{" ".join(parts)}</ab>\n'
    if not words:
        yield "<ab/>\n"
    yield CLOSING


class _Writer:
    def __init__(self, witnesses: Sequence[WitnessColumn]) -> None:
        self._witnesses = witnesses
        self._ends = {
            each.siglum: (min(words), max(words))
            for each in witnesses
            if (words := [place.word for place in each.loci if not place.is_after])
        }
        self._divisions = {
            (column.siglum, str(each.ref)): each
            for column in witnesses
            for each in column.collation.divisions
        }

    def word(self, at: int, text: str, ref: str) -> Iterator[str]:
        if at == 0:
            yield from self._entry(TablePlace(-1, True), "", ref)
        for each in self._witnesses:
            if each.has(at) and not each.has(at - 1):
                yield _alone(each, "witStart" if at == self._ends[each.siglum][0] else "lacunaEnd")
        yield from self._entry(TablePlace(at, False), text, ref)
        yield from self._entry(TablePlace(at, True), "", ref)
        for each in self._witnesses:
            if division := self._divisions.get((each.siglum, ref)):
                divider = '<milestone unit="verse"/>'
                lemma, reading = ("", divider) if division.kind == "added" else (divider, "")
                yield (
                    f'<app type="verse-division" n="{ref}"><lem wit="#{PRINT}">{lemma}</lem>'
                    f'<rdg wit="#{each.siglum}"{_n(str(division.line))}'
                    + "".join(f' subtype="{flag}" type="divider"' for flag in division.flags[-1:])
                    + f">{reading}</rdg></app>"
                )
            if each.has(at) and not each.has(at + 1):
                yield _alone(each, "witEnd" if at == self._ends[each.siglum][1] else "lacunaStart")

    def _entry(self, place: TablePlace, text: str, ref: str) -> Iterator[str]:
        if not any(place in each.variants for each in self._witnesses):
            if text:
                yield escape(text)
            return
        cells = [(each.siglum, each.cell(place)) for each in self._witnesses]
        agreeing = "".join(f" #{siglum}" for siglum, cell in cells if cell.status == AGREES)
        readings = "".join(
            reading
            for siglum, cell in cells
            if cell.status in (VARIANT, *_WEAK_AGREEMENTS)
            for reading in _readings(siglum, cell.loci, cell.status, place)
        )
        yield f'<app n="{ref}"><lem wit="#{PRINT}{agreeing}">{escape(text)}</lem>{readings}</app>'


def _readings(siglum: str, loci: Sequence[Locus], status: str, place: TablePlace) -> Iterator[str]:
    first = loci[0]
    kind = _WEAK_AGREEMENTS.get(status, first.kind)
    opening = f'<rdg wit="#{siglum}" type="{kind}"{_n(str(first.line))}'
    if "doubtful" in first.flags:
        opening += ' cert="low"'
    # One word for two stands with the first of them.
    if not place.is_after and place.word > first._words.start:
        yield f"{opening}></rdg>"
        return
    if any(each.before is not None for each in loci):
        before = " ".join(each.witness if each.before is None else each.before for each in loci)
        yield f'{opening} varSeq="1">{escape(before.strip())}</rdg>'
        opening += ' varSeq="2"'
    yield f"{opening}>{' '.join(''.join(_marked_up(each._pieces)) for each in loci)}</rdg>"


def _marked_up(pieces: Iterable[Group | None]) -> Iterator[str]:
    line = None
    for piece in pieces:
        if piece is None:
            yield '<gap reason="lost"/>'
            continue
        if line not in (None, piece.line):
            yield '<lb break="no"/>'
        line = piece.line
        pairs = zip(piece.text, piece.states or bytes(len(piece.text)), strict=True)
        for state, run in groupby(pairs, lambda pair: pair[1]):
            names = [name for bit, name in _ELEMENTS if state & bit]
            names = [name for name in names if name != "add" or "mod" not in names]
            text = escape("".join(character for character, _ in run))
            yield "".join([*(f"<{e}>" for e in names), text, *(f"</{e}>" for e in names[::-1])])


def _alone(witness: WitnessColumn, element: str) -> str:
    return f'<app type="extent"><rdg wit="#{witness.siglum}"><{element}/></rdg></app>'


def _n(label: str) -> str:
    return f' n="{escape(label)}"' if label else ""
