"""A round of questions on a range, its score, and what is kept of it."""

from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass, field
from random import Random
from typing import Literal, NamedTuple

from engine.errors import UsageError
from engine.lessons.instances import Instance, instances_in
from engine.lessons.plan import askable, check_found, distance_from_best_length
from engine.passages.passage import Passage
from engine.progress import Progress
from engine.recitation.stops import Stops
from engine.rules.model import RuleSet
from engine.rules.topics import Topic

_QUESTIONS, _MOST_CHOICES, _FEWEST_CHOICES = 10, 4, 3
_MOST_OLD_MISTAKES, _KEPT_MISTAKES = 5, 200
_QUESTIONS_BETWEEN, _MOST_REPEATS = 2, 2


class Mistake(NamedTuple):
    topic: str
    reference: str
    """Of an āyah in which the topic was to be found, or of a word whose rule was to be named."""


@dataclass
class PracticeRecord:
    """What is kept from one round to the next."""

    scores: dict[str, tuple[int, int]] = field(default_factory=dict)
    """By topic, how many answers were right, and how many were given."""
    mistakes: list[Mistake] = field(default_factory=list)
    """Each stays until it is answered rightly in a later round."""

    def note(self, question: Mistake, is_right: bool) -> None:
        right, given = self.scores.get(question.topic, (0, 0))
        self.scores[question.topic] = right + is_right, given + 1
        others = [each for each in self.mistakes if each != question]
        self.mistakes = others if is_right else [*others, question][-_KEPT_MISTAKES:]


@dataclass(frozen=True, eq=False)
class Question:
    kind: Literal["find", "name"]
    answers: Sequence[Instance]
    """All the places of one topic in an āyah; or the one place whose rule is to be named."""
    choices: Sequence[Topic] = ()

    @property
    def topic(self) -> Topic:
        return self.answers[0].topic

    @property
    def verse(self) -> int:
        return self.answers[0].verse

    @property
    def key(self) -> Mistake:
        first = self.answers[0]
        place = first.reference if self.kind == "name" else first.passage.label(first.verse)
        return Mistake(self.topic.id, place)


class Round:
    """A question that was missed comes again soon, but only its first answer counts."""

    def __init__(self, questions: Sequence[Question], record: PracticeRecord) -> None:
        self.waiting, self.total, self._record = list(questions), len(questions), record
        self.right = 0
        self._answered: list[Question] = []

    @property
    def given(self) -> int:
        return len(set(self._answered))

    def was_asked(self, question: Question) -> bool:
        return question in self._answered

    def settle(self, is_right: bool) -> None:
        """For the first question that is waiting."""
        question = self.waiting.pop(0)
        if not self.was_asked(question):
            self.right += is_right
            self._record.note(question.key, is_right)
        if not is_right and self._answered.count(question) < _MOST_REPEATS:
            self.waiting.insert(_QUESTIONS_BETWEEN, question)
        self._answered.append(question)


def questions_on(
    passage: Passage,
    indexes: Sequence[int],
    topic_ids: Sequence[str],
    stops: Stops,
    mistakes: Iterable[Mistake],
    chance: Random,
    progress: Progress | None = None,
) -> list[Question]:
    """Old mistakes come first. Then the two kinds take turns."""
    rules = passage.rules
    if not (topics := [rules.topics[each] for each in topic_ids]):
        raise UsageError("choose a rule to practise")
    named = topics
    if len(topics) == 1:
        # Otherwise every rule to be named would be that one.
        named = [*topics, *_others(topics[0], topics, rules)][:_MOST_CHOICES]
    found = instances_in(passage, indexes, [each.id for each in named], stops, progress)
    check_found(found, topics)
    by_topic = {topic: [each for each in found if each.topic is topic] for topic in named}
    finding = [[Question("find", e.answers) for e in askable(by_topic[topic])] for topic in topics]
    naming = [
        [Question("name", [each]) for each in by_topic[topic] if not each.leaves_its_verse]
        for topic in named
    ]
    every = {each.key: each for own in (*finding, *naming) for each in own}
    if not every:
        raise UsageError("in this range that rule only comes between two āyāt; choose a wider one")
    chosen = [every[each] for each in mistakes if each in every][:_MOST_OLD_MISTAKES]
    for question in _in_turns([_in_turns(_drawn(e, chance)) for e in (finding, naming)]):
        if len(chosen) < _QUESTIONS and all(question.verse != each.verse for each in chosen):
            chosen.append(question)
    return [_with_choices(each, named, chance) for each in chosen]


def _drawn(lists: list[list[Question]], chance: Random) -> list[list[Question]]:
    """Some of each list by chance, with short āyāt more likely."""

    def luck(question: Question) -> float:
        passage = question.answers[0].passage
        return chance.random() * (distance_from_best_length(passage, question.verse) + 4) ** 2

    return [sorted(own, key=luck)[: 2 * _QUESTIONS] for own in chance.sample(lists, len(lists))]


def _in_turns(lists: list[list[Question]]) -> list[Question]:
    longest = max(map(len, lists), default=0)
    return [own[at] for at in range(longest) for own in lists if at < len(own)]


def _with_choices(question: Question, practised: Sequence[Topic], chance: Random) -> Question:
    """No wrong choice may be true of the marked letters, with these stops or with any others."""
    if question.kind == "find":
        return question
    (answer,) = question.answers
    hit, rules = answer.hit, answer.passage.rules
    there = {e.topic for e in answer.recited.possible if e.start < hit.reach and hit.start < e.end}
    wrong = _others(answer.topic, practised, rules, there)[: _MOST_CHOICES - 1]
    choices = [answer.topic, *wrong]
    return Question("name", [answer], chance.sample(choices, len(choices)))


def _others(
    topic: Topic, practised: Sequence[Topic], rules: RuleSet, excluded: Container[str] = ()
) -> list[Topic]:
    """Topics to tell it from: those in practice, those of its group, or else the first taught."""

    def may_be_true_too(other: Topic) -> bool:
        """As a ġunnah is heard in an iḫfāʾ, and a madd ʿiwaḍ is a kind of madd ṭabīʿī."""
        is_wider = other.group != topic.group or other.notability == "routine"
        return other.colour == topic.colour and not topic.colour.is_ink and is_wider

    order = list(rules.topics.values())
    nearest = sorted(order, key=lambda each: abs(order.index(each) - order.index(topic)))
    usable = [
        e for e in nearest if e is not topic and e.id not in excluded and not may_be_true_too(e)
    ]
    alike = [each for each in usable if each in practised]
    alike += [e for e in usable if topic.group and e.group == topic.group and e not in alike]
    unlike = [e for e in order if e in usable and e.notability == "usual" and e not in alike]
    return alike + unlike[: max(_FEWEST_CHOICES - 1 - len(alike), 0)]
