"""Pairs the units of a printed word with those of the same word in another spelling.

The consonants must be the same. What stands between two of them is paired at the least cost.
"""

from collections.abc import Sequence
from functools import lru_cache
from math import inf

from engine.annotation.letters import ALIF, ANY, WAW, YA, Role, Unit
from engine.script.alphabet import spell

_LAM, _TA, _TA_MARBUTA = (Unit(each, "consonant") for each in spell("LAM TA TA_MARBUTA"))
# No word has more between two consonants.
_LONGEST_RUN = 12

# The role in the print, and the role that the same letter may have in a file.
_SAME_LETTER: dict[tuple[Role, Role], int] = {
    ("hamza", "vowelled"): 1,
    ("hamza", "implied"): 1,
    ("hamza", "bare"): 3,
    ("vowelled", "bare"): 1,
    ("vowelled", "silent"): 2,
    ("vowelled", "small"): 2,
    ("vowelled", "hamza"): 3,
    ("vowelled", "wasl"): 1,
    ("bare", "small"): 1,
    ("bare", "silent"): 2,
    ("small", "bare"): 1,
    ("silent", "bare"): 1,
    ("wasl", "bare"): 1,
    ("wasl", "silent"): 1,
    ("wasl", "vowelled"): 1,
    ("wasl", "hamza"): 3,
}
_LEFT_OUT: dict[Role, int] = {"silent": 1, "bare": 5}
# Of a dagger and an alif after it, the dagger is the long vowel.
_ADDED: dict[Role, int] = {"implied": 0, "silent": 1, "small": 6}
_USUAL_GAP = 4

Pairing = tuple[int | None, ...]
"""For each unit of the print, the number of its own in the file, if it has one."""


def paired(printed: Sequence[Unit], own: Sequence[Unit]) -> Pairing | None:
    """None if they are not the same word."""
    if printed == own:
        return tuple(range(len(own)))
    ours = [at for at, unit in enumerate(printed) if unit.role == "consonant"]
    theirs = [at for at, unit in enumerate(own) if unit.role == "consonant"]
    if len(theirs) == len(ours) + 1:
        theirs = _without_second_lam(own, theirs)
    if len(ours) != len(theirs) or not all(
        printed[a] == own[b] or (printed[a] == _TA and own[b] == _TA_MARBUTA and a == ours[-1])
        for a, b in zip(ours, theirs, strict=True)
    ):
        return None
    pairing: list[int | None] = []
    done = 0
    for a, b in zip([*ours, len(printed)], [*theirs, len(own)], strict=True):
        if a > len(pairing) or b > done:
            between = _paired_run(tuple(printed[len(pairing) : a]), tuple(own[done:b]))
            if between is None:
                return None
            pairing += [None if each is None else done + each for each in between]
        pairing.append(b)
        done = b + 1
    return tuple(pairing[:-1])


def _without_second_lam(own: Sequence[Unit], consonants: list[int]) -> list[int]:
    """In al-layl and the like, modern spelling has two lāms where the print has one."""
    for at in consonants:
        if at and own[at - 1].letter == ALIF and list(own[at : at + 2]) == [_LAM, _LAM]:
            return [each for each in consonants if each != at]
    return consonants


@lru_cache(maxsize=4096)
def _paired_run(printed: tuple[Unit, ...], own: tuple[Unit, ...]) -> Pairing | None:
    if max(len(printed), len(own)) > _LONGEST_RUN:
        return None
    cost, pairing = _cheapest(printed, own)
    return None if cost == inf else pairing


@lru_cache(maxsize=16384)
def _cheapest(printed: tuple[Unit, ...], own: tuple[Unit, ...]) -> tuple[float, Pairing]:
    """It works from the end, so that the numbers in a shorter pairing stay right."""
    choices: list[tuple[float, Pairing]] = []
    if printed and own:
        cost, pairing = _cheapest(printed[:-1], own[:-1])
        choices.append((cost + _of_pair(printed[-1], own[-1]), (*pairing, len(own) - 1)))
    if printed:
        cost, pairing = _cheapest(printed[:-1], own)
        choices.append((cost + _of_gap(printed[-1], _LEFT_OUT), (*pairing, None)))
    if own:
        cost, pairing = _cheapest(printed, own[:-1])
        choices.append((cost + _of_gap(own[-1], _ADDED), pairing))
    return min(choices, key=lambda each: each[0], default=(0, ()))


def _of_gap(unit: Unit, costs: dict[Role, int]) -> float:
    """A wāw or yāʾ with a vowel is a consonant, so no spelling adds or drops it."""
    if unit.role == "vowelled" and unit.letter in (WAW, YA):
        return inf
    return costs.get(unit.role, _USUAL_GAP)


def _of_pair(printed: Unit, own: Unit) -> float:
    roles = printed.role, own.role
    if printed == own:
        return 0
    if printed.letter == own.letter and roles in _SAME_LETTER:
        return _SAME_LETTER[roles]
    if printed.role == "hamza":
        # Spellings differ in its seat, and many write it as an alif with a vowel.
        if own.role == "hamza" or own in ((ALIF, "vowelled"), (ALIF, "implied")):
            return 2
        return 5 if own.role == "bare" else inf
    if printed == (ALIF, "bare") and own == (ALIF, "vowelled"):
        return 6
    if printed.role == "small" and own == (ANY, "implied"):
        return 2
    # A long ā may be written as a yāʾ without dots.
    is_long_a = printed.role in ("bare", "small") and own.role in ("bare", "small")
    if is_long_a and (printed.letter, own) == (ALIF, (YA, "bare")):
        return 2
    return 3 if is_long_a and (printed, own.letter) == ((YA, "bare"), ALIF) else inf
