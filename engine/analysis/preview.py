"""What a changed set of rules would do to the whole text."""

from dataclasses import replace
from typing import NamedTuple

from engine.analysis.verification import Change, changed_words
from engine.cascade import layers
from engine.cascade.rerunning import KeptRun
from engine.cascade.running import Pass
from engine.editions.edition import HAFS, Edition
from engine.passages.passage import Passage, with_texts
from engine.passages.quran import quran
from engine.passages.stream import stream
from engine.progress import Progress, part
from engine.rules.model import RuleSet

# The built-in rules going on, and coming off, for each edition that has had a preview.
_kept: dict[Edition, tuple[KeptRun, KeptRun]] = {}


class Preview(NamedTuple):
    restored: dict[str, int]
    """The hits of each rule in writing the alternative text; `removed`, in taking it off again."""
    removed: dict[str, int]
    changes: list[Change]
    """The words of the alternative text that differ from the printed ones."""
    reversible: bool
    passage: Passage


def preview_rules(
    rules: RuleSet, progress: Progress | None = None, edition: Edition = HAFS
) -> Preview:
    """The first preview runs the built-in rules once; later ones redo only what `rules` change."""
    printed = quran(None, edition)
    original = stream(printed.verses, edition)
    if edition not in _kept:
        reading = KeptRun(_reading(printed.rules), original.text, part(progress, 0, 2))
        writing = KeptRun(layers.restoration(printed.rules), reading.result, part(progress, 1, 2))
        _kept[edition] = writing, reading
    writing, reading = _kept[edition]
    plain = reading.result
    text, restored = writing.again(layers.restoration(rules), plain, part(progress, 0, 2))
    back, removed = reading.again(_reading(rules), text, part(progress, 1, 2))
    changes = list(changed_words(printed.verses, original.text, text))
    passage = replace(printed, verses=with_texts(printed.verses, original, text), rules=rules)
    return Preview(restored, removed, changes, back == plain, passage)


def _reading(rules: RuleSet) -> list[Pass]:
    return layers.recitation(rules) + layers.removal(rules)
