"""A user's rule file: what it adds to, replaces in and disables of the built-in set.

>>> rules = RuleFile().with_disabled("SHAMS").applied()
>>> "SHAMS" in rules, "SHAMS" in builtin_rules()
(False, True)
"""

import os
from dataclasses import dataclass, field, replace
from pathlib import Path

from engine.errors import InputError, RuleError
from engine.files import PathLike, decode_text, file_name, read_bytes, write_text
from engine.paths import RESOURCES
from engine.rules.loader import builtin_rules, parse_rules
from engine.rules.model import Rule, RuleSet
from engine.rules.toml_tables import check_patterns, rule_from_record, rule_to_record
from engine.rules.unfinished import UnfinishedRule, as_comment, split_off

EXAMPLE_RULES = RESOURCES / "examples" / "dhal-into-ta.toml"
"""The path of a rule file to try."""
_SIZE_LIMIT = 2_000_000


@dataclass(frozen=True)
class RuleFile:
    """A user's rule file. Its methods give changed copies.

    Attributes:
        rules: The rules that it adds or replaces.
        disabled: The ids of the built-in rules that it turns off.
        name: What labels call it.
    """

    rules: tuple[Rule, ...] = ()
    disabled: tuple[str, ...] = ()
    name: str = field(default="an unsaved rule file", compare=False)
    base: RuleSet = field(default_factory=builtin_rules, compare=False, repr=False)
    """The rules of the reading that it changes."""
    text: str = field(default="", compare=False, repr=False)
    """The file as it was last read or saved. Saving keeps its comments."""
    unfinished: UnfinishedRule | None = field(default=None, compare=False, repr=False)
    """A rule with an error, which is saved as a comment and never applied."""

    def with_rule(self, rule: Rule, instead_of: str | None = None) -> "RuleFile":
        """Checks the rule as a file's would be checked, and adds it or replaces its namesake."""
        rule = rule_from_record(rule_to_record(rule), self.base, built_in=False)
        check_patterns(rule)
        old = instead_of or rule.id
        if rule.id != old and any(each.id == rule.id for each in self.rules):
            raise RuleError(f"the file already has a rule {rule.id}")
        rules = [rule if each.id == old else each for each in self.rules]
        return replace(self, rules=tuple(rules if rule in rules else [*rules, rule]))

    def with_disabled(self, rule_id: str) -> "RuleFile":
        """The same file, with that built-in rule turned off."""
        return replace(self, disabled=tuple(dict.fromkeys((*self.disabled, rule_id))))

    def with_enabled(self, rule_id: str) -> "RuleFile":
        """The same file, with that built-in rule turned on again."""
        return replace(self, disabled=tuple(each for each in self.disabled if each != rule_id))

    def without(self, rule_id: str) -> "RuleFile":
        """Forgets whatever the file says about one rule."""
        rules = tuple(rule for rule in self.rules if rule.id != rule_id)
        return replace(self.with_enabled(rule_id), rules=rules)

    def applied(self) -> RuleSet:
        """The built-in set with these changes."""
        base = self.base
        if not self.rules and not self.disabled:
            return base
        changed = replace(base, rules=tuple(self._ordered(base)))
        if unknown := [each for each in self.disabled if each not in changed]:
            raise RuleError(f"{self.name}: disable: there is no rule {unknown[0]!r}")
        disabled = [changed[each] for each in self.disabled]
        # The sweeps for cut edges would take off the very marks that a disabled rule leaves.
        unswept = {rule.family for rule in disabled}
        kept = (r for r in changed if r not in disabled and unswept.isdisjoint(r.only_with))
        return replace(base, rules=tuple(kept), label=self.name)

    def save(self, path: PathLike) -> "RuleFile":
        """Writes the file with its comments, and returns it under its new name."""
        if RESOURCES in Path(os.path.realpath(path)).parents:
            raise InputError(f"cannot write {path}: built-in files are never written")
        text = replace(self, unfinished=None).to_text()
        if self.text:
            anew = replace(self, text="", unfinished=None).to_text()
            found, meant = (parse_rules(t, file_name(path), self.base, False) for t in (text, anew))
            if found[0] != meant[0] or set(found[1]) != set(meant[1]):
                raise InputError(f"cannot write {path}: its rules would not read back the same")
        write_text(path, self.to_text())
        return replace(self, name=file_name(path), text=text)

    def to_text(self) -> str:
        """What `save` writes."""
        from engine.rules.writer import rewritten  # Reading needs no tomlkit.

        text = rewritten(self.text, self.rules, self.disabled, self.base)
        return (
            text
            if self.unfinished is None
            else text.rstrip("\n") + "\n\n" + as_comment(self.unfinished)
        )

    def _ordered(self, base: RuleSet) -> list[Rule]:
        rules = list(base)
        families = list(base.families)
        for rule in (_with_topics(each, base) for each in self.rules):
            if rule.id in base:
                original = base[rule.id]
                if original not in rules:
                    raise RuleError(f"{self.name}: rule {rule.id}: the file defines it twice")
                place = rules.index(original)
                del rules[place]
                rule = replace(rule, id=original.id, aliases=original.aliases)
            else:
                rank = families.index(rule.family)
                earlier = (n for n, each in enumerate(rules) if families.index(each.family) <= rank)
                place = max(earlier, default=-1) + 1
            if rule.after:
                ids = [each.id for each in rules]
                after = base[rule.after].id if rule.after in base else rule.after
                if after not in ids:
                    raise RuleError(f"{self.name}: rule {rule.id}: after: no rule {after!r}")
                place = ids.index(after) + 1
            rules.insert(place, rule)
        return rules


def _with_topics(rule: Rule, base: RuleSet) -> Rule:
    """A rule that names no topic has that of its traditional name, or of the rule it replaces."""
    named = {term: topic.id for topic in base.topics.values() for term, _ in topic.names}
    replaced = base[rule.id].topic if rule.id in base else ""
    topic = rule.topic or named.get(rule.term, replaced)
    variants = (each.about(each.topic or named.get(each.term, topic)) for each in rule.variants)
    return replace(rule, topic=topic, variants=tuple(variants))


def read_rule_file(path: PathLike, base: RuleSet | None = None) -> RuleFile:
    """Reads a rule file for editing. `load_rules` also applies it.

    Args:
        path: A TOML file.
        base: The rules that it changes. By default, those of Ḥafṣ.

    Returns:
        Its rules and what it disables.

    Raises:
        InputError: The file cannot be read.
        RuleError: A rule or a pattern is not valid.
    """
    name, base = file_name(path), builtin_rules() if base is None else base
    # TOML knows no lone carriage return.
    text = (
        decode_text(read_bytes(path, _SIZE_LIMIT), name)[0]
        .replace("\r\n", "\n")
        .replace("\r", "\n")
    )
    return parse_rule_file(text, name, base)


def parse_rule_file(text: str, name: str, base: RuleSet) -> RuleFile:
    text, unfinished = split_off(text, base)
    rules, disabled = parse_rules(text, name, base, built_in=False)
    rule_file = RuleFile(rules, disabled, name, base, text, unfinished)
    rule_file.applied()  # Refuses now what would fail later.
    return rule_file


def load_rules(path: PathLike, base: RuleSet | None = None) -> RuleSet:
    """Reads a rule file, and applies it to the built-in rules.

    Args:
        path: A TOML file.
        base: The rules that it changes, such as `Reading.rules`. By default, those of
            Ḥafṣ.

    Returns:
        The changed rules, to be passed as `rules=`.

    Raises:
        InputError: The file cannot be read.
        RuleError: A rule or a pattern is not valid. The message names it.
    """
    return read_rule_file(path, base).applied()
