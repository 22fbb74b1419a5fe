"""One rule on one phrase, for someone who is writing it.

>>> from engine import HAFS
>>> len(try_rule(HAFS.rules, "N4.A", "113:2", HAFS).spans)
1
"""

from dataclasses import dataclass

from engine.cascade import pass_lists
from engine.cascade.hits import record
from engine.cascade.runner import result_of
from engine.documents.conversion import as_given
from engine.documents.load import text_document
from engine.editions.reading import Reading
from engine.errors import UsageError
from engine.passages.quran import quran
from engine.rules.model import RuleSet
from engine.script.alphabet import WORD, from_bundled, to_bundled
from engine.script.offsets import Span

_LONGEST = 2000


@dataclass(frozen=True)
class Attempt:
    """What a rule does to a phrase, from `try_rule`.

    Attributes:
        written: The phrase as the rules write it.
    """

    plain: str
    """The phrase without the layer; `written` is what the rules make of that."""
    written: str
    spans: list[Span]
    """The rule's hits in `written`."""
    blocked: list[str]
    """The reason for each match that a condition stopped."""


def try_rule(rules: RuleSet, rule_id: str, phrase: str, reading: Reading) -> Attempt:
    """`phrase` is Arabic with its vowels, or the reference of an āyah."""
    if len(phrase) > _LONGEST:
        raise UsageError(f"a test phrase has at most {_LONGEST} characters")
    rules = reading.rules_or(rules)
    is_text = WORD.search(phrase) and not any(map(str.isdecimal, phrase))
    if is_text:
        text = as_given(
            text_document(" ".join(phrase.split()), None, reading, detect=False, everything=True)
        )
    else:
        text = quran(None, reading).verse(phrase).text
    plain = result_of(pass_lists.removal(reading.rules), from_bundled(text))
    trace = record(pass_lists.restoration(rules), plain, restoring=True, with_blocked=True)[0]
    hits = trace.hits
    if rule_id in rules and not rules[rule_id].restore:
        rule = rules[rule_id]
        passes = [(rule, rule.rewrites()[0][0])]
        hits = record(passes, from_bundled(trace.original), with_blocked=True)[0].hits
    own = [hit for hit in hits if hit.rule.id == rule_id]
    spans = [(hit.start, hit.end) for hit in own if not hit.blocked]
    return Attempt(to_bundled(plain), trace.original, spans, [h.blocked for h in own if h.blocked])
