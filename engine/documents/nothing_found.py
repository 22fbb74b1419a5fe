"""Why no verse was found in a file."""

from collections.abc import Iterator
from contextlib import contextmanager

import regex

from engine.documents.containers.cells import Container
from engine.documents.containers.detect_format import OpenedFile
from engine.errors import NoVerseError

_NOT_AS_LETTERS = (
    (
        r"[ØÙ][\x80-\xbf\u0152-\u2122]{1}[ØÙÛ]",
        "it seems to be UTF-8 that was read as Latin-1 and saved again",
    ),
    (
        r"(?:[\xc7-\xed][\xf0-\xfa]{1,2}){3}|\xc7\xe1[\xc1-\xed]{3}",
        "it seems to be Windows-1256 that was read as Latin-1",
    ),
    (
        r"\?{3} \?{3}",
        "its letters seem to have become ?, as when it is saved in a code page without them",
    ),
    (
        r"[\ufb50-\ufdff\ufe70-\ufefc] ?[\ufb50-\ufdff\ufe70-\ufefc]",
        "it has presentation forms, as in text copied from a PDF or set in a font for each page",
    ),
    (r"[\ue000-\uf8ff]{3}", "it has private characters, which only their own font can show"),
    (r"(?i)(?:%d[89]%[89ab][0-9a-f]){3}", "it has Arabic in percent signs, as in a web address"),
    (
        r"(?i)(?:(?:\\x|=)?d[89](?:\\x|=)?[89ab][0-9a-f]){6}|(?:[2-5][0-9a-f]06){6}",
        "it has Arabic as hexadecimal bytes, in a form that is not read",
    ),
    (r"(?:2[KLYZ][\w+/][YZ][\w+/]{2}[mn][\w+/]){3}", "it has Arabic in Base64, which is not read"),
    (
        r"(?:(?:&amp;#1[56]\d\d;|\\+u\{?0?6[2-5]\w\}?)){3}",
        "it has Arabic in escapes of a form that is not read",
    ),
)


def empty_warnings(opened: OpenedFile) -> list[str]:
    """For a file in which no verse was found."""
    container = opened.container
    if container.text is not None and not container.text.strip():
        return []
    if container.cells:
        return ["; ".join(["none of its Arabic looks like Qurʾānic text", *causes(container)])]
    if found := "; ".join(causes(container)):
        return [f"no Arabic text was read from it: {found}"]
    return ["there is no Arabic text in it"]


def causes(container: Container) -> list[str]:
    """What the file has that may be the text, and was not read."""
    return [*container.unread()] or [*causes_in_text(container.text or container.sample)][:1]


def causes_in_text(text: str) -> Iterator[str]:
    return (cause for pattern, cause in _NOT_AS_LETTERS if regex.search(pattern, text))


@contextmanager
def causes_named(container: Container) -> Iterator[None]:
    """Adds them to the refusal of a file whose cells have no verse."""
    try:
        yield
    except NoVerseError as error:
        raise NoVerseError("; ".join([str(error), *causes(container)])) from None
