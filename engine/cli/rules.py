"""`tajweed rules`: the list, one rule in full, or the reference page of the manual."""

from argparse import Namespace
from collections.abc import Iterator

from engine.cli import differences
from engine.cli.console import emit_json, emit_lines
from engine.cli.inputs import chosen_rules
from engine.inspection.citation import source_of
from engine.rules.model import Rule, RuleSet
from engine.rules.toml_tables import rule_to_record
from engine.script.patterns import readable


def run(arguments: Namespace) -> int:
    if arguments.differences:
        return differences.of_rules(arguments)
    rules = chosen_rules(arguments)
    chosen = list(rules) if arguments.id is None else [rules[arguments.id]]
    if arguments.format == "json":
        emit_json({"format": 1, "rules": [*map(rule_to_record, chosen)]}, arguments.output)
    elif arguments.format == "markdown":
        emit_lines(_reference(rules, chosen), arguments.output)
    else:
        lines = _list(rules) if arguments.id is None else _details(rules, *chosen)
        emit_lines(lines, arguments.output)
    return 0


def pattern_lines(rule: Rule) -> Iterator[str]:
    for direction, (pattern, replacement) in rule.rewrites():
        result = "" if direction == "match" else f"  ->  {readable(replacement) or '(nothing)'}"
        yield f"{direction:8} {readable(pattern)}{result}"


def _list(rules: RuleSet) -> Iterator[str]:
    for family in rules.families.values():
        yield f"{family.id}: {family.name}"
        yield from (f"  {rule.id:24} {rule.name}" for rule in rules if rule.family == family.id)


def _details(rules: RuleSet, rule: Rule) -> Iterator[str]:
    yield f"{rule.id}  {rule.name}"
    teaching = rules.teaching(rule, rule)
    fields = {
        "family": rule.family,
        "topic": ", ".join(rule.topics),
        "also": ", ".join(rule.aliases),
        "term": f"{rule.term}  {rule.arabic}".strip(),
        "meaning": rule.explanation,
        "holds": teaching.holds,
        "counts": ", ".join(map(str, teaching.counts)),
        "spoken": "" if rule.spoken is None else readable(rule.spoken) or "(nothing)",
        "example": rule.example,
        "source": source_of(rule, rules.topics.get(rule.topic)),
    }
    yield from (f"{key:8} {value}" for key, value in fields.items() if value)
    yield from pattern_lines(rule)
    yield from (f"unless   {condition.reason}" for condition in rule.unless)


def _reference(rules: RuleSet, chosen: list[Rule]) -> Iterator[str]:
    yield "# Rule reference\n"
    yield "Made from the rule files by `tajweed rules --format markdown`, in the order of removal."
    yield "The explanations are model-written. `tajweed rules ID` gives a rule's patterns."
    for family in rules.families.values():
        if members := [rule for rule in chosen if rule.family == family.id]:
            yield f"\n## {family.name} (`{family.id}`)\n"
            yield "| Id | Context | Name | What it does | Example |\n|---|---|---|---|---|"
            for rule in members:
                reasons = (f"*Blocked:* {condition.reason}" for condition in rule.unless)
                meaning = "<br>".join((rule.explanation, *reasons))
                yield f"| `{rule.id}` | {rule.name} | {rule.term} | {meaning} | {rule.example} |"
