"""The zip files of Word and Excel. Only the members that hold changed text are rewritten."""

import io
import zipfile
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import copy

from engine.errors import InputError
from engine.script.edits import Edit, edits_between, spliced

UNPACKED_LIMIT = 100_000_000


def member_names(data: bytes, name: str) -> list[str]:
    """`zipfile` gives no more of a member than its stated size, so those sizes bound the work."""
    with faults_named(name, "zip archive"), zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(each.file_size for each in archive.infolist()) > UNPACKED_LIMIT:
            limit = UNPACKED_LIMIT // 1_000_000
            raise InputError(f"{name} unpacks to more than the limit of {limit} MB")
        return archive.namelist()


@contextmanager
def faults_named(name: str, kind: str) -> Iterator[None]:
    """The libraries raise errors of many kinds for a damaged file."""
    damage = (zipfile.BadZipFile, zlib.error, EOFError, OSError, LookupError, SyntaxError)
    try:
        yield
    except InputError:
        raise
    except (*damage, ValueError, TypeError, AttributeError, RuntimeError) as error:
        cause = " ".join(str(error).split())[:120]
        raise InputError(f"{name} is a damaged {kind} ({cause}); save it again") from None


def member(data: bytes, name: str) -> bytes:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return archive.read(name)


def with_members(data: bytes, changed: Mapping[str, bytes]) -> bytes:
    if not changed:
        return data
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(result, "w") as new:
        for each in old.infolist():
            new.writestr(copy(each), changed.get(each.filename) or old.read(each))
    return result.getvalue()


def edited_runs(runs: Sequence[str], edits: Sequence[Edit]) -> list[str]:
    """The runs of a formatted text after edits to the whole. A new mark joins its letter's run."""
    text = "".join(runs)
    fine = (
        each for start, end, new in edits for each in edits_between(text[start:end], new, start)
    )
    units = iter(spliced(list(text), range(len(text)), fine))
    return ["".join(next(units) for _ in run) for run in runs]
