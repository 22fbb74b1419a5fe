"""Places in the text: where each rule fires, and a place among its neighbouring words."""

from collections.abc import Iterator
from typing import NamedTuple

from engine.passages.annotations import Annotation
from engine.passages.passage import Passage
from engine.progress import Progress, reporting
from engine.script.alphabet import WORD

_BATCH = 200


class Place(NamedTuple):
    """Words of the verse at `verse`, counted from 1. `last_word` may lie in the next verse."""

    verse: int
    word: int
    last_word: int


class Excerpt(NamedTuple):
    text: str
    start: int
    """With `end`, the words of the place within `text`."""
    end: int


def find_occurrences(passage: Passage, progress: Progress | None = None) -> dict[str, list[Place]]:
    """The places of every rule, in reading order, those that leave no mark included."""
    places: dict[str, list[Place]] = {rule.id: [] for rule in passage.rules}
    starts = range(0, len(passage.verses), _BATCH)
    for start in reporting(starts, len(starts), progress):
        batch = range(start, min(start + _BATCH, len(passage.verses)))
        for index, each in _annotations(passage.with_only(None), batch):
            if each.word:
                places[each.rule.id].append(Place(index, each.word, each.last_word))
    return places


def excerpt(passage: Passage, place: Place, margin: int = 2) -> Excerpt:
    """The words of a place with `margin` more on each side."""
    text = passage.verses[place.verse].text
    words = [match.span() for match in WORD.finditer(text)]
    if place.last_word > len(words):
        text = " ".join(verse.text for verse in passage.verses[place.verse : place.verse + 2])
        words = [match.span() for match in WORD.finditer(text)]
    if not words:
        return Excerpt(text, 0, 0)
    first, last = (min(max(number, 1), len(words)) - 1 for number in place[1:])
    start, end = words[max(first - margin, 0)][0], words[min(last + margin, len(words) - 1)][1]
    return Excerpt(text[start:end], words[first][0] - start, words[last][1] - start)


def _annotations(passage: Passage, batch: range) -> Iterator[tuple[int, Annotation]]:
    for verse, recited in zip(passage.annotate_many(batch), passage.unwritten(batch), strict=True):
        for each in (*verse.touching, *recited):
            yield verse.index, each
