"""Runs rules: one pass of each over the whole text. Applying and recording are this one path."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache, partial
from typing import NamedTuple

import regex

from engine.errors import RuleError
from engine.progress import Progress, reporting
from engine.rules.lexicon import forms_tagged, key_at
from engine.rules.model import Condition, Direction, Rewrite, Rule
from engine.script import patterns
from engine.script.alphabet import CLASSES, WORD

Match = regex.Match[str]
Pass = tuple[Rule, Direction]

SPARED = "\ufdd0"
"""No rule changes the word after this. It is no character of any text, and rules see through it."""
_IN_SPARED_WORD = regex.compile(f"(?<={SPARED}[{CLASSES['IN_WORD']}]{{0,64}})")

# What a user's rule may make. No word of the Qurʾān has 30 characters, nor the whole a million.
_LONGEST_WORD = 64
_MOST_MATCHES = 1_000_000
_GROWS = f"it makes the text grow too large: no word may pass {_LONGEST_WORD} characters"


class PassResult(NamedTuple):
    """What one pass did."""

    rule: Rule
    direction: Direction
    source: str
    result: str
    edits: list[tuple[Match, str]]
    """Each match that counts as a hit, with what was written in its place."""
    blocked: list[tuple[Match, Condition]]


def run(passes: Iterable[Pass], text: str) -> Iterator[PassResult]:
    """Yields the steps one by one, so that a caller keeps only as much as it needs."""
    for rule, direction in passes:
        if (rewrite := rule.rewrite(direction)) is None:
            continue
        try:
            step = _apply(rule, direction, rewrite, text)
        except RuleError as error:
            raise RuleError(f"rule {rule.id}, {direction}: {error}") from None
        text = step.result
        yield step


def result_of(passes: Iterable[Pass], text: str) -> str:
    for step in run(passes, text):
        text = step.result
    return text


def counted(
    passes: list[Pass], text: str, progress: Progress | None = None
) -> tuple[str, dict[str, int]]:
    """The result, and the number of hits of each rule."""
    hits = {}
    for step in reporting(run(passes, text), len(passes), progress):
        hits[step.rule.id], text = len(step.edits), step.result
    return text, hits


def matches_at(rule: Rule, pattern: str, text: str, position: int) -> bool:
    """Whether one of a rule's side patterns, a condition or a variant, holds at `position`."""
    if rule.built_in:  # Without a keyword, and keeping the lock, a match is five times as quick.
        return patterns.compile_pattern(pattern).match(text, position, None, False) is not None
    try:
        return rule.compiled(pattern).match(text, position, timeout=patterns.TIME_LIMIT) is not None
    except (TimeoutError, MemoryError):
        raise RuleError("a `when` pattern was stopped: it is too slow") from None


def _apply(rule: Rule, direction: Direction, rewrite: Rewrite, text: str) -> PassResult:
    # Conditions say where a mark must not be written; one that is written always comes off.
    conditions = [(each, _test(rule, each)) for each in rule.unless if direction != "remove"]
    listed = forms_tagged(rule.words) if rule.words and direction != "remove" else None
    rewrites = direction != "match"
    expand = _expander(rewrite.replacement)
    edits: list[tuple[Match, str]] = []
    blocked: list[tuple[Match, Condition]] = []
    pieces: list[str] = []
    done, spares = 0, SPARED in text
    for match in _matches(rule, rewrite, text):
        if listed is not None and key_at(text, match.start()) not in listed:
            continue
        new = expand(match) if rewrites else match[0]
        if rewrites and new == match[0]:
            continue
        start, end = match.span()
        is_near_spared = spares and SPARED in text[max(start - _LONGEST_WORD - 1, 0) : end]
        if is_near_spared and _touches_a_spared_word(match, new if rewrites else None):
            continue
        for condition, holds in conditions:
            if holds(text, start):
                blocked.append((match, condition))
                break
        else:
            edits.append((match, new))
            if rewrites:
                pieces += (text[done:start], new)
                done = end
    result = "".join((*pieces, text[done:])) if edits and rewrites else text
    if edits and not rule.built_in:
        _check_edits(edits, text, result)
    return PassResult(rule, direction, text, result, edits, blocked)


@lru_cache(maxsize=1024)
def _expander(replacement: str) -> Callable[[Match], str]:
    """Does what `Match.expand` does, which reads its template anew for each match."""
    parts = patterns.parse_replacement(replacement)
    template = "".join(
        f"{{{part - 1}}}" if isinstance(part, int) else part.replace("{", "{{").replace("}", "}}")
        for part in parts
    )
    if any(isinstance(part, int) for part in parts):
        return lambda match: template.format(*match.groups(""))
    constant = template.format()
    return lambda _: constant


def _touches_a_spared_word(match: Match, new: str | None) -> bool:
    """A rule may change the word before a spared one, if that has the mark it would get."""
    if _IN_SPARED_WORD.match(match.string, match.start()):
        return True
    _, sign, in_next_word = match[0].partition(SPARED)
    return bool(sign) and (new is None or new.partition(SPARED)[2] != in_next_word)


def _matches(rule: Rule, rewrite: Rewrite, text: str) -> Iterator[Match]:
    if not rule.built_in:
        return _bounded(patterns.guarded_matches(rewrite.compiled, text), rewrite)
    # Most rare words are not in a short text. Not compiling for them saves a tenth of `explain`.
    if patterns.required_text(rewrite.pattern) not in text:
        return iter(())
    return rule.compiled(rewrite.pattern).finditer(text, concurrent=False)


def _bounded(matches: Iterator[Match], rewrite: Rewrite) -> Iterator[Match]:
    """Stops a user's rule before it builds what would fill the memory."""
    parts = Counter(patterns.parse_replacement(rewrite.replacement))
    groups = {part: count for part, count in parts.items() if isinstance(part, int)}
    fixed = parts.total() - sum(groups.values())
    growth = 0
    for number, match in enumerate(matches):
        length = fixed + sum((match.end(n) - match.start(n)) * count for n, count in groups.items())
        if length > len(match[0]) + _LONGEST_WORD:
            raise RuleError(_GROWS)
        if (growth := growth + length - len(match[0])) > len(match.string) / 4 + 1000:
            raise RuleError("it makes the text grow too large: by more than a quarter")
        if number > max(_MOST_MATCHES, len(match.string) // 8):
            raise RuleError("the pattern was stopped: it matches too often")
        yield match


def _test(rule: Rule, condition: Condition) -> Callable[[str, int], object]:
    """A function that says whether a condition holds at a position of a text."""
    if condition.lexicon:
        forms = forms_tagged(condition.lexicon)
        return lambda text, position: key_at(text, position) in forms
    if rule.built_in:
        return rule.compiled(condition.when).match
    return partial(matches_at, rule, condition.when)


def _check_edits(edits: list[tuple[Match, str]], text: str, result: str) -> None:
    """References and offsets rest on the word division, so no rule may change it."""
    done = 0
    for match, new in edits:
        if not done <= match.start() <= match.end():
            raise RuleError("its matches must run forwards and must not overlap")
        done = match.end()
        if WORD.sub("", match[0]) != WORD.sub("", new):
            raise RuleError(
                "it may change letters and marks only: keep spaces and signs in a group"
            )
    for old, new in zip(text.split("\n"), result.split("\n"), strict=True):
        if old == new:
            continue
        if WORD.sub("w", old) != WORD.sub("w", new):
            raise RuleError("it may not add or delete a whole word")
        lengths = zip(*(map(len, WORD.findall(each)) for each in (old, new)), strict=True)
        if any(after > max(before, _LONGEST_WORD) for before, after in lengths):
            raise RuleError(_GROWS)
