"""A reading's verses as one stream with its basmalas, and the numbering of that stream."""

from bisect import bisect_right
from collections.abc import Callable, Container, Iterable, Sequence
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

from engine.script.alphabet import SIGNS, WORD, spell

_LAST_MEDALLION = 286


class Verse(NamedTuple):
    """An āyah with its signs. A basmala is āyah 0; text that has no numbers is in sūrah 0."""

    surah: int
    ayah: int
    text: str

    @property
    def label(self) -> str:
        """Its reference, as in `2:255`."""
        return f"{self.surah}:{self.ayah}"

    @property
    def is_basmala(self) -> bool:
        """Whether it is an unnumbered basmala."""
        return self.surah > 0 and self.ayah == 0

    @property
    def medallion(self) -> str:
        """What is printed after it. The font has no medallion for a higher number."""
        digits = "".join(chr(0x660 + int(digit)) for digit in str(abs(self.ayah)))
        return f"\u00a0\u06dd{digits}" if 0 < self.ayah <= _LAST_MEDALLION else ""


class Surah(NamedTuple):
    """One sūrah.

    Attributes:
        number: From 1.
        arabic: Its name in Arabic.
        name: In transliteration.
        ayah_count: Its length in this reading.
    """

    number: int
    arabic: str
    name: str
    ayah_count: int

    @property
    def drawn(self) -> str:
        """`arabic` for the font, which has no alif with madda as one character."""
        return self.arabic.replace("\u0622", spell("ALIF MADD"))

    def caption(self, in_arabic: bool = False) -> str:
        """What stands under the Arabic name in a title."""
        return str(self.number) if in_arabic else f"{self.number}. {self.name}"


class Reference(NamedTuple):
    """A sūrah, an āyah and a word. `word` counts from 1, and is 0 for the whole āyah."""

    surah: int
    ayah: int
    word: int = 0

    def __str__(self) -> str:
        return ":".join(map(str, self if self.word else self[:2]))


class AyahText(NamedTuple):
    text: str
    words: int


class AyahLines(NamedTuple):
    """The lines of its page on which an āyah begins and ends; 0 where that is not known.

    `last` is less than `first` if it ends on the next page.
    """

    first: int = 0
    last: int = 0


class Corpus:
    def __init__(
        self,
        surahs: list[Surah],
        ayat: Sequence[AyahText],
        basmala: AyahText,
        without_basmala: Container[int],
        divisions: tuple[Iterable[int], Iterable[int]] = ((), ()),
        line_starts: Sequence[int] = (),
        ayah_lines: Sequence[AyahLines] = (),
    ) -> None:
        """`divisions` are the first words of each juzʾ and page, counted without the basmalas.

        So are `line_starts`. A source that lacks those may have `ayah_lines`.
        """
        self.surahs, self.line_starts, self.ayah_lines = surahs, line_starts, ayah_lines
        self.verses: list[Verse] = []
        lengths: list[int] = []
        remaining = iter(ayat)
        for surah in surahs:
            if surah.number not in without_basmala:
                previous = self.verses[-1].text if self.verses else ""
                self.verses.append(Verse(surah.number, 0, _joined(previous, basmala.text)))
                lengths.append(basmala.words)
            for number in range(1, surah.ayah_count + 1):
                ayah = next(remaining)
                self.verses.append(Verse(surah.number, number, ayah.text))
                lengths.append(ayah.words)

        self.index = {verse[:2]: index for index, verse in enumerate(self.verses)}
        self.word_starts = [0, *accumulate(lengths)]
        """For each verse, how many words of the stream precede it; then the total."""
        self._numbered = [index for index, verse in enumerate(self.verses) if verse.ayah]
        self._package_starts = [0, *accumulate(each.words for each in ayat[:-1])]
        self.juz_starts, self.page_starts = ([*map(self.from_package, each)] for each in divisions)

    def position_of(self, reference: Reference) -> int:
        """The position of a word in the stream. An āyah stands for its first."""
        return self.word_starts[self.index[reference[:2]]] + max(reference.word - 1, 0)

    def words(self, span: range, text_of: Callable[[int], str] | None = None) -> list[str]:
        """The words at these positions. `text_of` gives another text of the verse at an index."""
        return [
            WORD.findall(text_of(index) if text_of else self.verses[index].text)[word - 1]
            for index, word in map(self.locate, span)
        ]

    def surah_at(self, number: int) -> range:
        """The indexes of a sūrah's verses, with its basmala."""
        first = self.index.get((number, 0), self.index[number, 1])
        return range(first, self.index[number, self.surahs[number - 1].ayah_count] + 1)

    def word_count(self, index: int) -> int:
        return self.word_starts[index + 1] - self.word_starts[index]

    def locate(self, position: int) -> tuple[int, int]:
        """The verse's index and the word's number, for a position in the stream of words."""
        index = bisect_right(self.word_starts, position) - 1
        return index, position - self.word_starts[index] + 1

    def reference_at(self, position: int) -> Reference:
        """The reference of a word, by its position in the stream."""
        index, word = self.locate(position)
        return Reference(*self.verses[index][:2], word)

    def from_package(self, position: int) -> int:
        """A word position of `quran-text`, which has no basmalas, as one in the stream."""
        ayah = bisect_right(self._package_starts, position) - 1
        return self.word_starts[self._numbered[ayah]] + position - self._package_starts[ayah]


def corpus_of_package(data: dict[str, Any], without_basmala: Container[int]) -> Corpus:
    # The package's own renderer takes three times as long as reading its data directly.
    tokens = list(data["words"])
    for position, kind in data["marks"]:
        mark = data["mark_types"][kind]
        if mark["side"] == "before":
            tokens[position] = f"{mark['sign']} {tokens[position]}"
        else:
            tokens[position] += mark["sign"]
    spans = pairwise([*data["ayah_starts"], len(tokens)])
    ayat = [AyahText(" ".join(tokens[start:end]), end - start) for start, end in spans]
    surahs = [
        Surah(each["number"], each["name_ar"], each["name_en"], each["ayah_count"])
        for each in data["surahs"]
    ]
    divisions = data["juz_starts"], data["page_starts"]
    return Corpus(surahs, ayat, ayat[0], without_basmala, divisions, data.get("line_starts", ()))


def _joined(previous: str, basmala: str) -> str:
    """No source stores the basmalas. After a bare bāʾ, the printed one opens with a šaddah."""
    if previous.rstrip(SIGNS).endswith(spell("BA")):
        return basmala[0] + spell("SHADDA") + basmala[1:]
    return basmala
