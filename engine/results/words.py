"""What is written and what is heard in one word of a reading."""

from dataclasses import dataclass

from engine.editions.morphology import Morphology
from engine.editions.reading import Reading
from engine.inspection.recited_word import recite_word
from engine.inspection.written_word import as_printed_because, explain_word, words_named
from engine.passages.passage import Passage
from engine.recitation.stops import Stops, parse_stops
from engine.results.hits import RuleHit, rule_hits
from engine.rules.model import RuleSet
from engine.script.alphabet import WORD


@dataclass(frozen=True)
class WordExplanation:
    """Why a word is written as it is, from `Reading.explain`."""

    reading: Reading
    """The reading whose encoding and numbering it has."""
    reference: str
    """Its place, as in `2:255:3`."""
    word: str
    """As printed."""
    plain: str
    """Without the layer. This is not the printed text."""
    morphology: Morphology | None
    """Its `part_of_speech`, `lemma` and `root` from the Quranic Arabic Corpus, where known."""
    fired: list[RuleHit]
    """The rules of the layer, in the order of removal. One across two words is listed for both."""
    recited: list[RuleHit]
    """The rules that are heard but leave no mark. `Reading.recite` says more of those."""
    blocked: list[RuleHit]
    """The rules whose pattern matches, but which a condition stopped."""
    as_printed_because: str
    """If the print departs from its own rules in this word, how. Otherwise it is empty."""


@dataclass(frozen=True)
class WordRecitation:
    """How a word is recited with a choice of stops, from `Reading.recite`."""

    reading: Reading
    """The reading whose encoding and numbering it has."""
    reference: str
    """Its place, as in `2:255:3`."""
    word: str
    """As printed."""
    starts: bool
    """Whether the reciter starts on it."""
    stops: bool
    """Whether the reciter stops on it."""
    hits: list[RuleHit]
    """Its own rules that are heard with these stops."""
    otherwise: list[RuleHit]
    """Those that would be heard with other stops."""
    caused: list[RuleHit]
    """The rules of the word before that this word causes, when the two are joined."""
    at_stop: str | None
    """Respelt as it is said at a stop. None unless the reading declares `pronunciation`."""
    at_start: str | None
    """The same for starting on it. Neither form is the printed text."""


def explanations(reading: Reading, reference: str, rules: RuleSet | None) -> list[WordExplanation]:
    passage, index, words = words_named(reference, rules, reading)
    return [_explanation(passage, index, word) for word in words]


def recitations(
    reading: Reading, reference: str, stops: str | None, rules: RuleSet | None
) -> list[WordRecitation]:
    passage, index, words = words_named(reference, rules, reading)
    chosen = parse_stops(stops, passage)
    return [_recitation(passage, index, word, chosen) for word in words]


def _explanation(passage: Passage, index: int, word: int) -> WordExplanation:
    reading, found = passage.reading, explain_word(passage, index, word)
    return WordExplanation(
        reading=reading,
        reference=found.reference,
        word=reading.encode(found.word),
        plain=reading.encode(found.plain),
        morphology=found.morphology,
        fired=rule_hits(passage, index, found.fired),
        recited=rule_hits(passage, index, found.recited),
        blocked=rule_hits(passage, index, found.blocked),
        as_printed_because=as_printed_because(passage, index, word),
    )


def _recitation(passage: Passage, index: int, word: int, stops: Stops) -> WordRecitation:
    reading, found = passage.reading, recite_word(passage, index, word, stops)
    return WordRecitation(
        reading=reading,
        reference=found.reference,
        word=reading.encode(WORD.findall(passage.verses[index].text)[word - 1]),
        starts=found.starts,
        stops=found.stops,
        hits=rule_hits(passage, index, found.hits),
        otherwise=rule_hits(passage, index, found.otherwise),
        caused=rule_hits(passage, index, found.caused),
        at_stop=reading.encode(found.at_stop) or None,
        at_start=reading.encode(found.at_start) or None,
    )
