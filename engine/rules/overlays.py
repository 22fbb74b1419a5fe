"""A reading's rules: the shared ones, changed by its files in turn. See docs/readings.md."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import tomli

from engine.errors import RuleError
from engine.rules.loader import family_from, rules_in
from engine.rules.model import Family, Rule, RuleSet
from engine.rules.toml_tables import TomlTable, rule_from_record, rule_to_record
from engine.rules.topics import Colour, Topic, frozen, topics_from
from engine.rules.word_lists import with_word_lists


@cache
def overlaid(folder: Path, files: tuple[Path, ...], reading: str) -> RuleSet:
    rules = rules_in(folder)
    if not files:
        return rules
    # Each reading numbers its āyāt in its own way.
    rules = replace(
        rules, rules=tuple(replace(each, example="") for each in rules), reading=reading
    )
    for file in files:
        try:
            rules = _changed(rules, tomli.loads(with_word_lists(file.read_text(encoding="utf-8"))))
        except (RuleError, ValueError) as error:
            raise RuleError(f"{file.parent.name}/{file.name}: {error}") from None
    return _without_unused(rules)


def _changed(base: RuleSet, overlay: TomlTable) -> RuleSet:
    written = overlay.get("written", {})
    base = replace(
        base,
        families=_families(base, overlay.get("family", [])),
        topics=_topics(base, overlay.get("topic", [])),
        written=tuple(_extended(each, written.get(each.id, {})) for each in base.written),
    )
    rules = {rule.id: rule for rule in base}
    gone = set(overlay.get("disable", ()))
    if "recited" in overlay:
        gone |= {rule.id for rule in base if rule.match}.symmetric_difference(overlay["recited"])
    if unknown := gone - rules.keys():
        raise RuleError(f"there is no rule {min(unknown)!r}")
    for record in overlay.get("rule", []):
        rules[record["id"]] = _rule(record, rules.get(record["id"]), base)
    return replace(base, rules=_ordered([r for r in rules.values() if r.id not in gone], base))


def _extended(colour: Colour, record: TomlTable) -> Colour:
    topics, families = record.get("topics", ()), record.get("families", ())
    return replace(colour, topics=(*colour.topics, *topics), families=(*colour.families, *families))


def _families(base: RuleSet, records: list[TomlTable]) -> dict[str, Family]:
    families = list(base.families.values())
    for record in records:
        ids = [each.id for each in families]
        if record["id"] in ids:
            at = ids.index(record["id"])
            families[at] = families[at]._replace(**frozen(record))
        else:
            at = ids.index(record.pop("before"))
            families.insert(at, family_from(record))
    return {each.id: each for each in families}


def _topics(base: RuleSet, records: list[TomlTable]) -> dict[str, Topic]:
    topics, colours = dict(base.topics), {t.colour.id: t.colour for t in base.topics.values()}
    for record in records:
        if (old := topics.get(record["id"])) is None:
            topics |= topics_from({"topic": [record]}, colours)
        else:
            colour = colours[record.pop("colour", old.colour.id)]
            topics[old.id] = replace(old, **frozen(record), colour=colour)
    return topics


def _rule(record: TomlTable, old: Rule | None, base: RuleSet) -> Rule:
    """A record with a known id says only what changes, and its conditions come before the old."""
    if old is not None:
        kept = rule_to_record(old)
        if "topic" in record:
            kept = {key: each for key, each in kept.items() if key not in ("term", "arabic")}
        inherited = kept.get("unless", []) if record.pop("keep_unless", True) else []
        record = kept | record | {"unless": record.get("unless", []) + inherited}
    return rule_from_record(record, base, built_in=True)


def _ordered(rules: list[Rule], base: RuleSet) -> tuple[Rule, ...]:
    """By family. A new rule is the last of its family, unless it names the one that it follows."""
    rank = {name: place for place, name in enumerate(base.families)}
    rules = sorted(rules, key=lambda rule: rank[rule.family])
    for rule in [each for each in rules if each.after]:
        rules.remove(rule)
        rules.insert([each.id for each in rules].index(rule.after) + 1, replace(rule, after=""))
    return tuple(rules)


def _without_unused(rules: RuleSet) -> RuleSet:
    """A family, topic or colour of Ḥafṣ alone would show as an empty entry."""
    used = {rule.family for rule in rules}
    taught = {topic for rule in rules for topic in rule.topics}
    families = {
        name: family._replace(needs=tuple(filter(used.__contains__, family.needs)))
        for name, family in rules.families.items()
        if name in used
    }
    topics = {name: topic for name, topic in rules.topics.items() if name in taught}
    shown = {rules.written_colour(rule, topic) for rule in rules for topic in rule.topics or [""]}
    written = tuple(each for each in rules.written if each in shown or each.doubles)
    return replace(rules, families=families, topics=topics, written=written)
