"""Finding words by a transliteration, in one of our spellings or as people commonly write it."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial
from itertools import accumulate, pairwise
from string import ascii_lowercase
from threading import Lock
from typing import NamedTuple

from rapidfuzz.fuzz import partial_ratio_alignment

from engine.analysis.latin_keys import VOWELS, exact_key, loose_key, loose_readings, plain_key
from engine.analysis.occurrences import Place
from engine.analysis.sayings import SaidWords, Sayings, as_in_books
from engine.analysis.word_keys import Run, WordKeys
from engine.passages.passage import Passage
from engine.progress import Progress, reporting
from engine.pronunciation.spellings import (
    SoundSpelling,
    built_in_spelling,
    load_spelling,
    spellings,
)

# A query with a slip is looked for only if it is long enough to be told from other phrases.
_SHORTEST_WITH_A_SLIP = 9
_LONGEST_WITH_A_SLIP = 400  # The time grows faster than the length.
_LEAST_LIKENESS = 86
_READING_SHARE = 0.75


class SoundMatches(NamedTuple):
    matching: list[Place]
    """Exact spellings come before those without marks, and whole words before parts."""
    similar: list[Place]
    """Those that need a consonant, a doubling or a vowel to be taken for another."""


def search_by_sound(query: str, passage: Passage, progress: Progress | None = None) -> SoundMatches:
    """Only the first search of a text takes long. Any word may be joined or stopped on."""
    tables = tuple(spellings().values())
    with _lock:
        if not (_latest and _latest[0].serves(passage, tables)):
            _latest[:] = [_Index(passage, tables)]
        index = _latest[0]
        index.build(progress)
    return index.search(query)


class _Index:
    def __init__(self, passage: Passage, tables: tuple[SoundSpelling, ...]) -> None:
        self._said, self._tables = SaidWords(passage), tables
        self._keys: list[WordKeys] = []
        """Those of each table, then the plain ones, and then the loose ones."""

    def serves(self, passage: Passage, tables: tuple[SoundSpelling, ...]) -> bool:
        """Which families a passage shows makes no difference to its sounds."""
        own = self._said.passage
        is_same = own.verses is passage.verses and own.rules is passage.rules
        return is_same and own.doubts is passage.doubts and tables == self._tables

    def build(self, progress: Progress | None) -> None:
        self._said.read(_stage(progress, 0, _READING_SHARE))
        # Common spellings are met from the built-in table, whatever the user's own may write.
        latin = load_spelling(built_in_spelling("latin"))
        makers: list[tuple[Callable[[Sayings], Iterable[str]], str]] = [
            *((partial(_exact_keys, each, cache(_exact_fold(each))), "") for each in self._tables),
            (partial(_common_keys, latin, cache(plain_key)), VOWELS),
            (partial(_loose_keys, latin, cache(loose_key)), ascii_lowercase),
        ]
        sayings, share = self._said.sayings, (1 - _READING_SHARE) / len(makers)
        for keys_of, merging in makers[len(self._keys) :]:
            stage = _stage(progress, _READING_SHARE + share * len(self._keys), share)
            each_kind = reporting(sayings, len(sayings), stage)
            keys = [tuple(dict.fromkeys(filter(None, keys_of(each)))) for each in each_kind]
            self._keys.append(WordKeys(self._said.words, keys, merging))

    def search(self, query: str) -> SoundMatches:
        *exact, plain, loose = self._keys
        pairs = zip(self._tables, exact, strict=True)
        runs = sorted(run for table, keys in pairs for run in keys.find(_exact_fold(table)(query)))
        runs = sorted([*runs, *plain.find(plain_key(query))], key=lambda run: not run.is_whole)
        readings = loose_readings(query)
        similar = sorted(run for each in readings for run in loose.find(each))
        if runs or any(each.is_whole for each in similar):
            similar = [each for each in similar if each.is_whole]
        elif not similar:
            similar = self._with_slips(readings[0], loose)
        taken = set[int]()
        return SoundMatches(self._places(runs, taken), self._places(similar, taken))

    def _with_slips(self, key: str, loose: WordKeys) -> list[Run]:
        """The likest stretch from each verse on, if it is like enough; the best come first."""
        if not _SHORTEST_WITH_A_SLIP <= len(key) <= _LONGEST_WITH_A_SLIP:
            return []
        words = self._said.words
        joined = ["".join(loose.keys[kind][:1]) for kind in words.kinds]
        for position in range(1, len(joined)):
            if joined[position][:1] == joined[position - 1][-1:]:
                joined[position] = joined[position][1:]
        text, starts = "".join(joined), list(accumulate(map(len, joined), initial=0))
        middles = [(start + end) / 2 for start, end in pairwise(starts)]
        found = []
        for verse_start, verse_end in pairwise([*self._said.verse_starts, len(joined)]):
            at = starts[verse_start]
            stretch = text[at : starts[verse_end] + len(key)].ljust(len(key) + 1)
            if like := partial_ratio_alignment(key, stretch, score_cutoff=_LEAST_LIKENESS):
                # A slip shifts the stretch, so a word belongs to it only if its middle does.
                first = bisect_left(middles, at + like.dest_start)
                last = bisect_right(middles, at + like.dest_end) - 1
                if first <= last and words.breaks.isdisjoint(range(first + 1, last + 1)):
                    found.append((-like.score, Run(first, last, False)))
        return [run for _, run in sorted(found)]

    def _places(self, runs: Sequence[Run], taken: set[int]) -> list[Place]:
        """Leaves out a run that shares a word with a better one."""
        places, starts = [], self._said.verse_starts
        for first, last, _ in runs:
            if taken.isdisjoint(range(first, last + 1)):
                taken.update(range(first, last + 1))
                verse = bisect_right(starts, first) - 1
                places.append(Place(verse, first + 1 - starts[verse], last + 1 - starts[verse]))
        return places


_lock = Lock()
_latest: list[_Index] = []


def _stage(progress: Progress | None, start: float, share: float) -> Progress | None:
    return None if progress is None else lambda done: progress(start + share * done)


def _exact_fold(table: SoundSpelling) -> Callable[[str], str]:
    has_capitals = any(each != each.lower() for each in table.sounds.values())
    return partial(exact_key, keeps_case=has_capitals)


def _exact_keys(table: SoundSpelling, fold: Callable[[str], str], word: Sayings) -> list[str]:
    return [fold(table.of_word(each)) for each in word.sounds]


def _common_keys(latin: SoundSpelling, fold: Callable[[str], str], word: Sayings) -> list[str]:
    recited = map(latin.of_word, word.sounds)
    return [fold(each) for said in recited for each in as_in_books(said, word.has_tanwin)]


def _loose_keys(latin: SoundSpelling, fold: Callable[[str], str], word: Sayings) -> list[str]:
    """Many leave out the h of a feminine ending."""
    keys = _common_keys(latin, fold, word)
    return [*keys, *(each[:-1] for each in keys if each.endswith("ah"))]
