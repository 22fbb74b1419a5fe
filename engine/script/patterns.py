"""The pattern language: the syntax of `regex`, with {NAME} for letters, marks and classes.

>>> expand("{NUN}{SUKUN}") == "\\u0646\\u06e1"
True
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import groupby, takewhile
from typing import NamedTuple

import regex

from engine.cost_check import first_too_costly
from engine.errors import RuleError
from engine.script.alphabet import CHARACTERS, CLASSES, FRAGMENTS
from engine.script.pattern_bounds import unrolled_size

# Seconds that one pattern of a user's may spend on a text as long as the Qurʾān.
TIME_LIMIT = 3.0
_CHARACTERS_PER_LIMIT = 750_000
# Patterns whose sizes add up to no more than this are sure to compile at once.
_HARMLESS_SIZE = 20_000
TOO_LARGE = "it is too large: it would take too much memory or time"
OR_STOP = "|(?!)"
"""Ends a possessive group of `re` whose last round may fail after a repeat or a lookahead.

Before Python 3.11.5, as in Debian 12, such a round keeps what it took, unless another branch fails.
"""

_TOKEN = regex.compile(
    r"\\[pPN]\{[^}]*\}|\\.|(?P<posix>\[:\^?[\w =]+:\])|\[\^?\]?|\]|\{(?P<name>[A-Za-z_]+)\}"
    r"|\(\?#[^)]*\)|#[^\n]*",
    regex.DOTALL,
)
_CHARACTER = regex.compile(r"\\u[0-9A-Fa-f]{4}|\\?.", regex.DOTALL)
_MEMBER = regex.compile(
    rf"(?:{_CHARACTER.pattern})(?P<range>-(?:{_CHARACTER.pattern}))?", regex.DOTALL
)
_FLAGS = regex.compile(r"\(\?([\w-]+)[:)]")
_REPLACEMENT_TOKEN = regex.compile(
    r"\{(?P<name>[A-Za-z_]+)\}|\\(?P<group>[1-9])|\\u(?P<code>[0-9A-Fa-f]{4})|(?P<other>.)",
    regex.DOTALL,
)
_NAMES = r"(?:\{(?P<name>\w+)\}(?![?*+]|\{[\d,]))+"
_OPENING = regex.compile(rf"(?:\{{START\}}|\(\?<={_NAMES}\))?{_NAMES}")
_NAME_OF = {character: name for name, character in CHARACTERS.items()}
_tried: set[str] = set()


def pattern_names() -> dict[str, str]:
    """Lists the names that a pattern may use in braces.

    Returns:
        For each name, the regex that it stands for.
    """
    return {name: expand(f"{{{name}}}") for name in (*CHARACTERS, *CLASSES, *FRAGMENTS)}


@lru_cache(maxsize=1024)
def expand(source: str) -> str:
    """The pattern that `regex` runs: `source` with every name filled in."""
    return "".join(
        _meaning(piece.name, piece.in_brackets) if piece.name else piece.text
        for piece in _pieces(source)
    )


def with_alternatives(source: str, meanings: Mapping[str, str]) -> str:
    """`source`, with each character that is a key of `meanings` matching any in its value.

    The ends of a range stay as they are.

    >>> with_alternatives("a[ab][a-c]", {"a": "xy"})
    '[xy][xyb][a-c]'
    """

    def in_set(found: regex.Match[str]) -> str:
        return found[0] if found["range"] else meanings.get(_character(found[0]), found[0])

    def alone(found: regex.Match[str]) -> str:
        meant = meanings.get(_character(found[0]))
        return f"[{meant}]" if meant else found[0]

    result = ""
    for in_brackets, pieces in groupby(_pieces(source), lambda piece: piece.in_brackets):
        text = "".join(piece.text for piece in pieces)
        result += _MEMBER.sub(in_set, text) if in_brackets else _CHARACTER.sub(alone, text)
    return result


def _character(typed: str) -> str:
    return chr(int(typed[2:], 16)) if len(typed) == len(r"\u0000") else typed


class _Piece(NamedTuple):
    text: str
    name: str | None
    """The name in braces, if that is what it is."""
    in_brackets: bool


def _pieces(source: str) -> Iterator[_Piece]:
    """A pattern cut at its names and brackets. A comment stays whole."""
    flags = "".join(_FLAGS.findall(source))
    done = depth = 0
    while token := _TOKEN.search(source, done):
        yield _Piece(source[done : token.start()], None, depth > 0)
        text = token[0]
        if text[0] == "[" and not depth:
            depth = 0 if token["posix"] else 1
        elif text[0] == "[" and not token["posix"] and "V1" in flags:
            depth += 1
        elif text == "]":
            depth = max(depth - 1, 0)
        elif not token["name"] and not token["posix"] and text[0] != "\\":
            is_comment = not depth and (text[0] == "(" or "x" in flags)
            text = text if is_comment else text[0]
        yield _Piece(text, token["name"], depth > 0)
        done = token.start() + len(text)
    yield _Piece(source[done:], None, depth > 0)


def _meaning(name: str, in_brackets: bool) -> str:
    if name in CHARACTERS:
        return CHARACTERS[name]
    if name in CLASSES:
        return CLASSES[name] if in_brackets else f"[{CLASSES[name]}]"
    typed = f"{{{name}}}"
    if name not in FRAGMENTS:
        raise RuleError(f"unknown name {typed}")
    if in_brackets:
        raise RuleError(f"{typed} is a piece of pattern and cannot stand inside [ ]")
    return expand(FRAGMENTS[name])


def are_harmless(sources: Iterable[str]) -> bool:
    """Whether these patterns can be compiled without a trial."""
    total = 0
    for source in set(sources) - _tried:
        with suppress(RuleError):  # A wrong name is found at once.
            size = unrolled_size(expand(source)) if len(source) < _HARMLESS_SIZE else None
            if size is None or (total := total + size) > _HARMLESS_SIZE:
                return False
    return True


def first_too_large(sources: Sequence[str]) -> int | None:
    """The first of a user's patterns that, with those before it, is too large to compile."""
    if are_harmless(sources):
        return None
    patterns = []
    for source in sources:
        try:
            patterns.append(expand(source))
        except RuleError:
            patterns.append("")
    if (index := first_too_costly("regex", patterns)) is None:
        _tried.update(sources)
    return index


@lru_cache(maxsize=1024)
def compile_untrusted(source: str) -> regex.Pattern[str]:
    """`compile_pattern`, for one that a user wrote."""
    if first_too_large([source]) is not None:
        raise RuleError(TOO_LARGE)
    return compile_pattern(source)


@lru_cache(maxsize=1024)
def compile_pattern(source: str) -> regex.Pattern[str]:
    pattern = expand(source)
    try:
        return regex.compile(pattern, cache_pattern=False)
    except regex.error as error:
        raise RuleError(str(error).partition(" at position")[0]) from None
    except (RecursionError, OverflowError, ValueError, KeyError) as error:
        raise RuleError(f"it cannot be compiled ({error})") from None


@lru_cache(maxsize=1024)
def required_text(source: str) -> str:
    """The letters that a pattern opens with. A text without them needs no compiling or scan."""
    opening = _OPENING.match(source)
    if opening is None or "|" in source:
        return ""
    names = takewhile(CHARACTERS.__contains__, opening.captures("name"))
    return "".join(CHARACTERS[name] for name in names)


def guarded_matches(
    pattern: regex.Pattern[str], text: str, overlapped: bool = False
) -> Iterator[regex.Match[str]]:
    """The matches of a pattern that a user wrote, which may run away."""
    seconds = TIME_LIMIT * max(1, len(text) / _CHARACTERS_PER_LIMIT)
    try:
        yield from pattern.finditer(text, overlapped=overlapped, timeout=seconds)
    except TimeoutError:
        raise RuleError(f"the pattern was stopped after {seconds:g} s: it is too slow") from None
    except MemoryError:
        raise RuleError("the pattern was stopped: it needs too much memory") from None


def parse_replacement(source: str) -> list[str | int]:
    """A replacement as its characters and its group numbers."""
    parts: list[str | int] = []
    for token in _REPLACEMENT_TOKEN.finditer(source):
        if token["group"]:
            parts.append(int(token["group"]))
        elif token["code"]:
            parts.append(chr(int(token["code"], 16)))
        elif token["name"] in CHARACTERS:
            parts.append(CHARACTERS[token["name"]])
        elif token["name"]:
            raise RuleError(f"{token[0]} is not the name of one letter or mark")
        elif token["other"] in "\\{}":
            raise RuleError(f"stray {token[0]}: write names as {{SUKUN}} and groups as \\1 to \\9")
        else:
            parts.append(token["other"])
    return parts


def template(source: str) -> str:
    """A replacement in the syntax of `regex`."""
    result = ""
    for part in reversed(parse_replacement(source)):
        if isinstance(part, str):
            result = part.replace("\\", "\\\\") + result
        else:
            result = (f"\\g<{part}>" if result[:1].isdigit() else f"\\{part}") + result
    return result


def readable(source: str) -> str:
    """Writes the Arabic characters of a pattern by name, so that its order shows rightly.

    Args:
        source: The pattern.

    Returns:
        An equal pattern in ASCII.
    """
    return "".join(_by_name(character) for character in source)


def _by_name(character: str) -> str:
    if character in _NAME_OF:
        return f"{{{_NAME_OF[character]}}}"
    return character if character.isascii() else character.encode("unicode_escape").decode()
