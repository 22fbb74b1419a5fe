"""Where tags go in one verse. They never nest, since many apps read them as a flat list."""

from collections import Counter
from collections.abc import Iterable
from functools import cache
from itertools import accumulate
from operator import attrgetter

import regex

from engine.annotation.carried_verse import CarriedVerse
from engine.annotation.conventions import Marked, Tags
from engine.script.alphabet import LETTER_SET
from engine.script.offsets import Span

Insertion = tuple[int, str]
"""An offset, and the tag to put there."""

_UNSEEN = r"\p{M}\p{Cf}\u0640"
_INSIDE_A_WORD = regex.compile(f"[{_UNSEEN}]*+")
_BETWEEN_WORDS = regex.compile(rf"[{_UNSEEN}\p{{Zs}}]*+")
# A pause sign rides on the letter before it, so it stays inside that letter's tag.
_RIDING = regex.compile(r"(?:[\p{Cf}--\u06dd\u08e2]*+\p{M})++", regex.VERSION1)
_NEVER_RIDING = LETTER_SET | {" ", ""}
_MARKUP = regex.compile(r"[<>\[\]]")
_NUMBER = regex.compile(r"(?r)(\u06dd?[\u0660-\u0669\u06f0-\u06f9]++)[\s\p{Cf}]*+")
_opening = cache(str.format)


def tags_in(
    verse: CarriedVerse, marked: Iterable[Marked], tags: Tags, hidden: Counter[str]
) -> list[Insertion]:
    """In rising order, each opening before its closing. Hits without a tag go into `hidden`."""
    text = verse.text
    owners = _owners(text, sorted(marked, key=attrgetter("rank")), hidden)
    joins = set(accumulate(end - start + 1 for _, start, end in verse.parts))
    may_span = (_INSIDE_A_WORD if tags.is_by_word else _BETWEEN_WORDS).fullmatch
    insertions: list[Insertion] = []
    previous, done = None, 0
    for start in sorted(owners):
        end, owner = owners[start]
        if text[end : end + 1] not in _NEVER_RIDING and (riding := _RIDING.match(text, end)):
            end = riding.end()
        if (
            owner is previous
            and may_span(text, done, start)
            and joins.isdisjoint(range(done + 1, start + 1))
        ):
            insertions[-1] = end, tags.closing
        else:
            insertions += (start, _opening(tags.opening, owner.name)), (end, tags.closing)
        previous, done = owner, end
    if tags.around_number and (number := _NUMBER.match(text, done)):
        insertions += zip(number.span(1), tags.around_number, strict=True)
    return insertions


def _owners(text: str, marked: list[Marked], hidden: Counter[str]) -> dict[int, tuple[int, Marked]]:
    """By the start of each letter that gets a tag, its end and its hit."""
    has_markup = _MARKUP.search(text)
    owners: dict[int, tuple[int, Marked]] = {}

    def claim(each: Marked, letters: list[Span]) -> bool:
        is_shown = False
        for start, end in letters:
            # A tag around a letter that has markup before one of its marks would cross that.
            if start not in owners and not (has_markup and _MARKUP.search(text, start, end)):
                owners[start], is_shown = (end, each), True
        return is_shown

    with_causes = []
    for each in marked:
        if not claim(each, each.letters[: each.own]):
            hidden[each.topic] += 1
        elif each.own < len(each.letters):
            with_causes.append(each)
    for each in with_causes:
        claim(each, each.letters[each.own :])
    return owners
