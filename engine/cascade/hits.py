"""The record of a run: every hit, with its place in the original and in the plain text."""

from array import array
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import regex

from engine.cascade.runner import SPARED, Pass, PassResult, matches_at, run
from engine.rules.model import Direction, Rewrite, Rule, Variant
from engine.script.alphabet import CLASSES, UNENDED, from_bundled, to_bundled
from engine.script.offsets import OffsetMap, Span, whole_letters

# Characters kept on each side of a match: room for its own word and the next.
_CONTEXT = 48
_BETWEEN_WORDS = regex.compile(f"[^{CLASSES['IN_WORD']}]")
_SIGN = regex.compile(f"[{SPARED}{UNENDED}]")
_TEXTS_OF_A_HIT = ("left", "matched", "replacement", "right")


class Hit(NamedTuple):
    """One place where a rule fired. Spans are whole letters, end exclusive; text is KFGQPC."""

    rule: Rule
    direction: Direction
    start: int
    """With `end`, the letters touched, in the text that has the layer."""
    end: int
    plain_start: int
    plain_end: int
    reach: int
    """Where the letter that causes the hit ends, in the text that has the layer."""
    boundary: bool
    """Whether that letter is in the next word."""
    left: str
    """`left + matched + right` is the text around the match, as the rule met it."""
    matched: str
    replacement: str
    right: str
    blocked: str = ""
    """The reason, where the rule's context is there but a condition stopped it."""

    @property
    def rewrite(self) -> Rewrite:
        """The pattern that ran."""
        return dict(self.rule.rewrites())[self.direction]

    @property
    def before(self) -> str:
        """The word, or the pair of words, before this hit."""
        return self._words_around(self.matched)[0]

    @property
    def after(self) -> str:
        """The word, or the pair of words, after this hit."""
        return self._words_around(self.replacement)[0]

    @property
    def span_before(self) -> Span:
        """The matched letters within `before`."""
        return self._words_around(self.matched)[1]

    @property
    def span_after(self) -> Span:
        """The rewritten letters within `after`."""
        return self._words_around(self.replacement)[1]

    @property
    def surroundings(self) -> tuple[str, str, str]:
        """The matched letters between their neighbours, with a whole word more on each side."""
        text = (self.left + self.matched + self.right).replace("\n", " ")
        at = len(self.left)
        start, end = whole_letters(from_bundled(text), at, at + len(self.matched))
        head, tail = text[:start].split(" ")[-2:], text[end:].split(" ")[:2]
        return " ".join(head), text[start:end], " ".join(tail)

    @property
    def context(self) -> str:
        """The same in one text, with the match in square brackets."""
        return "{}[{}]{}".format(*self.surroundings)

    @property
    def naming(self) -> Rule | Variant:
        """Gives the `term`, `arabic` and `explanation` that fit this very hit."""
        for variant in self.rule.variants:
            text = from_bundled(self.left + self.matched + self.right)
            if matches_at(self.rule, variant.when, text, len(self.left)):
                return variant
        return self.rule

    @property
    def topic(self) -> str:
        """The id of the topic that fits this very hit. Empty if a user's rule has none."""
        return self.naming.topic

    @property
    def title(self) -> str:
        """The traditional name, or the English one where tradition has none."""
        return self.naming.term or self.rule.name

    def _words_around(self, middle: str) -> tuple[str, Span]:
        head = regex.split(r"\s", self.left)[-1]
        reaches_on = self.boundary and not _BETWEEN_WORDS.search(self.matched)
        tail = regex.match(r"\S*[\W\d]*\S*" if reaches_on else r"\S*", self.right)
        text = (head + middle + (tail[0] if tail else "")).replace("\n", " ")
        return text, whole_letters(from_bundled(text), len(head), len(head) + len(middle))


class Trace(NamedTuple):
    """The two ends of a run, in KFGQPC encoding, and its hits in the order they fired."""

    original: str
    plain: str
    hits: list[Hit]


def record(
    passes: Iterable[Pass], text: str, *, restoring: bool = False, with_blocked: bool = False
) -> tuple[Trace, OffsetMap]:
    """Runs the passes over working text. The alignment leads from `text` to the result."""
    alignment = OffsetMap(len(text))
    hits: list[Hit] = []
    result = text
    for step in run(passes, text):
        if with_blocked:
            for match, condition in step.blocked:
                idle = step._replace(result=step.source, edits=[(match, match[0])])
                hits += _hits(idle, text, alignment.origins, condition.reason)
        if step.edits:
            hits += _hits(step, text, alignment.origins)
            if step.direction != "match":
                alignment.apply([(match.start(), match[0], new) for match, new in step.edits])
            result = step.result
    hits = [_placed(hit, result, alignment, restoring) for hit in hits]
    original, plain = (result, text) if restoring else (text, result)
    return Trace(to_bundled(original), to_bundled(plain), hits), alignment


def record_sparing(
    passes: Iterable[Pass], text: str, *, restoring: bool = False, with_blocked: bool = False
) -> tuple[Trace, OffsetMap]:
    """`record` for a text with `SPARED` or `UNENDED`. The result is as if it had none of them."""
    trace, alignment = record(passes, text, restoring=restoring, with_blocked=with_blocked)
    if SPARED not in text and UNENDED not in text:
        return trace, alignment
    original, plain = ([at.start() for at in _SIGN.finditer(each)] for each in trace[:2])
    hits = [
        hit._replace(
            **{key: _shifted(getattr(hit, key), original) for key in ("start", "end", "reach")},
            **{key: _shifted(getattr(hit, key), plain) for key in ("plain_start", "plain_end")},
            **{key: _without_signs(getattr(hit, key)) for key in _TEXTS_OF_A_HIT},
        )
        for hit in trace.hits
    ]
    in_text, in_result = (plain, set(original)) if restoring else (original, set(plain))
    kept = (each for at, each in enumerate(alignment.origins) if at not in in_result)
    alignment.origins = array("I", (_shifted(each, in_text) for each in kept))
    return Trace(_without_signs(trace.original), _without_signs(trace.plain), hits), alignment


def _without_signs(text: str) -> Any:
    return _SIGN.sub("", text)


def _shifted(offset: int, gone: list[int]) -> Any:
    return offset - bisect_left(gone, offset)


def unchanged_hit(rule: Rule, match: regex.Match[str]) -> Hit:
    """The hit of a rule that only matches."""
    text = match.string
    step = PassResult(rule, "match", text, text, [(match, match[0])], [])
    return next(_hits(step, text, range(len(text) + 1)))


def _hits(step: PassResult, text: str, origins: Sequence[int], reason: str = "") -> Iterator[Hit]:
    """Both spans are still in `text`, which the run began with: its result is not yet known."""
    rule, direction, source, result, edits, _ = step
    # A pattern that looks ahead names the letter that causes its hit.
    cause_group = edits[0][0].re.groupindex.get("cause", 0)
    growth = 0
    for match, new in edits:
        start, end = match.span()
        span = whole_letters(
            text, origins[start], origins[end - 1] + 1 if end > start else origins[start]
        )
        cause, reach = max(match.end(cause_group), end), span[1]
        if cause > end:
            reach = whole_letters(text, span[0], origins[cause - 1] + 1)[1]
        boundary = _BETWEEN_WORDS.search(source, start, cause, False) is not None
        # The left side comes from the result, so that two hits in one word read as two steps.
        at = start + growth
        growth += len(new) - (end - start)
        around = (result[max(at - _CONTEXT, 0) : at], match[0], new, source[end : end + _CONTEXT])
        left, matched, new, right = map(to_bundled, around)
        yield Hit(rule, direction, *span, *span, reach, boundary, left, matched, new, right, reason)


def _placed(hit: Hit, result: str, alignment: OffsetMap, restoring: bool) -> Hit:
    start, end = whole_letters(result, alignment.forward(hit.start), alignment.forward(hit.end))
    if not restoring:
        return Hit._make((*hit[:4], start, end, *hit[6:]))  # A quarter of the time of `_replace`.
    reach = end if hit.reach == hit.end else alignment.forward(hit.reach)
    return hit._replace(start=start, end=end, reach=reach)
