"""A file as it was opened: its tokens, and the verses that they decode to."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import accumulate, pairwise

from engine.cascade.runner import SPARED, Pass, counted
from engine.documents.concordance import Concordance
from engine.documents.containers.detect_format import OpenedFile
from engine.documents.detect_reading import possible_readings
from engine.documents.nothing_found import empty_warnings
from engine.documents.tokens import clean_gaps, split, without_inserts
from engine.documents.uncertain_words import damage_warnings, refusal, with_spared
from engine.documents.verse_layout import FileVerse, Layout
from engine.editions.corpus import Verse
from engine.passages.passage import with_texts
from engine.progress import Progress
from engine.script.alphabet import UNENDED, WORD, to_bundled
from engine.script.encodings.decode import decodings, settle_madd
from engine.script.encodings.detect import detect, spelling_warnings
from engine.script.encodings.learn_habits import learned
from engine.script.encodings.model import ENCODING_NAMES, Spelling
from engine.script.patterns import compile_pattern
from engine.verses.stream import BARRIER, stream

# So many words without a pause sign show a file that was made without signs.
_SIGNLESS = 2000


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
        known: dict[str, tuple[str, ...]] = {}  # In a table of words, most cells are not the first.
        self.parts = [[*self._split(entry, known)] for entry in layout.entries]
        """For each piece of each entry, its gaps and tokens in turn."""
        flat = self._lifted()
        words = Counter(flat[1::2])
        stated = opened.encoding if opened.encoding in ENCODING_NAMES else None
        self._assumed, doubts = detect("\n".join(words), named or stated, reading.codes)

        self._decoded: dict[str, str] = {}
        """Each word without what is foreign, and its working form."""
        settled = _with_madd_settled(flat)
        table = decodings(settled[1::2], self._assumed)
        for at in range(1, len(flat), 2):
            self._decoded[flat[at]] = table[settled[at]] or flat[at]
            flat[at] = self._decoded[flat[at]]
        text = "".join(flat)
        lines = to_bundled(text).split("\n") if layout.entries else []
        self.verses = [
            Verse(entry.surah, entry.ayah, line)
            for entry, line in zip(layout.entries, lines, strict=True)
        ]
        self.possible = possible_readings(words)
        """The readings that its words could be in."""
        self.refusal = "" if named else refusal(words, text, reading, self.possible)
        doubts += spelling_warnings(text, reading.bare_alif)
        self.warnings = [
            *opened.container.warnings,
            *layout.warnings,
            *(() if self.verses else empty_warnings(opened)),
            *([f"it {self.refusal}"] if self.refusal else doubts),
            *(damage_warnings(text) if not self.refusal else ()),
        ]

    @cached_property
    def spelling(self) -> Spelling:
        return self.spelling_if(self._assumed)

    def spelling_if(self, assumed: Spelling) -> Spelling:
        """Its habits, with those of `assumed` where it shows neither way."""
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
    def seams(self) -> dict[int, str]:
        """What lies before a verse, where its number does not tell."""
        seams = {}
        for index, (before, entry) in enumerate(pairwise(self.layout.entries), 1):
            if before.cut_after or entry.first_word > 1:
                seams[index] = BARRIER
            elif entry.set_apart and not (before.surah and entry.surah):
                seams[index] = self.between(index)
        return seams

    def between(self, index: int) -> str:
        """What the words on either side say lies before a verse."""
        before, after = (each.text for each in self.verses[index - 1 : index + 1])
        last, first = WORD.findall(before[-120:])[-3:], WORD.findall(after[:120])[:3]
        return self.concordance.between(last, first) if last and first else ""

    def through(
        self,
        verses: Sequence[Verse],
        passes: list[Pass],
        restoring: bool,
        progress: Progress | None,
    ) -> list[Verse]:
        """These verses of the file after the passes, which leave its doubtful words alone."""
        spared = with_spared(verses, restoring, self.concordance)
        whole = stream(spared, self.concordance.reading, seams=self.seams)
        text = counted(passes, whole.text, progress)[0]
        return with_texts(verses, whole, text.replace(SPARED, "").replace(UNENDED, ""))

    def tokens(self, index: int) -> Iterator[tuple[int, int, str]]:
        """The cell, offset and text of each token of a verse."""
        for piece, parts in zip(self.layout.entries[index].pieces, self.parts[index], strict=True):
            starts = list(accumulate(map(len, parts), initial=piece.start))
            yield from ((piece.cell, starts[at], parts[at]) for at in range(1, len(parts), 2))

    def _split(
        self, entry: FileVerse, known: dict[str, tuple[str, ...]]
    ) -> Iterator[tuple[str, ...]]:
        cells = self.opened.container.cells
        for cell, start, end in entry.pieces:
            text = cells[cell].text[start:end]
            if text not in known:
                known[text] = split(text, self.concordance)
            yield known[text]

    def _lifted(self) -> list[str]:
        """The gaps and words of all verses in turn, a verse a line, without what is foreign."""
        flat = [""]
        for pieces in self.parts:
            for number, parts in enumerate(pieces):
                gaps = clean_gaps(parts)
                flat[-1] += (" " if number else "") + gaps[0]
                for token, gap in zip(parts[1::2], gaps[1:], strict=True):
                    flat += (without_inserts(token), gap)
            flat[-1] += "\n"
        flat[-1] = flat[-1][:-1]
        return flat


def _with_madd_settled(flat: list[str]) -> list[str]:
    text = "".join(flat)
    if "\u06e4" not in text or (settled := settle_madd(text)) == text:
        return flat
    return [settled[start:end] for start, end in pairwise(accumulate(map(len, flat), initial=0))]
