"""An answer as a TEI apparatus. Only variation is an `app`, since each becomes a character."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby

from engine.analysis.occurrences import for_other_programs
from engine.editions.registry import default_reading
from engine.export.apparatus_frame import CLOSING, PRINT, document_opening, witness_element
from engine.export.markup import escape
from engine.manuscripts.answers import Answer, AnsweredPlace, Attestation
from engine.manuscripts.records import CLEAR, Manuscript
from engine.manuscripts.reports.characters import character_of, sigla_of

_METHOD = """The words are those that were asked about, as the print has them. Readings are
given without dots. A witness that an app does not name has lost the word. One that is named in a
note has the word, but it is rewritten, partly lost, or unclear where the editors only copied the
print. A note of the type unmarked says that the editors do not mark the difference, which may be
their slip. A word without an app has no variant that can be trusted."""


def apparatus(answer: Answer) -> Iterator[str]:
    sigla = sigla_of(answer)
    yield document_opening(
        f"The manuscripts at {answer.question.title}",
        answer.credits[0],
        (_witness(each, sigla[each.id]) for each in answer.manuscripts),
        _METHOD,
    )
    for (surah, ayah), places in groupby(answer.places, lambda each: each.ref[:2]):
        words = filter(None, (_entry(each, sigla) for each in places))
        yield f'<ab type="aya" n="{surah}:{ayah}">{" ".join(words)}</ab>\n'
    yield CLOSING


def _witness(manuscript: Manuscript, siglum: str) -> str:
    text, *years = manuscript.date
    bounds = "".join(
        f' {name}="{year:04}"'
        for name, year in zip(("notBefore", "notAfter"), years, strict=True)
        if year
    )
    date = f" <origDate{bounds}>{escape(text)}</origDate>" if text else ""
    return witness_element(siglum, manuscript.name, manuscript.credit, date)


def _entry(place: AnsweredPlace, sigla: Mapping[str, str]) -> str:
    def pointers(witnesses: Iterable[Attestation]) -> list[str]:
        return [*dict.fromkeys(f"#{sigla[each.manuscript.id]}" for each in witnesses)]

    (lemma, *others), uncertain = character_of(place)
    printed = escape(for_other_programs(place.printed, default_reading()))
    differing = [each for other in others for each in other.witnesses]
    remarks = [(each.state, each) for each in (*uncertain, *differing) if each.state != CLEAR]
    remarks += [("unmarked", each) for each in differing if each.word.is_unmarked]
    notes = "".join(
        f'<note type="{remark}" corresp="{pointers([each])[0]}">'
        f"{escape(each.word.transcription)}</note>"
        for remark, each in remarks
    )
    if not others:
        return f'<w n="{place.ref}">{printed}</w>{notes}' if printed else notes
    readings = "".join(
        f'<rdg n="{number}" wit="{" ".join(pointers(each.witnesses))}"'
        + (f' type="{each.kind}"' if each.kind else "")
        + f">{escape(each.form)}</rdg>"
        for number, each in enumerate(others, 1)
    )
    agreeing = " ".join([f"#{PRINT}", *pointers(lemma.witnesses)])
    lemma_element = f'<lem n="0" wit="{agreeing}">{printed}</lem>'
    return f'<app n="{place.name}">{lemma_element}{readings}{notes}</app>'
