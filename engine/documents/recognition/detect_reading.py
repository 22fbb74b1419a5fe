"""Which readings a text could be in, by the traits of its words."""

from collections import Counter
from functools import cache
from typing import Any, NamedTuple

import tomli

from engine.editions.reading import Reading
from engine.editions.registry import readings
from engine.paths import EDITIONS
from engine.script.encodings.mark_order import RECOMPOSED, SORTED
from engine.script.encodings.substitution import substitute
from engine.script.patterns import compile_pattern

# A trait tells of the whole text if one word in so many has it.
COMMON = 5000
_COMMON_IN_A_SAMPLE = 500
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
        return self.shown <= reading.traits.union(_described()["of_a_partial_layer"])


def traits_of(words: Counter[str], sample: str = "") -> Traits:
    """Those that are common among these words, as a file spells them.

    `sample` is some of the running text, for the traits that need two words.
    """
    text, counts = substitute("\n".join(words), _LEVELLED), list(words.values())
    least, shown = words.total() / COMMON, set()
    for name, pattern in _described()["of_a_word"].items():
        count = line = done = 0
        for match in compile_pattern(f"(?m){pattern}").finditer(text, concurrent=False):
            line, done = line + text.count("\n", done, match.start()), match.start()
            if (count := count + counts[line]) >= least:
                shown.add(name)
                break
    sample = substitute(sample, _LEVELLED[1:])
    for name, pattern in _described()["of_two_words"].items():
        if len(compile_pattern(pattern).findall(sample)) > sample.count(" ") / _COMMON_IN_A_SAMPLE:
            shown.add(name)
    return Traits(frozenset(shown))


def credited_reading(text: str) -> Reading | None:
    """The reading that one of our exports names."""
    named = [each for each in readings() if each.credit.partition(", under")[0] in text]
    return named[0] if len(named) == 1 else None


@cache
def _described() -> dict[str, Any]:
    return tomli.loads((EDITIONS / "common" / "traits.toml").read_text(encoding="utf-8"))
