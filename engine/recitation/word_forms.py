"""What is heard in a word, worked out once for all the words that are spelt and placed alike.

Most rules cannot see beyond a word, so they run once on each spelling. The others run on the text,
and what they find in a word joins its spelling to make a `WordForm`.
"""

from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from operator import attrgetter
from typing import NamedTuple

from engine.cascade import pass_lists
from engine.cascade.runner import Match, Pass, PassResult, matches_at, run
from engine.rules.model import Rule, RuleSet, Teaching
from engine.script.alphabet import SIGN_NAMES
from engine.script.offsets import whole_letters
from engine.script.patterns import expand, template

_template = cache(template)
_READING_ORDER = attrgetter("start", "order")
WRITTEN = -1000
"""The `order` of a word's first hit of the written layer. The others follow as they fired."""


class FormHit(NamedTuple):
    """A hit in any word of one form. Offsets count from the start of the word."""

    start: int
    order: int
    """The place of its rule among those that only match."""
    end: int
    reach: int
    words_on: int
    """How many words later its cause lies."""
    teaching: Teaching
    ways: int
    matched: tuple[int, int]
    """The span of the match itself, where `start` and `end` are those of whole letters."""
    spoken: str | None
    """What is said in place of `matched`, if its rule says so."""


class WordForm:
    """A spelling with its hits, in reading order."""

    __slots__ = ("_holding", "_reaching", "hits", "is_judged", "text")

    def __init__(self, text: str, hits: Iterable[FormHit], is_judged: bool = True) -> None:
        self.is_judged = is_judged
        """False for a word of a user's text of which nothing may be said."""
        self.text, self.hits = text, _strongest(sorted(hits, key=_READING_ORDER))
        self._holding: dict[int, list[FormHit]] = {}
        self._reaching = [each for each in self.hits if each.words_on]

    def holding(self, way: int) -> list[FormHit]:
        if (hits := self._holding.get(way)) is None:
            hits = self._holding[way] = [each for each in self.hits if each.ways & way]
        return hits

    def reaching_on(self, way: int) -> tuple[Teaching, ...]:
        """Its hits that hold in this way and reach into the next word."""
        if not self._reaching:
            return ()
        return tuple([each.teaching for each in self._reaching if each.ways & way])


class WordForms:
    """The forms that one set of rules has met so far."""

    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules
        self._in_spelling: dict[str, list[FormHit]] = {}
        self._forms: dict[tuple[str, tuple[FormHit, ...]], WordForm] = {}

    @cached_property
    def passes_between_words(self) -> list[Pass]:
        return [each for each in pass_lists.recitation(self.rules) if not _sees_one_word(each[0])]

    def learn(self, spellings: Iterable[str]) -> None:
        """Runs the rules that see one word on those of these that are new, all in one text."""
        new = [each for each in dict.fromkeys(spellings) if each not in self._in_spelling]
        if not new:
            return
        text, found = "\n".join(new), [list[FormHit]() for _ in new]
        # The number of the word at each offset, and the offset of each word.
        numbers, starts = list[int](), []
        for number, spelling in enumerate(new):
            starts.append(len(numbers))
            numbers += [number] * (len(spelling) + 1)
        passes = [each for each in pass_lists.recitation(self.rules) if _sees_one_word(each[0])]
        for step in run(passes, text):
            order = self.order[step.rule.id]
            for match, teaching, start, end, reach in taught(step, self.rules):
                if text[start] == "\n":  # A mark that a sign has parted from its letter.
                    continue
                number = numbers[start]
                hit = form_hit(match, teaching, order, (start, end, reach), starts[number], 0)
                found[number].append(hit)
        self._in_spelling.update(zip(new, found, strict=True))

    def form(self, spelling: str, from_context: tuple[FormHit, ...], is_judged: bool) -> WordForm:
        """A word that `is_judged` gets the hits of its spelling too, which `learn` has found."""
        if not is_judged:
            return WordForm(spelling, from_context, is_judged)
        key = spelling, from_context
        if (form := self._forms.get(key)) is None:
            hits = (*from_context, *self._in_spelling[spelling])
            form = self._forms[key] = WordForm(spelling, hits)
        return form

    @cached_property
    def order(self) -> dict[str, int]:
        return {rule.id: n for n, (rule, _) in enumerate(pass_lists.recitation(self.rules))}


def taught(step: PassResult, rules: RuleSet) -> Iterator[tuple[Match, Teaching, int, int, int]]:
    """Each match of a pass with what it teaches, its whole letters, and the end of its cause."""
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
        yield match, teaching, start, end, reach


def form_hit(
    match: Match,
    teaching: Teaching,
    order: int,
    letters: tuple[int, int, int],
    word_start: int,
    words_on: int,
) -> FormHit:
    start, end, reach = letters
    at, until = match.span()
    spoken = teaching.rule.spoken
    if spoken is not None:
        spoken = match.expand(_template(spoken)) if "\\" in spoken else _template(spoken)
    return FormHit(
        start - word_start,
        order,
        end - word_start,
        reach - word_start,
        words_on,
        teaching,
        teaching.ways[words_on > 0],
        (at - word_start, until - word_start),
        spoken,
    )


def _sees_one_word(rule: Rule) -> bool:
    """A user's pattern may look anywhere."""
    return rule.built_in and all(_stays_in_a_word(pattern) for _, pattern in rule.patterns)


@cache
def _stays_in_a_word(pattern: str) -> bool:
    """Only a gap, a class that is negated, or a sign can lie outside a word."""
    return not any(each in expand(pattern) for each in ("\\W", "[^", *SIGN_NAMES.values()))


def _strongest(hits: list[FormHit]) -> list[FormHit]:
    """A hit keeps only the ways in which no hit of another rule overrides it on its letter."""
    stronger = [each for each in hits if each.teaching.overrides]
    if not stronger:
        return hits
    kept = []
    for each in hits:
        ways, topic = each.ways, each.teaching.naming.topic
        for other in stronger:
            is_on_its_letter = other.start <= each.start < other.end
            if (
                is_on_its_letter
                and topic in other.teaching.overrides
                and other.teaching.rule is not each.teaching.rule
            ):
                ways &= ~other.ways
        if ways:
            kept.append(each if ways == each.ways else each._replace(ways=ways))
    return kept
