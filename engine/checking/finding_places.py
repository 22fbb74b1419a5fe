"""Where a finding lies in a document, which may be only one file of the text that was checked."""

from dataclasses import replace

from engine.checking.findings import Finding
from engine.documents.document import Document
from engine.documents.locations import Locator
from engine.script.alphabet import WORD, to_bundled


def position_of(finding: Finding, document: Document) -> tuple[int, int] | None:
    """The cell and the offset. None if the document has nothing at the finding's location."""
    source, locator = document._layout, Locator(document)
    cells, (cell, offset) = source.opened.container.cells, finding._position
    wanted = replace(finding.location, file=document.name)
    # In a text of several files the cells have other numbers, but offsets in them are the same.
    for each in (cell, *range(len(cells))):
        is_there = each < len(cells) and offset < len(cells[each].text)
        if is_there and locator.location(each, offset) == wanted:
            return each, offset
    return None


def word_at(document: Document, cell: int, offset: int) -> tuple[int, int] | None:
    """The index of the verse at a position, and the number of the word that begins there."""
    source = document._layout
    for index, entry in enumerate(source.layout.entries):
        if any(each.cell == cell and each.start <= offset < each.end for each in entry.pieces):
            starts = [token[:2] for token in source.tokens(index)]
            before = starts.index((cell, offset)) if (cell, offset) in starts else 0
            text = to_bundled("".join(source.lines[index][: 2 * before + 1]))
            return index, len(WORD.findall(text)) + 1
    return None
