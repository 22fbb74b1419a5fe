"""What a Word or Excel file holds that may be its text, and is not read."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from zipfile import BadZipFile
from zlib import error as ZlibError

from engine.documents.containers.archives import Package

_ARABIC = re.compile(rb"(?:[\xd8\xd9][\x80-\xbf]|&#1[56]\d\d;|=D[89]=[89AB]\w){3}")
_OF_FORMATS = re.compile(r"(?i)docProps|theme|styles|settings|numbering|fontTable|\.rels")


def unread_parts(package: Package, read: Collection[str]) -> Iterator[str]:
    others = [each for each in package.paths if each not in read and not _OF_FORMATS.search(each)]
    with suppress(BadZipFile, ZlibError, EOFError):
        texts = (
            each for each in others if each.endswith((".xml", ".htm", ".html", ".mht", ".txt"))
        )
        if arabic := [each for each in texts if _ARABIC.search(package.member(each))]:
            listed = ", ".join(arabic[:4])
            yield f"it has Arabic in {listed}; comments, charts and such parts are not read"
    if any("embeddings/" in each or each.endswith((".docx", ".rtf")) for each in others):
        yield "it has other files embedded in it, which are not read"
    if any("media/" in each for each in others):
        yield "it has pictures, whose text is not read"
