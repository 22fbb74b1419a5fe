"""The colours of a verse of a file, from the hits that were carried over to it."""

from collections.abc import Iterator

from engine.annotation.carried_verse import CarriedHit, CarriedVerse
from engine.annotation.letters import SMALL_VOWELS, letters_in
from engine.passages.colours import ColouredSpan, Colouring
from engine.rules.model import RuleSet
from engine.rules.topics import Colour
from engine.script.offsets import Span
from engine.script.skeleton import YAS
from engine.script.touched_letters import unread_part


def carried_colours(
    verse: CarriedVerse, colouring: Colouring, rules: RuleSet
) -> list[ColouredSpan]:
    """Spans of the verse's `text`, to be laid on in order, as from `Colouring.spans`."""
    is_written = colouring.by == "written"
    doubled = [each for each in rules.written if each.doubles and colouring.shows(each, rules)]
    spans: list[ColouredSpan] = []
    for hit in verse.annotations if is_written else verse.recitation:
        if colour := colouring.colour_of(hit.kind.rule, hit.kind.topic, rules):
            spans += ((*part, colour) for part in coloured_parts(verse.text, hit, colour))
            if is_written and colour.silences:
                last = letters_in(verse.text, hit.start, hit.end)[1:][-1:]
                spans += ((*letter, colouring.tinted(each)) for letter in last for each in doubled)
    return sorted(spans, key=lambda span: -span[2].rank)


def coloured_parts(text: str, hit: CarriedHit, colour: Colour) -> Iterator[Span]:
    """A small vowel takes a colour of its own, and a letter that is sounded is never greyed."""
    letters = letters_in(text, hit.start, hit.end) or [(hit.start, hit.end)]
    if hit.kind.aspect == "length":
        yield from (_long_vowel(text, *each) for each in letters[-1:])
    elif colour.silences:
        yield from filter(None, (unread_part(text, *_consonant(text, *each)) for each in letters))
    else:
        yield from (_consonant(text, *each) for each in letters)


def _small_vowel_in(text: str, start: int, end: int) -> int | None:
    return next((at for at in range(start + 1, end) if text[at] in SMALL_VOWELS), None)


def _long_vowel(text: str, start: int, end: int) -> Span:
    at = _small_vowel_in(text, start, end)
    is_on_a_seat = at == start + 1 and text[start] in YAS
    return start if at is None or is_on_a_seat else at, end


def _consonant(text: str, start: int, end: int) -> Span:
    return start, _small_vowel_in(text, start, end) or end
