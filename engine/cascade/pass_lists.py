"""Which passes take a choice of families off, and which put it back."""

from collections.abc import Iterable

from engine.cascade.runner import Pass
from engine.rules.model import RuleSet
from engine.script.patterns import compile_pattern


def removal(rules: RuleSet, only: Iterable[str] | None = None) -> list[Pass]:
    chosen = rules.choose(only)
    return [
        (rule, "remove")
        for rule in rules
        if rule.family in chosen
        or (rule.remove and not rules.families[rule.family].layer and chosen >= {*rule.only_with})
    ]


def strict_removal(rules: RuleSet) -> list[Pass]:
    """The layer's own rules, without those that sweep the edges of a cut."""
    return [(rule, "remove") for rule in rules if rule.family in rules.layer_families]


def restoration(rules: RuleSet, only: Iterable[str] | None = None, text: str = "") -> list[Pass]:
    """The removal list backwards. With `only`, it depends on which families `text` already has."""
    chosen = rules.choose(only)

    def is_written(family: str) -> bool:
        return compile_pattern(rules.families[family].trace).search(text) is not None

    # A madd sign went with the small letter under it, so it comes back with it.
    carried = {each for family in chosen for each in rules.families[family].carries} - chosen
    wanted = chosen | {family for family in carried if is_written(family)}
    # A sakt blocks an idġām even when it is not asked for: write it, then take it off again.
    needed = {each for family in wanted for each in rules.families[family].needs} - wanted
    borrowed = {family for family in needed if not is_written(family)}

    running = wanted | borrowed
    passes: list[Pass] = [(rule, "restore") for rule in rules.rules[::-1] if rule.family in running]
    return passes + [(rule, "remove") for rule in rules if rule.family in borrowed]


def recitation(rules: RuleSet) -> list[Pass]:
    """The passes that find what is recited but not written."""
    return [(rule, "match") for rule in rules if rule.match]


def obstruction(rules: RuleSet) -> list[Pass]:
    """The passes that a condition can block. Run on layered text, they show where it did."""
    matches: list[Pass] = [(rule, "match") for rule in rules if rule.match and rule.unless]
    return matches + [(r, "restore") for r in rules.rules[::-1] if r.restore and r.unless]
