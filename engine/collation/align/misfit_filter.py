"""Sets aside what is not the text at that place, so that it is not listed as variants."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from rapidfuzz.distance import Levenshtein

from engine.collation.align.letter_tracks import PrintedTrack, WitnessTrack
from engine.collation.align.word_search import Link
from engine.script.skeleton import without_alifs

# These count the witness's letters, of which a word has 4.2.
_FOOTHOLD = 9
_LONGEST_MISFIT = 50
_LONGEST_ADDITION = 170
_FEW_WORDS = 14
_LEAST_SHARE = 0.5
# A longer word still counts as agreeing with one letter that differs.
_SHORT_WORD = 4


def with_misfits(printed: PrintedTrack, written: WitnessTrack, links: Sequence[Link]) -> list[Link]:
    """Short words agree by chance, so only several that agree in a row show the right place."""
    runs = list(_runs(printed, written, links))
    size = _size(links)
    if size >= _FEW_WORDS and not any(is_firm for is_firm, _ in runs):
        agreeing = _size([link for link in links if _agrees(printed, written, link)])
        if agreeing < _LEAST_SHARE * size:
            return [_misfit(links)]
    result: list[Link] = []
    for is_firm, run in runs:
        if is_firm or _can_be_listed(printed, written, run):
            result += run
        else:
            result.append(_misfit(run))
    return result


def _runs(
    printed: PrintedTrack, written: WitnessTrack, links: Sequence[Link]
) -> Iterator[tuple[bool, list[Link]]]:
    alike = [
        (agrees, list(run))
        for agrees, run in groupby(links, lambda e: _agrees(printed, written, e))
    ]
    for is_firm, runs in groupby(alike, lambda each: each[0] and _size(each[1]) >= _FOOTHOLD):
        yield is_firm, [link for _, run in runs for link in run]


def _can_be_listed(printed: PrintedTrack, written: WitnessTrack, run: list[Link]) -> bool:
    if not all(link.fits for link in run):
        return False
    added = _size([link for link in run if not link.words])
    agreeing = _size([link for link in run if _agrees(printed, written, link)])
    unlike = _size(run) - agreeing
    if unlike - added < _FOOTHOLD:
        return added <= _LONGEST_ADDITION
    return unlike < _LONGEST_MISFIT or agreeing > unlike


def _agrees(printed: PrintedTrack, written: WitnessTrack, link: Link) -> bool:
    words, letters, fits = link
    if not (fits and words and letters):
        return False
    expected, found = printed.of(words), written.text[letters.start : letters.stop]
    if expected == found:
        return True
    is_broken = any(at in written.gaps for at in range(letters.start, letters.stop + 1))
    a, b = without_alifs(expected), without_alifs(found)
    lost = max(len(a) - len(b), 0) if is_broken else 0
    allowed = 1 if len(b) > _SHORT_WORD else 0
    return Levenshtein.distance(a, b) - lost <= allowed


def _size(links: Sequence[Link]) -> int:
    return sum(len(link.letters) for link in links)


def _misfit(links: Sequence[Link]) -> Link:
    words = range(links[0].words.start, links[-1].words.stop)
    return Link(words, range(links[0].letters.start, links[-1].letters.stop), fits=False)
