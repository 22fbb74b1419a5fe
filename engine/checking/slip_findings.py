"""Makes findings of slips: names their rules, and says them as the file would."""

from collections.abc import Sequence

from engine.checking.findings import FINDING_KINDS, Finding
from engine.checking.slip import NO_SIGNS, Slip
from engine.documents.locations import Locator
from engine.documents.proofreader import causes_of_marks
from engine.documents.recognition.layer_check import beyond_the_layer
from engine.rules.model import RuleSet
from engine.script.alphabet import spell
from engine.script.edits import edits_between
from engine.script.encodings.model import Spelling
from engine.script.encodings.substitution import respellings
from engine.script.skeleton import bare_letters, table
from engine.verses.stream import BARRIER

_LOOK_ALIKE = ("tajwid", "vowels", "letters", "spacing", "character", "sign")
_NO_MIM = table({spell("SMALL_MIM LOW_MIM"): ""})


def findings_of(
    slips: Sequence[Slip], spelling: Spelling | None, rules: RuleSet, locator: Locator
) -> list[Finding]:
    """Without a `spelling`, the text is in one that we cannot write, and ours is given."""
    if not slips:
        return []
    _name_rules([each for each in slips if each.kind == "vowels"], rules)
    words = {word for each in slips for word in each.expected.split(" ")}
    spelt = respellings(words, spelling.substitutions if spelling else ())
    findings = []
    for slip in sorted(slips, key=lambda each: each.position):
        expected = " ".join(spelt[word] for word in slip.expected.split(" "))
        found = slip.found if slip.kind in ("sign", "character") else _without_signs(slip.found)
        if slip.kind in _LOOK_ALIKE and found == expected:
            continue  # The file's encoding cannot show the difference.
        # Without a mark, a word may decode to other letters than it has.
        if slip.kind == "letters" and spelling and bare_letters(found) == bare_letters(expected):
            slip.kind = "vowels"
        looks_alike = spelling is not None and slip.kind in _LOOK_ALIKE
        findings.append(
            Finding(
                slip.kind,
                locator.location(*slip.position),
                slip.reference,
                found,
                expected,
                slip.reason or FINDING_KINDS[slip.kind],
                slip.rule,
                code_points(found, expected) if looks_alike else None,
                slip.position,
            )
        )
    return findings


def code_points(found: str, expected: str) -> tuple[str, str]:
    """Those that each word has in place of the other's, as in `U+064E U+0651`."""
    edits = edits_between(found, expected)
    own, printed = "".join(found[e.start : e.end] for e in edits), "".join(e.text for e in edits)
    if not set(own).isdisjoint(printed):  # One has moved, which shows only with those between.
        start, kept = edits[0].start, len(found) - edits[-1].end
        own, printed = found[start : len(found) - kept], expected[start : len(expected) - kept]
    return _named(own), _named(printed)


def _named(characters: str) -> str:
    return " ".join(f"U+{ord(each):04X}" for each in characters)


def _without_signs(text: str) -> str:
    return " ".join(filter(None, text.translate(NO_SIGNS).split(" ")))


def _name_rules(slips: list[Slip], rules: RuleSet) -> None:
    """Those that differ only in marks of the layer become slips of tajwīd."""
    slips = [each for each in slips if len(each.printed) == 1]
    if not slips:
        return
    printed, reading = slips[0].verse.printed, slips[0].verse.source.concordance.reading
    words = [(e.verse.words[e.word].translate(NO_SIGNS), e.expected) for e in slips]
    # Without its small mīm, a tanwīn with iqlāb is an ordinary vowel to the rules.
    with_iqlab = {(a, b) for a, b in words if a.translate(_NO_MIM) == b.translate(_NO_MIM)}
    beyond = beyond_the_layer(set(words), reading) - with_iqlab
    in_layer = [(slip, pair) for slip, pair in zip(slips, words, strict=True) if pair not in beyond]
    phrases = []
    for slip, (found, expected) in in_layer:
        at = slip.printed.start
        before, after = printed.words[at - 1 : at] or [BARRIER], printed.words[at + 1 : at + 2]
        phrases.append(([*before, found, *after], [*before, expected, *after]))
    for (slip, _), hit in zip(in_layer, causes_of_marks(phrases, rules), strict=True):
        slip.kind = "tajwid"
        if hit and hit.rule.restore:
            slip.rule, slip.reason = hit.rule.id, f"{FINDING_KINDS['tajwid']}: {hit.title}"
