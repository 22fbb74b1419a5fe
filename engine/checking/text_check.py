"""Checks one text: a file, or the files that are its parts."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from engine.checking.compared_parts import compared_parts
from engine.checking.coverage import Coverage
from engine.checking.findings import CheckedText, Finding
from engine.checking.numbers import without_a_verse, wrong_numbers
from engine.checking.other_spellings import OtherSpellings, is_unreadable
from engine.checking.printed_spelling import Cuts, PrintedSpelling
from engine.checking.slip import Slip, as_in_file
from engine.checking.slip_findings import findings_of
from engine.checking.spelling_choice import check_comparable, in_another_spelling
from engine.checking.wording import gathered, is_abridged, printed_text
from engine.documents.alignment.aligned_verses import AlignedVerse, aligned_together
from engine.documents.document import Document
from engine.documents.locations import Locator
from engine.documents.recognition.refusal import likeliest_name
from engine.progress import Progress, reporting
from engine.rules.model import RuleSet
from engine.script.encodings.detect import is_modern, is_unvowelled
from engine.script.skeleton import bare_letters
from engine.translation import phrase

_ONLY_CONSONANTS = phrase(
    "it looks like {}, so only its verses, words and consonants were checked; not its vowels, "
    "marks, pause signs, alifs, hamzas or the spaces between words"
)
_SOME_VERSES = phrase("verses in another spelling, of which only the consonants were checked: {}")
_UNREADABLE = phrase("words with a font's own character, which were not checked: {}")
_SELECTION = phrase(
    "it is a selection, so missing and doubled verses, and words left out at their ends, "
    "were not looked for"
)
_EDITIONS = phrase("it has several rows for each verse, so doubled verses were not looked for")
_NO_VERSES = phrase("Arabic passages that were not found in the print, and so not checked: {}")
_ABRIDGED = phrase("quotations that are shortened with dots, and were not checked: {}")
_OTHER_FIELD = phrase("{} has the same verses, and was not checked; --field chooses it")
_MOST_FIELDS = 4
_MODERN, _UNVOWELLED = phrase("modern spelling"), phrase("a text without vowels")
_OTHER_TEXT = phrase("it has the text of {}")


class TextCheck:
    def __init__(
        self, document: Document, rules: RuleSet, signs: bool, progress: Progress | None = None
    ) -> None:
        """Raises `InputError` if it cannot be compared with the print."""
        self._document, self._source, self._rules = document, document._layout, rules
        self._locator = Locator(document)
        self._every = every = aligned_together(compared_parts(self._source))
        placed = (each for each in every if each.place and each.window)
        self._verses = sorted(placed, key=lambda each: each.entry.pieces[0])
        self._exact = PrintedSpelling(self._source, rules, signs)
        check_comparable(document, self._verses, self._exact)
        self._misnumbered = wrong_numbers(self._verses)
        self.coverage = Coverage(self._verses, self._misnumbered, self._file_of)
        self._other = in_another_spelling(document, self._verses, self._exact, self.coverage)
        self._is_all_other = len(self._other) == len(self._verses)
        self._by_consonants = OtherSpellings(list(self._other))
        self._abridged = 0
        self._without_a_verse = [
            each
            for each in every
            if each.words and each.entry.surah and each.entry.ayah and not each.place
        ]
        if self._source.layout.is_numbered_by_position or self.coverage.is_selection:
            self._without_a_verse = []
        self.slips = [*self._slips(progress), *map(without_a_verse, self._without_a_verse)]

    def findings(self, slips: Sequence[Slip]) -> list[Finding]:
        spelling = None if self._is_all_other else self._source.model
        return findings_of(slips, spelling, self._rules, self._locator)

    def summary(self, files: tuple[str, ...]) -> CheckedText:
        document, is_other = self._document, self._is_all_other
        encoding = self._spelling_name if is_other else document.encoding_name
        layout = self._source.layout
        warnings = self._source.opened.container.warnings
        return CheckedText(
            document.name,
            files,
            f"{encoding} ({'; '.join((layout.kind, *layout.remarks))})",
            document.reading.id,
            len(self.coverage.present),
            sum(len(each.words) for each in self._verses) - self._by_consonants.unreadable,
            tuple(self._not_checked()),
            warnings if is_other else (*warnings, *self._source.doubts),
        )

    def _slips(self, progress: Progress | None) -> Iterator[Slip]:
        verses, missing_words = self._verses, dict[AlignedVerse, list[Slip]]()
        for slip in filter(self._is_sure, self.coverage.slips()):
            if slip.kind == "word-missing":
                missing_words.setdefault(slip.verse, []).append(slip)
            else:
                yield slip
        for number, verse in enumerate(reporting(verses, len(verses), progress)):
            if (stated := self.coverage.replaced.get(verse)) is not None:
                yield self._replacement(verse, stated)
                continue
            if verse in self._misnumbered:
                yield self._misnumbered[verse]
            if verse in self._other:
                slips = self._by_consonants.slips(verse)
            else:
                slips = self._exact.slips(verse, self._cuts(number))
            for slip in missing_words.get(verse, ()):
                slips.insert(len(slips) if slip.word else 0, slip)
            if is_abridged(verse, slips):
                self._abridged += 1
            elif slips:
                yield from gathered(verse, slips)

    def _is_sure(self, slip: Slip) -> bool:
        if slip.kind == "word-missing" and not bare_letters(slip.expected):
            return False  # A mark that the print has torn off its word.
        if slip.kind == "word-missing" and slip.verse in self._other and len(slip.printed) == 1:
            is_hidden = is_unreadable(slip.verse, range(slip.word, slip.word))
            self._by_consonants.unreadable += is_hidden
            return not is_hidden
        return True

    def _replacement(self, verse: AlignedVerse, stated: int) -> Slip:
        corpus = verse.printed.corpus
        found = as_in_file(verse, range(len(verse.words)))
        expected = printed_text(verse, range(*corpus.word_starts[stated : stated + 2]))
        reason = _OTHER_TEXT.format(self._misnumbered[verse].reference)
        return Slip("verse", verse, 0, corpus.verses[stated].label, found, expected, reason)

    def _cuts(self, number: int) -> Cuts:
        def cuts() -> tuple[bool, bool]:
            verse = self._verses[number]
            starts, ends = self._edges[self._file_of(verse)]
            start, end = verse.span.start, verse.span.stop
            return start not in ends, starts.isdisjoint((end, verse.printed.after_basmala(end)))

        return cuts

    @cached_property
    def _edges(self) -> dict[str, tuple[set[int], set[int]]]:
        """For each file, the printed positions at which its verses start, and at which they end."""
        edges: dict[str, tuple[set[int], set[int]]] = {}
        for verse in self._verses:
            starts, ends = edges.setdefault(self._file_of(verse), (set(), set()))
            starts.add(verse.span.start)
            ends.add(verse.span.stop)
        return edges

    def _file_of(self, verse: AlignedVerse) -> str:
        return self._locator.file_name(verse.entry.pieces[0].cell)

    @cached_property
    def _spelling_name(self) -> str:
        source = self._source
        if is_unvowelled(source.text):
            return _UNVOWELLED
        if is_modern(source.text) and not source.fit.is_poor:
            return _MODERN
        return likeliest_name(source.older_words, source.traits)

    def _count_of_others(self) -> int:
        """How many pieces of Arabic were compared with nothing."""
        layout = self._source.layout
        unplaced = sum(bool(each.words and not each.place) for each in self._every)
        if all(each.source is not self._source for each in self._every):  # All rows were taken.
            return unplaced
        # Running text may have titles and citations, which a column of verses has not.
        others = layout.others + layout.in_other_spelling if layout.field else len(layout.strays)
        taken = sum(each.source is not self._source for each in self._every)
        return max(others - taken, 0) + unplaced - len(self._without_a_verse)

    def _not_checked(self) -> Iterator[str]:
        if self._is_all_other:
            yield _ONLY_CONSONANTS.format(self._spelling_name)
        elif self._other:
            yield _SOME_VERSES.format(f"{len(self._other):,}")
        if self._by_consonants.unreadable:
            yield _UNREADABLE.format(f"{self._by_consonants.unreadable:,}")
        yield from map(_OTHER_FIELD.format, self._source.layout.passed_over[:_MOST_FIELDS])
        if self._abridged:
            yield _ABRIDGED.format(f"{self._abridged:,}")
        if others := self._count_of_others():
            yield _NO_VERSES.format(f"{others:,}")
        if self.coverage.is_selection:
            yield _SELECTION
        elif self.coverage.has_editions:
            yield _EDITIONS
