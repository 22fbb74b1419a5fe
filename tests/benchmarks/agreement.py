"""Compares the recitation with `quranic-phonemizer`.

    python -m tests.benchmarks.agreement [--reading warsh] [--list]

Both give the number of hits of each topic on each word, in three ways of reading. The phonemizer
only judges: nothing of it is kept.
"""

import argparse
import random
import sys
from collections import Counter, defaultdict

import engine

RAISED = ("x", "sˤ", "dˤ", "ɣ", "tˤ", "q", "ðˤ")
# Its rules under our topics. Where it divides a topic otherwise, both sides get one name.
THEIRS = {
    "izhar": "izhar",
    "idgham_bi_ghunnah": "idgham-ghunnah",
    "idgham_bila_ghunnah": "idgham-no-ghunnah",
    "iqlab": "iqlab",
    "ikhfaa": "ikhfa",
    "izhar_shafawi": "izhar-shafawi",
    "idgham_shafawi": "idgham-shafawi",
    "ikhfaa_shafawi": "ikhfa-shafawi",
    "ghunnah_mushaddadah": "ghunnah",
    "lam_shamsiyyah": "lam-shamsiyyah",
    "lam_qamariyyah": "lam-qamariyyah",
    "idgham_mutamathilayn": "idgham-mithlayn",
    "idgham_mutajanisayn_kamil": "idgham-mutajanisayn",
    "idgham_mutajanisayn_naqis": "idgham-mutajanisayn",
    "idgham_mutaqaribayn": "idgham-mutaqaribayn",
    "qalqala_sughra": "qalqalah",
    "qalqala_kubra": "qalqalah",
    "qalqala_akbar": "qalqalah",
    "madd_tabii": "madd-tabii",
    "madd_badal": "madd-badal",
    "madd_arid_lissukun": "madd-arid",
    "madd_leen": "madd-lin",
    "madd_iwad": "madd-iwad",
    "iltiqa_shortening": "madd-shortened",
    "madd_muttasil": "madd-muttasil",
    "madd_munfasil": "madd-munfasil",
    "madd_lazim": "madd-lazim",
    "madd_silah": "silah",
    "waqf_silah_drop": "silah-dropped",
    "waqf_diacritic_drop": "ending-dropped",
    "waqf_taa_marbuta": "ta-marbutah",
    "hamza_wasl_silent": "wasl-silent",
    "hamza_wasl_fatha": "wasl-start a",
    "hamza_wasl_damma": "wasl-start u",
    "hamza_wasl_kasra": "wasl-start i",
    "iltiqa_haraka": "helping-vowel",
    "pausal_alif": "pausal-alif",
    "imala": "imalah",
    "ishmam": "ishmam",
    "tashil": "tashil",
    "naql": "naql",
    "taqlil": "taqlil",
    "ibdal_hamza": "ibdal",
    "madd_leen_mahmuz": "madd-lin-mahmuz",
    "madd_mim_al_jam": "silat-mim",
    "madd_yaa_zawaid": "ya-zaidah",
}
# It gives some hits a second name, which ours get here too.
OURS = {
    "madd-iwad": ["madd-iwad", "madd-tabii", "ending-dropped"],
    "ta-marbutah": ["ta-marbutah", "ending-dropped"],
    "silah-sughra": ["silah"],
    "silah-kubra": ["silah", "madd-munfasil"],
    "R-start-hamza-i": ["madd-badal", "madd-tabii"],
    "R-start-hamza-u": ["madd-badal", "madd-tabii"],
    "R-stop-pausal-alif": ["madd-tabii", "pausal-alif"],
    "R-start-a": ["wasl-start a"],
    "R-start-aykah": ["wasl-start a"],
    "R-start-u": ["wasl-start u"],
    "R-start-i": ["wasl-start i"],
    "R-stop-added-ya": ["silah-dropped"],
}
WEIGHTS = ("istila", "ra-heavy", "ra-light", "lam-heavy", "ghunnah-heavy")
TOPICS = [*dict.fromkeys(THEIRS.values()), *WEIGHTS]


def their_topic(rule, sound):
    if rule == "tarqeeq":
        return "ra-light" if sound.startswith("r") else None
    if rule == "tafkheem":
        by_letter = {"r": "ra-heavy", "l": "lam-heavy", "ŋ": "ghunnah-heavy"}
        return "istila" if sound.startswith(RAISED) else by_letter.get(sound[0])
    # A nūn into a nūn, or a mīm into a mīm, has a name of its own as well.
    is_hummed = rule == "idgham_mutamathilayn" and sound[:1] in "mnñ"
    return None if is_hummed else THEIRS.get(rule)


def theirs(reading, stop_at_ayah, words):
    from quranic_phonemizer import Phonemizer

    options = {"riwayah": reading.id, "extra_phonemes": ("imala",)} if reading.base else {}
    judge, found, lengths = Phonemizer(**options), Counter(), Counter()
    for surah in range(1, 115):
        refs = tuple(each for each in words if each.startswith(f"{surah}:"))
        result = judge.analyse(str(surah), stop_signs=("verse",) * stop_at_ayah, stop_refs=refs)
        lengths.update(word.ref.rpartition(":")[0] for word in result.words)
        for each in result.rule_occurrences:
            sound = result.sounds[each.sound_ids[0].value].token if each.sound_ids else ""
            word = result.words[each.word_ids[0].value].ref
            found[their_topic(each.rule_id.value, sound), word] += 1
    return found, lengths


def our_stops(quran, stop_at_ayah, words):
    """It reads each sūrah alone and without its basmala, so we stop at both ends of each."""
    ends = [f"{each.number}:{each.ayah_count}" for each in quran.reading.corpus.surahs]
    basmalas = [verse.label for verse in quran.verses if not verse.ayah]
    stops = ",".join(("none", *words, *ends, *basmalas))
    if stop_at_ayah:
        stops += "," + ",".join(verse.label for verse in quran.verses)
    return stops


def ours(reading, stop_at_ayah, words):
    quran = engine.quran(reading=reading)
    stops = our_stops(quran, stop_at_ayah, words)
    return Counter(
        (topic, their_word(quran, verse.index, hit))
        for verse in quran.recite_many(quran.select("all"), stops)
        for hit in verse.hits
        for topic in OURS.get(hit.rule.id) or OURS.get(hit.topic, [hit.topic])
    )


def their_word(quran, index, hit):
    """It puts some rules between words on the first of the two, where we have the second."""
    is_moved = hit.topic == "naql" or hit.rule.id in ("R-hamza-long", "R-ibdal-joined")
    if not is_moved or not hit.needs_word_before:
        return f"{quran.label(index)}:{hit.word}"
    if hit.word > 1:
        return f"{quran.label(index)}:{hit.word - 1}"
    return f"{quran.label(index - 1)}:{quran.reading.corpus.word_count(index - 1)}"


def compare(reading, stop_at_ayah, words):
    """For each topic: the hits that both have, and the words of those that one side has alone."""
    judged, lengths = theirs(reading, stop_at_ayah, words)
    corpus = reading.corpus
    alike = {
        verse.label
        for index, verse in enumerate(corpus.verses)
        if lengths[verse.label] == corpus.word_count(index)
    }
    own = ours(reading, stop_at_ayah, words)
    rows = defaultdict(lambda: ([], [], []))
    for side, hits in enumerate((own & judged, own - judged, judged - own)):
        for topic, word in hits.elements():
            if word.rpartition(":")[0] in alike:
                rows[topic][side].append(word)
    return rows


def ways(corpus):
    inner = [
        f"{verse.label}:{word}"
        for index, verse in enumerate(corpus.verses)
        if verse.ayah
        for word in range(1, corpus.word_count(index))
    ]
    sample = random.Random(1).sample(inner, 8000)
    return {"Joining": (False, []), "Āyah ends": (True, []), "Sample": (True, sample)}


def cell(both, we, it):
    signed = (f"{sign}{len(words):,}" for sign, words in (("+", we), ("−", it)) if words)
    return " ".join((f"{len(both):,}", *signed))


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--reading", type=engine.reading, default="hafs")
    parser.add_argument("--list", action="store_true", help="name the words that differ")
    given = parser.parse_args()
    results = {
        name: compare(given.reading, *way) for name, way in ways(given.reading.corpus).items()
    }
    topics = [each for each in TOPICS if any(each in rows for rows in results.values())]
    print(f"| Topic | {' | '.join(results)} |\n|---{'|---' * len(results)}|")
    for topic in topics:
        print(f"| `{topic}` | {' | '.join(cell(*rows[topic]) for rows in results.values())} |")
    for name, rows in results.items() if given.list else ():
        for topic in topics:
            for sign, words in zip("+−", rows[topic][1:], strict=True):
                print(f"{name}, {topic} {sign}", *words)


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")
    main()
