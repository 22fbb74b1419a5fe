"""Tells the headings of sūrahs, and the marks that count verses, from words that a scribe added."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from engine.data_files import read_table
from engine.editions.corpus import Corpus
from engine.paths import RESOURCES
from engine.script.alphabet import spell
from engine.script.skeleton import loose, shapes
from engine.witnesses.model import ALTERED, NOTED, UNCLEAR, Group

# Shorter ones occur by chance inside other words.
_TELLING_LENGTH = 4


class _Vocabulary(NamedTuple):
    titles: set[str]
    numbers: set[str]
    numerals: str


def may_be_heading(group: Group) -> bool:
    """For a group between two sūrahs."""
    return _is_wholly(group, ALTERED | UNCLEAR | NOTED) or _key(group) in _vocabulary().titles


def is_heading(groups: Sequence[Group], corpus: Corpus) -> bool:
    """For the groups that a witness adds between two sūrahs."""
    titles, numbers, _ = _vocabulary()
    names = {loose(each.arabic) for each in corpus.surahs}
    keys, joined = set(map(_key, groups)), "".join(loose(each.text) for each in groups)
    return (
        all(_is_wholly(each, ALTERED | UNCLEAR) for each in groups)
        or not keys.isdisjoint(titles | numbers)
        or (len(groups) > 1 and not keys.isdisjoint(names))
        or any(each in joined for each in titles if len(each) >= _TELLING_LENGTH)
    )


def counts_verses(group: Group) -> bool:
    """For a group between two verses: a numeral or a number that a later hand wrote."""
    if not _is_wholly(group, ALTERED):
        return False
    _, numbers, numerals = _vocabulary()
    letters = shapes(group.text)
    return (len(letters) == 1 and letters in numerals) or _key(group) in numbers


def _is_wholly(group: Group, state: int) -> bool:
    return bool(group.states) and all(each & state for each in group.states)


def _key(group: Group) -> str:
    return loose(group.text.removeprefix(spell("WAW")))


@cache
def _vocabulary() -> _Vocabulary:
    table = read_table(RESOURCES / "manuscripts" / "headings.toml")
    titles, numbers = (set(map(loose, table.texts(key))) for key in ("titles", "numbers"))
    return _Vocabulary(titles, numbers, shapes(table.text("numerals")))
