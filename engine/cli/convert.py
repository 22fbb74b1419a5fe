"""`tajweed remove` and `tajweed restore`. What reads folders loads only if one is named."""

import os
from argparse import Namespace

from engine.cli.console import (
    emit,
    emit_bytes,
    emit_lines,
    names_a_file,
    progress_bar,
    standard_output,
    tell,
)
from engine.cli.conversion import change_line, converted, remarks_on
from engine.cli.inputs import as_model, input_document, reading_asked_for
from engine.documents.document import Document, changes_of
from engine.documents.load import read_document
from engine.errors import UsageError
from engine.files import link_notes


def run(arguments: Namespace) -> int:
    if _is_folder(arguments.file):
        from engine.cli import convert_folder

        return convert_folder.run(arguments)
    with progress_bar(arguments.command) as progress:
        # A model has the layer, so it shows its reading where a plain text may not.
        like = None if arguments.like is None else _model(arguments)
        document = input_document(arguments, like.reading if like else None)
        result = converted(arguments, document, like, progress)
    changes = changes_of(result, arguments.target, like)
    replaces_a_file = names_a_file(arguments.output) and not arguments.dry_run
    links = link_notes(arguments.output) if replaces_a_file else []
    if arguments.dry_run:
        emit_lines(map(change_line, changes.words()), None)
    else:
        _write(result, like, arguments)
    for line in remarks_on(arguments, document, result, like, changes, links):
        tell(line)
    if arguments.dry_run:
        tell("this was a dry run, and nothing was written")
    return 0


def _write(result: Document, like: Document | None, arguments: Namespace) -> None:
    if names_a_file(arguments.output):
        result.save(arguments.output, arguments.target, like)
    elif result.is_text and like is None:
        emit([result.render(arguments.target)], None)
    elif result.is_text or not standard_output().isatty():
        emit_bytes(result.to_bytes(arguments.target, like))
    else:
        raise UsageError(f"{result.name} is no text file ({result.kind}); give -o OUT")


def _model(arguments: Namespace) -> Document:
    if _is_folder(arguments.like):
        from engine.cli.models import Models

        return Models(arguments).only_text.document
    model = read_document(
        arguments.like,
        None,
        reading_asked_for(arguments),
        detect=arguments.reading is None,
        everything=arguments.everything,
    )
    return as_model(model, arguments)


def _is_folder(argument: str | None) -> bool:
    return names_a_file(argument) and os.path.isdir(argument or "")  # noqa: PTH112 (never raises)
