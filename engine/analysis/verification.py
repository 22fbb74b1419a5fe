"""The paper's two checks, on the whole text: the layer comes back exactly, and none of it stays."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import zip_longest
from types import MappingProxyType
from typing import Any, NamedTuple

from engine.cascade import pass_lists
from engine.cascade.runner import counted, result_of
from engine.editions.corpus import Reference, Verse
from engine.editions.reading import Reading
from engine.passages.irregular_words import IrregularWord, irregular_words, regularised
from engine.progress import Progress, part
from engine.rules.model import RuleSet
from engine.script.alphabet import WORD, from_bundled, spell, to_bundled
from engine.script.patterns import compile_pattern
from engine.verses.stream import is_set_aside

# So few words are quicker to look for than it is to split every verse.
_FEW = 10


class Change(NamedTuple):
    """A word, and what became of it."""

    reference: Reference
    before: str
    after: str


class _ReportFields(NamedTuple):
    words: int
    mismatches: list[Change]
    """Words that did not come back."""
    traces: list[Change]
    """Words whose plain form still has a mark of the layer."""
    unequal: dict[str, tuple[int, int]]
    """Rules that fired more often in one direction: hits in removing, and in restoring."""
    families: dict[str, int]
    hits: dict[str, int]
    reversible: bool
    """Whether the restored text, even if it is not the printed one, leads back to the plain one."""


class Report(_ReportFields):
    """The outcome of the round trip on the printed text, from `verify`.

    Attributes:
        words: How many were checked.
        families: The hits of each family.
        hits: The hits of each rule.
    """

    listed: Mapping[Reference, IrregularWord] = MappingProxyType({})
    """The words that the print spells against its rules. They are no field, and no failure."""

    def _replace(self, **changes: Any) -> "Report":
        report = Report(*super()._replace(**changes))
        report.listed = self.listed
        return report

    @property
    def passed(self) -> bool:
        """Whether every check passed."""
        return not (self.mismatches or self.traces or self.unequal)

    @property
    def checks(self) -> list[tuple[bool, str]]:
        """Whether each check passed, and its result in words."""
        exact = self.words - len(self.mismatches)
        exact -= sum(each.printed != each.regular for each in self.listed.values())
        listed = (True, f"{len(self.listed):,} listed words are shown as printed")
        return [
            (not self.mismatches, f"{exact:,} of {self.words:,} words come back exactly"),
            *([listed] if self.listed else []),
            (not self.traces, f"{len(self.traces):,} words keep a trace of the layer"),
            (not self.unequal, f"{len(self.unequal):,} rules fire unequally in the two directions"),
        ]

    @property
    def verdict(self) -> str:
        """The outcome in a few words."""
        if self.passed:
            return "Verification passed."
        if self.mismatches and self.reversible and not self.traces:
            return "Verification failed: these rules write another text, though a reversible one."
        return "Verification failed."


def verify(
    reading: Reading,
    rules: RuleSet | None = None,
    verses: Sequence[Verse] | None = None,
    progress: Progress | None = None,
) -> Report:
    """Takes the layer off the printed text, or off `verses`, and puts it back."""
    rules = reading.rules_or(rules)
    verses = reading.corpus.verses if verses is None else verses
    numbers = {verse[:2] for verse in verses}
    listed = {at: each for at, each in irregular_words(reading).items() if at[:2] in numbers}
    verses = sorted(regularised(verses, reading), key=lambda each: is_set_aside(each, reading))
    # The whole text has no cut edges, and the rules for them would hide what a lost rule leaves.
    removal = pass_lists.strict_removal(rules)

    original = from_bundled("\n".join(verse.text for verse in verses))
    plain, removed = counted(removal, original, part(progress, 0, 2))
    restored, put_back = counted(pass_lists.restoration(rules), plain, part(progress, 1, 2))

    families = Counter(dict.fromkeys(rules.layer_families, 0))
    for rule_id, count in removed.items():
        families[rules[rule_id].family] += count
    exact = restored == original
    marked = _with_traces(rules, set(plain.split()))
    traces = _traces(verses, original, plain, marked)
    report = Report(
        words=len(WORD.findall(plain, concurrent=False)),
        mismatches=[] if exact else list(changed_words(verses, original, restored)),
        traces=[each for each in traces if each.reference not in listed],
        unequal={key: (n, put_back[key]) for key, n in removed.items() if n != put_back[key]},
        families=dict(families),
        hits=removed,
        reversible=exact or result_of(removal, restored) == plain,
    )
    report.listed = listed
    return report


def verify_on_two_cores(reading: Reading, progress: Progress | None = None) -> Report:
    """`verify()` for the reading's own rules, with half of the text in a second process."""
    from engine.processes import side_by_side  # The window has no use for multiprocessing.

    verses = reading.corpus.verses
    listed = irregular_words(reading)  # Found once, before the second process starts.
    # No built-in rule reaches from a final na to a first wa.
    ending, opening = compile_pattern("{NUN}{FATHA}{PAUSE_WORSE}?$"), spell("WAW FATHA")
    middle = reading.corpus.locate(reading.corpus.word_starts[-1] // 2)[0]
    cuts = (
        index
        for index in range(middle, len(verses))
        if ending.search(verses[index - 1].text) and verses[index].text.startswith(opening)
    )
    cut = next(cuts, len(verses))
    first, second = side_by_side(
        partial(verify, reading, None, verses[:cut], progress),
        partial(verify, reading, None, verses[cut:]),
    )
    if not (first.passed and second.passed):
        return verify(reading)
    report = first._replace(
        words=first.words + second.words,
        families={key: count + second.families[key] for key, count in first.families.items()},
        hits={key: count + second.hits[key] for key, count in first.hits.items()},
    )
    report.listed = listed
    return report


def changed_words(verses: Sequence[Verse], first: str, second: str) -> Iterator[Change]:
    """The words that differ between two texts of these verses, each text one verse a line."""
    for verse, old, new in zip(verses, first.split("\n"), second.split("\n"), strict=True):
        if old != new:
            yield from (each for each in _words([verse], old, new) if each.before != each.after)


def _words(verses: Sequence[Verse], first: str, second: str) -> Iterator[Change]:
    lines = zip(verses, to_bundled(first).split("\n"), to_bundled(second).split("\n"), strict=True)
    for verse, old, new in lines:
        pairs = zip_longest(WORD.findall(old), WORD.findall(new), fillvalue="")
        for number, (before, after) in enumerate(pairs, 1):
            yield Change(Reference(verse.surah, verse.ayah, number), before, after)


def _traces(verses: Sequence[Verse], original: str, plain: str, marked: set[str]) -> list[Change]:
    if not marked:
        return []
    lines = zip(verses, original.split("\n"), to_bundled(plain).split("\n"), strict=True)
    return [
        each
        for verse, old, new in lines
        if len(marked) > _FEW or any(word in new for word in marked)
        for each in _words([verse], old, new)
        if each.after in marked
    ]


def _with_traces(rules: RuleSet, tokens: Iterable[str]) -> set[str]:
    """The distinct words that have a mark of the layer. A trace never spans two words."""
    text = "\n".join(tokens)
    marked = set()
    for trace in filter(None, (family.trace for family in rules.families.values())):
        for match in compile_pattern(trace).finditer(text, concurrent=False):
            start = text.rfind("\n", 0, match.start()) + 1
            marked.update(WORD.findall(to_bundled(text[start : start + 80].partition("\n")[0])))
    return marked
