"""Rebuilds the phrases that tell a text of one reading from the like of another.

Run `python -m tests.telling_phrases` with every reading added. It takes few phrases, so that each
sūrah has one against the default reading and against the sister reading, where the two differ.
"""

from collections import defaultdict
from functools import cache

import engine
from engine.documents.recognition.hints import PHRASES_FILE, phrase_key
from engine.script.alphabet import from_bundled, spell

HEADER = """\
# Phrases that only some readings have: those readings, and the letters and vowels of the phrase.
# `python -m tests.telling_phrases` rebuilds this file.
"""
MOST_WORDS = 5
SMALL_LETTERS = frozenset(spell("SMALL_WAW SMALL_YA"))


@cache
def whole_keys(reading):
    """Of the printed text and the plain one."""
    passage = engine.quran(reading=reading)
    verses = (*passage.verses, *passage.plain_verses)
    return phrase_key(from_bundled(" ".join(verse.text for verse in verses)))


def readings_with(phrase):
    return [each.id for each in engine.readings() if f" {phrase} " in whole_keys(each)]


def phrases_in(keys):
    words = keys.split()
    lengths = range(1, MOST_WORDS + 1)
    return {" ".join(words[at : at + n]) for n in lengths for at in range(len(words) - n + 1)}


def surahs(reading, verses):
    for number in range(1, 115):
        yield "\n".join(verses[n].text for n in reading.corpus.surah_at(number) if verses[n].ayah)


def rivals():
    for reading in engine.readings():
        if reading.base:
            sister = engine.reading(reading.declared.sister)
            yield reading, reading.base
            if sister.base:
                yield from ((reading, sister), (sister, reading))


def choices():
    """For each sūrah that its traits leave open, the phrases that would settle it."""
    for reading, rival in rivals():
        known, passage = phrases_in(whole_keys(rival)), engine.quran(reading=reading)
        for text in (*surahs(reading, passage.verses), *surahs(reading, passage.plain_verses)):
            # Detection sees the text as it is decoded for the rival.
            seen = engine.parse_document(reading.encode(text), reading=rival)._layout
            if rival in seen.traits.possible_readings:
                own, as_seen = (phrases_in(phrase_key(e)) for e in (from_bundled(text), seen.text))
                if telling := set(filter(is_no_common_slip, (own & as_seen) - known)):
                    yield telling


def is_no_common_slip(phrase):
    """A small letter is often misplaced, so it tells only at one place of the text."""
    return phrase.count(" ") >= 2 or SMALL_LETTERS.isdisjoint(phrase)


def fewest_phrases():
    settled_by = defaultdict(set)
    for number, phrases in enumerate(choices()):
        for phrase in phrases:
            settled_by[phrase].add(number)
    while settled_by:
        best = min(settled_by, key=lambda e: (-len(settled_by[e]), e.count(" "), len(e), e))
        done = settled_by[best]
        settled_by = {phrase: left for phrase, own in settled_by.items() if (left := own - done)}
        yield best


if __name__ == "__main__":
    lines = sorted(f"{' '.join(readings_with(each))}\t{each}\n" for each in fewest_phrases())
    PHRASES_FILE.write_text(HEADER + "".join(lines), encoding="utf-8")
