"""A rule that is half written. A rule file keeps it in a comment, so that nothing applies it."""

import json
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from engine.errors import RuleError
from engine.rules.model import Rule, RuleSet
from engine.rules.toml_tables import rule_from_record, rule_to_record

_PREFIX = "#| "
_HEADING = f"{_PREFIX}This rule is unfinished and is not applied. The workbench brings it back.\n"
_STAND_IN = "unfinished"


class UnfinishedRule(NamedTuple):
    rule: Rule
    """As it was typed. Its id and its patterns may be invalid."""
    is_disabled: bool
    instead_of: str
    """The id of the rule that it is an edit of."""


def as_comment(unfinished: UnfinishedRule) -> str:
    rule = unfinished.rule
    record = rule_to_record(replace(rule, id=_STAND_IN))
    if rule.match:
        record["match"] = rule.match.pattern
    typed = {"id": rule.id, "name": rule.name, "disabled": unfinished.is_disabled}
    lines = json.dumps(typed | {"instead_of": unfinished.instead_of, "rule": record}, indent=1)
    return _HEADING + "".join(f"{_PREFIX}{line}\n" for line in lines.split("\n"))


def split_off(text: str, base: RuleSet) -> tuple[str, UnfinishedRule | None]:
    """The file without such a comment, and its rule. One that cannot be read stays a comment."""
    before, _, rest = text.partition(_HEADING)
    lines = rest.split("\n")
    count = next((n for n, line in enumerate(lines) if not line.startswith(_PREFIX)), len(lines))
    with suppress(ValueError, LookupError, TypeError, RecursionError, RuleError):
        typed = json.loads("\n".join(line.removeprefix(_PREFIX) for line in lines[:count]))
        rule = rule_from_record(typed["rule"], base, built_in=False)
        rule = replace(rule, id=str(typed["id"]), name=str(typed["name"]))
        found = UnfinishedRule(rule, bool(typed["disabled"]), str(typed["instead_of"]))
        return before.removesuffix("\n") + "\n".join(lines[count:]), found
    return text, None
