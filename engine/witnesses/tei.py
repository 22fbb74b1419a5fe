"""TEI: running text with its breaks and corrections, and Corpus Coranicum's lines of words."""

from xml.etree.ElementTree import Element, fromstring

import regex

from engine.documents.containers.xml_text import check_xml
from engine.editions.reading import Reading
from engine.errors import InputError
from engine.witnesses.builder import Builder
from engine.witnesses.model import ALTERED, ERASED, INSERTED, SUPPLIED, UNCLEAR, Witness

_ROOT = regex.compile(
    r"(?s)(?:[\s\ufeff]++|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*+(?:\[.*?\])?\s*+>)*+"
    r"<(?:\w++:)?(?:TEI|teiCorpus)[\s>.]"
)
_XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
_STATES = {
    "unclear": UNCLEAR,
    "supplied": SUPPLIED,
    "ex": SUPPLIED,
    "del": ERASED,
    "add": INSERTED,
    "mod": ALTERED,
    "retrace": ALTERED,
}
_NO_TEXT = {
    *("teiHeader", "facsimile", "standOff", "front", "back", "note", "head", "fw", "figure"),
    *("metamark", "desc", "label", "trailer", "witDetail", "certainty", "precision"),
}
# What the scribe wrote, as against the editor's version of it.
_SCRIBAL = ("sic", "orig", "abbr", "lem")
_SPANS = ("addSpan", "delSpan", "damageSpan")
# White space directly inside these is indentation.
_CLOSE_SET = ("w", "subst", "choice", "app")
_BLOCKS = ("p", "ab", "div", "lg", "w", "pc", "zone", "space")
_VERSE_UNITS = ("verse", "aya", "ayah", "āyah", "verse-end", "verse-divider")
_PAGE_UNITS = ("page", "folio", "leaf")
_DEEPEST = 100


def is_tei(text: str) -> bool:
    return bool(_ROOT.match(text))


def read_tei(text: str, name: str, source: str | None, reading: Reading) -> Witness:
    text = text.lstrip("\ufeff").lstrip()
    check_xml(text, name)
    root = fromstring(text)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    if len(root.findall(".//TEI")) > 1:
        raise InputError(f"{name} holds several TEI texts; give each witness a file of its own")
    reader = _TeiReader(name, has_breaks=root.find(".//lb") is not None)
    if root.find(".//add[@type='rasm']") is not None:
        reader.builder.warnings.append(
            "its additions of type rasm are read as a later hand's, "
            "though they may only mark letters that the print has not"
        )
    body = root.find(".//text")
    is_empty = body is None or not "".join(body.itertext()).strip()
    reader.read(root if body is None or is_empty else body, 0, False, 0)
    return reader.builder.witness(_title(root) or name, _credit(root), "TEI", source, reading)


class _TeiReader:
    def __init__(self, name: str, has_breaks: bool) -> None:
        self.builder = Builder()
        self._name, self._has_breaks = name, has_breaks

    def read(self, element: Element, state: int, in_word: bool, depth: int) -> None:
        if depth > _DEEPEST:
            raise InputError(f"{self._name} is XML nested more than {_DEEPEST} deep")
        if element.tag in _NO_TEXT:
            return
        self._open(element, state)
        if element.tag != "mod" or not _is_subst(element):
            state |= _STATES.get(element.tag, 0)
        if element.get("type") == "unclear":
            state |= UNCLEAR
        in_word |= element.tag == "w"
        if element.tag == "restore":
            for erased in element.iter("del"):
                erased.tag = "seg"
        if element.tag in ("choice", "app"):
            for chosen in _chosen(element):
                self.read(chosen, state, in_word, depth + 1)
            return
        is_close = in_word or element.tag in _CLOSE_SET
        self._write(element.text, state, is_close)
        for child in element:
            self.read(child, state, in_word, depth + 1)
            self._write(child.tail, state, is_close)
        if element.tag in _BLOCKS:
            self.builder.space()

    def _open(self, element: Element, state: int) -> None:
        tag, label = element.tag, element.get("n")
        unit = (element.get("unit") or "").lower() if tag == "milestone" else ""
        if tag in ("pb", "surface") or unit in _PAGE_UNITS:
            self.builder.folio(label or element.get(_XML_ID))
        elif tag in ("lb", "line") or unit == "line" or (tag == "l" and not self._has_breaks):
            number = regex.search(r"(\d{1,6})\D*$", label or "")
            self.builder.line(int(number[1]) if number else None)
        elif tag == "gap" and not state & ERASED:
            self.builder.gap()
        elif unit in _VERSE_UNITS or (tag in ("pc", "g") and element.get("type") in _VERSE_UNITS):
            self.builder.divider(state)
        elif tag in _SPANS:
            self.builder.warnings.append(f"its {tag} elements are not read; what they span is text")
        elif tag in (*_BLOCKS, "l", "cb"):
            self.builder.space()

    def _write(self, text: str | None, state: int, is_close: bool) -> None:
        if text and is_close:
            text = "".join(text.split())
        if text:
            self.builder.write(text, state)


def _is_subst(element: Element) -> bool:
    return any(child.tag in ("add", "del") for child in element)


def _chosen(choice: Element) -> list[Element]:
    readings = [each for each in choice if each.tag not in _NO_TEXT]
    return ([each for each in readings if each.tag in _SCRIBAL] or readings)[:1]


def _said(root: Element, path: str) -> list[str]:
    texts = (" ".join("".join(each.itertext()).split()) for each in root.iterfind(path))
    return list(dict.fromkeys(filter(None, texts)))


def _title(root: Element) -> str:
    shelfmark = ", ".join(_said(root, ".//msDesc/msIdentifier/*"))
    return next(iter(_said(root, ".//titleStmt/title")), shelfmark)


def _credit(root: Element) -> str:
    people = map(_responsibility, root.iterfind(".//titleStmt/respStmt"))
    licences = [
        " ".join(filter(None, (*_said(each, "."), each.get("target"))))
        for each in root.iterfind(".//publicationStmt//licence")
    ]
    parts = (
        *_said(root, ".//titleStmt/author"),
        *_said(root, ".//titleStmt/editor"),
        *people,
        *_said(root, ".//publicationStmt/publisher"),
        *_said(root, ".//publicationStmt/authority"),
        *_said(root, ".//publicationStmt//orgName"),
        *licences,
    )
    return "; ".join(filter(None, parts))


def _responsibility(statement: Element) -> str:
    roles = " ".join(_said(statement, "resp"))
    names = _said(statement, "persName") + _said(statement, "name") + _said(statement, "orgName")
    return ": ".join(filter(None, (roles, ", ".join(e for e in names if e not in roles))))
