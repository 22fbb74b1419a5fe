"""Which readings a text could be in, by the traits of its words."""

from collections import Counter
from functools import cache
from typing import Any, NamedTuple

import tomli

from engine.documents.concordance import Concordance
from engine.editions.reading import Reading
from engine.editions.registry import readings
from engine.paths import EDITIONS
from engine.script.alphabet import spell
from engine.script.encodings.detect import is_modern
from engine.script.encodings.mark_order import RECOMPOSED, SORTED
from engine.script.encodings.substitution import substitute
from engine.script.patterns import compile_pattern

# A trait tells of the whole text if one word in so many has it.
COMMON = 5000
# The most frequent words make up three quarters of the whole text, and show most of its traits.
_MOST_WORDS = 4000
SAMPLE = 50_000
_VOWELS = spell("FATHA DAMMA KASRA")
# Al-Dūrī too merges the tāʾ of bayyata.
_MERGING_WORD = (
    "{START}({IN_WORD}++)(?<={CONSONANT})(?=[^{IN_WORD}\\p{L}]++(?!{TTA}){CONSONANT}{SHADDA})"
)
_MUTTASIL = "{MADD}(?<={LONG_VOWEL}.){ANY_HAMZA}"
_MUNFASIL = "{MADD}(?:{ALIF}{ZERO})?{GAP}+{ANY_HAMZA}"
_SHORT_MUNFASIL = "{LONG_VOWEL}(?:{ALIF}{ZERO})? {ANY_HAMZA}"
_LEVELLED = (
    (" ", ""),
    *SORTED,
    *RECOMPOSED,
    ("\u0652", "{SUKUN}"),
)


class Traits(NamedTuple):
    shown: frozenset[str]

    @property
    def possible_readings(self) -> list[Reading]:
        """Those that have every trait."""
        return [each for each in readings() if self.shown <= each.traits]

    def allow(self, reading: Reading) -> bool:
        """Whether the text may be in this reading, if only with a part of its layer."""
        if self.possible_readings:
            return self.shown <= reading.traits
        return self.shown <= reading.traits.union(described_traits()["of_a_partial_layer"])


def traits_of(words: Counter[str]) -> Traits:
    """Those that are common among these words, as a file spells them."""
    traits = _traits_among(words, _MOST_WORDS)
    possible = traits.possible_readings
    # Two readings from one teacher may differ only in rare words.
    if len(words) > _MOST_WORDS and len(possible) > 1 and not possible[0].declared.default:
        return _traits_among(words, len(words))
    return traits


def _traits_among(words: Counter[str], most: int) -> Traits:
    frequent = dict(words.most_common(most))
    text, counts = substitute("\n".join(frequent), _LEVELLED), list(frequent.values())
    least, shown = words.total() / COMMON, set()
    for name, pattern in described_traits()["of_a_word"].items():
        count = line = done = 0
        for match in compile_pattern(f"(?m){pattern}").finditer(text, concurrent=False):
            line, done = line + text.count("\n", done, match.start()), match.start()
            if (count := count + counts[line]) >= least:
                shown.add(name)
                break
    return Traits(frozenset(shown))


def traits_between_words(text: str, concordance: Concordance) -> set[str]:
    """Those that show where two words meet, in a text in the working encoding."""
    text, shown = text[:SAMPLE], set()
    # In the great idġām, a word that always ends in a vowel loses it and merges into the next.
    merging = set(compile_pattern(_MERGING_WORD).findall(text)) - concordance.vocabulary
    if any(
        not concordance.has_form(word) and any(concordance.has_form(word + e) for e in _VOWELS)
        for word in merging
    ):
        shown.add("great-idgham")
    if not concordance.reading.bare_alif and is_modern(text):
        return shown
    # One missing madd sign is a slip, and a text without any may be plain.
    has_muttasil, has_munfasil = (compile_pattern(e).search(text) for e in (_MUTTASIL, _MUNFASIL))
    if (
        has_muttasil
        and not has_munfasil
        and len(compile_pattern(_SHORT_MUNFASIL).findall(text)) > 1
    ):
        shown.add("short-munfasil")
    return shown


def credited_reading(text: str) -> Reading | None:
    """The reading that one of our exports names."""
    named = [each for each in readings() if each.credit.partition(", under")[0] in text]
    return named[0] if len(named) == 1 else None


@cache
def described_traits() -> dict[str, Any]:
    return tomli.loads((EDITIONS / "common" / "traits.toml").read_text(encoding="utf-8"))
