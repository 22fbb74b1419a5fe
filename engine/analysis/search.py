"""Finding words by their letters, their root, their sound or a pattern; and sūrahs by name."""

import json
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from itertools import accumulate, chain
from typing import Literal, get_args

import regex

from engine.analysis.occurrences import Place
from engine.editions import surah_names
from engine.editions.corpus import Reference, Surah, Verse
from engine.editions.reading import Reading
from engine.editions.word_pairs import has_same_letters, is_printed_word, pair_at
from engine.errors import UsageError
from engine.passages.passage import Passage
from engine.script.alphabet import (
    CHARACTERS,
    MARKS,
    ROUND_SUKUN,
    WORD,
    from_bundled,
    spell,
    to_bundled,
)
from engine.script.encodings.substitution import substitute
from engine.script.patterns import compile_untrusted, guarded_matches, with_alternatives
from engine.script.skeleton import bare_letters
from engine.verses.stream import BARRIER

SearchMode = Literal["text", "root", "original", "plain", "transliteration"]

_ARABIC_LETTER = regex.compile(r"(?=\p{L})\p{Arabic}")
_LATIN_LETTER = regex.compile(r"\p{Latin}")

# A root is often typed with a seat under its hamza, or with an alif for it.
_ROOT_LETTERS = str.maketrans(
    spell("ALIF ALIF_HAMZA ALIF_HAMZA_BELOW WAW_HAMZA YA_HAMZA MAQSURA") + "\u0622\u06cc\u06a9",
    spell("HAMZA HAMZA HAMZA HAMZA HAMZA YA HAMZA YA KAF"),
)


def search(query: str, mode: SearchMode, passage: Passage) -> list[Place]:
    """`original` and `plain` take a regex, with named marks, and run it on that layer.

    `text` ignores vowels and accepts modern spelling; it lists whole words before parts of words.
    """
    if mode not in get_args(SearchMode):
        raise UsageError(
            f"cannot search by {mode!r}; choose text, root, original, plain or transliteration"
        )
    if not query.strip():
        return []
    if mode == "transliteration":
        from engine.analysis.sound_search import search_by_sound

        return list(chain(*search_by_sound(query, passage)))
    reading = passage.reading
    if mode == "text" and passage.is_quran and reading.base:
        # Only the bundled text has each word in modern spelling too.
        modern = _carried_over(_by_letters(query, reading.base), reading.base, reading)
        return list(dict.fromkeys([*modern, *_by_own_letters(query, passage)]))
    if mode == "text":
        return _by_letters(query, reading) if passage.is_quran else _by_own_letters(query, passage)
    if mode == "root":
        places = _by_root(query, reading.base or reading)
        places = _carried_over(places, reading.base, reading) if reading.base else places
        return places if passage.is_quran else _in_own_text(places, passage)
    verses = passage.plain_verses if mode == "plain" else passage.verses
    text = _with_barriers(verses, passage)
    # A keyboard's sukūn is U+0652.
    pattern = compile_untrusted(query.replace(ROUND_SUKUN, MARKS["SUKUN"]))
    spans = [match.span() for match in guarded_matches(pattern, text) if match[0]]
    starts = [match.start() for match in WORD.finditer(text)]
    return _places(passage.word_starts, starts, spans)


def search_as_typed(query: str, mode: SearchMode, passage: Passage) -> list[Place]:
    """`search` for a query in the reading's own encoding, such as a word copied from its text."""
    if is_transliteration(query, mode):
        return search(query, "transliteration", passage)
    if mode == "transliteration":
        mode = "text"
    if codes := passage.reading.codes:
        query = substitute(query, codes.release_reads)
    if mode in ("original", "plain"):
        query = with_alternatives(query, _working_characters(passage.reading))
    return search(query, mode, passage)


def is_transliteration(query: str, mode: str) -> bool:
    """Whether to search by sound. Between that and `text`, the script of the query decides."""
    if mode not in ("text", "transliteration") or _ARABIC_LETTER.search(query):
        return False
    return mode == "transliteration" or _LATIN_LETTER.search(query) is not None


def find_surahs(query: str, reading: Reading) -> list[Surah]:
    """The sūrahs with this number, or with these letters in their Arabic or Latin name."""
    surahs = reading.corpus.surahs
    if not (query := query.strip()):
        return list(surahs)
    if query.isdecimal():
        number = str(int(query[:9]))
        return [surah for surah in surahs if str(surah.number).startswith(number)]
    return surah_names.containing(query, surahs)


@cache
def _working_characters(reading: Reading) -> dict[str, str]:
    """For a mark of the reading's own encoding, the marks of the rules that it can stand for."""
    found: dict[str, str] = defaultdict(str)
    for mark in dict.fromkeys(CHARACTERS.values()):
        found[substitute(mark, reading.codes.writes) if reading.codes else to_bundled(mark)] += mark
    # A keyboard's sukūn is U+0652, whatever the reading means by that.
    if MARKS["SUKUN"] not in found[ROUND_SUKUN]:
        found[ROUND_SUKUN] += MARKS["SUKUN"]
    return {own: marks for own, marks in found.items() if own != marks}


def _with_barriers(verses: Sequence[Verse], passage: Passage) -> str:
    """A verse a line, with a barrier wherever the passage leaves text out.

    `stream` would put the missing basmalas in, and so move the places.
    """
    lines = []
    for index, verse in enumerate(verses):
        if index and passage.seam_before(index):
            lines.append(BARRIER)
        lines.append(verse.text)
    return from_bundled("\n".join(lines))


def _carried_over(places: list[Place], base: Reading, reading: Reading) -> list[Place]:
    """Places of `base` in another reading, where that has the same letters."""
    found, corpus = [], reading.corpus
    for verse, first, last in places:
        start = base.corpus.word_starts[verse] - 1
        words = map(base.corpus.reference_at, range(start + first, start + last + 1))
        pairs = [pair_at(each, base, reading) for each in words]
        if all(has_same_letters(each, base, reading) for each in pairs):
            index, word = corpus.locate(pairs[0].theirs.start)
            found.append(Place(index, word, word + pairs[-1].theirs[-1] - pairs[0].theirs.start))
    return found


def _by_letters(query: str, reading: Reading) -> list[Place]:
    from quran_text import loose_key, match_fold

    corpus = reading.corpus
    inside_words: list[Place] = []
    for field, fold in (("rasm_imlai", match_fold), ("words", match_fold), ("words", loose_key)):
        text, starts = _folded(reading, field, fold)
        spans = _spans(fold(query), text)
        places = _places(corpus.word_starts, starts, spans, corpus.from_package)
        # A word copied from the print may, in modern spelling, be only a part of other words.
        if spans and _is_whole(spans[0], text):
            return list(dict.fromkeys([*places, *inside_words]))
        inside_words = inside_words or places
        if inside_words and field == "words":
            break
    return inside_words


def _by_own_letters(query: str, passage: Passage) -> list[Place]:
    from quran_text import loose_key, match_fold

    whole = _with_barriers(passage.verses, passage).replace(spell("RETURNING_YA"), spell("YA"))
    stretches = [WORD.findall(each, concurrent=False) for each in whole.split(f"\n{BARRIER}\n")]
    for fold in (match_fold, loose_key):
        text, starts = _joined(stretches, fold)
        if spans := _spans(fold(query), text):
            return _places(passage.word_starts, starts, spans)
    return []


def _spans(key: str, text: str) -> list[tuple[int, int]]:
    # Modern spelling parts words that the muṣḥaf joins, as after the yā of calling.
    pattern = " ?".join(map(regex.escape, key.split()))
    spans = [match.span() for match in regex.finditer(pattern, text)] if pattern else []
    return sorted(spans, key=lambda span: not _is_whole(span, text))


def _is_whole(span: tuple[int, int], text: str) -> bool:
    return text[span[0] - 1] == text[span[1]] == " "


@cache
def _folded(reading: Reading, field: str, fold: Callable[[str], str]) -> tuple[str, list[int]]:
    """One spelling of the whole text, with a space around every word, and where each starts."""
    data = json.loads(reading.text_file.read_bytes())
    words = [word or printed for word, printed in zip(data[field], data["words"], strict=True)]
    return _joined([words], fold)


def _joined(stretches: list[list[str]], fold: Callable[[str], str]) -> tuple[str, list[int]]:
    """The folded words as one text, and where each starts. No query matches across stretches."""
    keys = {word: fold(word) for word in set(chain(*stretches))}
    text = " "
    starts: list[int] = []
    for words in stretches:
        starts += accumulate((len(keys[word]) + 1 for word in words), initial=len(text))
        starts.pop()
        text += " ".join(keys[word] for word in words) + " \n "
    return text, starts


def _by_root(query: str, reading: Reading) -> list[Place]:
    root = bare_letters(query.translate(_ROOT_LETTERS))
    if len(root) < 2:
        raise UsageError("a root is typed as its Arabic letters, with or without spaces")
    # A doubled root is commonly written with two letters.
    wanted = reading.grammar.roots() & {root, root + root[-1]} if len(root) == 2 else {root}
    words = reading.grammar.words_of_roots(wanted)
    return [Place(reading.corpus.index[each[:2]], each.word, each.word) for each in words]


def _in_own_text(places: list[Place], passage: Passage) -> list[Place]:
    """The roots are known by place, so the word at that place must be the printed one."""
    if not any(verse.surah for verse in passage.verses):
        raise UsageError("a search by root needs verses with their numbers")
    printed = passage.reading.corpus.verses
    wanted = defaultdict(list)
    for index, word, _ in places:
        wanted[printed[index][:2]].append(word)
    return [
        Place(index, word, word)
        for index, verse in enumerate(passage.verses)
        for word in wanted.get(verse[:2], ())
        for text in WORD.findall(verse.text)[word - 1 : word]
        if is_printed_word(text, Reference(verse.surah, verse.ayah, word), passage.reading)
    ]


def _places(
    verse_starts: list[int],
    word_starts: list[int],
    spans: Iterable[tuple[int, int]],
    to_stream: Callable[[int], int] = int,
) -> list[Place]:
    places = []
    for start, end in spans if word_starts else ():
        first, last = (max(bisect_right(word_starts, at) - 1, 0) for at in (start, end - 1))
        verse = bisect_right(verse_starts, to_stream(first)) - 1
        word = to_stream(first) - verse_starts[verse] + 1
        places.append(Place(verse, word, word + last - first))
    return list(dict.fromkeys(places))
