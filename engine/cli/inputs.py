"""The files that a command line names. Their readers load only when there is one to read."""

from argparse import Namespace
from typing import TYPE_CHECKING

from engine.cli.console import standard_input, tell
from engine.editions.edition import HAFS, Edition
from engine.files import decode_text
from engine.rules.model import RuleSet

if TYPE_CHECKING:
    from engine.documents.document import Document


def chosen_edition(_: Namespace) -> Edition:
    """The one place where the command line names an edition."""
    return HAFS


def chosen_rules(arguments: Namespace) -> RuleSet:
    base = chosen_edition(arguments).rules
    if arguments.rules is None:
        return base
    from engine.rules.custom import load_rules

    return load_rules(arguments.rules, base)


def input_document(arguments: Namespace) -> "Document":
    from engine.documents.document import parse_document, read_document

    edition = chosen_edition(arguments)
    if arguments.file in (None, "-"):
        name = "standard input"
        return parse_document(
            decode_text(standard_input(), name)[0], arguments.source, name, edition
        )
    return read_document(arguments.file, arguments.source, edition)


def tell_encoding(arguments: Namespace, document: "Document") -> None:
    """Call this last, so that an error stays the only line."""
    if arguments.source is None and document.verses:
        tell(f"read as {document.encoding.name} ({document.kind})")
