"""Puts a witness's groups of letters together into the words that they were paired with."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from rapidfuzz.distance import Levenshtein

from engine.collation.align.letter_tracks import PrintedTrack, WitnessTrack
from engine.collation.align.word_search import Link
from engine.script.alphabet import spell
from engine.script.skeleton import shapes
from engine.witnesses.model import ALTERED, ERASED, INSERTED, Group

_MOST_SHARE_UNLIKE = 0.5


@dataclass(slots=True)
class WitnessWord:
    link: Link
    pieces: list[Group | None] = field(default_factory=list)
    """None is a lacuna inside the word or at its edge."""

    @property
    def groups(self) -> list[Group]:
        return [each for each in self.pieces if each]


def group_into_words(
    printed: PrintedTrack, written: WitnessTrack, links: Sequence[Link], span: range
) -> list[WitnessWord]:
    """`span` is the groups of the fragment."""
    result: list[WitnessWord] = []
    following = span.start
    for link in _with_contractions(printed, written, links):
        word = WitnessWord(link)
        for index, group in written.pieces(link.letters) if link.letters else ():
            if not word.pieces:
                _place_letterless(printed, written.groups[following:index], result, word, group)
            elif index in written.transcript.gaps:
                word.pieces.append(None)
            word.pieces.append(group)
            following = index + 1
        if not link.letters and _is_erased_there(printed, written, link, following):
            word.pieces.append(written.groups[following])
            following += 1
        result.append(word)
    if result:
        _place_letterless(printed, written.groups[following : span.stop], result, None, None)
    return result


def _is_erased_there(printed: PrintedTrack, written: WitnessTrack, link: Link, group: int) -> bool:
    """Whether the next group is an erasure of the word that the witness now lacks."""
    if group == len(written.groups) or written.keys[group] or not link.fits:
        return False
    erased = shapes(written.groups[group].text)
    return Levenshtein.normalized_distance(erased, printed.of(link.words)) <= _MOST_SHARE_UNLIKE


def _with_contractions(
    printed: PrintedTrack, written: WitnessTrack, links: Sequence[Link]
) -> Iterator[Link]:
    """Two words in one, with the first's last letter gone, as an lā in allā, are one difference."""
    held: Link | None = None
    for link in links:
        if held and link.letters and link.words and link.fits:
            link = Link(
                range(held.words.start, link.words.stop),
                range(held.letters.start, link.letters.stop),
            )
        elif held:
            yield held
        held = None
        words, letters, fits = link
        is_cut = fits and words and letters and letters.stop not in written.spaces
        if is_cut and printed.of(words)[:-1] == written.text[letters.start : letters.stop]:
            held = link
        else:
            yield link
    if held:
        yield held


def _place_letterless(
    printed: PrintedTrack,
    groups: Sequence[Group],
    before: list[WitnessWord],
    word: WitnessWord | None,
    first: Group | None,
) -> None:
    """An erased word goes with what replaces it, or stands alone. A hamza goes with its word."""
    previous = before[-1] if before and before[-1].link.letters else None
    for group in groups:
        if shapes(group.text):
            is_ahead = _is_new(first, 0)
            is_behind = previous is not None and _is_new(previous.groups[-1], -1)
        else:
            printed_word = (
                printed.words[word.link.words.start].text if word and word.link.words else ""
            )
            is_ahead = not previous or printed_word.startswith(spell("HAMZA"))
            is_behind = True
        if word and is_ahead:
            word.pieces.append(group)
        elif previous and is_behind:
            previous.pieces.append(group)
        else:
            edge = word.link if word else before[-1].link
            at, letter = (each.start if word else each.stop for each in edge[:2])
            before.append(WitnessWord(Link(range(at, at), range(letter, letter)), [group]))
            previous = None


def _is_new(group: Group | None, at: int) -> bool:
    state = group.states[at] if group and group.states else 0
    return bool(state & (INSERTED | ALTERED)) and not state & ERASED
