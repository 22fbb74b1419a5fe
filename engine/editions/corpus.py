"""The bundled text: KFGQPC Ḥafṣ from `quran-text`, as one stream with its basmalas."""

import json
from bisect import bisect_right
from functools import cache
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

from engine.paths import TEXT_FILE
from engine.script.alphabet import spell

CREDIT = (
    "Text: King Fahd Glorious Qur'an Printing Complex (KFGQPC), Hafs v3, "
    "through quran-text 0.1.0 (quran.ws), CC BY 4.0"
)
_WITHOUT_BASMALA = (1, 9)
_FIELDS = ("words", "marks", "mark_types", "surahs", "ayah_starts", "juz_starts", "page_starts")


class Verse(NamedTuple):
    """An āyah with its signs. A basmala is āyah 0; text that has no numbers is in sūrah 0."""

    surah: int
    ayah: int
    text: str

    @property
    def label(self) -> str:
        return f"{self.surah}:{self.ayah}"


class Surah(NamedTuple):
    number: int
    arabic: str
    name: str
    ayah_count: int


class Corpus:
    def __init__(self, data: dict[str, Any]) -> None:
        # The package's own renderer takes three times as long as reading its data directly.
        tokens = list(data["words"])
        for position, kind in data["marks"]:
            mark = data["mark_types"][kind]
            if mark["side"] == "before":
                tokens[position] = f"{mark['sign']} {tokens[position]}"
            else:
                tokens[position] += mark["sign"]
        starts = data["ayah_starts"]
        ayat = [tokens[start:end] for start, end in pairwise([*starts, len(tokens)])]

        self.surahs = [
            Surah(each["number"], each["name_ar"], each["name_en"], each["ayah_count"])
            for each in data["surahs"]
        ]
        self.verses: list[Verse] = []
        lengths: list[int] = []
        basmala = " ".join(ayat[0])
        remaining = iter(ayat)
        for surah in self.surahs:
            if surah.number not in _WITHOUT_BASMALA:
                self.verses.append(Verse(surah.number, 0, _joined(self.verses[-1].text, basmala)))
                lengths.append(len(ayat[0]))
            for ayah in range(1, surah.ayah_count + 1):
                words = next(remaining)
                self.verses.append(Verse(surah.number, ayah, " ".join(words)))
                lengths.append(len(words))

        self.index = {verse[:2]: index for index, verse in enumerate(self.verses)}
        self.word_starts = [0, *accumulate(lengths)]
        """For each verse, how many words of the stream precede it; then the total."""
        self._numbered = [index for index, verse in enumerate(self.verses) if verse.ayah]
        self._package_starts: list[int] = starts
        self.juz_starts = [self.from_package(position) for position in data["juz_starts"]]
        self.page_starts = [self.from_package(position) for position in data["page_starts"]]

    def word_count(self, index: int) -> int:
        return self.word_starts[index + 1] - self.word_starts[index]

    def locate(self, position: int) -> tuple[int, int]:
        """The verse's index and the word's number, for a position in the stream of words."""
        index = bisect_right(self.word_starts, position) - 1
        return index, position - self.word_starts[index] + 1

    def from_package(self, position: int) -> int:
        """A word position of `quran-text`, which has no basmalas, as one in the stream."""
        ayah = bisect_right(self._package_starts, position) - 1
        return self.word_starts[self._numbered[ayah]] + position - self._package_starts[ayah]


def _joined(previous: str, basmala: str) -> str:
    """The package stores no basmalas. After a bare bāʾ, the printed one opens with a šaddah."""
    if previous.rstrip("\u06e9").endswith(spell("BA")):
        return basmala[0] + spell("SHADDA") + basmala[1:]
    return basmala


@cache
def corpus() -> Corpus:
    return Corpus(package_fields(*_FIELDS))


def package_fields(*names: str) -> dict[str, Any]:
    """Lists from the package's file. Parsing only those that we need halves the time."""
    data = TEXT_FILE.read_bytes()
    starts = {name: data.rindex(f'"{name}":['.encode()) + len(name) + 3 for name in names}
    return {name: json.loads(data[at : data.index(b'],"', at) + 1]) for name, at in starts.items()}


def surahs() -> list[Surah]:
    """The 114 sūrahs, with their names and lengths."""
    return list(corpus().surahs)
