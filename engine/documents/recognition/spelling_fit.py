"""Measures how well verses fit the spelling that a reading's rules were made for.

A word fits if the print has a word with marks in the same places. Which vowel or which dots it has
makes no difference, since a slip or a variant is not another spelling.
"""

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
from engine.script.alphabet import SIGNS, spell
from engine.script.encodings.substitution import Substitution, substitute
from engine.script.patterns import compile_pattern
from engine.script.skeleton import UNDOTTED, for_long_texts, table

# How many words may misfit: so many slips in any text, and this share. The files that we know stay
# far below it, and other spellings far above. Other readings are measured by the words of their
# base, and modern spelling by fewer of its marks.
_USUAL, _OF_OTHER_READINGS, _IN_MODERN_SPELLING = (2, 0.05), (2, 0.07), (1, 0.04)
# A verse is in another spelling than the rest if this share of it misfits.
_UNLIKE, _UNLIKE_IN_OTHER_READINGS = 0.25, 0.5
_FEWEST_WORDS = 20

_WASLA, _SUKUN = spell("WASLA"), spell("SUKUN")
_WITHOUT_DETAIL = for_long_texts(
    UNDOTTED
    | table(
        {spell("DAMMA KASRA TANWIN_A TANWIN_U TANWIN_I"): spell("FATHA"), spell("HIGH_DOT"): ""}
    )
)
# Modern spelling differs in its alifs and hamzas, and is often careless with vowels. What tells it
# from IndoPak and from a minimal text is where it has a sukūn, and that a bare alif has no vowel.
_AS_MODERN: list[Substitution] = [
    ("(?m)(?<=^(?:.{VOWEL}){0,2}){ALIF}{VOWEL}(?!{ALIF}?$)", "!"),
    ("{SUKUN}(?<=(?:[{ALIF}{WASLA}]|{LAM}{KASRA}){LAM}.)", ""),
    ("(?<={LAM}){SHADDA}?{FATHA}?{DAGGER}?(?={HA})|{LAM}(?={LAM})", ""),
    ("(?:{HAMZA}|{TATWEEL}{HAMZA_ABOVE}){FATHA}{ALIF}", "{ALIF}"),
    ("[{VOWEL}{TANWIN}](?=[{ALIF}{WASLA}{WAW}{YA}{MAQSURA}{DAGGER}])", ""),
    (
        "[{HAMZA}-{ALIF}{WASLA}{WAW}{YA}{MAQSURA}{TATWEEL}{HAMZA_ABOVE}{HAMZA_BELOW}{SHADDA}{DAGGER}]",
        "",
    ),
]
# At the end of a word it would be wiped out with the layer.
_SUKUN_ON_A_LONG_VOWEL = ("{SUKUN}(?<={KASRA}{YA}.|{DAMMA}{WAW}.)", "!")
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
    if concordance.reading.base:
        return _Measure(_plain(verses, concordance), concordance).fit()
    if not any(_WASLA in word for verse in verses for word in verse):
        return _Measure(verses, concordance, is_modern=True).fit()
    measure = _Measure(verses, concordance)
    if not (fit := measure.fit()).is_poor:
        return fit
    # A book may quote some verses from a muṣḥaf, and type others in modern spelling.
    as_modern = _Measure(verses, concordance, is_modern=True)
    modern = {
        index
        for index, verse in enumerate(verses)
        if _WASLA not in "".join(verse) and not measure.misfits.isdisjoint(verse)
    }
    if not modern or as_modern.of(modern).is_poor:
        return fit
    rest = [() if index in modern else verse for index, verse in enumerate(verses)]
    of_rest = _Measure(rest, concordance).fit()
    return fit if of_rest.is_poor else of_rest._replace(unlike=of_rest.unlike | modern)


class _Measure:
    def __init__(
        self, verses: Sequence[Sequence[str]], concordance: Concordance, is_modern: bool = False
    ) -> None:
        self._verses, self._is_modern = verses, is_modern
        words = set(chain.from_iterable(verses))
        self.misfits, self._unmeasured = _judged(words, concordance, is_modern)
        self._unlike = _UNLIKE_IN_OTHER_READINGS if concordance.reading.base else _UNLIKE
        if concordance.reading.base:
            self._slips, self._most = _OF_OTHER_READINGS
        else:
            self._slips, self._most = _IN_MODERN_SPELLING if is_modern else _USUAL
            # In a text without any sukūn, a word that lacks one is no slip.
            self._slips = self._slips if any(_SUKUN in word for word in words) else 0

    def of(self, indexes: Iterable[int]) -> Fit:
        verses = [self._verses[index] for index in indexes]
        words = sum(map(len, verses)) - _count(verses, self._unmeasured)
        misfits = _count(verses, self.misfits)
        if self._is_modern:
            misfits += len(compile_pattern(_UNMERGED).findall("\n".join(map(" ".join, verses))))
        return Fit(words, min(misfits, words), self._slips + self._most * words)

    def fit(self) -> Fit:
        """Of all verses, or of most of them, if the others are plainly in another spelling."""
        indexes = range(len(self._verses))
        whole = self.of(indexes)
        suspects = (n for n in indexes if not self.misfits.isdisjoint(self._verses[n]))
        unlike = frozenset(filter(self._is_unlike, suspects))
        rest = self.of(n for n in indexes if n not in unlike) if unlike else whole
        # Some short verses are the same in any spelling, so the rest must be much of the text.
        is_much = rest.words >= max(whole.words / 2, _FEWEST_WORDS)
        if unlike and is_much and rest.misfits <= self._most * rest.words / 2:
            return rest._replace(unlike=unlike)
        return whole

    def _is_unlike(self, index: int) -> bool:
        words, misfits, *_ = self.of([index])
        return misfits > 2 and misfits > self._unlike * words


def _count(verses: Sequence[Sequence[str]], words: set[str]) -> int:
    return sum(map(words.__contains__, chain.from_iterable(verses))) if words else 0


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
    unprinted = [word for word in words if word.rstrip(SIGNS) not in concordance.vocabulary]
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
    text = substitute("\n".join(words), [_SUKUN_ON_A_LONG_VOWEL])
    text = "\n".join(without_layer([text], base or concordance.reading))
    if is_modern:
        text = substitute(text, _AS_MODERN)
    elif base:
        text = substitute(text, convention_steps())
    return text.translate(_WITHOUT_DETAIL).split("\n")
