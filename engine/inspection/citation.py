"""Where a rule of recitation was checked."""

from engine.rules.model import Rule
from engine.rules.topics import Topic


def sources_of(rule: Rule | None, topic: Topic | None) -> list[str]:
    """The rule's own, and that of the topic which gives it its lesson and its counts."""
    return list(dict.fromkeys(each.source for each in (rule, topic) if each and each.source))
