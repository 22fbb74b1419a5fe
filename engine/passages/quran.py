"""A reading's whole text as a passage: as printed, or as a user's rules would write it.

>>> from engine import reading
>>> verse = quran(None, reading("hafs")).verse("112:4")
>>> [(each.rule.id, each.word) for each in verse.annotations]
[('N2.2.A', 2), ('HU', 3), ('N3.C', 5)]
"""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache

from engine.cascade import pass_lists
from engine.cascade.runner import PassResult, result_of, run
from engine.editions.reading import Reading
from engine.passages.irregular_words import as_printed
from engine.passages.passage import READING_BATCH, Passage, with_texts
from engine.rules.model import RuleSet
from engine.script.alphabet import to_bundled
from engine.script.pattern_bounds import line_reach
from engine.script.patterns import expand, guarded_matches
from engine.verses.stream import stream, widened

# Verses on each side that the built-in rules need, to come off and to go on again.
_BUILT_IN_MARGIN = 2


def quran(rules: RuleSet | None, reading: Reading) -> Passage:
    """The whole text; with a user's `rules`, the alternative text that they make of it."""
    printed = _printed(reading)
    if not (rules := reading.rules_or(rules)).label:
        return printed
    plain = stream(printed.plain_verses, reading)
    text = result_of(pass_lists.restoration(rules), plain.text)
    verses = as_printed(with_texts(printed.verses, plain, text), reading)
    return replace(printed, verses=verses, rules=rules)


def quran_around(indexes: Iterable[int], rules: RuleSet | None, reading: Reading) -> Passage:
    """`quran`, for a caller that reads only these verses. Those far from them may be empty."""
    printed = _printed(reading)
    if not (rules := reading.rules_or(rules)).label:
        return printed
    count, margin = len(printed.verses), _margin(rules)
    wanted = widened(indexes, READING_BATCH, count)
    if margin is None or len(window := sorted(widened(wanted, margin, count))) > count / 2:
        return quran(rules, reading)
    piece = stream([printed.verses[index] for index in window], reading)
    text = result_of(pass_lists.removal(printed.rules), piece.text)
    margins = {line for line, index in zip(piece.lines, window, strict=True) if index not in wanted}
    for step in run(pass_lists.restoration(rules), text):
        if not step.rule.built_in and _joins_lines(step, margins):
            return quran(rules, reading)
        text = step.result
    texts = dict(zip(window, piece.split(to_bundled(text)), strict=True))
    verses = [
        verse._replace(text=texts[index] if index in wanted else "")
        for index, verse in enumerate(printed.verses)
    ]
    return replace(printed, verses=as_printed(verses, reading), rules=rules)


@cache
def _printed(reading: Reading) -> Passage:
    return Passage(reading.corpus.verses, reading.rules, None, reading.credit, True, reading)


def _margin(rules: RuleSet) -> int | None:
    """How many verses away a cause can lie. Each rule may pass on what the one before it wrote."""
    margin = _BUILT_IN_MARGIN
    for rule in rules:
        if rule.restore and not rule.built_in:
            for pattern in (rule.restore.pattern, *(each.when for each in rule.unless)):
                if (reach := line_reach(expand(pattern))) is None:
                    return None
                margin += reach
    return margin


def _joins_lines(step: PassResult, lines: set[int]) -> bool:
    """Whether a match could take in the end of one of these lines.

    Matches do not overlap, so where the next one starts would depend on text that was not scanned.
    """
    assert step.rule.restore is not None
    return any(
        "\n" in match[0] and step.source.count("\n", 0, match.start()) in lines
        for match in guarded_matches(
            step.rule.compiled(step.rule.restore.pattern), step.source, overlapped=True
        )
    )
