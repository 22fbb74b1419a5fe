"""What the catalogue says of each rule and topic beside those of the reading's base. No widgets."""

from dataclasses import replace

from PySide6.QtCore import QObject

from engine import internal
from tajweed_gui.language import say
from tajweed_gui.session import Session


class BesideBase(QObject):
    """For a reading without a base it says nothing. A `rule` that is empty means the topic."""

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session = session
        self._comparison: internal.RuleComparison | None = None
        self.heading, self.groups = "", {"": self.tr("All its rules")}
        if base := session.reading.base:
            self._comparison, name = internal.RuleComparison(session.reading), say(base.name)
            self.heading = self.tr("Beside {}").format(name)
            self.groups |= {
                "different": self.tr("All that differs from {}").format(name),
                "recitation": self.tr("Differences in recitation"),
                "print": self.tr("Differences in the print"),
                "same": self.tr("As in {}").format(name),
                "absent": self.tr("Only in {}").format(name),
            }

    @property
    def rules(self) -> internal.RuleSet:
        """Those in force, and after them the rules and topics that only the base has."""
        rules = self._session.rules
        if self._comparison is None:
            return rules
        base = self._comparison.base.rules
        others = tuple(each for each in base if self.lacks(each.topic, each.id))
        topics = {key: each for key, each in base.topics.items() if key not in rules.topics}
        return replace(rules, rules=rules.rules + others, topics=rules.topics | topics)

    def lacks(self, topic: str, rule: str) -> bool:
        session = self._session
        if rule:
            return rule not in session.rules and rule not in session.reading.rules
        return bool(topic) and topic not in session.rules.topics

    def difference(self, topic: str, rule: str) -> internal.Difference | None:
        """None also for a user's rule, which is no part of the reading."""
        rules = self._session.rules
        if self._comparison is None or (rule in rules and not rules[rule].built_in):
            return None
        if rule:
            return self._comparison.of_rule(rule, topic)
        return self._comparison.of_topic(topic) if topic else None

    def is_in(self, group: str, topic: str, rule: str) -> bool:
        if not group:
            return not self.lacks(topic, rule)
        if (found := self.difference(topic, rule)) is None:
            return False
        if group == "different":
            return found.status != "same"
        return group in (found.status, found.concerns)

    def in_words(self, topic: str, rule: str) -> str:
        found = self.difference(topic, rule)
        return self._comparison.in_words(found, say) if self._comparison and found else ""

    def in_full(self, topic: str, rule: str) -> str:
        if self._comparison is None or (found := self.difference(topic, rule)) is None:
            return ""
        caution = self._comparison.caution(found, say)
        return f"{self.heading}: {self.in_words(topic, rule)}. {caution}".rstrip()
