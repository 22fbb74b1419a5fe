"""Text in, text out. All that no rule touches stays as it is."""

import os
from bisect import bisect_left
from pathlib import Path
from typing import Any

from engine.cascade import pass_lists
from engine.cascade.hits import Trace, record
from engine.cascade.runner import SPARED
from engine.documents.concordance import concordance_of
from engine.documents.document import Document
from engine.documents.load import parse_document, read_document, text_document
from engine.documents.tokens import without_foreign
from engine.documents.uncertain_words import with_spared
from engine.editions.corpus import Verse
from engine.editions.reading import Reading
from engine.rules.model import RuleSet
from engine.script.alphabet import UNENDED, from_bundled
from engine.script.encodings.encode import encode
from engine.script.encodings.model import spelling_named

_SIGNS = str.maketrans("", "", SPARED + UNENDED)

Model = Document | str | os.PathLike[str]
"""A text whose spelling is to be followed: a document, the text itself, or its file."""


def with_model(
    text: str, source: str | None, like: Model | None, reading: Reading, *, detect: bool
) -> tuple[Document, Document | None]:
    """A text, and the model whose spelling it is to follow.

    The model has the layer, so it may show the reading where a plain text does not.
    """
    model = _model(like, reading)
    assumed = model.reading if model and detect else reading
    return text_document(text, source, assumed, detect=detect), model


def from_kfgqpc(text: str, target: str) -> str:
    """Writes Ḥafṣ text that this package gave in another encoding.

    Unlike `convert`, it detects nothing, so it is safe for a single word.

    Args:
        text: Text in the `kfgqpc` encoding.
        target: One of `ENCODING_NAMES`.

    Returns:
        The same text in `target`.

    Raises:
        UsageError: The encoding is unknown.
    """
    return encode(from_bundled(text), spelling_named(target))


def trace_of(document: Document, restoring: bool, rules: RuleSet | None) -> Trace:
    """Removes the layer, or restores it, and records every hit."""
    reading = document.reading
    rules = reading.rules_or(rules)
    passes = pass_lists.restoration(rules) if restoring else pass_lists.removal(rules)
    regular = as_given(document)
    concordance = concordance_of(reading)
    lines = [Verse(0, 0, line) for line in without_foreign(regular, concordance).split("\n")]
    spared = "\n".join(each.text for each in with_spared(lines, restoring, concordance))
    return _unmarked(record(passes, spared, restoring=restoring)[0])


def as_given(document: Document) -> str:
    """The whole of a text in the shared encoding."""
    return document.reading.decode(document.render("kfgqpc"))


def _model(like: Model | None, reading: Reading) -> Document | None:
    if like is None or isinstance(like, Document):
        return like
    if isinstance(like, str) and not os.path.isfile(like):  # noqa: PTH113 (it allows any text)
        return parse_document(like, None, "the text to follow", reading)
    return read_document(Path(like), None, reading)


def _unmarked(trace: Trace) -> Trace:
    """Takes the signs of spared words out again, and out of the offsets."""
    if SPARED not in trace.plain and UNENDED not in trace.plain:
        return trace
    original, plain = ([n for n, c in enumerate(text) if ord(c) in _SIGNS] for text in trace[:2])
    hits = [
        hit._replace(
            **{key: _shifted(getattr(hit, key), original) for key in ("start", "end", "reach")},
            **{key: _shifted(getattr(hit, key), plain) for key in ("plain_start", "plain_end")},
            **{key: getattr(hit, key).translate(_SIGNS) for key in ("left", "right")},
        )
        for hit in trace.hits
    ]
    return Trace(trace.original.translate(_SIGNS), trace.plain.translate(_SIGNS), hits)


def _shifted(offset: int, gone: list[int]) -> Any:
    return offset - bisect_left(gone, offset)
