"""`tajweed annotate`."""

import gc
from argparse import Namespace
from collections import Counter
from pathlib import Path

from engine.annotation.carried_text import CarriedText, carry
from engine.annotation.carried_verse import NO_LETTER, NO_NEIGHBOUR, NO_SIGN, WORD_DIFFERS
from engine.annotation.html_classes import style_sheet
from engine.annotation.tagged_file import check_taggable, tagged_file
from engine.annotation.to_json import hits_json
from engine.annotation.to_offsets import OFFSET_FORMAT, offsets_json
from engine.cli.console import emit, emit_bytes, names_a_file, progress_bar, standard_output, tell
from engine.cli.inputs import chosen_rules, input_document
from engine.documents.document import Document
from engine.errors import UsageError
from engine.files import link_notes, write_bytes, write_text

_STYLE_SHEET = "tajweed.css"
_REASONS = {
    NO_LETTER: "the file lacks their letter",
    WORD_DIFFERS: "the file lacks their word, or has another",
    NO_NEIGHBOUR: "the file lacks the word that causes them",
    NO_SIGN: "the file lacks the print's sign, or has another",
}


def run(arguments: Namespace) -> int:
    _check_outputs(arguments)
    gc.set_threshold(20_000_000)  # Its records stay to the end. Not scanning them saves a tenth.
    with progress_bar("annotate") as progress:
        # The way is one of the reading that the file turns out to be in.
        document = input_document(Namespace(**vars(arguments) | {"way": None}))
        if arguments.markup:
            _check_markup(document, arguments)
        rules = chosen_rules(arguments, document.reading.with_way(arguments.way))
        is_json = not arguments.markup and arguments.format != OFFSET_FORMAT
        carried = carry(
            document, arguments.stop, rules, arguments.way, progress, is_json, may_fork=True
        )
    notes = _write_tags(carried, arguments) if arguments.markup else _write(carried, arguments)
    for line in (*_how_it_was_read(carried), *_counts(carried), *notes):
        tell(line)
    return 0


def _check_outputs(arguments: Namespace) -> None:
    if arguments.css and arguments.markup != "html":
        raise UsageError("--css goes with --markup html")
    if _is_one_file(arguments.file, arguments.output) and not arguments.markup:
        raise UsageError(f"the offsets would replace {arguments.file}; give another OUT")
    if any(_is_one_file(arguments.css, each) for each in (arguments.file, arguments.output)):
        raise UsageError(f"the style sheet would replace {arguments.css}; give it another name")


def _is_one_file(first: str | None, second: str | None) -> bool:
    paths = [Path(each).resolve() for each in (first, second) if each and names_a_file(each)]
    return len(paths) == 2 and paths[0] == paths[1]


def _check_markup(document: Document, arguments: Namespace) -> None:
    check_taggable(document, arguments.markup)
    if not (document.is_text or names_a_file(arguments.output)) and standard_output().isatty():
        raise UsageError(f"{document.name} is no text file ({document.kind}); give -o OUT")


def _write(carried: CarriedText, arguments: Namespace) -> list[str]:
    left_out = Counter[str]()
    is_offsets = arguments.format == OFFSET_FORMAT
    emit(offsets_json(carried, left_out) if is_offsets else hits_json(carried), arguments.output)
    return _listed(f"left out, since {OFFSET_FORMAT} does not mark them", left_out)


def _write_tags(carried: CarriedText, arguments: Namespace) -> list[str]:
    result, notes = tagged_file(carried, arguments.markup), []
    if names_a_file(arguments.output):
        notes = [f"warning: {each}" for each in link_notes(arguments.output)]
        write_bytes(arguments.output, result.content)
    else:
        emit_bytes(result.content)
    notes += _listed(f"left out, since {arguments.markup} does not mark them", result.left_out)
    notes += _listed("left out, since their letter has another tag", result.hidden)
    notes.append(f"tags written: {result.tag_count:,}")
    return notes + ([_write_style(carried, arguments)] if arguments.markup == "html" else [])


def _write_style(carried: CarriedText, arguments: Namespace) -> str:
    """One that was not asked for by name replaces nothing, since its colours may be the user's."""
    path = arguments.css
    if not path:
        if not (names_a_file(arguments.output) and Path(arguments.output).is_file()):
            return "for the style sheet, give --css FILE"
        path = Path(arguments.output).with_name(_STYLE_SHEET)
        if path.exists():
            return f"the style sheet {path} is kept as it is; to write it again, give --css"
    write_text(path, style_sheet(carried.printed.rules))
    return f"the style sheet is {path}"


def _how_it_was_read(carried: CarriedText) -> list[str]:
    document = carried.document
    spelling = "a spelling of its own" if document.is_refused else document.encoding_name
    lines = [f"read as {spelling} ({document.description})"]
    lines += (f"warning: {each}" for each in carried.warnings)
    if carried.unplaced:
        lines.append(f"warning: pieces that the print does not have: {carried.unplaced:,}")
    return lines


def _counts(carried: CarriedText) -> list[str]:
    count, total = carried.carried_count, carried.carried_count + carried.dropped.total()
    lines = [f"hits carried over: {count:,} of {total:,}; verses: {len(carried.verses):,}"]
    for reason, words in _REASONS.items():
        topics = {topic: n for (topic, why), n in carried.dropped.items() if why == reason}
        lines += _listed(f"dropped, since {words}", Counter(topics))
    return lines


def _listed(title: str, topics: Counter[str]) -> list[str]:
    each = ", ".join(f"{topic} {count:,}" for topic, count in topics.most_common())
    return [f"{title}: {topics.total():,} ({each})"] if topics else []
