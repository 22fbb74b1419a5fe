"""References and ranges as people type them: 2:255:3, ٢:٢٥٥, baqara 255, juz 30, 2:285-3:2."""

import unicodedata
from bisect import bisect_right

import regex

from engine.editions import surah_names
from engine.editions.corpus import Corpus, Reference, Surah
from engine.editions.reading import Reading
from engine.errors import UsageError

_NUMBERS = r"\d{1,6}(?:\s*[:.\s]\s*\d{1,6})"
_REFERENCE = regex.compile(rf"(?i)(?:q\.?\s*)?({_NUMBERS}{{0,2}})")
_NAMED = regex.compile(r"(?P<name>['‘’]?\p{L}\D{0,40}?)[\s:.]*(?P<numbers>\d.*|)")
_DIVISION = regex.compile(
    r"(?i)(?:(?P<juz>j(?:uz[ʾ'’]?)?|(?:ال)?جزء)|p(?:ages?|p)?\.?|(?:ال)?صفحة)\s*(?P<number>\d{1,6})"
)
_DIVISIONS = regex.compile(rf"{_DIVISION.pattern}(?:\s*[-–—]\s*(?P<last>\d{{1,6}}))?")


def parse_reference(text: str, reading: Reading) -> Reference:
    """A place in the text. A sūrah, a juzʾ or a page stands for its beginning."""
    text, corpus = _visible(text), reading.corpus
    if division := _DIVISION.fullmatch(text):
        start = _division_start(corpus, bool(division["juz"]), int(division["number"]))
        return corpus.reference_at(start)
    return _reference(corpus, *_numbers(_by_number(text, corpus)))


def parse_range(text: str, corpus: Corpus) -> list[int]:
    """Indexes into the verses, for `all`, `2`, `2:1-5`, `2:285-3:2`, `juz 30`, `page 3-5` or a
    comma list. A word stands for its āyah."""
    indexes: list[int] = []
    for part in regex.split(r"[,،]", _visible(text)):
        if found := _DIVISIONS.fullmatch(part.strip()):
            indexes += _divisions(corpus, found)
        else:
            indexes += _one_range(corpus, _by_number(part.strip(), corpus))
    return list(dict.fromkeys(indexes))


def words_of_range(text: str, corpus: Corpus) -> list[int]:
    """Positions in the stream of words. It takes what `parse_range` takes, and also `2:255:3`,
    `2:255:3-5` and `2:255:50-256:2`, which stand for those words alone."""
    positions: list[int] = []
    for part in regex.split(r"[,،]", _visible(text)):
        positions += _words(corpus, _by_number(part.strip(), corpus)) or (
            position
            for index in parse_range(part, corpus)
            for position in range(*corpus.word_starts[index : index + 2])
        )
    return list(dict.fromkeys(positions))


def juz_and_page(reference: Reference, reading: Reading) -> tuple[int, int]:
    text = reading.corpus
    # A basmala is printed with the āyah that it opens.
    position = text.position_of(reference if reference.ayah else Reference(reference.surah, 1))
    return bisect_right(text.juz_starts, position), bisect_right(text.page_starts, position)


def _words(corpus: Corpus, text: str) -> range:
    """Empty, unless it begins with the reference of a word."""
    ends = [each.strip() for each in regex.split(r"[-–—]", text, maxsplit=1)]
    if not _REFERENCE.fullmatch(ends[0]) or len(first := _numbers(ends[0])) < 3:
        return range(0)
    last = _numbers(ends[-1])
    last = first[: len(first) - len(last)] + last
    start, end = (corpus.position_of(_reference(corpus, *each)) for each in (first, last))
    if end < start:
        raise UsageError(f"the range {text!r} ends before it starts")
    return range(start, end + 1)


def _reference(corpus: Corpus, surah: int, ayah: int = 1, word: int | None = None) -> Reference:
    index = _verse_index(corpus, surah, ayah)
    verse = corpus.verses[index]
    if word is not None and not 1 <= word <= (count := corpus.word_count(index)):
        has = f"{verse.label} has {count} words" if count > 1 else f"{verse.label} has 1 word"
        raise UsageError(has)
    return Reference(verse.surah, verse.ayah, word or 0)


def _one_range(corpus: Corpus, text: str) -> range:
    if text.lower() == "all":
        return range(len(corpus.verses))
    ends = [_numbers(end.strip()) for end in regex.split(r"[-–—]", text, maxsplit=1)]
    first, last = ends[0], ends[-1]
    if len(ends) == 1:
        first = last = first[:2]
    if len(first) > 2 or len(last) > 2:
        raise UsageError(f"{text!r} names a word; a range is made of āyāt, as in 2:1-5")
    if len(first) == 2 and len(last) == 1:
        last = [first[0], last[0]]
    if len(first) == 1:
        first = [first[0], 0 if (first[0], 0) in corpus.index else 1]
    if len(last) == 1:
        last = [last[0], _surah(corpus, last[0]).ayah_count]
    start, end = _verse_index(corpus, *first), _verse_index(corpus, *last)
    if end < start:
        raise UsageError(f"the range {text!r} ends before it starts")
    return range(start, end + 1)


def _divisions(corpus: Corpus, typed: regex.Match[str]) -> range:
    """The āyāt that begin in them, each first āyah with its basmala."""
    is_juz, first = bool(typed["juz"]), int(typed["number"])
    last = int(typed["last"] or first)
    start = _division_start(corpus, is_juz, first)
    _division_start(corpus, is_juz, last)
    if last < first:
        raise UsageError(f"the range {typed[0]!r} ends before it starts")
    end = [*(corpus.juz_starts if is_juz else corpus.page_starts), corpus.word_starts[-1]][last]
    indexes = (corpus.locate(position)[0] for position in (start, end))
    return range(*(n - 1 if n and corpus.verses[n - 1].is_basmala else n for n in indexes))


def _by_number(text: str, corpus: Corpus) -> str:
    """The same with the number of a sūrah in place of its name."""
    found = _NAMED.fullmatch(text)
    if not found or text.lower() == "all" or _REFERENCE.match(text):
        return text
    if (surah := surah_names.named(found["name"], corpus.surahs)) is None:
        return text
    return f"{surah.number}:{found['numbers']}".rstrip(":")


def _visible(text: str) -> str:
    """References pasted from Arabic pages carry direction marks."""
    return "".join(each for each in text if unicodedata.category(each) != "Cf").strip()


def _numbers(text: str) -> list[int]:
    if not (match := _REFERENCE.fullmatch(text)):
        raise UsageError(
            f"{text!r} is not a reference; write sūrah:āyah, as in 2:255 or baqara 255"
        )
    return [int(number) for number in regex.findall(r"\d+", match[1])]


def _surah(corpus: Corpus, number: int) -> Surah:
    if not 1 <= number <= len(corpus.surahs):
        raise UsageError(f"there is no sūrah {number}: the Qurʾān has {len(corpus.surahs)}")
    return corpus.surahs[number - 1]


def _verse_index(corpus: Corpus, number: int, ayah: int) -> int:
    surah = _surah(corpus, number)
    if (number, ayah) in corpus.index:
        return corpus.index[number, ayah]
    if ayah == 0:
        raise UsageError(f"{surah.name} has no basmala before āyah 1")
    raise UsageError(f"{surah.name} has {surah.ayah_count} āyāt")


def _division_start(corpus: Corpus, is_juz: bool, number: int) -> int:
    starts = corpus.juz_starts if is_juz else corpus.page_starts
    if not starts:
        raise UsageError("pages and aǧzāʾ are known only once the text of the reading is added")
    if not 1 <= number <= len(starts):
        raise UsageError(f"the Qurʾān has {len(starts)} {'aǧzāʾ' if is_juz else 'pages'}")
    return starts[number - 1]
