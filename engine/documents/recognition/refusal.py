"""Why the rules must not run on a file: it is damaged, or in a spelling that they do not know."""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from typing import Any

import regex
import tomli

from engine.documents.concordance import has_vowel
from engine.documents.recognition.detect_reading import COMMON, Traits
from engine.documents.recognition.spelling_fit import Fit
from engine.documents.tokens import DAMAGE, has_damage
from engine.editions.reading import Reading
from engine.paths import RESOURCES
from engine.script.patterns import compile_pattern

_LOST = regex.compile(r"[?\ufffd]")
_DAMAGE = regex.compile(DAMAGE)
_ADVICE = "to go on all the same, give its encoding with --from"


def refusal(
    name: str, words: Counter[str], text: str, reading: Reading, traits: Traits, fit: Fit
) -> str:
    """A sentence about the file of this name, or nothing if the rules may run.

    `words` are as the file spells them, and `text` is decoded. `fit` is that of the reading that
    fits best.
    """
    if has_lost_marks(text, words.total()):
        return (
            f"{name} has lost marks: they became ? or \ufffd, as when a text is saved in a code "
            f"page such as Windows-1256; get a copy in UTF-8, or, {_ADVICE}"
        )
    if fit.is_poor:
        return (
            f"{name} fits no known spelling: only {int(100 * fit.share)}% of the words of its "
            f"verses are spelt as the rules need; it looks like {likeliest_name(words, traits)}, "
            f"which the rules of {reading.name} would damage; {_ADVICE}"
        )
    if traits.allow(reading):
        return ""
    if possible := traits.possible_readings:
        return in_another_reading(name, reading, possible)
    return (
        f"{name} fits no known reading: it looks like {likeliest_name(words, traits)}, which the "
        f"rules of {reading.name} would damage; {_ADVICE}"
    )


def in_another_reading(name: str, assumed: Reading, possible: Sequence[Reading]) -> str:
    names = "/".join(each.name for each in possible)
    flags = "--reading " + "|".join(each.id for each in possible)
    return (
        f"{name} looks like the reading of {names}, which the rules of {assumed.name} would "
        f"damage; give {flags}"
    )


def has_lost_marks(text: str, word_count: int) -> bool:
    if not has_damage(text):
        return False
    lost = sum(
        bool(_LOST.match(each[0])) and has_vowel(text[max(each.start() - 6, 0) : each.end() + 6])
        for each in _DAMAGE.finditer(text)
    )
    return lost > word_count / COMMON


def likeliest_name(words: Counter[str], traits: Traits) -> str:
    def is_common(pattern: str) -> bool:
        search = compile_pattern(pattern).search
        # In a long text, a trait must be more than a stray character.
        return sum(count for word, count in words.items() if search(word)) > words.total() / 500

    return next(
        str(other["name"])
        for other in _other_texts()
        if traits.shown.issuperset(other.get("traits", ()))
        and all(map(is_common, other.get("has", ())))
        and not any(map(is_common, other.get("lacks", ())))
    )


@cache
def _other_texts() -> list[dict[str, Any]]:
    return list(tomli.loads((RESOURCES / "other-texts.toml").read_text(encoding="utf-8"))["text"])
