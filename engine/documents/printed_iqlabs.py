"""Asks the print where a tanwīn has an iqlāb, for proofreading alone.

Such a tanwīn is written as one vowel and a small mīm. Without the mīm it is an ordinary vowel, and
with a stray mīm an ordinary vowel is a tanwīn, so the round trip gives either slip back unchanged.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from engine.documents.decoded_file import DecodedFile
from engine.documents.recognition.print_index import Place, PrintIndex, consonants_of
from engine.documents.recognition.verse_matcher import VerseMatcher
from engine.editions.corpus import Verse
from engine.rules.lexicon import form_key
from engine.script.alphabet import WORD, from_bundled, to_bundled
from engine.script.patterns import compile_pattern
from engine.script.word_alignment import align_words

_IQLAB = "(?<={VOWEL})[{SMALL_MIM}{LOW_MIM}](?=(?:[{ALIF}{MAQSURA}]{ZERO}?)?$)"
_LAST_VOWEL = "(?<={VOWEL})(?=(?:[{ALIF}{MAQSURA}]{ZERO}?)?$)"
_ANY_IQLAB = "{VOWEL}[{SMALL_MIM}{LOW_MIM}]"


def with_printed_iqlabs(source: DecodedFile, verses: Sequence[Verse]) -> list[Verse]:
    """The verses with a small mīm on just those last vowels on which the print has one."""
    reading, result = source.concordance.reading, list(verses)
    if not reading.is_added:
        return result
    index = PrintIndex(reading.corpus) if reading.base else source.concordance.index
    has_iqlab, previous = compile_pattern(_ANY_IQLAB).search, None
    for number, (entry, verse) in enumerate(zip(source.layout.entries, verses, strict=False)):
        place = entry.place
        if place and reading.base:
            place = previous = _in_own_print(verse, previous, index)
        if place is None:
            continue
        printed = _printed_text(place, index)
        if printed != verse.text and (has_iqlab(printed) or has_iqlab(verse.text)):
            result[number] = verse._replace(text=_mended(verse.text, _words_at(place, index)))
    return result


def _in_own_print(verse: Verse, previous: Place | None, index: PrintIndex) -> Place | None:
    """A verse was found among the words of the base reading, which differ in a few vowels."""
    matcher, words = VerseMatcher(index), consonants_of(verse.text)
    place = matcher.by_number(words, verse.surah, verse.ayah)
    return (
        place or (previous and matcher.after(words, previous)) or matcher.alone(words, verse.text)
    )


def _verses_at(place: Place, index: PrintIndex) -> range:
    starts = index.verse_starts
    return range(bisect_right(starts, place.start) - 1, bisect_left(starts, place.end))


def _printed_text(place: Place, index: PrintIndex) -> str:
    return " ".join(index.corpus.verses[each].text for each in _verses_at(place, index))


def _words_at(place: Place, index: PrintIndex) -> list[str]:
    position, words = index.verse_starts[_verses_at(place, index).start], []
    for word in WORD.findall(from_bundled(_printed_text(place, index))):
        if place.start <= position <= place.end:
            words.append(word)
        position += sum(map(len, consonants_of(word)))
    return words


def _mended(text: str, printed: list[str]) -> str:
    parts = compile_pattern("({IN_WORD}+)").split(from_bundled(text))
    words = parts[1::2]
    for own, other in align_words(words, printed):
        if len(own) == len(other) == 1:
            parts[2 * own[0] + 1] = _like_printed(words[own[0]], printed[other[0]])
    return to_bundled("".join(parts))


def _like_printed(word: str, printed: str) -> str:
    if form_key(word) != form_key(printed):  # Another word or vowel is for the collation.
        return word
    iqlab = compile_pattern(_IQLAB)
    in_print, in_word = iqlab.search(printed), iqlab.search(word)
    if in_print and not in_word:
        return compile_pattern(_LAST_VOWEL).sub(in_print[0], word, count=1)
    return iqlab.sub("", word) if in_word and not in_print else word
