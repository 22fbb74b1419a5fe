"""CSV and TSV. Python's reader gives no offsets, and we write back only those."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

import regex

from engine.documents.containers.cells import Container, has_arabic, sheet_cells
from engine.documents.containers.limits import MOST_COLUMNS, Budget, too_wide
from engine.documents.containers.spans import Escapes, Span, text_container
from engine.errors import InputError

_QUOTES = Escapes(re.compile('""'), lambda _: '"')
_SAMPLE_ROWS = 60
_BARE_LINE = r'[0-9]+\|[0-9]+\|[^|\t;,"\r\n]*+(?:\r?\n|\Z)'
_BARE_LINES = re.compile(rf"(?:{_BARE_LINE}){{{_SAMPLE_ROWS}}}|(?:{_BARE_LINE})+\Z")
_NUMBER = regex.compile(r"\s*(?:Q?\d++[.:]?)++(?:[eE]\+?\d+)?\s*")
_WHOLE_NUMBER = regex.compile(r"\s*\d+(?:\.0)?\s*")
_NAME = regex.compile(r"\s*[A-Za-z_#][\w .()/-]{0,40}\s*")


def table_delimiter(text: str, suffix: str) -> str | None:
    """None for what is no table, and for bare `sūrah|āyah|text` lines."""
    if _BARE_LINES.match(text):  # It saves a twentieth of checking a file for each sūrah.
        return None
    best, widest = None, 1
    for delimiter in filter(text.__contains__, "\t|;,"):
        rows = [values for values, _ in islice(rows_of(text, delimiter), _SAMPLE_ROWS)]
        rows = [row for row in rows if len(row) <= MOST_COLUMNS]
        body = [row for row in rows if any(map(has_arabic, row)) and row[0][:1] != "#"]
        if not body:
            continue
        ((width, count),) = Counter(map(len, body)).most_common(1)
        body = [row for row in body if len(row) == width]
        has_header = any(len(row) == width and _names(row) for row in rows[:12])
        numbers = [sum(map(bool, map(_NUMBER.fullmatch, row))) for row in body]
        is_numbered = 2 * sum(map(bool, numbers)) > len(body)
        is_lines = width == 3 and all(_WHOLE_NUMBER.fullmatch(each) for each in body[-1][:2])
        is_table = has_header or ((is_numbered or suffix in ("csv", "tsv")) and not is_lines)
        if is_table and width > widest and 2 * count > sum(any(map(has_arabic, r)) for r in rows):
            best, widest = delimiter, width
    return best


def read_table(text: str, name: str, delimiter: str) -> Container:
    def checked() -> Iterator[tuple[list[str], list[Span]]]:
        for values, spans in rows_of(text, delimiter):
            if len(values) > MOST_COLUMNS:
                raise too_wide(name)
            # In a table of tabs or bars, a quote is often only a quote.
            has_quotes = delimiter in ",;" and '"' in "".join(values)
            for value, span in zip(values, spans, strict=True) if has_quotes else ():
                if span.escapes is None and value[:1] == '"' and '"' not in value[1:]:
                    line = text.count("\n", 0, span.start) + 1
                    raise InputError(
                        f"{name} is broken CSV: the quote in line {line} is not closed"
                    )
            if values[0][:1] != "#" or len(values) > 1:
                yield values, spans

    cells = sheet_cells(checked(), Budget(name))
    return text_container("TSV" if delimiter == "\t" else "CSV", text, cells)


def rows_of(text: str, delimiter: str) -> Iterator[tuple[list[str], list[Span]]]:
    """It ends with the start of any row that is too wide."""
    ends = rf"[{delimiter}]|\r\n?|\n|\Z"
    field = re.compile(rf'(?: *+"((?:[^"]++|"")*+)" *+|([^{delimiter}\r\n]*+))({ends})')
    values: list[str] = []
    spans: list[Span] = []
    for match in field.finditer(text):
        quoted, bare, end = match.groups()
        values.append(bare if quoted is None else quoted.replace('""', '"'))
        spans.append(Span(*match.span(2)) if quoted is None else Span(*match.span(1), _QUOTES))
        if len(values) > MOST_COLUMNS:
            yield values, spans
            return
        if end != delimiter:
            yield values, spans
            values, spans = [], []


def _names(row: list[str]) -> bool:
    return sum(map(bool, map(_NAME.fullmatch, row))) >= max(len(row) - 1, 2) and not any(
        map(has_arabic, row)
    )
