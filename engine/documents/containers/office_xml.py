"""The XML of Word and Excel. It is read as a stream, since a tree takes forty times its size.

Changes are put into its bytes, so all else stays as it was.
"""

import codecs
import html
import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import accumulate
from xml.parsers import expat

from engine.documents.containers.limits import Budget, beyond
from engine.errors import InputError
from engine.script.edits import Edit, edits_between

Attributes = dict[str, str]
Patch = tuple[int, int, bytes]

_TAG = re.compile(rb"""<(?:[^>"']++|"[^"]*+"|'[^']*+')*+>""")
_CHUNK, _LONGEST_TAG, _DEEPEST = 2_000_000, 10_000_000, 1000


class Part:
    def __init__(self, data: bytes, name: str) -> None:
        """`name` is that of the whole file."""
        marks = {codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}
        self._wide = marks.get(data[:2])
        self.data = data.decode(self._wide).encode() if self._wide else data
        self.name = name

    def scan(
        self,
        opened: Callable[[str, Attributes, int], object],
        closed: Callable[[str, str, int], object],
    ) -> None:
        """Calls them with each tag's name, as "namespace name", and its offset.

        `closed` also gets the text since the last tag.
        """
        parser = expat.ParserCreate("utf-8", " ")
        pieces: list[str] = []
        depth = 0

        def start(tag: str, attributes: Attributes) -> None:
            nonlocal depth
            if (depth := depth + 1) > _DEEPEST:
                raise InputError(f"{self.name} is XML nested more than {_DEEPEST} deep")
            pieces.clear()
            opened(tag, attributes, parser.CurrentByteIndex)

        def end(tag: str) -> None:
            nonlocal depth
            depth -= 1
            closed(tag, "".join(pieces), parser.CurrentByteIndex)
            pieces.clear()

        def refuse(*_: object) -> None:
            raise InputError(f"{self.name} declares XML entities, which are not read")

        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler, parser.EntityDeclHandler = pieces.append, refuse
        try:
            for at in range(0, len(self.data), _CHUNK):
                parser.Parse(self.data[at : at + _CHUNK])
                if at - parser.CurrentByteIndex > _LONGEST_TAG:
                    raise beyond(self.name, f"{_LONGEST_TAG:,} bytes in one tag")
            parser.Parse(b"", True)
        finally:  # These refer to the parser, and would keep the part in memory.
            parser.StartElementHandler = parser.EndElementHandler = None

    def elements(self, *names: str) -> list[tuple[str, Attributes]]:
        """Those with these names, whatever the namespace of each name and attribute."""
        found, budget = [], Budget(self.name)

        def opened(tag: str, attributes: Attributes, _: int) -> None:
            if local(tag) in names:
                budget.spend(len(attributes) + 5)
                found.append((local(tag), {local(key): each for key, each in attributes.items()}))

        self.scan(opened, lambda *_: None)
        return found

    def tag_end(self, start: int) -> int:
        tag = _TAG.match(self.data, start)
        assert tag
        return tag.end()

    def with_text(self, start: int, end: int, text: str, keep_space: bool = True) -> Patch:
        """For the element whose two tags start at these offsets."""
        tag = self.data[start : self.tag_end(start)]
        if keep_space and text != text.strip() and b"xml:space" not in tag:
            tag = tag[:-1] + b' xml:space="preserve">'
        return start, end, tag + html.escape(text, quote=False).replace("\r", "&#13;").encode()

    def patched(self, patches: Iterable[Patch]) -> bytes:
        data = spliced_bytes(self.data, patches, 0, len(self.data))
        return data.decode().encode(self._wide) if self._wide else data


def local(tag: str) -> str:
    return tag[tag.rfind(" ") + 1 :]


def spliced_bytes(data: bytes, patches: Iterable[Patch], start: int, end: int) -> bytes:
    result, view = bytearray(), memoryview(data)
    for first, last, new in sorted(patches):
        result += view[start:first]
        result += new
        start = last
    result += view[start:end]
    return bytes(result)


def run_edits(runs: Sequence[str], edits: Iterable[Edit]) -> Iterator[tuple[int, list[Edit]]]:
    """Shares the edits of a formatted text out among its runs. A new mark joins its letter's."""
    text, starts = "".join(runs), [0, *accumulate(map(len, runs))]
    run, pending = -1, list[Edit]()
    for edit in edits:
        for start, end, new in edits_between(text[edit.start : edit.end], edit.text, edit.start):
            for at in range(start, end) or [max(start - 1, 0)]:
                if (number := bisect_right(starts, at) - 1) != run and pending:
                    yield run, pending
                    pending = []
                run, offset = number, starts[number]
                if start == end:
                    pending.append(Edit(start - offset, start - offset, new))
                else:
                    pending.append(Edit(at - offset, at - offset + 1, new if at == start else ""))
    if pending:
        yield run, pending
