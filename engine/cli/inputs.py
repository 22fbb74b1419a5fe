"""The files that a command line names. Their readers load only when there is one to read."""

from argparse import Namespace
from typing import TYPE_CHECKING

from engine.cli.console import names_a_file, standard_input, tell
from engine.editions.reading import HAFS, Edition
from engine.editions.registry import edition_for
from engine.rules.model import RuleSet

if TYPE_CHECKING:
    from engine.documents.document import Document


def chosen_edition(arguments: Namespace) -> Edition:
    """The one place where the command line names an edition."""
    return edition_for(arguments.reading, HAFS)


def chosen_rules(arguments: Namespace, edition: Edition | None = None) -> RuleSet:
    """`edition` is for a file, which may turn out to be in another reading."""
    base = (edition or chosen_edition(arguments)).rules
    if arguments.rules is None:
        return base
    from engine.rules.rule_file import load_rules

    return load_rules(arguments.rules, base)


def input_document(arguments: Namespace, assumed: Edition | None = None) -> "Document":
    from engine.documents.load import bytes_document, read_document

    edition, reading = assumed or chosen_edition(arguments), arguments.reading
    source, field = arguments.source, arguments.field
    if names_a_file(arguments.file):
        return read_document(arguments.file, source, edition, field, reading=reading)
    return bytes_document(standard_input(), source, "standard input", edition, field, reading)


def tell_how_it_was_read(arguments: Namespace, document: "Document") -> None:
    """Call this last, so that an error stays the only line."""
    if document.verses and (arguments.source is None or document.description != document.kind):
        tell(f"read as {document.encoding_name} ({document.description})")
    for warning in document.warnings:
        tell(f"warning: {warning}")
