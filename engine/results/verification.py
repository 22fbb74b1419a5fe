"""The outcome of the round trip, on the printed text or on a program's own."""

from dataclasses import dataclass

from engine.analysis.verification import verify
from engine.documents.load import parse_document
from engine.documents.proofreader import proofread
from engine.editions.corpus import Reference
from engine.editions.reading import Reading
from engine.progress import Progress
from engine.rules.model import RuleSet


@dataclass(frozen=True)
class WordFault:
    """A word that is not as the rules write it."""

    reading: Reading
    """The reading whose rules were used."""
    reference: str
    """Its place, as in `2:255:3`. In a text without numbers, `§2:3` is word 3 of verse 2."""
    found: str
    """The word as the text has it, in the encoding of that text."""
    expected: str
    """The word as the rules write it, in the same encoding."""
    rule: str
    """The id of the rule whose mark is at fault. It is empty if that is not known."""
    reason: str
    """The name of that rule, or else what is wrong."""


@dataclass(frozen=True)
class Verification:
    """Whether a text comes back from the round trip, from `Reading.verify`."""

    reading: Reading
    """The reading whose rules were used."""
    passed: bool
    """Whether every check passed."""
    words: int
    """How many words were checked."""
    faults: list[WordFault]
    """The words that failed."""
    listed: list[WordFault]
    """For the printed text: the words in which it departs from its own rules. They do not fail."""
    notes: list[str]
    """For the printed text, the result of each check. For yours, warnings on how it was read."""


def of_printed_text(
    reading: Reading, rules: RuleSet | None, progress: Progress | None
) -> Verification:
    def fault(at: Reference, found: str, expected: str, reason: str) -> WordFault:
        found, expected = reading.encode(found), reading.encode(expected)
        return WordFault(reading, str(at), found, expected, "", reason)

    report = verify(reading, rules, None, progress)
    faults = [fault(*each, "it does not come back") for each in report.mismatches]
    faults += [
        fault(at, printed, printed, "its plain form keeps a mark of the layer")
        for at, printed, _ in report.traces
    ]
    listed = [fault(at, *each) for at, each in report.listed.items()]
    notes = [result for _, result in report.checks]
    return Verification(reading, report.passed, report.words, faults, listed, notes)


def of_users_text(
    text: str,
    reading: Reading,
    rules: RuleSet | None,
    source: str | None,
    everything: bool,
    progress: Progress | None,
) -> Verification:
    document = parse_document(
        text, source, "the text", reading, detect=False, everything=everything
    )
    words, found = proofread(document, rules, progress)
    faults = [WordFault(reading, e.reference, *e.in_file, e.rule, e.reason) for e in found]
    return Verification(
        reading, not faults, words, faults, [], [*document.warnings, *document.notes]
    )
