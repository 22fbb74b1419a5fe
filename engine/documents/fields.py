"""Which columns or keys of a file hold the Qurʾānic text: by their content, then by their names."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeVar

import regex

from engine.documents.concordance import Concordance, has_vowel
from engine.documents.containers.cells import Cell
from engine.documents.recognition.print_index import consonants_of
from engine.documents.tokens import split, without_inserts
from engine.errors import UsageError
from engine.script.encodings.detect import is_modern
from engine.script.skeleton import loose

_Item = TypeVar("_Item")

_OTHER_NAME = regex.compile(
    r"(?i)name|title|transl|tafs|note|comment|descr|emla|imla|simple|clean|search|root|lemma"
    r"|اسم|عنوان|تفسير|ترجمة"
)
_USUAL_NAME = regex.compile(r"(?i)text|uthman|ay[ae]|verse|arab|content|word|orig|نص|ية$")
_UTHMANI = regex.compile("[\u0671\u06d6-\u06ed\u08f0-\u08f2]")
_SAMPLED_CELLS, _SAMPLED_CHARACTERS = 60, 600
_MOST_CHOICES = 8
_FEW_ROWS = 3

FieldNames = dict[tuple[str, ...], str]
"""For every field with Arabic, the shortest name that tells it from the others."""


class Field(NamedTuple):
    path: tuple[str, ...]
    cells: list[int]
    """Their indexes."""
    sample: list[list[str]]
    """The words of some of them."""

    @property
    def name(self) -> str:
        return ".".join(self.path)

    @property
    def words(self) -> list[str]:
        return [word for cell in self.sample for word in cell]


class Choice(NamedTuple):
    texts: list[Field]
    basmalas: list[Field]
    names: FieldNames
    passed_over: list[Field]
    """Those that are as Qurʾānic as the chosen ones, and have the same verses."""


class Choices(NamedTuple):
    likeliest_first: Iterable[Choice]
    names: FieldNames


class _Merit(NamedTuple):
    is_named_as_text: bool
    is_vowelled: bool
    is_not_modern: bool
    is_found: bool
    has_usual_name: bool
    has_uthmani_signs: bool


def spread(items: Sequence[_Item], count: int) -> Sequence[_Item]:
    return items[:: max(len(items) // count, 1)]


def words_of(text: str, concordance: Concordance) -> list[str]:
    return [word for word in map(without_inserts, split(text, concordance)[1::2]) if loose(word)]


def field_choices(
    cells: list[Cell], wanted: str | None, name: str, concordance: Concordance
) -> Choices:
    fields = _fields(cells, concordance)
    names = _short_names(fields)
    if wanted is None:
        return Choices(_by_merit(fields, names, cells, concordance), names)
    texts = [each for each in fields if f".{each.name}".lower().endswith(f".{wanted}".lower())]
    texts = [each for each in texts if names[each.path] == wanted] or texts
    if not texts:
        known = listed_names(names) or "none"
        raise UsageError(f"{name} has no field {wanted!r} with Arabic; it has {known}")
    return Choices([Choice(texts, [], names, [])], names)


def _by_merit(
    fields: list[Field], names: FieldNames, cells: list[Cell], concordance: Concordance
) -> Iterator[Choice]:
    basmalas = [each for each in fields if _are_all(each, concordance.is_basmala)]
    merits = [(_merit(each, concordance), each) for each in fields if each not in basmalas]
    ranked = sorted(
        ((merit, each) for merit, each in merits if _may_be_text(merit, each, concordance)),
        key=lambda pair: (pair[0], len(pair[1].words) / len(pair[1].sample)),
        reverse=True,
    )
    for number, (best, first) in enumerate(ranked[:_MOST_CHOICES]):
        texts, passed_over = [first], list[Field]()
        for merit, each in ranked[number + 1 :]:
            if merit[:2] == best[:2] and merit.is_found and merit.is_not_modern:
                (passed_over if _repeats(each, texts, cells) else texts).append(each)
        alike = [each for each in basmalas if _merit(each, concordance)[1:3] == best[1:3]]
        yield Choice(texts, alike, names, passed_over)
    if basmalas or not fields:
        yield Choice(basmalas, [], names, [])


def _fields(cells: list[Cell], concordance: Concordance) -> list[Field]:
    indexes = defaultdict(list)
    for number, cell in enumerate(cells):
        indexes[cell.field].append(number)

    def sample(numbers: list[int]) -> list[list[str]]:
        texts = (cells[n].text[:_SAMPLED_CHARACTERS] for n in spread(numbers, _SAMPLED_CELLS))
        return [words for text in texts if (words := words_of(text, concordance))]

    fields = (Field(path, numbers, sample(numbers)) for path, numbers in indexes.items())
    return [each for each in fields if each.sample]


def _short_names(fields: list[Field]) -> FieldNames:
    endings: dict[tuple[str, ...], int] = defaultdict(int)
    for each in fields:
        for start in range(len(each.path)):
            endings[each.path[start:]] += 1
    return {
        path: ".".join(
            next((path[n:] for n in reversed(range(len(path))) if endings[path[n:]] == 1), path)
        )
        for path, _, _ in fields
    }


def listed_names(names: FieldNames) -> str:
    return ", ".join(list(names.values())[:12]) + (", …" if len(names) > 12 else "")


def _are_all(field: Field, test: Callable[[str], object]) -> bool:
    return all(test(" ".join(words)) for words in field.sample)


def _merit(field: Field, concordance: Concordance) -> _Merit:
    words, text = field.words, " ".join(field.words)
    cells = (consonants_of(" ".join(each)) for each in field.sample)
    found = sum(map(concordance.index.share_found, cells)) / len(field.sample)
    is_vowelled = sum(has_vowel(each) or bool(_UTHMANI.search(each)) for each in words) > 0.7 * len(
        words
    )
    return _Merit(
        is_named_as_text=not _OTHER_NAME.search(".".join(field.path[-1:])),
        is_vowelled=is_vowelled,
        is_not_modern=not is_modern(text),
        is_found=found > 0.6,
        has_usual_name=bool(_USUAL_NAME.search(field.path[-1])),
        has_uthmani_signs=bool(_UTHMANI.search(text)),
    )


def _may_be_text(merit: _Merit, field: Field, concordance: Concordance) -> bool:
    names = sum(bool(concordance.surah_named(" ".join(words))) for words in field.sample)
    if names > 0.7 * len(field.sample) and not (merit.has_usual_name and merit.is_named_as_text):
        return False
    if len(field.sample) > _FEW_ROWS and all(each == field.sample[0] for each in field.sample):
        return False  # A sūrah's name, repeated in each of its rows.
    if regex.search(r"(?i)transl|tafs", ".".join(field.path[-2:])) and not merit.is_found:
        return False
    looks_right = merit.has_usual_name or merit.is_vowelled
    return merit.is_found or (merit.is_named_as_text and looks_right)


def _repeats(field: Field, chosen: list[Field], cells: list[Cell]) -> bool:
    """Another spelling of the same verses, as against more verses in another sheet or key."""
    if field.path[-1] == chosen[0].path[-1] and _is_beside(field, chosen[0]):
        return False
    own = "".join(loose(cells[n].text) for n in field.cells[:12])
    pieces = [own[start:end] for start, end in pairwise(range(0, len(own) + 12, 12))][:40]
    whole = "".join(loose(cells[n].text) for each in chosen for n in each.cells[:400])
    return 2 * sum(piece in whole for piece in pieces) >= len(pieces)


def _is_beside(first: Field, second: Field) -> bool:
    """Whether two fields are alike but for their sheet or key, and begin with other verses."""
    differs = loose(" ".join(first.words[:12])) != loose(" ".join(second.words[:12]))
    are_verses = all(len(each.words) > len(each.sample) for each in (first, second))
    return len(first.path) == len(second.path) and differs and are_verses
