"""How one word is recited, both in the chosen way and in the others.

>>> from engine import recite
>>> (word,) = recite("112:4:5")
>>> [(each.topic, each.when) for each in word.hits if each.topic == "qalqalah"]
[('qalqalah', 'stopping')]
>>> [(each.topic, each.when) for each in word.otherwise]
[('iqlab', 'joining')]
"""

from dataclasses import dataclass

from engine.passages.passage import Passage
from engine.recitation.recited import Recited
from engine.recitation.stops import Stops, parse_stops
from engine.script.alphabet import WORD


@dataclass(frozen=True)
class Beginning:
    """A word as it is begun after a stop."""

    reference: str
    word: str
    spoken: str
    """Respelt as it is pronounced. This is not the printed text."""
    hits: list[Recited]
    """Those that hold only on starting."""


@dataclass(frozen=True)
class RecitedWord:
    """How a word is recited with a choice of stops, from `recite`.

    Attributes:
        reference: Its place.
        stops: Whether the reciter stops on it.
        otherwise: The rules that would be heard with other stops.
    """

    reference: str
    starts: bool
    """With `stops`, the chosen way of reading it."""
    stops: bool
    can_join: bool
    """False where the text has no next word."""
    is_doubtful: bool
    """True for a word of a user's text that the rules cannot judge."""
    hits: list[Recited]
    """Its own rules in the chosen way; `otherwise`, those that need another way."""
    otherwise: list[Recited]
    caused: list[Recited]
    """Rules of the word before, which this one causes when the two are joined."""
    at_stop: str
    """Respelt as it is pronounced at a stop. This is not the printed text.

    It is empty for a reading that does not declare `pronunciation`.
    """
    at_start: str
    """The same, for starting on it."""
    following: Beginning | None
    """The next word, after a stop on this one."""


def recite_word(
    passage: Passage, index: int, word: int, stops: Stops | str | None = None
) -> RecitedWord:
    """Says how a word of any passage is recited.

    Args:
        passage: The text.
        index: The index of the verse in `passage.verses`.
        word: The number of the word, from 1.
        stops: Where the reciter stops, as a `Stops` or typed as for `--stop`.

    Returns:
        The rules that are heard with these stops, and with others.

    Raises:
        UsageError: `stops` cannot be understood.
    """
    stops = parse_stops(stops, passage)
    verse = passage.recite(index, stops)
    starts, ends = word - 1 in verse.stops, word in verse.stops
    can_join = word not in verse.forced
    possible = [
        (before, after)
        for before in {True, word - 1 in verse.forced}
        for after in {True, not can_join}
    ]
    own = [
        each
        for each in verse.possible
        if each.word == word and any(each.holds(*way) for way in possible)
    ]
    is_spoken = passage.reading.declared.pronunciation
    return RecitedWord(
        f"{passage.label(index)}:{word}",
        starts,
        ends,
        can_join,
        word in verse.doubtful,
        hits=[each for each in own if each.holds(starts, ends)],
        otherwise=[each for each in own if not each.holds(starts, ends)],
        caused=[each for each in verse.possible if each.word < word <= each.last_word],
        at_stop=verse.spoken(word, starts, True) if is_spoken else "",
        at_start=verse.spoken(word, True, ends) if is_spoken else "",
        following=_following(passage, index, word, stops) if can_join and is_spoken else None,
    )


def _following(passage: Passage, index: int, word: int, stops: Stops) -> Beginning | None:
    if word == len(WORD.findall(passage.verses[index].text)):
        index, word = index + 1, 0
    verse, word = passage.recite(index, stops), word + 1
    if not (words := WORD.findall(verse.text)) or word in verse.doubtful:
        return None
    hits = [each for each in verse.possible if each.word == word and each.when == "starting"]
    spoken = verse.spoken(word, True, word in verse.stops)
    return Beginning(f"{passage.label(index)}:{word}", words[word - 1], spoken, hits)
