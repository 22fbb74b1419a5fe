"""Working text out to an encoding."""

from collections.abc import Callable
from itertools import accumulate

from engine.script.encodings.model import OwnCodes, Spelling
from engine.script.encodings.recoded import Recoded, recoded
from engine.script.encodings.substitution import respell, respellings, split_words, substitute
from engine.script.offsets import OffsetMap


def encode(text: str, spelling: Spelling) -> str:
    if spelling.family == "tanzil":
        return respell(text, spelling.substitutions)
    return substitute(text, spelling.substitutions)


def in_own_codes(text: str, codes: OwnCodes) -> Recoded:
    return recoded(substitute(text, codes.writes), codes.release_writes)


def unmoved(offset: int) -> int:
    return offset


def encode_with_offsets(text: str, spelling: Spelling) -> tuple[str, Callable[[int], int]]:
    """The text in a named encoding, and a function from an offset in `text` to one in it."""
    if spelling.own and spelling.own.release:
        result = in_own_codes(text, spelling.own)
        return result.text, result.offset
    if spelling.family != "tanzil":
        return encode(text, spelling), unmoved
    pieces = split_words(text)
    starts = list(accumulate(map(len, pieces)))[::2]
    words = pieces[1::2]
    table = respellings(words, spelling.substitutions)
    pieces[1::2] = [table[word] for word in words]
    alignment = OffsetMap(len(text))
    alignment.apply(zip(starts, words, pieces[1::2], strict=False))
    encoded = "".join(pieces)

    def moved(offset: int) -> int:
        position = alignment.forward(offset)
        # The space that sets a pause sign apart is no part of the letter before it.
        spaced = encoded[position - 1 : position] == " " and text[offset - 1 : offset] != " "
        return position - spaced

    return encoded, moved
