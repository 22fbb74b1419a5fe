"""The annotation file that apps load, one verse a line."""

from collections.abc import Iterator
from functools import partial

from engine.editions.reading import Reading
from engine.export.json_hits import JsonHits, members, to_json
from engine.export.model import JSON_FORMAT, ExportJob, ExportRow
from engine.rules.topics import topic_record

KEYS = frozenset(
    {"format", "source", "encoding", "reading", "way", "only", "stop", "verses", "topics"}
)
VERSE_KEYS = frozenset({"surah", "ayah", "text", "plain", "annotations", "stops", "recitation"})
"""With `KEYS`, those of a file without a pronunciation."""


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
    if job.aid:
        head["aid"] = job.aid
    yield f'{{{members(**head)}, "verses": ['
    hits = JsonHits(job.spellings)
    for number, verse in enumerate(_verses(job, hits)):
        yield (",\n" if number else "\n") + verse
    # The table comes last, since only now is it known, and the verses need not fit in memory.
    topics = {topic.id: topic_record(topic) for topic in job.topics_in(hits.topics)}
    table = f', "topics": {to_json(topics)}' if job.stops else ""
    yield f"\n]{table}}}\n"


def way_record(reading: Reading) -> dict[str, str]:
    """What the head of a JSON file says of the reciter's way, if one is chosen."""
    return {"way": reading.way.id} if reading.way else {}


def _verses(job: ExportJob, hits: JsonHits) -> Iterator[str]:
    if not (halves := job.halves()):
        yield from (_verse(job, row, hits) for row in job.rows())
        return
    from engine.processes import meanwhile

    first, second = halves
    with meanwhile(partial(_verses_and_topics, second)) as result:
        yield from _verses(first, hits)
        verses, topics = result()
    hits.topics |= topics
    yield from verses


def _verses_and_topics(job: ExportJob) -> tuple[list[str], set[str]]:
    hits = JsonHits(job.spellings)
    return list(_verses(job, hits)), hits.topics


def _verse(job: ExportJob, row: ExportRow, hits: JsonHits) -> str:
    first, last = row.lines[0], row.lines[-1]
    parts = [f'"surah": {row.verse.surah}, "ayah": {row.verse.ayah}, "text": {to_json(first.text)}']
    if last.plain:
        parts.append(f'"plain": {to_json(last.text)}')
    if job.annotated:
        parts.append(f'"annotations": {hits.annotations(row)}')
    if job.stops:
        parts.append(f'"stops": {row.stops}')
    if row.recited:
        parts.append(f'"recitation": {hits.recitation(row, row.recited)}')
    if job.options.pronunciation:
        parts.append(f'"pronunciation": {hits.pronunciation(row)}')
    return f"{{{', '.join(parts)}}}"
