"""Compares the numbers that a file gives its verses with where the print has their words.

A file may number a verse several times: in its columns, in its key, and after its last word. Each
way that agrees with most verses is checked for all of them.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import regex

from engine.checking.slip import Slip, as_in_file, reference_of
from engine.documents.alignment.aligned_verses import AlignedVerse
from engine.documents.fields import spread
from engine.documents.verse_numbers import StatedNumber, stated_numbers
from engine.editions.corpus import Verse
from engine.script.alphabet import INVISIBLE
from engine.translation import phrase

_NO_BASMALA = phrase("this sūrah has no basmala")
_NO_NUMBER = phrase("the verse has no readable number")
_NO_SUCH_VERSE = phrase("there is no such verse")
_OF_ANOTHER = phrase("these words stand under the number {}")
_IN_COLUMN = phrase("the verse has the wrong number in {}")
_AT_ITS_END = phrase("the verse ends with the wrong number")
# The Complex's newer files write an āyah's number as one letter.
_CLOSING_NUMBER = regex.compile(
    rf"[\p{{Zs}}\p{{M}}{INVISIBLE}\u06dd\u06e9(\[{{\ufd3e\ufd3f]*+"
    r"(?:(\d{1,3}+)(?![\d:])|([\ufc00-\ufd1d]))"
)
_SAMPLED, _MOST_AGREE = 200, 0.6
# A number that is off by so little is a wrong number, and not the count of something else.
_SHIFT = 3
# With more rows of several verses than this share, those are meant, as the lines of a page are.
_FEW_ROWS = 0.05


class _Numbered(NamedTuple):
    verse: AlignedVerse
    first: Verse
    """Where the print has its first word."""
    last: Verse


def wrong_numbers(verses: Sequence[AlignedVerse]) -> dict[AlignedVerse, Slip]:
    """At most one for each verse."""
    slips: dict[AlignedVerse, Slip] = {}
    rows = []
    for verse in verses:
        corpus, indexes = verse.printed.corpus, verse.printed.verses_of(verse.window)
        row = _Numbered(verse, corpus.verses[indexes[0]], corpus.verses[indexes[-1]])
        if not _is_basmala(row):
            rows.append(row)
        elif verse.entry.surah > 1 and (verse.entry.surah, 0) not in corpus.index:
            label = f"{verse.entry.surah}:0"
            slips[verse] = Slip(
                "word-added", verse, 0, label, " ".join(verse.words), "", _NO_BASMALA
            )
    for check in (_of_layout, _of_columns, _at_ends, _beyond_their_verse):
        for slip in check(rows) if rows else ():
            slips.setdefault(slip.verse, slip)
    return slips


def _is_basmala(row: _Numbered) -> bool:
    """An unnumbered basmala may have been found as the first āyah of all."""
    is_first = row.verse.window.stop == row.verse.printed.corpus.word_starts[1]
    return row.last.is_basmala or (is_first and not row.verse.entry.ayah)


def _of_layout(rows: list[_Numbered]) -> Iterator[Slip]:
    """A place in a list is no number: after a missing verse, every later one would be wrong."""
    if rows[0].verse.source.layout.is_numbered_by_position:
        return
    has_numbers = sum(bool(each.verse.entry.surah) for each in rows) >= _MOST_AGREE * len(rows)
    for verse, first, last in rows:
        stated = verse.entry.surah, verse.entry.ayah
        if has_numbers and not verse.entry.surah and not verse.entry.is_quoted:
            yield Slip("number", verse, 0, first.label, "", first.label, _NO_NUMBER)
        if verse.entry.surah and not first[:2] <= stated <= last[:2]:
            yield Slip("number", verse, 0, first.label, "{}:{}".format(*stated), first.label)


def _beyond_their_verse(rows: list[_Numbered]) -> Iterator[Slip]:
    """Where a row is a verse, it has no words of the verse before or after."""
    rows = [each for each in rows if each.verse.entry.surah]
    several = [each for each in rows if each.first != each.last and not each.first.is_basmala]
    if 2 * len(several) > len(rows) or len(several) > 2 + _FEW_ROWS * len(rows):
        return
    for verse, *_ in several:
        corpus, indexes = verse.printed.corpus, verse.printed.verses_of(verse.span)
        stated = corpus.index.get((verse.entry.surah, verse.entry.ayah))
        own = stated if stated is not None and stated in indexes else indexes[0]
        start, end = corpus.word_starts[own : own + 2]
        outside = [
            e for e in verse.pairs if e.ours and e.theirs and not start <= e.ours.start < end
        ]
        if outside:
            printed = range(outside[0].ours.start, outside[-1].ours.stop)
            found = " ".join(as_in_file(verse, each.theirs) for each in outside)
            reason = _OF_ANOTHER.format(corpus.verses[own].label)
            reference = reference_of(corpus, printed)
            yield Slip("number", verse, outside[0].theirs.start, reference, found, "", reason)


def without_a_verse(verse: AlignedVerse) -> Slip:
    """For a numbered row that has neither the number of a verse nor the text of one."""
    label, found = f"{verse.entry.surah}:{verse.entry.ayah}", range(len(verse.words))
    return Slip("verse", verse, 0, label, as_in_file(verse, found), "", _NO_SUCH_VERSE)


def _of_columns(rows: list[_Numbered]) -> Iterator[Slip]:
    source = rows[0].verse.source
    cells = source.opened.container.cells
    rows = [each for each in rows if each.first == each.last]
    records = [cells[each.verse.entry.pieces[0].cell].record for each in rows]
    sample = list(zip(spread(records, _SAMPLED), spread(rows, _SAMPLED), strict=True))

    def agrees(column: StatedNumber) -> bool:
        right = _right_number(column)
        values = [(column.read(record), right(row.first)) for record, row in sample]
        return _numbers_the_verses(
            values, _SHIFT if column.is_named_so and not column.is_surah else 0
        )

    columns = stated_numbers([record for record, _ in sample[:3]], source.concordance)
    chosen = [each for each in columns if each.is_named_so and agrees(each)]
    # Only where nothing else numbers the āyāt, since the line of a page may agree by chance.
    if source.layout.is_numbered_by_position and all(each.is_surah for each in chosen):
        chosen += [each for each in columns if not each.is_named_so and agrees(each)][:1]
    for column in chosen:
        right = _right_number(column)
        for record, (verse, first, _) in zip(records, rows, strict=True):
            if (stated := column.read(record)) not in (None, right(first)):
                found = f"{stated}:{first.ayah}" if column.is_surah else f"{first.surah}:{stated}"
                reason = _IN_COLUMN.format(column.name)
                yield Slip("number", verse, 0, first.label, found, first.label, reason)


def _right_number(column: StatedNumber) -> Callable[[Verse], int]:
    return (lambda verse: verse.surah) if column.is_surah else (lambda verse: verse.ayah)


def _at_ends(rows: list[_Numbered]) -> Iterator[Slip]:
    cells, stated = rows[0].verse.source.opened.container.cells, []
    for row in rows:
        cell, _, end = row.verse.entry.pieces[-1]
        if mark := _CLOSING_NUMBER.match(cells[cell].text, end):
            stated.append((row, int(mark[1]) if mark[1] else ord(mark[2]) - 0xFC00 + 1))
    if _numbers_the_verses([(number, row.last.ayah) for row, number in stated], _SHIFT):
        for (verse, _, last), number in stated:
            if number != last.ayah:
                found, end = f"{last.surah}:{number}", len(verse.words)
                yield Slip("number", verse, end, last.label, found, last.label, _AT_ITS_END)


def _numbers_the_verses(values: Sequence[tuple[int | None, int]], shift: int) -> bool:
    """`values` has what is stated and what is right. A count of a sūrah's āyāt never varies."""
    near = sum(stated is not None and abs(stated - right) <= shift for stated, right in values)
    stated, right = ({each[side] for each in values} for side in (0, 1))
    varies = len(stated) >= max(_MOST_AGREE * len(right), 2 if shift else 1)
    return near >= _MOST_AGREE * len(values) and varies
