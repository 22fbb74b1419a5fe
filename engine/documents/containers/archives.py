"""The zip files of Word and Excel. Only the members that hold changed text are rewritten."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from copy import copy
from urllib.parse import unquote
from xml.parsers.expat import ExpatError

from engine.documents.containers.office_xml import Part
from engine.documents.containers.xml_text import check_memory
from engine.errors import InputError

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
    damage = (zipfile.BadZipFile, zlib.error, EOFError, OSError, LookupError, ExpatError)
    try:
        yield
    except InputError:
        raise
    except (*damage, ValueError, RuntimeError) as error:
        check_memory(error)
        cause = " ".join(str(error).split())[:120]
        raise InputError(f"{name} is a damaged {kind} ({cause}); save it again") from None


class Package:
    """An Office file: its parts, and how they refer to each other."""

    def __init__(self, data: bytes, name: str) -> None:
        self.name, self._data = name, data
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        self.paths = self._archive.namelist()
        self._spelt = {unquote(each).lower(): each for each in self.paths}
        for each in self._archive.infolist():
            is_usual = each.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
            if each.flag_bits & 1 or not is_usual:
                raise InputError(f"{name} is encrypted, or packed in a way that Office never uses")

    def member(self, path: str | zipfile.ZipInfo) -> bytes:
        entry = self._archive.getinfo(path) if isinstance(path, str) else path
        with self._archive.open(entry) as file:
            return file.read(entry.file_size + 1)  # Without a size, it would unpack all there is.

    def part(self, path: str) -> Part:
        return Part(self.member(path), self.name)

    def related(self, path: str) -> dict[str, tuple[str, str]]:
        """By id, the kind and path of the parts that a part refers to. The package itself is "".

        A kind is the last word of a type, which is the same in Strict and in Transitional files.
        """
        folder, last = posixpath.split(path)
        listing = self._spelt.get(posixpath.join(folder, "_rels", f"{last}.rels").lower())
        found = {}
        for _, each in self.part(listing).elements("Relationship") if listing else ():
            target = posixpath.normpath(posixpath.join("/", folder, unquote(each["Target"])))
            if each.get("TargetMode") != "External":
                spelt = self._spelt.get(target.lstrip("/").lower(), target[1:])
                found[each["Id"]] = (each["Type"].rpartition("/")[2], spelt)
        return found

    def related_paths(self, path: str, *kinds: str) -> list[str]:
        return [*dict.fromkeys(to for kind, to in self.related(path).values() if kind in kinds)]

    def main_path(self) -> str:
        if not (paths := self.related_paths("", "officeDocument")):
            raise ValueError("it does not name its main part")
        return paths[0]

    def with_members(self, changed: Mapping[str, bytes]) -> bytes:
        if not changed:
            return self._data
        result = io.BytesIO()
        with zipfile.ZipFile(result, "w") as new:
            for each in self._archive.infolist():
                new.writestr(copy(each), changed.get(each.filename) or self.member(each))
        return result.getvalue()
