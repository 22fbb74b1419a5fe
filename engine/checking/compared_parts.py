"""Which pieces of a file are compared with the print.

The rules run only on what is surely a verse. A check must also see the verses that are too damaged
for that.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from engine.documents.decoded_file import DecodedFile
from engine.documents.file_verse import CellSpan, FileVerse
from engine.documents.recognition.print_index import consonants_of
from engine.documents.recognition.verse_matcher import VerseMatcher

_FEWEST_WORDS = 8


def compared_parts(source: DecodedFile) -> list[DecodedFile]:
    layout = source.layout
    if _has_a_word_a_row(source):
        rows = sorted((*layout.entries, *layout.strays), key=lambda each: each.pieces[0])
        return [_decoded(source, list(_as_verses(_whole_cells(rows, source), source)))]
    is_little = len(layout.strays) <= 2 + len(layout.entries) / 5
    strays = [each for each in layout.strays if is_little or each.surah or each.place]
    if not strays or len(strays) > 2 + len(layout.entries):  # As the rows of a commentary.
        return [source]
    return [source, _decoded(source, strays)]


def _decoded(source: DecodedFile, entries: list[FileVerse]) -> DecodedFile:
    named = None if source.concordance.reading.codes else source.spelling.name
    layout = replace(source.layout, entries=entries)
    return DecodedFile(source.name, source.opened, layout, named, source.concordance)


def _has_a_word_a_row(source: DecodedFile) -> bool:
    """And no numbers. One wrong word cannot be placed by itself, but can in its verse."""
    entries = source.layout.entries
    single = sum(len(line) == 3 for line in source.lines)
    is_a_run = sum(bool(each.place) for each in entries) > len(entries) / 2
    return (
        is_a_run
        and single > 0.8 * len(entries) > _FEWEST_WORDS
        and not any(e.surah for e in entries)
    )


def _whole_cells(rows: list[FileVerse], source: DecodedFile) -> list[FileVerse]:
    """A word without a vowel sign was taken for prose."""
    cells = source.opened.container.cells
    if not (field := cells[rows[0].pieces[0].cell].field):
        return rows
    places = {each.pieces[0].cell: each.place for each in rows}
    return [
        FileVerse(0, 0, [CellSpan(number, 0, len(cell.text))], place=places.get(number))
        for number, cell in enumerate(cells)
        if cell.field == field
    ]


def _as_verses(rows: Sequence[FileVerse], source: DecodedFile) -> Iterator[FileVerse]:
    index, cells = source.concordance.index, source.opened.container.cells
    matcher, start = VerseMatcher(index), 0
    following = dict(zip(index.verse_starts, index.corpus.verses, strict=False))
    for end, row in enumerate(rows, 1):
        verse = row.place and row.place.start < row.place.end and following.get(row.place.end)
        if end == len(rows) or (verse and (verse.is_basmala or end - start >= _FEWEST_WORDS)):
            pieces = [piece for each in rows[start:end] for piece in each.pieces]
            words = consonants_of(" ".join(cells[n].text[first:last] for n, first, last in pieces))
            yield FileVerse(0, 0, pieces, place=matcher.alone(words, ""))
            start = end
