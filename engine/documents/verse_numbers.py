"""Which values beside a text are its sūrah, āyah and word numbers, as its words bear out."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import regex

from engine.documents.concordance import Concordance
from engine.documents.containers.cells import FILE_NAME, FOLDER_NAME, Cell, Record, has_arabic
from engine.documents.fields import spread, words_of
from engine.documents.running_text import VerseNumber
from engine.script.skeleton import loose

_SURAH_NAME = regex.compile(r"(?i)s[uūo]+ra|chap|سور[ةه]")
_AYAH_NAME = regex.compile(r"(?i)[aā]y[ae]|verse|insura|[آا]ي[ةه]")
_KEY_NAME = regex.compile(r"(?i)key|ref|loc|verse")
_WORD_NAME = regex.compile(
    r"(?i)(?:word|w|pos)[_ ]?(?:n[ou]\w*|id\w*|ind\w*|pos\w*|ition)?|.*كلم[ةه]"
)
_DIGITS = regex.compile(r"\d{1,6}")
_EXPONENT = regex.compile(r" *[0-9](?:\.[0-9]+)?[eE]\+?0*[0-5] *")
_SAMPLED = 40
_MOST_COLUMNS = 60
_NAME = -1


class NumberColumn(NamedTuple):
    """One run of digits in a value of a record, or of the record `depth` levels above it."""

    depth: int
    name: str
    part: int


class Numbering(NamedTuple):
    verse: Callable[[Record], VerseNumber | None]
    names: tuple[str, ...]
    word: Callable[[Record], int | None] = lambda _: None


class StatedNumber(NamedTuple):
    """A value that may be the number of a row's sūrah, or else of its āyah."""

    name: str
    read: Callable[[Record], int | None]
    is_surah: bool
    is_named_so: bool


def stated_numbers(records: Sequence[Record], concordance: Concordance) -> list[StatedNumber]:
    """All that the file itself states: no place in a list, and no name of a file."""
    numbers = []
    for column in list(dict.fromkeys(e for record in records for e in _columns(record)))[
        :_MOST_COLUMNS
    ]:
        name, read = column.name, _reader(column, concordance)
        if name.endswith("position") or name in (FILE_NAME, FOLDER_NAME):
            continue
        is_key = bool(_KEY_NAME.search(name))
        if column.part <= 0 and (is_key or _SURAH_NAME.search(name)):
            numbers.append(StatedNumber(name, read, True, True))
        is_named = bool(_AYAH_NAME.search(name)) or (is_key and column.part == 1)
        numbers.append(StatedNumber(name, read, False, is_named))
    return numbers


def find_numbering(cells: Sequence[Cell], concordance: Concordance) -> Numbering | None:
    sample = [
        (cell.record, [*map(loose, words[-6:])])
        for cell in spread(cells, _SAMPLED)
        if (words := words_of(cell.text[-400:], concordance))
    ]
    if not sample:
        return None
    columns = list(dict.fromkeys(each for record, _ in sample[:3] for each in _columns(record)))
    readers = {each: _reader(each, concordance) for each in columns[:_MOST_COLUMNS]}
    words_at = lru_cache(maxsize=None)(concordance.words_at)

    def within(column: NumberColumn, last: int) -> bool:
        values = (readers[column](record) for record, _ in sample)
        return 2 * sum(each is not None and each <= last for each in values) > len(sample)

    def agreement(numbering: Numbering) -> int:
        numbers = ((numbering.verse(record), keys) for record, keys in sample)
        return sum(
            number is not None and 2 * sum(map(words_at(*number).__contains__, keys)) > len(keys)
            for number, keys in numbers
        )

    corpus = concordance.reading.outline
    longest = max(each.ayah_count for each in corpus.surahs)
    surahs = [each for each in readers if within(each, len(corpus.surahs))]
    ayat = [each for each in readers if within(each, longest)]
    pairs = sorted((p for p in product(surahs, ayat) if p[0] != p[1]), key=_naming, reverse=True)
    candidates = [_paired(readers[a], readers[b], (a.name, b.name)) for a, b in pairs]
    numbered = [verse[:2] for verse in corpus.verses if verse.ayah]
    candidates += [each for c, read in readers.items() for each in _single(read, c.name, numbered)]
    best = max(candidates, key=agreement, default=None)
    if best is None or agreement(best) < 0.6 * len(sample):
        # Another count of the verses, or another text: then only the names can tell.
        return candidates[0] if pairs and _naming(pairs[0]) >= (2, -1) else None

    def word_agreement(column: NumberColumn) -> tuple[int, bool]:
        agreeing = 0
        for record, keys in sample:
            number, word = best.verse(record), readers[column](record)
            agreeing += bool(number and word and words_at(*number)[word - 1 : word] == keys)
        return agreeing, bool(_WORD_NAME.fullmatch(column.name))

    word = max(ayat, key=word_agreement, default=None)
    if word is None or word_agreement(word)[0] < 0.6 * len(sample):
        # Signs may have rows and numbers of their own, which shifts those of the words.
        named = (each for each in ayat if not each.depth and _WORD_NAME.fullmatch(each.name))
        if (word := next(named, None)) is None:
            return best
    return Numbering(best.verse, (*best.names, word.name), readers[word])


def _columns(record: Record) -> list[NumberColumn]:
    columns, depth = [], 0
    level: Record | None = record
    while level:
        for name, value in level.values.items():
            parts = range(len(_numbers(value))) or (
                [_NAME] if has_arabic(value) and len(value) < 40 else []
            )
            columns += [NumberColumn(depth, name, part) for part in parts]
        level, depth = level.parent, depth + 1
    return columns


def _numbers(value: str) -> list[int]:
    if _EXPONENT.fullmatch(value):
        return [round(float(value))]
    is_error = value.startswith("#") and value.endswith("!")  # As in a spreadsheet's #DIV/0!
    return [] if is_error or len(value) > 40 else [*map(int, _DIGITS.findall(value)[:3])]


def _reader(column: NumberColumn, concordance: Concordance) -> Callable[[Record], int | None]:
    depth, name, part = column

    @lru_cache(maxsize=1024)
    def number(value: str) -> int | None:
        if part == _NAME:
            return concordance.surah_named(value) or None
        numbers = _numbers(value)
        return numbers[part] if part < len(numbers) else None

    def read_own(record: Record) -> int | None:
        return number(record.values.get(name, ""))

    def read(record: Record) -> int | None:
        for _ in range(depth):
            record = record.parent or Record({})
        return number(record.values.get(name, ""))

    return read if depth else read_own


def _naming(pair: tuple[NumberColumn, NumberColumn]) -> tuple[int, int]:
    """How well the names of two columns fit; then whether they are numbers that the file states."""
    surah, ayah = pair
    if surah[:2] == ayah[:2] and (surah.part, ayah.part) == (0, 1):
        return (2 if _KEY_NAME.search(surah.name) else 1), -1
    is_surah = _SURAH_NAME.search(surah.name) and not _AYAH_NAME.search(surah.name)
    fits = bool(is_surah and surah.part <= 0) + bool(_AYAH_NAME.search(ayah.name) and not ayah.part)
    return fits, -2 * sum(each.name.endswith("position") or each.part == _NAME for each in pair)


def _paired(
    surah: Callable[[Record], int | None],
    ayah: Callable[[Record], int | None],
    names: tuple[str, str],
) -> Numbering:
    def verse(record: Record) -> VerseNumber | None:
        first, second = surah(record), ayah(record)
        return (first, second) if first and second is not None else None

    return Numbering(verse, names)


def _single(
    read: Callable[[Record], int | None], name: str, verses: list[VerseNumber]
) -> list[Numbering]:
    """One number for both: the āyah's place in the whole text, or 2255 for 2:255."""

    def counted(record: Record) -> VerseNumber | None:
        number = read(record) or 0
        return verses[number - 1] if 0 < number <= len(verses) else None

    def joined(record: Record) -> VerseNumber | None:
        return divmod(number, 1000) if (number := read(record) or 0) > 1000 else None

    return [Numbering(counted, (name,)), Numbering(joined, (name,))]
