"""Tells a transcription from any other text, and makes a witness of either."""

from contextlib import suppress

from engine.documents.containers.detect_format import open_text
from engine.documents.document import Document
from engine.documents.load import bytes_document, parse_document
from engine.editions.reading import Reading
from engine.errors import InputError
from engine.files import PathLike, check_size, decode_text, file_name, read_bytes
from engine.paths import RESOURCES
from engine.script.alphabet import WORD
from engine.script.encodings.detect import is_unvowelled
from engine.witnesses.model import Divider, Group, Line, Numbered, Transcript, Witness
from engine.witnesses.notation import bracketed_words, has_notation, read_notation
from engine.witnesses.profiles import Profile
from engine.witnesses.tei import read_tei

EXAMPLE_WITNESS = RESOURCES / "examples" / "made-up-leaf.txt"
"""The path of a model-written transcription, which copies no manuscript."""
_OUR_EXPORT = "<p>Exported by Tajwīd Inspector.</p>"
_DATA = (".csv", ".tsv", ".json", ".jsonl", ".sql", ".xml", ".html")
_RUNNING_TEXTS = ("plain text", "Word document")


def read_witness(
    path: PathLike,
    source: str | None,
    reading: Reading,
    field: str | None = None,
    *,
    profile: Profile | None = None,
) -> Witness:
    """A transcription in TEI or with editors' brackets, or any file that `read_document` takes."""
    return bytes_witness(read_bytes(path), source, file_name(path), reading, field, profile=profile)


def parse_witness(text: str, source: str | None, name: str, reading: Reading) -> Witness:
    """`read_witness` for a text in memory."""
    check_size(len(text), name)
    return _transcription(text, name, source, reading) or witness_of(
        parse_document(text, source, name, reading, everything=True), reading
    )


def bytes_witness(
    data: bytes,
    source: str | None,
    name: str,
    reading: Reading,
    field: str | None,
    *,
    detect: bool = False,
    profile: Profile | None = None,
) -> Witness:
    """With `detect`, a text in another reading is compared with that one, if it is added."""
    text = ""
    with suppress(InputError):  # The readers of documents know what else it is.
        text = decode_text(data, name)[0] if field is None else ""
    if transcription := _transcription(text, name, source, reading, profile):
        return transcription
    document = bytes_document(data, source, name, reading, field, everything=True)
    return witness_of(document, None if detect and document.reading.is_added else reading)


def witness_of(document: Document, reading: Reading | None = None) -> Witness:
    """It is compared with `reading`, whatever reading it is in; by default, with its own."""
    file, reading = document._layout, reading or document.reading
    if document.verses is file.verses and file.layout.wanted is None:
        name, container = document.name, file.opened.container
        text = container.text or "\n".join(cell.text for cell in container.cells)
        if container.text and (found := _transcription(text, name, file.named, reading)):
            return found
        if container.kind in _RUNNING_TEXTS and _looks_transcribed(text, document):
            return read_notation(text, name, file.named, reading)
    has_more = file.layout.others or file.layout.in_other_spelling or file.layout.refusal
    if document.verses is file.verses and has_more:
        # A line that is far from the print is just what a collation should show.
        document = (
            document if document.everything else document.read_as(file.named, everything=True)
        )
    return _printed(document, reading)


def _transcription(
    text: str, name: str, source: str | None, reading: Reading, profile: Profile | None = None
) -> Witness | None:
    """TEI, or a text whose brackets and tabs could make it pass for JSON or a table."""
    if _OUR_EXPORT in text:
        return None
    if found := read_tei(text, name, source, reading, profile):
        return found
    if has_notation(text) and _is_running(text, name):
        return read_notation(text, name, source, reading)
    return None


def _is_running(text: str, name: str) -> bool:
    if not name.lower().endswith(_DATA) and not any(each in text for each in ('"', "'", "</")):
        return True
    with suppress(InputError):
        return open_text(text.lstrip("\ufeff"), name).container.kind in _RUNNING_TEXTS
    return '"' not in text and "</" not in text


def _looks_transcribed(text: str, document: Document) -> bool:
    is_title = document._layout.concordance.surah_named
    if has_notation(text) or not all(map(is_title, bracketed_words(text))):
        return True
    # Ornate brackets around words show quotations in prose, which a document tells apart.
    has_prose = any(WORD.search(each.partition("\ufd3e")[0]) for each in text.split("\ufd3f")[1:])
    return is_unvowelled("\n".join(verse.text for verse in document.verses)) and not has_prose


def _printed(document: Document, reading: Reading) -> Witness:
    groups: list[Group] = []
    numbers, dividers = [], []
    for line, verse in enumerate(document.verses):
        # The numbers of another reading would mislead.
        if verse.surah and document.reading.id == reading.id:
            numbers.append(Numbered(verse.surah, verse.ayah, len(groups)))
        groups += (Group(word, b"", line) for word in WORD.findall(verse.text))
        goes_on = [each[:2] for each in document.verses[line + 1 : line + 2]] == [verse[:2]]
        if verse.ayah and not goes_on:
            dividers.append(Divider(len(groups), 0, line))
    has_open_tanwin = document.encoding.has_open_tanwin
    # Tanzil asks that its notice go with whatever is made from its text.
    credit = document.passage().source
    return Witness(
        document.name,
        credit if "Tanzil" in credit else "",
        f"{document.encoding_name} ({document.description})",
        (*document.warnings, *_other_reading_warnings(document.reading, reading)),
        reading,
        [Line()] * len(document.verses),
        is_unvowelled("\n".join(verse.text for verse in document.verses[:200])),
        Transcript(groups, frozenset(), dividers, numbers, None, has_open_tanwin, False),
    )


def _other_reading_warnings(own: Reading, compared: Reading) -> list[str]:
    if own.id == compared.id:
        return []
    if own.is_added:
        return [f"it is in the reading of {own.name}, and is compared with {compared.name}"]
    return [
        f"it is in the reading of {own.name}, whose text is not added, so it is compared with "
        f"{compared.name}; `tajweed readings` says how to add it"
    ]
