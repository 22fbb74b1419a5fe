"""Compares words in another spelling with the print, by the letters that every spelling writes.

Those are the consonants. A wāw or a yāʾ is one if it has a vowel, or is the ū or ī of the print.
Alifs, hamzas and their seats, and the division of words differ too much to be compared.
"""

import re
from functools import lru_cache

from rapidfuzz.distance import LCSseq

from engine.checking.slip import Slip, as_in_file, reference_of
from engine.checking.wording import is_another_word, printed_text, unpaired
from engine.documents.alignment.aligned_verses import AlignedVerse
from engine.script.alphabet import spell
from engine.script.encodings.substitution import Substitution, substitute
from engine.script.skeleton import SAME_LETTER, YAS, for_long_texts, table
from engine.script.word_alignment import WordPair

# A font's own glyph, or a presentation form, may stand for any letters.
_UNREADABLE = re.compile("[\ue000-\uf8ff\ufb50-\ufbff\ufc5e-\ufc63\ufdf2\ufe70-\ufefc\ufffd]")
# It stands apart as a word would. One that follows a sign is an āyah's number.
_IN_PLACE_OF_A_WORD = re.compile(rf"[^ ]* +(?:[\u0621-\u064a]\S?)?{_UNREADABLE.pattern}")
_REACH = 3
_AS_ONE_LETTER = for_long_texts(
    SAME_LETTER | table({YAS: spell("YA"), spell("TA_MARBUTA"): spell("TA")})
)
_NO_CONSONANT: Substitution = ("[^\n{BA}-{GHAYN}{FA}-{WAW}{YA}]+", "")
_SURE: list[Substitution] = [
    ("{SAD}(?=[{SMALL_SIN}{LOW_SIN}])", ""),
    ("[{WAW}{YA}{MAQSURA}{RETURNING_YA}](?=[{ZERO}{DAGGER}{HAMZA_ABOVE}{HAMZA_BELOW}])", ""),
    # Long vowels beside a hamza are its seat in some spellings, and a last ā may be an alif.
    ("(?<={ANY_HAMZA}\\p{M}?)[{WAW}{YA}](?!{VOWEL}|{SHADDA})", ""),
    ("{YA}(?={MADD}?{HAMZA})|{MAQSURA}", ""),
]
_POSSIBLE: list[Substitution] = [
    ("({WASLA}{LAM}{SHADDA})", r"\1{LAM}"),
    ("[{SMALL_SIN}{LOW_SIN}](?<={SAD}.)", "{SIN}"),
    ("{SMALL_NUN}", "{NUN}"),
    # What may be written out, or have a wāw or yāʾ for its seat.
    ("[{HAMZA}-{YA_HAMZA}{HAMZA_ABOVE}{HAMZA_BELOW}]", "{WAW}{YA}{WAW}"),
    ("{ALIF}(?<={SAD}{FATHA}{LAM}{FATHA}.)", "{WAW}"),  # Ṣalāh may keep its wāw before a pronoun.
    ("[{ALIF}{DAGGER}{SMALL_YA}{HIGH_YA}]", "{YA}"),
    ("{SMALL_WAW}", "{WAW}"),
    ("({YA}{SHADDA}?{KASRA})(?!{IN_WORD})", r"\1{YA}"),
]


class OtherSpellings:
    def __init__(self, verses: list[AlignedVerse]) -> None:
        self.unreadable = 0
        """How many words were not compared, because of a character that may be any letters."""
        own = {word for verse in verses for word in verse.words}
        spans = (verse.printed.words[verse.window.start : verse.window.stop] for verse in verses)
        printed = {word for span in spans for word in span}
        self._letters = _letters_after([], own)
        self._sure, self._possible = (_letters_after(e, printed) for e in (_SURE, _POSSIBLE))

    def slips(self, verse: AlignedVerse) -> list[Slip]:
        printed = verse.printed.words[verse.window.start : verse.window.stop]
        if verse.is_word_for_word and all(
            map(
                _lies_between,
                map(self._sure.__getitem__, printed),
                map(self._letters.__getitem__, verse.words),
                map(self._possible.__getitem__, printed),
            )
        ):
            return []
        slips = []
        for pair in self._disagreeing(verse):
            if is_unreadable(verse, pair.theirs):
                self.unreadable += max(len(pair.ours), 1)
            else:
                slips.append(_differing(verse, pair) if all(pair) else unpaired(verse, pair))
        return slips

    def _disagreeing(self, verse: AlignedVerse) -> list[WordPair]:
        """Two words do agree if only the space between them stands elsewhere."""
        pairs: list[WordPair] = []
        for pair in (each for each in verse.pairs if not self._agrees(verse, each)):
            if pairs and all((*pairs[-1], *pair)) and pairs[-1].ours.stop == pair.ours.start:
                sides = zip(pairs[-1], pair, strict=True)
                if self._agrees(verse, WordPair(*(range(a.start, b.stop) for a, b in sides))):
                    pairs.pop()
                    continue
            pairs.append(pair)
        return pairs

    def _agrees(self, verse: AlignedVerse, pair: WordPair) -> bool:
        own = [self._letters[verse.words[number]] for number in pair.theirs]
        if not pair.ours:  # A hamza or an alif that stands apart belongs to the word beside it.
            return not any(own) and len(as_in_file(verse, pair.theirs)) < 4
        printed = verse.printed.words[pair.ours.start : pair.ours.stop]
        sure = [self._sure[each] for each in printed]
        possible = "".join(self._possible[each] for each in printed)
        return bool(own) and any(
            _lies_between(least, letters, possible)
            for least in _joinings(sure, len(own))
            for letters in _joinings(own, len(sure))
        )


def _letters_after(steps: list[Substitution], words: set[str]) -> dict[str, str]:
    text = substitute("\n".join(words), steps).translate(_AS_ONE_LETTER)
    return dict(zip(words, substitute(text, [_NO_CONSONANT]).split("\n"), strict=False))


@lru_cache(maxsize=65536)
def _lies_between(sure: str, own: str, possible: str) -> bool:
    """Whether a word has all the letters that it must have, and none but those that it may."""
    return sure == own or (
        LCSseq.similarity(sure, own) == len(sure) and LCSseq.similarity(own, possible) == len(own)
    )


def _joinings(words: list[str], count_of_other: int) -> list[str]:
    """Two words that the other text has as one may lose a nūn or mīm there: an lā as allā."""
    joined = "".join(words)
    if (len(words), count_of_other) == (2, 1) and words[0][-1:] in spell("NUN MIM"):
        return [joined, words[0][:-1] + words[1]]
    return [joined]


def is_unreadable(verse: AlignedVerse, words: range) -> bool:
    """Whether such a character touches these words, or stands where there are none."""
    cells, tokens = verse.source.opened.container.cells, verse.tokens
    if words:
        around = (
            cells[cell].text[max(start - 1, 0) : start + len(text) + 1]
            for cell, start, text in tokens[words.start : words.stop]
        )
        return any(map(_UNREADABLE.search, around))
    if not words.start:
        cell, start, _ = tokens[0]
        return _UNREADABLE.search(cells[cell].text, max(start - _REACH, 0), start) is not None
    cell, start, text = tokens[words.start - 1]
    before = range(words.start - 1, words.start)
    is_part = not verse.consonants[before.start] and is_unreadable(verse, before)
    return is_part or _IN_PLACE_OF_A_WORD.match(cells[cell].text, start + len(text)) is not None


def _differing(verse: AlignedVerse, pair: WordPair) -> Slip:
    found, expected = as_in_file(verse, pair.theirs), printed_text(verse, pair.ours)
    kind = "word" if is_another_word(found, expected) else "letters"
    reference = reference_of(verse.printed.corpus, pair.ours)
    return Slip(kind, verse, pair.theirs.start, reference, found, expected, printed=pair.ours)
