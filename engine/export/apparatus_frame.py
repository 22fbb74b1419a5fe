"""What stands before and after the text of a TEI apparatus."""

from collections.abc import Iterable

from engine.export.markup import escape

PRINT = "print"
"""The siglum of the printed text."""
CLOSING = "</body>\n</text>\n</TEI>\n"
_OPENING = """<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader>
<fileDesc>
<titleStmt><title>{title}</title></titleStmt>
<publicationStmt><p>Collated by Tajwīd Inspector.</p></publicationStmt>
<sourceDesc>
<listWit>
{witnesses}</listWit>
</sourceDesc>
</fileDesc>
<encodingDesc>
<editorialDecl><p>{method}</p></editorialDecl>
<variantEncoding method="parallel-segmentation" location="internal"/>
</encodingDesc>
</teiHeader>
<text xml:lang="ar">
<body>
"""


def document_opening(title: str, source: str, witnesses: Iterable[str], method: str) -> str:
    """`source` credits the print, and `witnesses` come from `witness_element`."""
    listed = "".join([witness_element(PRINT, source, ""), *witnesses])
    return _OPENING.format(title=escape(title), witnesses=listed, method=method)


def witness_element(siglum: str, name: str, credit: str, date_element: str = "") -> str:
    described = escape(". ".join(filter(None, (name, credit))))
    return f'<witness xml:id="{siglum}">{described}{date_element}</witness>\n'
