"""Makes a document of a file or a text.

Each function is given the reading to assume. With `detect`, a text that shows another reading is
taken to be in that one. Without, it is kept in the given one, and refused if it does not fit.
With `everything`, all its vowelled Arabic is processed, and not only its verses.
"""

from dataclasses import replace

from engine.documents.containers.detect_format import OpenedFile, open_bytes, open_text
from engine.documents.containers.spans import running_text
from engine.documents.document import Document, document_of
from engine.documents.recognition.detect_reading import credited_reading
from engine.documents.recognition.hints import as_likely, likeliest
from engine.documents.recognition.refusal import in_another_reading
from engine.editions.reading import Reading
from engine.files import PathLike, check_size, file_name, read_bytes


def read_document(
    path: PathLike,
    source: str | None,
    reading: Reading,
    field: str | None = None,
    *,
    detect: bool = True,
    everything: bool = False,
) -> Document:
    """Any file that we read. `source` names its encoding, and `field` its column or key."""
    data, name = read_bytes(path), file_name(path)
    return bytes_document(data, source, name, reading, field, detect=detect, everything=everything)


def parse_document(
    text: str,
    source: str | None,
    name: str,
    reading: Reading,
    field: str | None = None,
    *,
    detect: bool = True,
    everything: bool = False,
) -> Document:
    """The content of a text file, in any format that `read_document` takes."""
    check_size(len(text), name)
    opened = open_text(text.lstrip("\ufeff"), name)
    if opened.container.kind == "plain text" and text.startswith("\ufeff"):
        opened = OpenedFile(running_text("plain text", text, name))
    return recognised_document(opened, source, name, reading, field, detect, everything)


def bytes_document(
    data: bytes,
    source: str | None,
    name: str,
    reading: Reading,
    field: str | None,
    *,
    detect: bool = True,
    everything: bool = False,
) -> Document:
    return recognised_document(
        open_bytes(data, name), source, name, reading, field, detect, everything
    )


def text_document(
    text: str, source: str | None, reading: Reading, *, detect: bool, everything: bool = False
) -> Document:
    """Any text at all, read as lines whatever it looks like."""
    opened = OpenedFile(running_text("plain text", text))
    return recognised_document(opened, source, "the text", reading, None, detect, everything)


def recognised_document(
    opened: OpenedFile,
    named: str | None,
    name: str,
    reading: Reading,
    field: str | None,
    detect: bool,
    everything: bool,
) -> Document:
    def read_as(assumed: Reading) -> Document:
        return document_of(opened, named, name, assumed, field, everything)

    # An encoding that not every reading can have also settles the reading.
    if not detect or (named is not None and named.lower() != reading.encoding):
        return read_as(reading)
    credited = credited_reading(opened.container.text or "")
    reading = reading if credited is None or credited.id == reading.id else credited
    document = read_as(reading)
    possible = document._layout.traits.possible_readings
    is_allowed = reading.id in (each.id for each in possible)
    likely = likeliest(possible, document._layout.text)
    if not possible or (is_allowed and credited):
        return document
    if reading.id in (each.id for each in likely):
        return _with_doubt(document, name, as_likely(likely, document._layout.text))
    # Of several that fit, only the default reading is taken for granted. Hints alone are too
    # little to leave the assumed reading for another, but enough to ask.
    if not is_allowed and (len(likely) == 1 or likely[0].declared.default):
        return read_as(likely[0])
    if named is not None or (document.is_refused and read_as(likely[0]).is_refused):
        return document
    refusal = in_another_reading(name, reading, likely)
    warnings = (each for each in document.warnings if each != document._refusal)
    return replace(document, warnings=(*warnings, refusal), _refusal=refusal)


def _with_doubt(document: Document, name: str, others: list[Reading]) -> Document:
    ids = [each.id for each in others]
    if not ids or document.reading.id in ids:
        return document
    taken, choices = document.reading.name, "|".join(ids)
    doubt = (
        f"{name} is taken for {taken}, but fits another reading; if so, give --reading {choices}"
    )
    return replace(document, warnings=(*document.warnings, doubt))
