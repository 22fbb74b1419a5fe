"""The words that no rule may change, because what they are is in doubt."""

from collections.abc import Mapping, Sequence

import regex

from engine.cascade.runner import SPARED
from engine.documents.concordance import Concordance, has_vowel
from engine.documents.tokens import DAMAGE, WORD_WITH_SIGNS, has_damage, line_around
from engine.editions.corpus import Verse
from engine.script.alphabet import UNENDED, WORD, from_bundled
from engine.script.encodings.detect import is_modern, is_unvowelled
from engine.script.patterns import compile_pattern, expand
from engine.script.skeleton import loose

_DAMAGED_WORD = regex.compile(
    expand(f"{{START}}(?=(?<={DAMAGE})|{{IN_WORD}}++{DAMAGE}){{IN_WORD}}")
)
# A word without marks, or one whose plain alif may stand for alif waṣlah.
_IN_DOUBT = (
    r"{START}(?:(?P<bare>\p{L}++{END}(?<={IN_WORD}))|(?=(?:[{WAW}{FA}{BA}{KAF}{LAM}{TA}]{SHADDA}?{VOWEL}){0,2}"
    r"{ALIF}{CONSONANT}{1,2}[{SUKUN}{SHADDA}]){IN_WORD}++)"
)

TokenReasons = Mapping[int, Mapping[int, str]]
"""By the index of a verse and of a token in it, why that token is left alone."""


def damage_warnings(text: str) -> list[str]:
    count = len(_DAMAGED_WORD.findall(text)) if has_damage(text) else 0
    if not count:
        return []
    return [
        f"{count:,} pieces of words stand against a ? or a presentation form, and are left alone"
    ]


def with_spared(
    verses: Sequence[Verse], restoring: bool, unknown: TokenReasons, concordance: Concordance
) -> list[Verse]:
    """The verses with `SPARED` before each word that no rule may change.

    Where a rule needs to know, a verse that stops short of an āyah's end gets `UNENDED`.
    """
    texts = [from_bundled(verse.text) for verse in verses]
    whole = "\n".join(texts)
    for index in (each for each in unknown if each < len(texts)):
        parts = WORD_WITH_SIGNS.split(texts[index])
        tokens = enumerate(parts[1::2])
        parts[1::2] = [all_spared(each) if n in unknown[index] else each for n, each in tokens]
        texts[index] = "".join(parts)
    if restoring:
        guesses = _Guesses(verses, whole, concordance)
        texts = [guesses.marked(index, text) for index, text in enumerate(texts)]
        if concordance.reading.rules.sees_ayah_ends:
            ended = (concordance.ends_an_ayah(WORD.findall(each[-200:])) for each in texts)
            texts = [text if e else text + UNENDED for text, e in zip(texts, ended, strict=True)]
    if has_damage(whole):
        texts = [_DAMAGED_WORD.sub(rf"{SPARED}\g<0>", text) for text in texts]
    return [Verse(verse.surah, verse.ayah, text) for verse, text in zip(verses, texts, strict=True)]


def all_spared(text: str) -> str:
    return WORD.sub(rf"{SPARED}\g<0>", text)


def why_spared(text: str, start: int) -> str:
    """For the word at `start`, which `with_spared` has marked for a reason of its own."""
    if _DAMAGED_WORD.match(text, start):
        return "a mark or a letter of it is lost"
    word = WORD.match(text, start)
    return "it is in modern spelling" if word and has_vowel(word[0]) else "it has no vowels"


class _Guesses:
    def __init__(self, verses: Sequence[Verse], whole: str, concordance: Concordance) -> None:
        self._verses, self._concordance = verses, concordance
        self._bare_alif = concordance.reading.bare_alif
        self._is_modern = not self._bare_alif and is_modern(whole)
        some_words = WORD.findall(whole, 0, 400)
        self._is_unvowelled = is_unvowelled(whole) and not all(
            map(concordance.openings, some_words)
        )
        # Looking at each distinct word once saves a twentieth of `restore`.
        distinct = "\n".join(set(whole.replace("\n", " ").split(" ")))
        found = compile_pattern(_IN_DOUBT).finditer(distinct, concurrent=False)
        self._suspects = {line_around(distinct, each.start()) for each in found}

    def marked(self, index: int, text: str) -> str:
        def mark(word: regex.Match[str]) -> str:
            if has_vowel(word[0]):
                is_sure = self._bare_alif or self._concordance.has_form(word[0])
                return word[0] if is_sure else SPARED + word[0]
            return word[0] if self._is_opening(index, word) else SPARED + word[0]

        if not self._is_modern and self._suspects.isdisjoint(text.split(" ")):
            return text
        # In modern spelling, only the words that the reading spells alike are sure.
        return (WORD if self._is_modern else compile_pattern(_IN_DOUBT)).sub(mark, text)

    def _is_opening(self, index: int, word: regex.Match[str]) -> bool:
        if not (places := self._concordance.openings(word[0])):
            return False
        verse, text = self._verses[index], word.string
        before = WORD.findall(text, max(word.start() - 80, 0), word.start())
        opens = not before or self._concordance.is_basmala(" ".join(before[-4:]))
        if verse.surah:
            at_home = verse.ayah <= 2 and any(surah == verse.surah for surah, _, _ in places)
            return at_home and (opens or all(map(self._concordance.openings, before)))
        beside = WORD.search(text, word.end())
        later = (WORD.search(each.text) for each in self._verses[index + 1 : index + 2])
        following = beside or next(later, None)
        if following and any(loose(following[0]) == follower for _, _, follower in places):
            return not self._is_unvowelled
        return opens and not beside and not self._is_unvowelled
