"""Finds a file's habits: those that bring its decoded words nearer to how it spells them."""

import re
from collections.abc import Mapping
from functools import cached_property
from itertools import compress
from operator import ne

from rapidfuzz.distance import Indel

from engine.script.alphabet import to_bundled
from engine.script.encodings.habits import HABITS, HABITS_OF_ANY_READING
from engine.script.encodings.model import Spelling
from engine.script.encodings.substitution import LATER_CODE, substitute
from engine.script.patterns import expand

# No word is longer, and comparing an endless one would take quadratic time.
LONGEST_WORD = 200
_ENOUGH = 200
# Every frequent habit shows in so many distinct words. The other habits concern what is rare.
_MOST_WORDS = 2000
_RARE = re.compile(
    expand(
        "[{HAMZA_BELOW}{SMALL_MIM}{LOW_MIM}{HIGH_YA}{SMALL_NUN}{SMALL_SIN}{LOW_SIN}{LOW_DOT}"
        "{HIGH_DOT}]|{YA}{HAMZA_ABOVE}|{TATWEEL}{JIM}|{ALIF_HAMZA}{MADD}"
    )
)
_AS_BUNDLED = tuple(HABITS["zero as round sukūn"])


def learned(decoded: Mapping[str, str], assumed: Spelling) -> Spelling:
    """`decoded` leads from each word of a file to its working form.

    Where no word shows whether the file has a habit, it is as in `assumed`.
    """
    as_in_file = _telling_words(decoded)
    respelt = _Lines("\n".join(map(decoded.__getitem__, as_in_file)))
    habits = set()
    for name in HABITS_OF_ANY_READING if assumed.own else HABITS:
        tried = _Lines(substitute(respelt.text, HABITS[name]))
        if name == "no sakt sign" and tried.text != respelt.text:
            continue  # The file has the sign, even if it stands elsewhere among the marks.
        gain = _gain(as_in_file, respelt, tried)
        if gain > 0 or (gain == 0 and name in assumed.habits):
            habits.add(name)
            respelt = tried
    own = assumed.own
    if own and not LATER_CODE.search("".join(as_in_file)):
        shared = to_bundled(respelt.text)
        written = substitute(respelt.text, (*own.writes, *own.release_writes))
        if _gain(as_in_file, _Lines(shared), _Lines(written)) < 0:
            # A verse as this package gives it to programs.
            own = own._replace(writes=_AS_BUNDLED, release=None)
    return Spelling(assumed.family, frozenset(habits), own)


class _Lines:
    def __init__(self, text: str) -> None:
        self.text = text

    @cached_property
    def words(self) -> list[str]:
        return self.text.split("\n")


def _telling_words(decoded: Mapping[str, str]) -> list[str]:
    """A sample, with every word that has something rare. It saves a tenth of `remove`."""
    words = [word for word in decoded if len(word) <= LONGEST_WORD]
    if len(words) <= _MOST_WORDS:
        return words
    step = len(words) // _MOST_WORDS + 1
    return [word for n, word in enumerate(words) if not n % step or _RARE.search(decoded[word])]


def _gain(as_in_file: list[str], before: _Lines, after: _Lines) -> int:
    if before.text == after.text:
        return 0
    old, new = before.words, after.words
    changed = list(compress(range(len(as_in_file)), map(ne, old, new)))
    sample = changed[:: len(changed) // _ENOUGH + 1]
    return sum(
        Indel.distance(old[n], as_in_file[n]) - Indel.distance(new[n], as_in_file[n])
        for n in sample
    )
