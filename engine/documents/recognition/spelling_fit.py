"""Measures how well verses fit the spelling that a reading's rules were made for.

A word fits if the print has a word with marks in the same places. Which vowel or which dots it has
makes no difference, since a slip or a variant is not another spelling.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import chain
from typing import NamedTuple

from engine.cascade import pass_lists
from engine.cascade.runner import result_of
from engine.documents.concordance import Concordance, has_vowel
from engine.documents.recognition.layer_check import without_layer
from engine.documents.recognition.print_index import consonants_of
from engine.editions.conventions import convention_steps
from engine.script.alphabet import spell
from engine.script.encodings.substitution import Substitution, substitute
from engine.script.patterns import compile_pattern
from engine.script.skeleton import UNDOTTED, table

# The prints and the files that we know stay far below these shares, and other spellings far above.
_MOST_MISFITS = 0.05
_MOST_MISFITS_OF_OTHER_READINGS = 0.15
_MOST_MISFITS_IN_A_VERSE = 0.25
_SLIPS = 2
"""So many words may misfit in any text, however short."""

_WITHOUT_DETAIL = UNDOTTED | table(
    {spell("DAMMA KASRA TANWIN_A TANWIN_U TANWIN_I LOW_DOT"): spell("FATHA"), spell("HIGH_DOT"): ""}
)
# Modern spelling differs in its alifs and hamzas, and is often careless with vowels. What tells it
# from IndoPak and from a minimal text is where it has a sukūn, and that a bare alif has no vowel.
_AS_MODERN: list[Substitution] = [
    ("(?m)(?<=^(?:.{VOWEL}){0,2}){ALIF}{VOWEL}(?!{ALIF}?$)", "!"),
    ("{SUKUN}(?<=(?:[{ALIF}{WASLA}]|{LAM}{KASRA}){LAM}.)", ""),
    ("(?<=[{VOWEL}{SUKUN}]){DAGGER}|(?<=[{WAW}{MAQSURA}]){DAGGER}", ""),
    (
        "[{HAMZA}-{ALIF}{WASLA}{WAW}{YA}{MAQSURA}{TATWEEL}{HAMZA_ABOVE}{HAMZA_BELOW}"
        "{VOWEL}{TANWIN}{SHADDA}]",
        "",
    ),
]
# A last letter that lacks its sukūn, although it merges into nothing.
_UNMERGED = (
    "{VOWEL}(?:{NUN}(?= {GUTTURAL})|{MIM}(?= [^{BA}{MIM}])"
    "|[{BA}-{LAM}{HA}](?= {CONSONANT}{VOWEL}(?!{SHADDA})))"
)


class Fit(NamedTuple):
    words: int = 0
    """How many could be measured: they have vowels, and the consonants of a word in the print."""
    misfits: int = 0
    allowed: float = 0
    unlike: frozenset[int] = frozenset()
    """The indexes of verses that are in another spelling than the rest."""

    @property
    def is_poor(self) -> bool:
        return self.misfits > self.allowed

    @property
    def share(self) -> float:
        return 1 - self.misfits / self.words if self.words else 1


def spelling_fit(verses: Sequence[Sequence[str]], concordance: Concordance) -> Fit:
    """`verses` are lists of words in the working encoding."""
    reading = concordance.reading
    if reading.base:
        verses = _plain(verses, concordance)
    counts = Counter(chain.from_iterable(verses))
    distinct = "\n".join(counts)
    is_modern = not reading.base and spell("WASLA") not in distinct
    misfits, unmeasured = _judged(counts, concordance, is_modern)
    words = counts.total() - sum(counts[each] for each in unmeasured)
    count = sum(counts[each] for each in misfits)
    if is_modern:
        count += len(compile_pattern(_UNMERGED).findall("\n".join(map(" ".join, verses))))
    most = _MOST_MISFITS_OF_OTHER_READINGS if reading.base else _MOST_MISFITS
    # In a text without any sukūn, a word that lacks one is no slip.
    slips = _SLIPS if spell("SUKUN") in distinct else 0
    whole = Fit(words, min(count, words), slips + most * words)
    if is_modern or not misfits:
        return whole

    unlike = {
        index: (wrong, measured)
        for index, verse in enumerate(verses)
        if not misfits.isdisjoint(verse)
        for wrong, measured in [(_count(verse, misfits), len(verse) - _count(verse, unmeasured))]
        if wrong > _SLIPS and wrong > (_MOST_MISFITS_IN_A_VERSE + most) * measured
    }
    wrong, measured = map(sum, zip((0, 0), *unlike.values(), strict=True))
    rest = Fit(words - measured, count - wrong, most * (words - measured), frozenset(unlike))
    # Some short verses are the same in any spelling, so the rest must be much of the text.
    return rest if unlike and 3 * rest.words >= words and not rest.is_poor else whole


def _count(verse: Sequence[str], words: set[str]) -> int:
    return sum(map(words.__contains__, verse))


def _plain(verses: Sequence[Sequence[str]], concordance: Concordance) -> list[list[str]]:
    """Without its layer, any reading is near to the one whose words we have."""
    passes = pass_lists.removal(concordance.reading.rules)
    return [
        line.split() for line in result_of(passes, "\n".join(map(" ".join, verses))).split("\n")
    ]


def _judged(
    words: Iterable[str], concordance: Concordance, is_modern: bool
) -> tuple[set[str], set[str]]:
    """The words that misfit, and those that cannot be measured."""
    unprinted = [word for word in words if word not in concordance.vocabulary]
    vowelled = [word for word in unprinted if has_vowel(word)]
    if not vowelled:
        return set(), set(unprinted)
    known = _printed_keys(concordance, is_modern)
    keys = zip(vowelled, _keys(vowelled, concordance, is_modern), strict=True)
    unknown = {word for word, key in keys if key not in known}
    misfits = {word for word in unknown if concordance.index.has_words(consonants_of(word))}
    return misfits, set(unprinted).difference(vowelled) | (unknown - misfits)


@cache
def _printed_keys(concordance: Concordance, is_modern: bool) -> set[str]:
    return set(_keys(concordance.vocabulary, concordance, is_modern))


def _keys(words: Iterable[str], concordance: Concordance, is_modern: bool) -> list[str]:
    base = concordance.reading.base
    text = "\n".join(without_layer(words, base or concordance.reading))
    if is_modern:
        text = substitute(text, _AS_MODERN)
    elif base:
        text = substitute(text, convention_steps())
    return text.translate(_WITHOUT_DETAIL).split("\n")
