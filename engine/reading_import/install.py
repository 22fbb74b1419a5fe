"""Checks each reading that the user's files hold, and keeps it in their data folder."""

from collections.abc import Sequence
from typing import NamedTuple

import regex

from engine.analysis.verification import Change, verify
from engine.editions import store
from engine.editions.ayah_records import corpus_of_records
from engine.editions.reading import Edition
from engine.editions.registry import reading
from engine.errors import InputError
from engine.files import PathLike, file_name
from engine.progress import Progress, part
from engine.reading_import.scan import FoundFiles, FoundFont, FoundText, find
from engine.reading_import.validate import check_whole, reading_of

# With more of its words astray, it is another text than the rules were written for.
_MOST_ASTRAY = 0.01


class Added(NamedTuple):
    edition: Edition
    text: str
    """The name of the file that it came from; so is `font`."""
    font: str
    irregular: list[Change]
    """The words that do not come back, beyond those that the reading lists."""


def add_readings(paths: Sequence[PathLike], progress: Progress | None = None) -> list[Added]:
    """From the Complex's zips, folders or files. If one reading is at fault, none is added."""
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
    for number, (edition, text) in enumerate(texts.items()):
        font = _font(edition, text, found)
        checked.append(
            (edition, text, font, _irregular(edition, text, part(progress, number, len(texts))))
        )
    for edition, text, font, irregular in checked:
        store.keep(edition.id, text.records, font.data, [each.reference for each in irregular])
    return [Added(reading(e.id), text.name, font.name, words) for e, text, font, words in checked]


def _whole_texts(found: FoundFiles) -> dict[Edition, FoundText]:
    """A zip has the same text in several formats. The first that is whole stands for them all."""
    texts: dict[Edition, FoundText] = {}
    faults: dict[Edition, InputError] = {}
    for text in sorted(found.texts, key=lambda each: ".json" not in each.name.lower()):
        try:
            edition = reading_of(text)
        except InputError as error:
            found.faults.append(str(error))
            continue
        try:
            if edition not in texts:
                check_whole(text, edition)
                texts[edition] = text
        except InputError as error:
            faults.setdefault(edition, error)
    if fault := next((each for edition, each in faults.items() if edition not in texts), None):
        raise fault
    return texts


def _font(edition: Edition, text: FoundText, found: FoundFiles) -> FoundFont:
    assert edition.reading is not None
    name = regex.compile(edition.reading.font_name, regex.IGNORECASE)
    needed = set("".join(each.text for each in text.records))
    own = [each for each in found.fonts if name.search(each.family)]
    if font := next((each for each in own if needed <= each.characters), None):
        return font
    if own:
        raise InputError(f"{own[0].name} lacks characters that {text.name} has")
    if damaged := [each for each in found.faults if "font" in each]:
        raise InputError(damaged[0])
    if found.fonts:
        raise InputError(f"{found.fonts[0].name} is not the font of {edition.name}")
    raise InputError(
        f"{text.name} is the text of {edition.name}, but its font is not with it; give both"
    )


def _irregular(edition: Edition, text: FoundText, progress: Progress | None) -> list[Change]:
    assert edition.reading is not None
    try:
        corpus = corpus_of_records(
            text.records, edition.reading.codes, edition.without_basmala, edition.model
        )
    except InputError as error:
        raise InputError(f"{text.name}: {error}") from None
    report = verify(None, None, progress, edition.with_corpus(corpus))
    words = {each.reference: each for each in (*report.traces, *report.mismatches)}
    if len(words) > _MOST_ASTRAY * report.words:
        raise InputError(
            f"{text.name} is not {edition.name} as printed: "
            f"{len(words):,} of its words are not as the rules write them"
        )
    return sorted(words.values())
