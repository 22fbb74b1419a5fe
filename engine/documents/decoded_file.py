"""A file as it was opened: its tokens, and the verses that they decode to."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import accumulate, chain, pairwise, repeat

from engine.cascade.runner import SPARED, Pass, counted
from engine.documents.concordance import Concordance, has_vowel
from engine.documents.containers.detect_format import OpenedFile
from engine.documents.file_verse import FileVerse
from engine.documents.recognition.detect_reading import Traits, traits_between_words, traits_of
from engine.documents.recognition.older_codes import in_older_codes, likeliest_release, narrowed
from engine.documents.recognition.spelling_fit import Fit, spelling_fit
from engine.documents.recognition.uncertain_words import TokenReasons, with_spared
from engine.documents.recognition.unknown_characters import (
    UNKNOWN_NEIGHBOUR,
    has_unknown_neighbours,
    unknown_tokens,
)
from engine.documents.tokens import clean_gaps, split, words_by_token
from engine.documents.verse_layout import Layout
from engine.editions.corpus import Verse
from engine.passages.passage import with_texts
from engine.progress import Progress
from engine.script.alphabet import UNENDED, WORD, to_bundled
from engine.script.encodings.decode import decodings, settle_madd
from engine.script.encodings.detect import detect
from engine.script.encodings.learn_habits import learned
from engine.script.encodings.model import ENCODING_NAMES, Spelling
from engine.script.encodings.releases import Release
from engine.script.patterns import compile_pattern
from engine.translation import phrase
from engine.verses.stream import BARRIER, stream

# So many words without a pause sign show a file that was made without signs.
_SIGNLESS = 2000
_UNKNOWN = phrase("it has a character that is not understood")
_AMONG_UNVOWELLED = phrase("the words around it have no vowels")

_Parts = tuple[str, ...]
"""Gaps and tokens in turn."""


class DecodedFile:
    def __init__(
        self,
        name: str,
        opened: OpenedFile,
        layout: Layout,
        named: str | None,
        concordance: Concordance,
    ) -> None:
        """`named` is the encoding that the user insists on."""
        self.name, self.opened, self.layout, self.named = name, opened, layout, named
        self.concordance, reading = concordance, concordance.reading
        self._split: dict[str, _Parts] = {}  # In a table of words, most cells are not the first.
        self.parts = [self._parts_of(entry) for entry in layout.entries]
        """For each piece of each entry, its gaps and tokens in turn."""
        tokens = set(chain.from_iterable(parts[1::2] for parts in self._split.values()))
        self._words = words_by_token(tokens)
        self.tokens_with_inserts = {token for token, word in self._words.items() if token != word}
        lines = self._lifted()
        self.word_counts = Counter(chain.from_iterable(line[1::2] for line in lines))
        """The words as the file spells them, without what is foreign."""
        stated = opened.encoding if opened.encoding in ENCODING_NAMES else None
        words, codes = "\n".join(self.word_counts), reading.codes
        self.shown_codes = codes.shown_by(words, layout.field) if codes else None
        """Those of its release. None if it shows no release, or its reading has no codes."""
        self._assumed, self.doubts = detect(words, named or stated, self.shown_codes or codes)
        self._decoded: dict[str, str] = {}
        """Each of those words, and its working form."""
        self.lines = self._decode(lines)
        """For each verse, its gaps and its working words in turn."""
        self.text = "\n".join(map("".join, self.lines))
        texts = to_bundled(self.text).split("\n") if lines else []
        self.verses = [
            Verse(entry.surah, entry.ayah, text)
            for entry, text in zip(layout.entries, texts, strict=True)
        ]

    @cached_property
    def older_words(self) -> Counter[str]:
        """`word_counts` in the codes by which readings and spellings are told."""
        return in_older_codes(self.word_counts, self._release)

    @cached_property
    def _release(self) -> Release | None:
        return likeliest_release(self.word_counts)

    @cached_property
    def traits(self) -> Traits:
        # The reading that was assumed may know no such release, and so have left its codes.
        is_unread = self._release and not (self.shown_codes and self.shown_codes.release)
        text = self._release.read(self.text) if self._release and is_unread else self.text
        shown = traits_of(self.older_words).shown | traits_between_words(text, self.concordance)
        return narrowed(Traits(shown), self.word_counts)

    @cached_property
    def fit(self) -> Fit:
        """Only verses are measured, since nothing says how other phrases should be spelt."""
        lines = zip(self.layout.entries, self.lines, strict=True)
        return spelling_fit([line[1::2] if e.place else [] for e, line in lines], self.concordance)

    @cached_property
    def spelling(self) -> Spelling:
        return self.spelling_if(self._assumed)

    def spelling_if(self, assumed: Spelling) -> Spelling:
        """Its habits, with those of `assumed` where it shows neither way."""
        if self.shown_codes and assumed.own and assumed.own.release != self.shown_codes.release:
            assumed = replace(assumed, own=self.shown_codes)
        return learned(self._decoded, assumed)

    @cached_property
    def model(self) -> Spelling:
        """Its habits as a model for other texts: what it leaves out, they leave out too."""
        words = "\n".join(self._decoded.values())
        has_signs = compile_pattern("[\u06d6-\u06db]|{SMALL_SIN}{END}").search(words)
        has_layer = compile_pattern("{SMALL_WAW}").search(words)
        is_signless = (
            not self.spelling.own and len(self._decoded) > _SIGNLESS and has_layer and not has_signs
        )
        return self.spelling.with_habits("no sakt sign") if is_signless else self.spelling

    @cached_property
    def unknown(self) -> TokenReasons:
        """The tokens that are not understood, whatever is to be done to them."""
        tokens = unknown_tokens(self._words, self._decoded, self.concordance)
        has_strangers = has_unknown_neighbours(cell.text for cell in self.opened.container.cells)
        found: dict[int, dict[int, str]] = {}
        for index, entry in enumerate(self.layout.entries):
            reasons = {} if entry.place else _among_unvowelled(self.lines[index][1::2])
            if tokens or has_strangers:
                reasons |= dict.fromkeys(self._unknown_in(index, tokens), _UNKNOWN)
            if reasons:
                found[index] = reasons
        return found

    @cached_property
    def unknown_words(self) -> set[tuple[int, int]]:
        """The same tokens, as the index of a verse and the number of a word in it."""
        return {
            (n, self.word_number(n, token)) for n, each in self.unknown.items() for token in each
        }

    def word_number(self, index: int, token: int) -> int:
        """A sign can be a token of its own, but has no number."""
        return len(WORD.findall("".join(self.lines[index][: 2 * token + 2]))) or 1

    @cached_property
    def seams(self) -> dict[int, str]:
        """What lies before a verse, where its number does not tell."""
        seams = {}
        for index, (before, entry) in enumerate(pairwise(self.layout.entries), 1):
            is_known = entry.set_apart or (before.place and entry.place)
            if before.cut_after or entry.first_word > 1:
                seams[index] = BARRIER
            elif is_known and not (before.surah and entry.surah):
                seams[index] = self.between(index)
        return seams

    def between(self, index: int) -> str:
        """What the words on either side say lies before a verse."""
        first, second = (each.place for each in self.layout.entries[index - 1 : index + 1])
        if first and second:
            return self.concordance.between_places(first, second)
        before, after = (each.text for each in self.verses[index - 1 : index + 1])
        ending, opening = WORD.findall(before[-120:])[-3:], WORD.findall(after[:120])[:3]
        return self.concordance.between(ending, opening) if ending and opening else ""

    def reference(self, index: int, word: int) -> str:
        """The place of a word, as in `2:255:3`. Without numbers, the verses are counted: `§3:1`."""
        entry = self.layout.entries[index]
        verse = f"{entry.surah}:{entry.ayah}" if entry.surah else f"§{index + 1}"
        return f"{verse}:{word + entry.first_word - 1}"

    def spared(self, verses: Sequence[Verse], restoring: bool) -> list[Verse]:
        """These verses of the file, with `SPARED` before each word that is in doubt."""
        return with_spared(verses, restoring, self.unknown, self.concordance)

    def through(
        self, spared: Sequence[Verse], passes: list[Pass], progress: Progress | None = None
    ) -> list[Verse]:
        """Verses from `spared` after the passes."""
        whole = stream(spared, self.concordance.reading, seams=self.seams)
        text = counted(passes, whole.text, progress)[0]
        return with_texts(spared, whole, text.replace(SPARED, "").replace(UNENDED, ""))

    def tokens(self, index: int) -> list[tuple[int, int, str]]:
        """The cell, offset and text of each token of a verse."""
        tokens: list[tuple[int, int, str]] = []
        pieces = self.layout.entries[index].pieces
        for (cell, start, _), parts in zip(pieces, self.parts[index], strict=True):
            if len(parts) == 3:  # As in a table of words.
                tokens.append((cell, start + len(parts[0]), parts[1]))
            else:
                starts = list(accumulate(map(len, parts), initial=start))
                tokens += zip(repeat(cell), starts[1::2], parts[1::2], strict=False)
        return tokens

    def _unknown_in(self, index: int, tokens: set[str]) -> list[int]:
        cells = self.opened.container.cells
        return [
            number
            for number, (cell, start, token) in enumerate(self.tokens(index))
            for text, end in [(cells[cell].text, start + len(token))]
            if token in tokens
            or UNKNOWN_NEIGHBOUR.search(text[max(start - 1, 0) : start] + text[end : end + 1])
        ]

    def _parts_of(self, entry: FileVerse) -> list[_Parts]:
        cells, known = self.opened.container.cells, self._split
        texts = [cells[cell].text[start:end] for cell, start, end in entry.pieces]
        for text in texts:
            if text not in known:
                known[text] = split(text, self.concordance)
        return [known[text] for text in texts]

    def _lifted(self) -> list[list[str]]:
        """For each verse, its gaps and words in turn, without what is foreign."""
        with_inserts, clean = self.tokens_with_inserts, {}
        for parts in self._split.values():
            clean[id(parts)] = piece = list(parts)
            piece[::2] = clean_gaps(parts)
            if with_inserts and not with_inserts.isdisjoint(parts):
                piece[1::2] = map(self._words.__getitem__, parts[1::2])
        lines = []
        for first, *others in self.parts:
            lines.append(line := list(clean[id(first)]))
            for parts in others:
                piece = clean[id(parts)]
                line[-1] += " " + piece[0]
                line += piece[1:]
        return lines

    def _decode(self, lines: list[list[str]]) -> list[list[str]]:
        settled = _with_madd_settled(lines)
        table = {word: word for word in chain(self.word_counts, *settled.values())}
        # A word of the print reads as itself, but for the codes that another reading may have.
        printed = () if self._assumed.own else self.concordance.vocabulary
        forms = decodings([word for word in table if word not in printed], self._assumed)
        table.update((word, form) for word, form in forms.items() if form)
        self._decoded = {word: table[word] for word in self.word_counts}
        for index, line in enumerate(lines):
            words = line[1::2]
            line[1::2] = map(table.__getitem__, settled.get(index, words))
            if index in settled:
                self._decoded.update(zip(words, line[1::2], strict=True))
        return lines


def _with_madd_settled(lines: list[list[str]]) -> dict[int, list[str]]:
    """The words of each verse in which U+06E4 is a madd sign, with that sign in its place."""
    texts, settled = [*map("".join, lines), ""], {}
    for index in (n for n, text in enumerate(texts) if "\u06e4" in text):
        text = settle_madd(f"{texts[index]}\n{texts[index + 1][:20]}")
        if not text.startswith(texts[index]):
            ends = list(accumulate(map(len, lines[index])))
            settled[index] = [text[a:b] for a, b in zip(ends[::2], ends[1::2], strict=False)]
    return settled


def _among_unvowelled(words: Sequence[str]) -> dict[int, str]:
    """Persian and plain Arabic prose put a vowel on a word here and there."""
    vowelled = [number for number, word in enumerate(words) if has_vowel(word)]
    return dict.fromkeys(vowelled, _AMONG_UNVOWELLED) if 2 * len(vowelled) < len(words) else {}
