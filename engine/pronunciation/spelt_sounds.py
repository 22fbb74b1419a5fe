"""A transliteration in the pieces that a reader is shown: word by word, and sound by sound."""

from copy import copy
from typing import NamedTuple

from engine.pronunciation.spellings import SoundSpelling
from engine.pronunciation.verse_sounds import PronouncedWord, Sound, pronounce
from engine.recitation.recited_verse import RecitedVerse


class SpeltSound(NamedTuple):
    text: str
    sound: Sound


class SpeltWord(NamedTuple):
    sounds: list[SpeltSound]
    """Their texts add up to the word's."""
    silent: list[Sound]
    """Both are empty for a word of which nothing can be said."""

    @property
    def text(self) -> str:
        return "".join(each.text for each in self.sounds)

    @property
    def names_its_letters(self) -> bool:
        """Whether it is read letter by letter, as at the opening of some sūrahs."""
        return any("apart" in each.sound.phone.features for each in self.sounds)


def transliteration(recited: RecitedVerse, spelling: SoundSpelling) -> list[str]:
    """One text for each word of a verse."""
    return [word.spelt(spelling) for word in pronounce(recited)]


def spelt_word(recited: RecitedVerse, number: int, spelling: SoundSpelling) -> SpeltWord:
    word = _pronounce_one(recited, number)
    texts = spelling.of_sounds(word.said)
    sounds = [SpeltSound(*each) for each in zip(texts, word.sounds, strict=True)]
    if word.said.shared and (tail := word.spelt(spelling).removeprefix("".join(texts))):
        # The half of a shared sound that this word writes comes from the hit that joins the two.
        joining = (each for each in recited.hits if each.word == number < each.last_word)
        shared = (word.sounds or word.silent)[-1]
        if hit := next(joining, None):
            end = min(hit.end, max(each.end for each in (shared, *word.silent)))
            reason = next((each.reason for each in word.silent if each.rule is hit.rule), "")
            shared = Sound(word.said.shared, hit.start, end, (), hit.topic, hit.rule, reason)
        sounds.append(SpeltSound(tail, shared))
    return SpeltWord(sounds, word.silent)


def _pronounce_one(recited: RecitedVerse, number: int) -> PronouncedWord:
    """Only its neighbours bear on a word. Leaving out the rest saves a third of a first click."""
    skipped, near = max(number - 2, 0), copy(recited.heard)
    near.words = near.words[skipped : number + 1]
    stops, none = frozenset(each - skipped for each in recited.stops), frozenset[int]()
    words = pronounce(RecitedVerse(recited.index, recited.text, near, stops, none, none, {}))
    return words[number - 1 - skipped]._replace(number=number, verse=recited.heard)
