"""Places in the text: where each rule fires, and a place among its neighbouring words."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeVar

from engine.editions.reading import Reading
from engine.export.spreadsheet import csv_lines
from engine.passages.passage import Passage
from engine.progress import Progress, reporting
from engine.recitation.matcher import HeardVerse
from engine.recitation.stops import Stops
from engine.recitation.word_forms import FormHit, WordForm
from engine.rules.model import Rule
from engine.script.alphabet import WORD, from_bundled

_Key = TypeVar("_Key")


class Place(NamedTuple):
    """Words of the verse at `verse`, counted from 1. `last_word` may lie in the next verse."""

    verse: int
    word: int
    last_word: int


class FoundPlaces(dict[_Key, list[Place]]):
    """Places by rule or topic. They mean nothing without the passage, so they keep it."""

    passage: Passage

    def __reduce__(self) -> tuple[type, tuple[object]]:
        return dict, (dict(self),)  # A pickle should not hold the whole text.


class Excerpt(NamedTuple):
    text: str
    start: int
    """With `end`, the words of the place within `text`."""
    end: int


def find_occurrences(
    passage: Passage, progress: Progress | None = None, unmarked: bool = True
) -> dict[str, list[Place]]:
    """Finds every hit of every rule.

    Args:
        passage: The text.
        progress: Called with the share that is done, from 0 to 1.
        unmarked: Whether to include the rules that leave no mark, wherever some choice of stops
            makes them heard. It is much quicker without.

    Returns:
        For the id of each rule, its places in reading order.
    """
    places: dict[str, list[Place]] = {rule.id: [] for rule in passage.rules}
    for _, rule, place in _every_hit(passage, progress, unmarked):
        places[rule.id].append(place)
    return _found_in(passage, places)


def find_by_topic(
    passage: Passage, progress: Progress | None = None, unmarked: bool = True
) -> dict[tuple[str, str], list[Place]]:
    """Finds every hit, grouped by topic and rule.

    Args:
        passage: The text.
        progress: Called with the share that is done, from 0 to 1.
        unmarked: Whether to include the rules that leave no mark, wherever some choice of stops
            makes them heard. It is much quicker without.

    Returns:
        For each pair of a topic and a rule, by their ids, the places in reading order.
    """
    rules = (rule for rule in passage.rules if unmarked or not rule.match)
    places: dict[tuple[str, str], list[Place]] = {
        (topic, rule.id): [] for rule in rules for topic in rule.topics or [""]
    }
    for topic, rule, place in _every_hit(passage, progress, unmarked):
        places.setdefault((topic, rule.id), []).append(place)
    return _found_in(passage, places)


def _found_in(passage: Passage, places: dict[_Key, list[Place]]) -> FoundPlaces[_Key]:
    found = FoundPlaces(places)
    found.passage = passage
    return found


def _every_hit(
    passage: Passage, progress: Progress | None, unmarked: bool
) -> Iterator[tuple[str, Rule, Place]]:
    """With its topic and rule."""
    indexes = range(len(passage.verses))
    recited = passage.recite_many(indexes if unmarked else ())
    for verse in reporting(passage.with_only(None).annotate_many(indexes), len(indexes), progress):
        for each in verse.touching:
            if each.word:
                yield each.hit.topic, each.rule, Place(verse.index, each.word, each.last_word)
        if unmarked:
            hits = (form.hits for form in _forms(next(recited).heard))
            yield from (each for each in _placed(verse.index, hits) if each[1].match)


def _forms(verse: HeardVerse) -> list[WordForm]:
    return verse.text.forms[verse.words.start : verse.words.stop]


def _placed(index: int, hits_by_word: Iterable[list[FormHit]]) -> Iterator[tuple[str, Rule, Place]]:
    """A place needs no offsets, so the hits of a form serve as they are for each of its words."""
    for word, hits in enumerate(hits_by_word, 1):
        alone = Place(index, word, word)
        for hit in hits:
            place = Place(index, word, word + hit.words_on) if hit.words_on else alone
            yield hit.teaching.naming.topic, hit.teaching.rule, place


def find_recited(
    passage: Passage, stops: Stops | str | None = None, progress: Progress | None = None
) -> dict[tuple[str, str], list[Place]]:
    """Finds what is heard with one choice of stops.

    Args:
        passage: The text.
        stops: Where the reciter stops, as a `Stops` or typed as for `--stop`.
        progress: Called with the share that is done, from 0 to 1.

    Returns:
        For each pair of a topic and a rule, by their ids, the places in reading order.

    Raises:
        UsageError: `stops` cannot be understood.
    """
    places: dict[tuple[str, str], list[Place]] = defaultdict(list)
    count = len(passage.verses)
    for verse in reporting(passage.recite_many(range(count), stops), count, progress):
        hits = map(WordForm.holding, _forms(verse.heard), verse.heard.ways(verse.stops))
        for topic, rule, place in _placed(verse.index, hits):
            places[topic, rule.id].append(place)
    return _found_in(passage, places)


def excerpt(passage: Passage, place: Place, margin: int = 2) -> Excerpt:
    """Quotes the words of a place among their neighbours.

    Args:
        passage: The text.
        place: A place in it.
        margin: How many more words to give on each side.

    Returns:
        The `text`, and the `start` and `end` of the place's own words in it.
    """
    text = passage.verses[place.verse].text
    words = [match.span() for match in WORD.finditer(text)]
    if place.last_word > len(words):
        following = passage.beside(place.verse, 1)
        text = " ".join([text, *(each.text for each in passage.verses[following : following + 1])])
        words = [match.span() for match in WORD.finditer(text)]
    if not words:
        return Excerpt(text, 0, 0)
    first, last = (min(max(number, 1), len(words)) - 1 for number in place[1:])
    start, end = words[max(first - margin, 0)][0], words[min(last + margin, len(words) - 1)][1]
    return Excerpt(text[start:end], words[first][0] - start, words[last][1] - start)


def places_csv(passage: Passage, places: Iterable[Place], subject: str = "") -> str:
    """Writes a list of places for a spreadsheet.

    The text of Ḥafṣ is in the `unicode` encoding, since a spreadsheet lacks its font.

    Args:
        passage: The text.
        places: Places in it.
        subject: The rule or query that they were found for.

    Returns:
        CSV with a row for each place, which has its words and their neighbours.
    """

    def row(place: Place) -> tuple[str, ...]:
        text, start, end = excerpt(passage, place)
        texts = (for_other_programs(each, passage.reading) for each in (text[start:end], text))
        return f"Q{passage.label(place.verse)}:{place.word}", subject, *texts

    header = ("reference", "subject", "words", "context")
    return "".join(csv_lines(header, map(row, places), passage.source))


def for_other_programs(text: str, reading: Reading) -> str:
    """From the shared encoding to one that can be read without our font, if the reading has one."""
    return reading.encode(text) if reading.codes else from_bundled(text)
