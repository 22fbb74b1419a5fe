"""Brings the words of a later release into the older codes, before their reading is known."""

from collections import Counter
from operator import eq

from engine.documents.recognition.detect_reading import Traits
from engine.editions.declaration import descriptions
from engine.editions.later_releases import releases_of
from engine.script.encodings.releases import Release
from engine.script.encodings.substitution import LATER_CODE

_SAMPLE = 500


def likeliest_release(words: Counter[str]) -> Release | None:
    """None for words without the new characters, since Ḥafṣ too has the other codes."""
    if not LATER_CODE.search("".join(words)):
        return None
    sample = "\n".join(word for word, _ in words.most_common(_SAMPLE))

    def fit(release: Release) -> tuple[int, int]:
        """It leaves few of those characters unread, and spells many words as the file does."""
        unread = len(LATER_CODE.findall(release.read(sample)))
        return -unread, sum(map(eq, release.rewritten(sample).split("\n"), sample.split("\n")))

    return max((each for key in descriptions() for each in releases_of(key)), key=fit)


def in_older_codes(words: Counter[str], release: Release | None) -> Counter[str]:
    if release is None:
        return words
    older: Counter[str] = Counter()
    for word, count in zip(release.read("\n".join(words)).split("\n"), words.values(), strict=True):
        older[word] += count
    return older


def narrowed(traits: Traits, words: Counter[str]) -> Traits:
    """Of the readings that the traits allow, only some may have the new characters of a text."""
    possible = traits.possible_readings
    if len(possible) < 2 or possible[0].declared.default:
        return traits
    more = traits._replace(shown=traits.shown.union(LATER_CODE.findall("".join(words))))
    return more if more.possible_readings else traits
