"""Counts of hits along the Qurʾān."""

from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from engine.analysis.occurrences import Place
from engine.editions.corpus import Corpus, Reference
from engine.editions.edition import HAFS, Edition
from engine.errors import UsageError
from engine.export.spreadsheet import csv_lines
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
) -> Statistics:
    """Counts the places of the layer's rules in the Qurʾān.

    `per` is "all", "surah", "juz" or a number of words. `scope` keeps the hits inside a word, or
    those across two. `rate` gives hits per 1,000 words.
    """
    counted = [rule for rule in rules if rule.family in rules.layer_families]
    names = rules.layer_families if by == "family" else [rule.id for rule in counted]
    groups = ((rule.family if by == "family" else rule.id, places[rule.id]) for rule in counted)
    return _counted(names, groups, per, scope, rate, edition.corpus)


def count_recited(
    places: Mapping[tuple[str, str], Sequence[Place]],
    rules: RuleSet,
    *,
    by: Literal["topic", "rule"] = "topic",
    per: str | int = "all",
    scope: Scope = "all",
    rate: bool = False,
    edition: Edition = HAFS,
) -> Statistics:
    """`count_hits` for what `find_recited` gives. A user's rule with no topic stands for itself."""
    if by == "topic":
        names = [*rules.topics, *(rule for topic, rule in places if not topic)]
    else:
        heard = (*rules.layer_families, *(rule.family for rule in rules if rule.match))
        names = [rule.id for rule in rules if rule.heard and rule.family in heard]
    groups = (((by == "topic" and topic) or rule, each) for (topic, rule), each in places.items())
    return _counted(names, groups, per, scope, rate, edition.corpus)


def _counted(
    names: Iterable[str],
    groups: Iterable[tuple[str, Sequence[Place]]],
    per: str | int,
    scope: Scope,
    rate: bool,
    text: Corpus,
) -> Statistics:
    starts = _section_starts(text, per)
    sections = [
        Section("all" if per == "all" else str(number), text.reference_at(start), end - start)
        for number, (start, end) in enumerate(pairwise([*starts, text.word_starts[-1]]), 1)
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


def _section_starts(text: Corpus, per: str | int) -> list[int]:
    if per == "all":
        return [0]
    if per == "surah":
        firsts = (text.word_starts[text.index[surah.number, 1]] for surah in text.surahs)
        return [_with_basmala(text, position) for position in firsts]
    if per == "juz":
        return [_with_basmala(text, position) for position in text.juz_starts]
    if not str(per).isdecimal() or int(per) < 10:
        raise UsageError(f"cannot count per {per!r}; choose surah, juz or at least 10 words")
    return list(range(0, text.word_starts[-1], int(per)))


def _with_basmala(text: Corpus, position: int) -> int:
    surah, ayah, _ = text.reference_at(position)
    basmala = text.index.get((surah, 0))
    return position if ayah != 1 or basmala is None else text.word_starts[basmala]
