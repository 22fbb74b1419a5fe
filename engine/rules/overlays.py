"""A reading's rules: the shared ones, changed by its files in turn. See docs/reading-folders.md."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path

import tomli

from engine.errors import RuleError
from engine.rules.loader import colours_in, family_from, rules_in
from engine.rules.model import Family, Rule, RuleSet
from engine.rules.reciter_ways import Way
from engine.rules.toml_tables import TomlTable, rule_from_record, rule_to_record
from engine.rules.topics import Colour, Topic, changed_topic, frozen, topics_from
from engine.rules.word_lists import with_word_lists

_Overlay = tuple[str, TomlTable]
"""What errors call it, and its content."""


@cache
def overlaid(
    folder: Path, files: tuple[Path, ...], reading: str, way: Way | None = None
) -> RuleSet:
    rules = rules_in(folder)
    if not files:
        return rules
    # Each reading numbers its āyāt in its own way.
    rules = replace(
        rules, rules=tuple(replace(each, example="") for each in rules), reading=reading
    )
    overlays = [each for file in files for each in _with_included(file)]
    if way:
        overlays += [(f"the way {way.id}", each) for each in way.changes]
    for name, overlay in overlays:
        try:
            rules = _changed(rules, overlay, colours_in(folder))
        except RuleError as error:
            raise RuleError(f"{name}: {error}") from None
    contents = [overlay for _, overlay in overlays]
    return _without_unused(_with_colour_names(_only_inherited(rules, contents), contents))


def _with_included(file: Path) -> Iterator[_Overlay]:
    name = f"{file.parent.name}/{file.name}"
    try:
        overlay = tomli.loads(with_word_lists(file.read_text(encoding="utf-8")))
    except (RuleError, ValueError) as error:
        raise RuleError(f"{name}: {error}") from None
    for included in overlay.get("include", ()):
        yield from _with_included((file.parent / included).resolve())
    yield name, overlay


def _changed(base: RuleSet, overlay: TomlTable, colours: Mapping[str, Colour]) -> RuleSet:
    base = replace(
        base,
        families=_families(base, overlay.get("family", [])),
        topics=_topics(base, overlay.get("topic", []), colours),
        written=_written(base, overlay.get("written", {}), colours),
    )
    rules = {rule.id: rule for rule in base}
    gone = set(overlay.get("disable", ()))
    sources = overlay.get("sources", {})
    if unknown := gone.union(overlay.get("inherits", ()), sources) - rules.keys():
        raise RuleError(f"there is no rule {min(unknown)!r}")
    if unknown := set(overlay.get("lessons", ())) - base.topics.keys():
        raise RuleError(f"there is no topic {min(unknown)!r}")
    for record in overlay.get("rule", []):
        rules[record["id"]] = _rule(record, rules.get(record["id"]), base)
    rules |= {name: replace(rules[name], source=source) for name, source in sources.items()}
    return replace(base, rules=_ordered([r for r in rules.values() if r.id not in gone], base))


def _only_inherited(rules: RuleSet, overlays: list[TomlTable]) -> RuleSet:
    """What no file of the reading names was never checked for it."""

    def named(as_they_are: str, changed: str) -> set[str]:
        listed = {name for each in overlays for name in each.get(as_they_are, ())}
        return listed | {record["id"] for each in overlays for record in each.get(changed, ())}

    ids, lessons = named("inherits", "rule"), named("lessons", "topic")
    kept = tuple(rule for rule in rules if rule.id in ids)
    for rule in kept:
        if unnamed := set(rule.topics) - lessons:
            raise RuleError(f"{rules.reading}: {rule.id} needs {min(unnamed)!r} among its lessons")
    return replace(rules, rules=kept)


def _with_colour_names(rules: RuleSet, overlays: list[TomlTable]) -> RuleSet:
    """A colour of madd is named after its counts, and a reading may allow fewer."""
    names = {key: name for each in overlays for key, name in each.get("colour_names", {}).items()}

    def renamed(colour: Colour) -> Colour:
        return replace(colour, name=names.get(colour.id, colour.name))

    topics = {key: replace(each, colour=renamed(each.colour)) for key, each in rules.topics.items()}
    return replace(rules, topics=topics, written=tuple(map(renamed, rules.written)))


def _written(
    base: RuleSet, records: TomlTable, colours: Mapping[str, Colour]
) -> tuple[Colour, ...]:
    """A topic that a file gives to one entry of the legend leaves the entry that had it."""
    entries = {each.id: each for each in base.written}
    entries |= {key: colours[key] for key in records if key not in entries}
    moved = {topic for record in records.values() for topic in record.get("topics", ())}
    return tuple(
        replace(
            colour,
            topics=(*(e for e in colour.topics if e not in moved), *record.get("topics", ())),
            families=(*colour.families, *record.get("families", ())),
        )
        for key, colour in entries.items()
        for record in [records.get(key, {})]
    )


def _families(base: RuleSet, records: list[TomlTable]) -> dict[str, Family]:
    families = list(base.families.values())
    for record in records:
        ids = [each.id for each in families]
        if record["id"] in ids:
            at = ids.index(record["id"])
            families[at] = families[at]._replace(**frozen(record))
        else:
            at = ids.index(record["before"])
            families.insert(at, family_from(_without(record, "before")))
    return {each.id: each for each in families}


def _topics(
    base: RuleSet, records: list[TomlTable], colours: Mapping[str, Colour]
) -> dict[str, Topic]:
    topics = dict(base.topics)
    for record in records:
        if (old := topics.get(record["id"])) is None:
            topics |= topics_from({"topic": [record]}, colours)
        else:
            topics[old.id] = changed_topic(old, record, colours)
    return topics


def _rule(record: TomlTable, old: Rule | None, base: RuleSet) -> Rule:
    """A record with a known id says only what changes, and its conditions come before the old."""
    if old is not None:
        kept = rule_to_record(old)
        if "topic" in record:
            kept = {key: each for key, each in kept.items() if key not in ("term", "arabic")}
        inherited = kept.get("unless", []) if record.get("keep_unless", True) else []
        record = kept | record | {"unless": record.get("unless", []) + inherited}
    return rule_from_record(_without(record, "keep_unless"), base, built_in=True)


def _without(record: TomlTable, key: str) -> TomlTable:
    return {name: value for name, value in record.items() if name != key}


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
