"""Why an answer is right or wrong, from the rules that really apply there."""

from collections.abc import Sequence
from typing import NamedTuple

from engine.lessons.instances import Instance
from engine.lessons.practice import Question
from engine.recitation.recited import Recited
from engine.rules.topics import Topic
from engine.translation import Say
from engine.verses.annotations import Annotation
from engine.verses.labels import NOT_ALL_DESCRIBED, conditions


class Verdict(NamedTuple):
    is_right: bool
    reason: str
    hit: Annotation | None
    """The rule that the reason is about."""
    found: Sequence[Instance] = ()


def on_a_word(question: Question, word: int, say: Say = str) -> Verdict:
    """For a click on a word. The word that causes a hit counts too."""
    own = [each for each in question.answers if each.hit.word == word]
    if found := own or [e for e in question.answers if e.hit.word < word <= e.hit.last_word]:
        return Verdict(True, explained(found[0].hit, say), found[0].hit.annotation, found)
    reason, hit = _why_not(question.answers[0], question.topic, word, say)
    return Verdict(False, reason, hit)


def on_a_name(question: Question, chosen: Topic, say: Say = str) -> Verdict:
    (answer,) = question.answers
    reason = explained(answer.hit, say)
    if chosen is not answer.topic:
        reason += "\n" + say("It is not {}: {}").format(say(chosen.term), say(chosen.lesson))
    return Verdict(chosen is answer.topic, reason, answer.hit.annotation, [answer])


def explained(hit: Recited, say: Say) -> str:
    return say("This is {}: {}").format(say(hit.title), say(hit.naming.explanation))


def _why_not(near: Instance, topic: Topic, word: int, say: Say) -> tuple[str, Annotation | None]:
    """`near` is any place in the same āyah."""
    passage, recited, name = near.passage, near.recited, say(topic.term)
    for blocked in passage.blocked_in(near.verse):
        if blocked.word == word and blocked.hit.topic == topic.id:
            return say("No {} here: {}").format(name, say(blocked.hit.blocked or "")), blocked
    own = [each for each in recited.possible if each.word == word]
    for hit in own:
        if hit.topic == topic.id:
            when = conditions(hit.when, (), hit.needs_word_before, say)
            sentence = say("This word has {} only {}, and that is not how it is read here.")
            return sentence.format(name, when), hit.annotation
    none = say("The rules find no {} in this word.").format(name)
    if not passage.reading.declared.complete_recitation:
        none += " " + say(NOT_ALL_DESCRIBED).format(say(passage.reading.name))
    for hit in filter(recited.holds, own):
        other = passage.rules.topics.get(hit.topic)
        if topic.group and other and other.group == topic.group:
            return f"{none} {explained(hit, say)}", hit.annotation
    return f"{none} {say(topic.lesson)}", None
