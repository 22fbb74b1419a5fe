"""Chooses the examples and the exercises of a lesson.

>>> from engine import quran
>>> plan = plan_lesson(quran(), quran().select("juz 30"), ["qalqalah"], Stops())
>>> sorted({each.letter for each in plan.examples}) == sorted(plan.topics[0].letters)
True
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple

from engine.errors import UsageError
from engine.lessons.instances import Instance, Quotation, instances_in, whole_verse, word_count
from engine.passages.colours import Colouring
from engine.passages.passage import Passage
from engine.progress import Progress
from engine.pronunciation.verse_sounds import PronouncedWord, pronounce
from engine.recitation.stops import Stops
from engine.rules.topics import Colour, Topic
from engine.script.alphabet import SIGNS, spell

MOST_TOPICS = 5
"""So many fit on two pages."""
_FEWEST_EXAMPLES, _FEWEST_IN_A_CONTRAST = 6, 4
_RESERVED_EXAMPLES = 3
_ENOUGH_TO_CHOOSE_FROM = 300
_MOST_EXERCISES, _WORDS_OF_ALL_EXERCISES, _BEST_LENGTH = 5, 60, 8


class Exercise(NamedTuple):
    """A whole āyah in which to find the rules."""

    verse: int
    answers: list[Instance]
    """Every place in it where one of the lesson's topics is heard."""

    @property
    def quotation(self) -> Quotation:
        return whole_verse(self.answers[0].passage, self.verse, self.answers)


@dataclass(frozen=True)
class LessonPlan:
    passage: Passage
    indexes: Sequence[int]
    stops: Stops
    topics: Sequence[Topic]
    colours: dict[str, Colour]
    """By the id of each topic."""
    found: Sequence[Instance]
    examples: Sequence[Instance]
    exercises: Sequence[Exercise]
    passed_over: Sequence[Instance] = ()
    """Examples that were swapped for others."""

    def examples_of(self, topic: Topic) -> list[Instance]:
        return [each for each in self.examples if each.topic is topic]

    def missing_letters(self, topic: Topic) -> str:
        """Those of its letters that the range has no place for."""
        shown = {each.letter for each in self.found if each.topic is topic}
        if "" in shown and not topic.letters_follow:  # A long vowel may be unwritten.
            return ""
        return "".join(each for each in topic.letters if each not in shown)

    def pronounced(self, quotation: Quotation) -> list[PronouncedWord]:
        """Its words as they are said in their place, with the lesson's stops."""
        verses = {each.verse for each in quotation.words}
        said = {index: pronounce(self.passage.recite(index, self.stops)) for index in verses}
        return [said[each.verse][each.word - 1] for each in quotation.words]

    def example_at(self, reference: str, topic: str = "") -> Instance:
        for example in self.examples:
            if example.reference == reference and topic in ("", example.topic.id):
                return example
        raise UsageError(f"the lesson has no example at {reference}")

    def without(self, example: Instance) -> "LessonPlan":
        return replace(self, examples=[each for each in self.examples if each is not example])

    def swapped(self, example: Instance) -> "LessonPlan":
        """With another place for the same letter. Once all were tried, the first comes again."""
        asked = {each.verse for each in self.exercises}
        others = [
            each
            for each in self.found
            if each.topic is example.topic and each.letter == example.letter
            if each.verse not in asked and each not in self.examples
        ]
        if not others:
            raise UsageError(f"the range has no other example like that at {example.reference}")
        if untried := [each for each in others if each not in self.passed_over]:
            alike = [each for each in untried if each.hit.title == example.hit.title]
            other = _best(alike or untried, [*self.examples, *self.passed_over])
        else:
            other = next(each for each in self.passed_over if each in others)
        return replace(
            self,
            examples=[other if each is example else each for each in self.examples],
            passed_over=[*(each for each in self.passed_over if each is not other), example],
        )


def plan_lesson(
    passage: Passage,
    indexes: Sequence[int],
    topic_ids: Iterable[str],
    stops: Stops,
    colouring: Colouring | None = None,
    progress: Progress | None = None,
) -> LessonPlan:
    """The same choices always give the same lesson. `colouring` gives the palette."""
    ids = list(dict.fromkeys(topic_ids))
    if not 1 <= len(ids) <= MOST_TOPICS:
        raise UsageError(f"a lesson has one to {MOST_TOPICS} rules")
    found = instances_in(passage, indexes, ids, stops, progress)
    topics = [passage.rules.topics[each] for each in ids]
    check_found(found, topics)
    by_topic = [[each for each in found if each.topic is topic] for topic in topics]
    # In a short range, examples and exercises compete for the āyāt.
    for reserved in (_RESERVED_EXAMPLES, 0):
        covering = [_filled(_covering(own), own, reserved) for own in by_topic]
        if exercises := _exercises(found, {each.verse for own in covering for each in own}):
            break
    asked = {each.verse for each in exercises}
    fewest = _FEWEST_EXAMPLES if len(topics) == 1 else _FEWEST_IN_A_CONTRAST
    examples = [
        example
        for own, chosen in zip(by_topic, covering, strict=True)
        for example in _filled(chosen, [each for each in own if each.verse not in asked], fewest)
    ]
    colours = (colouring or Colouring()).with_topics(ids).of_topics(passage.rules)
    return LessonPlan(passage, indexes, stops, topics, colours, found, examples, exercises)


def check_found(found: Sequence[Instance], topics: Sequence[Topic]) -> None:
    if not any(each.topic in topics for each in found):
        raise UsageError("this range has no place for that with these stops; choose a wider one")


def askable(found: Sequence[Instance]) -> list[Exercise]:
    """The āyāt whose answers can all be seen without the āyah before or after."""
    verses = (Exercise(verse, list(own)) for verse, own in groupby(found, lambda e: e.verse))
    return [each for each in verses if not any(e.leaves_its_verse for e in each.answers)]


def distance_from_best_length(passage: Passage, verse: int) -> int:
    return abs(word_count(passage, verse) - _BEST_LENGTH)


def _covering(found: Sequence[Instance]) -> list[Instance]:
    """One for each letter, and one for each kind that has a name of its own."""
    chosen: list[Instance] = []
    for letter in found[0].topic.letters if found else "":
        if own := [each for each in found if each.letter == letter]:
            chosen.append(_best(own, chosen))
    for title in dict.fromkeys(each.hit.title for each in found):
        if all(each.hit.title != title for each in chosen):
            chosen.append(_best([each for each in found if each.hit.title == title], chosen))
    return chosen


def _filled(chosen: list[Instance], others: Sequence[Instance], fewest: int) -> list[Instance]:
    """In the order of the topic's letters."""
    while len(chosen) < fewest and (left := [each for each in others if each not in chosen]):
        best = _best(left, chosen)
        if any(best.quotation.text == each.quotation.text for each in chosen):
            break
        chosen = [*chosen, best]
    return sorted(chosen, key=lambda e: e.topic.letters.find(e.letter) if e.letter else len(chosen))


def _best(candidates: Sequence[Instance], chosen: Sequence[Instance]) -> Instance:
    """A plain case, unlike those chosen.

    A pause sign, an opening šaddah or a next word that causes nothing would distract.
    """
    texts = {each.quotation.text for each in chosen}
    letters, rules = Counter(e.letter for e in chosen), Counter(e.hit.rule.id for e in chosen)
    verses = {each.verse for each in chosen}

    def faults(each: Instance) -> tuple[int, ...]:
        text = each.quotation.text
        return (
            each.leaves_its_verse,
            text in texts,
            any(sign in text for sign in SIGNS),
            text[1:2] == spell("SHADDA"),
            each.words[-1] > each.hit.last_word,
            letters[each.letter],
            rules[each.hit.rule.id],
            each.verse in verses,
        )

    return min(candidates[:: len(candidates) // _ENOUGH_TO_CHOOSE_FROM + 1], key=faults)


def _exercises(found: Sequence[Instance], taken: set[int]) -> list[Exercise]:
    """Short āyāt that between them have each topic, and as many of its letters as they can."""
    passage = found[0].passage
    left = [each for each in askable(found) if each.verse not in taken]
    chosen: list[Exercise] = []
    room = _WORDS_OF_ALL_EXERCISES

    def faults(exercise: Exercise) -> tuple[int, ...]:
        topics = {each.topic.id for each in exercise.answers} - {topic for topic, _ in seen}
        letters = {(each.topic.id, each.letter) for each in exercise.answers} - seen
        distance = distance_from_best_length(passage, exercise.verse)
        return not topics, distance // _BEST_LENGTH, -min(len(letters), 3), distance

    while left and len(chosen) < _MOST_EXERCISES:
        seen = {(e.topic.id, e.letter) for each in chosen for e in each.answers}
        chosen.append(best := min(left, key=faults))
        room -= word_count(passage, best.verse)
        text = passage.verses[best.verse].text
        left = [
            each
            for each in left
            if word_count(passage, each.verse) <= room and passage.verses[each.verse].text != text
        ]
    return sorted(chosen, key=lambda each: each.verse)
