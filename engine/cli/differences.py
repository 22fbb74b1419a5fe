"""`--differences` of `tajweed rules` and `tajweed topics`: a reading beside its base."""

from argparse import Namespace
from collections.abc import Iterator, Mapping

from engine.analysis.rule_differences import Difference, RuleComparison
from engine.cli.console import emit_json, emit_lines
from engine.cli.inputs import reading_asked_for
from engine.errors import UsageError
from engine.export.to_json import way_record
from engine.rules.topics import matching

_HEADINGS = {
    "changed": "Changed",
    "own": "Its own",
    "absent": "Not among its own",
    "print": "Different in the print",
    "same": "The same",
}


def of_rules(arguments: Namespace) -> int:
    comparison = _comparison(arguments)
    ids = [e.id for e in comparison.rules if arguments.id in (None, e.id, *e.aliases)]
    if not ids:
        raise UsageError(f"there is no rule {arguments.id!r}; `tajweed rules` lists them")
    return _report(comparison, "rules", {id: comparison.of_rule(id) for id in ids}, arguments)


def of_topics(arguments: Namespace) -> int:
    comparison = _comparison(arguments)
    topics = comparison.base.rules.topics | comparison.reading.rules.topics
    ids = [each.id for each in matching(topics.values(), arguments.name or "")]
    if not ids:
        raise UsageError(f"there is no topic {arguments.name!r}; `tajweed topics` lists them")
    return _report(comparison, "topics", {id: comparison.of_topic(id) for id in ids}, arguments)


def _comparison(arguments: Namespace) -> RuleComparison:
    if arguments.rules or arguments.format == "markdown":
        raise UsageError("--differences compares the built-in rules, as text or json")
    return RuleComparison(reading_asked_for(arguments))


def _report(
    comparison: RuleComparison, key: str, found: Mapping[str, Difference], arguments: Namespace
) -> int:
    reading = comparison.reading
    if arguments.format == "json":
        head = {"format": 1, "reading": reading.id, **way_record(reading)}
        records = [{"id": id, **_record(each)} for id, each in found.items()]
        emit_json(head | {"base": comparison.base.id, key: records}, arguments.output)
    else:
        emit_lines(_lines(comparison, found), arguments.output)
    return 0


def _record(difference: Difference) -> dict[str, object]:
    return {
        "status": difference.status,
        "concerns": difference.concerns or None,
        "changes": [
            {"aspect": aspect}
            if ours is None
            else {"aspect": aspect, "value": ours, "base": theirs}
            for aspect, ours, theirs in difference.changes
        ],
    }


def _lines(comparison: RuleComparison, found: Mapping[str, Difference]) -> Iterator[str]:
    reading = comparison.reading
    yield f"{reading.name} beside {comparison.base.name}"
    if reading.way:
        yield f"The way is: {reading.way.name}."
    groups: dict[str, list[str]] = {heading: [] for heading in _HEADINGS.values()}
    cautions: dict[str, str] = {}
    for id, each in found.items():
        heading = _HEADINGS["print" if each.concerns == "print" else each.status]
        groups[heading].append(f"  {id:24} {comparison.in_words(each)}")
        if caution := comparison.caution(each):
            cautions[heading] = caution
    for heading, lines in groups.items():
        if lines:
            yield from (
                "",
                f"{heading} ({len(lines)}). {cautions.get(heading, '')}".rstrip(),
                *lines,
            )
