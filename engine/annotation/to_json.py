"""The shape of an export with the recitation, for a file's own text. One verse is one line."""

from collections.abc import Iterator
from itertools import accumulate

from engine.annotation.carried_text import CarriedText
from engine.annotation.carried_verse import CarriedHit, CarriedVerse
from engine.annotation.printed_hits import HitKind
from engine.documents.credits import find_credit
from engine.export.json_hits import members, to_json
from engine.export.model import JSON_FORMAT
from engine.export.to_json import way_record
from engine.rules.topics import topic_record
from engine.verses.labels import modified

_Templates = dict[HitKind, str]
"""All of an entry but its place. Keeping it saves half of the time of writing."""


def hits_json(carried: CarriedText) -> Iterator[str]:
    yield f'{{{members(**_head(carried))}, "verses": ['
    templates: _Templates = {}
    for number, verse in enumerate(carried.verses):
        yield (",\n" if number else "\n") + _verse(verse, templates)
    named = {kind.topic for kind in templates}
    topics = {
        name: topic_record(topic)
        for name, topic in carried.printed.rules.topics.items()
        if name in named
    }
    dropped = [
        {"topic": topic, "reason": reason, "count": count}
        for (topic, reason), count in carried.dropped.most_common()
    ]
    counts = members(carried=carried.carried_count, dropped=dropped, unplaced=carried.unplaced)
    yield f'\n], "topics": {to_json(topics)}, {counts}}}\n'


def _head(carried: CarriedText) -> dict[str, object]:
    document, printed = carried.document, carried.printed
    credit = find_credit(document._layout.opened.container.text or "", document.name)
    head: dict[str, object] = {
        "format": JSON_FORMAT,
        "source": modified(credit.modified_by) + credit.change + credit.text,
        "encoding": None if document.is_refused else document.encoding_name,
    }
    if printed.reading.label:
        head["reading"] = printed.reading.id
    if printed.rules.label:
        head["rules"] = printed.rules.label
    return head | way_record(printed.reading) | {"stop": carried.stops.describe(printed)}


def _verse(verse: CarriedVerse, templates: _Templates) -> str:
    head = members(surah=verse.surah, ayah=verse.ayah, text=verse.text)
    if len(verse.parts) > 1:
        lengths = [end - start + 1 for _, start, end in verse.parts[:-1]]
        head += f', "parts": {list(accumulate(lengths, initial=0))}'
    return (
        f'{{{head}, "annotations": {_hits(verse.annotations, templates)}, "stops": {verse.stops}, '
        f'"recitation": {_hits(verse.recitation, templates)}}}'
    )


def _hits(hits: list[CarriedHit], templates: _Templates) -> str:
    entries = [
        (templates.get(hit.kind) or templates.setdefault(hit.kind, _template(hit.kind))) % hit[1:4]
        for hit in hits
    ]
    return f"[{', '.join(entries)}]"


def _template(kind: HitKind) -> str:
    rule, topic = kind.rule, kind.topic or None
    if kind.is_written:
        head = members(rule=rule.id, family=rule.family, topic=topic)
        middle, tail = f"{members(boundary=kind.needs_next)}, ", ""
    else:
        head = members(topic=topic, rule=rule.id)
        middle, tail = "", f", {members(when=kind.when, counts=kind.counts)}"
    return f'{{{head.replace("%", "%%")}, "word": %d, {middle}"start": %d, "end": %d{tail}}}'
