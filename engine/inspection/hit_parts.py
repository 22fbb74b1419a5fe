"""The three parts of a hit in the printed text: what its pattern needs before, on and after it."""

from dataclasses import dataclass
from functools import lru_cache

import regex

from engine.cascade.hits import Hit
from engine.errors import RuleError
from engine.passages.passage import Passage
from engine.script.alphabet import LETTERS, from_bundled
from engine.script.offsets import Span, whole_letters
from engine.script.pattern_tokens import pattern_tokens
from engine.script.patterns import TIME_LIMIT, expand
from engine.script.skeleton import bare_letters
from engine.verses.annotations import Annotation

# The two directions of a rule may begin this many characters apart.
_SLACK = 4
_LETTERS = frozenset(LETTERS.values())


@dataclass(frozen=True)
class HitParts:
    """The words of a hit, with what each part of its pattern matched. From `hit_parts`."""

    text: str
    """The hit's words as printed, with one more on each side."""
    spans: dict[str, Span]
    """Under the roles of `PatternToken`. A part is empty where the pattern needs no letter."""


def hit_parts(passage: Passage, index: int, annotation: Annotation) -> HitParts:
    """Finds which letters each part of a rule's `leading` pattern matched.

    Args:
        passage: The text.
        index: The index of the verse in `passage.verses`.
        annotation: A hit in that verse.

    Returns:
        The words around the hit, with the spans of its context and its match.
    """
    head, middle, tail = passage.context(index, annotation)
    text, start, end = head + middle + tail, len(head), len(head) + len(middle)
    before, after = _letters_around(annotation.hit)
    working = from_bundled(text)
    letters = [at for at, character in enumerate(text) if character in _LETTERS]
    first = min([at for at in letters if at < start][-before:] if before else [], default=start)
    last = max([at + 1 for at in letters if at >= end][:after], default=end)
    last = whole_letters(working, last - 1, last)[1] if last > end else end
    return HitParts(text, {"before": (first, start), "match": (start, end), "after": (end, last)})


def _letters_around(hit: Hit) -> tuple[int, int]:
    """They are counted, since the text that the rule met lacks marks of the printed one."""
    rule, at = hit.rule, len(hit.left)
    middle = hit.replacement if rule.restore else hit.matched
    text = from_bundled(hit.left + middle + hit.right)
    start, end = whole_letters(text, min(at, len(text) - 1), at + len(middle))
    try:
        pattern = rule.compiled(_capturing(rule.leading.pattern))
        places = range(at, max(at - _SLACK, 0) - 1, -1)
        tries = (pattern.match(text, place, timeout=TIME_LIMIT / 10) for place in places)
        match = next((each for each in tries if each and each.end() >= at), None)
    except (RuleError, TimeoutError, MemoryError):
        return 0, 0
    if match is None:
        return 0, 0
    seen = [match.span(), *(match.spans("_seen") if "_seen" in pattern.groupindex else ())]
    first, last = min(span[0] for span in seen), max(span[1] for span in seen)
    first = whole_letters(text, first, first + 1)[0] if first < start else start
    return len(bare_letters(text[first:start])), len(bare_letters(text[end:last]))


@lru_cache(maxsize=256)
def _capturing(source: str) -> str:
    """The same pattern, which also tells what each of its lookarounds saw."""
    pattern = expand(source)
    if regex.search(r"\\[1-9g]", pattern):  # New groups would change the numbers.
        return pattern
    pieces: list[str] = []
    closers: list[str] = []
    for token in pattern_tokens(pattern):
        if token.kind not in ("look", "group"):
            pieces.append(token.text)
        elif token.text == ")":
            pieces.append(closers.pop() if closers else ")")
        else:
            sees = token.kind == "look" and token.text.endswith("=")
            pieces.append(token.text + ("(?P<_seen>" if sees else ""))
            closers.append("))" if sees else ")")
    return "".join(pieces)
