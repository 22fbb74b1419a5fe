"""The annotation file that apps load, one verse a line."""

import json
from collections.abc import Iterator

from engine.export.model import JSON_FORMAT, Job, Row

KEYS = frozenset({"format", "source", "encoding", "only", "verses"})
VERSE_KEYS = frozenset({"surah", "ayah", "text", "plain", "annotations"})


def write(job: Job) -> Iterator[str]:
    source = job.source("`text`", "`plain`")
    head = {"format": JSON_FORMAT, "source": source, "encoding": job.encoding.name}
    if job.passage.only is not None:
        head["only"] = list(job.passage.families)
    yield json.dumps(head, ensure_ascii=False)[:-1] + ', "verses": ['
    for number, row in enumerate(job.rows()):
        yield ("," if number else "") + "\n" + json.dumps(_verse(job, row), ensure_ascii=False)
    yield "\n]}\n"


def _verse(job: Job, row: Row) -> dict[str, object]:
    first, last = row.lines[0], row.lines[-1]
    entry = {"surah": row.verse.surah, "ayah": row.verse.ayah, "text": first.text}
    if last.plain:
        entry["plain"] = last.text
    if job.annotated:
        entry["annotations"] = [
            {
                "rule": each.rule.id,
                "family": each.rule.family,
                "topic": each.hit.topic or None,
                "word": each.word,
                "boundary": each.hit.boundary,
                "start": start,
                "end": end,
            }
            for each in row.annotations
            for start, end in [first.span(row.verse, each.start, each.end)]
        ]
    return entry
