"""Where a witness ends its verses otherwise than the print."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from engine.collation.align.letter_tracks import PrintedTrack, WitnessTrack
from engine.collation.align.word_search import Link
from engine.editions.corpus import Reference
from engine.witnesses.model import ALTERED, BEFORE_MISSING, ERASED, SUPPLIED, UNCLEAR, Divider, Line

_FLAGS = ((UNCLEAR, "unclear"), (ERASED, "erased"), (ALTERED, "altered"))


@dataclass(frozen=True)
class Division:
    """A place where only one of a witness and the print ends a verse.

    Attributes:
        line: Where it is in the witness.
    """

    ref: Reference
    """The word after which the witness has a divider, or has none."""
    kind: str
    """added or omitted."""
    line: Line
    flags: tuple[str, ...] = ()
    """unclear, altered, or erased: the witness had a divider here, and has it no more."""


def divisions(
    printed: PrintedTrack, written: WitnessTrack, links: Sequence[Link]
) -> list[Division]:
    found: list[Division] = []
    stated: set[Division] = set()
    agreeing = 0
    for link, is_known in _word_ends(printed, written, links):
        end, divider = link.words.stop, written.dividers.get(link.letters.stop)
        ref = printed.corpus.reference_at(max(end - 1, 0))
        ends_verse = end in printed.verse_starts and ref.ayah > 0
        if divider and divider.state & SUPPLIED:
            continue
        if divider and divider.state & BEFORE_MISSING:
            if ends_verse:
                found.append(_division(written, ref, "omitted", divider))
                stated.add(found[-1])
        elif divider and not ends_verse:
            found.append(_division(written, ref, "added", divider))
        elif divider and not divider.state & ERASED:
            agreeing += 1
        elif ends_verse and (divider or (is_known and end not in printed.surah_starts)):
            line = written.groups[written.item_at(link.letters.stop - 1)].line
            found.append(_division(written, ref, "omitted", divider or Divider(0, 0, line)))
    # A witness that marks no verse, or every fifth, says nothing of the others.
    omitted = sum(each.kind == "omitted" for each in found)
    is_marked = agreeing + len(found) - omitted >= omitted
    return [each for each in found if is_marked or each.kind == "added" or each in stated]


def _word_ends(
    printed: PrintedTrack, written: WitnessTrack, links: Sequence[Link]
) -> Iterator[tuple[Link, bool]]:
    """Each word that ends a verse in either, and whether the witness stands on both its sides."""
    for link, following in zip(links, [*links[1:], None], strict=False):
        if (
            link.words.stop not in printed.verse_starts
            and link.letters.stop not in written.dividers
        ):
            continue
        # Before an omission, a divider may be that of any verse in it.
        if not (link.fits and link.letters and link.words) or (following and not following.letters):
            continue
        at = link.letters.stop
        goes_on = following is not None and following.fits and following.letters.start == at
        is_known = goes_on and bool(following and following.words) and at not in written.gaps
        yield link, is_known and not _is_supplied(written, at)


def _is_supplied(written: WitnessTrack, at: int) -> bool:
    before, after = (written.groups[written.item_at(each)] for each in (at - 1, at))
    return any(state & SUPPLIED for state in before.states[-1:] + after.states[:1])


def _division(written: WitnessTrack, ref: Reference, kind: str, divider: Divider) -> Division:
    flags = tuple(name for bit, name in _FLAGS if divider.state & bit)
    return Division(ref, kind, written.witness.lines[divider.line], flags)
