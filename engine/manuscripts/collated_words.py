"""Turns the words of a collation into those that the library keeps."""

from collections.abc import Iterator
from itertools import groupby

from engine.collation.classify.taxonomy import OF_THE_SKELETON
from engine.collation.collate import Collation
from engine.collation.loci import COMPARED, Locus
from engine.manuscripts.records import CLEAR, LOST_LETTERS, PARTIAL, WrittenWord, state_of
from engine.script.skeleton import letters_of, rasm, shapes
from engine.witnesses.model import ERASED, STATE_NAMES, SUPPLIED

_KEPT_STATES = sum(STATE_NAMES)


def written_words(collation: Collation) -> Iterator[WrittenWord]:
    """Words that are wholly lost, and headings, are left out."""
    for locus in collation.loci:
        if locus.status == COMPARED and (locus.reference or locus.layer):
            word = _written_word(locus)
            yield word
            for position in locus._words[1:]:  # Two words that are written as one.
                yield word._replace(position=position)


def _written_word(locus: Locus) -> WrittenWord:
    letters, states = _letters(locus)
    differs = locus.layer in OF_THE_SKELETON and locus.kind != "mended"
    state = state_of(states) if any(states) else CLEAR
    if state == PARTIAL:
        form = _standing(letters, states, rasm(locus.witness))
    else:
        form = rasm(locus.witness if differs else locus.reference)
    if state != PARTIAL and "corrected" in locus.flags:  # What was erased may be unknown.
        state = "corrected"
    return WrittenWord(
        locus._words.start if locus._words else max(locus._words.start - 1, 0),
        not locus._words,
        form,
        locus.kind if differs else "",
        state,
        locus.transcription,
        locus.before,
        locus.kind == "other-dots",
        locus._is_unmarked,
        *locus.line,
        letters,
        states,
    )


def _letters(locus: Locus) -> tuple[str, bytes]:
    letters, states = "", bytearray()
    for piece in locus._pieces:
        if piece is None:
            letters += LOST_LETTERS
            states.append(SUPPLIED)
        elif not piece.states:
            letters += shapes(piece.text)
            states += bytes(len(letters) - len(states))
        else:
            letters += shapes(piece.text)
            pairs = zip(piece.text, piece.states, strict=True)
            states += bytes(state & _KEPT_STATES for each, state in pairs if letters_of(each))
    return letters, bytes(states)


def _standing(letters: str, states: bytes, whole: str) -> str:
    """`whole` has the last letter in its final shape."""
    kept = [pair for pair in zip(letters, states, strict=True) if not pair[1] & ERASED]
    runs = groupby(kept, lambda pair: bool(pair[1] & SUPPLIED))
    form = "".join(
        LOST_LETTERS if is_lost else "".join(letter for letter, _ in run) for is_lost, run in runs
    )
    return form if form.endswith(LOST_LETTERS) else form[:-1] + whole[-1:]
