"""A table with one row a hit, or one row a verse."""

from collections.abc import Iterator

from engine.export.model import Job
from engine.export.spreadsheet import csv_lines
from engine.script.patterns import readable

_HIT = ("reference", "rule", "family", "name", "before", "after", "context", "regex", "replacement")
COLUMNS = frozenset({"surah", "ayah", *_HIT, "text", "plain", "rules", "source"})


def write(job: Job) -> Iterator[str]:
    texts = ["plain" if plain else "text" for plain in job.layers]
    if job.annotated and job.options.rows == "hits":
        columns, rows = [*_HIT, *texts], _hits(job)
    else:
        columns, rows = texts + ["rules"] * job.annotated, _verses(job)
    return csv_lines(["surah", "ayah", *columns], rows, job.source("the column `text`", "`plain`"))


def _verses(job: Job) -> Iterator[list[object]]:
    for verse, _, lines, annotations in job.rows():
        rules = "; ".join(f"{each.rule.id} ({each.word})" for each in annotations)
        yield [verse.surah, verse.ayah, *(line.text for line in lines), *[rules] * job.annotated]


def _hits(job: Job) -> Iterator[list[object]]:
    for verse, label, lines, annotations in job.rows():
        texts = [line.text for line in lines]
        if not annotations:  # The verse still needs a row, or the table would lose it.
            yield [verse.surah, verse.ayah, *[""] * len(_HIT), *texts]
        for each in annotations:
            hit = each.hit
            yield [
                verse.surah,
                verse.ayah,
                # Without a letter, a spreadsheet takes 2:5:3 for a time of day.
                f"{'Q' * bool(verse.surah)}{label}:{each.word}",
                hit.rule.id,
                hit.rule.family,
                hit.title,
                *map(job.encoded, (hit.before, hit.after, hit.context)),
                *map(readable, hit.rewrite),
                *texts,
            ]
            texts = [""] * len(texts)
