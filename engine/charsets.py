"""The encoding that an HTML or XML file declares, and its code pages as browsers read them."""

import codecs
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import regex

AS_IN_BROWSERS = "tajweed-as-in-browsers"
"""The name of an error handler for code pages."""

_HEAD = 100_000
_XML = r"""\s*+<\?xml(?=\s)(?:[^>]*?\sencoding\s*=\s*["']([^"'>]*+))?"""
_HTML = r"(?i)<(?:!DOCTYPE\s+html|html)\b"
# Comments, scripts and the attributes of other tags may quote a meta tag.
_TAG = (
    r"(?is)<!--.*?(?:-->|\Z)|<script\b.*?(?:</script|\Z)|<(?P<tag>[a-z][^\s/>]*+)"
    r"""(?:[\s/]*+(?P<key>[^\s/>=]++)(?:\s*+=\s*+|)"""
    r"""(?P<value>(?<==\s*)(?:"[^"]*+"|'[^']*+'|[^\s>]*+)|))*+"""
)
_LABEL = r"""["']?\s*+([^\s"';/]++)"""
# Browsers read these labels as the larger sets that Windows made of them.
_LARGER = {"shift_jis": "cp932", "euc-kr": "cp949", "gbk": "gb18030", "x-user-defined": "cp1252"}


class Declaration(NamedTuple):
    label: str
    start: int
    codec: str | None
    """Python's name for it, if the label is known."""


def declarations(text: str) -> list[Declaration]:
    """The one that counts comes first. An XHTML page may have two."""
    head = text[:_HEAD]
    xml, is_page = regex.match(_XML, head) if "<?xml" in head else None, False
    if "<" in head:
        is_page = bool(regex.search(_HTML, head[:2000])) or (not xml and head.lstrip()[0] == "<")
    found = sorted(_of_meta_tags(head), key=lambda each: not each.codec) if is_page else []
    if xml and xml[1]:
        found.append(Declaration(xml[1], xml.start(1), codec_named(xml[1], in_xml=True)))
    return found


def codec_named(label: str, in_xml: bool) -> str | None:
    """To a browser, Latin-1 and ASCII mean Windows-1252. In XML they mean what they say."""
    if label.lower() in ("utf-8", "utf-32"):
        return label.lower()
    import webencodings

    with suppress(LookupError):
        if (known := webencodings.lookup(label)) and known.name != "replacement":
            if in_xml:
                with suppress(LookupError):
                    return codecs.lookup(label).name
            return _LARGER.get(known.name) or str(known.codec_info.name)
    return None


def _of_meta_tags(head: str) -> Iterator[Declaration]:
    for tag in regex.finditer(_TAG, head):
        if (tag["tag"] or "").lower() != "meta":
            continue
        keys = [each.lower() for each in tag.captures("key")]
        values = dict(reversed([*zip(keys, tag.spans("value"), strict=True)]))
        label = None
        if "charset" in values:
            label = regex.compile(_LABEL).match(head, *values["charset"])
        elif "content-type" in head[slice(*values.get("http-equiv", (0, 0)))].lower():
            pattern = regex.compile(rf"(?i)charset\s*+=\s*+{_LABEL}")
            label = pattern.search(head, *values.get("content", (0, 0)))
        if label:
            yield Declaration(label[1], label.start(1), codec_named(label[1], in_xml=False))


def _as_in_browsers(error: UnicodeError) -> tuple[str | bytes, int]:
    """The gaps in a Windows code page are control characters. What it lacks is a reference."""
    if isinstance(error, UnicodeEncodeError):
        codes = map(ord, error.object[error.start : error.end])
        return b"".join(bytes([n]) if n < 0xA0 else b"&#%d;" % n for n in codes), error.end
    assert isinstance(error, UnicodeDecodeError)
    if error.encoding == "charmap" and (byte := error.object[error.start]) < 0xA0:
        return chr(byte), error.start + 1
    raise error


codecs.register_error(AS_IN_BROWSERS, _as_in_browsers)
