"""Sūrahs by their names, however those are typed."""

import unicodedata
from collections.abc import Sequence
from functools import lru_cache

import regex

from engine.editions.corpus import Surah
from engine.errors import UsageError
from engine.script.alphabet import spell

_TITLE = regex.compile(r"(?i)^s[uū]ra[ht]?\s+")
_ARTICLE = regex.compile(r"(?i)^[ae][a-z]{1,2}[- ](?=\w)")
_MOST_NAMED = 4


def containing(query: str, surahs: Sequence[Surah]) -> list[Surah]:
    key = _key(_ARTICLE.sub("", _TITLE.sub("", query)))
    return [each for each in surahs if key in _key(each.name) or key in _key(each.arabic)]


def named(name: str, surahs: Sequence[Surah]) -> Surah | None:
    """The one sūrah of this name, or with a name that begins so. None if it is like none."""
    typed = _keys(_TITLE.sub("", name))
    names = {each: _keys(each.name) | _keys(each.arabic) for each in surahs}
    whole = [each for each, keys in names.items() if keys & typed]
    starts = tuple(each for each in typed if len(each) > 2)
    found = whole or [s for s, keys in names.items() if any(k.startswith(starts) for k in keys)]
    if len(found) > 1:
        choices = ", ".join(f"{each.name} ({each.number})" for each in found[:_MOST_NAMED])
        raise UsageError(f"{name!r} fits several sūrahs: {choices}")
    return found[0] if found else None


def _keys(name: str) -> set[str]:
    """With the article and without."""
    return {_key(name), _key(_ARTICLE.sub("", name)).removeprefix(spell("ALIF LAM"))}


@lru_cache(maxsize=512)
def _key(name: str) -> str:
    """Levels the many ways to transliterate a name."""
    letters = "".join(filter(str.isalpha, unicodedata.normalize("NFKD", name.lower())))
    for pattern, replacement in (
        (f"[ʾʿ{spell('HAMZA')}]|^{spell('SIN WAW RA TA_MARBUTA')}", ""),
        (spell("TA_MARBUTA"), spell("HA")),
        (spell("WASLA"), spell("ALIF")),
        ("ee|e", "i"),
        ("oo|ou|o|w", "u"),
        ("(?<=[tkdsg])h|(?<=...a)h$", ""),
        (r"([a-z])\1+", r"\1"),
    ):
        letters = regex.sub(pattern, replacement, letters)
    return letters
