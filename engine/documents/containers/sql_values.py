"""The rows of an INSERT statement: where each value is, and how its dialect writes it."""

import re
from collections.abc import Callable, Sequence

from engine.documents.containers.cells import has_arabic
from engine.documents.containers.limits import MOST_COLUMNS
from engine.documents.containers.spans import Escapes, Span, read_unicode_escape
from engine.script.edits import Edit, applied

COMMENT = r"--[^\r\n]*+|(?s:/\*.*?(?:\*/|\Z))"
_READ = {"n": "\n", "r": "\r", "t": "\t"}
_DIGIT = "[0-9a-fA-F]"


def _read(escape: str) -> str:
    if len(escape) > 2:
        return read_unicode_escape(escape[-4:])
    return _READ.get(escape[1], escape[1])


BACKSLASHES = Escapes(re.compile(r"\\."), _read)
_STANDARD = {quote: Escapes(re.compile(quote * 2), _read) for quote in "'\""}
_MYSQL = {quote: Escapes(re.compile(rf"(?s)\\.|{quote * 2}"), _read) for quote in "'\""}
# PostgreSQL's E'…'.
_EXTENDED = Escapes(re.compile(rf"(?s)\\(?:u|U0000){_DIGIT}{{4}}|\\.|''"), _read)
# U&'…' and unistr('…').
_UNICODE = Escapes(re.compile(rf"\\(?:u|\+00|U0000)?{_DIGIT}{{4}}|\\\\|''"), _read)
# SQLite dumps a line break as \n, inside a call of replace() that puts it back.
_REPLACED = Escapes(re.compile(r"\\[nr]|''"), _read)


class _Hex:
    """Bytes as 0x… or X'…'. Only those that are plain text in UTF-8 are read."""

    def unescaped(self, raw: str) -> str:
        try:
            value = bytes.fromhex(raw).decode()
        except ValueError:
            return ""
        return "" if re.search(r"[\x00-\x08\x0e-\x1f]", value) else value

    def edited(self, raw: str, value: str, edits: Sequence[Edit]) -> str:
        digits = applied(value, edits).encode().hex()
        return digits.upper() if raw.isupper() else digits

    def raw_offsets(self, raw: str) -> Callable[[int], int]:
        value = self.unescaped(raw)
        return lambda offset: 2 * len(value[:offset].encode())


_HEX = _Hex()


class Dialect:
    """Only in MySQL does a backslash escape in every string."""

    def __init__(self, has_backslashes: bool) -> None:
        self._escapes = _MYSQL if has_backslashes else _STANDARD
        escaped = [rf"{q}(?:[^{q}\\]++|\\(?s:.)|{q}{q})*+{q}" for q in "'\""]
        standard = [rf"{q}(?:[^{q}]++|{q}{q})*+{q}" for q in "'\""]
        self.string = "|".join(
            [rf"(?<=\b[eE]){escaped[0]}", *(escaped if has_backslashes else standard)]
        )
        # A word straight after a quote shows that the quote did not end the string.
        self._token = re.compile(
            rf"(?P<string>{self.string})(?!\w)|{COMMENT}|`[^`]*+`"
            r"|(?P<tag>\$\w*+\$)(?P<dollar>(?s:.*?))(?P=tag)"
            rf"|0x(?P<hex>{_DIGIT}++)|(?P<sign>[()\[\],])|\w++|[^'\"]"
        )
        self._simple = re.compile(
            rf"\s*+(?:N?(?P<string>{self.string})|(?!0x)(?P<bare>[\w.]*+))\s*+(?P<end>[,)])"
        )

    def row(self, text: str, at: int) -> tuple[list[Span], int] | None:
        """The values after an opening bracket, and where they end. None if they do not."""
        spans: list[Span] = []
        while len(spans) <= MOST_COLUMNS:
            if simple := self._simple.match(text, at):
                start, end = simple.span("string")
                is_bare, at = start < 0, simple.end()
                spans.append(
                    Span(*simple.span("bare"))
                    if is_bare
                    else Span(start + 1, end - 1, self._escapes[text[start]])
                )
            elif found := self.expression(text, at):
                span, at = found
                spans.append(span)
            else:
                return None
            if text[at - 1] != ",":
                break
        return spans, at

    def expression(self, text: str, start: int) -> tuple[Span, int] | None:
        """It stands for its one string with Arabic, as in CAST(N'…' AS nvarchar(max))."""
        depth, at = 0, start
        first, arabic = None, list[Span]()
        while token := self._token.match(text, at):
            at = token.end()
            if (sign := token["sign"]) and not depth and sign in ",)":
                whole = Span(start, token.start())
                return (whole if len(arabic) > 1 else arabic[0] if arabic else first or whole), at
            if sign:
                depth += (sign in "([") - (sign in ")]")
            elif len(arabic) < 2 and (span := self._literal(token, start)):
                first = first or span
                arabic += [span] if has_arabic(span.value(text)) else []
        return None

    def _literal(self, token: re.Match[str], opening: int) -> Span | None:
        if token["hex"]:
            return Span(*token.span("hex"), _HEX)
        if token["tag"]:
            return Span(*token.span("dollar"))
        if not token["string"]:
            return None
        (start, end), text = token.span(), token.string
        before = text[max(opening, start - 20) : start].lower()
        if re.search(r"(?:\bx|unhex\(\s*)\Z", before):
            return Span(start + 1, end - 1, _HEX)
        escapes = self._escapes[text[start]]
        if re.search(r"\be\Z", before):
            escapes = _EXTENDED
        elif re.search(r"(?:u&|unistr\(\s*)\Z", before):
            escapes = _UNICODE
        elif before.endswith("replace(") and text.startswith((r",'\n'", r",'\r'"), end):
            escapes = _REPLACED
        return Span(start + 1, end - 1, escapes)
