"""Counts of hits along a text."""

from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby, pairwise
from typing import Literal, NamedTuple

from engine.analysis.occurrences import Place
from engine.editions.corpus import Reference
from engine.editions.reading import HAFS, Edition
from engine.editions.references import juz_and_page
from engine.errors import UsageError
from engine.export.spreadsheet import csv_lines
from engine.passages.passage import Passage
from engine.passages.quran import quran
from engine.rules.model import RuleSet

Scope = Literal["all", "inside", "across"]


class Section(NamedTuple):
    label: str
    start: Reference
    words: int


class Statistics(NamedTuple):
    sections: list[Section]
    series: dict[str, list[float]]
    """For each rule, family or topic, its figure in each section."""

    def to_csv(self, source: str) -> str:
        rows = [
            (section.label, f"Q{section.start}", section.words, *figures)
            for section, *figures in zip(self.sections, *self.series.values(), strict=True)
        ]
        return "".join(csv_lines(("section", "start", "words", *self.series), rows, source))


def count_hits(
    places: Mapping[str, Sequence[Place]],
    rules: RuleSet,
    *,
    by: Literal["family", "rule"] = "family",
    per: str | int = "all",
    scope: Scope = "all",
    rate: bool = False,
    edition: Edition = HAFS,
    passage: Passage | None = None,
) -> Statistics:
    """Counts the places of the layer's rules in the Qurʾān, or in a user's `passage`.

    `per` is "all", "surah", "juz" or a number of words. `scope` keeps the hits inside a word, or
    those across two. `rate` gives hits per 1,000 words.
    """
    counted = [rule for rule in rules if rule.family in rules.layer_families]
    names = rules.layer_families if by == "family" else [rule.id for rule in counted]
    groups = ((rule.family if by == "family" else rule.id, places[rule.id]) for rule in counted)
    return _counted(names, groups, per, scope, rate, passage or quran(None, edition))


def count_recited(
    places: Mapping[tuple[str, str], Sequence[Place]],
    rules: RuleSet,
    *,
    by: Literal["topic", "rule"] = "topic",
    per: str | int = "all",
    scope: Scope = "all",
    rate: bool = False,
    edition: Edition = HAFS,
    passage: Passage | None = None,
) -> Statistics:
    """`count_hits` for what `find_recited` gives. A user's rule with no topic stands for itself."""
    if by == "topic":
        names = [*rules.topics, *(rule for topic, rule in places if not topic)]
    else:
        heard = (*rules.layer_families, *(rule.family for rule in rules if rule.match))
        names = [rule.id for rule in rules if rule.heard and rule.family in heard]
    groups = (((by == "topic" and topic) or rule, each) for (topic, rule), each in places.items())
    return _counted(names, groups, per, scope, rate, passage or quran(None, edition))


def _counted(
    names: Iterable[str],
    groups: Iterable[tuple[str, Sequence[Place]]],
    per: str | int,
    scope: Scope,
    rate: bool,
    text: Passage,
) -> Statistics:
    named = _section_starts(text, per)
    starts = list(named)
    sections = [
        Section(named[start], _reference_at(text, start), end - start)
        for start, end in pairwise([*starts, text.word_starts[-1]])
    ]
    series: dict[str, list[float]] = {name: [0] * len(starts) for name in names}
    for name, places in groups:
        counts = series.setdefault(name, [0] * len(starts))
        for verse, word, last_word in places:
            if scope == "all" or (scope == "inside") == (word == last_word):
                counts[bisect_right(starts, text.word_starts[verse] + word - 1) - 1] += 1
    if rate:
        for counts in series.values():
            pairs = zip(counts, sections, strict=True)
            counts[:] = [round(1000 * count / section.words, 2) for count, section in pairs]
    return Statistics(sections, series)


def _section_starts(text: Passage, per: str | int) -> dict[int, str]:
    """The position of each section's first word, and its label."""
    if per == "all":
        return {0: "all"}
    if per not in ("surah", "juz"):
        if not str(per).isdecimal() or int(per) < 10:
            raise UsageError(f"cannot count per {per!r}; choose surah, juz or at least 10 words")
        starts = range(0, text.word_starts[-1], int(per))
        return {start: str(number) for number, start in enumerate(starts, 1)}

    def number(index: int) -> int:
        place = text.verses[index][:2]
        if per == "surah":
            return place[0]
        is_known = text.edition.is_added and place in text.edition.corpus.index
        return juz_and_page(Reference(*place), text.edition)[0] if is_known else 0

    worded = (n for n, pair in enumerate(pairwise(text.word_starts)) if pair[0] < pair[1])
    return {text.word_starts[next(run)]: str(key or "—") for key, run in groupby(worded, number)}


def _reference_at(text: Passage, position: int) -> Reference:
    """A verse without numbers is in sūrah 0, and is counted from 1."""
    index = bisect_right(text.word_starts, position) - 1
    surah, ayah, _ = text.verses[index]
    return Reference(surah, ayah if surah else index + 1, position - text.word_starts[index] + 1)
