"""Tanzil's XML: <sura index=…><aya index=… text=… bismillah=…/></sura>."""

import html
from xml.parsers import expat

import regex

from engine.documents.layout import Layout
from engine.editions.corpus import Verse
from engine.errors import InputError

_DECLARED_ENCODING = regex.compile(r"""^(\s*<\?xml[^>]*?encoding\s*=\s*["'])(?!(?i:utf-8))[^"']*""")
_TAG = regex.compile(
    r"""<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>"""
    r"""|<(?P<tag>sura|aya)(?:\s++(?P<key>[^\s=/>]++)\s*+=\s*+(?P<value>"[^"]*+"|'[^']*+'))*+""",
    regex.DOTALL,
)


def read_xml(text: str, name: str) -> Layout:
    # Whatever it was saved in, it is written back as UTF-8.
    text = _DECLARED_ENCODING.sub(r"\1utf-8", text)
    _check(text, name)
    verses, slots = [], []
    surah = 0
    # A parser gives no offsets of attributes, and we write back only those.
    for tag in _TAG.finditer(text):
        if not tag["tag"]:
            continue
        spans = {
            key: (start + 1, end - 1)
            for key, (start, end) in zip(tag.captures("key"), tag.spans("value"), strict=True)
        }
        index = text[slice(*spans.get("index", (0, 0)))].strip()
        if not index.isdecimal() or len(index) > 4:
            line = text.count("\n", 0, tag.start()) + 1
            raise InputError(f"{name}, line {line}: <{tag['tag']}> needs a number as its index")
        if tag["tag"] == "sura":
            surah = int(index)
            continue
        for key, ayah in (("bismillah", 0), ("text", int(index))):
            if key in spans:
                value = html.unescape(text[slice(*spans[key])])
                verses.append(Verse(surah, ayah, regex.sub(r"[\r\n]+", " ", value)))
                slots.append(spans[key])
    if not verses:
        raise InputError(f"{name} is XML, but not Tanzil's: it has no <aya> with a text attribute")
    return Layout("Tanzil XML", text, verses, slots, html.escape)


def _check(text: str, name: str) -> None:
    def refuse(*_: object) -> None:
        raise InputError(f"{name} declares XML entities, which are not read")

    parser = expat.ParserCreate()
    parser.EntityDeclHandler = refuse
    try:
        parser.Parse(text.lstrip(), True)
    except expat.ExpatError as error:
        raise InputError(f"{name} is broken XML: {error}") from None
