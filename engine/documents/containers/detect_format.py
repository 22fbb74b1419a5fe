"""Tells what kind of file it is by its content, and hands it to that reader."""

import re
from collections.abc import Callable, Iterable
from functools import partial
from typing import NamedTuple

import regex

from engine.documents.containers.cells import Container
from engine.documents.containers.delimited import read_table, table_delimiter
from engine.documents.containers.json_text import read_json
from engine.documents.containers.limits import check_cells, check_verses
from engine.documents.containers.own_exports import own_csv, own_json
from engine.documents.containers.spans import running_text
from engine.documents.containers.sql_dump import COPY, INSERT, read_sql
from engine.documents.containers.xml_text import read_xml
from engine.errors import UnreadKindError
from engine.files import Codec, decode_text
from engine.open_databases import SQLITE

_HTML = regex.compile(r"(?i)<(?:!DOCTYPE\s+html|html)\b")
_XML = regex.compile(r"\s*+<(?:\?xml|!DOCTYPE|quran|sura)")
_ELEMENT = regex.compile(r"\s*+(?:(?s:<!--.*?-->)\s*+)*+<([A-Za-z][\w:.-]*+)[^<>]*+>\s*+<")
# An āyah may be quoted in braces or brackets, but JSON opens with a key or a value.
_JSON = regex.compile(r'\s*+(?:\{\s*+(?:["}\']|$|[A-Za-z])|\[\s*+[\[{"]|\[\s*+\d+\s*+,)')
_COMMENTED_JSON = regex.compile(r"(?:\s*+(?://|```)[^\n]*+)++\s*+[\[{]")
_SQL = regex.compile(f"{INSERT}|{COPY}")
_SAMPLE = 200_000
_TO_TEXT = "save it as plain text in UTF-8, or as .docx"
_UNREAD = (
    (rb"%PDF", "a PDF, whose text is often out of order", "use the file that it was made from"),
    (rb"\xd0\xcf\x11\xe0", "an older or encrypted Office file", "save it as .docx or .xlsx"),
    (rb"\{\\rtf", "an RTF document", _TO_TEXT),
    (
        rb"\x1f\x8b|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd",
        "compressed",
        "unpack it first",
    ),
    (
        rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*",
        "an image, a binary file",
        "give its text instead",
    ),
    (rb"\0\x01\0\0Standard", "an Access database", "export its table as CSV"),
    (rb"PAR1[\0-\x1f]", "a Parquet table", "export it as CSV"),
    (rb"\0\x01\0\0\0|OTTO\0|wOF[F2]", "a font, a binary file", "give a text instead"),
)
_UNREAD_ARCHIVES = (
    ("ppt/presentation.xml", "a PowerPoint presentation", "copy its text into a .docx"),
    ("content.xml", "an OpenDocument file", "save it as .docx or .xlsx"),
    ("META-INF/container.xml", "an EPUB book", "unpack it, and give its pages one by one"),
    ("xl/workbook.bin", "a binary Excel workbook", "save it as .xlsx"),
)


class OpenedFile(NamedTuple):
    container: Container
    codec: Codec = Codec()
    encoding: str | None = None
    """The one that the file states."""
    is_limited: bool = False
    """False for a string that a program gives, which may be as long as it likes."""
    as_written: Callable[[], Container] | None = None
    """For one of our exports, whose container has numbered lines: the file's own cells."""
    parts: tuple["JoinedFile", ...] = ()
    """The files that were joined to make it, if it is more than one."""


class JoinedFile(NamedTuple):
    name: str
    opened: OpenedFile
    first_cell: int
    """Its index among the cells of all the files."""


def open_bytes(data: bytes, name: str) -> OpenedFile:
    if data.startswith(SQLITE):
        from engine.documents.containers.sqlite import read_sqlite

        return _within_limits(OpenedFile(read_sqlite(data, name)), name)
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return _within_limits(OpenedFile(_open_archive(data, name)), name)
    check_kind(data, name)
    text, codec = decode_text(data, name)
    return open_text(text, name)._replace(codec=codec)


def check_kind(head: bytes, name: str) -> None:
    """Refuses a file whose first bytes show a kind that is not read."""
    for mark, kind, advice in _UNREAD:
        if re.match(mark, head):
            raise UnreadKindError(f"{name} is {kind}; {advice}")


def open_text(text: str, name: str) -> OpenedFile:
    return _within_limits(_open_text(text, name), name)


def _within_limits(opened: OpenedFile, name: str) -> OpenedFile:
    cells = opened.container.cells
    check_cells([each.text for each in cells], len({each.field for each in cells}), name)
    return opened._replace(is_limited=True)


def check_spans(opened: OpenedFile, spans: Iterable[tuple[int, int, int]], name: str) -> None:
    """Refuses a file with too many verses. Each span is a cell's index, a start and an end."""
    cells = opened.container.cells
    if opened.is_limited:
        check_verses([cells[cell].text[start:end] for cell, start, end in spans], name)


def _open_text(text: str, name: str) -> OpenedFile:
    suffix, first = name.lower().rpartition(".")[2], text.lstrip()[:1]
    if _HTML.search(text, 0, 2000) or (suffix in ("html", "htm") and first == "<"):
        return OpenedFile(running_text("HTML", text, name))
    if _XML.match(text) or (suffix == "xml" and first == "<") or _is_one_element(text):
        return OpenedFile(read_xml(text, name))
    is_json = suffix in ("json", "jsonl", "ndjson") and first in ("{", "[")
    if is_json or _JSON.match(text) or _COMMENTED_JSON.match(text):
        container = (read := partial(read_json, text, name))()
        own = own_json(text, name)
    elif _SQL.search(text, 0, _SAMPLE):
        return OpenedFile(read_sql(text, name))
    elif delimiter := table_delimiter(text, suffix):
        container = (read := partial(read_table, text, name, delimiter))()
        own = own_csv(container, name)
    else:
        return OpenedFile(running_text("plain text", text, name))
    if own:
        return OpenedFile(own.container, encoding=own.encoding, as_written=read)
    return OpenedFile(container)


def _is_one_element(text: str) -> bool:
    """XML without a declaration, as against a text with some tags in it."""
    if not (root := _ELEMENT.match(text)) or root[1].lower() in (
        "p",
        "div",
        "span",
        "body",
        "table",
    ):
        return False
    return text.rstrip().endswith(f"</{root[1]}>") and text.count(f"</{root[1]}>") == 1


def _open_archive(data: bytes, name: str) -> Container:
    """Their readers load only now."""
    from engine.documents.containers.archives import member_names

    members = member_names(data, name)
    for member, kind, advice in _UNREAD_ARCHIVES:
        if member in members:
            raise UnreadKindError(f"{name} is {kind}; {advice}")
    if any(each.startswith("word/document") for each in members):
        from engine.documents.containers.word_document import read_word_document

        return read_word_document(data, name)
    if "xl/workbook.xml" in members:
        from engine.documents.containers.workbook import read_workbook

        return read_workbook(data, name)
    raise UnreadKindError(
        f"{name} is a zip archive; unpack it, and give the file that has the text"
    )
