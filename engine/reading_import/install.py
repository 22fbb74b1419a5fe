"""Checks each reading that the user's files hold, and keeps it in their data folder."""

from collections.abc import Sequence
from typing import NamedTuple

import regex
from rapidfuzz.distance import Indel

from engine.analysis.verification import Change, verify
from engine.editions import store
from engine.editions.ayah_records import corpus_of_records
from engine.editions.corpus import Reference
from engine.editions.reading import Reading
from engine.editions.registry import reading_named
from engine.errors import InputError
from engine.files import PathLike, file_name
from engine.progress import Progress, part
from engine.reading_import.scan import FoundFiles, FoundFont, FoundText, find
from engine.reading_import.validate import check_whole, odd_words, reading_of, unusual_places

# With more of its words astray, it is another text than the rules were written for.
_MOST_ASTRAY = 0.01


class Added(NamedTuple):
    """A reading that `add_readings` added.

    Attributes:
        edition: The released name of `reading`.
        font: The name of the file of its font.
    """

    edition: Reading
    text: str
    """The name of the file that it came from; so is `font`."""
    font: str
    irregular: list[Change]
    """The words that do not come back, beyond those that the reading lists."""

    @property
    def reading(self) -> Reading:
        """The reading that was added."""
        return self.edition

    @property
    def unusual(self) -> list[Reference]:
        """The words with a code that is not known, or that are given back in other codes."""
        return unusual_places(self.edition)


def add_readings(paths: Sequence[PathLike], progress: Progress | None = None) -> list[Added]:
    """Checks the King Fahd Complex's files, and keeps their readings in the user's data folder.

    If one reading is at fault, none is added.

    Args:
        paths: Zips, folders, or a text and its font.
        progress: Called with the share that is done, from 0 to 1.

    Returns:
        What was added, for each reading found.

    Raises:
        InputError: A text or a font is missing, partial or damaged. The message names the place.
    """
    found, where = find(paths), ", ".join(map(file_name, paths))
    texts = _whole_texts(found)
    if not texts:
        raise InputError(
            found.faults[0]
            if found.faults
            else f"{where} has no text of a reading: give the Complex's zip, "
            "or its JSON or CSV file and its font"
        )
    checked = []
    for number, (reading, text) in enumerate(texts.items()):
        font = _font(reading, text, found)
        checked.append(
            (reading, text, font, _irregular(reading, text, part(progress, number, len(texts))))
        )
    for reading, text, font, irregular in checked:
        places = [each.reference for each in irregular]
        later = reading.codes.release if reading.codes else None
        release = (later.name, odd_words(text, reading)) if later else ()
        store.keep(reading.id, text.records, font.data, places, *release)
    return [
        Added(reading_named(e.id), text.name, font.name, words) for e, text, font, words in checked
    ]


def _whole_texts(found: FoundFiles) -> dict[Reading, FoundText]:
    """A zip has the same text in several formats. The first that is whole stands for them all."""
    texts: dict[str, tuple[Reading, FoundText]] = {}
    faults: dict[str, InputError] = {}
    for text in sorted(found.texts, key=lambda each: ".json" not in each.name.lower()):
        try:
            reading = reading_of(text)
        except InputError as error:
            found.faults.append(str(error))
            continue
        try:
            if reading.id not in texts:
                check_whole(text, reading)
                texts[reading.id] = reading, text
        except InputError as error:
            faults.setdefault(reading.id, error)
    if fault := next((each for key, each in faults.items() if key not in texts), None):
        raise fault
    return dict(texts.values())


def _font(reading: Reading, text: FoundText, found: FoundFiles) -> FoundFont:
    name = regex.compile(reading.declared.font_name, regex.IGNORECASE)
    needed = set("".join(each.text for each in text.records))
    own = [each for each in found.fonts if name.search(each.family)]
    # A folder may have the fonts of two releases. The text's own has a name like the text's.
    own.sort(key=lambda each: -Indel.normalized_similarity(each.name, text.name))
    if font := next((each for each in own if needed <= each.characters), None):
        return font
    if own:
        raise InputError(f"{own[0].name} lacks characters that {text.name} has")
    if damaged := [each for each in found.faults if "font" in each]:
        raise InputError(damaged[0])
    if found.fonts:
        raise InputError(f"{found.fonts[0].name} is not the font of {reading.name}")
    raise InputError(
        f"{text.name} is the text of {reading.name}, but its font is not with it; give both"
    )


def _irregular(reading: Reading, text: FoundText, progress: Progress | None) -> list[Change]:
    try:
        corpus = corpus_of_records(text.records, reading)
    except InputError as error:
        raise InputError(f"{text.name}: {error}") from None
    report = verify(reading.with_corpus(corpus), progress=progress)
    words = {each.reference: each for each in (*report.traces, *report.mismatches)}
    if len(words) > _MOST_ASTRAY * report.words:
        raise InputError(
            f"{text.name} is not {reading.name} as printed: "
            f"{len(words):,} of its words are not as the rules write them"
        )
    return sorted(words.values())
