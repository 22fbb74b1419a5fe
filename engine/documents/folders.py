"""Reads files and folders as texts. Files that are the parts of one text make one `Document`."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import PurePath

from engine.documents.containers.detect_format import OpenedFile
from engine.documents.containers.joined import joined
from engine.documents.document import Document
from engine.documents.folder_reading.evidence import field_evidence
from engine.documents.folder_reading.grouping import Group, grouped, series_of
from engine.documents.folder_reading.quick_open import open_found
from engine.documents.folder_reading.walk import FoundFile, GivenBytes, found_files
from engine.documents.load import recognised_document
from engine.documents.locations import Location, Locator
from engine.documents.nothing_found import causes
from engine.editions.reading import Reading
from engine.errors import InputError, NoVerseError, TajweedError, UnreadKindError, UsageError
from engine.files import SIZE_LIMIT, PathLike
from engine.progress import Progress, reporting
from engine.translation import phrase

__all__ = ["BrokenFile", "FoundFile", "GivenBytes", "PassedOver", "Text", "read_texts"]

OTHER_KIND = phrase("of a kind that is not read")
NO_ARABIC = phrase("without Arabic")
NO_VERSE = phrase("with Arabic but no verse")

_SHARE_OF_OPENING = 0.2


@dataclass(frozen=True)
class Text:
    """Its document may be refused. It lacks verses only if the user named one of its files."""

    document: Document
    files: tuple[FoundFile, ...]
    """In the order of their cells."""

    @property
    def has_verses(self) -> bool:
        """If it was opened for everything, any vowelled Arabic counts."""
        document = self.document
        return bool(document.verses) and (document._layout.layout.has_verses or document.everything)

    def location(self, cell: int, offset: int) -> Location:
        return self._locator.location(cell, offset)

    def file_of(self, cell: int) -> FoundFile:
        return self.files[self._locator.file_index(cell)]

    @cached_property
    def _locator(self) -> Locator:
        return Locator(self.document)


@dataclass(frozen=True)
class BrokenFile:
    """A file that may have verses, or that the user named, and that could not be read."""

    file: FoundFile
    error: TajweedError
    """Its message names the cause, and the file or its text."""


@dataclass(frozen=True)
class PassedOver:
    """A file of a folder that has no text of ours, and with which nothing is wrong."""

    file: FoundFile
    reason: str
    """`OTHER_KIND`, `NO_ARABIC` or `NO_VERSE`."""


Outcome = Text | BrokenFile | PassedOver


def read_texts(
    paths: Iterable[PathLike | GivenBytes],
    source: str | None,
    reading: Reading,
    field: str | None = None,
    *,
    detect: bool = True,
    everything: bool = False,
    progress: Progress | None = None,
) -> Iterator[Outcome]:
    """Every file is in exactly one outcome. The other arguments are those of `read_document`.

    A text is read only when it is asked for, so a caller that keeps none needs the memory of one.
    """
    report = progress or (lambda _: None)
    files = _Files(found_files(paths), reading, lambda share: report(share * _SHARE_OF_OPENING))
    yield from files.broken
    read = partial(recognised_document, named=source, reading=reading, field=field, detect=detect)
    passed_over, in_texts, done = files.passed_over, list[FoundFile](), 0
    for group in files.groups:
        for outcome in files.outcomes(group, partial(read, everything=everything)):
            if isinstance(outcome, PassedOver):
                passed_over.append(outcome)
                continue
            if isinstance(outcome, Text) and len(outcome.files) > 1:
                in_texts += outcome.files
            yield outcome
        done += len(group.files)
        report(_SHARE_OF_OPENING + (1 - _SHARE_OF_OPENING) * done / len(files.with_arabic))
    yield from _judged_by_siblings(passed_over, in_texts)


class _Files:
    """Opens each file, and sorts those with Arabic into groups."""

    def __init__(self, found: list[FoundFile], reading: Reading, progress: Progress) -> None:
        self.broken, self.passed_over = list[BrokenFile](), list[PassedOver]()
        self.with_arabic: list[FoundFile] = []
        self._kept: dict[int, OpenedFile] = {}
        self._shows_verses: set[int] = set()
        described, alone, size = {}, [], 0
        for file in reporting(found, len(found), progress):
            if (opened := self._opened(file)) is None:
                continue
            number, container = len(self.with_arabic), opened.container
            self.with_arabic.append(file)
            size += len(container.text or "") or sum(len(each.text) for each in container.cells)
            # Beyond what one file may hold, a file is opened again when its turn comes.
            if size <= SIZE_LIMIT or file.is_named:
                self._kept[number] = opened
            if len(found) == 1 or file.path is None or not container.cells:
                alone.append(Group([number], False))
                self._shows_verses.add(number)
                continue
            fields = field_evidence(container, reading.outline)
            described[number] = (file.name, fields)
            if any(each.is_mostly_quran for each in fields.values()):
                self._shows_verses.add(number)
        numbers = list(described)
        self.groups = alone + [
            group._replace(files=[numbers[n] for n in group.files])
            for group in (grouped(list(described.values())) if described else ())
        ]

    def outcomes(self, group: Group, read: Callable[..., Document]) -> list[Outcome]:
        files = tuple(self.with_arabic[n] for n in group.files)
        is_named, name = any(each.is_named for each in files), _name(files)
        try:
            parts = [(self.with_arabic[n].name, self._reopened(n)) for n in group.files]
            document = read(joined(parts, name, group.have_own_keys), name=name)
        except (InputError, UsageError) as error:
            lacks_the_field = isinstance(error, UsageError) and self._shows_verses.isdisjoint(
                group.files
            )
            if is_named or not (isinstance(error, NoVerseError) or lacks_the_field):
                return [BrokenFile(each, error) for each in files]
        else:
            if (text := Text(document, files)).has_verses or is_named:
                return [text]
        return [PassedOver(each, NO_VERSE) for each in files]

    def _opened(self, file: FoundFile) -> OpenedFile | None:
        try:
            opened = open_found(file)
        except InputError as error:
            if isinstance(error, UnreadKindError) and not file.is_named:
                self.passed_over.append(PassedOver(file, OTHER_KIND))
            else:
                self.broken.append(BrokenFile(file, error))
            return None
        if opened and (opened.container.cells or file.is_named):
            return opened
        self.passed_over.append(PassedOver(file, NO_ARABIC))
        return None

    def _reopened(self, number: int) -> OpenedFile:
        file = self.with_arabic[number]
        if opened := self._kept.pop(number, None) or open_found(file):
            return opened
        raise InputError(f"{file.name} was changed while it was being read")


def _name(files: tuple[FoundFile, ...]) -> str:
    """As in `data/*.json`."""
    if len(files) == 1:
        return files[0].name
    paths = [PurePath(each.name) for each in files]
    levels = zip(*(each.parent.parts for each in paths), strict=False)
    folders = (level[0] if len(set(level)) == 1 else "*" for level in levels)
    return PurePath(*folders, f"*{paths[0].suffix}").as_posix()


def _judged_by_siblings(
    passed_over: list[PassedOver], in_texts: list[FoundFile]
) -> Iterator[PassedOver | BrokenFile]:
    """A file that was cut off before its first verse shows its fault only by where it stands."""
    series = Counter(series_of(each.name) for each in in_texts)
    series.subtract(series_of(each.file.name) for each in passed_over)
    kinds = Counter(_kind_and_folder(each) for each in in_texts)
    kinds.subtract(_kind_and_folder(each.file) for each in passed_over)
    for each in passed_over:
        file, is_in_series = each.file, series[series_of(each.file.name)] > 0
        if not (is_in_series or kinds[_kind_and_folder(file)] > 0):
            yield each
            continue
        try:
            opened = open_found(file, in_full=True)
        except InputError as error:
            yield BrokenFile(file, error)
            continue
        lack = f"{file.name} has no verse, unlike the files that are numbered with it"
        found = causes(opened.container) if opened else []
        yield BrokenFile(file, InputError("; ".join([lack, *found]))) if is_in_series else each


def _kind_and_folder(file: FoundFile) -> tuple[str, PurePath]:
    path = PurePath(file.name)
    return path.suffix, path.parent
