"""One verse a line. Rules and the credit stand in `#` comments, which our reader skips."""

from collections.abc import Iterator

from engine.export.model import ExportJob
from engine.verses.labels import conditions


def write(job: ExportJob) -> Iterator[str]:
    for row in job.rows():
        verse, label = row.verse, row.label
        numbering = f"{verse.surah}|{verse.ayah}|" if job.options.numbered else ""
        for line in row.lines:
            yield f"{numbering}{line.text}\n"
        for each in row.annotations:
            yield _comment(f"{label}:{each.word} {each.rule.id} {each.hit.title}")
        for hit in row.heard:
            facts = conditions(hit.when, hit.counts, hit.needs_word_before)
            yield _comment(f"{label}:{hit.word} recited: {hit.title} ({facts})")
        for name, text in job.transliterations(row).items():
            yield _comment(f"{label} {name}: {text}")
    if job.stops:
        yield _comment(job.aid or job.stops.in_words(job.passage))
    yield _comment(job.source("the first line of each verse", "the second"))


def _comment(text: str) -> str:
    return f"# {' '.join(text.split())}\n"
