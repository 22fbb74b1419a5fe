"""Finds what is heard in a text in any way of reading it. The stops then only choose among that."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Container, Iterator
from dataclasses import dataclass
from itertools import accumulate
from operator import attrgetter

from engine.cascade import pass_lists
from engine.cascade.hits import Hit, record, unchanged_hit
from engine.cascade.runner import SPARED, Match, PassResult, matches_at, run
from engine.rules import ways
from engine.rules.model import Rule, RuleSet, Teaching, Variant
from engine.script.alphabet import WORD, from_bundled
from engine.script.offsets import whole_letters
from engine.verses.annotations import Annotation
from engine.verses.hits_by_verse import among_verses
from engine.verses.stream import Stream

_START = attrgetter("start")


@dataclass(slots=True, eq=False, repr=False)
class Recited:
    """One rule of recitation at one place. Words and offsets are those of an `Annotation`."""

    _teaching: Teaching
    _found: Hit | Match
    _ways: int
    word: int
    last_word: int
    start: int
    end: int
    reach: int

    @property
    def rule(self) -> Rule:
        """The rule that is heard."""
        return self._teaching.rule

    @property
    def naming(self) -> Rule | Variant:
        """Gives the `term`, `arabic` and `explanation` that fit this very hit."""
        return self._teaching.naming

    @property
    def title(self) -> str:
        """The traditional name, or else the name of the rule."""
        return self.naming.term or self.rule.name

    @property
    def topic(self) -> str:
        """Empty if a user's rule has none."""
        return self._teaching.naming.topic

    @property
    def counts(self) -> tuple[int, ...]:
        """The lengths that are allowed, if it is a madd."""
        return self._teaching.counts

    @property
    def when(self) -> str:
        """always, joining, stopping or starting."""
        return ways.when(self._ways)

    @property
    def needs_word_before(self) -> bool:
        """Whether its "joining" is to the word before, and not to the next."""
        return not self._ways & ways.HOLDS["starting"]

    @property
    def annotation(self) -> Annotation:
        """The same with its `Hit`, which has the pattern and the text that it met."""
        hit = self._found
        if not isinstance(hit, Hit):
            hit = unchanged_hit(self.rule, hit)
        return Annotation(hit, self.word, self.last_word, self.start, self.end, self.reach)

    def holds(self, starts: bool, stops: bool) -> bool:
        """For a reciter who starts on its word or not, and stops on it or not."""
        return bool(self._ways & ways.way(starts, stops))

    def __repr__(self) -> str:
        return f"<{self.topic or self.rule.id} on word {self.word}, {self.when}>"


def heard(text: Stream, rules: RuleSet, completing: bool) -> list[list[Recited]]:
    """For each verse asked for, in reading order, with any hit from the verse before.

    A user's text may lack the layer or a part of it, so with `completing` it is first put on.
    """
    full, origins = text.text, None
    if completing:
        trace, alignment = record(pass_lists.restoration(rules), full, restoring=True)
        full, origins = from_bundled(trace.original), alignment.origins
    words = [match.start() for match in WORD.finditer(full, concurrent=False)]
    words.append(len(full) + 1)
    found = list(_written(full, rules, words))
    for step in run(pass_lists.recitation(rules), full):
        found += _unwritten(step, rules, words)
    found = _strongest(found)
    own = text.text.replace(SPARED, "")
    if origins is not None:
        in_own = [0, *accumulate(each != SPARED for each in text.text)]
        for each in found:
            first, last, cause = (in_own[origins[at]] for at in _corners(each))
            each.start, each.end = whole_letters(own, first, last + 1)
            each.reach = whole_letters(own, first, cause + 1)[1]
    return among_verses(sorted(found, key=_START), Stream(own, text.lines), _moved)


def holding(hits: list[Recited], stops: Container[int]) -> list[Recited]:
    """Those of one verse, in reading order, that hold with a stop on each of these words.

    Asking once a word, and not each hit, saves a tenth of the whole text's recitation.
    """
    count = max((each.word for each in hits[-1:]), default=0)
    chosen = [ways.way(word - 1 in stops, word in stops) for word in range(count + 1)]
    return [each for each in hits if each._ways & chosen[each.word]]


def rewriting(each: Recited) -> tuple[str, str | None]:
    """What a hit matched, and what a rule of the layer writes for it in removing."""
    found = each._found
    return (found.matched, found.replacement) if isinstance(found, Hit) else (found[0], None)


def spoken_edit(each: Recited) -> tuple[Match, str] | None:
    """The match of a hit that changes how its word is said, and what is said in its place."""
    if isinstance(each._found, Hit) or (spoken := each.rule.real_spoken) is None:
        return None
    return each._found, each._found.expand(spoken)


def _corners(each: Recited) -> tuple[int, int, int]:
    return each.start, max(each.end - 1, each.start), max(each.reach - 1, each.start)


def _written(text: str, rules: RuleSet, words: list[int]) -> Iterator[Recited]:
    # A ṣilah kubrā is written by two rules, and heard once.
    hits = {
        (naming.topic or hit.rule.id, hit.end): (hit, naming)
        for hit in record(pass_lists.strict_removal(rules), text)[0].hits
        if hit.rule.heard
        for naming in [hit.naming]
    }
    for hit, naming in hits.values():
        teaching = rules.teaching(hit.rule, naming)
        first, last = bisect_right(words, hit.start), bisect_right(words, hit.reach - 1)
        holds = teaching.ways[first < last]
        yield Recited(teaching, hit, holds, first, last, hit.start, hit.end, hit.reach)


def _unwritten(step: PassResult, rules: RuleSet, words: list[int]) -> Iterator[Recited]:
    """No `Hit` is made until one is asked for: that would double the time for the whole text."""
    if not step.edits:
        return
    rule, text = step.rule, step.source
    general = rules.teaching(rule, rule)
    variants = [(each.when, rules.teaching(rule, each)) for each in rule.variants]
    cause = step.edits[0][0].re.groupindex.get("cause")
    for match, _ in step.edits:
        at, until = match.span()
        teaching = general
        for when, special in variants:
            if matches_at(rule, when, text, at):
                teaching = special
                break
        start, end = whole_letters(text, at, until)
        reach = end if cause is None else whole_letters(text, start, max(match.end(cause), end))[1]
        first = bisect_right(words, start)
        last = first if reach <= words[first] else bisect_right(words, reach - 1)
        yield Recited(teaching, match, teaching.ways[first < last], first, last, start, end, reach)


def _strongest(found: list[Recited]) -> list[Recited]:
    """A hit keeps only the ways in which no hit of another rule overrides it on its letter."""
    stronger: dict[str, dict[int, list[Recited]]] = defaultdict(lambda: defaultdict(list))
    for each in found:
        for topic in each._teaching.overrides:
            for at in range(each.start, each.end):
                stronger[topic][at].append(each)
    losses = [
        (each, other._ways)
        for each in found
        if (places := stronger.get(each._teaching.naming.topic)) and each.start in places
        for other in places[each.start]
        if other.rule is not each.rule and other.word == each.word
    ]
    for each, lost in losses:
        each._ways &= ~lost
    return [each for each in found if each._ways]


def _moved(old: Recited, word: int, last_word: int, start: int, end: int, reach: int) -> Recited:
    return Recited(old._teaching, old._found, old._ways, word, last_word, start, end, reach)
