"""Makes a change of a word in the token that a file has for it, and checks the result.

A token may spell its word irregularly, order its marks otherwise, or hold tags. All that must stay.
"""

from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple
from unicodedata import normalize

from rapidfuzz.distance import Indel

from engine.documents.tokens import lifted, without_inserts
from engine.script.alphabet import spell
from engine.script.edits import edits_between, spliced
from engine.script.encodings.decode import decodings, settle_madd
from engine.script.encodings.learn_habits import LONGEST_WORD
from engine.script.encodings.model import Spelling
from engine.script.encodings.substitution import respellings
from engine.script.skeleton import for_long_texts, table

_ALIF_WITH_MADD, _ALIF_AND_MADD = "\u0622", spell("ALIF MADD")
# Takes out each code that some encoding has for a mark of the layer. A tanwīn keeps its vowel.
_WITHOUT_LAYER_CODES = for_long_texts(
    table(
        {
            spell("SUKUN SHADDA MADD ZERO UPRIGHT_ZERO SMALL_MIM LOW_MIM SMALL_SIN LOW_SIN"): "",
            spell("SMALL_WAW SMALL_YA HIGH_YA SMALL_NUN TATWEEL HIGH_DOT MID_DOT LOW_DOT"): "",
            "\u0652\u06d1\u06e4\u06ea\u08c9 \u00a0": "",  # A space sets the sakt sign apart.
            spell("TANWIN_A OPEN_A") + "\u0657": spell("FATHA"),
            spell("TANWIN_U OPEN_U") + "\u065e": spell("DAMMA"),
            spell("TANWIN_I OPEN_I") + "\u0656": spell("KASRA"),
            _ALIF_WITH_MADD: spell("ALIF"),
        }
    )
)


class TokenChange(NamedTuple):
    token: str
    old: str
    """Its working form as the file was opened; `new`, as it is to be."""
    new: str
    model: str = ""
    """The token at the same place of a file to follow."""


def changed_tokens(changes: Collection[TokenChange], spelling: Spelling) -> dict[TokenChange, str]:
    """The new token for each change. One that cannot be made safely is not in the result.

    A new token must read as the new word, and have all that the old one has besides the layer.
    """
    spelt = respellings((form for each in changes for form in each[1:3]), spelling.substitutions)
    regular = [e for e in changes if e.token == spelt[e.old] and e.model in ("", spelt[e.new])]
    rests = (
        "\n".join(spelt[each[side]] for each in regular).translate(_WITHOUT_LAYER_CODES).split("\n")
        for side in (1, 2)
    )
    # A later release has marks of the layer that are one character with their letter.
    is_later = bool(spelling.own and spelling.own.release)
    result = {
        each: spelt[each.new]
        for each, old, new in zip(regular, *rests, strict=False)
        if old == new or is_later
    }

    def is_safe(change: TokenChange, token: str) -> bool:
        is_only_a_word = change.token == spelt[change.old] and without_inserts(token) == token
        return (is_later and is_only_a_word) or _keeps_the_rest(change, token, spelt)

    candidates = {
        each: [token for token in _candidates(each, spelt) if is_safe(each, token)]
        for each in changes
        if each not in result
    }
    words = {
        token: settle_madd(without_inserts(token))
        for each, tokens in candidates.items()
        for token in (spelt[each.new], *tokens)
    }
    read = decodings(words.values(), spelling)
    for each, tokens in candidates.items():
        right = [e for e in tokens if read[words[e]] == read[words[spelt[each.new]]]]
        if right:
            result[each] = right[0]
    if spelling.own and is_later and (unwritten := [e for e in changes if e not in result]):
        # A word may have kept the codes of the older release.
        older = replace(spelling, own=spelling.own.in_release(None))
        kept = respellings((each.old for each in unwritten), older.substitutions)
        result |= changed_tokens([e for e in unwritten if e.token == kept[e.old]], older)
    return result


def around_inserts(token: str, word: str) -> str:
    """The token with another word, and its inserts where they were."""
    if without_inserts(token) == token:
        return word
    old, places = lifted(token)
    return "".join(spliced(list(token), places, edits_between(old, word)))


def _candidates(change: TokenChange, spelt: dict[str, str]) -> list[str]:
    """The model comes first: where a mark stood among the others cannot be told once it is off."""
    old, new = spelt[change.old], spelt[change.new]
    words = (_merged(without_inserts(change.token), old, new), new)
    return [*filter(None, [change.model]), *(around_inserts(change.token, each) for each in words)]


def _keeps_the_rest(change: TokenChange, token: str, spelt: dict[str, str]) -> bool:
    before, after = (each.translate(_WITHOUT_LAYER_CODES) for each in (change.token, token))
    if before == after:
        return True
    # The layer of another reading, and a user's rule, may also change a vowel or a letter.
    if change.old.translate(_WITHOUT_LAYER_CODES) == change.new.translate(_WITHOUT_LAYER_CODES):
        return False
    old, new = (Counter(spelt[each].translate(_WITHOUT_LAYER_CODES)) for each in change[1:3])
    is_regular = (change.token, token) == (spelt[change.old], spelt[change.new])
    changed = "".join((old - new) + (new - old))
    either_way = table({changed + normalize("NFD", changed): ""})
    return before.translate(either_way) == after.translate(either_way) or is_regular


def _merged(in_file: str, old: str, new: str) -> str:
    """Makes in a word as the file has it the change that leads from `old` to `new`."""
    if in_file == old or old == new or len(in_file) > LONGEST_WORD:
        return in_file if old == new else new
    is_composed = _ALIF_WITH_MADD in in_file + new
    in_file, old, new = (e.replace(_ALIF_WITH_MADD, _ALIF_AND_MADD) for e in (in_file, old, new))
    units, places = _same_characters(old, in_file)
    merged = "".join(spliced(units, places, edits_between(old, new)))
    return merged.replace(_ALIF_AND_MADD, _ALIF_WITH_MADD) if is_composed else merged


def _same_characters(regular: str, in_file: str) -> tuple[list[str], list[int]]:
    """The characters of `in_file`, and which of them stands for each one of `regular`.

    That is the same character, in order or moved, or else another code at its place. An empty
    unit follows each character, to stand for one that the file leaves out.
    """
    found = {
        block.a + n: block.b + n
        for block in Indel.opcodes(regular, in_file).as_matching_blocks()
        for n in range(block.size)
    }
    spare = [at for at in range(len(in_file)) if at not in found.values()]
    places: list[int] = []
    for at, character in enumerate(regular):
        previous = places[-1] // 2 if places else -1
        if at not in found:
            moved = [each for each in spare if in_file[each] == character]
            recoded = [e for e in spare if in_file[e] not in regular and abs(e - previous) <= 2]
            if choices := moved or recoded:
                found[at] = min(choices, key=lambda each: abs(each - previous - 1))
                spare.remove(found[at])
        places.append(2 * found[at] if at in found else 2 * max(previous, 0) + 1)
    return [unit for character in in_file for unit in (character, "")], places
