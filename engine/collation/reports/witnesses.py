"""The differences of one witness, or the table of several, as text, CSV, JSON or TEI."""

import json
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from itertools import groupby

from engine.collation.classify.taxonomy import (
    DIFFERENCE_LAYERS,
    OF_THE_SKELETON,
    OF_WITNESSES,
    Selection,
)
from engine.collation.collate import Collation
from engine.collation.loci import COMPARED, LOST, SUPPLIED, Locus
from engine.collation.reports.apparatus import apparatus
from engine.collation.reports.table import (
    ILLEGIBLE,
    REWRITTEN,
    VARIANT,
    WitnessCell,
    WitnessColumn,
    agreement_of,
    columns,
    rows,
)
from engine.editions.references import words_of_range
from engine.errors import UsageError
from engine.export.spreadsheet import csv_lines

REPORT_FORMAT = 1
_FORMATS = ("text", "csv", "json", "tei")
_COLUMNS = ("ref", "layer", "reference", "witness")
_DETAILS = ("kind", "folio", "line", "flags", "before", "transcription")


def collation_report(
    collation: Collation,
    format: str = "text",
    layers: Collection[str] | None = DIFFERENCE_LAYERS,
    kinds: Collection[str] | None = None,
) -> Iterator[str]:
    """Writes the differences of one witness, as `tajweed collate` does.

    Args:
        collation: From `collate`.
        format: `text`, `csv`, `json` or `tei`.
        layers: The layers of difference to list. By default, all. With None, the `variants`.
        kinds: The kinds to list. By default, all.

    Returns:
        The content of the file, in pieces to be joined.

    Raises:
        UsageError: A format, layer or kind is unknown.
    """
    return _encoded(_one_report(collation, format, OF_WITNESSES.select(layers, kinds)), [collation])


def _one_report(collation: Collation, format: str, selection: Selection) -> Iterator[str]:
    _check(format)
    records = [_record(each) for each in collation.selected(selection)]
    if format == "json":
        head = {"format": REPORT_FORMAT, "source": collation.source}
        yield as_json(head | _summary(collation) | {"differences": records})
    elif format == "csv":
        # Programs read the credit in the fifth column.
        table = (_cells(each, (*_COLUMNS, *_DETAILS)) for each in records)
        yield from csv_lines((*_COLUMNS, *_DETAILS), _for_a_sheet(table), collation.source, 4)
    elif format == "text":
        is_manuscript = collation.witness is not None and collation.witness.is_transcription
        names = (*_COLUMNS, *(_DETAILS if is_manuscript else ()))
        yield from (_line(_cells(each, names)) for each in records)
        is_default = selection == Selection(None, None)
        if is_default and (unlisted := len(collation.differences) - len(records)):
            yield (
                f"# Not listed: {unlisted:,} words that only lack dots or vowels; "
                "--layers dots,vowels lists them\n"
            )
        yield from (f"# {each}\n" for each in (*_remarks(collation), collation.source))
    else:
        yield from apparatus(columns([collation], selection))


def witnesses_report(
    collations: Sequence[Collation],
    format: str = "text",
    layers: Collection[str] | None = None,
    kinds: Collection[str] | None = None,
    *,
    selection: str | None = None,
) -> Iterator[str]:
    """Writes one table, or one TEI apparatus, for several witnesses.

    Args:
        collations: From `collate`. They become the witnesses A, B and so on.
        format: `text`, `csv`, `json` or `tei`.
        layers: The layers to list. Without these and `kinds`, the `variants` of each are listed.
        kinds: The kinds to list.
        selection: A range of āyāt. Each of its words gets a row, also where all witnesses agree.

    Returns:
        The content of the file, in pieces to be joined.

    Raises:
        UsageError: A format, layer or kind is unknown.
    """
    listed = OF_WITNESSES.select(layers, kinds)
    return _encoded(_table_report(collations, format, listed, selection), collations)


def _encoded(pieces: Iterator[str], collations: Sequence[Collation]) -> Iterator[str]:
    witness = collations[0].witness if collations else None
    return map(witness.reading.encode, pieces) if witness else pieces


def _table_report(
    collations: Sequence[Collation], format: str, selection: Selection, verses: str | None
) -> Iterator[str]:
    witnesses = columns(collations, selection)
    _check(format)
    if not all(each.witness for each in collations) or not collations:
        raise UsageError("a table needs at least one collation, each as `collate` gives it")
    reading = collations[0].reading
    words = {*words_of_range(verses, reading.corpus)} if verses and reading else None
    credits = (
        f"Witness {e.siglum}: {'. '.join(filter(None, (e.name, e.credit)))}" for e in witnesses
    )
    source = ". ".join([collations[0].source.partition(". Witness: ")[0], *credits])
    header = ("ref", "reference", *(each.siglum for each in witnesses))
    table = (
        [str(row.ref), row.reference, *map(_said, row.cells)] for row in rows(witnesses, words)
    )
    if format == "json":
        yield as_json({"format": REPORT_FORMAT, "source": source} | _table_record(witnesses, words))
    elif format == "csv":
        named = (*header[:2], *(f"{each.siglum}: {each.name}" for each in witnesses))
        yield from csv_lines(named, _for_a_sheet(table), source)
    elif format == "text":
        yield "# " + _line(header)
        yield from map(_line, table)
        for each in witnesses:
            yield from (f"# {each.siglum}: {remark}\n" for remark in _remarks(each.collation))
        yield f"# {source}\n"
    else:
        yield from apparatus(witnesses, words)


def _check(format: str) -> None:
    if format not in _FORMATS:
        raise UsageError(f"there is no format {format!r}; choose from {', '.join(_FORMATS)}")


def _record(locus: Locus) -> dict[str, object]:
    values = (
        *(str(locus.ref), locus.layer, locus.reference, locus.witness, locus.kind),
        *(*locus.line, list(locus.flags), locus.before, locus.transcription),
    )
    return dict(zip((*_COLUMNS, *_DETAILS), values, strict=True))


def _summary(collation: Collation) -> dict[str, object]:
    witness = collation.witness
    uncertain = [
        {"from": str(first.ref), "to": str(last.ref), "status": status}
        for status in (REWRITTEN, ILLEGIBLE)
        for first, last in _weak_agreements(collation, status)
    ]
    return {
        "name": witness.name if witness else "",
        "credit": witness.credit if witness else "",
        "warnings": [*(witness.warnings if witness else ()), *collation.warnings],
        "counts": collation.counts,
        "kinds": collation.kinds,
        "lacunae": [
            {"from": str(first.ref), "to": str(last.ref), "folio": folio, "line": line}
            for first, last in _lacunae(collation)
            for folio, line in [first.line]
        ],
        "divisions": [
            {"after": str(each.ref), "kind": each.kind, "folio": folio, "line": line}
            | {"flags": list(each.flags)}
            for each in collation.divisions
            for folio, line in [each.line]
        ],
        **({"uncertain": uncertain} if uncertain else {}),
    }


def _table_record(
    witnesses: Sequence[WitnessColumn], words: Collection[int] | None
) -> dict[str, object]:
    return {
        "witnesses": [{"siglum": each.siglum} | _summary(each.collation) for each in witnesses],
        "places": [
            {
                "ref": str(row.ref),
                "reference": row.reference,
                "witnesses": {
                    column.siglum: {"status": cell.status, "words": [*map(_record, cell.loci)]}
                    for column, cell in zip(witnesses, row.cells, strict=True)
                },
            }
            for row in rows(witnesses, words)
        ],
    }


def _lacunae(collation: Collation) -> Iterator[tuple[Locus, Locus]]:
    """The printed words that are wholly lost."""
    return _runs(collation, lambda locus: locus.status in (LOST, SUPPLIED))


def _weak_agreements(collation: Collation, status: str) -> Iterator[tuple[Locus, Locus]]:
    def has_status(locus: Locus) -> bool:
        agrees = locus.status == COMPARED and locus.layer not in OF_THE_SKELETON
        return agrees and agreement_of(locus) == status

    return _runs(collation, has_status)


def _runs(collation: Collation, belongs: Callable[[Locus], bool]) -> Iterator[tuple[Locus, Locus]]:
    """The first and last of each run of printed words."""
    for is_wanted, run in groupby(collation.loci, lambda e: bool(e.reference) and belongs(e)):
        if is_wanted:
            loci = list(run)
            yield loci[0], loci[-1]


def _remarks(collation: Collation) -> Iterator[str]:
    for each in collation.divisions:
        flags = "".join(f", {flag}" for flag in each.flags)
        where = f" ({each.line}{flags})" if str(each.line) else ""
        yield f"Verse divider {each.kind} after {each.ref}{where}"
    for title, runs in (
        ("Lost", _lacunae(collation)),
        (REWRITTEN.capitalize(), _weak_agreements(collation, REWRITTEN)),
        (ILLEGIBLE.capitalize(), _weak_agreements(collation, ILLEGIBLE)),
    ):
        if spans := [f"{a.ref} to {b.ref}" if a is not b else str(a.ref) for a, b in runs]:
            yield f"{title}: {', '.join(spans)}"
    yield from (f"Warning: {each}" for each in collation.warnings)
    if kinds := [f"{kind} {count}" for kind, count in collation.kinds.items() if count]:
        yield f"Kinds: {', '.join(kinds)}"
    if collation.pairings:
        first, last = collation.pairings[0].ref, collation.pairings[-1].ref
        counts = ", ".join(f"{layer} {count}" for layer, count in collation.counts.items())
        yield f"Compared {first} to {last}. Differences: {counts}"


def _said(cell: WitnessCell) -> str:
    if cell.status != VARIANT:
        return cell.status
    first = cell.loci[0]
    remarks = ", ".join(filter(None, (first.kind, *first.flags, str(first.line))))
    return f"{' '.join(each.transcription for each in cell.loci) or '-'} ({remarks})"


def _cells(record: dict[str, object], names: Sequence[str]) -> list[str]:
    values = (record[name] for name in names)
    return [" ".join(e) if isinstance(e, list) else "" if e is None else str(e) for e in values]


def _line(cells: Sequence[str]) -> str:
    return "\t".join(" ".join(cell.split()) or "-" for cell in cells) + "\n"


def _for_a_sheet(table: Iterable[Sequence[str]]) -> Iterator[Sequence[str]]:
    """Without a letter, a spreadsheet takes 1:4:1 for a time of day."""
    return ((f"Q{ref}", *rest) for ref, *rest in table)


def as_json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, indent=1) + "\n"
