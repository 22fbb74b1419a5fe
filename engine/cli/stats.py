"""`tajweed stats`."""

from argparse import Namespace
from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from engine.analysis.sound_counts import SOUND_MEASURES, find_sounds
from engine.analysis.statistics import HitCounter, Scope, Statistics, sections_of
from engine.cli.console import emit, emit_json, emit_lines, progress_bar
from engine.cli.inputs import chosen_rules, reading_asked_for
from engine.errors import UsageError
from engine.export.to_json import way_record
from engine.passages.passage import Passage
from engine.passages.quran import quran

_SCOPES: tuple[Scope, ...] = ("inside", "across", "all")


def run(arguments: Namespace) -> int:
    passage = quran(chosen_rules(arguments), reading_asked_for(arguments))
    if arguments.per is None:
        arguments.per = "verse" if arguments.by == "length" else "all"
    sections_of(passage, arguments.per)  # A wrong one is refused before the long work.
    if arguments.by in SOUND_MEASURES:
        _of_sounds(arguments, passage)
    else:
        _of_hits(arguments, passage)
    return 0


def _of_hits(arguments: Namespace, passage: Passage) -> None:
    with progress_bar("stats") as progress:
        counter = HitCounter(passage, arguments.by, arguments.recitation, arguments.stop, progress)
    count = partial(counter.count, arguments.per, rate=arguments.rate)
    table = count(scope=arguments.scope)
    if arguments.format == "text" and arguments.per == "all":
        scopes = _SCOPES if arguments.scope == "all" else (arguments.scope,)
        columns = [[each[0] for each in count(scope=scope).series.values()] for scope in scopes]
        rows = [(counter.by, *scopes), *zip(table.series, *columns, strict=True)]
        totals = ("total", *(round(sum(column), 2) for column in columns))
        _emit_rows([*rows, totals], counter.remarks, passage, arguments)
    else:
        keys = {"stop": counter.stops.describe(passage)} if counter.stops else {}
        _emit_table(table, counter.remarks, keys, passage, arguments)


def _of_sounds(arguments: Namespace, passage: Passage) -> None:
    by = arguments.by
    if arguments.scope != "all":
        raise UsageError(f"--scope chooses among hits, so it does not go with --by {by}")
    with progress_bar("stats") as progress:
        said = find_sounds(passage, arguments.stop, progress)
    table, remarks = said.count(by, arguments.per, arguments.rate), said.remarks(by)
    sounds = said.sounds(by)
    if arguments.format == "text" and arguments.per == "all" and sounds:
        beside = [name for name in said.spellings if name != by]
        figures = {name: each[0] for name, each in table.series.items()}
        rows = [(name, *map(sounds[name].get, beside), each) for name, each in figures.items()]
        total = ("total", *[""] * len(beside), round(sum(figures.values()), 2))
        _emit_rows([(by, *beside, "all"), *rows, total], remarks, passage, arguments)
    else:
        keys = {"stop": said.stops.describe(passage), "note": " ".join(remarks)}
        _emit_table(
            table, remarks, keys | {"sounds": sounds} if sounds else keys, passage, arguments
        )


def _emit_table(
    table: Statistics,
    remarks: list[str],
    keys: Mapping[str, object],
    passage: Passage,
    arguments: Namespace,
) -> None:
    """`keys` are what JSON has in place of the `remarks`."""
    if arguments.format == "csv":
        emit([table.to_csv(" ".join((*remarks, passage.source)))], arguments.output)
    elif arguments.format == "json":
        sections = [each._asdict() | {"start": str(each.start)} for each in table.sections]
        report = {"source": passage.source, "sections": sections, "series": table.series}
        emit_json({"format": 1, **keys, **way_record(passage.reading), **report}, arguments.output)
    else:
        heads = zip(*table.sections, strict=True)
        body = zip(*heads, *table.series.values(), strict=True)
        header = ("section", "start", "words", *table.series)
        _emit_rows([header, *body], remarks, passage, arguments)


def _emit_rows(
    rows: Sequence[Sequence[object]], remarks: list[str], passage: Passage, arguments: Namespace
) -> None:
    is_named = passage.rules.label or passage.reading.label
    notice = [passage.source, *remarks] if is_named else remarks
    emit_lines([*notice, *_aligned(rows)], arguments.output)


def _aligned(rows: Sequence[Sequence[object]]) -> Iterator[str]:
    widths = [max(len(str(cell)) for cell in column) for column in zip(*rows, strict=True)]
    for name, *figures in rows:
        cells = (str(cell).rjust(width) for cell, width in zip(figures, widths[1:], strict=True))
        yield "  ".join((str(name).ljust(widths[0]), *cells))
