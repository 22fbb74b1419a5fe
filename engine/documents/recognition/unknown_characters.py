"""Finds the words that have a character which we neither understand nor read through."""

import re
from collections.abc import Iterable, Mapping, Sequence

import regex

from engine.documents.concordance import Concordance, has_vowel
from engine.documents.recognition.layer_check import without_layer
from engine.documents.tokens import inserts_of
from engine.script.alphabet import CHARACTERS, SIGNS
from engine.script.patterns import compile_pattern

_NOT_UNDERSTOOD = re.compile(f"[^\n{''.join(CHARACTERS.values())}{SIGNS}]")
# Honorifics, and signs for pausing or counting. Any other Arabic mark may be a vowel.
_READ_THROUGH = "\u0610-\u0617\u0658\u08d4-\u08e1"
_UNKNOWN_INSERT = regex.compile(
    rf"(?![\u0640{_READ_THROUGH}])[\p{{L}}\p{{Co}}\p{{Cn}}]"
    rf"|(?![{_READ_THROUGH}])(?=\p{{M}})[\u0600-\u06ff\u0870-\u08ff\U00010ec0-\U00010eff]"
)
# A letter of another language, a šaddah as one character with its vowel, or a font's own glyph.
UNKNOWN_NEIGHBOUR = re.compile(
    r"[\u0620\u06d5\u06ee\u06ef\u06fa-\u06fc\u06ff\u0750-\u077f\u0889-\u08c8\ufc5e-\ufc63"
    r"\ue000-\uf8ff]"
)
# The Complex's older codes for open tanwīn are long vowels in IndoPak and Indonesian spelling.
_TANWIN_OR_LONG_VOWEL = (
    "[{HA}{WAW}{YA}{MAQSURA}\u06cc]\\p{M}?[\u0656\u0657]\\p{M}*+(?![{ALIF}{MAQSURA}\u06cc])"
)


def has_unknown_neighbours(texts: Iterable[str]) -> bool:
    return UNKNOWN_NEIGHBOUR.search("".join(texts)) is not None


def unknown_tokens(
    words: Mapping[str, str], decoded: Mapping[str, str], concordance: Concordance
) -> set[str]:
    """`words` leads from each token to its word, and `decoded` from that to its working form."""
    unknown = set(_ambiguous(decoded, concordance))
    if _NOT_UNDERSTOOD.search("\n".join(decoded.values())):
        odd = (word for word, form in decoded.items() if _NOT_UNDERSTOOD.search(form))
        unknown.update(filter(has_vowel, odd))
    return {
        token
        for token, word in words.items()
        if word in unknown or (token != word and _UNKNOWN_INSERT.search(inserts_of(token)))
    }


def _ambiguous(decoded: Mapping[str, str], concordance: Concordance) -> Sequence[str]:
    """Such a code is a tanwīn only if the print has that word with a tanwīn."""
    reading, search = concordance.reading, compile_pattern(_TANWIN_OR_LONG_VOWEL).search
    if reading.codes:
        return []
    words = [word for word in decoded if ("\u0656" in word or "\u0657" in word) and search(word)]
    words = [word for word in words if decoded[word] not in concordance.vocabulary]
    if not words:
        return []
    has_tanwin = compile_pattern("[{TANWIN}{OPEN_TANWIN}{SMALL_MIM}{LOW_MIM}]").search
    known = set(without_layer(filter(has_tanwin, concordance.vocabulary), reading))
    forms = without_layer(map(decoded.__getitem__, words), reading)
    return [word for word, form in zip(words, forms, strict=True) if form not in known]
