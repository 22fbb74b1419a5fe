"""Recognises a text as a reading, and refuses one that is partial or damaged."""

from collections import Counter

from rapidfuzz.distance import Levenshtein

from engine.documents.recognition.detect_reading import traits_of
from engine.editions.reading import Reading
from engine.errors import InputError
from engine.reading_import.scan import FoundText
from engine.script.alphabet import WORD
from engine.script.patterns import compile_pattern
from engine.script.skeleton import loose_text

# No reading parts from the bundled text in more letters of one āyah, alifs and dots apart.
_MOST_LETTERS_ASTRAY = 4
_PLACES_NAMED = 3
_LAST_JUZ, _MOST_PAGES = 30, 1000


def reading_of(text: FoundText) -> Reading:
    words = Counter(WORD.findall(" ".join(each.text for each in text.records), concurrent=False))
    possible = traits_of(words).possible_readings if words else []
    addable = [each for each in possible if not each.declared.bundled]
    if not possible:
        raise InputError(f"{text.name} is in none of the readings that this program has rules for")
    if len(addable) < len(possible) and len(text.records) >= len(_numbers(possible[0])):
        raise InputError(f"{text.name} is the reading of {possible[0].name}, which is built in")
    if len(possible) > 1:
        raise InputError(f"{text.name} is only a part of a text: it has {len(text.records):,} āyāt")
    return addable[0]


def check_whole(text: FoundText, reading: Reading) -> None:
    counts, wanted = Counter(each[:2] for each in text.records), _numbers(reading)
    if lacking := wanted - counts.keys():
        raise InputError(
            f"{text.name} is only a part of {reading.name}: it lacks {_named(lacking)}"
        )
    if extra := counts.keys() - wanted:
        raise InputError(f"{text.name} is not numbered as {reading.name}: it has {_named(extra)}")
    if twice := {at for at, count in counts.items() if count > 1}:
        raise InputError(f"{text.name} repeats the āyah {_named(twice)}")
    outline = reading.outline
    lines = "\n".join(each.text for each in text.records)
    if compile_pattern("{VOWEL}{SHADDA}").search(lines):
        raise InputError(f"{text.name} was normalised, which moves its marks; download it again")
    again = reading.encode(reading.decode(lines)).split("\n")
    previous = text.records[0]
    for record, written in zip(text.records, again, strict=True):
        model = outline.verses[outline.index[record[:2]]].text
        place = f"{text.name} is damaged at {record.surah}:{record.ayah}"
        if written != record.text or reading.font.undrawable(record.text):
            raise InputError(f"{place}: it has a character that this reading has not")
        if Levenshtein.distance(loose_text(record.text), loose_text(model)) > _MOST_LETTERS_ASTRAY:
            raise InputError(f"{place}: words are missing there, or are those of another āyah")
        if not (previous.juz <= record.juz <= _LAST_JUZ and 0 < record.page <= _MOST_PAGES):
            raise InputError(f"{place}: its juzʾ or page is out of order")
        previous = record


def _numbers(reading: Reading) -> set[tuple[int, int]]:
    return {verse[:2] for verse in reading.outline.verses if verse.ayah}


def _named(places: set[tuple[int, int]]) -> str:
    first = [f"{surah}:{ayah}" for surah, ayah in sorted(places)[:_PLACES_NAMED]]
    return ", ".join(first) + (f", … ({len(places):,})" if len(places) > _PLACES_NAMED else "")
