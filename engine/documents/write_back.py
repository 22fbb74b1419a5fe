"""Writes changed words back into a file's tokens, touching only the characters that changed."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

import regex

from engine.documents.containers.cells import Edits
from engine.documents.decoded_file import DecodedFile
from engine.documents.tokens import WORD_WITH_SIGNS, lifted, without_inserts, without_unseen
from engine.editions.corpus import Verse
from engine.errors import InputError
from engine.script.alphabet import from_bundled
from engine.script.edits import Edit, edits_between, spliced
from engine.script.encodings.decode import decodings, settle_madd
from engine.script.encodings.encode import encode
from engine.script.encodings.model import Spelling
from engine.script.encodings.substitution import respellings

# A letter with all that follows it, up to the next.
_LETTER = regex.compile(r"(?s).[\p{M}\p{Lm}\s\u06e9]*+")
_ALIF_WITH_MADD = "\u0622"


class _TokenChange(NamedTuple):
    token: str
    old: str
    """Its working form as the file was opened; `new`, as it is to be."""
    new: str
    model: str = ""
    """The token at the same place of a file to follow."""


def patches(source: DecodedFile, verses: Sequence[Verse], like: DecodedFile | None = None) -> Edits:
    """New marks are spelt as the file spells its own, or as `like` does."""
    spelling = like.model if like else source.spelling
    changed = [index for index, verse in enumerate(verses) if verse != source.verses[index]]
    return _edits(source, verses, changed, spelling, partial(_patched, spelling=spelling), like)


def respelt(source: DecodedFile, verses: Sequence[Verse], spelling: Spelling, tidy: bool) -> Edits:
    """Every word in a regular spelling. What is foreign stays; with `tidy`, only if it is seen."""

    def written(changes: set[_TokenChange]) -> dict[_TokenChange, str]:
        table = respellings((each.new for each in changes), spelling.substitutions)
        return {
            each: _around_foreign(
                without_unseen(each.token) if tidy else each.token, table[each.new]
            )
            for each in changes
        }

    return _edits(source, verses, range(len(verses)), spelling, written, every_word=True)


def _edits(
    source: DecodedFile,
    verses: Sequence[Verse],
    indexes: Sequence[int],
    spelling: Spelling,
    write: Callable[[set[_TokenChange]], dict[_TokenChange, str]],
    like: DecodedFile | None = None,
    every_word: bool = False,
) -> Edits:
    edits: dict[int, list[Edit]] = defaultdict(list)
    places: dict[_TokenChange, list[tuple[int, int]]] = defaultdict(list)
    models = _Models(like)
    for index in indexes:
        old, new = (
            WORD_WITH_SIGNS.split(from_bundled(v[index].text)) for v in (source.verses, verses)
        )
        if old[::2] == new[::2]:
            in_file = models.tokens(verses[index], index, len(old) // 2)
            words = zip(source.tokens(index), old[1::2], new[1::2], in_file, strict=True)
            for (cell, start, token), before, after, model in words:
                if every_word or before != after:
                    places[_TokenChange(token, before, after, model)].append((cell, start))
        elif len(pieces := source.layout.entries[index].pieces) == 1:
            cell, start, end = pieces[0]  # A program has put other words in its place.
            edits[cell].append(Edit(start, end, encode("".join(new), spelling)))
        else:
            raise InputError(
                f"{verses[index].label} has other words than its rows in {source.name}"
            )
    for change, text in write(set(places)).items():
        for cell, start in places[change] if text != change.token else ():
            edits[cell].append(Edit(start, start + len(change.token), text))
    return {cell: sorted(each) for cell, each in edits.items()}


def _patched(changes: set[_TokenChange], spelling: Spelling) -> dict[_TokenChange, str]:
    spelt = respellings((form for each in changes for form in each[1:3]), spelling.substitutions)
    words = {
        each: _merged(without_inserts(each.token), spelt[each.old], spelt[each.new])
        for each in changes
    }

    # A word that the file spells irregularly must still read as it should, or be spelt anew.
    irregular = [each for each in changes if words[each] != spelt[each.new]]
    pairs = {each: (settle_madd(words[each]), settle_madd(spelt[each.new])) for each in irregular}
    read = decodings((word for pair in pairs.values() for word in pair), spelling)
    words |= {each: spelt[each.new] for each, (a, b) in pairs.items() if read[a] != read[b]}

    tokens = {each: _around_foreign(each.token, word) for each, word in words.items()}
    candidates = {}
    for each, token in tokens.items():
        # Where a mark stood among foreign characters cannot be told once it is off. The model's
        # token is taken if it is this very word, and taking those marks off it gives our token.
        if each.model not in ("", token):
            in_file, old, new = without_inserts(each.model), spelt[each.old], spelt[each.new]
            if _around_foreign(each.model, _merged(in_file, new, old)) == each.token:
                candidates[each] = (settle_madd(in_file), settle_madd(without_inserts(token)))
    read = decodings((word for pair in candidates.values() for word in pair), spelling)
    return tokens | {each: each.model for each, (a, b) in candidates.items() if read[a] == read[b]}


class _Models:
    """The tokens of a file to follow, verse by verse."""

    def __init__(self, source: DecodedFile | None) -> None:
        self._parts = (
            {
                verse[:2] if verse.surah else index: parts
                for index, (verse, parts) in enumerate(
                    zip(source.verses, source.parts, strict=True)
                )
            }
            if source
            else {}
        )

    def tokens(self, verse: Verse, index: int, count: int) -> list[str]:
        pieces = self._parts.get(verse[:2] if verse.surah else index, [])
        tokens = [token for parts in pieces for token in parts[1::2]]
        return tokens if len(tokens) == count else [""] * count


def _around_foreign(token: str, word: str) -> str:
    """The token with another word, and its inserts where they were."""
    if without_inserts(token) == token:
        return word
    old, places = lifted(token)
    return "".join(spliced(list(token), places, edits_between(old, word)))


def _merged(in_file: str, old: str, new: str) -> str:
    """Makes in a word as the file has it the change that leads from `old` to `new`."""
    if in_file == old or old == new:
        return new if in_file == old else in_file
    letters = [_LETTER.findall(each) for each in (in_file, old, new)]
    if len(set(map(len, letters))) > 1:
        return new
    return "".join(_merged_letter(*each) for each in zip(*letters, strict=True))


def _merged_letter(in_file: str, old: str, new: str) -> str:
    if in_file == old or old == new:
        return new if in_file == old else in_file
    if _ALIF_WITH_MADD in (in_file[0], old[0], new[0]) or old[0] != new[0]:
        return new
    places = list(_same_characters(old, in_file))
    return (
        "".join(spliced(list(in_file), places, edits_between(old, new)))
        if len(places) == len(old)
        else in_file[0] + new[1:]
    )


def _same_characters(regular: str, in_file: str) -> Iterator[int]:
    """Where each character of a letter is in another spelling of it: itself, or one left over."""
    spare = [at for at in range(1, len(in_file)) if in_file[at] not in regular]
    yield 0
    for character in regular[1:]:
        if (at := in_file.find(character, 1)) > 0:
            yield at
        elif spare:
            yield spare.pop(0)
