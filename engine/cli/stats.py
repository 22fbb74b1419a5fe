"""`tajweed stats`."""

from argparse import Namespace
from collections.abc import Iterator, Sequence
from functools import partial

from engine.analysis.occurrences import find_occurrences, find_recited
from engine.analysis.statistics import Scope, count_hits, count_recited
from engine.cli.console import emit, emit_json, emit_lines, progress_bar
from engine.cli.inputs import chosen_edition, chosen_rules
from engine.errors import UsageError
from engine.passages.quran import quran
from engine.recitation.stops import parse_stops

_SCOPES: tuple[Scope, ...] = ("inside", "across", "all")


def run(arguments: Namespace) -> int:
    passage = quran(chosen_rules(arguments), chosen_edition(arguments))
    is_recited = arguments.recitation or arguments.stop is not None
    by = arguments.by or ("topic" if is_recited else "family")
    if by == ("family" if is_recited else "topic"):
        raise UsageError("the written layer is counted by family, and --recitation by topic")
    stops = parse_stops(arguments.stop, passage)
    choices = {"by": by, "per": arguments.per, "rate": arguments.rate, "edition": passage.edition}
    with progress_bar("stats") as progress:
        if is_recited:
            heard = find_recited(passage, stops, progress)
            count = partial(count_recited, heard, passage.rules, **choices)
        else:
            places = find_occurrences(passage, progress, unmarked=False)
            count = partial(count_hits, places, passage.rules, **choices)
    way = {"stop": stops.describe(passage)} if is_recited else {}
    table = count(scope=arguments.scope)
    remarks = [stops.in_words(passage)] * is_recited
    notice = [passage.source] * bool(passage.rules.label or passage.edition.reading) + remarks
    if arguments.format == "csv":
        emit([table.to_csv(" ".join((*remarks, passage.source)))], arguments.output)
    elif arguments.format == "json":
        sections = [each._asdict() | {"start": str(each.start)} for each in table.sections]
        report = {"source": passage.source, "sections": sections, "series": table.series}
        emit_json({"format": 1, **way, **report}, arguments.output)
    elif arguments.per == "all":
        scopes = _SCOPES if arguments.scope == "all" else (arguments.scope,)
        columns = [[each[0] for each in count(scope=scope).series.values()] for scope in scopes]
        rows = [(by, *scopes), *zip(table.series, *columns, strict=True)]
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
