"""Where a rule of recitation was checked."""

from engine.rules.model import Rule
from engine.rules.topics import Topic


def source_of(rule: Rule | None, topic: Topic | None) -> str:
    """The rule's own, or else that of the topic which gives it its lesson and its counts."""
    return next((each.source for each in (rule, topic) if each and each.source), "")
