"""Writes changed words back into a file's tokens, touching only the characters that changed."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from engine.documents.containers.cells import Edits
from engine.documents.decoded_file import DecodedFile
from engine.documents.token_edits import TokenChange, around_inserts, changed_tokens
from engine.documents.tokens import WORD_WITH_SIGNS, without_unseen
from engine.editions.corpus import Verse
from engine.errors import InputError
from engine.script.alphabet import from_bundled
from engine.script.edits import Edit
from engine.script.encodings.encode import encode
from engine.script.encodings.model import Spelling
from engine.script.encodings.substitution import respellings

TokenEdit = tuple[int, int, str | None]
"""The index of a verse, that of a token in it, and the new token. None stands for one that cannot
be written safely, so that the old one stays."""


class WriteBack(NamedTuple):
    edits: Edits
    tokens: list[TokenEdit]
    """The same edits, verse by verse, with those that are not made."""


# The verse, the number of the token in it, its cell, its offset, and the fields of its
# `TokenChange`. There are tens of thousands, and plain tuples save a twentieth of `remove`.
_Wanted = tuple[int, int, int, int, tuple[str, str, str, str]]


def patches(
    source: DecodedFile, verses: Sequence[Verse], like: DecodedFile | None = None
) -> WriteBack:
    """New marks are spelt as the file spells its own, or as `like` does."""
    spelling = like.model if like else source.spelling
    changed = [index for index, verse in enumerate(verses) if verse != source.verses[index]]
    wanted, replaced = _wanted(source, verses, changed, like, every_word=False)
    written = changed_tokens(_distinct(wanted), spelling)
    return _write_back(wanted, written, _whole_verses(source, verses, replaced, spelling))


def respelt(
    source: DecodedFile,
    verses: Sequence[Verse],
    spelling: Spelling,
    like: DecodedFile | None = None,
) -> WriteBack:
    """Every word that is understood, in another spelling.

    What is foreign stays. Without a file to follow, it stays only if it can be seen.
    """
    wanted, replaced = _wanted(source, verses, range(len(verses)), like, every_word=True)
    changes = _distinct(wanted)
    table = respellings((each.new for each in changes), spelling.substitutions)
    written = {
        each: around_inserts(each.token if like else without_unseen(each.token), table[each.new])
        for each in changes
    }
    # A file may spell one word against its own habits.
    irregular = [each for each in changes if each.model not in ("", written[each])]
    written |= {e: new for e, new in changed_tokens(irregular, spelling).items() if new == e.model}
    return _write_back(wanted, written, _whole_verses(source, verses, replaced, spelling))


def _wanted(
    source: DecodedFile,
    verses: Sequence[Verse],
    indexes: Iterable[int],
    like: DecodedFile | None,
    every_word: bool,
) -> tuple[list[_Wanted], list[int]]:
    """The changes of tokens, and the verses in which a program has put other words."""
    wanted: list[_Wanted] = []
    replaced, models = [], _model_tokens(source, like)
    for index in indexes:
        old = source.lines[index]
        new = WORD_WITH_SIGNS.split(from_bundled(verses[index].text))
        if old[::2] != new[::2]:
            replaced.append(index)
            continue
        unknown = source.unknown.get(index, ())
        if len(in_model := models.get(index, [])) != len(old) // 2:
            in_model = [""] * (len(old) // 2)
        words = zip(source.tokens(index), old[1::2], new[1::2], in_model, strict=True)
        wanted += [
            (index, number, cell, start, (token, before, after, model))
            for number, ((cell, start, token), before, after, model) in enumerate(words)
            if before != after or (every_word and number not in unknown)
        ]
    return wanted, replaced


def _distinct(wanted: list[_Wanted]) -> list[TokenChange]:
    return [*map(TokenChange._make, dict.fromkeys([each[-1] for each in wanted]))]


def _write_back(
    wanted: list[_Wanted], written: Mapping[Any, str], whole: Iterable[tuple[int, Edit]]
) -> WriteBack:
    edits: dict[int, list[Edit]] = defaultdict(list)
    tokens = []
    for index, number, cell, start, change in wanted:
        old, new = change[0], written.get(change)
        if new != old:
            tokens.append((index, number, new))
            if new is not None:
                edits[cell].append(Edit(start, start + len(old), new))
    for cell, edit in whole:
        edits[cell].append(edit)
    return WriteBack({cell: sorted(each) for cell, each in edits.items()}, tokens)


def _whole_verses(
    source: DecodedFile, verses: Sequence[Verse], indexes: Iterable[int], spelling: Spelling
) -> Iterator[tuple[int, Edit]]:
    for index in indexes:
        if len(pieces := source.layout.entries[index].pieces) > 1:
            raise InputError(
                f"{verses[index].label} has other words than its rows in {source.name}"
            )
        cell, start, end = pieces[0]
        yield cell, Edit(start, end, encode(from_bundled(verses[index].text), spelling))


def _model_tokens(source: DecodedFile, like: DecodedFile | None) -> dict[int, list[str]]:
    """For each verse of `source`, the tokens of the same verse in the file to follow."""
    if like is None:
        return {}
    parts = dict(zip(_keys(like.verses), like.parts, strict=True))
    return {
        index: [token for piece in parts[key] for token in piece[1::2]]
        for index, key in enumerate(_keys(source.verses))
        if key in parts
    }


def _keys(verses: Sequence[Verse]) -> Iterator[tuple[int, int, int]]:
    """Verses without a number, and the parts of one verse, are told apart by their order."""
    seen: Counter[tuple[int, int]] = Counter()
    for verse in verses:
        number = verse[:2] if verse.surah else (0, 0)
        seen[number] += 1
        yield (*number, seen[number])
