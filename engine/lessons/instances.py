"""The places in a range where topics are heard, and how each is quoted."""

from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from engine.editions.mushaf import word_pieces
from engine.errors import UsageError
from engine.passages.passage import Passage
from engine.progress import Progress, reporting
from engine.recitation.recited import Recited
from engine.recitation.recited_verse import RecitedVerse
from engine.recitation.stops import Stops
from engine.rules.model import RuleSet
from engine.rules.topics import Topic, typed_key
from engine.script.alphabet import LETTER, WORD, from_bundled, spell

_MOST_NAMED = 6
# The letter under which a pupil learns each of these.
_LEARNT_AS = {
    written: spell(learnt)
    for names, learnt in (
        ("ALIF_HAMZA ALIF_HAMZA_BELOW WAW_HAMZA YA_HAMZA HAMZA_ABOVE HAMZA_BELOW", "HAMZA"),
        ("MAQSURA RETURNING_YA SMALL_YA HIGH_YA", "YA"),
        ("SMALL_WAW", "WAW"),
    )
    for written in spell(names)
}


class QuotedWord(NamedTuple):
    verse: int
    word: int
    start: int
    """With `end`, its place in the quotation."""
    end: int


class Quotation(NamedTuple):
    """Whole words of the text, in the shared encoding."""

    text: str
    words: list[QuotedWord]
    marked: list[tuple[int, int, str]]
    """The letters of each hit, with the id of its topic."""


@dataclass(frozen=True, eq=False)
class Instance:
    """One place where a topic is heard with the chosen stops."""

    passage: Passage
    recited: RecitedVerse
    hit: Recited
    topic: Topic

    @property
    def verse(self) -> int:
        return self.recited.index

    @property
    def reference(self) -> str:
        return f"{self.passage.label(self.verse)}:{self.hit.word}"

    @cached_property
    def words(self) -> range:
        """Its own, and any neighbour without which it would not hold. They may pass the verse."""
        hit, stops = self.hit, self.recited.stops
        first = hit.word if hit.holds(True, hit.word in stops) else hit.word - 1
        if self.topic.word_before_decides and hit.word - 1 not in stops:
            word = WORD.findall(self.recited.text)[hit.word - 1]
            first = hit.word - 1 if word.startswith(spell("WASLA")) else first
        last = hit.word if hit.holds(hit.word - 1 in stops, True) else hit.word + 1
        return range(first, max(last, hit.last_word) + 1)

    @property
    def leaves_its_verse(self) -> bool:
        return self.words[0] < 1 or self.words[-1] > word_count(self.passage, self.verse)

    @cached_property
    def letter(self) -> str:
        """Which of its topic's letters it shows, if any."""
        hit, text = self.hit, self.recited.text
        if len(self.topic.letters) <= 1:
            return self.topic.letters
        if self.topic.letters_follow:
            letters = LETTER.findall(from_bundled(text[hit.start : hit.reach]))[-1:]
            if hit.last_word > word_count(self.passage, self.verse):
                following = self.passage.verses[self.passage.beside(self.verse, 1)]
                letters = LETTER.findall(from_bundled(following.text))[:1]
        else:
            letters = [text[start:end] for start, end in self.recited.letters(hit)]
        named = (each for letter in letters for each in _names_of(letter, self.topic))
        return next((each for each in named if each in self.topic.letters), "")

    @cached_property
    def quotation(self) -> Quotation:
        return quoted(self.passage, self.verse, self.words, [self])


def instances_in(
    passage: Passage,
    indexes: Sequence[int],
    topics: Container[str],
    stops: Stops,
    progress: Progress | None = None,
) -> list[Instance]:
    """In reading order. Unnumbered basmalas are left out."""
    ayat = [index for index in indexes if not passage.verses[index].is_basmala]
    return [
        Instance(passage, recited, hit, passage.rules.topics[hit.topic])
        for recited in reporting(passage.recite_many(ayat, stops), len(ayat), progress)
        for hit in recited.hits
        if hit.topic in topics
    ]


def quoted(passage: Passage, verse: int, words: range, marked: Iterable[Instance]) -> Quotation:
    """Word 0 is the last of the verse before, and one beyond the last is the first of the next."""
    count, text, placed = word_count(passage, verse), "", []
    shift = 0
    for number in words:
        index = verse if 1 <= number <= count else passage.beside(verse, 1 if number else -1)
        source = passage.verses[index].text
        pieces = word_pieces(source)
        word = number if index == verse else 1 if number else len(pieces)
        start, end = pieces[word - 1]
        text += " " if text else ""
        shift = len(text) - start if index == verse else shift
        placed.append(QuotedWord(index, word, len(text), len(text) + end - start))
        text += source[start:end]
    letters = [
        (start + shift, end + shift, each.topic.id)
        for each in marked
        for start, end in each.recited.letters(each.hit)
    ]
    return Quotation(text, placed, letters)


def whole_verse(passage: Passage, verse: int, marked: Iterable[Instance]) -> Quotation:
    return quoted(passage, verse, range(1, word_count(passage, verse) + 1), marked)


def word_count(passage: Passage, verse: int) -> int:
    return passage.word_starts[verse + 1] - passage.word_starts[verse]


def topic_named(name: str, rules: RuleSet) -> Topic:
    """The one topic that has this id or name, or else has it in its name."""
    if name in rules.topics:
        return rules.topics[name]
    found = rules.find_topics(name) if typed_key(name) else []
    names = {t: (t.id, *t.spellings, t.term, t.arabic) for t in found}
    found = [t for t in found if typed_key(name) in map(typed_key, names[t])] or found
    if not found:
        raise UsageError(
            f"no topic {name!r} is described for this reading; "
            f"`tajweed topics --reading {rules.reading}` lists those that are"
        )
    if len(found) > 1:
        choices = ", ".join(each.id for each in found[:_MOST_NAMED])
        raise UsageError(f"{name!r} fits several topics: {choices}")
    return found[0]


def _names_of(letter: str, topic: Topic) -> list[str]:
    """A letter with its marks may stand for others: a seat for its hamza, a dagger for an alif."""
    names = [_LEARNT_AS.get(each, each) for each in letter]
    if topic.letters_follow:
        return [spell("HAMZA")] if spell("HAMZA") in names else names[:1]
    is_bare_maqsurah = letter.rstrip(spell("MADD")) == spell("MAQSURA")
    return [spell("ALIF")] if spell("DAGGER") in letter or is_bare_maqsurah else names
