"""Text in, text out. All that no rule touches stays as it is."""

import os
from bisect import bisect_left
from collections.abc import Iterable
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
from engine.editions.reading import HAFS, Edition
from engine.editions.registry import edition_for
from engine.rules.model import RuleSet
from engine.script.alphabet import UNENDED, from_bundled, to_bundled
from engine.script.encodings.encode import encode
from engine.script.encodings.model import spelling_named
from engine.script.encodings.substitution import substitute

_SIGNS = str.maketrans("", "", SPARED + UNENDED)

Model = Document | str | os.PathLike[str]
"""A text whose spelling is to be followed: a document, the text itself, or its file."""


def remove(
    text: str,
    *,
    source: str | None = None,
    target: str | None = None,
    only: Iterable[str] | None = None,
    rules: RuleSet | None = None,
    edition: Edition = HAFS,
    like: Model | None = None,
    reading: str | None = None,
) -> str:
    """Takes the tajwīd layer off, or `only` some of its families.

    `source` names the encoding of `text` and is detected if left out. `target` asks for the regular
    spelling of an encoding, and `like` for the encoding and habits of another text. `reading`
    names one of `readings`, which is recognised if left out.
    """
    document, model = _with_model(text, source, edition, reading, like)
    return document.removed(only, rules).render(target, model)


def restore(
    text: str,
    *,
    source: str | None = None,
    target: str | None = None,
    only: Iterable[str] | None = None,
    rules: RuleSet | None = None,
    edition: Edition = HAFS,
    like: Model | None = None,
    reading: str | None = None,
) -> str:
    """Puts the layer on, or completes it. The arguments are those of `remove`."""
    document, model = _with_model(text, source, edition, reading, like)
    return document.restored(only, rules, like=model).render(target, model)


def convert(
    text: str,
    target: str,
    *,
    source: str | None = None,
    edition: Edition = HAFS,
    reading: str | None = None,
) -> str:
    """The same text in another encoding."""
    return text_document(text, source, edition, reading).render(target)


def from_kfgqpc(text: str, target: str) -> str:
    """Text that this package gave, in another encoding. Unlike `convert`, it detects nothing."""
    return encode(from_bundled(text), spelling_named(target))


def trace(
    text: str,
    *,
    restoring: bool = False,
    source: str | None = None,
    rules: RuleSet | None = None,
    edition: Edition = HAFS,
    reading: str | None = None,
) -> Trace:
    """Removes the layer, or restores it, and records every hit.

    The hits' offsets refer to the trace's own `original` and `plain`, which are KFGQPC text
    without what is foreign to its words.
    """
    document = text_document(text, source, edition, reading)
    edition = document.edition
    rules = edition.rules_or(rules)
    passes = pass_lists.restoration(rules) if restoring else pass_lists.removal(rules)
    regular = as_given(document)
    concordance = concordance_of(edition)
    lines = [Verse(0, 0, line) for line in without_foreign(regular, concordance).split("\n")]
    spared = "\n".join(each.text for each in with_spared(lines, restoring, concordance))
    return _unmarked(record(passes, spared, restoring=restoring)[0])


def as_given(document: Document) -> str:
    """The whole of a text in the encoding in which this package gives verses to programs."""
    regular, codes = document.render("kfgqpc"), document.edition.codes
    return to_bundled(substitute(regular, codes.reads)) if codes else regular


def _with_model(
    text: str, source: str | None, edition: Edition, reading: str | None, like: Model | None
) -> tuple[Document, Document | None]:
    """A model has the layer, so it shows its reading where a plain text may not."""
    model = _model(like, edition_for(reading, edition))
    return text_document(text, source, model.edition if model else edition, reading), model


def _model(like: Model | None, edition: Edition) -> Document | None:
    if like is None or isinstance(like, Document):
        return like
    if isinstance(like, str) and not os.path.isfile(like):  # noqa: PTH113 (it allows any text)
        return parse_document(like, name="the text to follow", edition=edition)
    return read_document(Path(like), edition=edition)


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
