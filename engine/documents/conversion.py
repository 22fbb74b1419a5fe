"""Text in, text out. Line breaks, and all that is not Arabic, stay as they are."""

from collections.abc import Iterable

from engine.cascade import layers
from engine.cascade.tracing import Trace, record
from engine.documents.document import text_document
from engine.editions.edition import HAFS, Edition
from engine.rules.model import RuleSet
from engine.script.alphabet import from_bundled
from engine.script.encodings.encode import encode
from engine.script.encodings.model import encoding_named


def remove(
    text: str,
    *,
    source: str | None = None,
    target: str | None = None,
    only: Iterable[str] | None = None,
    rules: RuleSet | None = None,
    edition: Edition = HAFS,
) -> str:
    """Takes the tajwīd layer off, or `only` some of its families.

    `source` names the encoding of `text` and is detected if left out; `target` defaults to it.
    """
    return text_document(text, source, edition).removed(only, rules).render(target)


def restore(
    text: str,
    *,
    source: str | None = None,
    target: str | None = None,
    only: Iterable[str] | None = None,
    rules: RuleSet | None = None,
    edition: Edition = HAFS,
) -> str:
    """Puts the layer on, or completes it. The arguments are those of `remove`."""
    return text_document(text, source, edition).restored(only, rules).render(target)


def convert(text: str, target: str, *, source: str | None = None, edition: Edition = HAFS) -> str:
    """The same text in another encoding."""
    return text_document(text, source, edition).render(target)


def from_kfgqpc(text: str, target: str) -> str:
    """Text that this package gave, in another encoding. Unlike `convert`, it detects nothing."""
    return encode(from_bundled(text), encoding_named(target))


def trace(
    text: str,
    *,
    restoring: bool = False,
    source: str | None = None,
    rules: RuleSet | None = None,
    edition: Edition = HAFS,
) -> Trace:
    """Removes the layer, or restores it, and records every hit.

    The hits' offsets refer to the trace's own `original` and `plain`, which are KFGQPC text.
    """
    rules = edition.rules_or(rules)
    passes = layers.restoration(rules) if restoring else layers.removal(rules)
    working = from_bundled(convert(text, "kfgqpc", source=source, edition=edition))
    return record(passes, working, restoring=restoring)[0]
