"""Finds and decodes a file's verses, and judges whether the rules may run on them."""

from dataclasses import replace
from typing import NamedTuple

from engine.documents.concordance import concordance_of
from engine.documents.containers.detect_format import OpenedFile, check_spans
from engine.documents.decoded_file import DecodedFile
from engine.documents.nothing_found import causes, causes_named, empty_warnings
from engine.documents.recognition.refusal import refusal
from engine.documents.recognition.spelling_fit import Fit
from engine.documents.recognition.uncertain_words import damage_warnings
from engine.documents.verse_layout import find_layout
from engine.editions.reading import Reading
from engine.script.encodings.detect import spelling_warnings


class Examined(NamedTuple):
    source: DecodedFile
    refusal: str
    """Why the rules must not run, or nothing."""
    warnings: tuple[str, ...]


def examine(
    opened: OpenedFile,
    named: str | None,
    name: str,
    reading: Reading,
    field: str | None,
    everything: bool,
) -> Examined:
    """A user who has `named` the encoding insists on it, so the spelling is not judged."""
    concordance = concordance_of(reading)
    with causes_named(opened.container):
        layout = find_layout(opened.container, field, everything, name, concordance)
    check_spans(opened, (span for each in layout.entries for span in each.pieces), name)
    source = DecodedFile(name, opened, layout, named, concordance)
    refused = ""
    if layout.refusal:
        refused = "; ".join([layout.refusal, *causes(opened.container)])
    elif named is None:
        source = source if everything else _in_one_spelling(source)
        refused = refusal(
            name, source.older_words, source.text, reading, source.traits, best_fit(source)
        )
    warnings = [*opened.container.warnings, *layout.warnings]
    if not source.verses:
        warnings += empty_warnings(opened)
    if refused:
        warnings.append(refused)
    else:
        warnings += (*source.doubts, *spelling_warnings(source.text, reading.bare_alif))
        warnings += damage_warnings(source.text)
    return Examined(source, refused, tuple(warnings))


def _in_one_spelling(source: DecodedFile) -> DecodedFile:
    """Without the verses that are spelt unlike the rest, which would also mislead the decoding."""
    if not (unlike := source.fit.unlike):
        return source
    entries = [
        replace(entry, set_apart=True) if index - 1 in unlike else entry
        for index, entry in enumerate(source.layout.entries)
        if index not in unlike
    ]
    strays = (*source.layout.strays, *(source.layout.entries[index] for index in sorted(unlike)))
    layout = replace(source.layout, entries=entries, in_other_spelling=len(unlike), strays=strays)
    return DecodedFile(source.name, source.opened, layout, source.named, source.concordance)


def best_fit(source: DecodedFile) -> Fit:
    """A text that fits this reading badly may fit another one that has its traits."""
    if not source.fit.is_poor or source.traits.allow(source.concordance.reading):
        return source.fit
    others = (
        DecodedFile(source.name, source.opened, source.layout, None, concordance_of(each)).fit
        for each in source.traits.possible_readings
    )
    return max((source.fit, *others), key=lambda fit: (not fit.is_poor, fit.share))
