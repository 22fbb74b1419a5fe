"""Makes seeded slips of every kind in the verses of a right text."""

import random
from typing import NamedTuple

import regex

from engine.script.alphabet import LETTER, WORD, spell

_VOWELS = spell("FATHA DAMMA KASRA")
_CONSONANTS = spell(
    "BA TA THA JIM HHA KHA DAL DHAL RA ZAY SIN SHIN SAD DAD AYN FA QAF KAF LAM MIM NUN HA"
)
_LAYER = regex.compile(f"[{spell('SHADDA MADD SUKUN SMALL_WAW SMALL_YA ZERO')}\u0652]")


class Row(NamedTuple):
    surah: int
    ayah: int
    text: str


class Seeded(NamedTuple):
    name: str
    verse: str
    word: int
    """From 1, or 0 for a slip of the whole verse."""


def _changed(word, pattern, new, chance):
    """One character of the word, at random. None if it has no such character."""
    places = [each.start() for each in regex.finditer(pattern, word)]
    if not places:
        return None
    at = chance.choice(places)
    return word[:at] + new(word[at]) + word[at + 1 :]


def _other(choices, chance):
    return lambda old: chance.choice([each for each in choices if each != old])


def _without_a_letter(word, chance):
    letters = LETTER.findall(word)
    places = [n for n, each in enumerate(letters) if each[0] in _CONSONANTS]
    if len(places) < 3:
        return None
    at = chance.choice(places)
    return "".join(letters[:at] + letters[at + 1 :])


def _with_a_space(word, chance):
    letters = LETTER.findall(word)
    places = [n for n, each in enumerate(letters) if n > 1 and each[0] in _CONSONANTS]
    if not places or word.startswith(spell("ALIF_HAMZA FATHA WAW")):  # Prints differ in a-wa.
        return None
    at = chance.choice(places)
    return "".join(letters[:at]) + " " + "".join(letters[at:])


OF_MARKS = {
    "mark dropped": lambda w, c: _changed(w, _LAYER, lambda _: "", c),
    "šaddah added": lambda w, c: _changed(
        w, f"[{_CONSONANTS}](?=[{_VOWELS}](?!{spell('SHADDA')}))", lambda e: e + spell("SHADDA"), c
    ),
    "madd added": lambda w, c: _changed(
        w, f"{spell('ALIF')}(?!\\p{{M}})", lambda e: e + spell("MADD"), c
    ),
    "vowel changed": lambda w, c: _changed(w, f"[{_VOWELS}]", _other(_VOWELS, c), c),
    "vowel dropped": lambda w, c: _changed(w, f"[{_VOWELS}]", lambda _: "", c),
    "vowel doubled": lambda w, c: _changed(w, f"[{_VOWELS}]", lambda e: e + e, c),
    "alif dropped": lambda w, c: _changed(
        w, f"(?<=...){spell('ALIF')}(?!\\p{{M}})", lambda _: "", c
    ),
    "space added": _with_a_space,
}
OF_LETTERS = {
    "letter changed": lambda w, c: _changed(w, f"[{_CONSONANTS}]", _other(_CONSONANTS, c), c),
    "letter dropped": _without_a_letter,
    "letter added": lambda w, c: _changed(
        w, f"(?<=.)[{_CONSONANTS}]", lambda e: spell("KHA FATHA") + e, c
    ),
    "wāw added": lambda w, _: spell("WAW FATHA") + w if w[0] in _CONSONANTS else None,
}
OF_WORDS = ("word dropped", "word doubled", "word replaced", "words swapped")
OF_VERSES = ("verse dropped", "verse doubled", "verse overwritten")
OF_NUMBERS = ("āyah misnumbered", "sūrah misnumbered")
EVERY_KIND = (*OF_MARKS, *OF_LETTERS, *OF_WORDS, *OF_VERSES, *OF_NUMBERS)


def with_slips(rows, count, seed, kinds=EVERY_KIND):
    """The rows with so many slips, each in a verse of its own, and what was done."""
    chance, result, seeded = random.Random(seed), [[each] for each in rows], []
    free = [n for n, row in enumerate(rows) if row.ayah and 0 < n < len(rows) - 1]
    chance.shuffle(free)
    touched = set()
    for index in free:
        if len(seeded) == count:
            break
        name, row = kinds[len(seeded) % len(kinds)], rows[index]
        # Two slips in a row may add up to one, and a copy must be of a verse that is still there.
        if touched.isdisjoint(range(index - 2, index + 3)) and (
            made := _slip(name, index, rows, chance)
        ):
            result[index] = made[0]
            seeded.append(Seeded(name, f"{row.surah}:{row.ayah}", made[1]))
            touched.add(index)
    assert len(seeded) == count
    return [row for each in result for row in each], seeded


def _slip(name, index, rows, chance):
    row, before = rows[index], rows[index - 1]
    if name in OF_VERSES + OF_NUMBERS:
        if name == "verse overwritten" and not before.ayah:
            return None
        return {
            "verse dropped": [],
            "verse doubled": [row, row],
            "verse overwritten": [row._replace(text=before.text)],
            "āyah misnumbered": [row._replace(ayah=row.ayah + chance.choice((1, 2, 10, 100)))],
            "sūrah misnumbered": [row._replace(surah=row.surah % 114 + 1)],
        }[name], 0
    parts = regex.split(f"((?=\\p{{L}}){WORD.pattern})", row.text)
    words = parts[1::2]
    at = chance.randrange(len(words))
    if name in OF_WORDS:
        other = chance.choice(
            regex.findall(f"(?=\\p{{L}}){WORD.pattern}", chance.choice(rows).text)
        )
        is_distinct = len({regex.sub(r"\p{M}", "", e) for e in (*words[at : at + 2], other)}) == 3
        if (not is_distinct and name in ("word replaced", "words swapped")) or len(words) < 2:
            return None
        if name == "words swapped":
            words[at : at + 2] = words[at + 1], words[at]
        else:
            changes = {"word dropped": "", "word doubled": f"{words[at]} {words[at]}"}
            words[at] = changes.get(name, other)
    elif (new := {**OF_MARKS, **OF_LETTERS}[name](words[at], chance)) is None:
        return None
    else:
        words[at] = new
    parts[1::2] = words
    return [row._replace(text=" ".join("".join(parts).split()))], at + 1


def verse_of(finding):
    return ":".join(finding.reference.split("-")[0].split(":")[:2])


def unmatched(findings, seeded):
    """The slips for which there is not just one finding, and the findings that are of no slip."""
    by_verse = {}
    for each in findings:
        by_verse.setdefault(verse_of(each), []).append(each)
    missed = [each for each in seeded if len(by_verse.get(each.verse, ())) != 1]
    verses = {each.verse for each in seeded}
    return missed, [f for verse, found in by_verse.items() if verse not in verses for f in found]
