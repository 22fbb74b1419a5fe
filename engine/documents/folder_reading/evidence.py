"""What a file shows of its verses and its edition, at far less cost than reading it."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cache
from itertools import chain, repeat

import regex

from engine.documents.containers.cells import Container
from engine.documents.recognition.detect_reading import Traits, described_traits
from engine.documents.recognition.print_index import consonants_of
from engine.editions.corpus import Corpus
from engine.script.patterns import compile_pattern

FieldPath = tuple[str, ...]
_Run = tuple[bytes, bytes, bytes]

_IN_SEVERAL_VERSES = -1
_SAMPLE = 1200
_WORDS_IN_A_PART = 650
_WORD = regex.compile(r"[\u0621-\u065f\u066e-\u06d3\u06d5-\u06ed\u0870-\u08ff]++")
# A slip or two must not make another edition of a file.
_LEAST, _LEAD = 3, 4
# Where editions differ, and each way in which they write it.
_RIVALS = {
    "vowels": ("{VOWEL}", r"^\p{L}{4,}$"),
    "sukūn": (
        "{SUKUN}",
        "[{BA}-{HA}]\u0652",
        "{VOWEL}[{JIM}-{KHA}{ZAY}-{SAD}{AYN}{FA}]{CONSONANT}",
    ),
    "article": ("^{WASLA}{LAM}", "^{ALIF}{LAM}[{SUKUN}\u0652{BA}-{HA}]"),
    "zero": ("{WAW}{MADD}?{ALIF}{ZERO}", "{WAW}{MADD}?{ALIF}\u0652"),
    "open tanwīn": ("[{OPEN_TANWIN}]", "[\u0656\u0657\u065e]"),
    "long ī": ("{KASRA}{YA}{NUN}", "{KASRA}{YA}[{SUKUN}\u0652]{NUN}", "\u06ea{YA}{NUN}"),
    "plural mīm": ("[{HA}{KAF}]{DAMMA}{MIM}{SUKUN}$", "[{HA}{KAF}]{DAMMA}{MIM}{DAMMA}{SMALL_WAW}$"),
}


@dataclass(frozen=True)
class FieldEvidence:
    verses: int
    """A bit for each verse of the print that it has a part of."""
    middle: int
    """The index of the middle one of those."""
    is_mostly_quran: bool
    share_of_a_part: float
    """Its length over that of its sūrah, or of a quarter of a juzʾ if that is less."""
    length: int
    sample: str


@dataclass(frozen=True)
class Edition:
    """As far as some words show it."""

    ways: frozenset[tuple[str, int]] = frozenset()
    """Keys of `_RIVALS`, each with the way that is followed."""
    traits: frozenset[str] = frozenset()

    def __or__(self, other: "Edition") -> "Edition":
        return Edition(self.ways | other.ways, self.traits | other.traits)

    def agrees_with(self, other: "Edition") -> bool:
        both = self | other
        if len(dict(both.ways)) < len(both.ways):
            return False
        # Some spellings have the traits of no reading, and those tell nothing.
        return _is_a_reading(both.traits) or not (
            _is_a_reading(self.traits) and _is_a_reading(other.traits)
        )


def field_evidence(container: Container, corpus: Corpus) -> dict[FieldPath, FieldEvidence]:
    texts = defaultdict(list)
    for cell in container.cells:
        texts[cell.field].append(cell.text)
    return {path: _evidence(" ".join(each), corpus) for path, each in texts.items()}


def editions_of(samples: list[str]) -> list[Edition]:
    """Each pattern runs once, over the distinct words of all the samples."""
    words = [_WORD.findall(each, concurrent=False)[1:-1] for each in samples]
    lines = "\n".join(set(chain.from_iterable(words)))
    ways = {
        (name, way): _words_with(pattern, lines)
        for name, patterns in _RIVALS.items()
        for way, pattern in enumerate(patterns)
    }
    traits = {
        name: _words_with(pattern, lines)
        for name, pattern in described_traits()["of_a_word"].items()
    }

    def edition(own: set[str]) -> Edition:
        counts = {way: len(own & having) for way, having in ways.items()}
        totals: Counter[str] = Counter()
        for (name, _), count in counts.items():
            totals[name] += count
        return Edition(
            frozenset(w for w, n in counts.items() if n >= max(_LEAST, _LEAD * (totals[w[0]] - n))),
            frozenset(name for name, having in traits.items() if len(own & having) >= _LEAST),
        )

    return [edition(set(each)) for each in words]


def _evidence(text: str, corpus: Corpus) -> FieldEvidence:
    words = consonants_of(text)
    found = Counter(map(_verse_by_run(corpus).get, zip(words, words[1:], words[2:], strict=False)))
    is_mostly_quran = found.total() > 2 * found[None]
    verses = sorted(each for each in found if each is not None and each != _IN_SEVERAL_VERSES)
    middle = verses[len(verses) // 2] if verses else 0
    surah = corpus.surah_at(corpus.verses[middle].surah)
    in_surah = corpus.word_starts[surah.stop] - corpus.word_starts[surah.start]
    # The middle has neither a title nor a notice, nor a basmala that was pasted from elsewhere.
    start = max(len(text) - _SAMPLE, 0) // 2
    return FieldEvidence(
        sum(1 << each for each in verses),
        middle,
        is_mostly_quran,
        len(words) / min(in_surah, _WORDS_IN_A_PART) if verses and is_mostly_quran else 0,
        len(text),
        text[start : start + _SAMPLE] if is_mostly_quran else "",
    )


@cache
def _verse_by_run(corpus: Corpus) -> dict[_Run, int]:
    """For the consonants of each three words in a row, the index of their verse."""
    verses = [consonants_of(verse.text) for verse in corpus.verses]
    words = [*chain.from_iterable(verses)]
    indexes = [*chain.from_iterable(repeat(n, len(each)) for n, each in enumerate(verses))]
    table: dict[_Run, int] = {}
    runs = zip(words, words[1:], words[2:], strict=False)
    for run, index in zip(runs, indexes[1:], strict=False):
        if table.setdefault(run, index) != index:
            table[run] = _IN_SEVERAL_VERSES
    return table


def _words_with(pattern: str, lines: str) -> set[str]:
    matches = compile_pattern(f"(?m){pattern}").finditer(lines, concurrent=False)
    starts = (each.start() for each in matches)
    ended = lines + "\n"
    return {ended[ended.rfind("\n", 0, at) + 1 : ended.find("\n", at)] for at in starts}


@cache
def _is_a_reading(traits: frozenset[str]) -> bool:
    return bool(Traits(traits).possible_readings)
