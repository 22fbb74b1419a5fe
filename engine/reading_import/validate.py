"""Recognises a text as a reading, and refuses one that is partial or damaged."""

import re
from collections import Counter
from collections.abc import Iterable

from rapidfuzz.distance import Levenshtein

from engine.documents.recognition.detect_reading import traits_of
from engine.documents.recognition.older_codes import in_older_codes, likeliest_release
from engine.editions.ayah_records import AyahRecord
from engine.editions.corpus import Reference
from engine.editions.reading import Reading
from engine.editions.registry import in_release
from engine.editions.store import records_in
from engine.errors import InputError
from engine.reading_import.scan import FoundText
from engine.script.alphabet import CHARACTERS, ROUND_SUKUN, SIGNS
from engine.script.encodings.substitution import LATER_CODE, LATER_LETTERS, OWN_WORD
from engine.script.patterns import compile_pattern
from engine.script.skeleton import loose_text

# No reading parts from the bundled text in more letters of one āyah, alifs and dots apart.
_MOST_LETTERS_ASTRAY = 4
_PLACES_NAMED = 3
_MOST_UNFORESEEN = 100
# One print has an alif with its madd sign, and another a letter without dots.
_KNOWN = f" {''.join(CHARACTERS.values())}{SIGNS}{ROUND_SUKUN}\u0622\u066e"
_FOREIGN = re.compile(f"[^{_KNOWN}]")
_FOREIGN_TO_ANY = re.compile(f"[^{_KNOWN}{LATER_LETTERS}]")
_LAST_JUZ, _MOST_PAGES = 30, 1000


def reading_of(text: FoundText) -> Reading:
    """With the codes and the numbering of the text's release."""
    words = _words(text.records)
    possible = (
        traits_of(in_older_codes(words, likeliest_release(words))).possible_readings
        if words
        else []
    )
    addable = [each for each in possible if not each.declared.bundled]
    if not possible:
        raise InputError(f"{text.name} is in none of the readings that this program has rules for")
    if len(addable) < len(possible) and len(text.records) >= len(_numbers(possible[0])):
        raise InputError(f"{text.name} is the reading of {possible[0].name}, which is built in")
    if len(possible) > 1:
        raise InputError(f"{text.name} is only a part of a text: it has {len(text.records):,} āyāt")
    codes = addable[0].codes and addable[0].codes.shown_by("\n".join(words))
    return in_release(addable[0], codes.release.name if codes and codes.release else "")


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
    release = reading.codes.release if reading.codes else None
    decoded = reading.decode(lines)
    # A later release may spell a few words in ways that were not foreseen: see `odd_words`.
    is_lenient = release and len(_unforeseen(_words(text.records), reading)) <= _MOST_UNFORESEEN
    foreign = _FOREIGN_TO_ANY if is_lenient else _FOREIGN
    forms = zip(
        text.records, *(e.split("\n") for e in (decoded, reading.encode(decoded))), strict=True
    )
    previous = text.records[0]
    for record, shared, written in forms:
        model = outline.verses[outline.index[record[:2]]].text
        place = f"{text.name} is damaged at {record.surah}:{record.ayah}"
        if (written != record.text and not is_lenient) or foreign.search(shared):
            raise InputError(f"{place}: it has a character that this reading has not")
        if Levenshtein.distance(loose_text(shared), loose_text(model)) > _MOST_LETTERS_ASTRAY:
            raise InputError(f"{place}: words are missing there, or are those of another āyah")
        if not (previous.juz <= record.juz <= _LAST_JUZ and 0 < record.page <= _MOST_PAGES):
            raise InputError(f"{place}: its juzʾ or page is out of order")
        previous = record


def odd_words(text: FoundText, reading: Reading) -> list[str]:
    """The words that its release's steps would spell otherwise, and that must be kept as they are.

    Of several spellings of one word, only the most frequent can be kept.
    """
    words = _words(text.records)
    odd = _unforeseen(words, reading)
    by_frequency = sorted(odd, key=words.__getitem__)
    chosen = {odd[word]: word for word in by_frequency if words[word] > words[odd[word]]}
    return sorted(chosen.values())


def unusual_places(reading: Reading) -> list[Reference]:
    """Where an added text has a code that is not known, or is not given back in its own codes."""
    records = records_in(reading.text_file, None)
    words = _words(records)
    forms = zip(words, reading.decode("\n".join(words)).split("\n"), strict=True)
    unusual = {*_unforeseen(words, reading), *(w for w, form in forms if LATER_CODE.search(form))}
    return [
        Reference(record.surah, record.ayah, number)
        for record in (records if unusual else ())
        for number, word in enumerate(OWN_WORD.findall(record.text), 1)
        if word in unusual
    ]


def _words(records: Iterable[AyahRecord]) -> Counter[str]:
    return Counter(OWN_WORD.findall(" ".join(each.text for each in records), concurrent=False))


def _unforeseen(words: Iterable[str], reading: Reading) -> dict[str, str]:
    """Those that do not come back from the shared encoding, each with what comes in its place."""
    again = reading.encode(reading.decode("\n".join(words))).split("\n")
    return {word: new for word, new in zip(words, again, strict=True) if word != new}


def _numbers(reading: Reading) -> set[tuple[int, int]]:
    return {verse[:2] for verse in reading.outline.verses if verse.ayah}


def _named(places: set[tuple[int, int]]) -> str:
    first = [f"{surah}:{ayah}" for surah, ayah in sorted(places)[:_PLACES_NAMED]]
    return ", ".join(first) + (f", … ({len(places):,})" if len(places) > _PLACES_NAMED else "")
