"""Working text out to an encoding."""

from collections.abc import Callable
from itertools import accumulate

from engine.script.alignment import Alignment
from engine.script.alphabet import PAUSE_SIGNS, SAJDAH, to_bundled
from engine.script.encodings.decode import UNJOINED
from engine.script.encodings.model import Encoding
from engine.script.encodings.respelling import Substitution, respell, respellings, split_words


def encode(text: str, encoding: Encoding) -> str:
    if encoding.name == "tanzil":
        return respell(text, _to_tanzil(encoding))
    return to_bundled(text) if encoding.name == "kfgqpc" else text


def encode_with_offsets(text: str, encoding: Encoding) -> tuple[str, Callable[[int], int]]:
    """The encoded text, and a function that leads from an offset in `text` to one in it."""
    if encoding.name != "tanzil":
        return encode(text, encoding), lambda offset: offset
    pieces = split_words(text)
    starts = list(accumulate(map(len, pieces)))[::2]
    words = pieces[1::2]
    table = respellings(words, _to_tanzil(encoding))
    pieces[1::2] = [table.get(word, word) for word in words]
    alignment = Alignment(len(text))
    alignment.apply(zip(starts, words, pieces[1::2], strict=False))
    encoded = "".join(pieces)

    def moved(offset: int) -> int:
        position = alignment.forward(offset)
        # The space that sets a pause sign apart is no part of the letter before it.
        spaced = encoded[position - 1 : position] == " " and text[offset - 1 : offset] != " "
        return position - spaced

    return encoded, moved


def _to_tanzil(encoding: Encoding) -> list[Substitution]:
    low, high = ("{LOW_MIM}", "{SMALL_MIM}") if encoding.hints else ("", "")
    substitutions = [
        ("{YA}[{HAMZA_ABOVE}{HAMZA_BELOW}]", "{YA_HAMZA}"),
        ("{WAW}{HAMZA_BELOW}", "{WAW_HAMZA}"),
        ("{TATWEEL}{JIM}", "{JIM}"),
        (
            "(?<={LAM}{SHADDA}?[{VOWEL}{SUKUN}]){ALIF_HAMZA}{MADD}",
            "{TATWEEL}{HAMZA_ABOVE}{FATHA}{ALIF}",
        ),
        ("{FATHA}{SMALL_MIM}", "{TANWIN_A}{SMALL_MIM}"),
        ("{DAMMA}{SMALL_MIM}", "{TANWIN_U}{SMALL_MIM}"),
        ("{KASRA}{LOW_MIM}", "{TANWIN_I}{LOW_MIM}"),
        ("{OPEN_A}", "{TANWIN_A}" + low),
        ("{OPEN_U}", "{TANWIN_U}" + low),
        ("{OPEN_I}", "{TANWIN_I}" + high),
        ("{LOW_DOT}", "\u06ea"),
        ("(?<={FATHA}){HIGH_DOT}", "\u06eb"),
    ]
    if encoding.dotless_ya:
        substitutions.append(("{YA}" + UNJOINED, "{MAQSURA}"))
    if encoding.dagger_seat:
        joins_on = "[{BA}{TA}-{KHA}{SIN}-{GHAYN}{FA}-{HA}{YA}{HAMZA_ABOVE}]"
        substitutions.append(
            (f"(?<={joins_on}{{SHADDA}}?{{FATHA}}){{DAGGER}}", "{TATWEEL}{DAGGER}")
        )
    if encoding.spaced_signs:
        substitutions.append((f"(?<=.)([{PAUSE_SIGNS}{SAJDAH}]|{{SMALL_SIN}}{{END}})", r" \1"))
    return [*substitutions, ("{SUKUN}", "\u0652")]
