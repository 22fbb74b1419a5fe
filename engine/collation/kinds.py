"""What kind of difference two words have, and in which of their letters."""

from collections.abc import Collection, Sequence
from functools import lru_cache
from typing import NamedTuple

import regex

from engine.collation.edits import Step, edits
from engine.collation.keys import (
    ALIF,
    RETURNING_YA,
    WAW,
    YAS,
    Word,
    clusters,
    final_shape,
    letters_of,
    shapes,
)
from engine.script.alphabet import spell
from engine.script.patterns import compile_pattern
from engine.script.skeleton import BARE_FA, BARE_NUN, BARE_QAF, FARSI_YA, TOOTH, any_ya
from engine.wording import phrase

DIFFERENCE_LAYERS = ("tajwid", "vowels", "dots", "rasm", "added", "omitted")
DIFFERENCE_KINDS = {
    "alif-omitted": phrase("An alif is not written"),
    "alif-added": phrase("An alif is written"),
    "alif-for-ya": phrase("Alif for yāʾ"),
    "ya-for-alif": phrase("Yāʾ for alif"),
    "alif-for-waw": phrase("Alif for wāw"),
    "hamza-seat": phrase("The seat of a hamza"),
    "ta-for-ta-marbuta": phrase("Tāʾ for tāʾ marbūṭah"),
    "ta-marbuta-for-ta": phrase("Tāʾ marbūṭah for tāʾ"),
    "spellings": phrase("Several of these spellings"),
    "letters": phrase("Other letters"),
    "word": phrase("Another word"),
    "word-added": phrase("A word is added"),
    "word-omitted": phrase("A word is omitted"),
    "mended": phrase("Corrected to the printed text"),
    "other-dots": phrase("Dots that give another letter"),
    "dots-left-out": phrase("Dots are left out"),
    "other-vowels": phrase("Other vowels or signs"),
    "vowels-left-out": phrase("Vowels or signs are left out"),
    "tajwid": phrase("The tajwīd layer alone"),
}
"""The id of each kind, and what it means."""

_UNDOTTED = TOOTH + BARE_FA + BARE_QAF + BARE_NUN + spell("MAQSURA HHA DAL RA SIN SAD TTA AYN HA")
_SEAT = (
    "[{ALIF_HAMZA}{ALIF_HAMZA_BELOW}{WAW_HAMZA}{YA_HAMZA}]|[{WAW}{YA}][{HAMZA_ABOVE}{HAMZA_BELOW}]"
)
_HAMZA_AFTER = ".+(?:{HAMZA}|{TATWEEL}{HAMZA_ABOVE})"
_CLOSED_TANWIN = str.maketrans(spell("OPEN_A OPEN_U OPEN_I"), spell("TANWIN_A TANWIN_U TANWIN_I"))
_MARK = regex.compile(rf"[\p{{M}}{spell('HAMZA SMALL_WAW SMALL_YA')}]")
_LONG_VOWELS = {ALIF, WAW, TOOTH}


class Evidence(NamedTuple):
    """What the transcription says of a word's letters, by their indexes."""

    supplied: tuple[int, ...] = ()
    gaps: tuple[int, ...] = ()
    runs_on: bool = False
    """Whether the next word is joined to it, so that its last letter has no final shape."""
    has_open_tanwin: bool = True


class Verdict(NamedTuple):
    layer: str = ""
    kind: str = ""
    ours: tuple[int, ...] = ()
    """The letters that differ."""
    theirs: tuple[int, ...] = ()
    beside: tuple[int, ...] = ()
    """Their letters on either side of one that they lack."""
    lost: tuple[int, ...] = ()
    """Our letters that fall into a lacuna."""


@lru_cache(maxsize=65536)
def judge(ours: Word, theirs: Word, evidence: Evidence) -> Verdict:
    """The deepest layer at which they differ. Only the letters that stand are evidence."""
    if ours.full == theirs.full:
        return Verdict()
    steps: Sequence[Step]
    if ours.shapes == theirs.shapes:
        steps = [Step(at, at, "same") for at in range(len(ours.shapes))]
    else:
        seats = tuple(at for at, each in enumerate(clusters(ours.text)) if _has(_SEAT, each))
        clashes = frozenset(
            (i, j)
            for i, old in enumerate(ours.letters)
            for j, new in enumerate(theirs.letters)
            if old != new and new not in _UNDOTTED and ours.shapes[i] == theirs.shapes[j]
        )
        _, steps = edits(
            ours.shapes, theirs.shapes, evidence.gaps, evidence.supplied, seats, clashes
        )
    steps = _with_final_shape(steps, ours, theirs, evidence)
    lost = tuple(step.ours for step in steps if step.kind == "lost")
    steps = [step for step in steps if _is_evidence(step, steps, ours, evidence.supplied)]
    if changes := [step for step in steps if step.kind != "same"]:
        return Verdict(
            "rasm",
            _rasm_kind(changes, ours, theirs),
            tuple(step.ours for step in changes if step.kind != "added"),
            tuple(step.theirs for step in changes if step.kind != "dropped"),
            tuple(at for e in changes if e.kind == "dropped" for at in (e.theirs - 1, e.theirs)),
            lost,
        )
    verdict = _of_dots(steps, ours, theirs) or _of_marks(steps, ours, theirs, evidence)
    return verdict._replace(lost=lost)


def _with_final_shape(
    steps: Sequence[Step], ours: Word, theirs: Word, evidence: Evidence
) -> Sequence[Step]:
    is_final = not evidence.runs_on and len(theirs.shapes) not in evidence.gaps
    if (
        steps[-1].kind == "same"
        and is_final
        and final_shape(ours.letters[-1]) != final_shape(theirs.letters[-1])
    ):
        return [*steps[:-1], steps[-1]._replace(kind="changed")]
    return steps


def _is_evidence(step: Step, steps: Sequence[Step], ours: Word, supplied: Collection[int]) -> bool:
    if step.kind != "dropped":
        return step.kind != "lost" and step.theirs not in supplied
    beside = [at for at in (step.theirs - 1, step.theirs) if at in supplied]
    if not beside:
        return True
    # Editors who supply one letter and no long vowel beside it say that there is no room for one.
    is_single = len(beside) == 1 and not {beside[0] - 1, beside[0] + 1} & set(supplied)
    is_alone = sum(e.kind == "dropped" and e.theirs == step.theirs for e in steps) == 1
    return is_single and is_alone and ours.shapes[step.ours] in (ALIF, WAW)


def _rasm_kind(changes: list[Step], ours: Word, theirs: Word) -> str:
    kinds = [_spelling(step, ours, theirs) for step in changes]
    if others := kinds.count(""):
        size = max(len(ours.shapes), len(theirs.shapes))
        return "word" if others > 1 and 2 * len(kinds) > size else "letters"
    return kinds[0] if len(set(kinds)) == 1 else "spellings"


def _spelling(step: Step, ours: Word, theirs: Word) -> str:
    """The common spelling that explains a change, if one does."""
    printed = ["", *clusters(ours.text), ""]
    before, here = printed[step.ours], printed[step.ours + 1]
    old = "" if step.kind == "added" else ours.letters[step.ours]
    new = "" if step.kind == "dropped" else theirs.letters[step.theirs]
    ends = step.theirs == len(theirs.letters) - 1
    may_be_ya = bool(new) and (new in YAS or (new in (TOOTH, BARE_NUN) and not ends))
    is_carrier = new in (ALIF, WAW) or may_be_ya
    if not old:
        if _has(".+{DAGGER}", before) and (new == ALIF or may_be_ya):
            return "alif-added" if new == ALIF else "ya-for-alif"
        meets_hamza = _has(_HAMZA_AFTER, before) or (not before and _has("{HAMZA}", here))
        return "hamza-seat" if meets_hamza and is_carrier else "alif-added" * (new == ALIF)
    if _has(_SEAT, here) and not _has("{ALIF_HAMZA}{MADD}", here) and (is_carrier or not new):
        return "hamza-seat"
    if old == ALIF:
        return "ya-for-alif" if may_be_ya else "alif-omitted" * (not new)
    bears_alif = _has(".{DAGGER}", here)
    if new == ALIF:
        return "alif-for-ya" if old in YAS else "alif-for-waw" * (old == WAW and bears_alif)
    if not new:
        return "alif-omitted" * bears_alif
    if ends and old == spell("TA_MARBUTA") and new in (spell("TA"), TOOTH):
        return "ta-for-ta-marbuta"
    return "ta-marbuta-for-ta" * (ends and old == spell("TA") and new in spell("TA_MARBUTA HA"))


def _of_dots(pairs: Sequence[Step], ours: Word, theirs: Word) -> Verdict | None:
    printed = clusters(ours.text)
    left_out, others = [], []
    for step in pairs:
        old, new = ours.letters[step.ours], theirs.letters[step.theirs]
        ends = step.ours == len(ours.letters) - 1
        # The print leaves the seat of a hamza or of a dagger alif undotted too.
        is_bare = old == spell("MAQSURA") or (old in YAS and _has(_SEAT, printed[step.ours]))
        if old == new or (old in YAS and new in YAS and (ends or is_bare or new == FARSI_YA)):
            continue
        if new not in _UNDOTTED + RETURNING_YA:
            others.append(step)
        elif not is_bare:
            left_out.append(step)
    if not (found := others or left_out):
        return None
    return _at("dots", "other-dots" if others else "dots-left-out", found)


def _of_marks(pairs: Sequence[Step], ours: Word, theirs: Word, evidence: Evidence) -> Verdict:
    full = ours.full if evidence.has_open_tanwin else ours.full.translate(_CLOSED_TANWIN)
    # With no vowel beside it, either of these may be either yāʾ.
    is_any_ya = FARSI_YA in theirs.full or RETURNING_YA in theirs.full

    def differing(first: str, second: str) -> list[Step]:
        if is_any_ya:
            first, second = any_ya(first), any_ya(second.replace(RETURNING_YA, FARSI_YA))
        a, b = clusters(first), clusters(second)
        if (len(a), len(b)) != (len(ours.letters), len(theirs.letters)):
            return list(pairs) * (first != second)  # A user's rule can add or take a letter.
        return [step for step in pairs if a[step.ours] != b[step.theirs]]

    # The plain form depends on the neighbours, so it must not tell equal words apart.
    if not (marked := differing(full, theirs.full)):
        return Verdict()
    if not (plain := differing(ours.plain, theirs.plain)):
        return _at("tajwid", "tajwid", marked)
    a, b = clusters(ours.full), clusters(theirs.full)
    others = [step for step in marked if step in plain and _says_more(b[step.theirs], a[step.ours])]
    kind = "other-vowels" if others else "vowels-left-out"
    return _at("vowels", kind, others or [step for step in marked if step in plain] or marked)


def _says_more(theirs: str, ours: str) -> bool:
    """Whether a letter has a mark or a hamza that ours has not."""
    is_bare = letters_of(theirs) == _MARK.sub("", theirs) or shapes(theirs) == theirs[:1]
    has_other_sign = not is_bare and _MARK.sub("", theirs) != _MARK.sub("", ours)
    return has_other_sign or not set(_MARK.findall(theirs)) <= set(_MARK.findall(ours))


def _at(layer: str, kind: str, steps: Sequence[Step]) -> Verdict:
    return Verdict(layer, kind, tuple(e.ours for e in steps), tuple(e.theirs for e in steps))


def _has(pattern: str, cluster: str) -> bool:
    """Whether a letter is so, seen past a hamza on the line that opens its word."""
    return any(
        compile_pattern(pattern).match(text)
        for text in (cluster, compile_pattern(r"^{HAMZA}\p{M}*+").sub("", cluster))
    )
