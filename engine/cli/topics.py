"""`tajweed topics`: the list, or the lessons of those that a name fits."""

from argparse import Namespace
from collections.abc import Iterator

from engine.cli import differences
from engine.cli.console import emit_json, emit_lines
from engine.cli.inputs import chosen_rules
from engine.errors import UsageError
from engine.rules.topics import Topic, topic_record


def run(arguments: Namespace) -> int:
    if arguments.differences:
        return differences.of_topics(arguments)
    rules = chosen_rules(arguments)
    topics = {
        topic: [rule.id for rule in rules if topic.id in rule.topics]
        for topic in rules.find_topics(arguments.name or "")
    }
    if not topics:
        raise UsageError(f"there is no topic {arguments.name!r}; `tajweed topics` lists them")
    if arguments.format == "json":
        records = [
            {"id": topic.id, **topic_record(topic), "lesson": topic.lesson, "rules": ids}
            | ({"source": topic.source} if topic.source else {})
            for topic, ids in topics.items()
        ]
        emit_json({"format": 1, "topics": records}, arguments.output)
    elif arguments.name is None:
        emit_lines(map(_heading, topics), arguments.output)
    else:
        emit_lines((line for each in topics.items() for line in _lesson(*each)), arguments.output)
    return 0


def _heading(topic: Topic) -> str:
    return f"{topic.id:20} {topic.term}  {topic.arabic}"


def _lesson(topic: Topic, rules: list[str]) -> Iterator[str]:
    yield from (_heading(topic), f"  {topic.lesson}", f"  rules: {', '.join(rules)}")
    if topic.source:
        yield f"  source: {topic.source}"
    if topic.kinds:
        yield "  kinds: " + ", ".join(f"{key} ({term})" for key, (term, _) in topic.kinds.items())
