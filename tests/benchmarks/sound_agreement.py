"""Compares the sounds of each word with those of `quranic-phonemizer`.

    python -m tests.benchmarks.sound_agreement [--reading warsh] [--list]

It only judges: nothing of it is kept. Our sounds are put into its symbols, and never the reverse.
"""

import argparse
import sys
from collections import Counter, defaultdict
from difflib import SequenceMatcher

import engine
from engine.pronunciation.sound_rules import Phone
from engine.pronunciation.spellings import built_in_spelling, load_spelling
from engine.pronunciation.verse_sounds import pronounce
from tests.benchmarks.agreement import our_stops, ways

IPA = load_spelling(built_in_spelling("ipa"))
# Where its symbol is not our IPA.
SYMBOLS = {"jim": "ʒ", "hidden-mim": "ŋ", "ui": "i"}
HUMMED = {"nun": "ñ", "mim": "m̃", "waw": "w̃", "ya": "j̃"}
MARKED_HEAVY = {"a", "ra", "lam", "hidden-nun"}
OPTIONS = ("emphatic_fatha", "emphatic_ikhfaa", "imala")


def symbols(phone):
    """It has no sign for a held wāw or yāʾ, and takes a hummed letter to be doubled."""
    name, features = phone
    symbol = SYMBOLS.get(name) or IPA.of_phone(Phone(name))
    if "heavy" in features and name in MARKED_HEAVY:
        symbol += "ˤ"
    if "nasal" in features and name in HUMMED:
        symbol = HUMMED[name]
    elif "doubled" in features:
        symbol *= 2
    return [symbol + ":" * ("long" in features), *["Q"] * ("echo" in features)]


def theirs(reading, stop_at_ayah, words):
    from quranic_phonemizer import Phonemizer

    extra = (*OPTIONS, "taqlil_short" if reading.base else "tashil")
    judge, found = Phonemizer(riwayah=reading.id, extra_phonemes=extra), {}
    for surah in range(1, 115):
        refs = tuple(each for each in words if each.startswith(f"{surah}:"))
        result = judge.analyse(str(surah), stop_signs=("verse",) * stop_at_ayah, stop_refs=refs)
        found |= {word.ref: [] for word in result.words}
        for sound in result.sounds:
            found[result.words[sound.word_id.value].ref].append(sound.token)
    return found


def ours(reading, stop_at_ayah, words):
    quran = engine.quran(reading=reading)
    return {
        f"{quran.label(verse.index)}:{word.number}": [
            symbol for sound in word.said.sounds for symbol in symbols(sound.phone)
        ]
        for verse in quran.recite_many(quran.select("all"), our_stops(quran, stop_at_ayah, words))
        for word in pronounce(verse)
    }


def compare(own, judged):
    """How many words were compared, and those that differ, by what we have and what it has."""
    lengths = [Counter(word.rpartition(":")[0] for word in each) for each in (own, judged)]
    alike = {verse for verse, count in lengths[1].items() if lengths[0][verse] == count}
    words = [word for word in judged if word.rpartition(":")[0] in alike]
    kinds = defaultdict(list)
    for word in words:
        if own[word] != judged[word]:
            kinds[difference(own[word], judged[word])].append(word)
    return len(words), kinds


def difference(own, judged):
    return "; ".join(
        f"{' '.join(own[start:end]) or '-'} / {' '.join(judged[first:last]) or '-'}"
        for tag, start, end, first, last in SequenceMatcher(None, own, judged).get_opcodes()
        if tag != "equal"
    )


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--reading", type=engine.reading, default="hafs")
    parser.add_argument("--list", action="store_true", help="name the words that differ")
    given = parser.parse_args()
    for name, way in ways(given.reading.corpus).items():
        count, kinds = compare(ours(given.reading, *way), theirs(given.reading, *way))
        differing = sum(map(len, kinds.values()))
        print(f"{name}: {differing:,} of {count:,} differ; {1 - differing / count:.2%} agree")
        for kind, words in sorted(kinds.items(), key=lambda each: -len(each[1])):
            print(f"  {len(words):4} {kind}", *(words if given.list else ()))


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")
    main()
