"""Word documents: body, tables, text boxes, headers and notes, as one running text."""

import io
from functools import partial
from typing import Any

from docx.opc.oxml import serialize_part_xml
from docx.opc.package import OpcPackage
from docx.oxml import parse_xml
from docx.oxml.ns import qn

from engine.documents.containers.archives import edited_runs, faults_named, member, with_members
from engine.documents.containers.cells import Cell, Container, Edits, Record, has_arabic

_PARTS = ("main+xml", "header+xml", "footer+xml", "footnotes+xml", "endnotes+xml")
_TEXT = qn("w:t")
_STANDS_FOR = {
    qn("w:p"): "\n",
    qn("w:br"): "\n",
    qn("w:cr"): "\n",
    qn("w:tab"): "\t",
    qn("w:sym"): " ",
}


def read_word_document(data: bytes, name: str) -> Container:
    cells = []
    with faults_named(name, "Word document"):
        parts = OpcPackage.open(io.BytesIO(data)).iter_parts()
        for path in (
            part.partname.membername for part in parts if part.content_type.endswith(_PARTS)
        ):
            text = "".join(map(_text, _runs(parse_xml(member(data, path)))))
            if has_arabic(text):
                cells.append(Cell(text, (), Record({}), path))
    return Container("Word document", cells, partial(_written, data, name, cells))


def _runs(root: Any) -> list[Any]:
    return list(root.iter(_TEXT, *_STANDS_FOR))


def _text(run: Any) -> str:
    return _STANDS_FOR.get(run.tag) or run.text or ""


def _written(data: bytes, name: str, cells: list[Cell], edits: Edits) -> bytes:
    changed = {}
    with faults_named(name, "Word document"):
        for number, each in edits.items():
            root = parse_xml(member(data, cells[number].place))
            runs = _runs(root)
            for run, text in zip(runs, edited_runs([*map(_text, runs)], each), strict=True):
                if run.tag == _TEXT and text != run.text:
                    run.text = text
                    run.set(qn("xml:space"), "preserve")
            changed[cells[number].place] = serialize_part_xml(root)
        return with_members(data, changed)
