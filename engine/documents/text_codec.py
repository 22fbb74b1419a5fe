"""The bytes of a text file: in the codec that it came in, where that can be kept."""

import codecs

import regex

from engine.files import Codec

_DECLARED = regex.compile(r"""^(\s*<\?xml[^>]*?encoding\s*=\s*["'])([^"']*)""")
_META = regex.compile(r"""(?i)(<meta[^>]*?charset\s*=\s*["']?)([\w-]+)""")


def kept_codec(codec: Codec, kind: str, as_utf8: bool) -> Codec:
    """A code page cannot hold the marks. Excel knows UTF-8 only by its byte-order mark."""
    if codec.name.startswith("utf") and not as_utf8:
        return codec
    return Codec("utf-8", int(kind in ("CSV", "TSV") and codec != Codec()))


def declaring(text: str, codec: Codec) -> str:
    """XML or HTML whose head names the codec in which it is to be saved."""
    family = codec.name.removesuffix("-le").removesuffix("-be")
    if not text.lstrip().startswith("<"):
        return text
    if not (stated := _DECLARED.match(text) or _META.search(text, 0, 2000)):
        return text
    try:
        if codecs.lookup(stated[2]).name.startswith(family):
            return text
    except (LookupError, ValueError):
        pass
    return text[: stated.start(2)] + family + text[stated.end(2) :]
