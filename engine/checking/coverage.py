"""Finds the verses and words that a text lacks or has twice, and verses that are out of order.

A text need not be the whole Qurʾān. So a gap is a fault only where what surrounds it shows that
the text means to be whole there.
"""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain, groupby, pairwise
from pathlib import PurePath

from engine.checking.slip import Slip, as_in_file, reference_of, verses_label
from engine.checking.wording import printed_text
from engine.documents.alignment.aligned_verses import AlignedVerse
from engine.editions.corpus import Corpus

# So many gaps, or verses in part, can show a selection. Fewer are slips.
_FEWEST_OF_A_SELECTION = 3
_NEARLY_ALL = 0.9


def numbered_verses(corpus: Corpus) -> list[int]:
    """The indexes of all verses but the basmalas."""
    return [index for index, verse in enumerate(corpus.verses) if verse.ayah]


def runs_among(indexes: Sequence[int], chosen: Collection[int]) -> Iterator[list[int]]:
    return (list(run) for is_in, run in groupby(indexes, chosen.__contains__) if is_in)


class Coverage:
    def __init__(
        self,
        verses: Sequence[AlignedVerse],
        misnumbered: Collection[AlignedVerse],
        file_of: Callable[[AlignedVerse], str],
    ) -> None:
        """`verses` are in the order of their files, and each has a place."""
        self._printed, self._file_of = verses[0].printed, file_of
        self._corpus, self._layout = self._printed.corpus, verses[0].source.layout
        self._all, self._misnumbered = verses, misnumbered
        self._verses = [each for each in verses if not self._is_basmala(each)]
        self._holders: dict[int, list[AlignedVerse]] = {}
        for each in self._verses:
            for index in self._printed.verses_of(each.span):
                if self._corpus.verses[index].ayah:
                    self._holders.setdefault(index, []).append(each)
        self.present = set(self._holders)
        """The indexes of the verses that it has, whole or in part."""
        for each in verses:  # A basmala before al-Fātiḥah is its first āyah in some readings.
            if each.span.start == 0 and self._corpus.verses[0].ayah and 1 in self.present:
                self._holders.setdefault(0, [each])
                self.present.add(0)

    @cached_property
    def is_selection(self) -> bool:
        """Whether it quotes verses from here and there, as a book of supplications does."""
        corpus, present = self._corpus, sorted(self.present)
        surahs = {corpus.verses[index].surah for index in present}
        gaps = sum(
            corpus.verses[after].ayah > 1 and after > before + 1
            for before, after in pairwise(present)
        )
        is_sparse = 2 * len(present) < sum(corpus.surahs[n - 1].ayah_count for n in surahs)
        if is_sparse and gaps >= max(_FEWEST_OF_A_SELECTION, len(present) / 5):
            return True
        in_part = sum(bool(self._lacking(index)) for index in present)
        return in_part >= max(_FEWEST_OF_A_SELECTION, len(present) / 2)

    @cached_property
    def has_editions(self) -> bool:
        """Whether many verses are there again in another form, or beside another translation."""
        cells = self._all[0].source.opened.container.cells

        def form(verse: AlignedVerse) -> tuple[str, ...]:
            values = cells[verse.entry.pieces[0].cell].record.values.values()
            return (*verse.words, *(each for each in values if not each.isdecimal()))

        again = sum(len({*map(form, each)}) > 1 for each in self._whole_holders())
        return again >= max(_FEWEST_OF_A_SELECTION, len(self.present) / 4)

    def slips(self) -> list[Slip]:
        if self.is_selection or not self.present:
            return []
        slips = [*map(self.missing, self._gaps), *self._missing_words()]
        return slips if self.has_editions else [*slips, *self._doubled(), *self._out_of_order()]

    def missing(self, indexes: Iterable[int]) -> Slip:
        """For a run of verses that it lacks. It lies at the next verse, or else after the last."""
        first, *_, last = 2 * [*indexes]
        corpus = self._corpus
        before = max((n for n in self._holders if n < first), default=None)
        after = min((n for n in self._holders if n > last), default=None)
        surah = corpus.verses[first].surah
        if before is None or (after is not None and corpus.verses[before].surah != surah):
            verse, word = (self._holders[after][0] if after is not None else self._all[0]), 0
        elif after is not None and corpus.verses[after].surah == surah:
            verse, word = self._holders[after][0], 0
        else:
            verse = self._holders[before][-1]
            word = len(verse.words)
        positions = range(*corpus.word_starts[first : first + 2])
        expected = printed_text(verse, positions) if first == last else ""
        return Slip("verse-missing", verse, word, verses_label(corpus, first, last), "", expected)

    @cached_property
    def replaced(self) -> dict[AlignedVerse, int]:
        """Rows that have the text of another row in place of their own, which is then nowhere."""
        replaced = {}
        for each in self._misnumbered:
            stated = self._corpus.index.get((each.entry.surah, each.entry.ayah))
            holders = self._holders.get(self._printed.verses_of(each.span)[0], ())
            is_again = any(other not in self._misnumbered for other in holders)
            if stated is not None and stated not in self.present and is_again:
                replaced[each] = stated
        return replaced

    @property
    def accounted(self) -> set[int]:
        """The indexes of the verses that it has, or of which a slip says that it lacks them."""
        lacking = () if self.is_selection else chain(*self._gaps)
        return self.present.union(self.replaced.values(), lacking)

    @cached_property
    def _gaps(self) -> list[list[int]]:
        gaps, there = [], self.present.union(self.replaced.values())
        by_presence = groupby(numbered_verses(self._corpus), there.__contains__)
        runs = [(has, list(run)) for has, run in by_presence]
        for number, (has, run) in enumerate(runs):
            beside = [each for _, each in runs[max(number - 1, 0) : number + 2] if each is not run]
            for surah, part in groupby(() if has else run, lambda n: self._corpus.verses[n].surah):
                if self._is_lacking(surah, gap := list(part), len(run), beside):
                    gaps.append(gap)
        return gaps

    def _is_lacking(
        self, surah: int, gap: list[int], whole_gap: int, beside: list[list[int]]
    ) -> bool:
        count, own = self._corpus.surahs[surah - 1].ayah_count, self._counts[surah]
        if not own or not self._runs_on:
            return False
        ayat = [self._corpus.verses[index].ayah for index in (gap[0], gap[-1])]
        is_bridged = len(beside) == 2 and whole_gap < sum(map(len, beside))
        if ayat[0] > 1 and ayat[1] < count:
            return is_bridged or 2 * own > count
        if is_bridged and whole_gap == len(gap):
            return True
        is_whole_text = len(self.present) > _NEARLY_ALL * len(self._corpus.verses)
        return is_whole_text or (2 * own > count and surah in self._surahs_with_a_file)

    @cached_property
    def _counts(self) -> Counter[int]:
        return Counter(self._corpus.verses[index].surah for index in self.present)

    @cached_property
    def _surahs_with_a_file(self) -> set[int]:
        """A file means to have a whole sūrah if it is named so, or its siblings have one each."""
        of_file: dict[str, set[int]] = {}
        for index, holders in self._holders.items():
            of_file.setdefault(self._file_of(holders[0]), set()).add(index)
        surahs = {name: {self._corpus.verses[n].surah for n in e} for name, e in of_file.items()}
        alone = {name: min(each) for name, each in surahs.items() if len(each) == 1}
        whole = sum(
            len(of_file[name]) == self._corpus.surahs[n - 1].ayah_count for name, n in alone.items()
        )
        return {
            surah
            for name, surah in alone.items()
            if 2 * whole >= len(of_file)
            or [surah] == [*map(int, re.findall(r"\d{1,9}", PurePath(name).stem))]
        }

    def _missing_words(self) -> Iterator[Slip]:
        for index, holders in self._holders.items():
            for gap in self._lacking(index):
                before = [each for each in holders if each.span.stop == gap.start]
                after = [each for each in holders if each.span.start == gap.stop]
                if self._is_meant_whole(before + after, gap):
                    verse, word = (after[0], 0) if after else (before[0], len(before[0].words))
                    reference, expected = reference_of(self._corpus, gap), printed_text(verse, gap)
                    yield Slip("word-missing", verse, word, reference, "", expected, printed=gap)

    def _lacking(self, index: int) -> list[range]:
        start, end = self._corpus.word_starts[index : index + 2]
        spans = sorted(
            (each.span.start, each.span.stop)
            for each in self._holders[index]
            if each not in self.replaced
        )
        gaps = []
        for first, last in spans:
            if first > start:
                gaps.append(range(start, first))
            start = max(start, last)
        return [*gaps, range(start, end)] if spans and start < end else gaps

    def _is_meant_whole(self, beside: list[AlignedVerse], gap: range) -> bool:
        if any(each.entry.surah and not each.entry.is_quoted for each in beside):
            return True
        is_between = gap.start in self._ends and gap.stop in self._starts
        return self._runs_on and (is_between or (self._has_a_verse_a_line and not self._has_prose))

    @cached_property
    def _starts(self) -> set[int]:
        return {each.span.start for each in self._all}

    @cached_property
    def _ends(self) -> set[int]:
        return {each.span.stop for each in self._all}

    @cached_property
    def _has_a_verse_a_line(self) -> bool:
        ends = set(self._corpus.word_starts)
        whole = sum({each.span.start, each.span.stop} <= ends for each in self._verses)
        return whole >= 2 and 3 * whole >= 2 * len(self._verses)

    @cached_property
    def _runs_on(self) -> bool:
        """Whether it has numbers, or most of its verses follow on from the one before."""
        if any(each.entry.surah for each in self._verses):
            return True
        places = [self._printed.verses_of(each.span) for each in self._verses]
        near = sum(-1 <= after[0] - before[-1] <= 2 for before, after in pairwise(places))
        return near > 0 and 2 * near >= len(places) - 1

    @cached_property
    def _has_prose(self) -> bool:
        """Beyond a title or two for each sūrah."""
        return self._layout.others > 2 * len(self._counts) + len(self._verses) / 20

    def _whole_holders(self) -> Iterator[list[AlignedVerse]]:
        for index, holders in self._holders.items():
            if len(holders) > 1:
                yield [e for e in holders if 2 * len(e.span) > self._corpus.word_count(index)]

    def _doubled(self) -> Iterator[Slip]:
        seen = bytearray(self._corpus.word_starts[-1])
        may_repeat = self._has_prose or not self._runs_on
        for each in (each for each in self._verses if each not in self._misnumbered):
            start, end = each.span.start, each.span.stop
            count = seen.count(1, start, end)
            seen[start:end] = b"\1" * (end - start)
            if count and (each.entry.surah or not may_repeat):
                yield self._repetition(each, count)

    def _repetition(self, verse: AlignedVerse, count: int) -> Slip:
        verses, found = (
            self._printed.verses_of(verse.span),
            as_in_file(verse, range(len(verse.words))),
        )
        if 2 * count > self._corpus.word_count(verses[0]):
            label = verses_label(self._corpus, verses[0], verses[-1])
            return Slip("verse-doubled", verse, 0, label, found)
        again = as_in_file(verse, range(min(count, len(verse.words))))
        return Slip("word-added", verse, 0, reference_of(self._corpus, verse.span[:count]), again)

    def _out_of_order(self) -> Iterator[Slip]:
        """Rows with numbers may be in any order. Others have only their order to tell them by."""
        if self._has_prose or not self._runs_on:
            return
        is_by_position = self._layout.is_numbered_by_position
        verses = [e for e in self._verses if is_by_position or not e.entry.surah]
        for before, after in pairwise(verses):
            first, second = (self._printed.verses_of(each.span)[0] for each in (before, after))
            is_one_surah = self._corpus.verses[first].surah == self._corpus.verses[second].surah
            is_alone = len(self._holders.get(second, ())) == 1
            if second < first and is_one_surah and is_alone and after not in self._misnumbered:
                label, earlier = self._corpus.verses[second].label, self._corpus.verses[first].label
                yield Slip(
                    "verse-order", after, 0, label, f"{earlier}, {label}", f"{label}, {earlier}"
                )

    def _is_basmala(self, verse: AlignedVerse) -> bool:
        verses = self._printed.verses_of(verse.span)
        if len(verses) > 1:
            return False
        return self._corpus.verses[verses[0]].is_basmala or (not verses[0] and not verse.entry.ayah)
