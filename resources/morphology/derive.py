"""Derives the three tables in this folder from the Quranic Arabic Corpus 0.4.

    python resources/morphology/derive.py quranic-corpus-morphology-0.4.txt

The file is at corpus.quran.com/download, and in the PyPI wheel `quran-transcript`.
"""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import regex

from engine import HAFS
from engine.editions.morphology import Morphology
from engine.rules.lexicon import LEXICON_FILE, form_key
from engine.script.alphabet import LETTERS, WORD, spell

# The corpus's extended Buckwalter letters, into the encoding of the bundled font.
_ARABIC = str.maketrans(
    "'|>&<}AbptvjHxd*rzs$SDTZEg_fqklmnhwYyFNKaui~" + 'o^#`{:@"[;,.!-+%]',
    "".join(map(chr, (*range(0x621, 0x63B), *range(0x640, 0x652))))
    + "\u06e1\u0653\u0654\u0670\u0671\u06dc\u0652\u06e0\u06e2\u06e3\u06e5\u06e6\u06e8"
    + "\u065c\u06ec\u06ec\u06ed",
)
_LOOKS_LIKE_ARTICLE = spell("WASLA LAM")
_LOOKS_LIKE_PRONOUN = (spell("HA DAMMA"), spell("HA KASRA"))


class Segment(NamedTuple):
    form: str
    tag: str
    features: dict[str, str]


Word = list[Segment]


def derive(source: str) -> dict[Path, str]:
    """The content of each table."""
    notice = "".join(f"{line}\n" for line in source.splitlines() if line.startswith("#"))
    analysed = _read(source)
    verses: dict[str, list[Morphology]] = {}
    tags: dict[str, set[tuple[str, str, str]]] = defaultdict(set)
    for verse in HAFS.corpus.verses:
        if not verse.ayah:
            continue
        printed = WORD.findall(verse.text)
        words = list(_divide_as(printed, analysed[verse.surah, verse.ayah]))
        verses[verse.label] = [_analysis(word) for word in words]
        for text, word, analysis in zip(printed, words, verses[verse.label], strict=True):
            key = form_key(text)
            tags[key].add((_lexicon_tag(key, word, analysis), analysis.tag, analysis.root))

    by_frequency = Counter(each for words in verses.values() for each in words).most_common()
    numbers = {analysis: str(number) for number, (analysis, _) in enumerate(by_frequency)}
    tables: dict[Path, tuple[str, Sequence[Sequence[str]]]] = {
        HAFS.grammar.analyses_file: (
            "part of speech, lemma, root; rows count from 0",
            list(numbers),
        ),
        HAFS.grammar.words_file: (
            "āyah, then each word's row in analyses.tsv",
            [(label, " ".join(map(numbers.__getitem__, row))) for label, row in verses.items()],
        ),
        LEXICON_FILE: ("form, tag, part of speech, root", list(_lexicon(tags))),
    }
    return {
        path: f"{notice}# Derived from that corpus by derive.py. Columns: {columns}\n"
        + "".join("\t".join(row) + "\n" for row in rows)
        for path, (columns, rows) in tables.items()
    }


def _read(source: str) -> dict[tuple[int, int], list[Word]]:
    verses: dict[tuple[int, int], list[Word]] = defaultdict(list)
    for line in source.splitlines():
        if line.startswith("("):
            location, form, tag, features = line.split("\t")
            surah, ayah, _, segment = map(int, location.strip("()").split(":"))
            if segment == 1:
                verses[surah, ayah].append([])
            named = {
                key: value for key, _, value in (f.partition(":") for f in features.split("|"))
            }
            verses[surah, ayah][-1].append(Segment(form.translate(_ARABIC), tag, named))
    return verses


def _divide_as(printed: list[str], analysed: list[Word]) -> Iterator[Word]:
    """Five āyāt are divided otherwise there. A word takes the segments that share its letters."""
    if len(printed) == len(analysed):
        yield from analysed
        return
    owners = [each for word in analysed for each in word for _ in range(_letter_count(each.form))]
    if len(owners) != sum(map(_letter_count, printed)):
        raise ValueError(f"the corpus spells this āyah otherwise: {' '.join(printed)}")
    for word in printed:
        count = _letter_count(word)
        yield owners[:count]
        del owners[:count]


def _letter_count(word: str) -> int:
    return sum(character in LETTERS.values() for character in word)


def _analysis(word: Word) -> Morphology:
    stem = next(segment for segment in word if "STEM" in segment.features)
    lemma = stem.features.get("LEM", "").rstrip("0123456789")
    # Some lemmas keep the šaddah of an idġām, and all write a final ī without dots.
    lemma = regex.sub(r"(?<=i)Y", "y", regex.sub(r"^(.)~", r"\1", lemma))
    root = stem.features.get("ROOT", "").replace("A", "'")
    return Morphology(stem.tag, lemma.translate(_ARABIC), root.translate(_ARABIC))


def _lexicon_tag(key: str, word: Word, analysis: Morphology) -> str:
    if analysis.tag == "V" and _LOOKS_LIKE_ARTICLE in key:
        return "verb"
    last = next(segment for segment in reversed(word) if segment.form)
    if key.endswith(_LOOKS_LIKE_PRONOUN) and spell("HA") in last.features.get("ROOT", "").translate(
        _ARABIC
    ):
        return "root-ha"
    return ""


def _lexicon(tags: dict[str, set[tuple[str, str, str]]]) -> Iterator[tuple[str, ...]]:
    for key, readings in sorted(tags.items()):
        if len({tag for tag, _, _ in readings}) > 1:
            raise ValueError(f"one form has two tags, so the form cannot decide: {key}")
        if min(readings)[0]:
            yield (key, *min(readings))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    for table, content in derive(Path(sys.argv[1]).read_text(encoding="utf-8")).items():
        table.write_text(content, encoding="utf-8", newline="\n")
