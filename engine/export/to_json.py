"""The annotation file that apps load, one verse a line."""

import json
from collections.abc import Iterator

from engine.editions.reading import Reading
from engine.export.model import JSON_FORMAT, ExportJob, ExportRow
from engine.rules.topics import topic_record

KEYS = frozenset(
    {"format", "source", "encoding", "reading", "way", "only", "stop", "verses", "topics"}
)
VERSE_KEYS = frozenset({"surah", "ayah", "text", "plain", "annotations", "stops", "recitation"})


def write(job: ExportJob) -> Iterator[str]:
    source = job.source("`text`", "`plain`")
    head = {"format": JSON_FORMAT, "source": source, "encoding": job.encoding.name}
    if job.passage.reading.label:
        head["reading"] = job.passage.reading.id
    head |= way_record(job.passage.reading)
    if job.passage.only is not None:
        head["only"] = list(job.passage.families)
    if job.stops:
        head["stop"] = job.way_of_reading
    yield json.dumps(head, ensure_ascii=False)[:-1] + ', "verses": ['
    used: set[str] = set()
    for number, row in enumerate(job.rows()):
        yield ("," if number else "") + "\n" + json.dumps(_verse(job, row), ensure_ascii=False)
        if job.stops:
            used.update([each.topic for each in row.heard], [e.hit.topic for e in row.annotations])
    # The table comes last, since only now is it known, and the verses need not fit in memory.
    topics = {topic.id: topic_record(topic) for topic in job.topics_in(used)}
    table = f', "topics": {json.dumps(topics, ensure_ascii=False)}' if job.stops else ""
    yield f"\n]{table}}}\n"


def way_record(reading: Reading) -> dict[str, str]:
    """What the head of a JSON file says of the reciter's way, if one is chosen."""
    return {"way": reading.way.id} if reading.way else {}


def _verse(job: ExportJob, row: ExportRow) -> dict[str, object]:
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
    if row.recited:
        entry["stops"] = sorted(row.recited.stops - {0})
        entry["recitation"] = [
            {
                "topic": each.topic or None,
                "rule": each.rule.id,
                "word": each.word,
                "start": start,
                "end": end,
                "when": each.when,
                "counts": each.counts,
            }
            for each in row.heard
            for start, end in [first.span(row.verse, each.start, each.end)]
        ]
    return entry
