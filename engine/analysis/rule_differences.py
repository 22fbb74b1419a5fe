"""How the rules and topics of a reading differ from those of its base.

It compares what the rule files say, and reads no text.

>>> from engine import readings
>>> RuleComparison(readings()[3]).of_topic("madd-muttasil").changes[0]
Change(aspect='counts', ours=(6,), theirs=(4, 5))
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from engine.editions.reading import Reading
from engine.errors import UsageError
from engine.rules.model import Rule, RuleSet, Variant
from engine.translation import Say, listed, phrase
from engine.verses.labels import conditions

Status = Literal["own", "changed", "same", "absent"]
Concern = Literal["recitation", "print", ""]
_ASPECTS = {
    "lesson": phrase("another lesson"),
    "explanation": phrase("another explanation"),
    "conditions": phrase("other exceptions"),
    "effect": phrase("another effect"),
    "rules": phrase("other rules"),
    "pattern": phrase("another pattern"),
}


class Change(NamedTuple):
    aspect: str
    """`counts`, `holds`, or a key of `_ASPECTS`. Only the first two have values."""
    ours: tuple[int, ...] | str | None = None
    theirs: tuple[int, ...] | str | None = None


_PATTERN = Change("pattern")


@dataclass(frozen=True)
class Difference:
    """What one rule or topic is, beside its namesake in the base."""

    status: Status
    changes: tuple[Change, ...] = ()
    concerns: Concern = ""
    """Whether it is recited otherwise, or only printed so. Empty if the files do not tell."""


class RuleComparison:
    """The built-in rules of a reading, in its chosen way, beside those of its base."""

    def __init__(self, reading: Reading) -> None:
        if reading.base is None:
            raise UsageError(
                f"the other readings are compared with {reading.name}; name one with --reading"
            )
        self.reading, self.base = reading, reading.base
        self._ours, self._theirs = reading.rules, reading.base.rules

    @property
    def rules(self) -> list[Rule]:
        """Its own, and after them those that only the base has."""
        return [*self._ours, *(each for each in self._theirs if each.id not in self._ours)]

    def of_rule(self, id: str, topic: str | None = None) -> Difference:
        """A rule may serve several topics. With `topic`, only that one's counts are compared."""
        if id not in self._theirs:
            return Difference("own", (), "recitation" if self._ours[id].heard else "print")
        if id not in self._ours:
            # Another rule may have taken over its work.
            return Difference("absent", (), "" if self._theirs[id].heard else "print")
        ours, theirs = self._ours[id], self._theirs[id]
        topics = (ours.topics or [""]) if topic is None else [topic]
        taught = (each for name in topics for each in self._of_teaching(ours, theirs, name))
        if not (changes := tuple(dict.fromkeys([*taught, *_of_records(ours, theirs)]))):
            return Difference("same")
        # A rule of the layer explains its marks, so that another spelling needs other words.
        of_spelling = {_PATTERN} if ours.match else {_PATTERN, Change("explanation")}
        is_heard = ours.heard or theirs.heard
        is_recited = is_heard and (bool(ours.source) or not of_spelling.issuperset(changes))
        return Difference("changed", changes, "recitation" if is_recited else "print")

    def of_topic(self, id: str) -> Difference:
        rules = [self.of_rule(each.id, id) for each in self.rules if id in each.topics]
        concerns = {each.concerns for each in rules if each.status != "same"}
        if id not in self._theirs.topics or id not in self._ours.topics:
            status: Status = "own" if id in self._ours.topics else "absent"
            return Difference(status, (), "print" if concerns == {"print"} else "recitation")
        ours, theirs = self._ours.topics[id], self._theirs.topics[id]
        changes = [*_of_values((ours.counts, ours.holds), (theirs.counts, theirs.holds))]
        if (ours.lesson, ours.letters) != (theirs.lesson, theirs.letters):
            changes.append(Change("lesson"))
        if changes:
            return Difference("changed", tuple(changes), "recitation")
        if not concerns:
            return Difference("same")
        if concerns == {"print"}:
            return Difference("changed", (_PATTERN,), "print")
        return Difference(
            "changed", (Change("rules"),), "recitation" if "recitation" in concerns else ""
        )

    def in_words(self, difference: Difference, say: Say = str) -> str:
        """As in `6 counts (Ḥafṣ: 4 or 5 counts); another lesson`."""
        base = say(self.base.name)
        if difference.status == "changed":
            if difference.changes == (_PATTERN,) and difference.concerns == "print":
                return say("only the pattern differs")
            return say("; ").join(_change_in_words(each, base, say) for each in difference.changes)
        said = {"own": say("not in {}"), "same": say("as in {}"), "absent": say("only in {}")}
        text = said[difference.status].format(base)
        return (
            say("{}; written, not heard").format(text) if difference.concerns == "print" else text
        )

    def caution(self, difference: Difference, say: Say = str) -> str:
        """What a reader might conclude from `in_words`, but should not."""
        if difference.concerns == "print":
            if difference.status != "changed":
                return ""
            return say(
                "A pattern mostly differs because the prints spell the same "
                "sound otherwise, but it may also take in other words."
            )
        if difference.status != "absent":
            return ""
        if not self.reading.declared.complete_recitation:
            return say("It may hold here too, since not all of this recitation is described.")
        if difference.concerns:
            return ""
        return say("Either it does not hold here, or another rule does its work.")

    def _of_teaching(self, ours: Rule, theirs: Rule, topic: str) -> Iterator[Change]:
        return _of_values(_taught(ours, topic, self._ours), _taught(theirs, topic, self._theirs))


def _namings(rule: Rule) -> list[Rule | Variant]:
    return [rule, *rule.variants]


def _taught(rule: Rule, topic: str, rules: RuleSet) -> tuple[tuple[int, ...], str]:
    """Its counts and when it holds, as a rule of this topic."""
    naming = next((each for each in _namings(rule) if each.topic == topic), rule)
    teaching = rules.teaching(rule, naming)
    return (teaching.counts if rule.heard else ()), teaching.holds


def _of_values(
    ours: tuple[tuple[int, ...], str], theirs: tuple[tuple[int, ...], str]
) -> Iterator[Change]:
    if ours[0] != theirs[0]:
        yield Change("counts", ours[0], theirs[0])
    if ours[1] != theirs[1]:
        yield Change("holds", ours[1], theirs[1])


def _of_records(ours: Rule, theirs: Rule) -> Iterator[Change]:
    first, second = _aspects(ours), _aspects(theirs)
    return (Change(aspect) for aspect in first if first[aspect] != second[aspect])


def _aspects(rule: Rule) -> dict[str, object]:
    return {
        "explanation": [(each.topic, each.term, each.explanation) for each in _namings(rule)],
        "conditions": {each.reason for each in rule.unless},
        "effect": (rule.heard, rule.spoken, rule.overrides),
        "pattern": (rule.patterns, rule.rewrites(), rule.words, [e.lexicon for e in rule.unless]),
    }


def _change_in_words(change: Change, base: str, say: Say) -> str:
    if change.aspect in _ASPECTS:
        return say(_ASPECTS[change.aspect])
    ours, theirs = (_value_in_words(each, say) for each in (change.ours, change.theirs))
    return say("{} ({}: {})").format(ours, base, theirs)


def _value_in_words(value: tuple[int, ...] | str | None, say: Say) -> str:
    if isinstance(value, str):
        if not value:
            return say("always, but across two words only when joining")
        return conditions(value, say=say)
    if not value or not any(value):
        return say("no length")
    if value == (2,):
        return say("2 counts")
    return say("{} counts").format(listed(value, say("{} or {}"), say))
