"""Finding words of the Qurʾān by their letters, their root or a pattern; and sūrahs by name."""

import json
import unicodedata
from bisect import bisect_right
from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from itertools import accumulate
from typing import Literal

import regex

from engine.analysis.occurrences import Place
from engine.editions.corpus import Corpus, Surah
from engine.editions.edition import HAFS, Edition
from engine.errors import UsageError
from engine.passages.passage import Passage
from engine.passages.quran import quran
from engine.passages.stream import stream
from engine.script.alphabet import MARKS, ROUND_SUKUN, WORD, bare_letters, spell
from engine.script.patterns import compile_untrusted, guarded_matches

SearchMode = Literal["text", "root", "original", "plain"]

# A root is often typed with a seat under its hamza, or with an alif for it.
_ROOT_LETTERS = str.maketrans(
    spell("ALIF ALIF_HAMZA ALIF_HAMZA_BELOW WAW_HAMZA YA_HAMZA MAQSURA") + "\u0622\u06cc\u06a9",
    spell("HAMZA HAMZA HAMZA HAMZA HAMZA YA HAMZA YA KAF"),
)


def search(query: str, mode: SearchMode = "text", passage: Passage | None = None) -> list[Place]:
    """`original` and `plain` take a regex, with named marks, and run it on that layer.

    `text` ignores vowels and accepts modern spelling; it lists whole words before parts of words.
    """
    if not query.strip():
        return []
    passage = passage or quran()
    edition = passage.edition
    if mode == "text":
        return _by_letters(query, edition)
    if mode == "root":
        return _by_root(query, edition)
    text = stream(passage.plain_verses if mode == "plain" else passage.verses, edition).text
    # A keyboard's sukūn is U+0652.
    pattern = compile_untrusted(query.replace(ROUND_SUKUN, MARKS["SUKUN"]))
    spans = [match.span() for match in guarded_matches(pattern, text) if match[0]]
    starts = [match.start() for match in WORD.finditer(text)]
    return _places(edition.corpus, starts, spans, lambda word: word)


def find_surahs(query: str, edition: Edition = HAFS) -> list[Surah]:
    """The sūrahs with this number, or with these letters in their Arabic or Latin name."""
    surahs = edition.corpus.surahs
    if not (query := query.strip()):
        return list(surahs)
    if query.isdecimal():
        number = str(int(query[:9]))
        return [surah for surah in surahs if str(surah.number).startswith(number)]
    key = _name_key(regex.sub(r"(?i)^(?:s[uū]ra[ht]?\s+)?(?:[ae][a-z]{1,2}[- ](?=\w))?", "", query))
    return [s for s in surahs if key in _name_key(s.name) or key in _name_key(s.arabic)]


@lru_cache(maxsize=512)
def _name_key(name: str) -> str:
    """Levels the many ways to transliterate a name."""
    letters = "".join(filter(str.isalpha, unicodedata.normalize("NFKD", name.lower())))
    for pattern, replacement in (
        (f"[ʾʿ{spell('HAMZA')}]|^{spell('SIN WAW RA TA_MARBUTA')}", ""),
        (spell("TA_MARBUTA"), spell("HA")),
        (spell("WASLA"), spell("ALIF")),
        ("ee|e", "i"),
        ("oo|ou|o|w", "u"),
        ("(?<=[tkdsg])h|(?<=...a)h$", ""),
        (r"([a-z])\1+", r"\1"),
    ):
        letters = regex.sub(pattern, replacement, letters)
    return letters


def _by_letters(query: str, edition: Edition) -> list[Place]:
    from quran_text import loose_key, match_fold

    for field, fold in (("rasm_imlai", match_fold), ("words", match_fold), ("words", loose_key)):
        text, starts = _folded(edition, field, fold)
        if not (key := fold(query).strip()):
            continue
        # Modern spelling parts words that the muṣḥaf joins, as after the yā of calling.
        pattern = " ?".join(map(regex.escape, key.split()))
        spans = [match.span() for match in regex.finditer(pattern, text)]
        spans.sort(key=lambda span: text[span[0] - 1] + text[span[1]] != "  ")
        if spans:
            return _places(edition.corpus, starts, spans, edition.corpus.from_package)
    return []


@cache
def _folded(edition: Edition, field: str, fold: Callable[[str], str]) -> tuple[str, list[int]]:
    """One spelling of the whole text, with a space around every word, and where each starts."""
    data = json.loads(edition.text_file.read_bytes())
    words = [word or printed for word, printed in zip(data[field], data["words"], strict=True)]
    keys = {word: fold(word) for word in set(words)}
    lengths = (len(keys[word]) + 1 for word in words[:-1])
    return f" {' '.join(keys[word] for word in words)} ", list(accumulate(lengths, initial=1))


def _by_root(query: str, edition: Edition) -> list[Place]:
    root = bare_letters(query.translate(_ROOT_LETTERS))
    if len(root) < 2:
        raise UsageError("a root is typed as its Arabic letters, with or without spaces")
    # A doubled root is commonly written with two letters.
    wanted = edition.grammar.roots() & {root, root + root[-1]} if len(root) == 2 else {root}
    words = edition.grammar.words_of_roots(wanted)
    return [Place(edition.corpus.index[each[:2]], each.word, each.word) for each in words]


def _places(
    corpus: Corpus,
    word_starts: list[int],
    spans: Iterable[tuple[int, int]],
    to_stream: Callable[[int], int],
) -> list[Place]:
    places = []
    for start, end in spans:
        first, last = (max(bisect_right(word_starts, at) - 1, 0) for at in (start, end - 1))
        verse, word = corpus.locate(to_stream(first))
        places.append(Place(verse, word, word + last - first))
    return list(dict.fromkeys(places))
