"""How a word of a reading is said."""

from dataclasses import dataclass, field

from engine.editions.reading import Reading
from engine.inspection.written_word import words_named
from engine.passages.passage import Passage
from engine.pronunciation.spellings import SPELLINGS, spellings
from engine.pronunciation.verse_sounds import Sound, pronounce
from engine.recitation.stops import Stops, parse_stops
from engine.rules.model import Rule, RuleSet
from engine.script.alphabet import WORD


@dataclass(frozen=True)
class WordSound:
    """One sound of a word with the letters that it comes from, or one letter that is silent.

    Offsets count code points in the text of the āyah.
    """

    ipa: str
    """In the International Phonetic Alphabet. All three spellings are empty for a silent letter."""
    latin: str
    """In DIN 31635."""
    simple: str
    """In ASCII, for learners."""
    letters: str
    """Its letters as printed, with their marks. A consonant and its vowel have the same."""
    start: int
    """Where those begin."""
    end: int
    """Where they end, exclusive."""
    counts: tuple[int, ...]
    """The lengths that are allowed, if it is a madd."""
    topic: str
    """The id of the topic of `rule`, as in `ikhfa`. It may be empty."""
    rule: Rule | None = field(repr=False)
    """The rule of recitation that shaped it, if any did."""
    reason: str
    """Why the letters have this sound, or have none, in a model-written phrase."""


@dataclass(frozen=True)
class WordPronunciation:
    """How a word is said with a choice of stops, from `Reading.pronounce`.

    The transliterations are an aid to pronunciation. They are not the Qurʾān, and should be
    labelled so wherever they are shown.
    """

    reading: Reading
    """The reading whose encoding and numbering it has."""
    reference: str
    """Its place, as in `2:255:3`."""
    word: str
    """As printed."""
    ipa: str
    """In the International Phonetic Alphabet. All three are empty if nothing can be said of it."""
    latin: str
    """In DIN 31635, as recited."""
    simple: str
    """In ASCII, for learners."""
    sounds: list[WordSound]
    """Its sounds in order. One that two words share belongs to the second."""
    silent: list[WordSound]
    """Its letters that give no sound."""


def pronunciations(
    reading: Reading, reference: str, stops: str | None, rules: RuleSet | None
) -> list[WordPronunciation]:
    passage, index, words = words_named(reference, rules, reading)
    chosen = parse_stops(stops, passage)
    return [pronunciation(passage, index, word, chosen) for word in words]


def pronunciation(passage: Passage, index: int, number: int, stops: Stops) -> WordPronunciation:
    word = pronounce(passage.recite(index, stops))[number - 1]
    text = passage.verses[index].text
    own, tables = passage.reading.recode(text), spellings()

    def placed(sound: Sound, ipa: str = "", latin: str = "", simple: str = "") -> WordSound:
        start, end = own.offset(sound.start), own.offset(sound.end)
        facts = sound.counts, sound.topic, sound.rule, sound.reason
        return WordSound(ipa, latin, simple, own.text[start:end], start, end, *facts)

    pieces = [tables[name].of_sounds(word.said) for name in SPELLINGS]
    return WordPronunciation(
        reading=passage.reading,
        reference=f"{passage.label(index)}:{number}",
        word=passage.reading.encode(WORD.findall(text)[number - 1]),
        **{name: word.spelt(tables[name]) for name in SPELLINGS},
        sounds=list(map(placed, word.sounds, *pieces)),
        silent=list(map(placed, word.silent)),
    )
