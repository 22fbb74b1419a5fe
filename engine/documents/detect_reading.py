"""Which readings a text could be in, by the traits of its words."""

from collections import Counter
from functools import cache

import tomli

from engine.editions.reading import Reading
from engine.editions.registry import readings
from engine.paths import EDITIONS
from engine.script.encodings.mark_order import RECOMPOSED, SORTED
from engine.script.encodings.substitution import substitute
from engine.script.patterns import compile_pattern

# A trait tells of the whole text if one word in so many has it.
COMMON = 5000
_LEVELLED = (
    (" ", ""),
    *SORTED,
    *RECOMPOSED,
    ("\u0652", "{SUKUN}"),
)


def possible_readings(words: Counter[str]) -> list[Reading]:
    """Those that have every trait that is common among these words, as a file spells them."""
    text, counts = substitute("\n".join(words), _LEVELLED), list(words.values())
    least, shown = words.total() / COMMON, set()
    for name, pattern in _traits().items():
        count = line = done = 0
        for match in compile_pattern(f"(?m){pattern}").finditer(text, concurrent=False):
            line, done = line + text.count("\n", done, match.start()), match.start()
            if (count := count + counts[line]) >= least:
                shown.add(name)
                break
    return [each for each in readings() if shown <= each.traits]


def credited_reading(text: str) -> Reading | None:
    """The reading that one of our exports names."""
    named = [each for each in readings() if each.credit.partition(", under")[0] in text]
    return named[0] if len(named) == 1 else None


@cache
def _traits() -> dict[str, str]:
    return tomli.loads((EDITIONS / "common" / "traits.toml").read_text(encoding="utf-8"))
