"""Text in, text out. All that no rule touches stays as it is."""

import os
from collections.abc import Iterator
from pathlib import Path

import regex

from engine.cascade import pass_lists
from engine.cascade.hits import Trace, record_sparing
from engine.cascade.runner import SPARED
from engine.documents.document import Document
from engine.documents.load import parse_document, read_document, text_document
from engine.documents.recognition.uncertain_words import all_spared
from engine.documents.tokens import WORD_CHARACTERS, without_foreign
from engine.editions.reading import Reading
from engine.rules.model import RuleSet
from engine.script.alphabet import UNENDED, from_bundled, to_bundled
from engine.script.encodings.encode import encode
from engine.script.encodings.model import spelling_named

_SPARED_TOKEN = regex.compile(f"{SPARED}*[{WORD_CHARACTERS}](?:{SPARED}*[{WORD_CHARACTERS}])*")

Model = Document | str | os.PathLike[str]
"""A text whose spelling is to be followed: a document, the text itself, or its file."""


def with_model(
    text: str,
    source: str | None,
    like: Model | None,
    reading: Reading,
    *,
    detect: bool,
    everything: bool,
) -> tuple[Document, Document | None]:
    """A text, and the model whose spelling it is to follow.

    The model has the layer, so it may show the reading where a plain text does not.
    """
    model = _model(like, reading, everything)
    assumed = model.reading if model and detect else reading
    return text_document(text, source, assumed, detect=detect, everything=everything), model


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
    text = "".join(_spared_parts(document, restoring))
    return record_sparing(passes, text, restoring=restoring)[0]


def _spared_parts(document: Document, restoring: bool) -> Iterator[str]:
    """The whole of a text in the working encoding, with `SPARED` before all that must stay."""
    document.check_trusted()
    source, concordance = document._layout, document._layout.concordance
    (text,) = [cell.text for cell in source.opened.container.cells] or [document.render()]
    words = {}
    for index, verse in enumerate(source.spared(document.verses, restoring)):
        spared = _SPARED_TOKEN.findall(verse.text)
        if spared and verse.text.endswith(UNENDED):
            spared[-1] += UNENDED
        for (_, start, token), word in zip(source.tokens(index), spared, strict=True):
            words[start] = (start + len(token), word)
    done = 0
    for start, (end, word) in sorted(words.items()):
        yield from (all_spared(without_foreign(text[done:start], concordance)), word)
        done = end
    yield all_spared(without_foreign(text[done:], concordance))


def as_given(document: Document) -> str:
    """The whole of a text in the shared encoding."""
    text, codes = document.render("kfgqpc"), document._layout.spelling.own
    return to_bundled(codes.read(text)) if codes else text


def _model(like: Model | None, reading: Reading, everything: bool) -> Document | None:
    if like is None or isinstance(like, Document):
        return like
    if isinstance(like, str) and not os.path.isfile(like):  # noqa: PTH113 (it allows any text)
        return parse_document(like, None, "the text to follow", reading, everything=everything)
    return read_document(Path(like), None, reading, everything=everything)
