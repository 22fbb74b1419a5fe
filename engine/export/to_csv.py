"""A table with one row a hit, or one row a verse."""

from collections.abc import Iterator

from engine.export.model import ExportJob, ExportRow
from engine.export.spreadsheet import csv_lines
from engine.recitation.recited import Recited
from engine.script.patterns import readable
from engine.verses.annotations import Annotation

_HIT = ("reference", "rule", "family", "name", "before", "after", "context", "regex", "replacement")
_HEARD = ("view", "topic", "arabic", "colour", "start", "end", "when", "counts")
_OTHERS = ("surah", "ayah", "text", "plain", "rules", "recitation", "stops", "source")
COLUMNS = frozenset((*_HIT, *_HEARD, *_OTHERS))
"""Those of a table without a pronunciation."""


def write(job: ExportJob) -> Iterator[str]:
    texts = ["plain" if plain else "text" for plain in job.layers]
    is_recited = job.options.recitation
    if (job.annotated or is_recited) and job.options.rows == "hits":
        columns, rows = [*_HIT, *(_HEARD if is_recited else ()), *texts], _hits(job)
    else:
        columns, rows = texts, _verses(job)
        if job.annotated:
            columns.append("rules")
        if is_recited:
            columns.append("recitation")
    if job.stops:
        columns.append("stops")
    if job.aid:
        columns += [*job.spellings, "aid"]
        rows = ([*row, "" if number else job.aid] for number, row in enumerate(rows))
    return csv_lines(["surah", "ayah", *columns], rows, job.source("the column `text`", "`plain`"))


def _verses(job: ExportJob) -> Iterator[list[object]]:
    for row in job.rows():
        cells = [line.text for line in row.lines]
        if job.annotated:
            cells.append("; ".join(f"{each.rule.id} ({each.word})" for each in row.annotations))
        if row.recited:
            cells.append("; ".join(map(_in_brief, row.heard)))
        yield [row.verse.surah, row.verse.ayah, *cells, *_as_said(job, row)]


def _in_brief(heard: Recited) -> str:
    facts = [str(heard.word), heard.when]
    if heard.counts:
        facts.append(_counts(heard))
    return f"{heard.topic or heard.rule.id} ({', '.join(facts)})"


def _hits(job: ExportJob) -> Iterator[list[object]]:
    is_recited = job.options.recitation
    for row in job.rows():
        hits = [(each, None) for each in row.annotations] + [(e.annotation, e) for e in row.heard]
        contexts = job.passage.contexts(row.verse.index, [each for each, _ in hits])
        entries = [
            [*_hit(job, row, each, context), *(_view(job, row, each, heard) if is_recited else ())]
            for (each, heard), context in zip(hits, contexts, strict=True)
        ]
        once = [*(line.text for line in row.lines), *_as_said(job, row)]
        # A verse with no hit still needs a row, or the table would lose it.
        for entry in entries or [[""] * len(_HIT + (_HEARD if is_recited else ()))]:
            yield [row.verse.surah, row.verse.ayah, *entry, *once]
            once = [""] * len(once)


def _hit(
    job: ExportJob, row: ExportRow, annotation: Annotation, context: tuple[str, str, str]
) -> list[object]:
    hit = annotation.hit
    # Without a letter, a spreadsheet takes 2:5:3 for a time of day.
    label = f"Q{row.label}" if row.verse.surah else row.label
    return [
        f"{label}:{annotation.word}",
        hit.rule.id,
        hit.rule.family,
        hit.title,
        *map(job.encoded, (hit.before, hit.after)),
        job.in_brackets(context),
        *map(readable, hit.rewrite),
    ]


def _view(
    job: ExportJob, row: ExportRow, annotation: Annotation, heard: Recited | None
) -> list[object]:
    naming = heard.naming if heard else annotation.hit.naming
    topic = job.passage.rules.topics.get(naming.topic)
    return [
        "recitation" if heard else "written",
        naming.topic,
        naming.arabic,
        topic.colour.light if topic else "",
        *row.lines[0].span(row.verse, annotation.start, annotation.end),
        heard.when if heard else "",
        _counts(heard) if heard else "",
    ]


def _counts(hit: Recited) -> str:
    """With "or" between, since a spreadsheet takes 4/5 for a date."""
    return " or ".join(map(str, hit.counts))


def _as_said(job: ExportJob, row: ExportRow) -> list[str]:
    """The stops of a verse and its transliterations, as far as they are asked for."""
    stops = [" ".join(map(str, row.stops))] if job.stops else []
    # Some spreadsheets swallow an apostrophe that opens a cell, and here that is a hamza.
    texts = job.transliterations(row).values()
    return stops + [f" {each}" if each.startswith("'") else each for each in texts]
