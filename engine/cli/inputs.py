"""The files that a command line names. Their readers load only when there is one to read."""

from argparse import Namespace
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


def tell_how_it_was_read(arguments: Namespace, document: "Document") -> None:
    """Call this last, so that an error stays the only line."""
    if document.verses and (arguments.source is None or document.description != document.kind):
        tell(f"read as {document.encoding_name} ({document.description})")
    for warning in document.warnings:
        tell(f"warning: {warning}")
    for note in document.notes:
        tell(f"note: {note}")
