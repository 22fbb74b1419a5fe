"""An answer as JSON. `docs/manuscripts.md` describes the keys."""

import json
from collections.abc import Iterator

from engine.manuscripts.answers import Answer, AnsweredPlace, Attestation, AttestedForm
from engine.manuscripts.records import Manuscript
from engine.manuscripts.tallies import Tally, tallies

FORMAT = 1
_Record = dict[str, object]


def places(answer: Answer) -> Iterator[str]:
    """A place on each line, so that the whole text is never in memory as one string."""
    head = _head(answer) | (_tallies(answer) if answer.question.place_list else {})
    yield _dumped(head).removesuffix("}") + ',\n"places": ['
    for number, place in enumerate(answer.places):
        yield ",\n" if number else "\n"
        yield _dumped(_place(place))
    yield "\n]}\n"


def tally(answer: Answer) -> Iterator[str]:
    yield _dumped(_head(answer) | _tallies(answer)) + "\n"


def manuscript_record(each: Manuscript) -> _Record:
    return {
        "id": each.id,
        "name": each.name,
        "date": each.date.text,
        "earliest": each.date.earliest,
        "latest": each.date.latest,
        "script": each.script,
        "provenance": each.provenance,
        "words": each.word_count,
        "pages": each.page_count,
        "read_as": each.read_as,
        "credit": each.credit,
    }


def _head(answer: Answer) -> _Record:
    head: _Record = {"format": FORMAT, "source": ". ".join(answer.credits)}
    if flags := answer.filters.as_flags():
        head["filters"] = flags
    if listed := answer.question.place_list:
        head["list"] = {"name": listed.name, "about": listed.about, "sources": listed.sources}
    return head | {"manuscripts": [*map(manuscript_record, answer.manuscripts)]}


def _place(place: AnsweredPlace) -> _Record:
    of_the_list = {"group": place.listed.group, "note": place.listed.note}
    return {
        "ref": str(place.ref),
        "printed": place.printed,
        **{key: value for key, value in of_the_list.items() if value},
        "forms": [*map(_form, place.forms)],
    }


def _form(form: AttestedForm) -> _Record:
    return {
        "form": form.form,
        "agrees": form.agrees,
        "kind": form.kind,
        **({"label": form.label} if form.label else {}),
        "readings": form.readings,
        "witnesses": [*map(_witness, form.witnesses)],
    }


def _witness(each: Attestation) -> _Record:
    word = each.word
    return {
        "id": each.manuscript.id,
        "folio": word.folio,
        "line": word.line,
        "state": each.state,
        "transcription": word.transcription,
        "before": word.before,
        "flags": word.flags,
        **({"first_label": each.first_label} if each.first_label else {}),
    }


def _tallies(answer: Answer) -> _Record:
    total, *others = tallies(answer) or [Tally(None, [])]
    return {"total": _tally(total), "tallies": [*map(_tally, others)]}


def _tally(tally: Tally) -> _Record:
    lines = []
    for line in tally.lines:
        record: _Record = {"group": line.group, "label": line.label}
        record |= {"clear": line.clear, "uncertain": line.uncertain}
        if tally.manuscript:
            record["places"] = [
                {"ref": str(ref), "state": state} | ({"first_label": first} if first else {})
                for ref, state, first in line.places
            ]
        lines.append(record)
    counts = {"clear": tally.counts(), "uncertain": tally.counts(clear=False), "groups": lines}
    return {"id": tally.manuscript.id, **counts} if tally.manuscript else {**counts}


def _dumped(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)
