"""Carries a change of a text over to the same text with other things mixed in.

>>> spliced(list("<a>b"), [1, 3], edits_between("ab", "axb"))
['<', 'ax', '>', 'b']
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rapidfuzz.distance import Indel

# Comparing takes quadratic time, so a longer stretch than this is replaced whole.
_LONGEST = 5000


class Edit(NamedTuple):
    start: int
    end: int
    text: str


def edits_between(old: str, new: str, offset: int = 0) -> list[Edit]:
    """The fewest edits that make `new` of `old`, which starts at `offset`."""
    if len(old) > _LONGEST:
        return [Edit(offset, offset + len(old), new)]
    edits: list[Edit] = []
    for step in Indel.opcodes(old, new):
        if step.tag == "equal":
            continue
        start, end, text = step.src_start, step.src_end, new[step.dest_start : step.dest_end]
        if edits and edits[-1].end == offset + start:
            edits[-1] = Edit(edits[-1].start, offset + end, edits[-1].text + text)
        else:
            edits.append(Edit(offset + start, offset + end, text))
    return edits


def spliced(units: list[str], places: Sequence[int], edits: Iterable[Edit]) -> list[str]:
    """Edits `units` in place. Character n of the edited text is the unit at `places[n]`.

    What is inserted goes straight after the character before it, as a mark belongs to its letter.
    """
    for start, end, text in edits:
        for place in places[start:end]:
            units[place] = ""
        if start < end:
            units[places[start]] = text
        elif start:
            units[places[start - 1]] += text
        else:
            units[places[0]] = text + units[places[0]]
    return units


def applied(text: str, edits: Iterable[Edit]) -> str:
    """`edits` come in rising order."""
    pieces: list[str] = []
    done = 0
    for start, end, new in edits:
        pieces += (text[done:start], new)
        done = end
    return "".join((*pieces, text[done:]))
