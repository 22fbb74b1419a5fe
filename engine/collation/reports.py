"""The differences of a collation as text, CSV or JSON."""

import json
from collections.abc import Collection, Iterator

from engine.collation.comparing import DIFFERENCE_LAYERS, Collation
from engine.errors import UsageError
from engine.export.spreadsheet import csv_lines

REPORT_FORMAT = 1
_COLUMNS = ("ref", "layer", "reference", "witness")


def collation_report(
    collation: Collation, format: str = "text", layers: Collection[str] = DIFFERENCE_LAYERS
) -> Iterator[str]:
    """`format` is text, csv or json. Only the differences at `layers` are listed."""
    if unknown := [layer for layer in layers if layer not in DIFFERENCE_LAYERS]:
        known = ", ".join(DIFFERENCE_LAYERS)
        raise UsageError(f"there is no layer {unknown[0]!r}; choose from {known}")
    rows = [(str(each.ref), *each[1:]) for each in collation.pairings if each.layer in layers]
    if format == "json":
        report = {
            "format": REPORT_FORMAT,
            "source": collation.source,
            "counts": collation.counts,
            "differences": [dict(zip(_COLUMNS, row, strict=True)) for row in rows],
        }
        yield json.dumps(report, ensure_ascii=False, indent=1) + "\n"
    elif format == "csv":
        # Without a letter, a spreadsheet takes 1:4:1 for a time of day.
        yield from csv_lines(
            _COLUMNS, ((f"Q{ref}", *rest) for ref, *rest in rows), collation.source
        )
    elif format == "text":
        yield from ("\t".join(cell or "-" for cell in row) + "\n" for row in rows)
        first, last = collation.pairings[0].ref, collation.pairings[-1].ref
        counts = ", ".join(f"{layer} {count}" for layer, count in collation.counts.items())
        yield f"# Compared {first} to {last}. Differences: {counts}\n# {collation.source}\n"
    else:
        raise UsageError(f"there is no format {format!r}; choose from text, csv, json")
