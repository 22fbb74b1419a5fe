"""Where a file is cut. A mark there may have its cause in a verse that the file lacks."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise
from typing import NamedTuple

from engine.cascade import pass_lists
from engine.cascade.runner import result_of
from engine.documents.decoded_file import DecodedFile
from engine.editions.corpus import Verse
from engine.rules.model import RuleSet
from engine.script.alphabet import LETTERS, WORD, from_bundled, spell, to_bundled
from engine.script.encodings.model import Spelling
from engine.script.encodings.substitution import respellings
from engine.script.patterns import compile_pattern
from engine.script.skeleton import loose
from engine.verses.stream import BARRIER, between

APART = f"\n{BARRIER}\n"
"""Parts texts that go through the rules in one run."""
# Words that open with each letter: one of them causes any mark that an unknown neighbour could.
_FOLLOWERS = [letter + spell("FATHA LAM SUKUN") for letter in LETTERS.values()]
_FOLLOWERS += map(spell, ("ALIF_HAMZA DAMMA", "ALIF_HAMZA_BELOW KASRA", "HAMZA FATHA ALIF"))
# Words that end in each way that can mark the first letter of the next, in other readings.
_LEADERS = [
    spell(f"MIM FATHA {last} {vowel}")
    for last in ("BA", "HAMZA")
    for vowel in ("FATHA", "DAMMA", "KASRA")
]
_LEADERS += map(spell, ("MIM FATHA BA TANWIN_U", "MIM FATHA LAM SUKUN"))
_LEADERS.append(spell("ALIF_HAMZA FATHA LAM FATHA MIM SHADDA KASRA"))
_OPENING_SHADDA = r"(?<=^{CONSONANT}\p{M}?){SHADDA}"


class EdgeWord(NamedTuple):
    """A word as a file has it, and as the rules write it from what the file holds."""

    found: str
    expected: str
    is_first: bool
    """Whether the word before it is not in the file; `is_last`, the word after."""
    is_last: bool


def is_cut_before(source: DecodedFile, index: int) -> bool:
    verses = source.verses
    if not 0 < index < len(verses):
        return True
    if verses[index - 1].surah and verses[index].surah:
        reading = source.concordance.reading
        return bool(source.seams.get(index) or between(verses[index - 1], verses[index], reading))
    return bool(source.between(index))


def explained(words: Iterable[EdgeWord], rules: RuleSet, spelling: Spelling) -> set[EdgeWord]:
    """Those that some neighbour beyond the cut would make right."""
    words = set(words)
    forms = {each: [each.expected] for each in words}
    for is_first in (True, False) if spelling.own else (False,):
        at_edge = [each for each in words if (each.is_first if is_first else each.is_last)]
        beside = _forms_beside({form for each in at_edge for form in forms[each]}, rules, is_first)
        for each in at_edge:
            forms[each] += {new for form in forms[each] for new in beside[form]}
    every = chain(*forms.values(), *((each.found, each.expected) for each in words))
    spelt = respellings(every, spelling.substitutions)
    shadda = compile_pattern(_OPENING_SHADDA)

    def is_right(word: EdgeWord) -> bool:
        allowed = forms[word]
        begins_right = bool(shadda.search(word.found)) == bool(shadda.search(word.expected))
        rest = shadda.sub("", spelt[word.found])
        return (word.is_first or begins_right) and rest in (
            shadda.sub("", spelt[f]) for f in allowed
        )

    return set(filter(is_right, words))


def with_edges_of(model: DecodedFile, verses: Sequence[Verse], rules: RuleSet) -> list[Verse]:
    """Restored verses, with the marks that the same verses have where `model` is cut.

    The rules cannot see what caused those marks, but they must be able to write them.
    """
    cuts = list(pairwise(is_cut_before(model, index) for index in range(len(model.verses) + 1)))
    numbers = {verse[:2] for verse, own in zip(model.verses, cuts, strict=True) if any(own)}
    at_cuts = {
        key: (WORD.findall(from_bundled(model.verses[index].text)), *cuts[index])
        for index, key in _identified(model.verses, numbers)
        if any(cuts[index])
    }
    candidates = []
    for index, key in _identified(verses, numbers):
        verse = verses[index]
        if found := at_cuts.get(key):
            model_words, before, after = found
            own_words = list(WORD.finditer(from_bundled(verse.text)))
            for at in (
                sorted({0, len(own_words) - 1}, reverse=True)
                if len(model_words) == len(own_words) > 0
                else ()
            ):
                word = EdgeWord(
                    model_words[at],
                    own_words[at][0],
                    before and not at,
                    after and at == len(own_words) - 1,
                )
                if word.found != word.expected:
                    candidates.append((index, own_words[at].span(), word))
    right = explained((word for _, _, word in candidates), rules, model.model)
    result = list(verses)
    for index, (start, end), word in candidates:
        if word in right:
            text = result[index].text
            result[index] = result[index]._replace(
                text=text[:start] + to_bundled(word.found) + text[end:]
            )
    return result


def _identified(
    verses: Sequence[Verse], numbers: set[tuple[int, int]]
) -> Iterator[tuple[int, tuple[object, ...]]]:
    """The index of each verse with one of these numbers, and a key that finds it in another text.

    A text without numbers can have a verse twice, like the basmala, so the key counts those.
    """
    seen: Counter[tuple[int, int, str]] = Counter()
    for index, verse in enumerate(verses):
        if verse[:2] in numbers:
            seen[key := (verse.surah, verse.ayah, loose(verse.text))] += 1
            yield index, (*key, seen[key])


def _forms_beside(words: set[str], rules: RuleSet, is_first: bool) -> dict[str, set[str]]:
    """Each word as the rules write it after each ending, or before each letter."""
    if not words:
        return {}
    others = _LEADERS if is_first else _FOLLOWERS
    # As it stands, it has the marks of its known neighbour; it may also have some of a wrong one.
    plain = result_of(pass_lists.removal(rules), APART.join(words)).split(APART)
    forms = [form for pair in zip(words, plain, strict=True) for form in pair]
    pairs = (
        f"{other} {word}" if is_first else f"{word} {other}" for word in forms for other in others
    )
    written = iter(result_of(pass_lists.restoration(rules), APART.join(pairs)).split(APART))
    return {
        word: {next(written).split(" ")[1 if is_first else 0] for _ in others * 2} for word in words
    }
