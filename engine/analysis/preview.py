"""What a changed set of rules would do to the whole text."""

from typing import NamedTuple

from engine.analysis.verification import Change, changed_words
from engine.cascade import layers
from engine.cascade.running import counted
from engine.editions.edition import HAFS, Edition
from engine.passages.passage import Passage, alternative, quran
from engine.passages.stream import stream
from engine.progress import Progress, part
from engine.rules.model import RuleSet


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
    printed = quran(None, edition)
    passage, restored = alternative(rules, edition, part(progress, 0, 2))
    text = stream(passage.verses, edition).text
    passes = layers.recitation(rules) + layers.removal(rules)
    back, removed = counted(passes, text, part(progress, 1, 2))
    changes = list(changed_words(printed.verses, stream(printed.verses, edition).text, text))
    return Preview(
        restored, removed, changes, back == stream(printed.plain_verses, edition).text, passage
    )
