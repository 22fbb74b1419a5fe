"""`tajweed manuscripts`."""

from argparse import Namespace
from collections.abc import Iterator, Sequence

from engine.cli.console import emit, emit_json, emit_lines, progress_bar, tell
from engine.cli.inputs import chosen_rules
from engine.editions.registry import default_reading
from engine.errors import InputError, UsageError
from engine.export.spreadsheet import csv_lines
from engine.manuscripts.answers import answer
from engine.manuscripts.extents import verse_ranges
from engine.manuscripts.library import Library
from engine.manuscripts.place_lists import load_place_list, place_list_names
from engine.manuscripts.questions import QUESTION_KINDS, Filters, has_id, question
from engine.manuscripts.records import Manuscript
from engine.manuscripts.reports.formats import answer_format_for, answer_report
from engine.manuscripts.reports.to_csv import described
from engine.manuscripts.reports.to_json import FORMAT, manuscript_record
from engine.manuscripts.reports.to_text import text_line

_EMPTY = "the library is empty; add transcriptions with `tajweed manuscripts add PATH`"
_COLUMNS = ("id", "name", "date", "script", "provenance", "words", "pages", "extent")
_RANGES_SHOWN = 4


def run(arguments: Namespace) -> int:
    arguments.format = arguments.format or answer_format_for(arguments.output or "")
    actions = {"add": _add, "remove": _remove, "at": _ask, "lists": _named_lists}
    actions.get(arguments.action, _list)(arguments)
    return 0


def _list(arguments: Namespace) -> None:
    library = Library()
    everything = library.manuscripts()
    manuscripts = _admitted(everything, _filters(arguments))
    extents = {id: verse_ranges(each) for id, each in library.extents().items()}
    if arguments.format == "json":
        records = [manuscript_record(e) | {"extent": extents[e.id]} for e in manuscripts]
        report = {"format": FORMAT, "file": str(library.path), "manuscripts": records}
        emit_json(report, arguments.output)
    elif arguments.format == "csv":
        rows = (
            (*described(e), e.word_count, e.page_count, "Q" + ", ".join(extents[e.id]))
            for e in manuscripts
        )
        credits = dict.fromkeys(each.credit for each in manuscripts if each.credit)
        emit(csv_lines(_COLUMNS, rows, ". ".join(credits)), arguments.output)
    else:
        emit(_table(manuscripts, extents) if everything else (), arguments.output)
        tell(
            f"{len(manuscripts):,} of {len(everything):,} in {library.path}"
            if everything
            else _EMPTY
        )


def _table(manuscripts: Sequence[Manuscript], extents: dict[str, list[str]]) -> Iterator[str]:
    yield "# " + text_line(*_COLUMNS)
    for each in manuscripts:
        ranges = extents[each.id]
        more = [f"and {len(ranges) - _RANGES_SHOWN} more"] if len(ranges) > _RANGES_SHOWN else []
        catalogue = each.date.text, each.script, each.provenance
        extent = ", ".join([*ranges[:_RANGES_SHOWN], *more])
        yield text_line(each.id, each.name, *catalogue, each.word_count, each.page_count, extent)


def _add(arguments: Namespace) -> None:
    from engine.manuscripts.adding import add_manuscripts
    from engine.witnesses.profiles import load_profile

    profile = load_profile(arguments.profile) if arguments.profile else None
    try:
        with progress_bar("add") as progress:
            result = add_manuscripts(arguments.paths, profile, arguments.at, progress)
    except KeyboardInterrupt:
        tell("interrupted; those that were finished are kept, and the same command adds the rest")
        raise
    for file, warning in result.warnings:
        tell(f"warning: {file}: {warning}")
    for file, cause in result.skipped:
        tell(f"skipped {file}: {cause}")
    if not result.kept:
        raise InputError("no transcription was found, and nothing was added")
    kept = {"added": result.added, "replaced": result.replaced, "unchanged": result.unchanged}
    if arguments.format == "json":
        skipped = [{"file": file, "reason": cause} for file, cause in result.skipped]
        emit_json({"format": FORMAT, **kept, "skipped": skipped}, arguments.output)
        return
    lines = [f"Replaced {each}, which had changed." for each in result.replaced]
    sizes = {name: len(ids) for name, ids in kept.items()} | {"skipped": len(result.skipped)}
    counts = (f"{name} {size:,}" for name, size in sizes.items())
    emit_lines([*lines, f"Manuscripts: {', '.join(counts)}."], arguments.output)


def _remove(arguments: Namespace) -> None:
    library = Library()
    ids = sorted(each.id for each in _admitted(library.manuscripts(), Filters(ids=arguments.ids)))
    library.remove(ids)
    if arguments.format == "json":
        emit_json({"format": FORMAT, "removed": ids}, arguments.output)
    else:
        emit_lines((f"Removed {each}." for each in ids), arguments.output)


def _named_lists(arguments: Namespace) -> None:
    lists = {name: load_place_list(name) for name in place_list_names()}
    if arguments.format == "json":
        records = [{"id": id, **e._asdict(), "places": len(e.places)} for id, e in lists.items()]
        emit_json({"format": FORMAT, "lists": records}, arguments.output)
    else:
        lines = (f"{id}\n  {e.about}\n  Sources: {'; '.join(e.sources)}" for id, e in lists.items())
        emit_lines(lines, arguments.output)


def _ask(arguments: Namespace) -> None:
    filters = _filters(arguments)
    given = vars(arguments) | {"places": _as_one_text(arguments.places)}
    kinds = [kind for kind in QUESTION_KINDS if given[kind]]
    if len(kinds) != 1:
        raise UsageError("give PLACES, or one of --list, --search, --root and --rule")
    rules = chosen_rules(arguments, default_reading()) if arguments.rules else None
    with progress_bar("ask") as progress:
        asked = question(kinds[0], given[kinds[0]], rules, progress)
        if not (manuscripts := Library().manuscripts()):
            raise InputError(_EMPTY)
        _admitted(manuscripts, filters)
        found = answer(asked, filters, progress)
    emit(answer_report(found, arguments.format, arguments.tally), arguments.output)


def _as_one_text(places: Sequence[str]) -> str:
    """`juz 30` is one place, also without quotes, and `2:1 3:1` are two."""
    are_references = all(":" in each for each in places)
    return ("," if are_references else " ").join(each.strip(",") for each in places)


def _filters(arguments: Namespace) -> Filters:
    states, ids = (getattr(arguments, each, None) for each in ("state", "only"))
    return Filters(
        arguments.date or "",
        arguments.script or "",
        [each.strip() for each in states.split(",")] if states else (),
        [each.strip() for each in ids.split(",")] if ids else (),
        getattr(arguments, "skip_unmarked", False),
    )


def _admitted(manuscripts: Sequence[Manuscript], filters: Filters) -> list[Manuscript]:
    """A name that nothing has is a slip, and must not pass for a finding."""
    for pattern in filters.ids:
        if not any(has_id(each, pattern) for each in manuscripts):
            alike = (each.id for each in manuscripts if each.id.endswith(pattern))
            nearest = min(
                alike, key=lambda id: (len(id.removesuffix(pattern).rstrip("0")), id), default=""
            )
            hint = f"; did you mean {nearest}?" if nearest else ""
            raise UsageError(f"the library has no manuscript {pattern!r}{hint}")
    if filters.script and not any(map(Filters(script=filters.script).admits, manuscripts)):
        known = sorted({name for each in manuscripts for name in each.script.split(", ") if name})
        tell(f"warning: none has the script {filters.script!r}; they have: {', '.join(known)}")
    return [each for each in manuscripts if filters.admits(each)]
