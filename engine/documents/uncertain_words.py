"""Where the rules must not act: on a text in another spelling, and on uncertain words."""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from typing import Any

import regex
import tomli

from engine.cascade.runner import SPARED
from engine.documents.concordance import Concordance, has_vowel
from engine.documents.detect_reading import COMMON
from engine.documents.tokens import DAMAGE
from engine.editions.corpus import Verse
from engine.editions.reading import Reading
from engine.paths import RESOURCES
from engine.script.alphabet import UNENDED, WORD, from_bundled
from engine.script.encodings.detect import is_modern, is_unvowelled
from engine.script.patterns import compile_pattern, expand
from engine.script.skeleton import loose

_WELL_FORMED = r"(?:\p{L}\p{M}{0,4}+){3,}(?<={CONSONANT}{SHADDA}?{VOWEL}.*)"
_LOST = regex.compile(r"[?\ufffd]")
_DAMAGE = regex.compile(DAMAGE)
_DAMAGED_WORD = regex.compile(
    expand(f"{{START}}(?=(?<={DAMAGE})|{{IN_WORD}}++{DAMAGE}){{IN_WORD}}")
)
# A word without marks, or one whose plain alif may stand for alif waṣlah.
_IN_DOUBT = (
    r"{START}(?:(?P<bare>\p{L}++{END}(?<={IN_WORD}))|(?=(?:[{WAW}{FA}{BA}{KAF}{LAM}{TA}]{SHADDA}?{VOWEL}){0,2}"
    r"{ALIF}{CONSONANT}{1,2}[{SUKUN}{SHADDA}]){IN_WORD}++)"
)
_ADVICE = "to go on all the same, give its encoding with --from"


def refusal(words: Counter[str], text: str, reading: Reading, possible: list[Reading]) -> str:
    """Why the rules should not run on a file, if so.

    `words` are as it spells them, and `possible` the readings that they could be in.
    """
    least = words.total() / COMMON
    lost = sum(
        bool(_LOST.match(each[0])) and has_vowel(text[max(each.start() - 6, 0) : each.end() + 6])
        for each in _DAMAGE.finditer(text)
    )
    if lost > least:
        return (
            "has lost marks: they became ? or \ufffd, as when a text is saved in a code page "
            f"such as Windows-1256; get a copy in UTF-8, or, {_ADVICE}"
        )
    damage = f"which the rules of {reading.name} would damage"
    ids = [each.id for each in possible]
    if possible and reading.id not in ids:
        names, flags = "/".join(each.name for each in possible), "--reading " + "|".join(ids)
        return f"looks like the reading of {names}, {damage}; give {flags}"
    # A text fits the default reading by showing no trait at all, so that is checked further.
    if possible and not reading.declared.default:
        return ""
    real = [word for word in words if compile_pattern(_WELL_FORMED).match(word)]
    lines = "\n".join(real)

    def count(pattern: str) -> int:
        search = compile_pattern(pattern).search
        return sum(words[word] for word in real if search(word)) if search(lines) else 0

    for other in _other_texts():
        enough = max(least, other.get("least", 1))
        # A text that has only some families of its reading fits none, and may pass for this one.
        if reading.id in other.get("like", ()) and not count(other.get("unlike", "(?!)")) > least:
            continue
        is_common = all(count(pattern) >= enough for pattern in other["has"])
        if is_common and ("lacks" not in other or count(other["lacks"]) <= least):
            return f"looks like {other['name']}, {damage}; {_ADVICE}"
    return ""


def damage_warnings(text: str) -> list[str]:
    count = len(_DAMAGED_WORD.findall(text)) if _DAMAGE.search(text) else 0
    if not count:
        return []
    return [
        f"{count:,} pieces of words stand against a ? or a presentation form, and are left alone"
    ]


def with_spared(verses: Sequence[Verse], restoring: bool, concordance: Concordance) -> list[Verse]:
    """The verses with `SPARED` before each word that no rule may change.

    Where a rule needs to know, a verse that stops short of an āyah's end gets `UNENDED`.
    """
    texts = [from_bundled(verse.text) for verse in verses]
    whole = "\n".join(texts)
    if restoring:
        guesses = _Guesses(verses, whole, concordance)
        texts = [guesses.marked(index, text) for index, text in enumerate(texts)]
        if concordance.reading.rules.sees_ayah_ends:
            ended = (concordance.ends_an_ayah(WORD.findall(each[-200:])) for each in texts)
            texts = [text if e else text + UNENDED for text, e in zip(texts, ended, strict=True)]
    if _DAMAGE.search(whole):
        texts = [_DAMAGED_WORD.sub(rf"{SPARED}\g<0>", text) for text in texts]
    return [Verse(verse.surah, verse.ayah, text) for verse, text in zip(verses, texts, strict=True)]


def in_doubt(verses: Sequence[Verse], is_refused: bool, concordance: Concordance) -> list[Verse]:
    """`with_spared` for the recitation, which says nothing of another reading."""
    if not is_refused:
        return with_spared(verses, True, concordance)
    return [verse._replace(text=WORD.sub(rf"{SPARED}\g<0>", verse.text)) for verse in verses]


class _Guesses:
    def __init__(self, verses: Sequence[Verse], whole: str, concordance: Concordance) -> None:
        self._verses, self._concordance = verses, concordance
        self._bare_alif = concordance.reading.bare_alif
        self._is_modern = not self._bare_alif and is_modern(whole)
        some_words = WORD.findall(whole, 0, 400)
        self._is_unvowelled = is_unvowelled(whole) and not all(
            map(concordance.openings, some_words)
        )

    def marked(self, index: int, text: str) -> str:
        def mark(word: regex.Match[str]) -> str:
            if has_vowel(word[0]):
                is_sure = self._bare_alif or self._concordance.has_form(word[0])
                return word[0] if is_sure else SPARED + word[0]
            return word[0] if self._is_opening(index, word) else SPARED + word[0]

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


@cache
def _other_texts() -> list[dict[str, Any]]:
    return list(tomli.loads((RESOURCES / "other-texts.toml").read_text(encoding="utf-8"))["text"])
