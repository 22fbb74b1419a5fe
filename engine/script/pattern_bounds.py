"""What can be told of a pattern without running it. Each answer is None if it cannot be told.

>>> line_reach("ab"), line_reach(r"a(?=\\s+b)"), line_reach("a[^b]*")
(0, 1, None)
>>> unrolled_size("(ab){9}"), unrolled_size("(?x)a{1 000}")
(30, None)
"""

from functools import lru_cache

import regex

from engine.script.alphabet import LETTERS, MARKS

# Only the syntax that is known to stay local. Anchors, flags and back references are not.
_TOKEN = regex.compile(
    r"(?P<open>\((?:\?(?:[:>=!]|<[=!]|P?<\w+>)|(?![?*])))|\|"
    r"|(?:(?P<close>\))|(?P<atom>\[\^?(?:\\.|[^\\\[\]])+\]|\\[pP]\{\w+\}|\\u\w{4}"
    r"|\\[dDsSwWn\W]|[^\\\[\]()|^$?*+{}]))"
    r"(?:(?:\?|(?P<repeat>[*+]|\{(?P<least>[0-9]{1,6})(?:,[0-9]*)?\}))[?+]?)?"
)
_WORD_CHARACTERS = "".join((LETTERS | MARKS).values())


@lru_cache(maxsize=1024)
def line_reach(pattern: str) -> int | None:
    """The most line ends that a match or its lookarounds can cross, if every line has a word."""
    if (tokens := _tokens(pattern)) is None:
        return None
    crossings = [0]  # One count for each group that is open.
    for token in tokens:
        if token["open"]:
            crossings.append(0)
        elif token["close"] and len(crossings) > 1:
            inside = crossings.pop()
            if inside and token["repeat"]:
                return None
            crossings[-1] += inside
        elif token["atom"] and regex.fullmatch(token["atom"], "\n"):
            if token["repeat"] and regex.search(token["atom"], _WORD_CHARACTERS):
                return None
            crossings[-1] += 1
    return crossings[0]


def unrolled_size(pattern: str) -> int | None:
    """A measure of the compiled pattern, in which `regex` writes out each repeat."""
    if (tokens := _tokens(pattern)) is None:
        return None
    sizes = [0]
    for token in tokens:
        if token["open"]:
            sizes.append(0)
            continue
        closes = token["close"] and len(sizes) > 1
        size = sizes.pop() + 1 if closes else len(token["atom"] or "|")
        sizes[-1] += size * (max(int(token["least"] or 1), 1) + 1 if token["repeat"] else 1)
    return sum(sizes) + len(sizes) - 1


def _tokens(pattern: str) -> list[regex.Match[str]] | None:
    tokens = list(_TOKEN.finditer(pattern))
    return tokens if sum(len(token[0]) for token in tokens) == len(pattern) else None
