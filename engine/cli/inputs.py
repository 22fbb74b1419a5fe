"""The files that a command line names. Their readers load only when there is one to read."""

from argparse import Namespace
from collections.abc import Iterator
from typing import TYPE_CHECKING

from engine.cli.console import names_a_file, standard_input, tell
from engine.editions.reading import Reading
from engine.editions.registry import chosen_reading, default_reading
from engine.rules.model import RuleSet

if TYPE_CHECKING:
    from engine.documents.document import Document


def reading_asked_for(arguments: Namespace) -> Reading:
    return chosen_reading(arguments.reading, default_reading()).with_way(arguments.way)


def chosen_rules(arguments: Namespace, reading: Reading | None = None) -> RuleSet:
    """`reading` is for a file, which may turn out to be in another reading."""
    base = (reading or reading_asked_for(arguments)).rules
    if arguments.rules is None:
        return base
    from engine.rules.rule_file import load_rules

    return load_rules(arguments.rules, base)


def input_document(arguments: Namespace, assumed: Reading | None = None) -> "Document":
    from engine.documents.load import bytes_document, read_document

    detect = arguments.reading is None
    reading = assumed if assumed and detect else reading_asked_for(arguments)
    source, field = arguments.source, arguments.field
    choices = {"detect": detect, "everything": arguments.everything}
    if names_a_file(arguments.file):
        return read_document(arguments.file, source, reading, field, **choices)
    return bytes_document(standard_input(), source, "standard input", reading, field, **choices)


def as_model(model: "Document", arguments: Namespace) -> "Document":
    """`--from` and `--field` hold for the text that `--like` names too, where it needs them."""
    field = arguments.field if arguments.field in model.fields else None
    source = arguments.source if model.is_refused else None
    return model.read_as(source, field) if source or field else model


def tell_how_it_was_read(arguments: Namespace, document: "Document") -> None:
    """Call this last, so that an error stays the only line."""
    for line in how_it_was_read(arguments, document):
        tell(line)


def how_it_was_read(arguments: Namespace, document: "Document") -> Iterator[str]:
    if document.verses and (arguments.source is None or document.description != document.kind):
        yield f"read as {document.encoding_name} ({document.description})"
    yield from (f"warning: {each}" for each in document.warnings)
    yield from (f"note: {each}" for each in document.notes)
