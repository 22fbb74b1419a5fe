"""The file of offsets that cpfair/quran-tajweed publishes, for a file's own text."""

import json
from collections import Counter
from collections.abc import Iterator

from engine.annotation.carried_text import CarriedText
from engine.annotation.conventions import Convention, Marked, convention

OFFSET_FORMAT = "cpfair"


def offsets_json(carried: CarriedText, left_out: Counter[str]) -> Iterator[str]:
    """One verse a line. Hits that have no name there are counted in `left_out`."""
    style = convention(OFFSET_FORMAT)
    yield "["
    for number, verse in enumerate(carried.verses):
        # A letter may be heard under two topics that have one name here.
        spans = {_span(each, verse.text, style) for each in style.marked(verse, left_out)}
        listed = [{"rule": name, "start": start, "end": end} for start, end, name in sorted(spans)]
        record = {"surah": verse.surah, "ayah": verse.ayah, "annotations": listed}
        yield (",\n" if number else "\n") + json.dumps(record)
    yield "\n]\n"


def _span(marked: Marked, text: str, style: Convention) -> tuple[int, int, str]:
    start, end = marked.letters[0][0], marked.letters[-1][1]
    marks = style.from_mark if style.classes[marked.topic].letters in ("last", "to-cause") else None
    mark = marks.search(text, start + 1, marked.letters[0][1]) if marks else None
    return mark.start() if mark else start, end, marked.name
