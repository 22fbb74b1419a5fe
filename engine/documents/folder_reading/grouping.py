"""Which files are the parts of one text.

Files belong together if they have one shape, show no different editions, and do not have the same
verses. A series, whose paths differ only in their numbers, needs no more evidence than that. Other
files must also be most of a sūrah or more, and lie in one folder, or under one name in folders
side by side.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import compress
from operator import or_
from pathlib import PurePath
from typing import NamedTuple, TypeVar

from engine.documents.containers.joined import ANY_KEY
from engine.documents.containers.limits import MOST_IN_VERSES
from engine.documents.folder_reading.evidence import Edition, FieldEvidence, FieldPath, editions_of

_Item = TypeVar("_Item")
_Fields = dict[FieldPath, FieldEvidence]

# A series that has its verses more often than this holds several editions. One that only has a
# verse or a file twice is one text with a fault, which a check should find.
_MOST_COPIES = 1.5


class Group(NamedTuple):
    files: list[int]
    """Their indexes, in the order of reading."""
    have_own_keys: bool
    """Whether each names its outermost key, sheet or table after its own part."""


class _File(NamedTuple):
    number: int
    name: str
    has_own_key: bool
    field: FieldPath
    evidence: FieldEvidence
    edition: Edition
    length: int


@dataclass
class _Text:
    series: list[list[_File]]
    edition: Edition
    verses: int
    is_a_part: bool
    """Whether it is Qurʾān and about a sūrah or more, and so no mere excerpt."""
    file_count: int

    @property
    def first(self) -> _File:
        return self.series[0][0]

    def add(self, other: "_Text") -> None:
        self.series += other.series
        self.edition |= other.edition
        self.verses |= other.verses
        self.file_count += other.file_count

    def can_take(self, other: "_Text") -> bool:
        fewer = min(self.verses.bit_count(), other.verses.bit_count())
        is_new = 2 * (self.verses & other.verses).bit_count() <= fewer
        are_parts = self.is_a_part and other.is_a_part
        return is_new and are_parts and self.edition.agrees_with(other.edition)


def series_of(name: str) -> str:
    return re.sub(r"\d+", "0", name)


def grouped(files: Sequence[tuple[str, _Fields]]) -> list[Group]:
    """Each file has its path, and its fields with Arabic. They come in natural order."""
    groups = []
    for shaped in _by(_described(files), lambda each: (_suffix(each.name), each.field)):
        texts = [
            _text(part)
            for series in _by(shaped, lambda each: series_of(each.name))
            for edition in _by_edition(series)
            for part in _without_copies(edition)
        ]
        texts = _merged(texts, lambda path: path.parent)
        texts = _merged(texts, lambda path: series_of(str(path.parent)))
        texts = _merged(texts, lambda path: (path.parent.parent, series_of(path.name)))
        groups += [group for text in texts for group in _within_limit(text)]
    return sorted(groups, key=lambda group: min(group.files))


def _described(files: Sequence[tuple[str, _Fields]]) -> list[_File]:
    """Of a file's fields it takes the one that most files have the Qurʾān in."""
    own_keys = _have_own_keys(files)
    all_fields = [
        {(ANY_KEY, *path[1:]) if has_own_key else path: each for path, each in fields.items()}
        for (_, fields), has_own_key in zip(files, own_keys, strict=True)
    ]
    lengths: Counter[FieldPath] = Counter()
    for fields in all_fields:
        lengths.update({path: e.length for path, e in fields.items() if e.is_mostly_quran})

    def best(fields: _Fields) -> FieldPath:
        most = max(each.verses.bit_count() for each in fields.values())
        rich = (path for path, each in fields.items() if 2 * each.verses.bit_count() >= most)
        return max(rich, key=lambda path: (lengths[path], path))

    chosen = [*map(best, all_fields)]
    # A short āyah shows too little to choose by, so a series follows most of its files.
    for series in _by(range(len(files)), lambda n: series_of(files[n][0])):
        ((usual, _),) = Counter(chosen[n] for n in series).most_common(1)
        for n in series:
            chosen[n] = usual if usual in all_fields[n] else chosen[n]
    evidence = [fields[path] for fields, path in zip(all_fields, chosen, strict=True)]
    editions = editions_of([each.sample for each in evidence])
    return [
        _File(n, name, own_keys[n], chosen[n], evidence[n], editions[n], _length(fields))
        for n, (name, fields) in enumerate(files)
    ]


def _have_own_keys(files: Sequence[tuple[str, _Fields]]) -> list[bool]:
    """As in {"al-Ikhlas": […]}: a file has all under one key, which none beside it has."""
    keys = [{path[:1] for path in fields} for _, fields in files]
    places = [(series_of(str(PurePath(name).parent)), _suffix(name)) for name, _ in files]
    uses = Counter((place, key) for place, own in zip(places, keys, strict=True) for key in own)
    is_alone = [
        len(own) == 1 and () not in own and uses[place, min(own)] == 1
        for place, own in zip(places, keys, strict=True)
    ]
    counts = Counter(compress(places, is_alone))
    return [alone and counts[place] > 1 for place, alone in zip(places, is_alone, strict=True)]


def _by_edition(series: list[_File]) -> list[list[_File]]:
    """Files that show little go with the edition that most files have."""
    editions: list[tuple[Edition, list[_File]]] = []
    for alike in sorted(_by(series, lambda each: each.edition), key=_weight, reverse=True):
        own = alike[0].edition
        agreeing = [n for n, (edition, _) in enumerate(editions) if edition.agrees_with(own)]
        if agreeing:
            n = max(agreeing, key=lambda n: len(editions[n][1]))
            editions[n] = (editions[n][0] | own, editions[n][1] + alike)
        else:
            editions.append((own, alike))
    return [sorted(files, key=lambda each: each.number) for _, files in editions]


def _weight(alike: list[_File]) -> tuple[int, int]:
    return len(alike), len(alike[0].edition.ways)


def _without_copies(series: list[_File]) -> list[list[_File]]:
    verses = [each.evidence.verses for each in series if each.evidence.is_mostly_quran]
    if sum(map(int.bit_count, verses)) <= _MOST_COPIES * reduce(or_, verses, 0).bit_count():
        return [series]
    # The number that tells the editions apart is likelier to come first, as in v2/112.json.
    numbers = [re.findall(r"\d+", each.name) for each in series]
    at = next((n for n, each in enumerate(zip(*numbers, strict=True)) if len(set(each)) > 1), None)
    parts = _by(range(len(series)), lambda n: n if at is None else numbers[n][at])
    return [each for part in parts for each in _without_copies([series[n] for n in part])]


def _text(series: list[_File]) -> _Text:
    quran = [each.evidence for each in series if each.evidence.is_mostly_quran]
    return _Text(
        [series],
        reduce(or_, {each.edition for each in series}),
        reduce(or_, (each.verses for each in quran), 0),
        2 * len(quran) > len(series) and sum(each.share_of_a_part for each in quran) > 0.5,
        len(series),
    )


def _merged(texts: list[_Text], neighbourhood: Callable[[PurePath], Hashable]) -> list[_Text]:
    result = []
    for neighbours in _by(texts, lambda each: neighbourhood(PurePath(each.first.name))):
        merged: list[_Text] = []
        for text in sorted(neighbours, key=lambda each: -len(each.edition.ways)):
            if takers := [each for each in merged if each.can_take(text)]:
                max(takers, key=lambda each: each.file_count).add(text)
            else:
                merged.append(text)
        result += merged
    return result


def _within_limit(text: _Text) -> Iterator[Group]:
    """Files with names for numbers are put in the order of the print."""
    files, length = list[int](), 0
    for series in sorted(text.series, key=lambda each: max(f.evidence.middle for f in each)):
        for file in series:
            if files and length + file.length > MOST_IN_VERSES:
                yield Group(files, text.first.has_own_key)
                files, length = [], 0
            files.append(file.number)
            length += file.length
    yield Group(files, text.first.has_own_key)


def _length(fields: _Fields) -> int:
    return sum(each.length for each in fields.values())


def _suffix(name: str) -> str:
    return PurePath(name).suffix.lower()


def _by(items: Iterable[_Item], key: Callable[[_Item], Hashable]) -> list[list[_Item]]:
    groups = defaultdict(list)
    for item in items:
        groups[key(item)].append(item)
    return list(groups.values())
