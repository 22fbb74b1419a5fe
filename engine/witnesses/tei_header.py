"""What the header of a TEI file says of its manuscript, and of who transcribed it."""

from xml.etree.ElementTree import Element

from engine.witnesses.catalogue import Catalogue, Dating


def title_of(root: Element) -> str:
    shelfmark = ", ".join(_said(root, "msDesc/msIdentifier/*"))
    return next(iter(_said(root, "titleStmt/title")), shelfmark)


def credit_of(root: Element, licence: str) -> str:
    """`licence` is for a source whose files do not state theirs."""
    licences = [
        " ".join(filter(None, (_words(each), each.get("target"))))
        for each in _in_header(root, "publicationStmt//licence")
    ]
    parts = (
        *_said(root, "titleStmt/author"),
        *_said(root, "titleStmt/editor"),
        *map(_responsibility, _in_header(root, "titleStmt/respStmt")),
        *_said(root, "publicationStmt/publisher"),
        *_said(root, "publicationStmt/authority"),
        *_said(root, "publicationStmt//orgName"),
        *(licences or [licence]),
    )
    return "; ".join(filter(None, parts))


def catalogue_of(root: Element) -> Catalogue:
    notes = _in_header(root, "scriptNote") + _in_header(root, "handNote")
    scripts = _said(root, "scriptNote") or [each.get("script", "") for each in notes]
    return Catalogue(
        next(map(_dating, _in_header(root, "origDate")), Dating()),
        ", ".join(dict.fromkeys(filter(None, scripts))),
        ", ".join(_said(root, "provenance") or _said(root, "origPlace")),
        is_manuscript=bool(_in_header(root, "msDesc")),
    )


def _dating(date: Element) -> Dating:
    """The attributes are always Gregorian, whatever calendar the words use."""
    first, last = (
        (date.get(each) or date.get(other) or date.get("when", "")).partition("-")[0].lstrip("0")
        for each, other in (("notBefore", "from"), ("notAfter", "to"))
    )
    stated = Dating.of(f"{first}-{last}")
    if not stated.is_known:
        return Dating(_words(date)) if date.get("calendar") else Dating.of(_words(date))
    return stated._replace(text=_words(date) or stated.text)


def _responsibility(statement: Element) -> str:
    roles = " ".join(map(_words, statement.iterfind("resp")))
    names = (_words(e) for tag in ("persName", "name", "orgName") for e in statement.iterfind(tag))
    others = dict.fromkeys(each for each in names if each not in roles)
    return ": ".join(filter(None, (roles, ", ".join(others))))


def _in_header(root: Element, path: str) -> list[Element]:
    headers = root.findall("teiHeader") + root.findall("TEI/teiHeader")
    return [each for header in headers for each in header.iterfind(f".//{path}")]


def _said(root: Element, path: str) -> list[str]:
    return list(dict.fromkeys(filter(None, map(_words, _in_header(root, path)))))


def _words(element: Element) -> str:
    return " ".join("".join(element.itertext()).split())
