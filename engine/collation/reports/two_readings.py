"""The differences between two readings, as text, CSV or JSON."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator

from engine.collation.classify.taxonomy import OF_READINGS, READING_DIFFERENCES
from engine.collation.reports.witnesses import REPORT_FORMAT, as_json
from engine.collation.two_readings import Counterpart
from engine.editions.reading import Reading
from engine.errors import UsageError
from engine.export.spreadsheet import csv_lines

_FORMATS = ("text", "csv", "json")
_COLUMNS = ("ref", "against_ref", "layer", "kind", "word", "against", "plain", "against_plain")
_NOTICE = "The plain forms are DETAJWĪDISED by Tajwīd Inspector, not the printed text."


def readings_report(
    differences: Iterable[Counterpart],
    editions: tuple[Reading, Reading],
    format: str = "text",
    layers: Collection[str] | None = None,
    kinds: Collection[str] | None = None,
) -> Iterator[str]:
    """Writes the differences between two readings. Each word is in its own reading's encoding.

    Args:
        differences: From `compare_readings`.
        editions: The two readings, in the same order.
        format: `text`, `csv` or `json`.
        layers: Some of `tajwid`, `spelling` and `wording`. By default, all.
        kinds: The kinds to list. By default, all.

    Yields:
        The content of the file, in pieces. Its counts include the differences that are not listed.

    Raises:
        UsageError: A format, layer or kind is unknown.
    """
    if format not in _FORMATS:
        raise UsageError(
            f"two readings have no format {format!r}; choose from {', '.join(_FORMATS)}"
        )
    selection = OF_READINGS.select(layers or None, kinds or None)
    every = list(differences)
    found = Counter(each.kind for each in every)
    counts = {kind: found[kind] for kind in READING_DIFFERENCES}
    rows = [_row(each) for each in every if selection.includes(each.layer, each.kind)]
    first, second = editions
    source = f"{first.name} against {second.name}. {_NOTICE} {first.credit}. {second.credit}"
    if format == "json":
        head = {
            "format": REPORT_FORMAT,
            "source": source,
            "reading": first.id,
            "against": second.id,
        }
        records = [dict(zip(_COLUMNS, row, strict=True)) for row in rows]
        yield as_json(head | {"counts": counts, "differences": records})
    elif format == "csv":
        # Without a letter, a spreadsheet takes 2:5:3 for a time of day.
        yield from csv_lines(_COLUMNS, ([f"Q{a}", f"Q{b}", *rest] for a, b, *rest in rows), source)
    else:
        yield "# " + "\t".join(_COLUMNS) + "\n"
        yield from ("\t".join(row) + "\n" for row in rows)
        yield "# " + ", ".join(f"{kind} {count:,}" for kind, count in counts.items()) + "\n"
        yield f"# {source}\n"


def _row(each: Counterpart) -> list[str]:
    sides = each.ours, each.theirs
    printed = (side.reading.encode(side.printed) for side in sides)
    plain = (side.reading.encode(side.plain) for side in sides)
    return [*(str(side.ref) for side in sides), each.layer, each.kind, *printed, *plain]
