"""Words that go with a text or a hit. Most stand before the credit of a text that we changed.

>>> without_labels(modified("mine.toml") + "Text: a test")
'Text: a test'
"""

from collections.abc import Collection, Sequence

import regex

from engine.rules.model import RuleSet
from engine.translation import Say, listed, phrase

_END = ", not the printed text. "
_LABEL = rf"(?:MODIFIED|DETAJWĪDISED|CHANGED|BOTH LAYERS)\b[^\r\n]*?{regex.escape(_END.rstrip())} ?"
LABEL = regex.compile(_LABEL)
LABELS = regex.compile(rf"(?:{_LABEL})++")
CREDIT = regex.compile(rf"(?:{_LABEL})*+Text: [^\r\n]*")
"""A whole credit, as our exports have it."""
RESTORED = phrase(
    "CHANGED by Tajwīd Inspector (the tajwīd layer is put on by rule), not the printed text. "
)
RESPELT = phrase("CHANGED by Tajwīd Inspector (the encoding may differ), not the printed text. ")
_MODIFIED = phrase("MODIFIED by the rules of {}, not the printed text. ")
_STRIPPED = phrase("DETAJWĪDISED by Tajwīd Inspector ({}), not the printed text. ")
_TIMES = {
    "always": phrase("always"),
    "joining": phrase("when joining"),
    "joined": phrase("when joined to the word before"),
    "stopping": phrase("when stopping"),
    "starting": phrase("when starting"),
}
PRONOUNCED = "As pronounced, not as printed"
NOT_ALL_DESCRIBED = phrase(
    "Only some rules of recitation are given for {}. The others are not described."
)


def conditions(
    when: str, counts: Sequence[int] = (), needs_word_before: bool = False, say: Say = str
) -> str:
    """Says in words when a hit is heard and how long it lasts.

    >>> conditions("stopping", (2, 4, 6))
    'when stopping; 2, 4 or 6 counts'

    Args:
        when: `always`, `joining`, `stopping` or `starting`.
        counts: The lengths that are allowed.
        needs_word_before: Whether the joining is to the word before.
        say: Translates each phrase. By default they stay in English.

    Returns:
        The phrase.
    """
    time = say(_TIMES["joined" if needs_word_before and when != "always" else when])
    if not any(counts):
        return time
    return time + say("; ") + length(counts, say)


def length(counts: Sequence[int], say: Say = str) -> str:
    if tuple(counts) == (2,):
        return say("2 counts")
    return say("{} counts").format(listed(counts, say("{} or {}"), say))


def modified(rules: str) -> str:
    return _MODIFIED.format(rules) if rules else ""


def stripped(rules: RuleSet, only: Collection[str] | None) -> str:
    """Empty if no family is taken off."""
    names = [each for each in rules.layer_families if only is None or each in only]
    what = phrase("the tajwīd layer is taken off")
    if len(names) < len(rules.layer_families):
        one, more = phrase("partly: {} is taken off"), phrase("partly: {} are taken off")
        what = (one if len(names) == 1 else more).format(", ".join(names))
    by = phrase("{} by the rules of {}").format(what, rules.label) if rules.label else what
    return _STRIPPED.format(by) if names else ""


def both(original: str, plain: str, stripped_label: str) -> str:
    label = phrase("BOTH LAYERS: {} is the original; {} is {}")
    return label.format(original, plain, stripped_label) if stripped_label else ""


def one_of_both(credit: str, is_plain: bool) -> str:
    """The credit of an export of both layers, for the one of them that is kept."""
    dropped = r"BOTH LAYERS.*?(?=DETAJWĪDISED)" if is_plain else rf"(?=BOTH LAYERS){_LABEL}"
    return regex.sub(dropped, "", credit)


def without_labels(credit: str) -> str:
    return credit[labels.end() :] if (labels := LABELS.match(credit)) else credit


def modifier_in(credit: str) -> str:
    """The name of the rules that a credit says have modified its text."""
    found = regex.match(rf"MODIFIED by the rules of (.*?){regex.escape(_END.rstrip())}", credit)
    return found[1] if found else ""
