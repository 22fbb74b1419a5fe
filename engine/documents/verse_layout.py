"""Where the verses lie in a file's cells, and in which order they are read."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby

from engine.documents.concordance import Concordance
from engine.documents.containers.cells import Cell, Container
from engine.documents.fields import Choice, Field, field_choices, listed_names, spread
from engine.documents.file_verse import CellSpan, FileVerse
from engine.documents.recognition.verses import verses_among
from engine.documents.running_text import VerseFinder, VerseNumber, VerseSpan
from engine.documents.verse_numbers import Numbering, find_numbering
from engine.errors import NoVerseError, UsageError
from engine.script.skeleton import loose

_Row = tuple[int | None, int]
"""A word's number, if it has one, and its cell."""


@dataclass
class Layout:
    kind: str
    entries: list[FileVerse]
    field: str | None = None
    fields: tuple[str, ...] = ()
    """All that have Arabic."""
    remarks: tuple[str, ...] = ()
    """What was chosen, in words for the user."""
    warnings: tuple[str, ...] = ()
    wanted: str | None = None
    """The field that the user named."""
    everything: bool = False
    """Whether the user asked for all vowelled Arabic, and not only for the verses."""
    has_verses: bool = True
    """If not, the entries are phrases that the print does not have."""
    others: int = 0
    """How many Arabic titles, citations and pieces of prose are no entries."""
    in_other_spelling: int = 0
    """How many verses are no entries, because they are spelt unlike the rest."""
    refusal: str = ""
    """Set if it has no verse and so may not be changed. It may still be a manuscript to collate."""
    strays: tuple[FileVerse, ...] = ()
    """What stands where a verse could, but was not taken for one."""
    passed_over: tuple[str, ...] = ()
    """The fields that have the same verses again."""
    numbered_by: tuple[str, ...] = ()
    """The names of the columns that gave the entries their numbers."""

    @property
    def is_numbered_by_position(self) -> bool:
        return any(name.endswith("position") for name in self.numbered_by[:2])


def find_layout(
    container: Container, wanted: str | None, everything: bool, name: str, concordance: Concordance
) -> Layout:
    if container.cells and container.cells[0].field:
        return _of_fields(container, wanted, everything, name, concordance)
    if wanted is not None:
        raise UsageError(f"{name} has no fields with Arabic to choose from: it is {container.kind}")
    prose = VerseFinder("\n".join(cell.text for cell in container.cells), concordance)
    entries = [
        entry
        for number, cell in enumerate(container.cells)
        for entry in _entries(number, prose.stretches(cell.text))
    ]
    is_numbered = any(entry.surah for entry in entries)
    kind = "numbered lines" if is_numbered and container.kind == "plain text" else container.kind
    ordered = _in_reading_order(entries, container.cells, concordance, by_number=False)
    layout = Layout(kind, ordered, everything=everything, others=prose.left_alone)
    layout = _with_verses_only(layout, container.cells, concordance)
    if entries and not (layout.has_verses or everything or container.kind == "plain text"):
        refusal = f"{name} has Arabic, but no verse; to process it, give --everything"
        return replace(layout, refusal=refusal)
    return layout


def _with_verses_only(layout: Layout, cells: list[Cell], concordance: Concordance) -> Layout:
    """Without any verse, all entries stay, since people try the rules on phrases of their own."""
    verses, others = verses_among(layout.entries, layout.others, cells, concordance)
    if layout.everything or not verses:
        return replace(layout, has_verses=bool(verses))
    taken = {each.pieces[0] for each in verses}
    quoting = {each.pieces[0].cell for each in verses if cells[each.pieces[0].cell].field}
    strays = (
        e for e in layout.entries if e.pieces[0] not in taken and e.pieces[0].cell not in quoting
    )
    return replace(layout, entries=verses, others=others, strays=tuple(strays))


def _of_fields(
    container: Container, wanted: str | None, everything: bool, name: str, concordance: Concordance
) -> Layout:
    """Takes the likeliest choice of fields that has verses."""
    choices = field_choices(container.cells, wanted, name, concordance)
    likeliest = None
    for choice in choices.likeliest_first:
        layout = _of_choice(container, choice, concordance)
        layout = replace(layout, wanted=wanted, everything=everything)
        layout = _with_verses_only(layout, container.cells, concordance)
        if layout.has_verses or everything or wanted is not None or not choices.names:
            return layout
        likeliest = likeliest or layout
    refusal = (
        f"{name} has Arabic in {listed_names(choices.names)}, but none of it looks Qurʾānic: it "
        "has no verse; to process it all the same, give --field or --everything"
    )
    if likeliest is None:
        raise NoVerseError(refusal)
    return replace(likeliest, refusal=refusal)


def _of_choice(container: Container, choice: Choice, concordance: Concordance) -> Layout:
    cells = container.cells
    entries: list[FileVerse] = []
    numberings, left_alone = [], 0
    for each in choice.texts:
        numbering = find_numbering([cells[n] for n in each.cells], concordance)
        numberings.append(numbering)
        if numbering and _has_a_row_a_word(each, cells, numbering):
            entries += _word_rows(each, cells, numbering, concordance)
            continue
        prose = VerseFinder("\n".join(cells[n].text for n in spread(each.cells, 200)), concordance)
        for n in each.cells:
            number = numbering.verse(cells[n].record) if numbering else None
            entries += _entries(n, prose.stretches(cells[n].text, number))
        left_alone += prose.left_alone
    entries.sort(key=lambda entry: min(entry.pieces))
    for each in choice.basmalas:
        entries = _with_basmalas(entries, each, cells, concordance)

    names = [choice.names[each.path] for each in (*choice.texts, *choice.basmalas)]
    numbers = dict.fromkeys(numberings[0].names) if numberings and numberings[0] else ()
    listed = [*names[:4], "…"] if len(names) > 4 else names
    remarks = [f"text in {', '.join(listed)}"] if names else []
    remarks.append(f"numbers in {', '.join(numbers)}" if numbers else "no numbers")
    warnings = [
        f"{choice.names[each.path]} has the same verses and is left alone; --field chooses it"
        for each in choice.passed_over[:4]
    ]
    if all(numberings) and (count := sum(not entry.surah for entry in entries)):
        warnings.append(f"rows without a readable sūrah and āyah number: {count:,}")
    return Layout(
        container.kind,
        _in_reading_order(entries, cells, concordance, by_number=all(numberings)),
        names[0] if names else None,
        tuple(choice.names.values()),
        tuple(remarks),
        tuple(warnings),
        others=left_alone,
        passed_over=tuple(choice.names[each.path] for each in choice.passed_over),
        numbered_by=numberings[0].names if numberings and numberings[0] else (),
    )


def _entries(cell: int, stretches: list[VerseSpan]) -> list[FileVerse]:
    entries: list[FileVerse] = []
    for each in stretches:
        piece = CellSpan(cell, each.start, each.end)
        if each.continues and entries[-1].ayah == each.ayah:
            entries[-1].pieces.append(piece)
        else:
            set_apart = each.set_apart or not entries
            entries.append(FileVerse(*each[:2], [piece], set_apart, is_quoted=each.is_quoted))
    return entries


def _has_a_row_a_word(field: Field, cells: list[Cell], numbering: Numbering) -> bool:
    if sum(len(words) == 1 for words in field.sample) < 0.8 * len(field.sample):
        return False
    if numbering.word(cells[field.cells[0]].record) is not None:
        return True
    numbers = [numbering.verse(cells[n].record) for n in field.cells]
    return len(set(numbers)) < len(numbers)


def _word_rows(
    field: Field, cells: list[Cell], numbering: Numbering, concordance: Concordance
) -> Iterator[FileVerse]:
    rows: dict[VerseNumber, list[_Row]] = defaultdict(list)
    number = (0, 0)
    verse_of, word_of = numbering.verse, numbering.word
    for n in field.cells:
        record = cells[n].record
        number = verse_of(record) or number
        rows[number].append((word_of(record), n))
    for number, words in rows.items():
        if all(word for word, _ in words):
            words = _each_copy_in_order(words)
        count = concordance.word_count(*number)
        # A list of chosen words skips some, and no rule may cross what is missing.
        runs = groupby(enumerate(words), lambda row: row[1][0] and row[1][0] - row[0])
        for run in ([row for _, row in group] for _, group in runs):
            pieces = [_trimmed(n, cells[n].text) for _, n in run]
            (first, _), (last, cell) = run[0], run[-1]
            is_cut = (
                last
                and last < count
                and not loose(cells[cell].text).endswith(concordance.words_at(*number)[-1])
            )
            yield FileVerse(*number, pieces, first_word=first or 1, cut_after=bool(is_cut))


def _each_copy_in_order(words: list[_Row]) -> list[_Row]:
    if len(dict(words)) == len(words):
        return sorted(words)
    seen: Counter[int | None] = Counter()
    copies = []
    for word, _ in words:
        copies.append(seen[word])
        seen[word] += 1
    return [row for _, row in sorted(zip(copies, words, strict=True))]


def _trimmed(cell: int, text: str) -> CellSpan:
    return CellSpan(cell, len(text) - len(text.lstrip()), len(text.rstrip()))


def _with_basmalas(
    entries: list[FileVerse], field: Field, cells: list[Cell], concordance: Concordance
) -> list[FileVerse]:
    """A basmala goes before the verse in whose record it stands, or else before the next one."""
    by_record = {
        id(cells[each.pieces[0].cell].record): n for n, each in reversed([*enumerate(entries)])
    }
    starts = [min(each.pieces).cell for each in entries]
    prose, placed = VerseFinder("", concordance), []
    for n in field.cells:
        at = by_record.get(id(cells[n].record), bisect_left(starts, n))
        surah = entries[at].surah if at < len(entries) else 0
        placed += [
            (at, 0, each) for each in _entries(n, prose.stretches(cells[n].text, (surah, 0)))
        ]
    placed += [(n, 1, each) for n, each in enumerate(entries)]
    return [each for _, _, each in sorted(placed, key=lambda row: row[:2])]


def _in_reading_order(
    entries: list[FileVerse], cells: list[Cell], concordance: Concordance, by_number: bool
) -> list[FileVerse]:
    """Rows may be in any order. A verse may be there twice: each copy has its own neighbours."""
    counts = Counter((each.surah, each.ayah) for each in entries if each.surah)
    seen: Counter[tuple[int, int, str]] = Counter()
    keys, number = [], (0, 0)
    for each in entries:
        number, copy = (each.surah, each.ayah) if each.surah else number, 0
        if counts[each.surah, each.ayah] > 1:
            text = "".join(loose(cells[n].text[start:end]) for n, start, end in each.pieces)
            # A verse may also be given in parts, of which two can be alike.
            if 2 * len(text) > len("".join(concordance.words_at(*number))):
                copy = seen[*number, text]
                seen[*number, text] += 1
        keys.append((copy, number if by_number else (0, 0)))
    return [entries[n] for n in sorted(range(len(entries)), key=keys.__getitem__)]
