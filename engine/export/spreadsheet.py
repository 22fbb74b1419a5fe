"""CSV that a spreadsheet opens correctly."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, repeat

_FORMULA_STARTS = ("=", "+", "-", "@")


def csv_lines(
    header: Sequence[str], rows: Iterable[Sequence[object]], source: str, column: int | None = None
) -> Iterator[str]:
    """The credit goes in a last column, or at `column`, in the first row alone."""
    cells = chain(["source", source], repeat(""))
    # Excel reads UTF-8 only after a byte-order mark.
    yield "\ufeff"
    for row, last in zip(chain([header], rows), cells, strict=False):
        line = io.StringIO()
        csv.writer(line).writerow(
            map(_as_text, (*row[:column], last, *row[len(row) if column is None else column :]))
        )
        yield line.getvalue()


def _as_text(cell: object) -> object:
    is_formula = isinstance(cell, str) and cell.lstrip().startswith(_FORMULA_STARTS)
    return f"'{cell}" if is_formula else cell
