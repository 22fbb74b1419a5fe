"""An answer for a spreadsheet: a row for each word of each manuscript, or for each tally."""

from collections.abc import Iterator

from engine.analysis.occurrences import for_other_programs
from engine.editions.registry import default_reading
from engine.export.spreadsheet import csv_lines
from engine.manuscripts.answers import Answer
from engine.manuscripts.records import Manuscript
from engine.manuscripts.tallies import tallies

_OF_A_PLACE = ("ref", "printed", "group", "form", "agrees", "kind", "label", "readings")
_OF_A_MANUSCRIPT = ("id", "name", "date", "script", "provenance")
_OF_A_WORD = ("folio", "line", "state", "transcription", "before", "flags")


def places(answer: Answer) -> Iterator[str]:
    header = (*_OF_A_PLACE, *_OF_A_MANUSCRIPT, *_OF_A_WORD)
    return csv_lines(header, _rows(answer), ". ".join(answer.credits))


def tally(answer: Answer) -> Iterator[str]:
    header = (*_OF_A_MANUSCRIPT, "group", "label", "clear", "uncertain")
    rows = (
        (*described(manuscript), line.group, line.label, line.clear, line.uncertain)
        for manuscript, lines in tallies(answer)
        if manuscript
        for line in lines
    )
    return csv_lines(header, rows, ". ".join(answer.credits))


def described(each: Manuscript) -> tuple[str, ...]:
    """A spreadsheet would take -750 for a number, and 7-12 for a day."""
    date = each.date.text.replace("-", "–") if each.date.is_known else each.date.text
    return each.id, each.name, date, each.script, each.provenance


def _rows(answer: Answer) -> Iterator[tuple[object, ...]]:
    for place in answer.places:
        # Without a letter, a spreadsheet takes 1:4:1 for a time of day.
        where = f"Q{place.ref}", for_other_programs(place.printed, default_reading())
        for form in place.forms:
            agrees = "yes" if form.agrees else "no"
            what = place.listed.group, form.form, agrees, form.kind, form.label
            for manuscript, word, state, *_ in form.witnesses:
                yield (
                    *(*where, *what, " ".join(form.readings), *described(manuscript)),
                    *(*word.where, state, word.transcription, word.before, " ".join(word.flags)),
                )
