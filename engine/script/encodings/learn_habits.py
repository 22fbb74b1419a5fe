"""Finds a file's habits: those that bring its decoded words nearer to how it spells them."""

from collections.abc import Mapping
from itertools import compress

from rapidfuzz.distance import Indel

from engine.script.alphabet import to_bundled
from engine.script.encodings.habits import HABITS, HABITS_OF_ANY_READING
from engine.script.encodings.model import Spelling
from engine.script.encodings.substitution import substitute

# No word is longer, and comparing an endless one would take quadratic time.
LONGEST_WORD = 200
_ENOUGH = 500
_AS_BUNDLED = tuple(HABITS["zero as round sukūn"])


def learned(decoded: Mapping[str, str], assumed: Spelling) -> Spelling:
    """`decoded` leads from each word of a file to its working form.

    Where no word shows whether the file has a habit, it is as in `assumed`.
    """
    as_in_file = [word for word in decoded if len(word) <= LONGEST_WORD]
    respelt = "\n".join(decoded[word] for word in as_in_file)
    habits = set()
    for name in HABITS_OF_ANY_READING if assumed.own else HABITS:
        tried = substitute(respelt, HABITS[name])
        gain = _gain(as_in_file, respelt, tried) if tried != respelt else 0
        if gain > 0 or (gain == 0 and name in assumed.habits):
            habits.add(name)
            respelt = tried
    own = assumed.own
    if own and _gain(as_in_file, to_bundled(respelt), substitute(respelt, own.writes)) < 0:
        # A verse as this package gives it to programs.
        return Spelling(assumed.family, frozenset(habits), own._replace(writes=_AS_BUNDLED))
    return Spelling(assumed.family, frozenset(habits), own)


def _gain(as_in_file: list[str], before: str, after: str) -> int:
    old, new = before.split("\n"), after.split("\n")
    changed = list(compress(range(len(as_in_file)), map(str.__ne__, old, new)))
    sample = changed[:: len(changed) // _ENOUGH + 1]
    return sum(
        Indel.distance(old[n], as_in_file[n]) - Indel.distance(new[n], as_in_file[n])
        for n in sample
    )
