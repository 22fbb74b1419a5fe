"""What a changed set of rules would do to the whole text."""

from dataclasses import replace
from typing import NamedTuple

from engine.analysis.verification import Change, changed_words
from engine.cascade import pass_lists
from engine.cascade.incremental import KeptRun
from engine.cascade.runner import Pass
from engine.editions.reading import Reading
from engine.passages.irregular_words import as_printed
from engine.passages.passage import Passage, with_texts
from engine.passages.quran import quran
from engine.progress import Progress, part
from engine.rules.model import RuleSet
from engine.verses.stream import stream

# The built-in rules going on, and coming off, for each reading that has had a preview.
_kept: dict[tuple[Reading, bool], tuple[KeptRun, KeptRun]] = {}


class Preview(NamedTuple):
    """What changed rules do to the whole text, from `preview_rules`.

    Attributes:
        removed: The hits of each rule in taking the layer off again.
        reversible: Whether removing undoes what restoring writes.
        passage: The text that they write.
    """

    restored: dict[str, int]
    """The hits of each rule in writing the alternative text; `removed`, in taking it off again."""
    removed: dict[str, int]
    changes: list[Change]
    """The words of the alternative text that differ from the printed ones."""
    reversible: bool
    passage: Passage


def preview_rules(
    rules: RuleSet, reading: Reading, progress: Progress | None = None, unmarked: bool = True
) -> Preview:
    """The first preview runs the built-in rules once; later ones redo only what `rules` change.

    Without `unmarked`, `removed` lacks the built-in rules that only match, which halves the time.
    """
    printed, rules = quran(None, reading), reading.rules_or(rules)
    original = stream(printed.verses, reading)
    if (reading, unmarked) not in _kept:
        passes = _removal(printed.rules, unmarked)
        removing = KeptRun(passes, original.text, part(progress, 0, 2))
        restoring = KeptRun(
            pass_lists.restoration(printed.rules), removing.result, part(progress, 1, 2)
        )
        _kept[reading, unmarked] = restoring, removing
    restoring, removing = _kept[reading, unmarked]
    plain = removing.result
    text, restored = restoring.again(pass_lists.restoration(rules), plain, part(progress, 0, 2))
    back, removed = removing.again(_removal(rules, unmarked), text, part(progress, 1, 2))
    verses = as_printed(with_texts(printed.verses, original, text), reading)
    old, new = ("\n".join(verse.text for verse in each) for each in (printed.verses, verses))
    changes = list(changed_words(printed.verses, old, new))
    passage = replace(printed, verses=verses, rules=rules)
    return Preview(restored, removed, changes, back == plain, passage)


def _removal(rules: RuleSet, unmarked: bool) -> list[Pass]:
    matches = [each for each in pass_lists.recitation(rules) if unmarked or not each[0].built_in]
    return matches + pass_lists.removal(rules)
