"""Verses with the rules that fire in them: what the reader draws and the exports write."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import accumulate

from engine.cascade import pass_lists
from engine.cascade.hits import Hit, record_sparing
from engine.cascade.runner import SPARED, result_of
from engine.editions.corpus import Reference, Verse
from engine.editions.reading import Reading
from engine.editions.references import parse_range, parse_reference
from engine.editions.registry import default_reading
from engine.errors import UsageError
from engine.recitation.matcher import HeardText, HeardVerse
from engine.recitation.recited_verse import RecitedVerse
from engine.recitation.stops import Stops, parse_stops, stops_in
from engine.recitation.word_forms import WordForms
from engine.rules import ways
from engine.rules.model import Family, RuleSet
from engine.script.alphabet import WORD, to_bundled
from engine.translation import Say
from engine.verses import labels
from engine.verses.annotations import AnnotatedVerse, Annotation
from engine.verses.hits_by_verse import line_starts, share_out, surroundings
from engine.verses.stream import BARRIER, Stream, beside, between, stream

# Verses traced together: few for a reader that is waiting, many for a run over the whole text.
READING_BATCH = 8
_BULK_BATCH = 200
_KEPT_VERSES = 600


@dataclass(frozen=True, eq=False)
class Passage:
    """Verses with the rules that apply to them: the Qurʾān, or a user's text.

    A verse is traced on first use, between its real neighbours. Its text is in the shared encoding.

    Attributes:
        verses: The verses. Methods take an index into these.
        rules: The rules.
        credit: Where the text comes from.
        edition: The released name of `reading`.
    """

    verses: Sequence[Verse]
    rules: RuleSet
    only: frozenset[str] | None = None
    """The families that the plain text lacks; None for all."""
    credit: str = default_reading().credit
    is_quran: bool = False
    """Whether these are all the reading's verses, so that references and ranges apply."""
    edition: Reading = field(default_factory=default_reading)
    seams: Mapping[int, str] = field(default_factory=dict)
    """What lies before a verse, where its number does not tell."""
    modified_by: str | None = None
    """The name of the user's rules that wrote these verses. None stands for `rules`."""
    change: str = ""
    """The label of any other change that we made to them."""
    doubts: Callable[[], Sequence[Verse]] | None = None
    """Gives the verses with `SPARED` before each word of which nothing may be said."""
    unknown: Callable[[], Sequence[Verse]] | None = None
    """The same for only those words that are not understood, and so are not even stripped."""
    _blocked: dict[int, list[Annotation]] = field(default_factory=dict, init=False, repr=False)
    _last_hits: dict[range, list[Hit]] = field(default_factory=dict, init=False, repr=False)
    _heard: dict[int, HeardVerse] = field(default_factory=dict, init=False, repr=False)
    _traced: dict[int, AnnotatedVerse] = field(default_factory=dict, init=False, repr=False)

    @property
    def reading(self) -> Reading:
        """The reading that the verses are in."""
        return self.edition

    @property
    def label_of_change(self) -> str:
        """Says how these verses differ from the text that they came from; empty if they do not."""
        modifier = self.rules.label if self.modified_by is None else self.modified_by
        return labels.modified(modifier) + self.change

    @property
    def source(self) -> str:
        """The credit that exports carry, which says so when the text is not the printed one."""
        return self.label_of_change + self.credit

    def label_of_layers(
        self, layer: str, original: str = "the upper row", plain: str = "the lower"
    ) -> str:
        """`label_of_change` for an export of a layer. With both, it names their two places."""
        stripped = labels.stripped(self.rules, self.only) if layer != "original" else ""
        return self.label_of_change + (
            labels.both(original, plain, stripped) if layer == "both" else stripped
        )

    @property
    def families(self) -> dict[str, Family]:
        """The families that the plain text lacks, in the order of removal."""
        chosen = self.rules.choose(self.only)
        return {name: family for name, family in self.rules.families.items() if name in chosen}

    def describe(self, indexes: Iterable[int]) -> str:
        """Verses as a user would type them, as in `2:1-5, 3:7`."""
        parts = []
        for run in _runs(indexes, len(self.verses)):
            first, last = self.label(run[0]), self.label(run[-1])
            if self.verses[run[0]].surah == self.verses[run[-1]].surah:
                last = last.rpartition(":")[2]
            parts.append(first if len(run) == 1 else f"{first}-{last}")
        return ", ".join(parts)

    def label(self, index: int) -> str:
        """The reference of a verse, as in `2:255`. Without numbers, its count, as in `§3`."""
        verse = self.verses[index]
        return verse.label if verse.surah else f"§{index + 1}"

    def caption(self, index: int, word: int = 0, say: Say = str) -> str:
        """A verse or a word for people to read, to whom a basmala is not āyah 0."""
        verse = self.verses[index]
        if not verse.is_basmala:
            return self.label(index) + (f":{word}" if word else "")
        if word:
            return say("Basmala of {}, word {}").format(verse.surah, word)
        return say("Basmala of {}").format(verse.surah)

    def heading(self, indexes: Sequence[int], say: Say = str) -> str:
        """`describe` for people to read: a basmala goes without saying."""
        chosen = set(indexes)
        named = [n for n in indexes if not self.verses[n].is_basmala or {n - 1, n + 1} <= chosen]
        return self.describe(named) or ", ".join(self.caption(each, 0, say) for each in indexes)

    def with_basmalas(self, indexes: Iterable[int]) -> list[int]:
        """The same verses, each first āyah after its basmala."""
        found = []
        for index in indexes:
            if index and self.verses[index - 1].is_basmala and self.verses[index].ayah == 1:
                found.append(index - 1)
            found.append(index)
        return list(dict.fromkeys(found))

    @cached_property
    def word_starts(self) -> list[int]:
        """For each verse, how many words precede it; then the total."""
        if self.is_quran:
            return self.reading.corpus.word_starts
        return list(accumulate((len(WORD.findall(each.text)) for each in self.verses), initial=0))

    def select(self, verses: str) -> list[int]:
        """The indexes of a typed range, such as `2:1-5`, as far as this passage has them."""
        if verses.strip().lower() == "all":
            return list(range(len(self.verses)))
        if self.is_quran:
            return parse_range(verses, self.reading.corpus)
        outline = self.reading.corpus if self.reading.is_added else self.reading.outline
        wanted = {outline.verses[index][:2] for index in parse_range(verses, outline)}
        indexes = [index for index, verse in enumerate(self.verses) if verse[:2] in wanted]
        if not indexes:
            raise UsageError(f"this text has no verse numbered {verses.strip()}")
        return indexes

    def index_of(self, reference: Reference) -> int | None:
        """The index of the verse with that reference, or None if it is not here."""
        if self.is_quran:
            return self.reading.corpus.index.get(reference[:2])
        places = (index for index, verse in enumerate(self.verses) if verse[:2] == reference[:2])
        return next(places, None)

    def with_only(self, only: Iterable[str] | None) -> "Passage":
        """The same passage, whose plain text lacks only these families. None is all of them."""
        chosen = self.rules.choose(only)
        wanted = None if chosen == self.rules.choose(None) else chosen
        return self if wanted == self.only else replace(self, only=wanted)

    @cached_property
    def plain_verses(self) -> list[Verse]:
        """Every verse without the layer, untraced: the quick way to all of the plain text."""
        whole = stream(self._understood, self.reading, seams=self.seams)
        plain = result_of(pass_lists.removal(self.rules, self.only), whole.text)
        return with_texts(self.verses, whole, plain.replace(SPARED, ""))

    def verse(self, reference: str) -> AnnotatedVerse:
        """One āyah of the Qurʾān, by its reference."""
        index = self.index_of(parse_reference(reference, self.reading))
        if index is None:
            raise UsageError(f"this text has no verse numbered {reference}")
        return self.annotate(index)

    def annotate(self, index: int) -> AnnotatedVerse:
        """The verse at `index`, with its plain form and its hits."""
        if (verse := self._traced.get(index)) is None:
            if len(self._traced) > _KEPT_VERSES:
                self._traced.clear()
            start = index - index % READING_BATCH
            batch = self._annotate(range(start, min(start + READING_BATCH, len(self.verses))))
            self._traced.update((each.index, each) for each in batch)
            verse = batch[index - start]
        return verse

    def annotate_many(self, indexes: Iterable[int]) -> Iterator[AnnotatedVerse]:
        """`annotate` for many verses, which is much quicker than one at a time."""
        for run in _runs(indexes, _BULK_BATCH):
            yield from self._annotate(run)

    def recite(self, index: int, stops: Stops | str | None = None) -> RecitedVerse:
        """What is heard in a verse. `stops` may be typed as for `--stop`."""
        if (possible := self._heard.get(index)) is None:
            if len(self._heard) > _KEPT_VERSES:
                self._heard.clear()
            (possible,) = self._hear(range(index, index + 1))
            self._heard[index] = possible
        return self._recited(index, possible, parse_stops(stops, self))

    def recite_many(
        self, indexes: Iterable[int], stops: Stops | str | None = None
    ) -> Iterator[RecitedVerse]:
        """`recite` for many verses, which is much quicker than one at a time."""
        chosen = parse_stops(stops, self)
        for run in _runs(indexes, _BULK_BATCH):
            for index, possible in zip(run, self._hear(run), strict=True):
                yield self._recited(index, possible, chosen)

    def unwritten(self, wanted: range, with_blocked: bool = False) -> list[list[Annotation]]:
        """For each verse, what leaves no mark and is recited when joining; and what is blocked."""
        verses = [
            [each.annotation for each in verse.possible if each.rule.match and verse.holds(each)]
            for verse in self.recite_many(wanted, "none")
        ]
        blocked = self.blocked(wanted) if with_blocked else [[]] * len(verses)
        return [[*first, *second] for first, second in zip(verses, blocked, strict=True)]

    def blocked(self, wanted: range) -> list[list[Annotation]]:
        """For each verse, the rules whose context is there, and which a condition stopped."""
        text, spared = self._streams(wanted)
        hits = record_sparing(pass_lists.obstruction(self.rules), spared, with_blocked=True)[0].hits
        return share_out([hit for hit in hits if hit.blocked], text)

    def blocked_in(self, index: int) -> list[Annotation]:
        """`blocked` for one verse. Keeping the last saves a seventh of a click on its next word."""
        if (found := self._blocked.get(index)) is None:
            (found,) = self.blocked(range(index, index + 1))
            self._blocked.clear()
            self._blocked[index] = found
        return found

    def when(self, annotation: Annotation) -> str:
        """Whether a hit holds always, or when joining, stopping or starting."""
        teaching = self.rules.teaching(annotation.rule, annotation.hit.naming)
        return ways.when(teaching.ways[annotation.word < annotation.last_word])

    def counts(self, annotation: Annotation) -> tuple[int, ...]:
        """The lengths that a hit allows, if it is a madd that is heard as a whole."""
        rule = annotation.rule
        return self.rules.teaching(rule, annotation.hit.naming).counts if rule.heard else ()

    def context(self, index: int, annotation: Annotation) -> tuple[str, str, str]:
        """The letters of a hit in this text, between the rest of their words and one more."""
        return next(self.contexts(index, [annotation]))

    def contexts(self, index: int, hits: Iterable[Annotation]) -> Iterator[tuple[str, str, str]]:
        """`context` for several hits of one verse."""
        text = stream(self.verses, self.reading, range(index, index + 1), self.seams)
        return surroundings(text, hits)

    def has_gap_before(self, index: int) -> bool:
        """Whether the text begins here, ends here, or lacks verses before the one at `index`."""
        return BARRIER in self.seam_before(index)

    def seam_before(self, index: int) -> str:
        """What this text leaves out before a verse: nothing, a basmala, or `BARRIER` for more."""
        if not 0 < index < len(self.verses):
            return BARRIER
        before, verse = self.verses[index - 1 : index + 1]
        return self.seams.get(index) or between(before, verse, self.reading)

    def beside(self, index: int, step: int) -> int:
        """The verse before or after, into which a hit can reach. It may lie outside the text."""
        return beside(self.verses, index, step, self.reading)

    def spans_of(self, annotation: Annotation, home: int) -> dict[int, list[tuple[int, int]]]:
        """Where a hit of the verse at `home` lies, its cause included, in each verse it touches."""

        def crosses(each: Annotation, verse: int, towards: int) -> bool:
            if towards < verse:
                return not each.word
            return each.last_word > len(self.annotate(verse).words)

        spans = {home: [(annotation.start, annotation.reach)]}
        for index in (self.beside(home, -1), self.beside(home, 1)):
            if 0 <= index < len(self.verses) and crosses(annotation, home, index):
                blocked = self.blocked_in(index)
                recited = (
                    each.annotation for each in self.recite(index).possible if each.rule.match
                )
                spans[index] = [
                    (each.start, each.reach)
                    for each in (*self.annotate(index).touching, *recited, *blocked)
                    if each.rule is annotation.rule and crosses(each, index, home)
                ]
        return spans

    @cached_property
    def _spared(self) -> Sequence[Verse]:
        return self.doubts() if self.doubts else self.verses

    @cached_property
    def _understood(self) -> Sequence[Verse]:
        return self.unknown() if self.unknown else self.verses

    def _streams(self, wanted: range) -> tuple[Stream, str]:
        """These verses between their neighbours, and the same text with its `SPARED` signs."""
        text = stream(self._understood, self.reading, wanted, self.seams)
        return text._replace(text=text.text.replace(SPARED, "")), text.text

    @cached_property
    def _forms(self) -> WordForms:
        return WordForms(self.rules)

    def _hear(self, wanted: range) -> list[HeardVerse]:
        text = stream(self._spared, self.reading, wanted, self.seams)
        # An export has just traced the same verses, and tracing is a third of hearing.
        traced = self._last_hits.get(wanted) if self.is_quran else None
        layer = self.rules.layer_families
        written = traced and [each for each in traced if each.rule.family in layer]
        return HeardText(text, self._forms, not self.is_quran, written).verses

    def _recited(self, index: int, possible: HeardVerse, stops: Stops) -> RecitedVerse:
        chosen, forced = stops_in(self, index, stops)
        text = self.verses[index].text
        doubtful = _spared_words(self._spared[index].text)
        return RecitedVerse(index, text, possible, chosen, forced, doubtful, self.rules.topics)

    def _annotate(self, wanted: range) -> list[AnnotatedVerse]:
        text, spared = self._streams(wanted)
        trace, alignment = record_sparing(pass_lists.removal(self.rules), spared)
        plain = trace.plain
        self._last_hits.clear()
        self._last_hits[wanted] = trace.hits
        if self.only is not None:
            partial, alignment = record_sparing(pass_lists.removal(self.rules, self.only), spared)
            plain = partial.plain
        starts = line_starts(text.text)
        return [
            AnnotatedVerse(index, self.verses[index], line, annotations, alignment, starts[number])
            for index, number, line, annotations in zip(
                wanted, text.lines, text.split(plain), share_out(trace.hits, text), strict=True
            )
        ]


def with_texts(verses: Sequence[Verse], whole: Stream, text: str) -> list[Verse]:
    """The verses of a stream, after the rules made `text` of it."""
    lines = whole.split(to_bundled(text))
    return [Verse(verse.surah, verse.ayah, line) for verse, line in zip(verses, lines, strict=True)]


def _spared_words(text: str) -> frozenset[int]:
    gaps = WORD.split(text) if SPARED in text else ()
    return frozenset(number for number, gap in enumerate(gaps, 1) if SPARED in gap)


def _runs(indexes: Iterable[int], longest: int) -> Iterator[range]:
    run = range(0)
    for index in indexes:
        if run and index == run.stop and len(run) < longest:
            run = range(run.start, index + 1)
            continue
        if run:
            yield run
        run = range(index, index + 1)
    if run:
        yield run
