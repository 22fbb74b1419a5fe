"""`tajweed remove` and `tajweed restore`."""

from argparse import Namespace

from engine.cli.console import emit, emit_lines, names_a_file, progress_bar, standard_output, tell
from engine.cli.inputs import chosen_rules, input_document, reading_asked_for, tell_how_it_was_read
from engine.documents.changes import WordChange
from engine.documents.document import Document, changes_of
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
    changes = changes_of(result, arguments.target, like)
    replaces_a_file = names_a_file(arguments.output) and not arguments.dry_run
    links = link_notes(arguments.output) if replaces_a_file else []
    if arguments.dry_run:
        emit_lines(map(_line, changes.words()), None)
    else:
        _write(result, like, arguments)
    tell_how_it_was_read(arguments, document)
    for note in links:
        tell(f"warning: {note}")
    if arguments.command == "restore":
        for note in result.notes_on_writing(arguments.target, like):
            tell(f"note: {note}")
    for line in changes.summary if document.verses else ():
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
        standard_output().buffer.write(result.to_bytes(arguments.target, like))
        standard_output().flush()
    else:
        raise UsageError(f"{result.name} is no text file ({result.kind}); give -o OUT")


def _line(change: WordChange) -> str:
    # A token may hold markup with any spaces in it.
    old, new = (" ".join(each.split()) for each in (change.old, change.new))
    remark = [f"left alone: {change.left_because}"] if change.left_because else []
    return "\t".join((change.reference, old, new, *remark))


def _model(arguments: Namespace) -> Document:
    """`--from` and `--field` hold for it too, where it needs them."""
    model = read_document(
        arguments.like,
        None,
        reading_asked_for(arguments),
        detect=arguments.reading is None,
        everything=arguments.everything,
    )
    field = arguments.field if arguments.field in model.fields else None
    source = arguments.source if model.is_refused else None
    return model.read_as(source, field) if source or field else model
