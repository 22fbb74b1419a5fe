"""A user's text: its verses, decoded, and the way back to the file's own shape.

>>> from engine import quran
>>> verse = quran().verse("113:2")
>>> document = parse_document(f"113|2|{verse.text}\\r\\n")
>>> document.removed().render() == f"113|2|{verse.plain}\\r\\n"
True
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import regex

from engine.cascade import layers
from engine.cascade.running import Pass, result_of
from engine.documents.layout import Layout
from engine.documents.lines import read_lines
from engine.documents.own_exports import is_csv, read_csv, read_json
from engine.documents.tanzil_xml import read_xml
from engine.editions.corpus import Verse
from engine.editions.edition import HAFS, Edition
from engine.errors import InputError
from engine.files import SIZE_LIMIT, PathLike, decode_text, file_name, read_bytes
from engine.passages.passage import Passage, with_texts
from engine.passages.stream import stream
from engine.rules.model import RuleSet
from engine.script.alphabet import from_bundled, to_bundled
from engine.script.encodings.decode import decode
from engine.script.encodings.detect import detect, spelling_warnings
from engine.script.encodings.encode import encode
from engine.script.encodings.model import Encoding, encoding_named

_XML = regex.compile(r"\s*+<(?:\?xml|!DOCTYPE|!--|quran|sura)")
# An āyah may be quoted in braces, but JSON opens with a key.
_JSON = regex.compile(r'\s*+(?:\{\s*+(?:["}\']|$|[A-Za-z])|\[\s*+[\[{"])')
_OUR_JSON = regex.compile(r'"verses"\s*+:\s*+\[')
_CREDIT = regex.compile(r"(?m)^#\s*((?:MODIFIED by |Text: |Tanzil Quran Text)[^\r\n]{1,400})")


@dataclass(frozen=True)
class Document:
    name: str
    verses: Sequence[Verse]
    """In KFGQPC encoding, whatever the file's."""
    encoding: Encoding
    warnings: tuple[str, ...]
    _layout: Layout
    edition: Edition = HAFS

    @property
    def kind(self) -> str:
        return self._layout.kind

    def read_as(self, source: str) -> "Document":
        """The file as it was opened, taken to be in another encoding."""
        return _decoded(self._layout, source, self.name, self.edition)

    def removed(
        self, only: Iterable[str] | None = None, rules: RuleSet | None = None
    ) -> "Document":
        return self._through(layers.removal(self.edition.rules_or(rules), only))

    def restored(
        self, only: Iterable[str] | None = None, rules: RuleSet | None = None
    ) -> "Document":
        """Completes the layer: marks that are there already stay, and none is doubled."""
        return self._through(
            layers.restoration(
                self.edition.rules_or(rules), only, stream(self.verses, self.edition).text
            )
        )

    def render(self, target: str | None = None) -> str:
        """The file with its present verses, in `target` or else in its own encoding."""
        text = from_bundled("\n".join(verse.text for verse in self.verses))
        lines = encode(text, self.target(target)).split("\n")
        return self._layout.filled(lines if self.verses else [])

    def target(self, name: str | None) -> Encoding:
        named = self.encoding if name is None else encoding_named(name)
        return self.encoding if named.name == self.encoding.name else named

    def passage(self, rules: RuleSet | None = None) -> Passage:
        stated = _CREDIT.search(self._layout.text)
        credit = stated[1].strip() if stated else f"Text: {self.name}"
        if credit.startswith("Tanzil"):
            credit = f"Text: {credit}, tanzil.net"
        return Passage(
            self.verses, self.edition.rules_or(rules), credit=credit, edition=self.edition
        )

    def _through(self, passes: list[Pass]) -> "Document":
        whole = stream(self.verses, self.edition)
        return replace(self, verses=with_texts(self.verses, whole, result_of(passes, whole.text)))


def read_document(path: PathLike, source: str | None = None, edition: Edition = HAFS) -> Document:
    """Plain text, numbered lines, Tanzil XML or one of our exports; `source` names its encoding."""
    return parse_document(
        decode_text(read_bytes(path), str(path))[0], source, file_name(path), edition
    )


def parse_document(
    text: str, source: str | None = None, name: str = "the text", edition: Edition = HAFS
) -> Document:
    if len(text) > SIZE_LIMIT:
        raise InputError(f"{name} is larger than the limit of {SIZE_LIMIT // 1_000_000} MB")
    suffix = name.lower().rpartition(".")[2]
    if _XML.match(text) or (suffix == "xml" and text.lstrip().startswith("<")):
        layout = read_xml(text, name)
    elif (
        _JSON.match(text)
        or _OUR_JSON.search(text, 0, 4000)
        or (suffix == "json" and text.lstrip().startswith(("{", "[")))
    ):
        layout = read_json(text, name)
    else:
        layout = read_csv(text, name) if is_csv(text) else read_lines(text)
    return _decoded(layout, source, name, edition)


def text_document(text: str, source: str | None, edition: Edition) -> Document:
    """Any text at all, read as lines and never refused."""
    return _decoded(read_lines(text), source, "the text", edition)


def _decoded(layout: Layout, source: str | None, name: str, edition: Edition) -> Document:
    raw = "\n".join(verse.text for verse in layout.verses)
    encoding, doubts = detect(raw, source)
    text = decode(raw, encoding)
    warnings = [*doubts, *spelling_warnings(text)]
    if not layout.verses and layout.text.strip():
        warnings.append("there is no Arabic text in it")
    lines = zip(layout.verses, to_bundled(text).split("\n"), strict=bool(layout.verses))
    verses = [Verse(verse.surah, verse.ayah, line) for verse, line in lines]
    return Document(name, verses, encoding, tuple(warnings), layout, edition)
