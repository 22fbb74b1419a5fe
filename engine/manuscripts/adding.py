"""Collates transcriptions with the print of the default reading, and puts them in the library."""

import hashlib
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from typing import NamedTuple

from engine.collation.collate import collate
from engine.editions.reading import Reading
from engine.editions.registry import default_reading
from engine.errors import InputError, UsageError
from engine.files import PathLike
from engine.manuscripts.collated_words import written_words
from engine.manuscripts.extents import runs_of
from engine.manuscripts.library import Entry, Library, StoredFile
from engine.manuscripts.records import Manuscript
from engine.processes import on_all_cores
from engine.progress import Progress
from engine.version import VERSION
from engine.witnesses.load import bytes_witness
from engine.witnesses.model import Witness
from engine.witnesses.profiles import Profile, parse_profile, shipped_profiles
from engine.witnesses.sources import SourceFile, source_files


class Remark(NamedTuple):
    file: str
    text: str


@dataclass
class Additions:
    """The ids of the manuscripts, by what became of them."""

    added: list[str] = field(default_factory=list)
    replaced: list[str] = field(default_factory=list)
    unchanged: list[str] = field(default_factory=list)
    skipped: list[Remark] = field(default_factory=list)
    warnings: list[Remark] = field(default_factory=list)

    @property
    def kept(self) -> list[str]:
        return [*self.added, *self.replaced, *self.unchanged]


class _Job(NamedTuple):
    id: str
    fingerprint: str
    file: StoredFile


class _Outcome(NamedTuple):
    id: str
    entry: Entry | None
    remarks: Sequence[str]
    """The warnings; or, without an entry, why there is none."""


def add_manuscripts(
    paths: Sequence[PathLike],
    profile: Profile | None = None,
    at: str | None = None,
    progress: Progress | None = None,
) -> Additions:
    """If `progress` raises, the manuscripts that were finished stay in the library."""
    files = list(source_files(paths))
    if at is not None and len(files) > 1:
        raise UsageError("--at gives the place of one transcription; add the others without it")
    return _Adder(files, profile.toml if profile else "", at, progress).run()


def stored_witness(file: StoredFile, reading: Reading) -> Witness:
    profile = parse_profile(file.profile, file.name) if file.profile else None
    return bytes_witness(file.data, None, file.name, reading, None, profile=profile)


class _Adder:
    def __init__(
        self, files: list[SourceFile], profile: str, at: str | None, progress: Progress | None
    ) -> None:
        self._files, self._profile, self._at, self._progress = files, profile, at, progress
        self._library, self._result = Library(), Additions()
        self._fingerprints = self._library.fingerprints()
        self._taken: dict[str, SourceFile] = {}
        self._bytes_done, self._bytes = 0, max(sum(each.size for each in files), 1)

    def run(self) -> Additions:
        waiting = self._files
        # Of the files with one id, the first that has a transcription gets it.
        while waiting:
            firsts = {each.id: each for each in reversed(waiting)}
            waiting = [each for each in waiting if each is not firsts[each.id]]
            with closing(on_all_cores(_collated, self._jobs(firsts), self._report)) as outcomes:
                for outcome in outcomes:
                    self._take(firsts[outcome.id], outcome)
        for each in vars(self._result).values():
            each.sort()
        return self._result

    def _jobs(self, files: dict[str, SourceFile]) -> Iterator[_Job]:
        """The longest come first, so that no core is left alone with one at the end."""
        for file in sorted(files.values(), key=lambda each: -each.size):
            try:
                stored = StoredFile(file.name, self._profile, self._at, file.read())
            except InputError as error:
                self._take(file, _Outcome(file.id, None, [str(error)]))
                continue
            fingerprint = _fingerprint(stored)
            is_known = self._fingerprints.get(file.id) == fingerprint
            if is_known:
                if self._taken.setdefault(file.id, file) is file:
                    self._result.unchanged.append(file.id)
                self._finish(file)
            elif file.id in self._taken:
                cause = f"{self._taken[file.id].path} has the same name; rename one of them"
                self._take(file, _Outcome(file.id, None, [cause]))
            else:
                yield _Job(file.id, fingerprint, stored)

    def _take(self, file: SourceFile, outcome: _Outcome) -> None:
        result, remarks = self._result, [Remark(file.path, each) for each in outcome.remarks]
        if outcome.entry is None:
            result.skipped += remarks
        else:
            self._library.keep(outcome.entry)
            (result.replaced if file.id in self._fingerprints else result.added).append(file.id)
            result.warnings += remarks
            self._taken[file.id], self._fingerprints[file.id] = file, outcome.entry.fingerprint
        self._finish(file)

    def _finish(self, file: SourceFile) -> None:
        self._bytes_done += file.size
        self._report()

    def _report(self) -> None:
        if self._progress:
            self._progress(self._bytes_done / self._bytes)


def _fingerprint(file: StoredFile) -> str:
    """A new release may read the same file better, so it is collated again."""
    profiles = [each.toml for each in shipped_profiles().values()]
    choices = repr((VERSION, profiles, file.profile, file.at)).encode()
    return hashlib.sha256(choices + file.data).hexdigest()


def _collated(job: _Job) -> _Outcome:
    try:
        witness = stored_witness(job.file, default_reading())
        _check_is_manuscript(witness, is_vouched_for=bool(job.file.profile))
        collation = collate(witness, job.file.at)
    except InputError as error:
        return _Outcome(job.id, None, [str(error)])
    words = list(written_words(collation))
    if not (extent := runs_of(each.position for each in words if not each.is_added)):
        return _Outcome(job.id, None, collation.warnings[:1] or ["none of its letters is extant"])
    catalogue = witness._catalogue
    manuscript = Manuscript(
        job.id,
        witness.name,
        witness.credit,
        witness.description,
        catalogue.date,
        catalogue.script,
        catalogue.provenance,
        word_count=sum(map(len, extent)),
        page_count=len({each.folio for each in words}),
    )
    entry = Entry(manuscript, job.fingerprint, extent, job.file, words)
    warnings = [*witness.warnings, *collation.warnings]
    if catalogue.date.text and not catalogue.date.is_known:
        warnings.append(
            f"it counts as undated, since {catalogue.date.text!r} is no span of years like 650-750"
        )
    return _Outcome(job.id, entry, warnings)


def _check_is_manuscript(witness: Witness, is_vouched_for: bool) -> None:
    """A commentary that quotes the print must not pass for one more manuscript that agrees."""
    if not witness._text.groups:
        raise InputError("it has no transcription")
    if not witness.is_transcription:
        raise InputError("it is a printed text or a table, and not a transcription")
    has_folios = any(each.folio for each in witness.lines)
    if not (
        witness._catalogue.is_manuscript or has_folios or witness.is_unvowelled or is_vouched_for
    ):
        raise InputError(
            "it has vowels, no folios and no msDesc; if it is a manuscript, choose its profile"
        )
