"""Words that go with a text or a hit. Most stand before the credit of a text that we changed.

>>> without_labels(modified("mine.toml") + "Text: a test")
'Text: a test'
"""

from collections.abc import Collection, Sequence

import regex

from engine.rules.model import RuleSet

_END = ", not the printed text. "
_PROGRAM = "Tajwīd Inspector"
_LABEL = rf"(?:MODIFIED|DETAJWĪDISED|CHANGED|BOTH LAYERS)\b[^\r\n]*?{regex.escape(_END.rstrip())} ?"
LABELS = regex.compile(rf"(?:{_LABEL})++")
CREDIT = regex.compile(rf"(?:{_LABEL})*+Text: [^\r\n]*")
"""A whole credit, as our exports have it."""
RESTORED = f"CHANGED by {_PROGRAM} (the tajwīd layer is put on by rule){_END}"
RESPELT = f"CHANGED by {_PROGRAM} (the encoding may differ){_END}"
PRONOUNCED = "As pronounced, not as printed"


def conditions(when: str, counts: Sequence[int] = (), needs_word_before: bool = False) -> str:
    """When a hit holds and how long it lasts, in words.

    >>> conditions("stopping", (2, 4, 6))
    'when stopping; 2, 4 or 6 counts'
    """
    time = "when joined to the word before" if needs_word_before else f"when {when}"
    *others, last = (*map(str, counts),) or ("",)
    length = " or ".join(filter(None, (", ".join(others), last)))
    return (when if when == "always" else time) + f"; {length} counts" * any(counts)


def modified(rules: str) -> str:
    return f"MODIFIED by the rules of {rules}{_END}" * bool(rules)


def stripped(rules: RuleSet, only: Collection[str] | None) -> str:
    """Empty if no family is taken off."""
    names = [each for each in rules.layer_families if only is None or each in only]
    what = "the tajwīd layer is"
    if len(names) < len(rules.layer_families):
        what = f"partly: {', '.join(names)} {'is' if len(names) == 1 else 'are'}"
    by = f" by the rules of {rules.label}" * bool(rules.label)
    return f"DETAJWĪDISED by {_PROGRAM} ({what} taken off{by}){_END}" * bool(names)


def both(original: str, plain: str, stripped_label: str) -> str:
    return f"BOTH LAYERS: {original} is the original; {plain} is {stripped_label}" * bool(
        stripped_label
    )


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
