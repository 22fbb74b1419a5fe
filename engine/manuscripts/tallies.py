"""How often each manuscript has each of a list's forms. They are counts, and no verdict."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from engine.editions.corpus import Reference
from engine.manuscripts.answers import Answer
from engine.manuscripts.form_patterns import NEITHER, PRINTED
from engine.manuscripts.records import CLEAR, Manuscript


class Counted(NamedTuple):
    ref: Reference
    state: str
    first_label: str


class TallyLine(NamedTuple):
    """The places of one group at which one form is written."""

    group: str
    label: str
    places: Sequence[Counted]

    @property
    def clear(self) -> int:
        return sum(each.state == CLEAR for each in self.places)

    @property
    def uncertain(self) -> int:
        """Those whose letters in question are unclear, altered or corrected."""
        return len(self.places) - self.clear


class Tally(NamedTuple):
    manuscript: Manuscript | None
    """None for all of them together."""
    lines: Sequence[TallyLine]

    def counts(self, clear: bool = True) -> dict[str, int]:
        """For each form, over all the groups."""
        counts: Counter[str] = Counter()
        for each in self.lines:
            counts[each.label] += each.clear if clear else each.uncertain
        return dict(+counts)


def tallies(answer: Answer) -> list[Tally]:
    """The sum comes first. Without a list, a word counts as the printed form or as another."""
    counted: dict[Manuscript | None, dict[tuple[str, str], list[Counted]]]
    counted = defaultdict(lambda: defaultdict(list))
    for place in answer.places:
        for each in place.attestations:
            if each.counts_as and (place.printed or not each.word.agrees):
                for owner in (None, each.manuscript):
                    key = place.listed.group, each.counts_as
                    counted[owner][key].append(Counted(place.ref, each.state, each.first_label))
    order = _line_order(answer)
    return [
        Tally(
            owner, [TallyLine(*key, counted[owner][key]) for key in order if key in counted[owner]]
        )
        for owner in (None, *answer.manuscripts)
        if owner in counted
    ]


def labels_of(answer: Answer) -> list[str]:
    """The forms that are counted. The last is for any other."""
    named = (label for _, label in _line_order(answer) if label != NEITHER)
    return [*dict.fromkeys(named), NEITHER]


def _line_order(answer: Answer) -> list[tuple[str, str]]:
    """Each group with each of its forms, as the list gives them."""
    labels: dict[str, dict[str, None]] = defaultdict(dict)
    for place in answer.question.places:
        labels[place.group] |= dict.fromkeys([each.label for each in place.patterns] or [PRINTED])
    return [(group, label) for group, each in labels.items() for label in (*each, NEITHER)]
