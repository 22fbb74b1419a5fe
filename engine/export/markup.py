"""Users' text stays text in HTML and XML."""

import html

import regex

_FORBIDDEN = regex.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def escape(text: str) -> str:
    return html.escape(_FORBIDDEN.sub("\ufffd", text))
