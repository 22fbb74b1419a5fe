"""Compares words in the print's own spelling with it, mark for mark."""

from collections.abc import Callable
from functools import lru_cache

import regex

from engine.cascade import pass_lists
from engine.cascade.runner import result_of
from engine.checking.other_prints import in_other_prints
from engine.checking.slip import NO_SIGNS, Slip, as_in_file, reference_of
from engine.checking.wording import is_another_word, unpaired
from engine.documents.alignment.aligned_verses import AlignedVerse
from engine.documents.decoded_file import DecodedFile
from engine.documents.tokens import inserts_of, without_inserts
from engine.editions.reading import Reading
from engine.rules.model import RuleSet
from engine.script.alphabet import PAUSE_SIGNS, SIGNS, spell, to_bundled
from engine.script.encodings.decode import decodings
from engine.script.encodings.model import spelling_named
from engine.script.patterns import compile_pattern
from engine.script.skeleton import any_ya, bare_letters, for_long_texts, table
from engine.script.word_alignment import WordPair

_CLOSED_TANWIN = table({spell(f"OPEN_{each}"): spell(f"TANWIN_{each}") for each in "AUI"})
_HAMZA_ON_YA = spell("YA HAMZA_ABOVE"), spell("YA_HAMZA")  # The same to Unicode.
_SAKT = spell("SMALL_SIN")
_STOP_SIGNS = regex.compile(f"[{PAUSE_SIGNS}]|{_SAKT}(?=[{SIGNS}]*$)")
_SIGN_ON_A_SPACE = regex.compile(rf"\s[{SIGNS}]+\p{{L}}")
# Against a word, but not the letter of an escape such as \n.
_OPENS_A_GAP = regex.compile(r"[\p{Latin}\ufffd?]+")
_ENDS_A_GAP = regex.compile(r"(?<![\\\w])[\p{Latin}\ufffd?]+$")
# What cannot be seen, what stretches a word, honorifics and other signs, and editors' brackets.
_HARMLESS_INSERTS = regex.compile(
    r"[\p{Cf}\s\u0640\u0610-\u0617\u08d4-\u08e1\p{Ps}\p{Pe}<>]|(?![\u0600-\u08ff])\p{M}"
)
# A space may seat a dagger alif or set a sign apart. Before any other mark it tears that off.
_TORN_MARK = "[ \u00a0](?=[{VOWEL}{TANWIN}{OPEN_TANWIN}{SHADDA}{SUKUN}{ZERO}\u0652{MADD}])"

Cuts = Callable[[], tuple[bool, bool]]
"""Says whether a verse's file lacks the word before it, and the word after it."""


class PrintedSpelling:
    def __init__(self, source: DecodedFile, rules: RuleSet, signs: bool) -> None:
        self._reading, self._rules, self._signs = source.concordance.reading, rules, signs
        has_open_tanwin = source.spelling.encoding.has_open_tanwin
        self._keys = _Keys(NO_SIGNS if has_open_tanwin else NO_SIGNS | _CLOSED_TANWIN)
        self._damaged: dict[DecodedFile, set[str]] = {}

    def slips(self, verse: AlignedVerse, cuts: Cuts) -> list[Slip]:
        printed = verse.printed.words[verse.window.start : verse.window.stop]
        key = self._keys.__getitem__
        slips: list[Slip] = []
        if verse.words != printed and [*map(key, verse.words)] != [*map(key, printed)]:
            slips += filter(None, (self._slip(verse, pair, cuts) for pair in verse.pairs))
        if damaged := self._damaged_tokens(verse.source):
            slips += self._foreign_characters(verse, damaged, {each.word for each in slips})
        slips += _strangers_beside_words(verse, {each.word for each in slips})
        return slips + self._other_signs(verse) if self._signs else slips

    def agreeing_words(self, verse: AlignedVerse) -> int:
        printed = verse.printed.words[verse.window.start : verse.window.stop]
        known = set(map(self._keys.__getitem__, printed))
        return sum(self._keys[word] in known for word in verse.words)

    def _slip(self, verse: AlignedVerse, pair: WordPair, cuts: Cuts) -> Slip | None:
        if not all(pair):
            return unpaired(verse, pair)
        ours, theirs = pair
        found = " ".join(self._keys[verse.words[number]] for number in theirs)
        expected = " ".join(self._keys[verse.printed.words[at]] for at in ours)
        if found == expected or found in self._also_right(verse, pair, expected, cuts):
            return None
        in_file = as_in_file(verse, theirs)
        if found.replace(" ", "") == expected.replace(" ", ""):
            # Some files set a sign apart from its word, but not from the next.
            if " " not in found and len(_SIGN_ON_A_SPACE.findall(in_file)) == len(ours) - 1:
                return None
            kind = "spacing"
        elif any_ya(bare_letters(found)) == any_ya(bare_letters(expected)):
            kind = "vowels" if len(ours) == len(theirs) else "spacing"
        else:
            kind = "word" if is_another_word(found, expected) else "letters"
        reference = reference_of(verse.printed.corpus, ours)
        in_print = " ".join(verse.printed.words[at].translate(NO_SIGNS) for at in ours)
        return Slip(kind, verse, theirs.start, reference, in_file, in_print, printed=ours)

    def _also_right(
        self, verse: AlignedVerse, pair: WordPair, expected: str, cuts: Cuts
    ) -> list[str]:
        forms, is_cut = [expected], cuts()
        if self._reading.codes:
            forms.append(self._as_decoded(verse, pair.ours))
        is_first, is_last = pair.theirs.start == 0, pair.theirs.stop == len(verse.words)
        if (is_cut[0] and is_first) or (is_cut[1] and is_last):
            forms += self._without_neighbours(verse, pair.ours, is_cut)
        # Some editions have the sakt sign only among the pause signs.
        forms += [each.removesuffix(_SAKT) for each in forms if each.endswith(_SAKT)]
        reference = verse.printed.corpus.reference_at(pair.ours.start)
        return [other for e in forms for other in in_other_prints(self._reading, reference, e)]

    def _as_decoded(self, verse: AlignedVerse, positions: range) -> str:
        """Decoding mends a few oddities of a print too, such as a mark that stands alone."""
        words = verse.printed.words[positions.start : positions.stop]
        following = "".join(verse.printed.words[positions.stop : positions.stop + 1])
        if not bare_letters(following):
            words[-1] += following
        return " ".join(self._keys[_decoded(each, self._reading)] for each in words)

    def _without_neighbours(
        self, verse: AlignedVerse, positions: range, is_cut: tuple[bool, bool]
    ) -> list[str]:
        """The words as the rules write them where the text begins or ends."""
        words, span = verse.printed.words, verse.span
        start = span.start if is_cut[0] else max(span.start - 1, 0)
        end = span.stop if is_cut[1] else span.stop + 1
        before = words[max(start - 1, 0) : start]
        text = " ".join([*before, *words[start : end + 1]])
        plain = result_of(pass_lists.removal(self._rules), text).split(" ")
        alone = " ".join(plain[len(before) :][: end - start])
        written = result_of(pass_lists.restoration(self._rules), alone).split(" ")
        own = written[positions.start - start : positions.stop - start]
        return [" ".join(self._keys[each] for each in own)]

    def _damaged_tokens(self, source: DecodedFile) -> set[str]:
        if source not in self._damaged:
            self._damaged[source] = {
                token
                for token in source.tokens_with_inserts
                if _HARMLESS_INSERTS.sub("", inserts_of(token))
                or compile_pattern(_TORN_MARK).search(token)
            }
        return self._damaged[source]

    def _foreign_characters(
        self, verse: AlignedVerse, damaged: set[str], reported: set[int]
    ) -> list[Slip]:
        if all(damaged.isdisjoint(parts) for parts in verse.source.parts[verse.index]):
            return []
        return [
            Slip(
                "character",
                verse,
                theirs.start,
                reference_of(verse.printed.corpus, ours),
                verse.tokens[number].text,
                without_inserts(verse.words[number]),
            )
            for ours, theirs in verse.pairs
            for number in theirs
            if verse.tokens[number].text in damaged and theirs.start not in reported
        ]

    def _other_signs(self, verse: AlignedVerse) -> list[Slip]:
        tokens, numbers = verse.source.lines[verse.index][1::2], verse.token_numbers
        ends = [*numbers[1:], len(tokens)]
        own = ["".join(tokens[start:end]) for start, end in zip(numbers, ends, strict=True)]
        printed = verse.printed.words
        if own == printed[verse.window.start : verse.window.stop]:
            return []
        slips = []
        for ours, theirs in filter(all, verse.pairs):
            found = "".join(_signs_of(own[number]) for number in theirs)
            expected = "".join(_signs_of(printed[at]) for at in ours)
            if sorted(found) != sorted(expected):
                word = printed[ours[-1]].translate(NO_SIGNS).removesuffix(_SAKT)
                in_file = verse.source.tokens(verse.index)[numbers[theirs[-1]] : ends[theirs[-1]]]
                reference = reference_of(verse.printed.corpus, ours[-1:])
                shown = " ".join(text for _, _, text in in_file)
                slips.append(Slip("sign", verse, theirs[-1], reference, shown, word + expected))
        return slips


class _Keys(dict[str, str]):
    """Each word without what may differ. It is made once for each spelling."""

    def __init__(self, folds: dict[int, str]) -> None:
        self._folds = for_long_texts(folds)

    def __missing__(self, word: str) -> str:
        self[word] = key = word.translate(self._folds).replace(*_HAMZA_ON_YA)
        return key


def _strangers_beside_words(verse: AlignedVerse, reported: set[int]) -> list[Slip]:
    gaps = verse.source.lines[verse.index][2:-1:2]
    if not "".join(gaps).strip():
        return []
    slips = []
    for ours, theirs in filter(all, verse.pairs):
        number, word = verse.token_numbers[theirs.start], verse.tokens[theirs.start].text
        before = _ENDS_A_GAP.search(gaps[number - 1]) if number else None
        after = _OPENS_A_GAP.match(gaps[number]) if number < len(gaps) else None
        if (before or after) and theirs.start not in reported:
            found = f"{before[0] if before else ''}{word}{after[0] if after else ''}"
            reference = reference_of(verse.printed.corpus, ours)
            slips.append(
                Slip("character", verse, theirs.start, reference, found, verse.words[theirs.start])
            )
    return slips


@lru_cache(maxsize=16384)
def _decoded(printed: str, reading: Reading) -> str:
    word = without_inserts(reading.encode(to_bundled(printed)))
    return decodings([word], spelling_named("kfgqpc", reading.codes))[word]


def _signs_of(word: str) -> str:
    return "".join(_STOP_SIGNS.findall(word))
