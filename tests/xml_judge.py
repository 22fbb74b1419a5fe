"""Finds the differences of Corpus Coranicum's files from the print, from the XML alone.

It is the check on the collation, so `judge` takes only the printed words from the engine. It has
its own skeleton and its own reading of the markup, and it aligns each page with `difflib`.
"""

import re
import unicodedata
from collections import Counter, defaultdict
from difflib import SequenceMatcher
from functools import cache
from itertools import groupby
from typing import NamedTuple
from xml.etree import ElementTree

import engine
from engine.manuscripts.library import Library

_TEI = "{http://www.tei-c.org/ns/1.0}"
# By the word that follows "ARABIC LETTER" in a character's name.
_SHAPES = {
    "A": "ALEF",
    "B": "BEH TEH THEH PEH BEEH NOON YEH MAKSURA",
    "G": "JEEM HAH KHAH DYEH",
    "D": "DAL THAL",
    "R": "REH ZAIN JEH",
    "S": "SEEN SHEEN",
    "C": "SAD DAD",
    "T": "TAH ZAH",
    "E": "AIN GHAIN",
    "F": "FEH QAF",
    "K": "KAF KEHEH NG",
    "L": "LAM",
    "M": "MEEM",
    "H": "HEH MARBUTA",
    "W": "WAW",
}
_SHAPE_OF = {name: shape for shape, names in _SHAPES.items() for name in names.split()}
_LEAST_LIKENESS = 0.5
_WORDS_AT_ONCE = 5000


class Letter(NamedTuple):
    shape: str
    is_supplied: bool
    is_marked: bool
    """Whether the editors say that the print differs at it, or after it."""


class Judgement(NamedTuple):
    """Each word is given by its reference."""

    placed: set[str]
    differing: set[str]
    """The printed words that a difference lies in or against."""
    marked: list[set[str]]
    """For each marked word that differs, the printed words that the difference may belong to."""
    others: Counter[str]
    """The marked words that are headings, have the printed skeleton, or could not be placed."""


@cache
def shape_of(character):
    words = unicodedata.name(character, "").partition(" WITH ")[0].split()
    if words[:2] != ["ARABIC", "LETTER"] or not character.isalpha():
        return ""
    return next((_SHAPE_OF[each] for each in reversed(words) if each in _SHAPE_OF), "")


@cache
def _printed_verses():
    """For each verse in order, the reference and the skeleton of each word."""
    verses = {}
    for verse in engine.quran().verses:
        keys = filter(None, ("".join(map(shape_of, each)) for each in verse.text.split()))
        verses[verse[:2]] = [(f"{verse.label}:{n}", key) for n, key in enumerate(keys, 1)]
    return verses


def _letters(element, is_supplied=False, is_marked=False):
    if element.tag in (f"{_TEI}del", f"{_TEI}note"):
        return
    is_supplied |= element.get("reason") == "omitted-in-original"
    is_marked |= element.get("reason") == "illigible" or element.get("type") == "rasm"
    texts = [(element.text, None), *((child.tail, child) for child in element)]
    for text, child in texts:
        if child is not None:
            yield from _letters(child, is_supplied, is_marked)
        for shape in filter(None, map(shape_of, text or "")):
            yield Letter(shape, is_supplied, is_marked)


def _pages(data):
    """For each page, its words with the number that the file gives them."""
    page = []
    for element in ElementTree.fromstring(data).find(f".//{_TEI}body"):
        if element.tag == f"{_TEI}pb":
            yield page
            page = []
        for each in element:
            if letters := list(_letters(each)):
                number = each.get("n", "")
                if page and page[-1][0] == number and number.strip("0-"):
                    page[-1][1].extend(letters)  # A line broke the word.
                else:
                    page.append((number, letters))
    yield page


def _stretches(data):
    """Pages that run on are joined, so that no word is cut."""
    stretch, last = [], None
    for page in filter(None, _pages(data)):
        if stretch and page[0][0] == last:
            page[0][1][:0] = stretch.pop()[1]
        if stretch:
            yield stretch
        stretch, last = page, page[-1][0]
    yield stretch


def _print_around(stretch):
    """The verses that the file's numbers name, and their neighbours, since some are wrong."""
    order = {verse: at for at, verse in enumerate(_printed_verses())}
    named = (tuple(map(int, re.findall(r"\d+", number)[:2])) for number, _ in stretch)
    near = {order[each] + step for each in named if each in order for step in range(-2, 3)}
    verses = list(_printed_verses().values())
    return [word for at in sorted(near) if 0 <= at < len(verses) for word in verses[at]]


def judge(data):
    result = Judgement(set(), set(), [], Counter())
    for stretch in _stretches(data):
        printed, words = _print_around(stretch), [letters for _, letters in stretch]
        keys = ["".join(each.shape for each in word) for word in words]
        loose = ([key.replace("A", "") for key in each] for each in ([k for _, k in printed], keys))
        for tag, i, i_end, j, j_end in SequenceMatcher(None, *loose, autojunk=False).get_opcodes():
            if tag == "equal":
                for pair in zip(printed[i:i_end], words[j:j_end], strict=True):
                    _compare([pair[0]], [pair[1]], result)
                continue
            # Beyond the edges of the page, the printed words are only its surroundings.
            i = max(i, i_end - (j_end - j)) if j == 0 else i
            i_end = min(i_end, i + j_end - j) if j_end == len(words) else i_end
            neighbours = printed[max(i - 1, 0) : i], printed[i_end : i_end + 1]
            _compare(printed[i:i_end], words[j:j_end], result, *neighbours)
    return result


def _is_between_surahs(refs):
    """Or between a basmala and the first āyah, or where the page gives no printed word at all."""
    return len({(ref.split(":")[0], ref.split(":")[1] == "0") for ref in refs}) != 1


def _compare(printed, words, result, before=(), after=()):
    refs = [ref for ref, key in printed for _ in key]
    letters = [(number, letter) for number, word in enumerate(words) for letter in word]
    old, new = "".join(key for _, key in printed), "".join(each.shape for _, each in letters)
    marked = {number for number, letter in letters if letter.is_marked}
    if not printed and _is_between_surahs(ref for ref, _ in (*before, *after)):
        result.others["heading"] += len(marked)
        return
    matcher = SequenceMatcher(None, old, new, autojunk=False) if old != new else None
    if matcher and min(len(printed), len(words)) > 2 and matcher.ratio() < _LEAST_LIKENESS:
        result.others["unplaced"] += len(marked)
        return
    result.placed.update(refs)
    found = {}
    for tag, i, i_end, j, j_end in matcher.get_opcodes() if matcher else ():
        around = letters[j:j_end] or letters[max(j - 1, 0) : j + 1]
        if tag == "equal" or (around and all(each.is_supplied for _, each in around)):
            continue
        touched = set(refs[max(i - 1, 0) : i_end + 1])
        # A letter or a word that stands between two printed words may be counted with either.
        touched |= {ref for ref, _ in before if i == 0}
        touched |= {ref for ref, _ in after if i_end == len(old)}
        result.differing.update(touched)
        for number, _ in groupby(letters[max(j - 1, 0) : j_end + 1], lambda each: each[0]):
            found.setdefault(number, set()).update(touched)
    result.marked.extend(found[each] for each in marked if each in found)
    result.others["same"] += len(marked - found.keys())


def compare_with_library(files):
    """Counts for the library that holds these files, which are given by their ids."""
    corpus, library, counts = engine.HAFS.corpus, Library(), Counter()
    reported = defaultdict(list)
    for start in range(0, corpus.word_starts[-1], _WORDS_AT_ONCE):
        for manuscript, word in library.words_at([range(start, start + _WORDS_AT_ONCE)]):
            if not word.agrees:
                reported[manuscript.id].append(str(corpus.reference_at(word.position)))
                counts["unmarked"] += word.is_unmarked
    for each in library.manuscripts():
        found, ours = judge(files[each.id]), reported[each.id]
        counts.update(found.others, marked=len(found.marked))
        counts["missed"] += sum(refs.isdisjoint(ours) for refs in found.marked)
        for ref in ours:
            is_judged = ref in found.placed or ref in found.differing
            counts["judged" if is_judged else "not judged"] += 1
            counts["false"] += is_judged and ref not in found.differing
    return counts
