"""The pattern language: the syntax of `regex`, with {NAME} for letters, marks and classes.

>>> expand("{NUN}{SUKUN}") == "\\u0646\\u06e1"
True
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import takewhile
from math import prod

import regex

from engine.errors import RuleError
from engine.script.alphabet import CHARACTERS, CLASSES, FRAGMENTS

# Seconds that one pattern of a user's may spend on a text as long as the Qurʾān.
TIME_LIMIT = 3.0
_CHARACTERS_PER_LIMIT = 750_000
# `regex` unrolls counted repeats as it compiles, where no timeout can stop it.
_MOST_REPEATS = 100_000

_TOKEN = regex.compile(r"\\[pPN]\{[^}]*\}|\\.|\[\^?\]?|\]|\{([A-Za-z_]+)\}", regex.DOTALL)
_REPEAT_COUNT = regex.compile(r"\{\s*(\d+)")
_REPLACEMENT_TOKEN = regex.compile(
    r"\{(?P<name>[A-Za-z_]+)\}|\\(?P<group>[1-9])|\\u(?P<code>[0-9A-Fa-f]{4})|(?P<other>.)",
    regex.DOTALL,
)
_NAMES = r"(?:\{(?P<name>\w+)\}(?![?*+]|\{[\d,]))+"
_OPENING = regex.compile(rf"(?:\{{START\}}|\(\?<={_NAMES}\))?{_NAMES}")
_NAME_OF = {character: name for name, character in CHARACTERS.items()}


def pattern_names() -> dict[str, str]:
    """Every name that a pattern may use, with what it stands for."""
    return {name: expand(f"{{{name}}}") for name in (*CHARACTERS, *CLASSES, *FRAGMENTS)}


@lru_cache(maxsize=1024)
def expand(source: str) -> str:
    """The pattern that `regex` runs: `source` with every name filled in."""
    in_brackets = False

    def fill(token: regex.Match[str]) -> str:
        nonlocal in_brackets
        name = token[1]
        if name is None:
            if token[0][0] in "[]":
                in_brackets = token[0][0] == "["
            return token[0]
        if name in CHARACTERS:
            return CHARACTERS[name]
        if name in CLASSES:
            return CLASSES[name] if in_brackets else f"[{CLASSES[name]}]"
        if name not in FRAGMENTS:
            raise RuleError(f"unknown name {{{name}}}")
        if in_brackets:
            raise RuleError(f"{{{name}}} is a piece of pattern and cannot stand inside [ ]")
        return expand(FRAGMENTS[name])

    return _TOKEN.sub(fill, source)


@lru_cache(maxsize=1024)
def compile_pattern(source: str) -> regex.Pattern[str]:
    pattern = expand(source)
    counts = (max(1, int(count[:9])) for count in _REPEAT_COUNT.findall(pattern))
    if prod(counts) > _MOST_REPEATS:
        raise RuleError("its repeat counts are too large")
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
    """`source` with Arabic characters by name, so that bidi cannot scramble it."""
    return "".join(_by_name(character) for character in source)


def _by_name(character: str) -> str:
    if character in _NAME_OF:
        return f"{{{_NAME_OF[character]}}}"
    return character if character.isascii() else character.encode("unicode_escape").decode()
