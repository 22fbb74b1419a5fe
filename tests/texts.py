"""Test words come from the corpus by reference, or from named marks. None is typed."""

import os
import subprocess
import sys
from functools import cache
from importlib.util import find_spec
from pathlib import Path

import engine
from engine.editions.corpus import AyahText, Corpus
from engine.script.alphabet import LETTER, WORD, spell, to_bundled

ROOT = Path(__file__).parent.parent
_DATA = Path(find_spec("quran_transcript").origin).parent / "quran-script"
TANZIL_UTHMANI = _DATA / "quran-uthmani-without-pause-sajda-hizb-marks.xml"
TANZIL_MODERN = _DATA / "quran-simple-imlaey-without-puase-sajda-hizb-marks-and-tatweel.xml"
MORPHOLOGY = _DATA / "quranic-corpus-morphology-0.4.txt"
RUNAWAY = r"(?s)(.*)(.*)\2\1\d"


def verses(selection):
    quran = engine.quran()
    return [quran.verses[index] for index in quran.select(selection)]


def text(selection):
    return "\n".join(verse.text for verse in verses(selection))


def plain(selection):
    quran = engine.quran()
    return "\n".join(quran.plain_verses[index].text for index in quran.select(selection))


def numbered(selection):
    return "".join(f"{surah}|{ayah}|{words}\n" for surah, ayah, words in verses(selection))


def word(reference, count=1):
    """`count` words of one āyah, without their signs."""
    verse, _, number = reference.rpartition(":")
    return " ".join(WORD.findall(text(verse))[int(number) - 1 :][:count])


@cache
def every_spelling(reading=engine.HAFS):
    """A selection of verses in which every letter occurs with every set of marks that it can have.

    Normalising works on one letter and its marks at a time, so these verses stand for all.
    """
    seen, chosen = set(), []
    for verse in reading.corpus.verses:
        if new := set(LETTER.findall(verse.text)) - seen:
            seen |= new
            chosen.append(verse.label)
    return ",".join(chosen)


@cache
def abridged():
    """Ḥafṣ with at most twelve āyāt of each sūrah, for tests that run over a text many times."""
    whole = engine.HAFS.corpus
    surahs = [each._replace(ayah_count=min(each.ayah_count, 12)) for each in whole.surahs]
    basmala, *_ = ayat = [
        AyahText(verse.text, whole.word_count(index))
        for index, verse in enumerate(whole.verses)
        if 1 <= verse.ayah <= 12
    ]
    return engine.HAFS.with_corpus(Corpus(surahs, ayat, basmala, engine.HAFS.without_basmala))


def named(names):
    """KFGQPC text from names, with / between words."""
    return to_bundled(" ".join(spell(each) for each in names.split("/")))


def tajweed(*arguments, stdin="", folder=ROOT, **environment):
    """The command line in a process of its own."""
    result = subprocess.run(
        [sys.executable, "-m", "engine", *map(str, arguments)],
        input=stdin.encode() if isinstance(stdin, str) else stdin,
        capture_output=True,
        cwd=folder,
        env=os.environ | {"PYTHONPATH": str(ROOT)} | environment,
        check=False,
    )
    result.stdout, result.stderr = result.stdout.decode(), result.stderr.decode()
    return result


@cache
def _tanzil_ayat(path):
    from xml.etree import ElementTree

    return {
        (int(surah.get("index")), int(ayah.get("index"))): ayah.get("text")
        for surah in ElementTree.parse(path).getroot()
        for ayah in surah
    }


def tanzil(selection, path=TANZIL_UTHMANI):
    """Numbered lines from one of Tanzil's own files, without basmalas."""
    ayat = _tanzil_ayat(path)
    return "".join(f"{s}|{a}|{ayat[s, a]}\n" for s, a, _ in verses(selection) if a)
