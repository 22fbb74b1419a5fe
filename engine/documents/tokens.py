"""A file's words as it has them, with their inserts.

An insert stands inside a word but is no part of it: a tag, a bracket, a joiner, a stray mark.
A token is a word with its inserts.

>>> lifted("\\u0645<b>\\u0650\\u0305\\u0646")
Lifted(word='مِن', places=[0, 4, 6])
"""

import re
from collections.abc import Collection, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

import regex

from engine.cascade.runner import SPARED
from engine.documents.concordance import Concordance
from engine.script.alphabet import COMBINING, INVISIBLE, MARKS, SIGNS
from engine.script.encodings.substitution import IN_TOKEN, LATER_SIGNS
from engine.script.patterns import OR_STOP, expand

WORD_CHARACTERS = f"{IN_TOKEN}\u06de\u08f3"
"""The body of a class: what the rules see of a word and its signs."""
DAMAGE = (
    rf"(?:[\ufffd\ufb50-\ufbff\ufe70-\ufefc]|\?(?=\?{{0,3}}[{IN_TOKEN}])|(?<=[\u0628-\u064a])\?)"
)
"""What stands in place of a letter or mark: the trace of a lost one, or a presentation form."""
MASK = "\u2063"
_SET_APART = SIGNS + LATER_SIGNS + MARKS["SMALL_SIN"]

_BLOCK = (
    r"</?(?i:p|br|hr|div|li|[ou]l|t[dhr]|table|h[1-6]|title|option|w|l|lb|pb|ab)"
    r"""(?![\w-])(?![^<>]{0,80}break=["']no)[^<>]{0,500}+>"""
)
# alquran.cloud writes [h:4[…] around the letters of a rule.
_OPENER = r"\[[a-z](?::\d{1,6})?\["
_MARKUP = (
    rf"(?!{_BLOCK})</?[A-Za-z][^<>]{{0,500}}+>|{_OPENER}|&(?:shy|zwn?j|lrm|rlm);"
    r"|(?s:<!--.{0,5000}?-->)"
)
# The sign of an āyah's end, and those of numbers, are format characters that can be seen.
_UNSEEN = rf"(?![{WORD_CHARACTERS}\u0600-\u0605\u06dd\u08e2])[\p{{M}}\p{{Cf}}]"
_BRACKET = (
    r"[\[\]()<>{}\u2329\u232a\u27e6-\u27eb\u2e22-\u2e25\u2308-\u230b\u3008\u3009\u301a\u301b]"
)
_MARK = f"[{''.join(sorted(COMBINING))}{_SET_APART}\u0652\u0672]"
# A space that seats a mark or sets a sign apart, and the hair space that follows such a mark.
_SEAT = rf"[ \u00a0\u2009\u202f]{{1,3}}(?=[{INVISIBLE}]{{0,3}}{_MARK})|\u200a"
_LINK = rf"(?:{_MARKUP}|{_SEAT}|(?!{_BLOCK}|{DAMAGE})[^\s{WORD_CHARACTERS}])++"

_BODY = rf"[{INVISIBLE}]{{0,3}}[{WORD_CHARACTERS}]++(?:{_LINK}[{WORD_CHARACTERS}]++)*+"
_NOT_IN_MARKUP = rf"|(?:{_MARKUP}|{_BLOCK})(*SKIP)(*FAIL)"
_TOKEN = rf"({_BODY}(?:{_MARKUP}|{_UNSEEN})*+){_NOT_IN_MARKUP}"
_MARKED_UP_TOKEN = rf"({_BODY}(?:{_MARKUP}|{_UNSEEN}|\])*+){_NOT_IN_MARKUP}"
# These run over every character of a file, and `re` scans a class twice as fast as `regex`.
WORD_WITH_SIGNS = re.compile(f"([{WORD_CHARACTERS}]+)")
_NO_INSERTS = re.compile(rf"(?:[{WORD_CHARACTERS}]++|[ \u00a0](?!{_MARK}){OR_STOP})*+")
_MAY_BE_DAMAGE = re.compile("[?\ufb50-\ufffd]")
_NOT_OF_A_WORD = re.compile(rf"[^\n{WORD_CHARACTERS}]")
HAS_RULE_MARKUP = regex.compile(_OPENER)
_LINKS = rf"(?<=[{WORD_CHARACTERS}])({_LINK})(?=[{WORD_CHARACTERS}]){_NOT_IN_MARKUP}"
_SURELY_INSIDE = rf"(?:{_MARKUP}|{_UNSEEN}|{_BRACKET}|\s)++"
_MAY_PART_WORDS = r"</[^<>]*+><[^/]|[\])][\[(]|[\u200a\u200b]"
_CANNOT_OPEN_A_WORD = rf"{_MARK}|[\u0656\u0657\u065e]"
_DOUBLED_AFTER_VOWEL = expand("{VOWEL}\n{CONSONANT}{VOWEL}?{SHADDA}")

_FOREIGN = rf"{_MARKUP}|(?! ++[{_SET_APART}])[^{WORD_CHARACTERS}]"
_VOWELS = "\u064b-\u0650\u0652\u06e1\u08f0-\u08f2"
_OLDER_TANWIN = "[\u0656\u0657\u065e]"
# Arabic characters that have a part in our spelling in some places only.
_STRAY = regex.compile(
    expand(
        r"[\u0658-\u065b\u065d\u065f]"
        rf"|{_OLDER_TANWIN}(?:(?<=[{_VOWELS}]\p{{M}}?.)|(?=[{_VOWELS}])"
        r"|(?!\p{M}{0,2}+[{TATWEEL}{ALIF}{MAQSURA}\u06cc\p{M}]{0,9}+{END}))"
        r"|{TATWEEL}(?!\p{M}{0,3}?[{HAMZA_ABOVE}{HAMZA_BELOW}{HIGH_YA}{SMALL_NUN}\u08f3]|{DAGGER})"
        r"(?!(?<={YA}{FATHA}{SIN}{DAMMA}.)(?:{SMALL_WAW}\p{M}?)?{TATWEEL}\p{M}?{HAMZA_ABOVE})"
        r"(?!{SMALL_YA}\p{M}{0,2}[{MIM}{NUN}{YA}{MAQSURA}])"
        r"(?!(?<={LAM}\p{M}{1,2}.){JIM}{VOWEL}{BA}\p{M}{RA})"
    )
)
_IN_GAP = rf"(?P<space>{_BLOCK}|&nbsp;|[\r\n])|{_MARKUP}|{_UNSEEN}|{SPARED}"
_UNSEEN_OR_SEAT = rf"[{INVISIBLE}]|(?! ++[{_SET_APART}])\s{_NOT_IN_MARKUP}"
_PARTNERLESS = (
    rf"^[^\[\]]*+\]|{_OPENER}"
    rf"|[{WORD_CHARACTERS}](?!{_MARKUP}|{_BLOCK}){_BRACKET}++[{WORD_CHARACTERS}]"
)
_MASKED = rf"(?P<block>{_BLOCK})|{_MARKUP}"
_SOMETHING_INSIDE = re.compile(
    rf"[^\s{WORD_CHARACTERS}](?<=[{WORD_CHARACTERS}].)(?!(?<={MASK}){MASK}*+[{WORD_CHARACTERS}])"
    rf"[^\s{WORD_CHARACTERS}]*+[{WORD_CHARACTERS}]"
)


# A file of plain verses needs few of the patterns, and compiling all takes a twentieth of a second.
_compiled = cache(regex.compile)


class Lifted(NamedTuple):
    word: str
    """A token without its inserts."""
    places: list[int]
    """Where each of its characters stands in the token."""


def split(text: str, concordance: Concordance) -> tuple[str, ...]:
    """The text in pieces, of which every second one is a token: a word with all that it holds."""
    if _NO_INSERTS.fullmatch(text):  # Nearly every verse and word is, and needs no closer look.
        return tuple(WORD_WITH_SIGNS.split(text))
    token = _compiled(_MARKED_UP_TOKEN if HAS_RULE_MARKUP.search(text) else _TOKEN)
    pieces = token.split(text, concurrent=False)
    result = pieces[:1]
    for each, gap in zip(pieces[1::2], pieces[2::2], strict=True):
        result += (*_divided(each, concordance), gap)
    return tuple(result)


def lifted(token: str) -> Lifted:
    result = Lifted(token, list(range(len(token))))
    for pattern in (_compiled(_FOREIGN), _STRAY):
        gone = {at for match in pattern.finditer(result.word) for at in range(*match.span())}
        # A rule of tatweels is all there is of its token.
        if gone and len(gone) < len(result.word):
            places = [place for at, place in enumerate(result.places) if at not in gone]
            result = Lifted("".join(token[place] for place in places), places)
    return result


@lru_cache(maxsize=65536)
def without_inserts(token: str) -> str:
    """`lifted(token).word`, without the cost of the places where nothing is lifted."""
    is_plain = WORD_WITH_SIGNS.fullmatch(token) and not _STRAY.search(token)
    return token if is_plain else lifted(token).word


def words_by_token(tokens: Collection[str]) -> dict[str, str]:
    """`without_inserts` for many. Two searches of them all find the few that have any."""
    text = "\n".join(tokens)
    words = {token: token for token in tokens}
    if _NOT_OF_A_WORD.search(text) or text.count("\n") >= len(tokens):
        odd = [token for token in tokens if "\n" in token or _NOT_OF_A_WORD.search(token)]
        words.update(zip(odd, map(without_inserts, odd), strict=True))
    for stray in _STRAY.finditer(text, concurrent=False):
        if (token := line_around(text, stray.start())) in words:
            words[token] = without_inserts(token)
    return words


def line_around(text: str, position: int) -> str:
    end = text.find("\n", position)
    return text[text.rfind("\n", 0, position) + 1 : end if end >= 0 else None]


def has_damage(text: str) -> bool:
    return bool(_MAY_BE_DAMAGE.search(text) and _compiled(DAMAGE).search(text))


def inserts_of(token: str) -> str:
    """The characters of a token that are neither part of its word nor markup."""
    token = _compiled(_MASKED).sub("", token)
    places = set(lifted(token).places)
    return "".join(each for at, each in enumerate(token) if at not in places)


def without_unseen(token: str) -> str:
    """Without joiners, direction marks, and the spaces that seat a mark."""
    return _compiled(_UNSEEN_OR_SEAT).sub("", token)


def without_foreign(text: str, concordance: Concordance) -> str:
    """The text with each token reduced to its word."""
    pieces = list(split(text, concordance))
    pieces[1::2] = map(without_inserts, pieces[1::2])
    return "".join(pieces)


def clean_gaps(pieces: Sequence[str]) -> list[str]:
    """What lies between the tokens of a split text, without markup. No two words come to touch."""
    cleaned = list(pieces[::2])
    if not "".join(cleaned).strip(" "):
        return cleaned
    cleaned = list(map(_clean_gap, cleaned))
    # A bracket whose partner is inside a word, or before the first, would be left dangling.
    if _compiled(_BRACKET).search("".join(cleaned)) and _compiled(_PARTNERLESS).search(
        "".join(pieces)
    ):
        cleaned = [_compiled(_BRACKET).sub("", gap) for gap in cleaned]
    cleaned[1:-1] = [gap or " " for gap in cleaned[1:-1]]
    return cleaned


def masked(text: str, concordance: Concordance) -> str:
    """The text with markup, and all that is foreign inside a word, blanked. No offset moves."""
    result = text
    if "<" in text or "[" in text or "&" in text:
        result = _compiled(_MASKED).sub(_blank, text)
    if "[" in text and HAS_RULE_MARKUP.search(text):
        result = result.replace("]", MASK)
    if not _SOMETHING_INSIDE.search(result):
        return result
    pieces = list(split(result, concordance))
    pieces[1::2] = [
        _compiled(_LINKS).sub(lambda link: MASK * len(link[0]), each) for each in pieces[1::2]
    ]
    return "".join(pieces)


def _blank(markup: regex.Match[str]) -> str:
    return ("\n" if markup["block"] else MASK) * len(markup[0])


@lru_cache(maxsize=4096)
def _clean_gap(gap: str) -> str:
    return _compiled(_IN_GAP).sub(lambda each: " " if each["space"] else "", gap)


@lru_cache(maxsize=65536)
def _divided(token: str, concordance: Concordance) -> tuple[str, ...]:
    """A token, or the words and gaps that it really is: a comma may stand without a space."""
    pieces = _compiled(_LINKS).split(token)
    result = pieces[:1]
    for link, part in zip(pieces[1::2], pieces[2::2], strict=True):
        if _is_inside(result[-1], link, part, token, concordance):
            result[-1] += link + part
        else:
            result += (link, part)
    return tuple(result)


def _is_inside(before: str, link: str, after: str, token: str, concordance: Concordance) -> bool:
    is_foreign = _compiled(_SURELY_INSIDE).fullmatch(link)
    if _compiled(_CANNOT_OPEN_A_WORD).match(after) or (
        is_foreign and not _compiled(_MAY_PART_WORDS).search(link)
    ):
        return True
    # Read as a word of its own, it would lose that šaddah as the trace of an idġām.
    if _compiled(_DOUBLED_AFTER_VOWEL).search(f"{before[-1]}\n{after[:3]}"):
        return True
    are_words = concordance.has_word(before) and concordance.has_word(after)
    if is_foreign:
        return concordance.has_word(token) or not are_words
    return concordance.has_word(token) and not are_words
