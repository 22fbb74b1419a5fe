"""`tajweed remove` and `tajweed restore`."""

from argparse import Namespace

from engine.cli.console import emit, names_a_file, progress_bar, standard_output, tell
from engine.cli.inputs import chosen_rules, input_document, reading_asked_for, tell_how_it_was_read
from engine.documents.document import Document
from engine.documents.load import read_document
from engine.errors import UsageError
from engine.files import link_notes


def run(arguments: Namespace) -> int:
    with progress_bar(arguments.command) as progress:
        # A model has the layer, so it shows its reading where a plain text may not.
        like = None if arguments.like is None else _model(arguments)
        document = input_document(arguments, like.reading if like else None)
        rules = chosen_rules(arguments, document.reading)
        only = None if arguments.only is None else rules.choose(arguments.only)
        if arguments.command == "restore":
            result = document.restored(only, rules, progress, like)
        else:
            result = document.removed(only, rules, progress)
    links = link_notes(arguments.output) if names_a_file(arguments.output) else []
    if names_a_file(arguments.output):
        result.save(arguments.output, arguments.target, like)
    elif result.is_text and like is None:
        emit([result.render(arguments.target)], None)
    elif result.is_text or not standard_output().isatty():
        standard_output().buffer.write(result.to_bytes(arguments.target, like))
        standard_output().flush()
    else:
        raise UsageError(f"{document.name} is no text file ({document.kind}); give -o OUT")
    tell_how_it_was_read(arguments, document)
    for note in links:
        tell(f"warning: {note}")
    if arguments.command == "restore":
        for note in result.notes_on_writing(arguments.target, like):
            tell(f"note: {note}")
    return 0


def _model(arguments: Namespace) -> Document:
    """`--from` and `--field` hold for it too, where it needs them."""
    model = read_document(
        arguments.like, None, reading_asked_for(arguments), detect=arguments.reading is None
    )
    field = arguments.field if arguments.field in model.fields else None
    source = arguments.source if model.is_refused else None
    return model.read_as(source, field) if source or field else model
