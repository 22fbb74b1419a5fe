"""What kind of difference two words have, and in which of their letters."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import regex

from engine.collation.align.letter_edits import LetterEdit, letter_edits
from engine.collation.word_forms import ALIF, RETURNING_YA, WAW, WordForms, clusters
from engine.script.alphabet import spell
from engine.script.patterns import compile_pattern
from engine.script.skeleton import (
    BARE_FA,
    BARE_NUN,
    BARE_QAF,
    FARSI_YA,
    OTHER_DOTTINGS,
    TOOTH,
    YAS,
    any_ya,
    final_shape,
    letters_of,
    shapes,
)

_UNDOTTED = TOOTH + BARE_FA + BARE_QAF + BARE_NUN + spell("MAQSURA HHA DAL RA SIN SAD TTA AYN HA")
# Fāʾ with a dot below is a qāf in early hands, and qāf with one dot above may be a fāʾ.
_ANY_OF_ITS_SHAPE = OTHER_DOTTINGS + "\u06a2\u06a7"
_SEAT = (
    "[{ALIF_HAMZA}{ALIF_HAMZA_BELOW}{WAW_HAMZA}{YA_HAMZA}]|[{WAW}{YA}][{HAMZA_ABOVE}{HAMZA_BELOW}]"
)
_HAMZA_AFTER = ".+(?:{HAMZA}|{TATWEEL}{HAMZA_ABOVE})"
_CLOSED_TANWIN = str.maketrans(spell("OPEN_A OPEN_U OPEN_I"), spell("TANWIN_A TANWIN_U TANWIN_I"))
_MARK = regex.compile(rf"[\p{{M}}{spell('HAMZA SMALL_WAW SMALL_YA')}]")


class Evidence(NamedTuple):
    """What the transcription says of a word's letters, by their indexes."""

    supplied: tuple[int, ...] = ()
    gaps: tuple[int, ...] = ()
    has_final_shape: bool = True
    """Whether the shape of its last letter tells: not if the next word is joined to it."""
    has_open_tanwin: bool = True
    before_missing: tuple[int, ...] = ()
    """The letters after which, as the editors say, the print has more."""


class Verdict(NamedTuple):
    layer: str = ""
    kind: str = ""
    printed: tuple[int, ...] = ()
    """The letters that differ."""
    written: tuple[int, ...] = ()
    beside: tuple[int, ...] = ()
    """The witness's letters on either side of one that it lacks."""
    lost: tuple[int, ...] = ()
    """The printed letters that fall into a lacuna."""


@lru_cache(maxsize=16384)
def classify(printed: WordForms, written: WordForms, evidence: Evidence) -> Verdict:
    """The deepest layer at which they differ. Only the letters that stand are evidence."""
    if printed.full == written.full:
        return Verdict()
    steps: Sequence[LetterEdit]
    if printed.shapes == written.shapes:
        steps = [LetterEdit(at, at, "same") for at in range(len(printed.shapes))]
    else:
        seats = tuple(at for at, each in enumerate(clusters(printed.text)) if _has(_SEAT, each))
        clashes = frozenset(
            (i, j)
            for i, old in enumerate(printed.letters)
            for j, new in enumerate(written.letters)
            if old != new and new not in _UNDOTTED and printed.shapes[i] == written.shapes[j]
        )
        _, steps = letter_edits(
            printed.shapes, written.shapes, evidence.gaps, evidence.supplied, seats, clashes
        )
    steps = _with_final_shape(steps, printed, written, evidence)
    lost = tuple(step.printed for step in steps if step.kind == "lost")
    steps = [step for step in steps if _is_evidence(step, evidence)]
    if changes := [step for step in steps if step.kind != "same"]:
        return Verdict(
            "rasm",
            _rasm_kind(changes, printed, written),
            tuple(step.printed for step in changes if step.kind != "added"),
            tuple(step.written for step in changes if step.kind != "dropped"),
            tuple(at for e in changes if e.kind == "dropped" for at in (e.written - 1, e.written)),
            lost,
        )
    verdict = _of_dots(steps, printed, written) or _of_marks(steps, printed, written, evidence)
    return verdict._replace(lost=lost)


def _with_final_shape(
    steps: Sequence[LetterEdit], printed: WordForms, written: WordForms, evidence: Evidence
) -> Sequence[LetterEdit]:
    is_final = evidence.has_final_shape and len(written.shapes) not in evidence.gaps
    if (
        steps[-1].kind == "same"
        and is_final
        and final_shape(printed.letters[-1]) != final_shape(written.letters[-1])
        and _letters_as_written(written.text)[-1] not in _ANY_OF_ITS_SHAPE
    ):
        return [*steps[:-1], steps[-1]._replace(kind="changed")]
    return steps


def _is_evidence(step: LetterEdit, evidence: Evidence) -> bool:
    if step.kind != "dropped":
        return step.kind != "lost" and step.written not in evidence.supplied
    beside = {step.written - 1, step.written}
    return beside.isdisjoint(evidence.supplied) or not beside.isdisjoint(evidence.before_missing)


def _rasm_kind(changes: list[LetterEdit], printed: WordForms, written: WordForms) -> str:
    kinds = [_spelling(step, printed, written) for step in changes]
    if others := kinds.count(""):
        size = max(len(printed.shapes), len(written.shapes))
        return "word" if others > 1 and 2 * len(kinds) > size else "letters"
    return kinds[0] if len(set(kinds)) == 1 else "spellings"


def _spelling(step: LetterEdit, printed: WordForms, written: WordForms) -> str:
    """The common spelling that explains a change, if one does."""
    printed_letters = ["", *clusters(printed.text), ""]
    before, here = printed_letters[step.printed], printed_letters[step.printed + 1]
    old = "" if step.kind == "added" else printed.letters[step.printed]
    new = "" if step.kind == "dropped" else written.letters[step.written]
    ends = step.written == len(written.letters) - 1
    may_be_ya = bool(new) and (new in YAS or (new in (TOOTH, BARE_NUN) and not ends))
    is_carrier = new in (ALIF, WAW) or may_be_ya
    if not old:
        if _has(".+{DAGGER}", before) and (new == ALIF or may_be_ya):
            return "alif-added" if new == ALIF else "ya-for-alif"
        meets_hamza = _has(_HAMZA_AFTER, before) or (not before and _has("{HAMZA}", here))
        if meets_hamza and is_carrier:
            return "hamza-seat"
        return "alif-added" if new == ALIF else ""
    # No spelling drops the alif that opens a word, so without it this is another word.
    if not (before or new):
        return ""
    if _has(_SEAT, here) and not _has("{ALIF_HAMZA}{MADD}", here) and (is_carrier or not new):
        return "hamza-seat"
    if old == ALIF and may_be_ya:
        return "ya-for-alif"
    if old == ALIF:
        return "" if new else "alif-omitted"
    bears_alif = _has(".{DAGGER}", here)
    if new == ALIF and old in YAS:
        return "alif-for-ya"
    if new == ALIF:
        return "alif-for-waw" if old == WAW and bears_alif else ""
    if not new:
        return "alif-omitted" if bears_alif else ""
    if ends and old == spell("TA_MARBUTA") and new in (spell("TA"), TOOTH):
        return "ta-for-ta-marbuta"
    if ends and old == spell("TA") and new in spell("TA_MARBUTA HA"):
        return "ta-marbuta-for-ta"
    return ""


def _of_dots(pairs: Sequence[LetterEdit], printed: WordForms, written: WordForms) -> Verdict | None:
    printed_letters = clusters(printed.text)
    written_letters = _letters_as_written(written.text)
    left_out, others = [], []
    for step in pairs:
        old, new = printed.letters[step.printed], written.letters[step.written]
        ends = step.printed == len(printed.letters) - 1
        # The print leaves the seat of a hamza or of a dagger alif undotted too.
        is_bare = old == spell("MAQSURA") or (
            old in YAS and _has(_SEAT, printed_letters[step.printed])
        )
        if old == new or (old in YAS and new in YAS and (ends or is_bare or new == FARSI_YA)):
            continue
        if (
            new not in _UNDOTTED + RETURNING_YA
            and written_letters[step.written] not in _ANY_OF_ITS_SHAPE
        ):
            others.append(step)
        elif not is_bare:
            left_out.append(step)
    if not (found := others or left_out):
        return None
    return _at("dots", "other-dots" if others else "dots-left-out", found)


def _letters_as_written(text: str) -> list[str]:
    return [each for each in text if letters_of(each)]


def _of_marks(
    pairs: Sequence[LetterEdit], printed: WordForms, written: WordForms, evidence: Evidence
) -> Verdict:
    full = printed.full if evidence.has_open_tanwin else printed.full.translate(_CLOSED_TANWIN)
    # With no vowel beside it, either of these may be either yāʾ.
    is_any_ya = FARSI_YA in written.full or RETURNING_YA in written.full

    def differing(first: str, second: str) -> list[LetterEdit]:
        if is_any_ya:
            first, second = any_ya(first), any_ya(second.replace(RETURNING_YA, FARSI_YA))
        a, b = clusters(first), clusters(second)
        if (len(a), len(b)) != (len(printed.letters), len(written.letters)):
            return list(pairs) if first != second else []  # A user's rule can add or take a letter.
        return [step for step in pairs if a[step.printed] != b[step.written]]

    # The plain form depends on the neighbours, so it must not tell equal words apart.
    if not (marked := differing(full, written.full)):
        return Verdict()
    if not (plain := differing(printed.plain, written.plain)):
        return _at("tajwid", "tajwid", marked)
    a, b = clusters(printed.full), clusters(written.full)
    others = [
        step for step in marked if step in plain and _says_more(b[step.written], a[step.printed])
    ]
    kind = "other-vowels" if others else "vowels-left-out"
    return _at("vowels", kind, others or [step for step in marked if step in plain] or marked)


def _says_more(written: str, printed: str) -> bool:
    """Whether a letter has a mark or a hamza that the printed one has not."""
    is_bare = letters_of(written) == _MARK.sub("", written) or shapes(written) == written[:1]
    has_other_sign = not is_bare and _MARK.sub("", written) != _MARK.sub("", printed)
    return has_other_sign or not set(_MARK.findall(written)) <= set(_MARK.findall(printed))


def _at(layer: str, kind: str, steps: Sequence[LetterEdit]) -> Verdict:
    return Verdict(layer, kind, tuple(e.printed for e in steps), tuple(e.written for e in steps))


def _has(pattern: str, cluster: str) -> bool:
    """Whether a letter is so, seen past a hamza on the line that opens its word."""
    return any(
        compile_pattern(pattern).match(text)
        for text in (cluster, compile_pattern(r"^{HAMZA}\p{M}*+").sub("", cluster))
    )
