"""An answer to be read in a terminal."""

from collections.abc import Iterator

from engine.manuscripts.answers import Answer, AnsweredPlace, AttestedForm
from engine.manuscripts.records import CLEAR
from engine.manuscripts.tallies import TallyLine, tallies


def places(answer: Answer) -> Iterator[str]:
    yield from _about(answer)
    is_filtered = bool(answer.filters.as_flags())
    for place in answer.places:
        yield from _place(place, is_filtered)
    if answer.question.place_list:
        yield from _tallies(answer)
    yield from _credits(answer)


def tally(answer: Answer) -> Iterator[str]:
    yield from _about(answer)
    yield from _tallies(answer)
    yield from _credits(answer)


def text_line(*cells: object, indent: int = 0) -> str:
    return "  " * indent + "\t".join(" ".join(str(each).split()) or "-" for each in cells) + "\n"


def _about(answer: Answer) -> Iterator[str]:
    if flags := answer.filters.as_flags():
        yield text_line(f"# Filters: {flags}")
    if listed := answer.question.place_list:
        yield text_line(f"# {listed.name}. {listed.about}")
        if listed.sources:
            yield text_line(f"# Sources: {'; '.join(listed.sources)}")
        yield "\n"


def _place(place: AnsweredPlace, is_filtered: bool) -> Iterator[str]:
    remarks = filter(None, (place.listed.group, place.listed.note))
    yield text_line(place.ref, place.printed or "(added after it)", *remarks)
    if not place.forms:
        yield text_line(
            "None within the filters." if is_filtered else "No manuscript has it.", indent=1
        )
    for form in place.forms:
        yield text_line(len(form.witnesses), form.form, *_remarks(form), indent=1)
        for manuscript, word, state, *_ in form.witnesses:
            cells = (manuscript.id, manuscript.date.text, word.where, state, word.transcription)
            first = [] if word.before is None else [f"first: {word.before or 'nothing'}"]
            yield text_line(*cells, *first, *word.flags, indent=2)
    yield "\n"


def _remarks(form: AttestedForm) -> Iterator[str]:
    yield form.kind or ("agrees in part" if form.is_partial else "agrees")
    if form.label:
        yield f"counts as: {form.label}"
    if form.readings:
        yield f"as in {', '.join(form.readings)}"


def _tallies(answer: Answer) -> Iterator[str]:
    yield "Tally: group, form, clear, uncertain, places\n"
    for manuscript, lines in tallies(answer):
        if manuscript:
            yield text_line(manuscript.id, manuscript.date.text, manuscript.name)
        else:
            yield "All manuscripts\n"
        for line in lines:
            refs = [_refs(line)] if manuscript and answer.question.place_list else []
            yield text_line(line.group, line.label, line.clear, line.uncertain, *refs, indent=1)
    yield "\n"


def _refs(line: TallyLine) -> str:
    refs = []
    for ref, state, first in line.places:
        remark = f"{state} from {first}" if first and first != line.label else state
        refs.append(str(ref) if remark == CLEAR else f"{ref} ({remark})")
    return ", ".join(refs)


def _credits(answer: Answer) -> Iterator[str]:
    return (text_line(f"# {each}") for each in answer.credits)
