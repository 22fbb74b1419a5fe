"""Counts of hits along a text."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from itertools import accumulate, groupby, pairwise
from typing import Literal, NamedTuple, get_args

from engine.analysis.occurrences import Place, find_occurrences, find_recited
from engine.editions.corpus import Reference
from engine.editions.references import juz_and_page
from engine.errors import UsageError
from engine.export.spreadsheet import csv_lines
from engine.passages.passage import Passage
from engine.progress import Progress
from engine.recitation.stops import parse_stops
from engine.rules.model import RuleSet

Scope = Literal["all", "inside", "across"]


class Section(NamedTuple):
    label: str
    start: Reference
    words: int


class Statistics(NamedTuple):
    """A table of counts, from `count_hits` or `count_recited`.

    Attributes:
        sections: The stretches of text that were counted in.
    """

    sections: list[Section]
    series: dict[str, list[float]]
    """For each rule, family or topic, its figure in each section."""

    def to_csv(self, source: str) -> str:
        """The table as CSV, with `source` as its credit."""
        rows = [
            (_as_cell(section.label), f"Q{section.start}", section.words, *figures)
            for section, *figures in zip(self.sections, *self.series.values(), strict=True)
        ]
        return "".join(csv_lines(("section", "start", "words", *self.series), rows, source))


def _as_cell(label: str) -> str:
    """A spreadsheet would take a bare reference for a time."""
    return f"Q{label}" if ":" in label else label


def count_hits(
    places: Mapping[str, Sequence[Place]],
    rules: RuleSet,
    passage: Passage,
    *,
    by: Literal["family", "rule"] = "family",
    per: str | int = "all",
    scope: Scope = "all",
    rate: bool = False,
) -> Statistics:
    """Counts the places of the layer's rules in the passage where they were found.

    `per` is "all", "surah", "juz", "verse" or a number of words. `scope` keeps the hits inside a
    word, or those across two. `rate` gives hits per 1,000 words.
    """
    counted = [rule for rule in rules if rule.family in rules.layer_families]
    if lacking := [rule.id for rule in counted if rule.id not in places]:
        raise UsageError(f"these places were found with other rules, which lack {lacking[0]}")
    names = rules.layer_families if by == "family" else [rule.id for rule in counted]
    groups = ((rule.family if by == "family" else rule.id, places[rule.id]) for rule in counted)
    return _counted(names, groups, per, scope, rate, passage)


def count_recited(
    places: Mapping[tuple[str, str], Sequence[Place]],
    rules: RuleSet,
    passage: Passage,
    *,
    by: Literal["topic", "rule"] = "topic",
    per: str | int = "all",
    scope: Scope = "all",
    rate: bool = False,
) -> Statistics:
    """`count_hits` for what `find_recited` gives. A user's rule with no topic stands for itself."""
    if by == "topic":
        names = [*rules.topics, *(rule for topic, rule in places if not topic)]
    else:
        heard = (*rules.layer_families, *(rule.family for rule in rules if rule.match))
        names = [rule.id for rule in rules if rule.heard and rule.family in heard]
    groups = (((by == "topic" and topic) or rule, each) for (topic, rule), each in places.items())
    return _counted(names, groups, per, scope, rate, passage)


class HitCounter:
    """Finds the hits of a passage once, to count them in any sections and scopes."""

    def __init__(
        self,
        passage: Passage,
        by: str | None,
        recitation: bool,
        stops: str | None,
        progress: Progress | None,
    ) -> None:
        """`stops` imply the `recitation`. Without either, the written layer is counted."""
        is_recited = recitation or stops is not None
        self.by = by or ("topic" if is_recited else "family")
        if self.by not in ("family", "topic", "rule"):
            raise UsageError(f"cannot count by {by!r}; choose family, topic or rule")
        if self.by == ("family" if is_recited else "topic"):
            raise UsageError("the written layer is counted by family, and --recitation by topic")
        self.stops = parse_stops(stops, passage) if is_recited else None
        self.remarks = [self.stops.in_words(passage)] if self.stops else []
        self.credit = " ".join((*self.remarks, passage.source))
        self._count: Callable[..., Statistics]
        if self.stops:
            heard = find_recited(passage, self.stops, progress)
            self._count = partial(count_recited, heard, passage.rules, passage)
        else:
            written = find_occurrences(passage, progress, unmarked=False)
            self._count = partial(count_hits, written, passage.rules, passage)

    def count(self, per: str | int, scope: Scope, rate: bool) -> Statistics:
        return self._count(by=self.by, per=per, scope=scope, rate=rate)


def _counted(
    names: Iterable[str],
    groups: Iterable[tuple[str, Sequence[Place]]],
    per: str | int,
    scope: Scope,
    rate: bool,
    text: Passage,
) -> Statistics:
    if scope not in get_args(Scope):
        raise UsageError(f"there is no scope {scope!r}; choose all, inside or across")
    sections = sections_of(text, per)
    starts = list(accumulate((each.words for each in sections), initial=0))[:-1]
    series: dict[str, list[float]] = {name: [0] * len(starts) for name in names}
    for name, places in groups:
        counts = series.setdefault(name, [0] * len(starts))
        for verse, word, last_word in places:
            if scope == "all" or (scope == "inside") == (word == last_word):
                counts[bisect_right(starts, text.word_starts[verse] + word - 1) - 1] += 1
    table = Statistics(sections, series)
    return per_thousand_words(table) if rate else table


def sections_of(text: Passage, per: str | int) -> list[Section]:
    """The stretches to count in, which follow each other from the first word to the last."""
    named = _section_starts(text, per)
    return [
        Section(named[start], _reference_at(text, start), end - start)
        for start, end in pairwise([*named, text.word_starts[-1]])
    ]


def per_thousand_words(table: Statistics) -> Statistics:
    def rates(counts: list[float]) -> list[float]:
        pairs = zip(counts, table.sections, strict=True)
        return [round(1000 * count / section.words, 2) for count, section in pairs]

    return table._replace(series={name: rates(each) for name, each in table.series.items()})


def _section_starts(text: Passage, per: str | int) -> dict[int, str]:
    """The position of each section's first word, and its label."""
    if per == "all":
        return {0: "all"}
    if per not in ("surah", "juz", "verse"):
        if not str(per).isdecimal() or int(per) < 10:
            raise UsageError(
                f"cannot count per {per!r}; choose surah, juz, verse or at least 10 words"
            )
        starts = range(0, text.word_starts[-1], int(per))
        return {start: str(number) for number, start in enumerate(starts, 1)}

    def number(index: int) -> int:
        place = text.verses[index][:2]
        if per == "surah":
            return place[0]
        is_known = text.reading.is_added and place in text.reading.corpus.index
        return juz_and_page(Reference(*place), text.reading)[0] if is_known else 0

    worded = (n for n, pair in enumerate(pairwise(text.word_starts)) if pair[0] < pair[1])
    if per == "verse":
        return {text.word_starts[index]: text.label(index) for index in worded}
    return {text.word_starts[next(run)]: str(key or "—") for key, run in groupby(worded, number)}


def _reference_at(text: Passage, position: int) -> Reference:
    """A verse without numbers is in sūrah 0, and is counted from 1."""
    index = bisect_right(text.word_starts, position) - 1
    surah, ayah, _ = text.verses[index]
    return Reference(surah, ayah if surah else index + 1, position - text.word_starts[index] + 1)
