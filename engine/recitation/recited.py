"""One rule of recitation at one place of a verse."""

from dataclasses import dataclass
from typing import NamedTuple

from engine.cascade.hits import Hit, unchanged_hit
from engine.cascade.runner import Match
from engine.rules import ways
from engine.rules.model import Rule, Teaching, Variant
from engine.verses.annotations import Annotation


class Place(NamedTuple):
    """Where a rule matches, which is known from another word of the same spelling."""

    text: str
    offset: int


@dataclass(slots=True, eq=False, repr=False)
class Recited:
    """One rule of recitation at one place. Words and offsets are those of an `Annotation`."""

    _teaching: Teaching
    _found: Hit | Match | Place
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
        hit = _hit_or_match(self)
        if not isinstance(hit, Hit):
            hit = unchanged_hit(self.rule, hit)
        return Annotation(hit, self.word, self.last_word, self.start, self.end, self.reach)

    def holds(self, starts: bool, stops: bool) -> bool:
        """For a reciter who starts on its word or not, and stops on it or not."""
        return bool(self._ways & ways.way(starts, stops))

    def __repr__(self) -> str:
        return f"<{self.topic or self.rule.id} on word {self.word}, {self.when}>"


def rewriting(each: Recited) -> tuple[str, str | None]:
    """What a hit matched, and what a rule of the layer writes for it in removing."""
    found = _hit_or_match(each)
    return (found.matched, found.replacement) if isinstance(found, Hit) else (found[0], None)


def spoken_edit(each: Recited) -> tuple[Match, str] | None:
    """The match of a hit that changes how its word is said, and what is said in its place."""
    if (spoken := each.rule.real_spoken) is None or isinstance(found := _hit_or_match(each), Hit):
        return None
    return found, found.expand(spoken)


def _hit_or_match(each: Recited) -> Hit | Match:
    if isinstance(each._found, Place):
        match = each.rule.compiled(each.rule.leading.pattern).match(*each._found)
        assert match is not None
        each._found = match
    return each._found
