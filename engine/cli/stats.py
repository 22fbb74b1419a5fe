"""`tajweed stats`."""

from argparse import Namespace
from collections.abc import Iterator, Sequence
from functools import partial

from engine.analysis.statistics import HitCounter, Scope
from engine.cli.console import emit, emit_json, emit_lines, progress_bar
from engine.cli.inputs import chosen_rules, reading_asked_for
from engine.export.to_json import way_record
from engine.passages.quran import quran

_SCOPES: tuple[Scope, ...] = ("inside", "across", "all")


def run(arguments: Namespace) -> int:
    passage = quran(chosen_rules(arguments), reading_asked_for(arguments))
    with progress_bar("stats") as progress:
        counter = HitCounter(passage, arguments.by, arguments.recitation, arguments.stop, progress)
    count = partial(counter.count, arguments.per, rate=arguments.rate)
    table = count(scope=arguments.scope)
    is_named = passage.rules.label or passage.reading.label
    notice = [passage.source, *counter.remarks] if is_named else counter.remarks
    if arguments.format == "csv":
        emit([table.to_csv(counter.credit)], arguments.output)
    elif arguments.format == "json":
        way = {"stop": counter.stops.describe(passage)} if counter.stops else {}
        way |= way_record(passage.reading)
        sections = [each._asdict() | {"start": str(each.start)} for each in table.sections]
        report = {"source": passage.source, "sections": sections, "series": table.series}
        emit_json({"format": 1, **way, **report}, arguments.output)
    elif arguments.per == "all":
        scopes = _SCOPES if arguments.scope == "all" else (arguments.scope,)
        columns = [[each[0] for each in count(scope=scope).series.values()] for scope in scopes]
        rows = [(counter.by, *scopes), *zip(table.series, *columns, strict=True)]
        totals = ("total", *(round(sum(column), 2) for column in columns))
        emit_lines([*notice, *_aligned([*rows, totals])], arguments.output)
    else:
        heads = zip(*table.sections, strict=True)
        body = zip(*heads, *table.series.values(), strict=True)
        header = ("section", "start", "words", *table.series)
        emit_lines([*notice, *_aligned([header, *body])], arguments.output)
    return 0


def _aligned(rows: Sequence[Sequence[object]]) -> Iterator[str]:
    widths = [max(len(str(cell)) for cell in column) for column in zip(*rows, strict=True)]
    for name, *figures in rows:
        cells = (str(cell).rjust(width) for cell, width in zip(figures, widths[1:], strict=True))
        yield "  ".join((str(name).ljust(widths[0]), *cells))
