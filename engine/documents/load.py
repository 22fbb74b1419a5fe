"""Makes a document of a file or a text, in the reading that it is in."""

from dataclasses import replace

from engine.documents.containers.detect_format import OpenedFile, open_bytes, open_text
from engine.documents.containers.spans import running_text
from engine.documents.containers.sqlite import check_not_in_use
from engine.documents.detect_reading import credited_reading
from engine.documents.document import Document, document_of
from engine.editions.reading import HAFS, Edition
from engine.editions.registry import edition_for
from engine.files import PathLike, check_size, file_name, read_bytes


def read_document(
    path: PathLike,
    source: str | None = None,
    edition: Edition = HAFS,
    field: str | None = None,
    *,
    reading: str | None = None,
) -> Document:
    """Any file that we read. `source` names its encoding, and `field` its column or key.

    It is taken to be in the reading of `edition`, unless it shows another or `reading` names one.
    """
    document = bytes_document(read_bytes(path), source, file_name(path), edition, field, reading)
    if not document.is_text:
        check_not_in_use(path)
    return document


def parse_document(
    text: str,
    source: str | None = None,
    name: str = "the text",
    edition: Edition = HAFS,
    field: str | None = None,
    *,
    reading: str | None = None,
) -> Document:
    check_size(len(text), name)
    opened = open_text(text.lstrip("\ufeff"), name)
    if opened.container.kind == "plain text" and text.startswith("\ufeff"):
        return replace(text_document(text, source, edition, reading), name=name)
    return _recognised(opened, source, name, edition, field, reading)


def bytes_document(
    data: bytes,
    source: str | None,
    name: str,
    edition: Edition,
    field: str | None,
    reading: str | None = None,
) -> Document:
    return _recognised(open_bytes(data, name), source, name, edition, field, reading)


def text_document(
    text: str, source: str | None, edition: Edition, reading: str | None = None
) -> Document:
    """Any text at all, read as lines whatever it looks like."""
    opened = OpenedFile(running_text("plain text", text))
    return _recognised(opened, source, "the text", edition, None, reading)


def _recognised(
    opened: OpenedFile,
    named: str | None,
    name: str,
    edition: Edition,
    field: str | None,
    reading: str | None,
) -> Document:
    """Whoever names a reading, or an encoding that only Ḥafṣ has, is not second-guessed."""
    if reading is not None or (named is not None and named.lower() != edition.encoding):
        return document_of(opened, named, name, edition_for(reading, edition), field)
    credited = credited_reading(opened.container.text or "")
    edition = edition if credited is None or credited.id == edition.id else credited
    document = document_of(opened, named, name, edition, field)
    possible = document._layout.possible
    if not possible or edition.id in (each.id for each in possible):
        return document
    # Of several that fit, only the bundled reading is taken for granted.
    if len(possible) == 1 or possible[0].reading is None:
        return document_of(opened, named, name, possible[0], field)
    return document
