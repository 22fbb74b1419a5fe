"""A place as stemmatics needs it: a few readings, each with the evidence for it."""

from collections.abc import Sequence
from typing import NamedTuple

import regex

from engine.export.apparatus_frame import PRINT
from engine.manuscripts.answers import Answer, AnsweredPlace, Attestation
from engine.manuscripts.form_patterns import NEITHER, label_of_print
from engine.manuscripts.records import CLEAR
from engine.script.skeleton import rasm


class Alternative(NamedTuple):
    name: str
    """The form; or its label, where a list names the forms."""
    form: str
    kind: str
    witnesses: list[Attestation]


class Character(NamedTuple):
    alternatives: Sequence[Alternative]
    """The first is the print's."""
    uncertain: Sequence[Attestation]
    """They have something of the word, but it is no evidence."""


def character_of(place: AnsweredPlace) -> Character:
    """Where a list names the forms, other differences in the word are passed over."""
    form = rasm(place.printed)
    printed = label_of_print(place.printed, place.listed.patterns) or form
    alternatives = {printed: Alternative(printed, form, "", [])}
    uncertain = []
    for each in place.attestations:
        word = each.word
        if place.listed.patterns and each.label != NEITHER:
            name = each.label
        else:
            name = printed if word.agrees else word.form
        differs = name != printed
        # For unclear letters editors copy the print, so only a difference there is a reading.
        if each.state == CLEAR or (each.state == "unclear" and differs):
            new = Alternative(name, word.form, word.kind, [])
            alternatives.setdefault(name, new).witnesses.append(each)
        else:
            uncertain.append(each)
    return Character(list(alternatives.values()), uncertain)


def sigla_of(answer: Answer) -> dict[str, str]:
    """For each id, a name that XML and NEXUS both accept, and that no other has."""
    sigla: dict[str, str] = {}
    taken = {PRINT}
    for each in answer.manuscripts:
        name = regex.sub(r"[^A-Za-z0-9_.-]+", "_", each.id)
        siglum = name = name if name[0].isalpha() else f"ms{name}"
        number = 1
        while siglum.lower() in taken:
            number += 1
            siglum = f"{name}_{number}"
        sigla[each.id] = siglum
        taken.add(siglum.lower())
    return sigla
