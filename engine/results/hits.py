"""A rule at one place, as programs get it."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from engine.editions.reading import Reading
from engine.passages.passage import Passage
from engine.recitation.recited import Recited
from engine.rules.model import Rule
from engine.verses.annotations import Annotation


@dataclass(frozen=True)
class RuleHit:
    """One place where a rule applies.

    Offsets count code points in the text that has the layer: that of the āyah, or the `original`
    of a trace.
    """

    reading: Reading
    """The reading whose encoding its text is in."""
    rule: Rule = field(repr=False)
    """The rule, with its id, its family and its patterns."""
    title: str
    """The traditional name in transliteration, or an English one where tradition has none."""
    arabic: str
    """The traditional name in Arabic, if there is one."""
    topic: str
    """The id of its topic, as in `ikhfa`. It is empty if a user's rule has none."""
    explanation: str
    """What the rule does, in a model-written sentence."""
    word: int
    """The number of its first word, from 1. It is 0 if that word ends the āyah before."""
    last_word: int
    """The number of the word that causes it, which may lie beyond the end of the āyah."""
    start: int
    """Where the letters that it touches begin."""
    end: int
    """Where they end, exclusive."""
    context: str
    """Those letters in square brackets, between their neighbouring words."""
    before: str
    """The word or words as the rule met them, after the rules that ran earlier."""
    after: str
    """The same as the rule left them."""
    when: str
    """When it is heard: `always`, `joining`, `stopping` or `starting`."""
    counts: tuple[int, ...]
    """The lengths that are allowed, if it is a madd."""
    blocked: str
    """If a condition stopped the rule here, the reason. Otherwise it is empty."""


def rule_hits(passage: Passage, index: int, hits: Sequence[Annotation | Recited]) -> list[RuleHit]:
    """For hits in the verse at `index`."""
    annotations = [each.annotation if isinstance(each, Recited) else each for each in hits]
    contexts = passage.contexts(index, annotations)
    offset = passage.reading.recode(passage.verses[index].text).offset
    return [
        RuleHit(
            reading=passage.reading,
            rule=annotation.rule,
            title=annotation.hit.title,
            arabic=annotation.hit.naming.arabic,
            topic=annotation.hit.topic,
            explanation=annotation.hit.naming.explanation,
            word=annotation.word,
            last_word=annotation.last_word,
            start=offset(annotation.start),
            end=offset(annotation.end),
            context="{}[{}]{}".format(*passage.reading.encode_parts(context)),
            before=passage.reading.encode(annotation.hit.before),
            after=passage.reading.encode(annotation.hit.after),
            when=given.when if isinstance(given, Recited) else passage.when(annotation),
            counts=passage.counts(annotation),
            blocked=annotation.hit.blocked,
        )
        for given, annotation, context in zip(hits, annotations, contexts, strict=True)
    ]
