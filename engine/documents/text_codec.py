"""The bytes of a text file: in the codec that it came in, where that can be kept."""

import regex

from engine.charsets import codec_named, declarations
from engine.files import Codec

# Where a character reference would not be read as one.
_LITERAL = regex.compile(
    r"(?is)<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|<\?.*?(?:\?>|\Z)"
    r"|<(script|style)\b.*?(?:</\1|\Z)|</?[^\s<>]++|\s[^\s<>=]++(?==)"
)
_ESCAPED_ARABIC = regex.compile(r"\\u06[2-4]|&#(?:1[56]\d\d|[xX]0*6[2-4]\w);")


def saved_bytes(text: str, codec: Codec, kind: str, as_utf8: bool) -> bytes:
    """`codec` is that of the file, or of its model."""
    if as_utf8 or not (codec.name.startswith("utf") or _keeps_code_page(text, codec, kind)):
        # Excel knows UTF-8 only by its byte-order mark.
        codec = Codec("utf-8", int(kind in ("CSV", "TSV") and codec != Codec()))
    return codec.encode(declaring(text, codec))


def declaring(text: str, codec: Codec) -> str:
    """XML or HTML whose head names the codec in which it is to be saved."""
    found = declarations(text)
    if not found or found[0].label == codec.label:
        return text
    family = _family(codec.name)
    label = codec.label if _is_declared(codec) else family
    for each in sorted(found, key=lambda each: -each.start):
        if _family(each.codec or "") != family:
            text = text[: each.start] + label + text[each.start + len(each.label) :]
    return text


def _is_declared(codec: Codec) -> bool:
    return bool(codec.label) and any(
        codec.name == codec_named(codec.label, x) for x in (True, False)
    )


def _family(name: str) -> str:
    return name.removesuffix("-le").removesuffix("-be")


def _keeps_code_page(text: str, codec: Codec, kind: str) -> bool:
    """A code page lacks most marks, but markup can write them as references."""
    stated = declarations(text)
    if bool(stated) != bool(codec.label):
        return False  # Only the model says what it is in, or only the text.
    lacking = {each for each in set(text) if not _holds(codec, each)}
    if not (_is_declared(codec) if stated else kind == "HTML"):
        # Where the Arabic is escaped, the code page of the rest is only our guess.
        return not lacking and bool(_ESCAPED_ARABIC.search(text))
    return not lacking or all(lacking.isdisjoint(each[0]) for each in _LITERAL.finditer(text))


def _holds(codec: Codec, character: str) -> bool:
    return not codec.encode(character).startswith(b"&#")
