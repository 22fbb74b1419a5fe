"""A program's own text, with the layer taken off or put on."""

from collections.abc import Iterable
from dataclasses import dataclass

from engine.documents.conversion import Model as Model
from engine.documents.conversion import trace_of, with_model
from engine.documents.load import text_document
from engine.editions.corpus import Verse
from engine.editions.reading import Reading
from engine.passages.passage import Passage
from engine.results.hits import RuleHit, rule_hits
from engine.rules.model import RuleSet
from engine.script.alphabet import from_bundled
from engine.verses.hits_by_verse import share_out
from engine.verses.stream import Stream


@dataclass(frozen=True)
class TracedText:
    """A text with and without the layer, from `Reading.trace`.

    Both are in the reading's own encoding, whatever the input's, and without markup in a word.
    """

    reading: Reading
    """The reading whose rules ran."""
    original: str
    """The text with the layer."""
    plain: str
    """The text without it."""
    hits: list[RuleHit]
    """In the order in which the rules fired. Words are counted through the whole text."""


def removed(
    text: str,
    reading: Reading,
    only: Iterable[str] | None,
    rules: RuleSet | None,
    source: str | None,
    target: str | None,
    like: Model | None,
    *,
    detect: bool,
    everything: bool,
) -> str:
    document, model = with_model(text, source, like, reading, detect=detect, everything=everything)
    return document.removed(only, rules).render(target, model)


def restored(
    text: str,
    reading: Reading,
    only: Iterable[str] | None,
    rules: RuleSet | None,
    source: str | None,
    target: str | None,
    like: Model | None,
    *,
    detect: bool,
    everything: bool,
) -> str:
    document, model = with_model(text, source, like, reading, detect=detect, everything=everything)
    return document.restored(only, rules, like=model).render(target, model)


def traced(
    text: str,
    reading: Reading,
    restoring: bool,
    rules: RuleSet | None,
    source: str | None,
    everything: bool,
) -> TracedText:
    document = text_document(text, source, reading, detect=False, everything=everything)
    trace = trace_of(document, restoring, rules)
    # As a single verse, the text has one count of words and one of offsets.
    whole = Verse(0, 0, trace.original.replace("\n", " "))
    (annotations,) = share_out(trace.hits, Stream(from_bundled(whole.text), [0]))
    passage = Passage([whole], reading.rules_or(rules), edition=reading)
    original, plain = reading.encode(trace.original), reading.encode(trace.plain)
    return TracedText(reading, original, plain, rule_hits(passage, 0, annotations))
