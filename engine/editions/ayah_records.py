"""The Complex's records of a reading, one an āyah, as a corpus."""

from collections import Counter
from collections.abc import Sequence
from itertools import accumulate
from typing import TYPE_CHECKING, NamedTuple

import regex

from engine.editions.corpus import AyahLines, AyahText, Corpus
from engine.errors import InputError
from engine.script.alphabet import INVISIBLE, WORD
from engine.script.skeleton import loose

if TYPE_CHECKING:
    from engine.editions.reading import Reading

# An āyah's number is digits in the older files, and one letter in the newer.
_NO_TEXT = regex.compile(rf"[{INVISIBLE}]|[\u06dd\d\ufc00-\ufd1d]++[\s{INVISIBLE}]*+$")
_SURAH_OF_THE_BASMALA = 27


class AyahRecord(NamedTuple):
    surah: int
    ayah: int
    juz: int
    page: int
    """The one on which it begins."""
    text: str
    """In the Complex's codes, without its number."""
    lines: AyahLines = AyahLines()


def without_number(text: str) -> str:
    """An āyah as the Complex gives it, without its number and with plain spaces."""
    return " ".join(_NO_TEXT.sub("", text).split())


def corpus_of_records(records: Sequence[AyahRecord], reading: "Reading") -> Corpus:
    """`records` are whole and in order."""
    model, texts = reading.model, reading.decode("\n".join(each.text for each in records))
    ayat = [AyahText(each, len(WORD.findall(each, concurrent=False))) for each in texts.split("\n")]
    starts = [0, *accumulate(each.words for each in ayat)]

    def first_words(numbers: list[int]) -> list[int]:
        found: list[int] = []
        for start, number in zip(starts, numbers, strict=False):
            found += [start] * (number - len(found))
        return found

    divisions = first_words([e.juz for e in records]), first_words([e.page for e in records])
    quoting = (
        a.text for a, r in zip(ayat, records, strict=True) if r.surah == _SURAH_OF_THE_BASMALA
    )
    basmala = _basmala([*quoting], model.verses[0].text)
    counts = Counter(each.surah for each in records)
    surahs = [each._replace(ayah_count=counts[each.number]) for each in model.surahs]
    lines = [each.lines for each in records]
    return Corpus(surahs, ayat, basmala, reading.without_basmala, divisions, ayah_lines=lines)


def _basmala(ayat: list[str], model: str) -> AyahText:
    """The records leave the basmalas out, but one āyah ends in these words."""
    count = len(WORD.findall(model))
    endings = (" ".join(WORD.findall(each)[-count:]) for each in ayat)
    if text := next((each for each in endings if loose(each) == loose(model)), None):
        return AyahText(text, count)
    raise InputError(f"the basmala in sūrah {_SURAH_OF_THE_BASMALA} is missing or damaged")
